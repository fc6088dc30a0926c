# Croatian, Bosnian or Serbian is only recognised, so that it is not taken for a language that has rules.
language:
  code: hr
  name: Croatian, Bosnian or Serbian
  decimal_comma: true
  grouping_point: true
  day_first: true
  ocr: hrv
  letters: čćđšž
  endings: ost osti nje nja skih acija
  words: >-
    na do od po za iz sa prema toga ili ukupno godina godine broj tablica tabela izvor podaci tis osoba
    stanovništvo stanovnika muškarci žene starost županija općina opština grad hrvatska republika cijene
    ostalo
