# Time in German. Patterns ignore case. docs/rules.md explains the keys and the {slots}.
periods:
  months:
    1: 'Januar|Jänner|Jan|Jän'
    2: 'Februar|Feber|Febr?'
    3: 'März|Maerz|Mär|Mrz'
    4: 'April|Apr'
    5: 'Mai'
    6: 'Juni?'
    7: 'Juli?'
    8: 'August|Aug'
    9: 'September|Sept?'
    10: 'Oktober|Okt'
    11: 'November|Nov'
    12: 'Dezember|Dez'
  ordinals:
    4: '4\.|IV\.|vierte[snm]?'
    3: '3\.|III\.|dritte[snm]?'
    2: '2\.|II\.|zweite[snm]?'
    1: '1\.|I\.|erste[snm]?'
  leads:
    - '(?:(?:im|in den|für das|für die|des) )?(?:kalender|berichts|erhebungs|rechnungs|haushalts|ernte)?jahr(?:e[sn]?)?:?'
    - '(?:(?:am|zum) )?(?:stichtag|stand)(?: am| vom)?:?|(?:im )?(?:berichts)?(?:zeitraum|monat):?'
    - '(?:jeweils )?(?:am|im|zum|vom|per|für|in)\b'
  forms:
    - '{day}\. ?{month}(?: {year})?'
    - '{day}\. ?{mm}\. ?{year}'
    - '(?=\d\d\.\d\d\.|3[01]\.\d\.|1\.\d\.(?! ?\w)){day}\.{mm}\.(?!\d)'
    - '(?:vom )?{day}\.{mm}\.(?:{year})?(?:{dash}| bis (?:zum )?){day2}\.{mm2}\.{year2}'
    - '(?:vom )?{day}\. {month}(?: {year})?(?:{dash}| bis (?:zum )?){day2}\. {month2} {year2}'
    - '(?:KW|Kalenderwoche) ?{week}'
    - '{week}\. ?(?:KW|Kalenderwoche)'
    - '(?:von )?{month} bis {month2}(?: {year})?'
    - '(?:von )?{month} {year}(?:{dash}| bis ){month2} {year2}'
    - '(?:von )?{year} bis {year2}'
    - '(?:{quarter}(?:{dash}| bis ))?{quarter2} ?(?:Quartal|Vierteljahr|Vj\.?)'
    - '(?:Quartal|Vierteljahr) {quarter}'
    - '{half} ?(?:Halbjahr|Hj\.?)'
  followers: ['nach|in|im|je|gegenüber|insgesamt']
  split_years:
    - '(?:Schul|Studien|Ausbildungs|Wirtschafts|Geschäfts)jahr {year} ?[-–/] ?(?:{year2}|{yy})'
  year_begins: ['jahr\w* (?:beginnt |beginnend |ab |vom )(?:am |im )?']
  year_ends: ['jahr\w* (?:endet|endend) (?:am |im )?']
  school_words: ['schul|schüler|studi|semester|lehrer|lehrkr|auszubild']
  school_year_start: 8
  edges:
    year_end: '(?:stand:? )?jahresende|ende des jahres|ende(?= \d{4})'
    year_start: '(?:stand:? )?jahres(?:anfang|beginn)|(?:anfang|beginn) des jahres|anfang(?= \d{4})'
    end: '(?:monats|quartals|perioden)ende|ende des (?:monats|quartals|zeitraums)|ende(?= {month})'
    start: '(?:monats|quartals|perioden)(?:anfang|beginn)|anfang(?= {month})'
  cumulative: ['seit jahres(?:beginn|anfang)', 'kumuliert']
  coverage:
    - '(?:seit|ab) {year}'
    - '{year}(?:(?:{dash}| bis )\d{4})?(?:(?: und |, ?)\d{4}(?:(?:{dash}| bis )\d{4})?)+'
  not_time:
    - '\b(?:preisen?|preisbasis|basis(?:jahr)?|referenzjahr)(?: von| des jahres|:)? {year}'
    - '\b(?:basis|grundlage)(?: des)? (?:zensus|volkszählung)(?: vom [\d. ]{3,7}| ){year}'
    - '\b(?:vor|nach|unter|über|baujahre?|errichtet|geboren|(?:geburts)?jahrg[aä]nge?|geburtsjahr) {year}(?:(?:{dash}| bis )\d{4})?'
    - '{year} (?:und|oder) (?:mehr|später|früher|älter|jünger)'
    - '\b(?:WZ|GP|NACE|ÖNACE|NOGA|ESVG|ISCED|KldB|Ausgabe|Nr\.)[ -]?{year}'
    - '\d+ (?:Einwohner|Beschäftigte|Personen|Euro|EUR|ha\b|t\b)'
    - '\b(?:gebietsstand|erstellt am|erschienen am|abgerufen am|aktualisiert am|berechnungsstand):? (?:{month} )?[\d. /]+'
    - '\bstand:? [\d.]+ ?[/,] ?\d\d:\d\d'  # when a table was downloaded
  remarks: ['vorläufig\w*', 'vorl\.', 'geschätzt', 'schätzung', 'prognose', 'revidiert', 'ist', 'soll', 'plan', '(?:jahres)?durchschnitt', 'JD', 'D', '[prs]']
  bounds: {before: 'vor', until: 'bis(?: einschl(?:ießlich|\.))?', since: 'ab|seit', after: 'nach'}
  comparisons:
    lead: '(?:gegenüber|gegen|ggü\.?|gg\.|im vergleich zum?|(?<=veränderung )zum?)(?: dem)?'
    wording:
      previous_year: gegenüber dem Vorjahr
      previous_quarter: gegenüber dem Vorquartal
      previous_month: gegenüber dem Vormonat
      same_month: gegenüber dem Vorjahresmonat
      same_period: gegenüber dem Vorjahreszeitraum
      same_date: gegenüber dem Vorjahresstichtag
      december: gegenüber Dezember des Vorjahres
  relative:
    0: '(?:berichts|laufende[sr] |aktuelle[sr] )(?:jahr|zeitraum|monat)'
    -1: 'vorjahr(?:es(?:zeitraum|monat|quartal|wert))?'
  quarter_words: ['\b(?:quartal|viertelj[aä]hr)']
  counts: {3: 'drei', 6: 'sechs', 9: 'neun'}
  flows: ['Jahresdurchschnitt|Jahresmittel']
  first_day_stocks: false
  previous: {week: 'Vorwoche', month: 'Vormonat', quarter: 'Vorquartal'}
  vintages: ['Geburtsjahr|Baujahr|Geburtskohorte']
