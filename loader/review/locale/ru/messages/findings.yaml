# The forms of findings, clause by clause: see loader/review/messages.py.
# A form that statload no longer writes stays, for the databases that hold it.
"{count} values: {_cause}": "{_cause} (значений: {count})"
"1 value: {_cause}": "{_cause} (одно значение)"
"{subject}: {_rest}": "{subject}: {_rest}"

# Checks
"{_group} ({cells}) add up to {sum}, but the total is {total}": "{_group} ({cells}) в сумме дают {sum}, а в итоге стоит {total}"
"{_group} ({first} to {last}) add up to {sum}, but the total is {total}": "{_group} ({first}–{last}) в сумме дают {sum}, а в итоге стоит {total}"
"the territories of {name}": "территории в составе «{name}»"
"the municipalities of {name}": "муниципальные образования в составе «{name}»"
"the parts of '{name}' ({parts})": "части итога «{name}» ({parts})"
"the parts of '{name}' ({parts} and others)": "части итога «{name}» ({parts} и другие)"
"{cell} is the likeliest to be wrong": "вероятнее всего, ошибка в {cell}"
"{new} is about {factor} times larger than {old} in {where}": "{new} примерно в {factor} раз больше, чем {old} в отчёте {where}"
"{new} is about {factor} times smaller than {old} in {where}": "{new} примерно в {factor} раз меньше, чем {old} в отчёте {where}"
"so are {count} more of this indicator's figures": "других таких значений у показателя: {count}"
"different figures have one indicator, territory and period, such as {first} and {second}": "у разных чисел совпадают показатель, территория и период, например в {first} и {second}"
"an earlier table has other figures for the same indicator, as in {where}": "в одной из предыдущих таблиц у этого показателя другие числа, например в {where}"

# Cells that were not stored
"'{text}' is not stored: {_reason}": "«{text}» не сохранено: {_reason}"
"nor are {count} more cells, up to {cell}": "других таких ячеек: {count}, последняя — {cell}"
it is in no table: ячейка не входит ни в одну таблицу
it is under the table: ячейка стоит под таблицей
its column has no header: у столбца нет заголовка
it is neither a number nor a known sign: это не число и не известный условный знак

# Files
"the formula {formula} has no saved result": "у формулы {formula} нет сохранённого результата"
recalculate the workbook and save it again: пересчитайте книгу и сохраните её заново
"the number {number} lies under the merged cell {cell} and is not read": "число {number} скрыто под объединённой ячейкой {cell} и не прочитано"
"numbers that their format shows as blank are not read: {count}, from {cell} on": "не прочитаны числа, скрытые форматом ячейки: {count}, начиная с {cell}"
"{_lines} with cells, read like any other": "{_lines}; их ячейки прочитаны наравне с остальными"
"{_rows} and {_columns} with cells, read like any other": "{_rows}, {_columns}; их ячейки прочитаны наравне с остальными"
1 hidden row: скрыта одна строка
1 hidden column: скрыт один столбец
"{count} hidden rows": "скрыто строк: {count}"
"{count} hidden columns": "скрыто столбцов: {count}"
the text is in EMF+ records only: текст хранится только в записях EMF+
the metafile has no text, only a picture of it at most: в метафайле нет текста, разве что его изображение
the text is stored as glyph numbers of a font: текст хранится как номера знаков шрифта
load the original document, or print it to PDF: загрузите исходный документ или напечатайте его в PDF
"characters stored as glyph numbers of a font: {count}": "символов, записанных как номера знаков шрифта: {count}"
"words left out as outside the picture or clipped away: {count}": "пропущено слов за краем рисунка или обрезанных: {count}"
"words left out as in the colour of their background: {count}": "пропущено слов, набранных цветом фона: {count}"
a font does not say what some characters are: шрифт не сообщает, что означают некоторые символы
"words with {mark}: {count}": "слов со знаком {mark}: {count}"
the page's fonts do not say what its characters are: шрифты страницы не сообщают, что означают её символы
"the page has no text layer: it is a scan or a drawing": "на странице нет текстового слоя: это скан или рисунок"
the page is damaged and was not read: страница повреждена и не прочитана
the text was recognised from a scan by another program, and may be misread: текст распознан со скана другой программой и может содержать ошибки
text that cannot be seen was left out: невидимый текст пропущен
"digits in it: {count}": "цифр в нём: {count}"
"only the first {count} characters of a text are read": "прочитано только начало текста, символов: {count}"
"only the first {count} characters of a text are read, in a paragraph": "прочитано только начало абзаца, символов: {count}"
"words left out as painted over: {count}": "пропущено закрашенных слов: {count}"
the workbook is faulty and was read without its formats, so indents are lost and 15% is 0.15: книга повреждена и прочитана без форматов, поэтому отступы потеряны, а 15% стало 0,15
open it and save it again: откройте её и сохраните заново
PDFium found no legible text, so pdfplumber read the page, with any text that is hidden on it: PDFium не нашёл читаемого текста, поэтому страницу прочитал pdfplumber, вместе со скрытым на ней текстом
a spreadsheet turned their label, a range such as 5-9, into a date: табличный редактор превратил диапазон вида 5-9 в дату
check it, or correct the `text`: проверьте или исправьте текст
"{_what} ({count} before table {place})": "{_what} (перед таблицей {place}: {count})"
"{_what} ({count} after table {place})": "{_what} (после таблицы {place}: {count})"
"{_what} ({count} in the document)": "{_what} (в документе: {count})"
a picture or a chart was not read: рисунок или диаграмма не прочитаны
an embedded object was not read: внедрённый объект не прочитан
if it holds a table, save it as a file of its own: если в нём таблица, сохраните её отдельным файлом
an embedded workbook was read whole, though the page may show only a part of it: внедрённая книга прочитана целиком, хотя на странице может быть видна лишь её часть

