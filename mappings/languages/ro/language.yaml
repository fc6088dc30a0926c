# Romanian is only recognised, so that it is not taken for a language that has rules.
language:
  code: ro
  name: Romanian
  decimal_comma: true
  grouping_point: true
  day_first: true
  ocr: ron
  letters: ăâîșțşţ
  endings: ului ilor elor ație aţie tate
  words: >-
    de la din în și şi pe cu al ale care pentru total anul ani număr numărul tabel sursa date mii milioane lei
    persoane populația populaţia masculin feminin județul judeţul regiunea românia prețuri alte medie rata
    ianuarie decembrie
