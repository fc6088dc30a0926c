# Turkish is only recognised, so that it is not taken for a language that has rules.
language:
  code: tr
  name: Turkish
  decimal_comma: true
  grouping_point: true
  day_first: true
  ocr: tur
  letters: çğıöşü
  endings: ları leri lık lik ması mesi
  words: >-
    ve ile göre için veya toplam yıl yılı yıllara sayısı oranı tablo kaynak veri bin milyon kişi nüfus erkek
    kadın yaş cinsiyet il ilçe bölge türkiye diğer ocak aralık
