# Units in English: the canonical spelling, then the printed ones. Patterns ignore case, and a full stop may follow.
units:
  multipliers:
    thousand: {factor: 1000, spelling: "thousands|thous|ths|1[, ]?000(?= (?!or |and |to )[a-z])|'000|000s", figure: '1[, ]000'}
    million: {factor: 1000000, spelling: 'millions|mill?|mln'}
    billion: {factor: 1000000000, spelling: 'billions|bil|bill(?=\.)|bln|bn'}
    trillion: {factor: 1000000000000, spelling: 'trillions|trln'}
  ratios:
    '%': 'percentages?|percents?|per cent|pct'
    percentage points: 'percentage point'
    ‰: 'per (?:thousand|mille)$'
  measures:
    dollars: '\$|dollar|dols?'
    U.S. dollars: 'U\.?S\.? ?(?:dollars?|\$)|USD'
    cents: 'cent|¢|c(?=/)'
    euros: '€|EUR|euro(?! area| zone)'
    GBP: '£|pounds sterling'
    NOK: 'Norwegian kroner'
    rubles: 'ro?ubles?|RUB'
    tons: 'ton'
    metric tons: 'metric ton|tonnes?|(?-i:t)'
    kg: 'kilograms?'
    pounds: 'pound|lbs?'
    cwt: 'hundredweight'
    bushels: 'bushel|bu'
    bales: 'bale'
    barrels: 'barrel|bbl'
    gallons: 'gallon|gal'
    litres: 'lit(?:re|er)s?'
    acres: 'acre'
    hectares: 'hectare|ha'
    miles: 'mile'
    km: 'kilomet(?:re|er)s?'
    m2: 'm²|sq(?:uare|\.)? ?(?:met(?:re|er)s?|m)'
    km2: 'km²|sq(?:uare|\.)? ?(?:kilomet(?:re|er)s?|km)'
    m3: 'm³|cu(?:bic|\.)? ?(?:met(?:re|er)s?|m)'
    square feet: 'sq(?:uare|\.)? ?(?:foot|feet|ft)'
    cubic feet: 'cu(?:bic|\.)? ?(?:foot|feet|ft)'
    kWh: 'kilowatt+[ -]?hours?'
    GWh: 'gigawatt[ -]?hours?'
    MW: 'megawatts?'
    TJ: 'terajoules?'
    PJ: 'petajoules?'
    Btu: 'British thermal units'
  counts:
    number: 'numbers'
    persons: 'people'
    head: 'heads'
    units: 'pieces'
    dozen: 'doz'
    hours: 'hrs'
  singular: {acres: acre, bushels: bushel, pounds: pound, tons: ton, metric tons: metric ton, hectares: hectare, gallons: gallon, barrels: barrel, persons: person}
  modifiers: ['current', 'constant', 'chained', '\(?(?:19|20)\d\d\)?(?= (?:U\.S\. )?dollars)', 'short', 'long', 'deadweight', 'Canadian', '480[ -](?:lb\.?|pound)']
  qualifiers: ['raw value', '(?:actual|dry|live|carcass|product|retail) weight', '(?:dry|milled|rough) basis']
  quantities:
    - {name: '^(?:harvested|planted) acres$|^(?:acres|area) (?:harvested|planted)$', units: 'acres|hectares|^(?:thousand|million)$'}
    - {name: '^(?:avg\. |average )?(?:\w+ )?price$', units: 'dollars|cents|euros|rubles|GBP|NOK'}
    - {name: '\bratio$|\bstocks[ -]to[ -]use$|^share (?:of|in)\b|\b(?:growth|unemployment|participation|employment|jobless) rates?$'}
    - {name: '^rank(?:ing)?(?:$| (?:by|in|among)\b)', ratios: false}
  leads: ['(?:(?:numbers|data|figures|amounts) )?in', 'as an?', 'units?:']
  per: ['per']
  rates:
    - '(?:rate )?per (?:1|10|100)(?:[, ]?000)* (?:live )?[a-z]+'
    - '(?:index,? )?(?:\w+\.? )?\d{4}(?:[-–]\d+)?(?: ?г\.| год)? ?= ?100'
  bases: ['of (?:the )?(?:total|all|GDP|population|labou?r force|previous|\d{4})', 'change', 'distribution', 'from']
  wording:
    '480-pound ': '480[ -](?:lb\.?|pound) ?'
    '=': ' ?= ?'
    'per ': '^rate per '
  not_after: ['per', 'over', 'under', 'than', 'to', 'one', 'a', 'the', 'by', 'of', 'and', 'or', 'half']
  not_units: ['\S+(?: \S+)? (?:and|or) (?:over|more|less|under)', 'Thousand Oaks', 'mill?s?$', '(?-i:Head|Hours|Persons|People|Units|Miles|Mill)\b(?! per)']
