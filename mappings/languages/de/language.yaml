# How German is recognised, and how it writes numbers and dates.
language:
  code: de
  name: German
  decimal_comma: true
  grouping_point: true
  day_first: true
  ocr: deu
  letters: äöüß
  endings: >-
    ung ungen keit keiten heit heiten schaft schaften lich liche lichen licher isch ische ischen ischer zahl
    stoffe mittel nisse leistung tätige produkt preis preise quote
  words: >-
    der die das den dem des und oder in im am an auf aus bei bis für mit nach von vom zu zum zur je ohne über
    unter nicht sind ist ein eine einer als insgesamt zusammen gesamt darunter davon jahr jahre jahren monat
    quartal stichtag stand anzahl zahl anteil prozent veränderung gegenüber vorjahr durchschnitt wert index
    tabelle quelle einheit merkmal gegenstand nachweisung tausend millionen mio mrd tsd tonnen euro personen
    einwohner bevölkerung männlich weiblich männer frauen kinder alter geschlecht haushalte geborene
    gestorbene ausländer deutsche deutschland österreich schweiz land länder bundesland bundesländer kreis
    kreise gemeinde gemeinden stadt kanton region gebiet fläche erwerbstätige beschäftigte arbeitslose
    betriebe unternehmen umsatz preise einkommen ausgaben einnahmen ausfuhr einfuhr ernte gewerbe handel
    verkehr sonstige übrige mehr statistisches bundesamt januar februar märz april juni juli august september
    oktober november dezember jänner
