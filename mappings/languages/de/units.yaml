# Units in German: the canonical spelling, then the printed ones. Patterns ignore case, and a full stop may follow.
units:
  multipliers:
    Tausend: {factor: 1000, spelling: 'Tsd|Tausenden?|in 1[ .''’]?000|1[ .''’]?000(?= (?!bis|und|oder|u\.)[a-zäöü€])|(?-i:T)(?=€)', figure: '1[ .''’]000'}
    Mio.: {factor: 1000000, spelling: 'Million(?:en)?|Mio|Mill'}
    Mrd.: {factor: 1000000000, spelling: 'Milliarden?|Mrd|Mia'}
    Billionen: {factor: 1000000000000, spelling: 'Billion|Bio|Bill'}
  ratios:
    '%': 'Prozent(?:en)?|v\. ?H'
    Prozentpunkte: 'Prozentpunkten?|%-Punkten?'
    ‰: 'Promille'
  measures:
    EUR: '€|Euro'
    Tausend EUR: 'TEUR'
    Cent: 'ct'
    Swiss francs: '(?:Schweizer )?Franken|Fr\.'
    DM: 'Deutsche Mark'
    US-Dollar: 'US-?\$|USD|Dollar'
    t: 'Tonnen?'
    dt: 'Dezitonnen?|Doppelzentnern?'
    kg: 'Kilogramm'
    ha: 'Hektar(?:en)?'
    km: 'Kilometern?'
    m2: 'm²|qm|Quadratmetern?'
    km2: 'km²|qkm|Quadratkilometern?'
    m3: 'm³|cbm|Kubikmetern?'
    Liter: 'Litern|(?-i:l)'
    hl: 'Hektolitern?'
    kWh: 'Kilowattstunden?'
    MWh: 'Megawattstunden?'
    GWh: 'Gigawattstunden?'
    MW: 'Megawatt'
    TJ: 'Terajoule'
    PJ: 'Petajoule'
    tkm: 'Tonnenkilometern?'
    Pkm: 'Personenkilometern?'
  counts:
    Anzahl: 'Anz'
    Personen: 'Pers'
    Einwohner: 'Einwohnern|Einw|EW'
    Stück: 'St(?=\.)|Stk'
    Stunden: 'Std'
    Tage: 'Tagen'
    Jahre: 'Jahren'
  singular: {Personen: Person, Stunden: Stunde, Tage: Tag, Jahre: Jahr}
  quantities:
    - {name: '^(?:durchschnitts)?preise?\b', units: 'EUR|Cent|CHF|DM|Dollar'}
    - {name: '^anteil\b|quote$|^veränderungsrate'}
    - {name: '^rang(?:folge|platz)?$', ratios: false}
  leads: ['(?:(?:alle )?(?:angaben|werte|beträge) )?in(?! 1[ .''’]?000)', '(?:maß)?einheit:', 'angaben(?= in 1)']
  firm_leads: ['in']
  per: ['je', 'pro']
  rates:
    - '(?:je|pro|auf) (?:1|10|100)(?:[ .''’]?000)*(?<=00) (?:[^\W\d_]+\.?)'
    - '(?:je|pro) (?:Einwohner(?:/?-?in)?|Kopf)\b'
    - '(?:index,? |basis(?:jahr)?:? )\d{4} ?= ?100'
  worth: ['wert|betrag']
  bulk: ['menge|gewicht|volumen']
  errors: ['standardfehler|fehlermarge']
  joints: ['und', 'oder', 'bzw\.']
  bases: ['de[rs]', 'a[nm]', 'vo[nm]', 'gegenüber', 'zu[mr]?', 'aller']
  comparisons: ['(?:gegenüber|ggü\.|zum) (?:dem )?(?:vorjahr|vormonat|vorquartal)']
  wording:
    Einwohner: '\beinwohner\b'
    '000': '[.''’]000'
    'gegenüber dem Vor': '^(?:gegenüber|ggü\.|zum) (?:dem )?Vor'
  not_after: ['je', 'pro', 'auf', 'über', 'unter', 'als', 'bis', 'von', 'ab', 'mit', 'und', 'oder']
  not_units:
    - '\S+(?: \S+){0,2} (?:und|oder|u\.) (?:mehr|weniger|älter)'
    - '(?:Anzahl|Personen|Einwohner|Jahre|Tage|Stunden) (?!je |pro )\w'
    - '(?:Einwohner|Jahre|Bio|Mia|Fr\.|St\.)(?:$| (?!je |pro |EUR|Euro|CHF|Fr))'
  ambiguous: {Monate: 'Monaten', Wochen: 'Wochen', Minuten: 'Min', Meter: 'Metern', Punkte: 'Punkten', Fälle: 'Fällen'}
  implied:
    '%': '^(?:prozent(?:ualer )?anteil|anteil in prozent)|^(?:arbeitslosen|erwerbslosen|erwerbstätigen)quote'
    '': 'durchschnitt|mittlere|median|quote|rate\b|ziffer|anteil|index|dichte|veränderung|\bje\b|\bpro\b|fläche|rang'
    Personen: '^(?:\w+ )?(?:bevölkerung(?:sstand)?|einwohner(?:zahl)?|wohnbevölkerung)\b'
  generic: [Anzahl]
  ends: ['sofern', 'soweit', 'gerundet']
  indices: ['ind(?:ex|izes)\b|\binflation|preis(?:entwicklung|veränderung)']
  homonyms: [{label: '(?:in )?(?:Euro|(?:US-)?Dollar)', beside: 'Fremdwährung|andere[nr]? Währung'}]
  prices: ['^(?:Durchschnitts|Verbraucher|Erzeuger)?preise?\b']
  currencies: ['EUR|Cent']
  denominators: ['je \d+ ?(?:kg|g|l|Stück)']
  bare: ['EUR|ha']
  qualifiers: ['Lebendgewicht|Schlachtgewicht']
