# Words for places in the languages that have no folder of their own. schema/rules.schema.json explains the keys.
municipalities:
  kinds:
    place:
      forms: ['{name} (?:län|kommun|kommune|fylke|megye|vármegye|kraj|županija|apskritis|maakond|novads|viloyati|tumani)', '(?:powiat|województwo|gmina|okres|județul|provincia di|comune di|kabupaten) {name}']
  heads:
    - 'regio(?:ne|ni|ner|s)?|provinci?[ae]s?|provincie|comun[ei]|citt[aà]|gemeente[ns]?|kommun(?:e|er|a)?|län|fylker?|maakunta|kunta|alue|landsdel'
    - 'województw[ao]|powiaty?|gmin[ay]|kraje?|okresy?|obec|megye|vármegye|település|jude[tț](?:ul|e)?|regiun\w+|županij[ae]|op[sš]tin[ae]|občin[ae]'
    - 'maakond|apskritis|savivaldybė|novads|[iİ]l(?:ler|çe)|provinsi|kabupaten|kecamatan|wilayah|negeri|viloyat\w*|hudud\w*|paese|paesi|territorio'
    - 'geo|nuts|lau|ref|облус\w*|аймак\w*|вобласц\w+|раён\w*|община|общини|地区|地域|都道府県|縣市別?'
  weak_heads: ['land', 'zona']
  head_fillers: ['[a-zа-я]|code|kod|nome|naam|namn|nazwa|di|van|och|og|id|ut']
  residuals: ['(?:övrig\w*|okänd\w*|overig\w*|onbekend|altr[ie]|pozostał\w+)\b']
  particles: della delle nell sulla aan upon
  common: >-
    män kvinnor mannen vrouwen maschi femmine totale totalt totaal ogółem razem mężczyźni kobiety celkem muži ženy
    erkek kadın toplam jumlah
