# What statload adds to ISO 3166. This is no rule pack: it is read only when a document needs a country's names.

# A name is compared without these words. Their class keeps "Cork City" apart from "County Cork".
nouns:
  region: >-
    region regions province county co state territory prefecture governorate department canton oblast krai
    voivodeship voivodship emirate division community republic land bundesland freistaat kanton département
    departamento estado provincia provincie província região regione comunidad comunitat principado län lääni
    maakunta fylke amt megye vármegye kraj województwo woj județul judet županija apskritis maakond ili
    provinsi ken fu sheng zizhiqu viloyati marz mkhare wilaya respublikasi respublika
    область области областю обл області вобласць облысы облусу край края крае республика республики республике
    республіка республіки марз вилоят велаят
  district: >-
    district districts distrito distretto okres raion rayon borough council authority ua kreis landkreis bezirk
    arrondissement powiat район района районе району районі ауданы округ округа
  city: >-
    city town cidade ciudad ville stadt hansestadt città miasto město grad gorod shaary shahri shi
    г гор город города городе м місто міста місті шаары ш қаласы
  local: >-
    municipality municipio município municipiul commune comune gemeinde kommun kommune township tehsil taluk
    taluka parish village ward constituency subcounty novads
  other: autonomous autónoma autonome metropolitan administrative special foral freie автономная автономна автономної муниципальный
fillers: the of and de del della di du des do da dos das la le les el y e et und и та і й
forms: >-
  republic rep republik république república islamic arab federal federation fed kingdom state states plurinational
  bolivarian rb socialist peoples sar sts mainland республика республіка исламская королевство федеративная
  социалистическая государство многонациональное боливарианская объединенная
vague: >-
  north south east west northern southern eastern western northeast northwest southeast southwest northeastern
  northwestern southeastern southwestern midwest central centre center middle upper lower coast coastal capital national
  federal mountain pacific atlantic valley island islands lakes plateau maritime highland highlands border midland
  nord sud est ouest norte sur sul este oeste centro littoral unity free delta rivers male reading bay river red
  северный южный западный восточный центральный северо юго

