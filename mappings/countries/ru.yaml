# Russia: the country, its federal districts and its subjects, and how Russian texts name territories.
territories:
  languages: {ru: '[^a-z]+', en: '[ -~]+'}
  spellings:
    автономный: [авт, автон, автоном, автономная, автономные, автономных, автономными]
    автономный округ: [АО, автономий, автономии]
    город: [г, гор]
    область: [обл]
    округ: [окр, округов, округам, округами]
    республика: [респ]
    федеральный: [фед, федер]
    федеральный округ: [ФО]
    без: [кроме]
    санкт: [С]
    северная: [сев]
    тыва: [Тува]
  cases:
    ая: [ой, ую]
    ий: [ого, ому, им, ом]
    ый: [ого, ому, ым, ом]
    ай: [ая, аю, ае, аем]
    я: [и, е, ю, ей]
    а: [ы, и, е, у, ой]
    ь: [и, ью, я, ю, е, ем]
    '': [а, у, е, ом]
  generic: [автономный, город, край, область, округ, республика, федеральный]
  padding:
    - '^\d{1,3}[.)] '
    - '^(в том числе|в т\. ?ч\.|из (нее|него|них))[ :,]+'
    - '^((всего|итого|в целом|в среднем)[ ,:]+)?по '
    - '^(всего|итого) ?[-–—:,]'
    - '[ ,(–—-]+(всего|итого|в целом)\W*$'
    - '\((с|по|до) [\d.]+ ?(г\.?|года?)?\)$'
    - ',? входящ(ий|ая) в состав [^,]{3,60}$'
    # Since 2022, Rosstat says this of all its figures for the country.
    - '((?<=федераци[яи])|(?<=росси[яи])|(?<=\bРФ)) \(?без (учета )?(новых (субъектов|регионов|территорий)( РФ| Российской Федерации)?|[^()]{0,40}(ДНР|Донецкой)[^()]{0,160})\)?$'
    - '(?<=без)( учета)?( (данных|сведений)( по)?)?'
    - '(?<=город) федерального значения'
    - ' (столица Российской Федерации )?город( федерального значения)?$'
  leads:
    - '((всего|итого|в целом|в среднем) )?по'
    - 'во?'
    - 'на территории'
  elsewhere:
    # Left out, or added to something else.
    - '\b(без учета|за исключением|исключая|кроме|включая|с учетом)\b([^,;()]|, (?-i:[А-Я]|г\.))*'
    - '\bбез ((данных|сведений) )?(по )?'
    - '\.? \(?(без|кроме|за исключением|исключая) (учета )?(данных |сведений )?(по )?(авт|г\.|город|(?-i:[А-Я][а-я]))'
    # One of several.
    - ' (и|или) (?-i:[А-Я]|г\.)| и (в |по )?(стран|зарубеж|за рубеж|друг|мир|отдельн|некотор)'
    - '\b(и|или) (в |по )?'
    # An origin or a destination.
    - '\b(из|от|с|со|между|через|вне|за предел\w+|из-за пределов|на территорию) (территории )?'
    - '\b(из других|в другие|из остальных) \w+ '
    - '\bво? (Россию|Москву|Беларусь|Белоруссию|Казахстан|Крым|республику|[\w-]+ую|[\w-]+ий (край|фед\w*|авт\w*))\b'
    - '\b(экспорт|вывоз|выезд|выбы|выеха|поставк|поездк)\w*( \w+)? в США'
    # A base of comparison.
    - '\b(к|от) ((уровн|средн|итог|показател|значени|данн)\w+ ){0,2}(по )?'
    - '\b(место,?( занимаемое)?|доля|удельный вес)( (субъекта|региона|области|края|республики|округа))? (в|по) '
    # A currency, a source or a standard.
    - '\b(долл?(ар\w*)?|цент(ов|ах|ы)?)\b\.? ?'
    - '\b(по данным|по методологии|источник:)[^,;()]*'
  publishers:
    RU: '\b(Росстат\w{0,2}|Rosstat|Федеральн\w+ служб\w+ государственной статистики|Federal State Statistics Service|Госкомстат\w{0,2} России|Банк\w{0,2} России|Bank of Russia)\b|(?<![\w.])(rosstat\.gov|(www\.)?gks|(www\.)?cbr)\.ru'
  branches: ['территориальн\w+ орган|управлени\w+ Федеральной службы|\b(?!рос|госком)\w{3,30}стат(а|ом)?\b|отделени\w+ Банка']
  own_total:
    - '((всего|итого|в целом|в среднем)[ ,:]+)?по (краю|области|республике|(автономному )?округу|региону|субъекту|стране)([ ,–—-]+(всего|итого|в целом))?'
    - '(всего|итого) в (крае|области|республике|округе|регионе)'
    - '(край|область|республика)[ ,–—-]+(всего|итого|в целом)'
  shapes:
    - '\w[\w-]*(ск|цк|н)(ая|ий|ый|ой|ое) ((авт\w*|муниципальн\w+|городско\w|сельско\w|федеральный|народная)\.? ?)?(область|обл|край|район|р-н|округ|республика|поселение|сельсовет|улус|кожуун)'
    - '(г\.|г |город |пгт\.? |пос\. ?|с\. |ст-ца |республика |(городской|муниципальный) (округ|район) (г\. ?|город )?) ?[«"]?(?-i:[А-Я])[\w-]+( [\w-]+){0,2}'
  list:
    - {code: RU, name: Российская Федерация, kind: country, iso: RU,
       names: [Россия, РФ, Russian Federation, Russia, РСФСР]}

    # Federal districts have no official code.
    - {code: RU-FD-CENTRAL, name: Центральный федеральный округ, kind: district, parent: RU,
       names: [ЦФО, Central Federal District],
       ambiguous: [Центральный округ]}
    - {code: RU-FD-NORTHWEST, name: Северо-Западный федеральный округ, kind: district, parent: RU,
       names: [СЗФО, Northwestern Federal District],
       ambiguous: [Северо-Западный округ]}
    - {code: RU-FD-SOUTH, name: Южный федеральный округ, kind: district, parent: RU,
       names: [ЮФО, Southern Federal District],
       ambiguous: [Южный округ]}
    - {code: RU-FD-CAUCASUS, name: Северо-Кавказский федеральный округ, kind: district,
       names: [СКФО, North Caucasus Federal District],
       memberships: [{parent: RU, since: 2010-01-19}],
       ambiguous: [Северо-Кавказский округ]}
    - {code: RU-FD-VOLGA, name: Приволжский федеральный округ, kind: district, parent: RU,
       names: [ПФО, Volga Federal District],
       ambiguous: [Приволжский округ]}
    - {code: RU-FD-URAL, name: Уральский федеральный округ, kind: district, parent: RU,
       names: [УФО, УрФО, Ural Federal District],
       ambiguous: [Уральский округ]}
    - {code: RU-FD-SIBERIA, name: Сибирский федеральный округ, kind: district, parent: RU,
       names: [СФО, СибФО, Siberian Federal District],
       ambiguous: [Сибирский округ]}
    - {code: RU-FD-FAREAST, name: Дальневосточный федеральный округ, kind: district, parent: RU,
       names: [ДФО, ДВФО, Far Eastern Federal District],
       ambiguous: [Дальневосточный округ]}
    - {code: RU-FD-CRIMEA, name: Крымский федеральный округ, kind: district,
       names: [Crimean Federal District],
       memberships: [{parent: RU, since: 2014-03-21, until: 2016-07-27}],
       ambiguous: [Крымский округ]}

    - {code: '14000000', name: Белгородская область, kind: subject, iso: RU-BEL, parent: RU-FD-CENTRAL,
       names: [Belgorod Region]}
    - {code: '15000000', name: Брянская область, kind: subject, iso: RU-BRY, parent: RU-FD-CENTRAL,
       names: [Bryansk Region]}
    - {code: '17000000', name: Владимирская область, kind: subject, iso: RU-VLA, parent: RU-FD-CENTRAL,
       names: [Владимировская область, Vladimir Region]}
    - {code: '20000000', name: Воронежская область, kind: subject, iso: RU-VOR, parent: RU-FD-CENTRAL,
       names: [Voronezh Region]}
    - {code: '24000000', name: Ивановская область, kind: subject, iso: RU-IVA, parent: RU-FD-CENTRAL,
       names: [Ivanovo Region]}
    - {code: '29000000', name: Калужская область, kind: subject, iso: RU-KLU, parent: RU-FD-CENTRAL,
       names: [Kaluga Region]}
    - {code: '34000000', name: Костромская область, kind: subject, iso: RU-KOS, parent: RU-FD-CENTRAL,
       names: [Kostroma Region]}
    - {code: '38000000', name: Курская область, kind: subject, iso: RU-KRS, parent: RU-FD-CENTRAL,
       names: [Kursk Region]}
    - {code: '42000000', name: Липецкая область, kind: subject, iso: RU-LIP, parent: RU-FD-CENTRAL,
       names: [Lipetsk Region]}
    - {code: '46000000', name: Московская область, kind: subject, iso: RU-MOS, parent: RU-FD-CENTRAL,
       names: [Moscow Region]}
    - {code: '54000000', name: Орловская область, kind: subject, iso: RU-ORL, parent: RU-FD-CENTRAL,
       names: [Orel Region, Oryol Region]}
    - {code: '61000000', name: Рязанская область, kind: subject, iso: RU-RYA, parent: RU-FD-CENTRAL,
       names: [Ryazan Region]}
    - {code: '66000000', name: Смоленская область, kind: subject, iso: RU-SMO, parent: RU-FD-CENTRAL,
       names: [Smolensk Region]}
    - {code: '68000000', name: Тамбовская область, kind: subject, iso: RU-TAM, parent: RU-FD-CENTRAL,
       names: [Tambov Region]}
    - {code: '28000000', name: Тверская область, kind: subject, iso: RU-TVE, parent: RU-FD-CENTRAL,
       names: [Калининская область, Tver Region]}
    - {code: '70000000', name: Тульская область, kind: subject, iso: RU-TUL, parent: RU-FD-CENTRAL,
       names: [Tula Region]}
    - {code: '78000000', name: Ярославская область, kind: subject, iso: RU-YAR, parent: RU-FD-CENTRAL,
       names: [Yaroslavl Region]}
    - {code: '45000000', name: г. Москва, kind: subject, iso: RU-MOW, parent: RU-FD-CENTRAL,
       names: [Москва, Moscow, Moscow City, City of Moscow]}

    - {code: '86000000', name: Республика Карелия, kind: subject, iso: RU-KR, parent: RU-FD-NORTHWEST,
       names: [Карелия, Republic of Karelia, Karelia, Карельская АССР]}
    - {code: '87000000', name: Республика Коми, kind: subject, iso: RU-KO, parent: RU-FD-NORTHWEST,
       names: [Коми, Komi Republic, Republic of Komi, Коми АССР]}
    - {code: '11000000', name: Архангельская область, kind: subject, iso: RU-ARK, parent: RU-FD-NORTHWEST,
       names: [
         Архангельская область с автономным округом,
         Архангельская область с учетом автономного округа,
         Архангельская область и Ненецкий автономный округ,
         Архангельская область и НАО,
         Архангельская область с НАО,
         'Архангельская область, включая НАО',
         'Архангельская область, включая автономный округ',
         'Архангельская область, включая Ненецкий автономный округ',
         Arkhangelsk Region]}
    - {code: '19000000', name: Вологодская область, kind: subject, iso: RU-VLG, parent: RU-FD-NORTHWEST,
       names: [Vologda Region]}
    - {code: '27000000', name: Калининградская область, kind: subject, iso: RU-KGD, parent: RU-FD-NORTHWEST,
       names: [Kaliningrad Region]}
    - {code: '41000000', name: Ленинградская область, kind: subject, iso: RU-LEN, parent: RU-FD-NORTHWEST,
       names: [Leningrad Region]}
    - {code: '47000000', name: Мурманская область, kind: subject, iso: RU-MUR, parent: RU-FD-NORTHWEST,
       names: [Murmansk Region]}
    - {code: '49000000', name: Новгородская область, kind: subject, iso: RU-NGR, parent: RU-FD-NORTHWEST,
       names: [Novgorod Region]}
    - {code: '58000000', name: Псковская область, kind: subject, iso: RU-PSK, parent: RU-FD-NORTHWEST,
       names: [Pskov Region]}
    - {code: '40000000', name: г. Санкт-Петербург, kind: subject, iso: RU-SPE, parent: RU-FD-NORTHWEST,
       names: [Санкт-Петербург, г. Ленинград, Saint Petersburg, St. Petersburg],
       ambiguous: [Петербург, Ленинград, СПб]}

    - {code: '79000000', name: Республика Адыгея, kind: subject, iso: RU-AD, parent: RU-FD-SOUTH,
       names: [Адыгея, Republic of Adygea, Republic of Adygeya, Adygea, Адыгейская автономная область]}
    - {code: '85000000', name: Республика Калмыкия, kind: subject, iso: RU-KL, parent: RU-FD-SOUTH,
       names: [Калмыкия, Республика Калмыкия - Хальмг Тангч, Republic of Kalmykia, Kalmykia, Калмыцкая АССР]}
    - {code: '03000000', name: Краснодарский край, kind: subject, iso: RU-KDA, parent: RU-FD-SOUTH,
       names: [Krasnodar Territory]}
    - {code: '12000000', name: Астраханская область, kind: subject, iso: RU-AST, parent: RU-FD-SOUTH,
       names: [Astrakhan Region]}
    - {code: '18000000', name: Волгоградская область, kind: subject, iso: RU-VGG, parent: RU-FD-SOUTH,
       names: [Volgograd Region]}
    - {code: '60000000', name: Ростовская область, kind: subject, iso: RU-ROS, parent: RU-FD-SOUTH,
       names: [Rostov Region]}

    - {code: '82000000', name: Республика Дагестан, kind: subject, iso: RU-DA,
       names: [Дагестан, Republic of Dagestan, Dagestan, Дагестанская АССР],
       memberships: [{parent: RU-FD-SOUTH, until: 2010-01-18},
                     {parent: RU-FD-CAUCASUS, since: 2010-01-19}]}
    - {code: '26000000', name: Республика Ингушетия, kind: subject, iso: RU-IN,
       names: [Ингушетия, Ингушская Республика, Republic of Ingushetia, Ingushetia],
       memberships: [{parent: RU-FD-SOUTH, until: 2010-01-18},
                     {parent: RU-FD-CAUCASUS, since: 2010-01-19}]}
    - {code: '83000000', name: Кабардино-Балкарская Республика, kind: subject, iso: RU-KB,
       names: [
         Кабардино-Балкария,
         Республика Кабардино-Балкария,
         Kabardino-Balkarian Republic,
         Kabardino-Balkaria, Кабардино-Балкарская АССР],
       memberships: [{parent: RU-FD-SOUTH, until: 2010-01-18},
                     {parent: RU-FD-CAUCASUS, since: 2010-01-19}]}
    - {code: '91000000', name: Карачаево-Черкесская Республика, kind: subject, iso: RU-KC,
       names: [
         Карачаево-Черкесия,
         Республика Карачаево-Черкесия,
         Karachay-Cherkess Republic,
         Karachay-Cherkessia, Карачаево-Черкесская автономная область],
       memberships: [{parent: RU-FD-SOUTH, until: 2010-01-18},
                     {parent: RU-FD-CAUCASUS, since: 2010-01-19}]}
    - {code: '90000000', name: Республика Северная Осетия - Алания, kind: subject, iso: RU-SE,
       names: [
         Республика Северная Осетия,
         Северная Осетия,
         Северная Осетия - Алания,
         РСО - Алания,
         Republic of North Ossetia - Alania,
         North Ossetia, Северо-Осетинская АССР],
       memberships: [{parent: RU-FD-SOUTH, until: 2010-01-18},
                     {parent: RU-FD-CAUCASUS, since: 2010-01-19}]}
    - {code: '96000000', name: Чеченская Республика, kind: subject, iso: RU-CE,
       names: [Чечня, Республика Чечня, Chechen Republic, Chechnya],
       memberships: [{parent: RU-FD-SOUTH, until: 2010-01-18},
                     {parent: RU-FD-CAUCASUS, since: 2010-01-19}]}
    - {code: '07000000', name: Ставропольский край, kind: subject, iso: RU-STA,
       names: [Stavropol Territory],
       memberships: [{parent: RU-FD-SOUTH, until: 2010-01-18},
                     {parent: RU-FD-CAUCASUS, since: 2010-01-19}]}

    - {code: '80000000', name: Республика Башкортостан, kind: subject, iso: RU-BA, parent: RU-FD-VOLGA,
       names: [Башкортостан, Башкирия, Republic of Bashkortostan, Bashkortostan, Башкирская АССР]}
    - {code: '88000000', name: Республика Марий Эл, kind: subject, iso: RU-ME, parent: RU-FD-VOLGA,
       names: [Марий Эл, Republic of Mari El, Mari El Republic, Mari El, Марийская АССР]}
    - {code: '89000000', name: Республика Мордовия, kind: subject, iso: RU-MO, parent: RU-FD-VOLGA,
       names: [Мордовия, Republic of Mordovia, Mordovia, Мордовская АССР]}
    - {code: '92000000', name: Республика Татарстан, kind: subject, iso: RU-TA, parent: RU-FD-VOLGA,
       names: [Татарстан, Republic of Tatarstan, Tatarstan, Татарская АССР]}
    - {code: '94000000', name: Удмуртская Республика, kind: subject, iso: RU-UD, parent: RU-FD-VOLGA,
       names: [Удмуртия, Республика Удмуртия, Udmurt Republic, Udmurtia, Удмуртская АССР]}
    - {code: '97000000', name: Чувашская Республика, kind: subject, iso: RU-CU, parent: RU-FD-VOLGA,
       names: [Чувашия, Республика Чувашия, Чувашская Республика - Чувашия, Chuvash Republic, Chuvashia, Чувашская АССР]}
    - {code: '57000000', name: Пермский край, kind: subject, iso: RU-PER, parent: RU-FD-VOLGA,
       names: [Пермская область, Perm Territory]}
    - {code: '33000000', name: Кировская область, kind: subject, iso: RU-KIR, parent: RU-FD-VOLGA,
       names: [Kirov Region]}
    - {code: '22000000', name: Нижегородская область, kind: subject, iso: RU-NIZ, parent: RU-FD-VOLGA,
       names: [Горьковская область, Nizhny Novgorod Region]}
    - {code: '53000000', name: Оренбургская область, kind: subject, iso: RU-ORE, parent: RU-FD-VOLGA,
       names: [Orenburg Region]}
    - {code: '56000000', name: Пензенская область, kind: subject, iso: RU-PNZ, parent: RU-FD-VOLGA,
       names: [Penza Region]}
    - {code: '36000000', name: Самарская область, kind: subject, iso: RU-SAM, parent: RU-FD-VOLGA,
       names: [Куйбышевская область, Samara Region]}
    - {code: '63000000', name: Саратовская область, kind: subject, iso: RU-SAR, parent: RU-FD-VOLGA,
       names: [Saratov Region]}
    - {code: '73000000', name: Ульяновская область, kind: subject, iso: RU-ULY, parent: RU-FD-VOLGA,
       names: [Ulyanovsk Region]}

    - {code: '37000000', name: Курганская область, kind: subject, iso: RU-KGN, parent: RU-FD-URAL,
       names: [Kurgan Region]}
    - {code: '65000000', name: Свердловская область, kind: subject, iso: RU-SVE, parent: RU-FD-URAL,
       names: [Sverdlovsk Region]}
    - {code: '71000000', name: Тюменская область, kind: subject, iso: RU-TYU, parent: RU-FD-URAL,
       names: [
         Тюменская область с автономными округами,
         Тюменская область с учетом автономных округов,
         Тюменская область и автономные округа,
         'Тюменская область, ХМАО и ЯНАО',
         Тюменская область с ХМАО и ЯНАО,
         'Тюменская область, включая ХМАО и ЯНАО',
         'Тюменская область, включая автономные округа',
         Tyumen Region]}
    - {code: '75000000', name: Челябинская область, kind: subject, iso: RU-CHE, parent: RU-FD-URAL,
       names: [Chelyabinsk Region]}

    - {code: '84000000', name: Республика Алтай, kind: subject, iso: RU-AL, parent: RU-FD-SIBERIA,
       names: [Altai Republic, Republic of Altai, Republic of Altay, Горно-Алтайская автономная область]}
    - {code: '93000000', name: Республика Тыва, kind: subject, iso: RU-TY, parent: RU-FD-SIBERIA,
       names: [Тыва, Republic of Tuva, Republic of Tyva, Tuva, Тувинская АССР]}
    - {code: '95000000', name: Республика Хакасия, kind: subject, iso: RU-KK, parent: RU-FD-SIBERIA,
       names: [Хакасия, Republic of Khakassia, Khakassia, Хакасская автономная область]}
    - {code: '01000000', name: Алтайский край, kind: subject, iso: RU-ALT, parent: RU-FD-SIBERIA,
       names: [Altai Territory, Altay Territory],
       ambiguous: [Алтай]}
    - {code: '04000000', name: Красноярский край, kind: subject, iso: RU-KYA, parent: RU-FD-SIBERIA,
       names: [Krasnoyarsk Territory]}
    - {code: '25000000', name: Иркутская область, kind: subject, iso: RU-IRK, parent: RU-FD-SIBERIA,
       names: [Irkutsk Region]}
    - {code: '32000000', name: Кемеровская область, kind: subject, iso: RU-KEM, parent: RU-FD-SIBERIA,
       names: [Кемеровская область - Кузбасс, Кузбасс, Kemerovo Region - Kuzbass, Kemerovo Region]}
    - {code: '50000000', name: Новосибирская область, kind: subject, iso: RU-NVS, parent: RU-FD-SIBERIA,
       names: [Novosibirsk Region]}
    - {code: '52000000', name: Омская область, kind: subject, iso: RU-OMS, parent: RU-FD-SIBERIA,
       names: [Omsk Region]}
    - {code: '69000000', name: Томская область, kind: subject, iso: RU-TOM, parent: RU-FD-SIBERIA,
       names: [Tomsk Region]}

    - {code: '81000000', name: Республика Бурятия, kind: subject, iso: RU-BU,
       names: [Бурятия, Republic of Buryatia, Buryatia, Бурятская АССР],
       memberships: [{parent: RU-FD-SIBERIA, until: 2018-11-02},
                     {parent: RU-FD-FAREAST, since: 2018-11-03}]}
    - {code: '98000000', name: Республика Саха (Якутия), kind: subject, iso: RU-SA, parent: RU-FD-FAREAST,
       names: [
         Республика Саха,
         Республика Якутия,
         Саха (Якутия),
         Якутия,
         Republic of Sakha (Yakutia),
         Sakha Republic,
         Yakutia, Якутская АССР]}
    - {code: '76000000', name: Забайкальский край, kind: subject, iso: RU-ZAB,
       names: [Читинская область, Zabaykalsky Territory, Trans-Baikal Territory],
       memberships: [{parent: RU-FD-SIBERIA, until: 2018-11-02},
                     {parent: RU-FD-FAREAST, since: 2018-11-03}]}
    - {code: '30000000', name: Камчатский край, kind: subject, iso: RU-KAM, parent: RU-FD-FAREAST,
       names: [Камчатская область, Kamchatka Territory]}
    - {code: '05000000', name: Приморский край, kind: subject, iso: RU-PRI, parent: RU-FD-FAREAST,
       names: [Primorsky Territory, Primorye Territory]}
    - {code: '08000000', name: Хабаровский край, kind: subject, iso: RU-KHA, parent: RU-FD-FAREAST,
       names: [Khabarovsk Territory]}
    - {code: '10000000', name: Амурская область, kind: subject, iso: RU-AMU, parent: RU-FD-FAREAST,
       names: [Amur Region]}
    - {code: '44000000', name: Магаданская область, kind: subject, iso: RU-MAG, parent: RU-FD-FAREAST,
       names: [Magadan Region]}
    - {code: '64000000', name: Сахалинская область, kind: subject, iso: RU-SAK, parent: RU-FD-FAREAST,
       names: [Sakhalin Region]}
    - {code: '99000000', name: Еврейская автономная область, kind: subject, iso: RU-YEV, parent: RU-FD-FAREAST,
       names: [Еврейская автономная, Еврейская АО, ЕАО, Jewish Autonomous Region]}
    - {code: '77000000', name: Чукотский автономный округ, kind: subject, iso: RU-CHU, parent: RU-FD-FAREAST,
       names: [Чукотка, Chukotka Autonomous Area, Чукотский округ]}

    # Okrugs that lie within an oblast, and what is left of the oblast without them.
    - {code: '11800000', name: Ненецкий автономный округ, kind: subject, iso: RU-NEN, parent: '11000000',
       names: [НАО, Nenets Autonomous Area, Ненецкий округ]}
    - {code: '71800000', name: Ханты-Мансийский автономный округ - Югра, kind: subject, iso: RU-KHM, parent: '71000000',
       names: [
         Ханты-Мансийский автономный округ,
         ХМАО,
         ХМАО - Югра,
         Югра,
         Khanty-Mansi Autonomous Area,
         Khanty-Mansi Autonomous Area - Yugra, Ханты-Мансийский округ]}
    - {code: '71900000', name: Ямало-Ненецкий автономный округ, kind: subject, iso: RU-YAN, parent: '71000000',
       names: [ЯНАО, Yamalo-Nenets Autonomous Area, Yamal-Nenets Autonomous Area, Ямало-Ненецкий округ]}
    - {code: '11001000', name: Архангельская область без автономного округа, kind: part, parent: '11000000',
       names: [
         Архангельская область без Ненецкого автономного округа,
         Архангельская область без НАО,
         Arkhangelsk Region without Autonomous Area,
         Arkhangelsk Region without Nenets Autonomous Area]}
    - {code: '71001000', name: Тюменская область без автономных округов, kind: part, parent: '71000000',
       names: [
         Тюменская область без Ханты-Мансийского АО - Югры и Ямало-Ненецкого АО,
         Тюменская область без Ханты-Мансийского АО и Ямало-Ненецкого АО,
         Тюменская область без Ханты-Мансийского и Ямало-Ненецкого АО,
         Тюменская область без Ханты-Мансийскому и Ямало-Ненецкому АО,  # after «без данных по»
         Тюменская область без ХМАО и ЯНАО,
         Тюменская область без ХМАО - Югры и ЯНАО,
         Tyumen Region without Autonomous Areas]}

    # Okrugs merged into their neighbours in 2005-2008, under their last OKATO codes.
    - {code: '57100000', name: Коми-Пермяцкий автономный округ, kind: subject,
       names: [Коми-Пермяцкий округ, Komi-Permyak Autonomous Area],
       memberships: [{parent: '57000000', until: 2005-11-30}]}
    - {code: '04100000', name: Таймырский (Долгано-Ненецкий) автономный округ, kind: subject,
       names: [Таймырский автономный округ, Taymyr Autonomous Area],
       memberships: [{parent: '04000000', until: 2006-12-31}]}
    - {code: '04130000', name: Эвенкийский автономный округ, kind: subject,
       names: [Evenk Autonomous Area],
       memberships: [{parent: '04000000', until: 2006-12-31}]}
    - {code: '30100000', name: Корякский автономный округ, kind: subject,
       names: [Корякский округ, Koryak Autonomous Area],
       memberships: [{parent: '30000000', until: 2007-06-30}]}
    - {code: '25100000', name: Усть-Ордынский Бурятский автономный округ, kind: subject,
       names: [
         Усть-Ордынский Бурятский округ,
         Усть-Ордынский автономный округ,
         Ust-Orda Buryat Autonomous Area],
       memberships: [{parent: '25000000', until: 2007-12-31}]}
    - {code: '76100000', name: Агинский Бурятский автономный округ, kind: subject,
       names: [Агинский Бурятский округ, Agin-Buryat Autonomous Area],
       memberships: [{parent: '76000000', until: 2008-02-29}]}

    # In Rosstat's tables since 2014 or 2022: the list follows the publisher, and ISO 3166 lists them under Ukraine.
    - {code: '35000000', name: Республика Крым, kind: subject, iso: UA-43,
       names: [Крым, Republic of Crimea, Crimea],
       memberships: [{parent: RU-FD-CRIMEA, since: 2014-03-21, until: 2016-07-27},
                     {parent: RU-FD-SOUTH, since: 2016-07-28}]}
    - {code: '67000000', name: г. Севастополь, kind: subject, iso: UA-40,
       names: [Севастополь, Sevastopol],
       memberships: [{parent: RU-FD-CRIMEA, since: 2014-03-21, until: 2016-07-27},
                     {parent: RU-FD-SOUTH, since: 2016-07-28}]}
    - {code: '21000000', name: Донецкая Народная Республика, kind: subject, iso: UA-14,
       names: [ДНР],
       memberships: [{parent: RU, since: 2022-10-05}]}
    - {code: '43000000', name: Луганская Народная Республика, kind: subject, iso: UA-09,
       names: [ЛНР],
       memberships: [{parent: RU, since: 2022-10-05}]}
    - {code: '23000000', name: Запорожская область, kind: subject, iso: UA-23,
       names: [Zaporizhzhia Region],
       memberships: [{parent: RU, since: 2022-10-05}]}
    - {code: '74000000', name: Херсонская область, kind: subject, iso: UA-65,
       names: [Kherson Region],
       memberships: [{parent: RU, since: 2022-10-05}]}
