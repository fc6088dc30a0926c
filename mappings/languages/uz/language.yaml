# Uzbek in Cyrillic is only recognised, so that its half of a bilingual label can be left out.
language:
  code: uz
  name: Uzbek
  decimal_comma: true
  day_first: true
  ocr: uzb_cyrl
  borrows: [ru]
  auxiliary: true
  letters: ўқғҳ
  endings: лари нинг даги лиги ларда
  words: >-
    ва бўйича учун билан шу жумладан жами йил йилда йилнинг минг млн киши сўм фоиз фоизда сони аҳоли вилояти
    тумани шаҳри ўзбекистон республикаси эркаклар аёллар ҳажми маҳсулотлари ишлаб чиқариш нисбатан ўртача
    кўрсаткичлар