# Pages
"{count} lines with figures, from '{text}' on, are in no table": "строки с числами ({count}), начиная с «{text}», не входят ни в одну таблицу"
if they are one, give its area in a correction: если это таблица, задайте её область
other cells of their column hold two figures each: в других ячейках столбца стоит по два числа
they stand between two columns: числа стоят между двумя столбцами
their heading lies across columns that have headings of their own: заголовок лежит над столбцами, у которых есть свои заголовки
a correction's `columns` settle it: задайте границы столбцов

# Scans
scans need Tesseract: для сканов нужен Tesseract
"Tesseract has no data for {languages}": "у Tesseract нет данных для языков: {languages}"
"install it (on Debian: {command})": "установите недостающее (в Debian: {command})"
install it again: установите его заново
"Tesseract took more than {seconds} seconds over the page": "Tesseract не распознал страницу за {seconds} с"
"Tesseract cannot be started: {cause}": "Tesseract не запускается: {cause}"
"Tesseract failed: {cause}": "сбой Tesseract: {cause}"
"version {version} or later is needed": "нужна версия {version} или новее"
"{text} may be misread": "{text} могло быть распознано неверно"
compare it with the scan in `statload review`: сверьте со сканом
"{text} was taken for {name}, the only known name one letter away": "{text} принято за {name}: это единственное известное название, которое отличается одной буквой"

# Structure
every figure of their column is in brackets and was read as negative, which it may not be: все числа столбца стоят в скобках и прочитаны как отрицательные, но скобки могут значить иное
"'{mark}' was read as a decimal mark, but may group thousands": "знак «{mark}» прочитан как десятичный, но может разделять тысячи"
"`{key}` settles it": "это задаёт параметр `{key}`"
"a correction's `{key}` settles it": "это задаёт исправление `{key}`"
their row has no label, so it is named by its number: у строки нет названия, поэтому она названа по номеру
their columns repeat the headers of others, so they are named by their place: заголовки столбцов повторяются, поэтому столбцы названы по их месту
map that name, or correct the `text`: сопоставьте это название или исправьте текст
"this column was taken for {_choice}, but may be {_rival}": "в этом столбце прочитаны {_choice}, но это могут быть {_rival}"
"this row was taken for part of the {_choice}, but may be of the {_rival}": "эта строка отнесена к {_choice}, но может относиться к {_rival}"
figures: числа
labels: названия
codes: коды
head: шапке
body: данным
"section {name} seems to begin here with no heading, so it is named by its number": "похоже, здесь начинается раздел {name} без заголовка, поэтому он назван по номеру"
the indicator's path is so long that a note or a preamble may have been taken for a header: "название показателя очень длинное: за заголовок могло быть принято примечание или вступление"
"the mark {mark} has no note under the table": "под таблицей нет текста сноски {mark}"
"{text} is in the path, but seems to be a time": "{text} вошло в название показателя, но похоже на дату"
"{text} is in the path, but seems to hold a unit": "{text} вошло в название показателя, но похоже на единицу измерения"
"{text} is in the path, but names a territory": "{text} вошло в название показателя, но обозначает территорию"
"{text} is in the path, but seems to be no header": "{text} вошло в название показателя, но не похоже на заголовок"
"{text} breaks off, or has run into a figure": "{text} обрывается или слилось с числом"
"figures as large as {number} are hardly percentages": "такие большие числа, как {number}, вряд ли являются процентами"
no title was found for the table: название таблицы не найдено
a correction's `title` gives one: задайте его исправлением

