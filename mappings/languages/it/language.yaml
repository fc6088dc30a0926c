# Italian is only recognised, so that it is not taken for a language that has rules.
language:
  code: it
  name: Italian
  decimal_comma: true
  grouping_point: true
  day_first: true
  ocr: ita
  letters: àèòù
  endings: zione zioni ità mento menti aggio ale ali ati ici iche enza
  words: >-
    di del la le il in per con al da un una non dei della delle degli nel nella totale anno anni mese numero
    valori percentuale tavola tabella fonte dati migliaia milioni euro popolazione residente maschi femmine
    età sesso regione regioni provincia comune comuni italia famiglie imprese prezzi occupati altri altre
    media tasso gennaio dicembre
