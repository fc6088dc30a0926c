# Hungarian is only recognised, so that it is not taken for a language that has rules.
language:
  code: hu
  name: Hungarian
  decimal_comma: true
  ocr: hun
  letters: őűáéíóöúü
  endings: ség ság ások ések ban ben
  words: >-
    az és vagy szerint összesen ebből év évi száma szám aránya tábla forrás adatok ezer millió forint fő
    népesség férfi nő megye vármegye régió területi egység ország magyarország egyéb megnevezés
