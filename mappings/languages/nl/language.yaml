# Dutch is only recognised, so that it is not taken for a language that has rules.
language:
  code: nl
  name: Dutch
  decimal_comma: true
  grouping_point: true
  day_first: true
  ocr: nld
  endings: ingen heid lijk lijke ische schap
  words: >-
    de het een van en in op met voor naar per of tot uit niet totaal waarvan jaar perioden aantal tabel bron
    gegevens duizend miljoen euro personen bevolking inwoners mannen vrouwen leeftijd geslacht gemeente
    provincie regio nederland huishoudens bedrijven prijzen overige gemiddelde januari december
