# Catalan is only recognised, so that it is not taken for a language that has rules.
language:
  code: ca
  name: Catalan
  decimal_comma: true
  grouping_point: true
  day_first: true
  ocr: cat
  letters: àèòçéíóú
  endings: ció cions tat tats ment ments
  words: >-
    de del la el les els en per amb al un una que any anys dels total nombre taula font dades milers milions
    euros població homes dones edat sexe comarca municipi catalunya llars empreses preus altres mitjana taxa
    gener desembre