countries:
  AU: [Aust.]
  BQ: ['Bonaire, Sint Eustatius and Saba']
  CD: ['Congo, Dem. Rep.', 'Congo, Democratic Republic of', Dem. Rep. Congo, 'Congo, DR', Zaire, ДР Конго, Заир]
  CG: ['Congo, Rep.']
  CI: [Кот д'Ивуар]
  CN: ['China, Mainland']
  CZ: [Czech Rep., Česko]
  EU: [Europäische Union, Union européenne, Unión Europea, União Europeia, Європейський Союз]
  FM: ['Micronesia, Fed. Sts.', Micronesia]
  GR: [EL, Hellas]
  HK: ['Hong Kong SAR, China', 'Hong Kong, China', 'Hong Kong, China (SAR)', 'China, Hong Kong SAR', Сянган]
  IN: [All India, Bharat]
  KG: [Кыргыз Республикасы, Кыргызская Республика, Киргизская Республика]
  KP: ['Korea, Dem. People''s Rep.', 'Korea, North', Korea DPR]
  KR: ['Korea, Rep.', 'Korea, South']
  LA: [Lao PDR]
  MF: [St. Martin (French part)]
  MK: [The former Yugoslav Republic of Macedonia, 'Macedonia, FYR', TFYR Macedonia]
  MM: [Burma, Myanmar (Burma), Бирма]
  MO: ['Macao SAR, China', 'Macao, China', 'China, Macao SAR', Macau]
  PS: [West Bank and Gaza, State of Palestine]
  SZ: [Swaziland, Свазиленд]
  VC: [St. Vincent and the Grenadines]
  VI: [Virgin Islands (U.S.), Virgin Islands]
  ZA: [RSA]
  WORLD: [Welt, Monde, Mundo, Світ]

# An entry with a code of ISO 3166-2 adds names to it. Any other is a territory that the standard lacks.
subdivisions:
  AU:
    - {code: AU-NSW, names: [NSW]}
    - {code: AU-VIC, names: [VIC]}
    - {code: AU-QLD, names: [QLD]}
    - {code: AU-SA, names: [SA]}
    - {code: AU-WA, names: [WA]}
    - {code: AU-TAS, names: [TAS]}
    - {code: AU-NT, names: [NT]}
    - {code: AU-ACT, names: [ACT]}
  BR:
    - {code: BR-REG-N, name: Região Norte, kind: macroregion}
    - {code: BR-REG-NE, name: Região Nordeste, kind: macroregion}
    - {code: BR-REG-SE, name: Região Sudeste, kind: macroregion}
    - {code: BR-REG-S, name: Região Sul, kind: macroregion}
    - {code: BR-REG-CO, name: Região Centro-Oeste, kind: macroregion}
  FR:
    - {code: FR-METRO, name: France métropolitaine, kind: group, called: {en: Metropolitan France}}
  GB:
    - {code: GB-GBN, name: Great Britain, kind: group, names: [GB,
       'England, Wales and Scotland', 'England, Scotland and Wales']}
    - {code: GB-EAW, name: England and Wales, kind: group, parent: GB-GBN}
    - {code: GB-ENG, name: England, parent: GB-EAW, called: {ru: Англия}}
    - {code: GB-WLS, name: Wales, parent: GB-EAW, called: {ru: Уэльс}, names: [Cymru]}
    - {code: GB-SCT, name: Scotland, parent: GB-GBN, called: {ru: Шотландия}}
    - {code: GB-NIR, name: Northern Ireland, called: {ru: Северная Ирландия}, names: [N. Ireland, NI]}
    # The regions of England, under their GSS codes.
    - {code: GB-E12000001, name: North East, kind: region, parent: GB-ENG, names: [North East England]}
    - {code: GB-E12000002, name: North West, kind: region, parent: GB-ENG, names: [North West England]}
    - {code: GB-E12000003, name: Yorkshire and The Humber, kind: region, parent: GB-ENG, names: [Yorkshire and Humberside]}
    - {code: GB-E12000004, name: East Midlands, kind: region, parent: GB-ENG}
    - {code: GB-E12000005, name: West Midlands, kind: region, parent: GB-ENG}
    - {code: GB-E12000006, name: East of England, kind: region, parent: GB-ENG, names: [East, Eastern]}
    - {code: GB-E12000007, name: London, kind: region, parent: GB-ENG, names: [Greater London]}
    - {code: GB-E12000008, name: South East, kind: region, parent: GB-ENG, names: [South East England]}
    - {code: GB-E12000009, name: South West, kind: region, parent: GB-ENG, names: [South West England]}
  IN:
    - {code: IN-DL, names: [Delhi, NCT Delhi, NCT of Delhi]}
    - {code: IN-AN, names: [A & N Islands]}
    - {code: IN-DH, names: [D & N Haveli and Daman & Diu]}
    - {code: IN-CG, names: [Chattisgarh]}
    - {code: IN-PY, names: [Pondicherry]}
    - {code: IN-UK, names: [Uttaranchal]}
  IT:
    - {code: IT-23, names: [Valle d'Aosta]}
  JP:
    - {code: JP-13, names: [Tokyo-to]}
  KG:
    - {code: KG-B, called: {ru: Баткенская область, ky: Баткен облусу}}
    - {code: KG-C, called: {ru: Чуйская область, ky: Чүй облусу}, names: [Chui]}
    - {code: KG-J, called: {ru: Джалал-Абадская область, ky: Жалал-Абад облусу}, names: [Жалал-Абадская область, Djalal-Abad]}
    - {code: KG-N, called: {ru: Нарынская область, ky: Нарын облусу}}
    - {code: KG-O, called: {ru: Ошская область, ky: Ош облусу}}
    - {code: KG-T, called: {ru: Таласская область, ky: Талас облусу}}
    - {code: KG-Y, called: {ru: Иссык-Кульская область, ky: Ысык-Көл облусу}, names: [Ысык-Кульская область, Issyk-Kul, Yssyk-Kul]}
    - {code: KG-GB, called: {ru: г. Бишкек, ky: Бишкек шаары}, names: [г. Фрунзе]}
    - {code: KG-GO, called: {ru: г. Ош, ky: Ош шаары}}
  PH:
    - {code: PH-14, names: [BARMM, ARMM, Bangsamoro, Bangsamoro Autonomous Region in Muslim Mindanao]}
    - {code: PH-REG-LUZ, name: Luzon, kind: macroregion}
    - {code: PH-REG-VIS, name: Visayas, kind: macroregion}
    - {code: PH-REG-MIN, name: Mindanao, kind: macroregion}
  RU:
    # The economic regions, which tables used before the federal districts.
    - {code: RU-ER-NORTH, name: Северный район, kind: economic district, names: [Северный экономический район]}
    - {code: RU-ER-NORTHWEST, name: Северо-Западный район, kind: economic district, names: [Северо-Западный экономический район]}
    - {code: RU-ER-CENTRAL, name: Центральный район, kind: economic district, names: [Центральный экономический район]}
    - {code: RU-ER-VYATKA, name: Волго-Вятский район, kind: economic district, names: [Волго-Вятский экономический район]}
    - {code: RU-ER-BLACKEARTH, name: Центрально-Черноземный район, kind: economic district, names: [Центрально-Черноземный экономический район]}
    - {code: RU-ER-VOLGA, name: Поволжский район, kind: economic district, names: [Поволжский экономический район]}
    - {code: RU-ER-CAUCASUS, name: Северо-Кавказский район, kind: economic district, names: [Северо-Кавказский экономический район]}
    - {code: RU-ER-URAL, name: Уральский район, kind: economic district, names: [Уральский экономический район]}
    - {code: RU-ER-WESTSIBERIA, name: Западно-Сибирский район, kind: economic district, names: [Западно-Сибирский экономический район]}
    - {code: RU-ER-EASTSIBERIA, name: Восточно-Сибирский район, kind: economic district, names: [Восточно-Сибирский экономический район]}
    - {code: RU-ER-FAREAST, name: Дальневосточный район, kind: economic district, names: [Дальневосточный экономический район]}
  TJ:
    - {code: TJ-DU, called: {ru: г. Душанбе}}
    - {code: TJ-GB, called: {ru: Горно-Бадахшанская автономная область}, names: [ГБАО, GBAO]}
    - {code: TJ-KT, called: {ru: Хатлонская область}}
    - {code: TJ-RA, called: {ru: Районы республиканского подчинения}, names: [РРП, Города и районы республиканского подчинения]}
    - {code: TJ-SU, called: {ru: Согдийская область}, names: [Ленинабадская область]}
  UA:
    - {code: UA-05, called: {uk: Вінницька область, ru: Винницкая область, en: Vinnytsia Oblast}, names: [Vinnytsya]}
    - {code: UA-07, called: {uk: Волинська область, ru: Волынская область, en: Volyn Oblast}}
    - {code: UA-09, called: {uk: Луганська область, ru: Луганская область, en: Luhansk Oblast}}
    - {code: UA-12, called: {uk: Дніпропетровська область, ru: Днепропетровская область, en: Dnipropetrovsk Oblast}}
    - {code: UA-14, called: {uk: Донецька область, ru: Донецкая область, en: Donetsk Oblast}}
    - {code: UA-18, called: {uk: Житомирська область, ru: Житомирская область, en: Zhytomyr Oblast}}
    - {code: UA-21, called: {uk: Закарпатська область, ru: Закарпатская область, en: Zakarpattia Oblast}, names: [Zakarpattya]}
    - {code: UA-23, called: {uk: Запорізька область, ru: Запорожская область, en: Zaporizhzhia Oblast}, names: [Zaporizhzhya]}
    - {code: UA-26, called: {uk: Івано-Франківська область, ru: Ивано-Франковская область, en: Ivano-Frankivsk Oblast}}
    - {code: UA-30, called: {uk: м. Київ, ru: г. Киев, en: Kyiv City}}
    - {code: UA-32, called: {uk: Київська область, ru: Киевская область, en: Kyiv Oblast}}
    - {code: UA-35, called: {uk: Кіровоградська область, ru: Кировоградская область, en: Kirovohrad Oblast}}
    - {code: UA-40, called: {uk: м. Севастополь, ru: г. Севастополь, en: Sevastopol}}
    - {code: UA-43, called: {uk: Автономна Республіка Крим, ru: Автономная Республика Крым, en: Autonomous Republic of Crimea}, names: [АР Крим, АР Крым]}
    - {code: UA-46, called: {uk: Львівська область, ru: Львовская область, en: Lviv Oblast}}
    - {code: UA-48, called: {uk: Миколаївська область, ru: Николаевская область, en: Mykolaiv Oblast}, names: [Mykolayiv]}
    - {code: UA-51, called: {uk: Одеська область, ru: Одесская область, en: Odesa Oblast}}
    - {code: UA-53, called: {uk: Полтавська область, ru: Полтавская область, en: Poltava Oblast}}
    - {code: UA-56, called: {uk: Рівненська область, ru: Ровненская область, en: Rivne Oblast}, names: [Ровенская область]}
    - {code: UA-59, called: {uk: Сумська область, ru: Сумская область, en: Sumy Oblast}}
    - {code: UA-61, called: {uk: Тернопільська область, ru: Тернопольская область, en: Ternopil Oblast}}
    - {code: UA-63, called: {uk: Харківська область, ru: Харьковская область, en: Kharkiv Oblast}}
    - {code: UA-65, called: {uk: Херсонська область, ru: Херсонская область, en: Kherson Oblast}}
    - {code: UA-68, called: {uk: Хмельницька область, ru: Хмельницкая область, en: Khmelnytskyi Oblast}, names: [Khmelnytskiy]}
    - {code: UA-71, called: {uk: Черкаська область, ru: Черкасская область, en: Cherkasy Oblast}}
    - {code: UA-74, called: {uk: Чернігівська область, ru: Черниговская область, en: Chernihiv Oblast}}
    - {code: UA-77, called: {uk: Чернівецька область, ru: Черновицкая область, en: Chernivtsi Oblast}}
  US:
    # The Census Bureau's regions and divisions.
    - {code: US-REG-1, name: Northeast, kind: census region}
    - {code: US-REG-2, name: Midwest, kind: census region, names: [North Central]}
    - {code: US-REG-3, name: South, kind: census region}
    - {code: US-REG-4, name: West, kind: census region}
    - {code: US-DIV-1, name: New England, kind: census division, parent: US-REG-1}
    - {code: US-DIV-2, name: Middle Atlantic, kind: census division, parent: US-REG-1, names: [Mid-Atlantic]}
    - {code: US-DIV-3, name: East North Central, kind: census division, parent: US-REG-2}
    - {code: US-DIV-4, name: West North Central, kind: census division, parent: US-REG-2}
    - {code: US-DIV-5, name: South Atlantic, kind: census division, parent: US-REG-3}
    - {code: US-DIV-6, name: East South Central, kind: census division, parent: US-REG-3}
    - {code: US-DIV-7, name: West South Central, kind: census division, parent: US-REG-3}
    - {code: US-DIV-8, name: Mountain, kind: census division, parent: US-REG-4}
    - {code: US-DIV-9, name: Pacific, kind: census division, parent: US-REG-4}
  UZ:
    - {code: UZ-QR, called: {ru: Республика Каракалпакстан}}
    - {code: UZ-SI, called: {ru: Сырдарьинская область}, names: [Syrdarya]}
    - {code: UZ-TK, called: {ru: г. Ташкент}, names: [Toshkent shahri]}
    - {code: UZ-XO, called: {ru: Хорезмская область}}
