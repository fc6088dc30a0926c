# Swedish is only recognised, so that it is not taken for a language that has rules.
language:
  code: sv
  name: Swedish
  decimal_comma: true
  ocr: swe
  letters: åäö
  endings: ning ningar heter erna ande
  words: >-
    och av i på för med till från efter per eller samt totalt därav år antal andel tabell källa tusen miljoner
    kronor personer befolkning folkmängd män kvinnor ålder kön län kommun region riket sverige hushåll företag
    övriga januari december
