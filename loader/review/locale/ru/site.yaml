Skip to content: Перейти к содержимому
Sections: Разделы
Language: Язык
Reports: Отчёты
Mapping inbox: Сопоставление
Indicators: Показатели
Go to the reports: Перейти к отчётам
That could not be done: Не удалось выполнить действие
The database cannot be used: База данных недоступна
There is no such page: Такой страницы нет
"Missing or wrong in the request: {names}": "В запросе пропущено или указано неверно: {names}"
"Nothing was saved: the page is out of date. Reload it and try again.": "Ничего не сохранено: страница устарела. Обновите её и повторите."
statload answers only at 127.0.0.1 and localhost.: statload отвечает только по адресам 127.0.0.1 и localhost.
statload takes requests only from its own pages.: statload принимает запросы только со своих страниц.
Pages of the list: Страницы списка
"{first}–{last} of {total}": "{first}–{last} из {total}"
Previous: Назад
Next: Далее
Apply filter: Отобрать
Nothing matches the filter: Под условия ничего не подходит
Clear the filter: Сбросить условия
