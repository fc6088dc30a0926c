Loaded: Загружен
Failed: Сбой
Rolled back: Откачен
Waiting: Ожидает
File is gone: Файл пропал
Error: Ошибка
Warning: Предупреждение
Remark: К сведению
Ambiguous territory: Неоднозначная территория
Text cut short: Текст прочитан не целиком
Values shown as blank: Значения скрыты форматом
Cell without a header: Ячейка без заголовка
Conflicting figures: Значения противоречат
Concealed value: Скрытое значение
Corrected by a rule: Внесено исправление
Damaged page: Повреждённая страница
Formula without a result: Формула без результата
Garbled text: Искажённый текст
Hidden rows or columns: Скрытые строки или столбцы
Hidden sheet: Скрытый лист
Inferred period: Период выведен косвенно
Invisible text: Невидимый текст
Guessed sign: Знак числа угадан
Missing heading: Пропущен заголовок
Missing note: Нет текста сноски
No period given: Не указан период
No territory given: Не указана территория
No text layer: Нет текстового слоя
Parts do not add up: Части не дают итога
Recognised text: Распознанный текст
Suspect revision: Сомнительный пересмотр
Stray sign: Лишний знак
Territories do not add up: Территории не дают итога
Unknown territory: Неизвестная территория
Unknown characters: Неизвестные символы
Unreadable cell: Нечитаемая ячейка
The database has no reports yet: В базе пока нет отчётов
Load a yearbook, or a folder of them, and then reload this page.: Загрузите сборник или папку со сборниками и обновите страницу.
The database has no report {report}.: В базе нет отчёта {report}.
Values stored: Сохранено значений
Findings to check: Замечаний для проверки
Failed loads: Неудачных загрузок
Report or file name: Название отчёта или файла
Report: Отчёт
Last attempt: Последняя попытка
Current load: Текущая загрузка
Findings: Замечания
Load {number}, made {moment}: Загрузка № {number} от {moment}
This file has never been loaded: Этот файл ещё ни разу не загружен
Put right the cause given above, and load it again.: Устраните указанную выше причину и загрузите его снова.
Cells ignored by rules: Пропущено ячеек по правилам
Cells not read: Не прочитано ячеек
Tables: Таблицы
No findings: Замечаний нет
Every cell was read, and no check failed.: Все ячейки прочитаны, проверки не нашли расхождений.
Words, sheet or page: Слова, лист или страница
Severity: Важность
Any severity: Любая важность
Kind: Вид
Any kind: Любой вид
Sheet or page: Лист или страница
Title: Заголовок
Untitled table: Таблица без заголовка
Where: Где
What was found: Что обнаружено
Whole document: Весь документ
Doubtful value: Сомнительное значение
Misread name: Ошибка распознавания в названии
Scan not recognised: Скан не распознан
Values doubted: Значений под сомнением
Codes have changed: Коды изменились
Mapped series have moved: Сопоставленные ряды сместились
Ambiguous period: Неоднозначный период
Ambiguous unit: Неоднозначная единица измерения
Doubtful territory: Сомнительная территория
Inferred territory: Территория определена косвенно
Inferred unit: Единица измерения определена косвенно
Path may hold a note: В путь могло попасть примечание
Period not read: Период не прочитан
Unit not read: Единица измерения не прочитана
Guessed separator: Разделитель выбран наугад
Remove the report: Убрать отчёт
This report is removed: Этот отчёт убран
Its figures are still stored, and come back without reading the file.: Его значения сохранены и вернутся без повторного чтения файла.
"{report} is removed: its figures are out of the views, and runs pass it by.": "Отчёт {report} убран: его значений нет в представлениях, и загрузки его пропускают."
Removed: Убран
Removed reports: Убранные отчёты
Restore: Вернуть
Undo: Отменить
Values at stake: Затронуто значений
Checked: Проверено
Mark as checked: Отметить проверенным
Reopen: Снять отметку
All of them are marked as checked.: Все замечания отмечены как проверенные.
Correction no longer applies: Исправление не применилось
Unknown language: Неизвестный язык
Layout may be misread: Сомнительная структура таблицы
Column number: Номер столбца
List of contents: Оглавление
Column of flags: Столбец пометок
Column of text: Текстовый столбец
Number of a list item: Номер пункта
Row about the series: Строка сведений о рядах
Year outside a table: Год вне таблицы
Doubtful label: Сомнительное название
Embedded workbook: Внедрённая книга
No title: Нет названия
Odd name: Странное название
Range turned into a date: Диапазон стал датой
Read in another way: Прочитано запасным способом
Figures in no table: Числа вне таблиц
Object not read: Объект не прочитан
Picture not read: Рисунок не прочитан
Territory not read: Территория не прочитана
Columns may be misread: Сомнительные границы столбцов
Your own tables follow at the next statload publish or statload run.: Ваши таблицы обновятся при следующем запуске statload publish или statload run.
