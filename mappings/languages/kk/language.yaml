# How Kazakh is recognised, and how it writes numbers and dates. Beside Russian it is the translation.
language:
  code: kk
  name: Kazakh
  decimal_comma: true
  day_first: true
  ocr: kaz
  borrows: [ru]
  auxiliary: true
  letters: әғқңөұүһіыэ
  endings: лері дері тері ның нің дағы дегі
  words: >-
    және мен бойынша үшін оның ішінде барлығы жыл жылы жылғы мың млн адам теңге бірлік пайызбен саны халық
    облысы ауданы қаласы республикасы ерлер әйелдер көлемі өнім атауы қаңтар желтоқсан тоқсан
