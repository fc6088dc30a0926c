# Bulgarian is only recognised, so that it is not taken for a language that has rules.
language:
  code: bg
  name: Bulgarian
  decimal_comma: true
  day_first: true
  ocr: bul
  letters: ъ
  endings: ите ията ието ост ане ски
  words: >-
    на по за от до не без при или със във общо година години брой таблица източник данни хил млн лева
    население населението мъже жени възраст пол област области община общини българия страната други
    показатели януари декември
