What is new: Что нового
"Series joined to their past: {count}.": "Рядов объединено с прежними: {count}."
See or undo the rules: Посмотреть или отменить правила
There is no earlier edition to compare with: Нет предыдущего выпуска для сравнения
Once two editions of a publication are loaded, the indicators that came, went or were reworded are listed here.: Когда будут загружены два выпуска одного издания, здесь появятся новые, исчезнувшие и переименованные показатели.
"{new}, compared with {old}": "{new} в сравнении с {old}"
Reworded: Переименованы
New: Новые
Gone: Исчезли
As before: Без изменений
Join all that the figures prove ({count}): Объединить все подтверждённые числами ({count})
Was: Было
Is now: Стало
Same figures: Совпало чисел
"{same} of {all}": "{same} из {all}"
none to compare: нечего сравнить
Only a guess: Только догадка
Join the series: Объединить ряды
Edit its rule by hand: Исправьте правило вручную
That rewording is no longer on the list. Reload the page.: Этого переименования уже нет в списке. Обновите страницу.
Compare with the edition before: Сравнить с предыдущим выпуском
