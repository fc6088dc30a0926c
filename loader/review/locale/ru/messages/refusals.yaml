# Errors and remarks that the page's own forms can bring about.
"no indicator matches {text}": "нет показателя, подходящего под {text}"
"no territory matches {text}": "нет территории, подходящей под {text}"
the database knows none of that level: в базе нет территорий этого уровня
"{count} indicators match {text}": "показателей, подходящих под {text}: {count}"
"{count} territories match {text}": "территорий, подходящих под {text}: {count}"
"name one of {choices}": "укажите одно из: {choices}"
"the indicator {text} holds no values": "у показателя {text} нет значений"
"the range {text} ends before it begins": "диапазон {text} кончается раньше, чем начинается"
put the earlier period first: сначала укажите более ранний период
"values left out, with no period: {count}": "пропущено значений без периода: {count}"
"values left out, with no territory: {count}": "пропущено значений без территории: {count}"
"values left out, whose period is not a year or its end: {count}": "пропущено значений не за год и не на конец года: {count}"
"{name} has no value for these territories and years": "у показателя {name} нет значений для этих территорий и лет"
an area belongs to one edition: область относится только к одному выпуску
its title and headers do not tell this cell from others: по названию и заголовкам эту ячейку не отличить от других
correct this edition alone: исправьте только этот выпуск
"'{path}' is in '{printed}', but {code} is in '{unit}'": "«{path}» измеряется в «{printed}», а {code} — в «{unit}»"
"'{path}' has no unit, but {code} is in '{unit}'": "у «{path}» нет единицы измерения, а {code} измеряется в «{unit}»"
"'{path}' is in '{printed}', but {code} has no unit": "«{path}» измеряется в «{printed}», а у {code} нет единицы измерения"
change the indicator's unit, narrow the binding with 'unit', or give a 'factor': измените единицу показателя, сузьте правило ключом unit или задайте factor
that rule has been changed or removed: это правило уже изменено или удалено
reload the page: обновите страницу
"no indicator has the code '{code}'": "нет показателя с кодом {code}"
"the code '{code}' is already declared in {where}": "код {code} уже объявлен: {where}"
