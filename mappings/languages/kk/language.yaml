# Kazakh is only recognised, so that its half of a bilingual label can be left out.
language:
  code: kk
  name: Kazakh
  decimal_comma: true
  day_first: true
  ocr: kaz
  borrows: [ru]
  auxiliary: true
  letters: әғқңөұүһі
  endings: лері дері тері ның нің дағы дегі
  words: >-
    және мен бойынша үшін оның ішінде барлығы жыл жылы жылғы мың млн адам теңге бірлік пайызбен саны халық
    облысы ауданы қаласы республикасы ерлер әйелдер көлемі өнім атауы қаңтар желтоқсан тоқсан
