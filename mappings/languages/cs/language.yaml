# Czech is only recognised, so that it is not taken for a language that has rules.
language:
  code: cs
  name: Czech
  decimal_comma: true
  day_first: true
  ocr: ces
  letters: čďěňřšťůýžáéí
  endings: ost osti ých ého ení ání ové
  words: >-
    na do od po za ve ze pro tom nebo celkem rok roce roku let počet tabulka zdroj údaje tis mil osob obyvatel
    obyvatelstvo muži ženy věk podle kraj okres obce česká republika ceny ostatní ukazatel leden prosinec
