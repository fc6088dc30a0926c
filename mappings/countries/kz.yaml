# Kazakhstan, in Kazakh and Russian, under its ISO 3166-2 codes.
territories:
  languages: {kk: '.+', ru: '[^a-zәғқңөұүһі]+(?<!облысы)', en: '[ -~]+'}
  spellings:
    қаласы: [қ, қаласының, қаласында, қаласындағы]
    облысы: [облысының, облысында, облысындағы]
    республикасы: [республикасының, республикасында, республикасындағы]
  generic: [облысы, қаласы]
  padding:
    - '^(соның|оның) ішінде[ :,]+'
    - ' бойынша( барлығы)?$'
  own_total:
    - '(облыс|республика) бойынша( барлығы)?'
  shapes:
    - '(?-i:[^\W\d_a-zа-я])[\w.-]+( [\w-]+){0,2} (облысы|ауданы|қаласы|кенті|ауылы|[қа]\.ә|г\.а|[қкас](?=\.))'
  list:
    - {code: KZ, name: Қазақстан Республикасы, kind: country, iso: KZ,
       names: [Қазақстан, Республика Казахстан, Казахстан, Republic of Kazakhstan, Kazakhstan]}
    - {code: KZ-10, name: Абай облысы, kind: region, iso: KZ-10,
       names: [область Абай, Абайская область, Abai Region, Abay Region],
       memberships: [{parent: KZ, since: 2022-06-08}]}
    - {code: KZ-11, name: Ақмола облысы, kind: region, iso: KZ-11, parent: KZ,
       names: [Акмолинская область, Akmola Region]}
    - {code: KZ-15, name: Ақтөбе облысы, kind: region, iso: KZ-15, parent: KZ,
       names: [Актюбинская область, Aktobe Region]}
    - {code: KZ-19, name: Алматы облысы, kind: region, iso: KZ-19, parent: KZ,
       names: [Алматинская область, Almaty Region]}
    - {code: KZ-23, name: Атырау облысы, kind: region, iso: KZ-23, parent: KZ,
       names: [Атырауская область, Atyrau Region]}
    - {code: KZ-27, name: Батыс Қазақстан облысы, kind: region, iso: KZ-27, parent: KZ,
       names: [Батыс Қазақстан, Западно-Казахстанская область, West Kazakhstan Region, Batys Kazakhstan],
       ambiguous: [ЗКО, З-Казахстанская область, З-Казахстанская]}
    - {code: KZ-31, name: Жамбыл облысы, kind: region, iso: KZ-31, parent: KZ,
       names: [Жамбылская область, Zhambyl Region],
       ambiguous: [Джамбулская область, Джамбулская]}
    - {code: KZ-33, name: Жетісу облысы, kind: region, iso: KZ-33,
       names: [область Жетісу, область Жетысу, Жетысуская область, Zhetisu Region],
       memberships: [{parent: KZ, since: 2022-06-08}]}
    - {code: KZ-35, name: Қарағанды облысы, kind: region, iso: KZ-35, parent: KZ,
       names: [Карагандинская область, Karaganda Region, Karagandy Region]}
    - {code: KZ-39, name: Қостанай облысы, kind: region, iso: KZ-39, parent: KZ,
       names: [Костанайская область, Kostanay Region, Kostanai Region],
       ambiguous: [Кустанайская область, Кустанайская]}
    - {code: KZ-43, name: Қызылорда облысы, kind: region, iso: KZ-43, parent: KZ,
       names: [Кызылординская область, Kyzylorda Region]}
    - {code: KZ-47, name: Маңғыстау облысы, kind: region, iso: KZ-47, parent: KZ,
       names: [Мангистауская область, Mangystau Region, Mangistau Region]}
    - {code: KZ-55, name: Павлодар облысы, kind: region, iso: KZ-55, parent: KZ,
       names: [Павлодарская область, Pavlodar Region]}
    - {code: KZ-59, name: Солтүстік Қазақстан облысы, kind: region, iso: KZ-59, parent: KZ,
       names: [Солтүстік Қазақстан, Северо-Казахстанская область, North Kazakhstan Region, Soltustik Kazakhstan],
       ambiguous: [СКО, С-Казахстанская область, С-Казахстанская]}
    - {code: KZ-61, name: Түркістан облысы, kind: region, iso: KZ-61,
       names: [Туркестанская область, Turkistan Region, Turkestan Region],
       memberships: [{parent: KZ, since: 2018-06-19}]}
    - {code: KZ-62, name: Ұлытау облысы, kind: region, iso: KZ-62,
       names: [область Ұлытау, область Улытау, Улытауская область, Ulytau Region],
       memberships: [{parent: KZ, since: 2022-06-08}]}
    - {code: KZ-63, name: Шығыс Қазақстан облысы, kind: region, iso: KZ-63, parent: KZ,
       names: [Шығыс Қазақстан, Восточно-Казахстанская область, East Kazakhstan Region, Shygys Kazakhstan],
       ambiguous: [ВКО, В-Казахстанская область, В-Казахстанская]}
    - {code: KZ-YUZ, name: Оңтүстік Қазақстан облысы, kind: region,
       names: [Оңтүстік Қазақстан, Южно-Казахстанская область, South Kazakhstan Region, Ontustik Kazakhstan],
       memberships: [{parent: KZ, until: 2018-06-18}],
       ambiguous: [ЮКО, Ю-Казахстанская область, Ю-Казахстанская]}
    - {code: KZ-71, name: Астана қаласы, kind: city, iso: KZ-71, parent: KZ,
       names: [Нұр-Сұлтан қаласы, г. Астана, г. Нур-Султан, Astana City]}
    - {code: KZ-75, name: Алматы қаласы, kind: city, iso: KZ-75, parent: KZ,
       names: [г. Алматы, г. Алма-Ата, Almaty City]}
    - {code: KZ-79, name: Шымкент қаласы, kind: city, iso: KZ-79,
       names: [г. Шымкент, Shymkent City],
       memberships: [{parent: KZ-YUZ, until: 2018-06-18},
                     {parent: KZ, since: 2018-06-19}]}
