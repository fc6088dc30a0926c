# Belarusian is only recognised, so that its half of a bilingual label can be left out.
language:
  code: be
  name: Belarusian
  decimal_comma: true
  day_first: true
  ocr: bel
  borrows: [ru]
  auxiliary: true
  letters: ўіыэё
  endings: асць асці цыя цыі нне ння ага скі скія цтва
  words: >-
    на па за ад да не для без або што год тыс млн руб года годзе гады гадоў усяго разам ліку чалавек рублёў
    адзінак працэнтах канец пачатак насельніцтва колькасць вобласць вобласці раён горад рэспубліка мужчыны
    жанчыны вытворчасць прадукцыі паслугі студзень снежань
