# Words of English titles and headers that name nothing. Patterns ignore case.
fillers:
  numbering:
    - '(?:(?:summary |supplementa(?:ry|l) |appendix |reference )?table|figure|chart|chapter|section|appendix|exhibit|annex(?:ure)?|statement|worksheet)(?: no\.)?(?: | ?[-–] ?)(?:[A-Z][-.]?|(?-i:[A-Z]{2,5})[-.]?(?=\d))?(?:\d+(?:[.-]\d+|\. \d+(?=:))*[A-Z]?|[IVX]+|[A-Z])\b[.:]?(?: ?[-–—]+)?'
  phrases:
    - '(?:is|are|was|were) (?:as follows|(?:shown|given|presented|summari[sz]ed) (?:below|in the (?:following table|table below)))(?=\W*$)'
    - '^(?:of which|including|thereof)(?=\s*(?:[:,]|$))|^of which'
    - '(?<=[-–—(,])\s*(?:continued|cont[''’]?d|concl(?:ude)?d|con)\.?(?=\)?$)'
    - '^(?:(?:reference|reporting|time) (?:period|year|date)|theme|topic|subject|(?:table )?title):'
    - '(?<=\()(?:continued|concluded|contd)\.{0,3}(?=\))'
    - '(?:unless|except (?:where|as)) (?:otherwise (?:indicated|stated|noted|specified)|(?:indicated|stated|noted|specified) otherwise)'
    - '(?<=\d \[)YR\d{4}(?=\])'
    - 'base(?: year| period)?(?: ?:)?(?= (?:[a-z]{3,9}\.? )?\d{4}(?:[-–/]\d+)? ?= ?100)'
    - '\[(?:foot)?notes? \d{1,3}(?:(?:, ?| and )\d{1,3})*\]'
    - 'by (?:state|region|province)s?(?: and (?:territory|selected area))?(?=\s*(?:$|[,.:;(-]))'
    - '(?<=[-–—] )(?:selected )?states and(?= United States)'
  labels:
    - 'continued|cont[''’]?d|years?|months?|quarters?|period|date|annual|items?|indicators?|(?-i:value|VALUE)|states?|(?:total for the|whole) year'
    - '(?:(?:next )?release date|last (?:modified|updated)|report #):.*'
  values: ['(?:(?:obs(?:ervation)?|data|indicator)[ _]?)?values?']
  furniture:
    - '(?:(?:back|return|go|link) to (?:the )?(?:table of )?(?:contents?|index|top|menu|cover|list of tables)(?: page| sheet)?|(?:table of )?contents)$'
    - '(?:(?:next |date of )?(?:release|publication|update)(?: date)?|released(?: at)?|published|(?:data )?last (?:modified|updated?|revised)(?: date)?|(?:data )?(?:extracted|exported|downloaded|generated) (?:on|at))(?::|$| (?=\d|[a-z]{3,9}\.? \d))'
    - '[\[(]?(?:(?:retrieved|accessed|taken) )?from [a-z.]{2,20}(?: [a-z]{2,20}){0,3} on \d'
    - 'this (?:work)?sheet (?:contains|has)|some (?:cells|shorthand) |freeze panes|check next release|click (?:here|on)|for (?:more|further) information'
    - '(?:(?:data )?sources?|contact|e-?mail|tel(?:ephone)?|phone):|©|(?:crown )?copyright|(?:[\d/.-]{6,10} )?page \d+(?: of \d+)?$'
    - '(?:this [a-z ]{4,20} is |strictly )?embargo(?:ed)?\b|not for (?:release|publication) (?:before|until)|for (?:immediate )?release\b'
  keys:
    subject: ['data ?set|indicator(?: name)?|series(?: name)?|title|table|subject|statistic|variable']
    period: ['(?:(?:reference|reporting|time|calendar|fiscal|financial|survey|census|data) )?(?:period|year|yr|date|month|quarter|qtr|week)s?(?: covered)?|time|as (?:of|at)']
    unit: ['units?(?: of measure(?:ment)?)?(?: \(labels\))?|(?:measurement|display) units?|currency']
    scale: ['(?:unit )?multiplier|scale|scalar(?: factor)?|magnitude|power ?code']
    aside:
      - '(?:time )?frequency(?: of observation)?|periodicity|(?:data )?sources?|(?:foot)?notes?|contact|e-?mail|(?:tele)?phone|url|link|licen[cs]e|copyright|language|author|publisher|decimals|flags?|(?:observation )?status|special values?'
      - '.*\b(?:updated?|released?|publi(?:shed|cation)|extracted|modified|created|downloaded|accessed|revis(?:ed|ion)|code|id)\b.*'
  figures: ['(?:all |the )?(?:figures|data|values|numbers|amounts|estimates|results|counts)(?: (?:in this table|shown|above|below))?']
  verbs: ['(?:are|is)(?: (?:measured|given|shown|expressed|presented|reported|stated|quoted))?|(?:refers?|relates?) to']
  changes: ['\b(?:changes?|growth|increase|decrease|difference|average)\b']
  differences: ['^(?:\S+ ){0,2}(?:change|growth|difference|variation|increase)\b|\by-?o-?y\b']
  totals: ['totals?', 'in total', 'grand total']
  sums: ['^total\b', '\btotal\W*$']
  parts: ['of which']
  classes: ['\b(?:aged?|size)\b']
  breakdowns: ['by']
  dangling: ['(?-i:in|for|of|on|at|by|to|from|and|as of|during)']
  conjunctions: ['and', 'or', 'to']
  abbreviations:
    - 'U|S|US|USA|UK|EU|OECD|NAFTA|NAICS|ICT|CPI|PPI|USDA|HIV|AIDS|EMU|TANF|SNAP|GNI|FDI|IMF|ONS|CPIH|HICP|RPIX?|GVA|GRDP|ASEAN|OPEC|EFTA|EEA|UAE|UNESCO|UNICEF|ILO|FAO|ISIC|NACE|SITC|COICOP|ISCED|SMEs?|NEET|FTE|VAT|EIA|FBI|NICS|IRS'
  names: ['United States', 'Americans?', 'Europe(?:an)?']
  institutions: ['\b(?:via|port of|bank of) ']
  localities: ['(?-i:[A-Z])\w+ (?-i:County|Parish|Township)\b(?<!By County)(?! of\b)']
  word_endings: ['[ts]ions?|ments?|ings?|tures?|ity|ities|ous|ances?|ences?|ees|ers|tive|cial|tional']
