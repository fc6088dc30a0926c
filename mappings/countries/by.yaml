# Belarus, in Russian and Belarusian, under its ISO 3166-2 codes.
territories:
  languages: {ru: '.+', be: '.*(?:[іўэ]|вобласць).*', en: '[ -~]+'}
  generic: [вобласць]
  list:
    - {code: BY, name: Республика Беларусь, kind: country, iso: BY,
       names: [Беларусь, Белоруссия, Рэспубліка Беларусь, Republic of Belarus, Belarus]}
    - {code: BY-BR, name: Брестская область, kind: region, iso: BY-BR, parent: BY,
       names: [Брэсцкая вобласць, Brest Region]}
    - {code: BY-VI, name: Витебская область, kind: region, iso: BY-VI, parent: BY,
       names: [Віцебская вобласць, Vitebsk Region]}
    - {code: BY-HO, name: Гомельская область, kind: region, iso: BY-HO, parent: BY,
       names: [Гомельская вобласць, Gomel Region]}
    - {code: BY-HR, name: Гродненская область, kind: region, iso: BY-HR, parent: BY,
       names: [Гродзенская вобласць, Grodno Region]}
    - {code: BY-MI, name: Минская область, kind: region, iso: BY-MI, parent: BY,
       names: [Мінская вобласць, Minsk Region]}
    - {code: BY-MA, name: Могилевская область, kind: region, iso: BY-MA, parent: BY,
       names: [Магілёўская вобласць, Mogilev Region]}
    - {code: BY-HM, name: г. Минск, kind: city, iso: BY-HM, parent: BY,
       names: [Минск, г. Мінск, Мінск, Minsk City]}
