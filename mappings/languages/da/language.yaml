# Danish or Norwegian is only recognised, so that it is not taken for a language that has rules.
language:
  code: da
  name: Danish or Norwegian
  decimal_comma: true
  grouping_point: true
  day_first: true
  ocr: dan
  letters: æøå
  endings: ning ninger heder heter erne ende
  words: >-
    og af av på for med til fra efter etter eller alt heraf år antal antall andel tabel tabell kilde tusen
    millioner kroner personer befolkning mænd menn kvinder kvinner alder køn kjønn kommune fylke område region
    landet danmark norge øvrige
