# Polish is only recognised, so that it is not taken for a language that has rules.
language:
  code: pl
  name: Polish
  decimal_comma: true
  day_first: true
  ocr: pol
  letters: ąćęłńśźżó
  endings: ość ości owe owych nych acja anie enie skie
  words: >-
    na do od po za dla oraz nie tym lub ogółem razem rok roku lata liczba tablica źródło dane tys mln osób
    ludność ludności mężczyźni kobiety wiek wieku według województwo województwa powiat gmina polska ceny
    pozostałe wyszczególnienie styczeń grudzień
