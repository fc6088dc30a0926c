Panel: Панель
Take out: Убрать
Add: Добавить
Level: Уровень
Any: Любой
Countries: Страны
Federal districts: Федеральные округа
Subjects or states: Субъекты или штаты
Municipalities: Муниципальные образования
Settlements: Поселения
In the territory: В составе территории
First year: С года
Last year: По год
Show: Показать
Year: Год
A figure on 31 December, or on 1 January of the next year, stands in the year that ended. Each figure leads to its printed cell.: Значение на 31 декабря или на 1 января следующего года отнесено к истекшему году. Каждое число ведёт к своей ячейке в источнике.
Several indicators by territory and year, as one table: Несколько показателей по территориям и годам в одной таблице
Find an indicator and add it. Each one becomes a column.: Найдите показатель и добавьте его. Каждый станет столбцом.