# Periods
the first day of a month may stand for a whole period: первое число месяца может обозначать целый период
periods: периоды
the months run from one year into the next, but only one year is stated: месяцы переходят из одного года в другой, но указан только один год
no header or title gives the period: период не указан ни в заголовках, ни в названии
"the table states no period for certain": период в таблице прямо не указан
"the table states no unit for certain": единица измерения в таблице прямо не указана
the table states no year: год в таблице не указан
"its comparisons or the rest of the document imply {period}": "из сравнений в ней или из остального документа следует {period}"
"it was taken from its comparisons or the rest of the document, which imply {text}": "из сравнений в ней или из остального документа следует {text}"
"it was taken from the {_source} {text}": "источник — {_source} {text}"
title: название
subtitle: подзаголовок
heading: заголовок раздела
header: заголовок
stub head: заголовок боковика
sheet name: имя листа
note: примечание
prose: текст
key: строка сведений
table before: предыдущая таблица
settings: настройки
the table does not say when its years begin: в таблице не сказано, с какого месяца начинается год
"month {month} is customary. See `split_year_start`": "принят обычный месяц {month}. См. `split_year_start`"
the row and the column have different years: в строке и в столбце указаны разные годы
the column's was taken: взят год столбца
no date shows whether its day comes first: по датам не видно, что стоит первым, день или месяц
labels such as 2009-10 can mean two things: обозначения вида 2009-10 можно понять двояко
the figure after each month may be a day or a year: число после месяца может быть днём или годом
every third month is printed, and may stand for its quarter: напечатан каждый третий месяц, и он может обозначать квартал
I to IV under a year may be its quarters: цифры I–IV под годом могут быть кварталами
"they were read as {_choice}": "они прочитаны как {_choice}"
month first: месяц, затем день
day first: день, затем месяц
split years: учебные или финансовые годы
spans: промежутки лет
later years: второй из двух годов
classes: классы
days: дни
months: месяцы
quarters: кварталы
years: годы
a date in a long label may be the period of its figures, or part of its name: дата в длинном заголовке может быть периодом или частью названия
"{text} is not understood": "{text} не удалось понять"
it was given the period between its neighbours: взят период между соседними
"{text} stands among periods but is not understood": "{text} стоит среди периодов, но не понято"
correct the cell: исправьте ячейку

# Units
the row and the column have different units: в строке и в столбце указаны разные единицы измерения
"{unit} is no unit": "{unit} — не единица измерения"
two rows of units may have been read as one: две строки единиц могли быть прочитаны как одна
"{unit} seems to hold more than a unit": "похоже, в {unit} есть не только единица измерения"
correct the cell's `text`: исправьте текст ячейки
"{text} seems to hold a unit that was not understood": "похоже, в {text} есть непонятая единица измерения"
add it to a rule pack: добавьте её в набор правил
"the unit in the row's label may be that of the figures, or they may be in {unit}": "числа могут быть в единицах из названия строки или в {unit}"

