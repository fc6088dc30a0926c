# Indonesian or Malay is only recognised, so that it is not taken for a language that has rules.
language:
  code: id
  name: Indonesian or Malay
  day_first: true
  ocr: ind
  endings: nya kan
  words: >-
    dan di ke dari yang atau menurut dengan untuk jumlah tahun bulan tabel sumber catatan ribu juta orang jiwa
    penduduk laki perempuan umur jenis kelamin provinsi kabupaten kota kecamatan luas persentase lainnya
