# Tajik is only recognised, so that its half of a bilingual label can be left out.
language:
  code: tg
  name: Tajik
  decimal_comma: true
  day_first: true
  ocr: tgk
  borrows: [ru]
  auxiliary: true
  letters: ғӣқӯҳҷ
  endings: ҳои ҳо ият ияти
  words: >-
    ва дар аз ба бо барои ҳамагӣ ҷумла сол соли солҳои ҳазор млн нафар сомонӣ фоиз ҳисоби шумораи аҳолӣ аҳолии
    вилояти ноҳияи шаҳри ҷумҳурии тоҷикистон мардон занон ҳаҷми маҳсулоти истеҳсоли нисбат миёна нишондиҳандаҳо
