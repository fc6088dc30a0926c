"Page {n}": "Страница {n}"
Where you are: Вы находитесь здесь
Tables and pages: Таблицы и страницы
Previous table or page: Предыдущая таблица или страница
Next table or page: Следующая таблица или страница
Go: Перейти
The rules, the corrections or statload itself have changed since this report was loaded. This is how it reads now; load it again to store that.: После загрузки отчёта изменились правила, исправления или сам statload. Здесь показано, как он читается сейчас; чтобы сохранить это, загрузите его заново.
running text: сплошной текст
a chart: диаграмма
a list of contents: оглавление
scattered text: разрозненный текст
a list: список
The source: Источник
Overlays: Слои
Cell roles: Роли ячеек
Zoom: Масштаб
There are no cells here.: Здесь нет ячеек.
Column headers: Заголовки столбцов
Row headers: Названия строк
Values: Значения
Left out: Пропущено
observed: наблюдаемое
coarse: приблизительное
small, but not zero: малая величина
absent: явление отсутствует
no data: нет данных
not applicable: неприменимо
withheld: не публикуется
A column header: Заголовок столбца
A row header: Заголовок строки
A value: Значение
Left out by a rule: Пропущено по правилу
In the table, but neither header nor value: В таблице, но не заголовок и не значение
Outside any table: Вне таблиц
not known: неизвестно
none: нет
"{first}–{last} of {all}": "{first}–{last} из {all}"
not in the database: нет в базе данных
"stored times {factor}, in {unit}": "хранится с множителем {factor}, единица: {unit}"
Choose a cell with the mouse or the arrow keys to see how it was read.: Выберите ячейку мышью или стрелками, чтобы увидеть, как она прочитана.
Indicator: Показатель
Value: Значение
Unit: Единица
Territory: Территория
Period: Период
Status: Статус
Notes: Примечания
Table: Таблица
Untitled table: Таблица без названия
Header trees: Деревья заголовков
Earlier rows: Предыдущие строки
Later rows: Следующие строки
No values were read here: Здесь не прочитано ни одного значения
If this page has a table, draw its area.: Если на странице есть таблица, обведите её область.
A list of contents or a sheet of notes has none.: В оглавлении и на листе примечаний их не бывает.
Findings: Замечания
error: ошибка
warning: предупреждение
remark: к сведению
Reading the document…: Документ читается…
This is done once. Its other tables will open at once.: Это делается один раз. Остальные его таблицы откроются сразу.
The source has changed since it was loaded: Источник изменился после загрузки
The stored values came from another version of this file, so it is not drawn. Load the report again, or put the old file back.: Значения в базе взяты из другой версии файла, поэтому он не показан. Загрузите отчёт заново или верните прежний файл.
The source is no longer there: Источника больше нет на месте
Its values are still in the database. Put the file back, or load it from where it is now.: Его значения остались в базе. Верните файл или загрузите его с нового места.
There is no such table: Такой таблицы нет
Choose one from the report's page.: Выберите таблицу на странице отчёта.
The document cannot be read: Документ не удаётся прочитать
doubtful: сомнительное
Doubtful values: Сомнительные значения
confidence {percent}%: уверенность {percent}%
Doubt: Сомнение
Why it was read so: Почему прочитано так
The server did not answer.: Сервер не ответил.
"This cell cannot be explained: {cause}": "Эту ячейку объяснить не удалось: {cause}"
Runner-up: Второй вариант
Role: Роль
Its row: Её строка
Its column: Её столбец
Its line: Её текст
Column header: Заголовок столбца
Row header: Заголовок строки
Subtitle: Подзаголовок
Correction: Исправление
Not stored: Не сохранено
"{rival}, behind by {margin}": "{rival}, отстаёт на {margin}"
a value: значение
a blank cell: пустая ячейка
a column header: заголовок столбца
a row header: заголовок строки
a row header that gives a code: код строки
a row header that gives a unit: единица измерения строки
a column header that gives a code: код столбца
a column header that gives a unit: единица измерения столбца
a section: заголовок раздела
a note: примечание
a line above the table: строка над таблицей
a label that other rows share: заголовок, общий с другими строками
a number in no table: число вне таблиц
text outside any table: текст вне таблиц
part of the head: часть шапки
part of the body: часть тела таблицы
no part of the head: не входит в шапку
a part of the label above it: подчинён заголовку выше
no part of the label above it: не подчинён заголовку выше
figures: числа
labels: названия
codes: коды
units: единицы измерения
flags: пометки
remarks: замечания
title: заголовок
subtitle: подзаголовок
prose: связный текст
page furniture: колонтитул или служебная надпись
a date above the title: дата над заголовком
a key's value about the file: сведения о файле
Section heading: Заголовок раздела
A section heading: Заголовок раздела
Section headings: Разделы
Values as stored: Сохранённые значения
Table bounds: Границы таблиц
Cell borders: Границы ячеек
Nesting: Вложенность
