What you accept is written to {file} and applied to the database at once.: Принятое записывается в {file} и сразу применяется к базе.
Nothing was saved.: Ничего не сохранено.
Saved and applied.: Сохранено и применено.
"Figures that now conflict within one edition: {count}. To see them, run:": "Значений, которые теперь расходятся внутри одного выпуска: {count}. Чтобы их увидеть, выполните:"
The database follows a mapping that this folder does not hold. Start the review in the project that holds it.: К базе применено сопоставление, которого нет в этой папке. Запустите просмотр в проекте, где оно хранится.
The mapping files have changes that the database does not follow yet.: В файлах сопоставления есть изменения, ещё не применённые к базе.
Apply them: Применить их
Unmapped indicators: Несопоставленные показатели
Unknown territories: Неизвестные территории
Every territory is known: Все территории известны
Every indicator is mapped: Все показатели сопоставлены
Whatever a later load cannot place will wait here.: Здесь появится то, что не удастся сопоставить при следующих загрузках.
You have no indicator tree yet, so indicators keep their printed names. Declare one below to give it a code and a name of your own. The rest then move to the tree's Inbox branch.: Своего дерева показателей пока нет, поэтому они называются так, как напечатано. Создайте показатель, чтобы дать ему свой код и название. Остальные перейдут в ветвь Inbox.
Words of the printed name: Слова из названия
"Values: {values} · Reports: {reports}": "Значений: {values} · Отчётов: {reports}"
See it as printed: Показать в источнике
Likeness of the names: Сходство названий
Accept: Принять
Choose a territory: Выбрать территорию
Choose one of your indicators: Выбрать свой показатель
Name or code: Название или код
Map to it: Сопоставить
Declare a new indicator: Создать показатель
Its name: Название
Its code: Код
Parent, if any: Родитель, если есть
Declare and map: Создать и сопоставить
A code takes only letters, digits and the signs _ . - and must not be one of statload's own.: Код может содержать только буквы, цифры и знаки _ . - и не должен совпадать со служебными кодами statload.
A name needs at least one word.: В названии нужно хотя бы одно слово.
The rule is taken out, and its values are back under their printed names.: Правило удалено, и значения вернулись под напечатанные названия.
Mapped: Сопоставлено
Nothing is mapped yet: Пока ничего не сопоставлено
All branches: Все ветви
Map the whole branch at once. Its indicators ({count}) keep their printed names and units, and later editions add theirs to it.: Сопоставьте сразу всю ветвь. Её показатели ({count}) сохранят названия и единицы, а показатели следующих выпусков добавятся к ним.
Branches that can be mapped whole: Ветви, которые можно сопоставить целиком
As printed: Как напечатано
Mapped to: Сопоставлено с
whole branch: вся ветвь
goes on as: продолжает ряд
"Figures that are the same: {count}": "Совпадающих чисел: {count}"
