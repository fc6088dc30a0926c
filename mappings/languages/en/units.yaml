# Units in English: the canonical spelling, then the printed ones. Patterns ignore case, and a full stop may follow.
units:
  multipliers:
    thousand: {factor: 1000, spelling: 'thousands|thous|ths|thsd|thou|1[, ]?000(?= (?!or |and |to )[a-z])'}
    lakh: {factor: 100000, spelling: 'lakhs|lacs?'}
    crore: {factor: 10000000, spelling: 'crores', suffix: 'cr'}
    ten thousand: {factor: 10000, spelling: '10[, ]?000(?= (?:persons|tons|yuan|units|heads?|hectares|households|sq\.? ?m)\b)'}
    100 million: {factor: 100000000, spelling: 'hundred million'}
    million: {factor: 1000000, spelling: 'millions|mill?|mio|(?-i:[Mm]n)'}
    billion: {factor: 1000000000, spelling: 'billions|bil|bill(?=\.)'}
    quadrillion: {factor: 1000000000000000, spelling: 'quadrillions'}
    trillion: {factor: 1000000000000, spelling: 'trillions|trln', suffix: 'tn|trn'}
  ratios:
    '%': 'percentages?|percents?|per cent|pct|%age'
    percentage points: 'percentage point|(?:%|percent|pct\.?) ?(?:points?|pts?)|ppts?|p\.p'
    basis points: 'basis point|bps'
    ‰: 'per (?:thousand|mille)$'
  measures:
    dollars: 'dollar(?: (?:amounts|values|figures)(?= in (?:thous|mill|bill)))?|dols?'
    U.S. dollars: 'U\.?S\.? ?dollars?|United States dollars?'
    Australian dollars: 'Australian dollar'
    New Zealand dollars: 'NZ dollars?'
    national currency units: '(?:national|local|domestic) currency(?: units?)?|LCU'
    PPS: 'purchasing power standards?'
    SDR: 'SDRs'
    rupees: 'rupee|(?-i:Rs)|`(?= ?(?:in )?(?:billion|million|crore|lakh|thousand))'
    shillings: '(?-i:K[Ss]hs?|KES|U[Ss]hs?|UGX|T[Ss]hs?|TZS)'
    South African rand: '(?-i:R)(?= ?(?:million|billion|thousand|[''’]000))'
    naira: '(?-i:N)[''’]?(?= ?(?:million|billion))'
    taka: '(?-i:Tk)'
    megatonnes: '(?-i:Mt)(?= CO)'
    tenge: '(?:Kazakh(?:stani)? )?tenges?'
    hryvnias: 'hr[yi]vn[iy]?as?'
    Belarusian rubles: 'Belarusian ro?ubles?'
    soms: '(?:Kyrgyz )?soms'
    Uzbek sums: 'soums?'
    manats: 'manat'
    Philippine pesos: 'Philippine peso'
    NOK: 'Norwegian kroner'
    zlotys: 'zloty'
    forints: 'forint'
    dirhams: 'dirham'
    riyals: 'ri(?:y)?als?'
    dinars: 'dinar'
    kwacha: 'kwachas'
    birr: 'Ethiopian birr'
    bcm: 'bcm'
    board feet: 'bd\.? ?ft'
    cents: '(?:U\.?S\.? )?cents?|c(?=/)'
    pence: 'p(?=/(?:kWh|litre|kg|therm))'
    euros: 'euro(?! area| zone)'
    GBP: 'pounds sterling|£s'
    rubles: 'ro?ubles?'
    tons: 'ton'
    metric tons: 'metric ton(?:nes?)?|tonnes?|M\. ?T(?:on(?:ne)?s?)?'
    metric tons CO2e: '(?:metric )?t(?:on(?:ne)?s?)? ?(?:of )?CO[2₂][ -]?e(?:q(?:uivalents?)?)?'
    kt CO2e: '(?:kt|kilotonnes?|Gg) ?(?:of )?CO[2₂][ -]?e(?:q(?:uivalents?)?)?'
    toe: '(?:tonnes?|tons?) of oil equivalent'
    ktoe: 'ktoe'
    Mtoe: 'Mtoe'
    quintals: 'quintal|qtls?'
    kg: 'kilogram(?:me)?s?|kgs'
    pounds: 'pound|lbs?'
    cwt: 'hundredweight'
    bushels: 'bushel|bu'
    bales: 'bale'
    barrels: 'barrel|bbl'
    gallons: 'gallon|gal'
    litres: 'lit(?:re|er)s?'
    l/100 km: 'l/100km'
    acres: 'acre'
    acre-feet: 'acre[ -]?(?:feet|ft)'
    mpg: 'mpg'
    mph: 'mph'
    cfs: '(?-i:cfs)'
    hectares: 'hectare'
    miles: 'mile'
    km: 'kilomet(?:re|er)s?'
    m2: 'sq(?:uare|\.)? ?(?:met(?:re|er)s?|m)'
    km2: 'sq(?:uare|\.)? ?(?:kilomet(?:re|er)s?|kms?)'
    square miles: 'sq(?:uare|\.)? ?(?:miles?|mi)'
    tonne-km: 'ton(?:ne)?[ -](?:kilomet(?:re|er)s?|km)|tkm'
    passenger-km: 'passenger[ -](?:kilomet(?:re|er)s?|km)|pkm'
    m3: 'cu(?:bic|\.)? ?(?:met(?:re|er)s?|m)'
    square feet: 'sq(?:uare|\.)? ?(?:foot|feet|ft)'
    cubic feet: 'cu(?:bic|\.)? ?(?:foot|feet|ft)'
    kWh: 'kilowatt+[ -]?hours?'
    MWh: 'megawatt[ -]?hours?'
    TWh: 'terawatt[ -]?hours?'
    GJ: 'gigajoules?'
    GWh: 'gigawatt[ -]?hours?'
    MW: 'megawatts?'
    TJ: 'terajoules?'
    PJ: 'petajoules?'
    MMBtu: 'MM Btu'
    Btu: 'British thermal units'
  counts:
    number: 'numbers|nos?\.?(?= per )|nos?(?=\.$)'
    persons: 'people'
    head: 'heads'
    units: 'pieces'
    dozen: 'doz'
    hours: 'hrs'
  ambiguous:
    persons: 'person'
    number: 'nos?\.|count'
    units: 'units?|pcs|piece'
    households: 'household'
    cases: 'case'
    holdings: 'holding'
    establishments: 'establishment'
    enterprises: 'enterprise'
    dwellings: 'dwelling'
    vehicles: 'vehicle'
    passengers: 'passenger'
    nights: 'nights'
    head: 'head'
    hours: 'hours?|hr'
    times: 'times'
    metric tons: '(?-i:MTs?|mts?)'
    Mt: 'Mt'  # a metric ton in some countries, a million of them in others
    years: 'yrs|years old'
    months: 'months'
    weeks: 'weeks'
    days: 'days'
    minutes: 'mins'
    metres: 'met(?:er|re)s?'
    feet: 'ft'
    inches: 'inches|in'
    grams: 'grammes|gms?'
    seconds: 'secs'
    ounces: 'oz'
    points: 'index points'
    Korean won: 'won'
    soms: 'som'
    Uzbek sums: 'sums?'
    drams: 'dram'
    Turkish lira: 'liras?|TL'
    kroner: 'kron(?:e|a|or)'
    francs: 'franc'
    pesos: 'peso'
    Chinese yuan: 'yuan|renminbi'
    Japanese yen: 'yen'
    Vietnamese dong: 'dongs?'
    rupiah: 'rupiahs'
    South African rand: 'rands?'
    shillings: 'shilling'
  singular: {acres: acre, bushels: bushel, pounds: pound, tons: ton, metric tons: metric ton, hectares: hectare, gallons: gallon, barrels: barrel, persons: person, quintals: quintal}
  modifiers: ['current', 'constant', 'chained', '\(?(?:19|20)\d\d\)?(?= (?:(?:U\.?S\.? ?|international )(?:dollars|\$)|dollars|PPP))', 'short', 'long', 'deadweight', 'Canadian', 'international', 'PPP', '480[ -](?:lb\.?|pound)']
  valuations: ['current|constant|chained|\d{4}']
  qualifiers: ['raw value', '(?:actual|dry|live|carcass|product|retail) weight', '(?:dry|milled|rough) basis']
  quantities:
    - {name: '^(?:harvested|planted) acres$|^(?:acres|area) (?:harvested|planted)$', units: 'acres|hectares|^(?:thousand|million)$'}
    - {name: '^(?:avg\. |average )?(?:\w+ )?price$', money: true, units: '\b(?-i:[A-Z]{3})\b'}
    - {name: '^number of (?!.*(?:\$|dollar))', money: false}
    - {name: '^(?:average|mean|median) (?:\S+ ){0,2}(?:age|hours|duration|size|income|earnings|wages?|pay|rent)$', units: '^(?!(?:thousand|million)(?: persons)?$)'}
    - {name: '\bratio$|\bstocks[ -]to[ -]use$|^share (?:of|in)\b|^(?:per ?cent(?:age)?|%) \w|\b(?:growth|unemployment|participation|employment|jobless) rates?$'}
    - {name: '^(?:CV|RSE|coefficient of variation|relative standard error|rates?|index|proportion|share)$'}
    - {name: '^(?:sample size|unweighted (?:base|count|sample)s?)$', units: '^(?:number|persons)$', ratios: false}
    - {name: '^rank(?:ing)?(?:$| (?:by|in|among)\b)', ratios: false}
  homonyms:
    - {label: '(?:in )?(?:(?:national|local|domestic) currency|euros?|(?:U\.?S\.? )?dollars?|tenge|ro?ubles)', beside: '\b(?:foreign|other) currenc'}
  implied:
    '%': '^(?:per ?cent(?:age)?|%) (?!points?\b)|(?<!and )\bper ?cent(?:age)? (?:distribution|change|share)\b|\b(?:unemployment|employment|participation|inactivity|inflation|growth|interest) rates?$'
    '': '\b(?:average|mean|median|rates?|ratio|per|index|rank|density|change|growth|share|proportion|error|CV|number|count|total|sample|base)\b'
  generic: [number]
  ends: ['unless', 'omitted', 'but', 'except', 'and (?:are|have|may|is)', 'rounded', '/ fiscal year']
  indices: ['\bind(?:ex|exes|ices)\b|\binflation\b|\bprice changes?\b']
  prices: ['^(?:(?:average|mean|retail|wholesale|consumer|producer|market|monthly|annual|national|unit) ){0,4}prices?\b(?!.*(?:ind(?:ex|ices)|\band\b))']
  denominators: ['per (?:\d[\d,.]* ?)?(?:lb|kg|gal(?:lon)?|doz(?:en)?|lit(?:re|er)|tonne|ton|kWh|therm|oz)s?\.?']
  subjects: ['per ?cent(?:age)? (?:distribution|change|share) (?:of|in) ', 'number of ']
  leads: ['(?:(?:all )?(?:numbers?|data|figures|amounts?|values?|money amounts)(?: are)? )?in', 'as(?: an?|(?= %| per ?cent))', 'units?(?: of measure(?:ment)?)? ?[:=]']
  firm_leads: ['in(?= (?:hectares|acres|(?:metric )?ton|kilo|sq|cubic|lit[re]|years$|months$|weeks$|days$|hours$|minutes$|inches$|mm$|km|kg|[kMGT]Wh|(?:current|constant|chained) |\d{4} dollars))']
  bare: ['(?:dollars|cents)/\w+|l/100 ?km|(?-i:Rs)|USD|sq\.? ?(?:km|m|ft)|(?-i:ha)|mpg']
  per: ['per']
  rates:
    - '\d{4}(?:[-–/]\d+)? as (?:the )?base(?: year)?'
    - '(?:rates? )?per (?:1|10|100)(?:[, ]?000)* (?:live )?[a-z]+'
    - '(?:rate )?per (?:1|10|100)(?:[, ]?000)+(?=\W*$)'
    - '(?:previous|preceding|corresponding) [a-z ]{4,30}= ?100'
    - '(?<=\()per (?:sq\.? ?km|square (?:kilomet(?:re|er)|mile)|km[2²])'
    - '(?:index,? )?(?:(?:\d\d? )?\w+\.? (?:\d\d?, ?)?)?\d{4}(?:[-–/]\d+)?(?: ?г\.| год)? ?= ?100'
  worth: ['(?:(?:f\.?o\.?b|c\.?i\.?f)\.? |customs )?value|amount']
  bulk: ['quantity|qty\.?|volume|(?:net )?weight']
  errors: ['margins? of error|MOE|standard errors?|s\.e\.?|(?-i:SE)|std\.? err(?:or|\.)?']
  joints: ['and', 'or']
  bases: ['of (?:the )?(?:total|all|G[DNR]P|GNI|population|labou?r force|previous|corresponding|revenue|sales|\d{4})', '(?:to|over|on) (?:the )?(?:previous|corresponding|same|total)', 'change', 'distribution', 'from', 'per (?:annum|year)', 'p\.a', 'growth', 'share', 'y-?o-?y|y/y|m/m|q/q', 'year[ -]on[ -]year', 'at (?:seasonally adjusted )?annual rates?', 'contribution']
  wording:
    '=100': '(?<=\d) as (?:the )?base(?: year)?$'
    '480-pound ': '480[ -](?:lb\.?|pound) ?'
    'per ': '^rates? per '
  not_after: ['numbers? ?/', 'per', 'over', 'under', 'than', 'to', 'one', 'a', 'the', 'by', 'of', 'and', 'or', 'half']
  not_units: ['numbers? ?/ ?(?:per ?cent|%|rate)', 'in (?:household|case|holding|establishment|enterprise|dwelling|vehicle)s?\b', '\S+(?: \S+)? (?:and|or) (?:over|more|less|under)', 'Thousand Oaks', 'mill?s?$', '(?-i:Head|Hours|Persons|People|Units|Miles|Mill)\b(?! per| in (?:thous|mill))']