# Territories
"{label} is not a known territory": "территория {label} неизвестна"
add it to `aliases` or to a rule pack, or name its region with --territory: сопоставьте её, добавьте в набор правил или укажите её регион в --territory
no header or title gives the territory: территория не указана ни в заголовках, ни в названии
name the report's own with --territory: укажите территорию отчёта в --territory
"no header gives the territory, and {_source} implies {name}": "территория в заголовках не указана, а {_source} указывает на «{name}»"
the title: название
the rest of the document: остальной документ
the sheet's name: имя листа
"the line {text}": "строка {text}"
confirm it with --territory: подтвердите её в --territory
"{text} and the labels beside it were taken for places, by a narrow margin": "{text} и соседние названия без уверенности приняты за территории"
"{text} and the labels beside it may be places, but stay in the path, by a narrow margin": "{text} и соседние названия могут быть территориями, но оставлены в названии показателя"
"{text} was taken for the known territory of that name, by a narrow margin": "{text} без уверенности принято за известную территорию с этим названием"
"{text} was taken for a namesake of a known territory, by a narrow margin": "{text} без уверенности принято за другую территорию, одноимённую с известной"
"{text} and the countries beside it stay in the path, as partners, by a narrow margin": "{text} и соседние страны без уверенности приняты за партнёров и оставлены в названии показателя"
"{text} and the countries beside it were taken for territories, not partners, by a narrow margin": "{text} и соседние страны без уверенности приняты за территории, а не за партнёров"
"{text} was taken for the whole territory, by a narrow margin": "{text} без уверенности принято за итог по всей территории"
"{text} was taken for the sum of the places listed, by a narrow margin": "{text} без уверенности принято за сумму перечисленных территорий"
if that is wrong, list the territories in a rule pack or correct the table: если это неверно, перечислите территории в наборе правил или исправьте таблицу
"{name} may be {codes}; choose one under `aliases`": "{name} может означать {codes}; выберите одну территорию в `aliases`"

# Languages
"the document seems to be in {names}, which has no rule pack, so periods, units, totals and separators may be misread": "похоже, язык документа — {names}; для него нет набора правил, поэтому периоды, единицы, итоги и разделители могут быть прочитаны неверно"
the document's language has no rule pack, so periods, units, totals and separators may be misread: для языка документа нет набора правил, поэтому периоды, единицы, итоги и разделители могут быть прочитаны неверно
add a pack for it, or name the right language with --language: добавьте набор правил или укажите верный язык в --language

# Corrections and mappings
"Corrected ({changes}): {reason}": "Исправлено ({changes}): {reason}"
"the correction of '{table}' ({changes}) in {file} does not apply: {_cause}": "исправление таблицы «{table}» ({changes}) из {file} не применено: {_cause}"
"no table has the title '{title}'": "нет таблицы с названием «{title}»"
"the table has no row '{text}'": "в таблице нет строки «{text}»"
"the table has no column '{text}'": "в таблице нет столбца «{text}»"
"no cell there prints '{text}'": "там нет ячейки с текстом «{text}»"
"it expects '{wanted}', but the cell has '{text}'": "ожидалось «{wanted}», а в ячейке «{text}»"
"{count} cells fit ({cells})": "подходящих ячеек: {count} ({cells})"
the table there has no values: в этой таблице нет значений
if the publisher has mended the source, remove the correction: если издатель исправил источник, удалите исправление
change or remove the correction: измените или удалите исправление
change `table`, or narrow `report`: измените `table` или сузьте `report`
"narrow `table`, `row`, `column` or `expect`, or say `every: true`": "уточните `table`, `row`, `column` или `expect` либо задайте `every: true`"
"did you mean {text}?": "возможно, имелось в виду {text}"
"reading again took values from {count} mapped series: {old}, is now read as {new}": "после повторного чтения значения ушли из сопоставленных рядов ({count}): {old} теперь читается как {new}"
"reading again took values from {count} mapped series: {old}, is gone": "после повторного чтения значения ушли из сопоставленных рядов ({count}): ряда {old} больше нет"
"reading again changed the codes of {count} unmapped series": "после повторного чтения изменились коды несопоставленных рядов: {count}"
"`{command}` prints the YAML that keeps them": "`{command}` выводит YAML, который их сохранит"
"`{command}` prints the YAML that keeps the old ones": "`{command}` выводит YAML, который сохранит прежние коды"
