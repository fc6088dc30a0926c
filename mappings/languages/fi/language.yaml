# Finnish is only recognised, so that it is not taken for a language that has rules.
language:
  code: fi
  name: Finnish
  decimal_comma: true
  day_first: true
  ocr: fin
  letters: äö
  endings: inen iset ssa ssä sta stä ttain uus ukset
  words: >-
    ja tai sekä mukaan yhteensä josta vuosi vuonna määrä lukumäärä osuus taulukko lähde tiedot milj euroa
    henkeä väestö miehet naiset ikä sukupuoli kunta maakunta alue koko suomi muut
