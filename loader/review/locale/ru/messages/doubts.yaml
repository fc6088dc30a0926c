# The column `doubt`.
"not checked: read by an earlier release": "не проверено: прочитано прежней версией"
the figure may be misread: число могло быть прочитано неверно
another figure has the same key: у другого числа те же показатель, территория и период
the brackets may not mean a minus: скобки могут не означать минус
the separator is a guess: разделитель выбран наугад
its row has no label: у строки нет названия
a header is lost: заголовок потерян
a column may be misread: столбец мог быть прочитан неверно
the head may be misread: шапка могла быть прочитана неверно
the path may hold a note: в название могло попасть примечание
the date is ambiguous: дата неоднозначна
the period is a guess: период определён косвенно
the period was not read: период не прочитан
the start of the year is a guess: начало года принято по обычаю
the unit is ambiguous: единица измерения неоднозначна
the unit is a guess: единица измерения определена косвенно
the unit may hold other words: в единицу измерения могли попасть лишние слова
the unit may be incomplete: единица измерения может быть неполной
the territory is a guess: территория определена косвенно
the label may not be a place: название может не быть территорией
the label may be a place: название может быть территорией
the territory may be a namesake: это может быть одноимённая территория
the territory may be a known one: это может быть известная территория
the country may be the territory: страна может быть территорией данных
the territory may be a partner: территория может быть страной-партнёром
the total may cover only the places listed: итог может охватывать только перечисленные территории
the total may be the whole territory's: итог может относиться ко всей территории
no rules for its language: нет правил для языка документа
its label was turned into a date: название превратилось в дату
its column may be two: столбец может состоять из двух
it stands between two columns: число стоит между двумя столбцами
its heading may be another column's: заголовок может относиться к другому столбцу
the date may be incomplete: дата может быть неполной
a header may be cut: заголовок может быть оборван
the table has no title: у таблицы нет названия
a label may be misread: название могло быть распознано неверно
