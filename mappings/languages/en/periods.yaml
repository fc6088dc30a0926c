# Time in English, and in figures alone. Patterns ignore case. docs/indicators.md explains the keys and the {slots}.
periods:
  months:
    1: 'January|Jan'
    2: 'February|Feb'
    3: 'March|Mar'
    4: 'April|Apr'
    5: 'May'
    6: 'June?'
    7: 'July?'
    8: 'August|Aug'
    9: 'September|Sept?'
    10: 'October|Oct'
    11: 'November|Nov'
    12: 'December|Dec'
  ordinals:
    4: 'IV|4(?:th)?|fourth'
    3: 'III|3(?:rd)?|third'
    2: 'II|2(?:nd)?|second'
    1: 'I|1(?:st)?|first'
  leads: ['(?:as (?:of|at)|in|for|on|at|during)(?: the)?\b', '(?:(?:in|for) )?(?:whole|calendar) year']
  forms:
    - '{year}{y}'
    - '{year}-(?=\d\d){mm}(?:-{day}(?:[T ]00:00:00)?)?'
    - '{year}{y}{dash}(?:{year2}|{yy}){y}'
    - '(?:from )?{year} (?:to|through) {year2}'
    - '(?=\d\d){mm}[./]{year}'
    - '{mm}/{day}/{year}'
    - '(?=1[3-9]|[23]\d){day}/{mm}/{year}'  # the day comes first only where it is no month
    - '{year}[/.](?=\d\d[/.]\d\d){mm}[/.]{day}'
    - '{year} ?M{mm}'
    - '{month}'
    - '{month}(?: to | through |{dash}){month2}(?:,? {year})?'
    - '{month},? {year}'
    - '{month} {day}(?:st|nd|rd|th)?(?:,? ?{year})?'
    - '{day}(?:st|nd|rd|th) {month}'
    - '{month} {day}, ?{year}(?:{dash}| ?/ ?| to ){month2} {day2}, ?{year2}'
    - '(?:{quarter}{dash})?{quarter2}[ -](?:quarters?|qtr\.?)(?: of(?= \d))?'
    - '(?:{year}[ :-]?)?(?:Q ?|quarter |qtr\.? ?){quarter}'
    - '{year}[/ ](?=[IV]){quarter}'
    - '{half} half(?: of(?= \d))?'
    - '(?:{year}[ :-]?H|H(?=\d \d{4})){half}'
  split_years:
    - '(?:(?:school|academic|crop|marketing) year )?{year} ?/ ?(?:{year2}|{yy}){y}'
    - '(?:school|academic) year {year}{dash}(?:{year2}|{yy})'
  split_year_start: 7
  year_begins: ['\byears? (?:begin(?:ning|s)?|start(?:ing|s)?) (?:on |in )?']
  year_ends: ['\byears? end(?:ing|ed|s)? (?:on |in )?']
  school_words: ['\b(?:school|academic|pupil|student|teacher|enrol|universit|college)']
  school_year_start: 9
  edges:
    year_end: '(?<!by )end[ -]of(?: the)?[ -]year|year[ -]end|end of(?= \d{4})'
    year_start: '(?:beginning|start) of(?: the)? year|(?:beginning|start) of(?= \d{4})'
    end: 'end of(?: the)?(?: (?:period|month|quarter)|(?= {month}))'
    start: '(?:beginning|start) of(?: the)?(?: (?:period|month|quarter)|(?= {month}))'
  cumulative: ['year[ -]to[ -]date']
  coverage:
    - 'since {year}'
    - '{year}(?:{dash}\d{4})?(?:(?:,? and |, ?)\d{4}(?:{dash}\d{4})?)+'
  not_time:
    - '\b(?:chained|constant|real) \(?{year}\)?|{year} (?:constant |chained )?(?:dollars|prices)'
    - '\b(?:before|after|until|over|under|than|prior to|built(?: in)?|born in) {year}(?:(?:{dash}| to )\d{4})?'
    - '{year} (?:and|or) (?:over|more|less|under|above|after|later|earlier|before)|{year} ?\+'
    - '\byears? (?:beginning|ending|ended) {month}(?: {day})?'
    - '\b(?:Act of|NAICS\)?,?|SIC|ISIC|NACE|TOL|SNA|No\.) {year}'
    - '{year}(?:{dash}\d+)? ?= ?100'
    - '[$€£] ?\d+|\d+ (?:employees|persons|inhabitants|acres|pounds|tons|head)\b'
    # One end of a class of size: 1000-1999, 2000-2999.
    - '(?<![\d/.-])(?:1[0-7]\d\d|\d{3})(?:{dash}| to ){year}|{year}(?:{dash}| to )(?:2[1-9]\d\d|[3-9]\d{3}|\d{5,})'
    - '\b(?:release date|released|last (?:modified|updated)|(?:exported|extracted|downloaded|generated)(?: on|(?=:))):? (?:{month} )?[\d, .-]+'
  remarks: ['proj(?:\.|ected|ection)?', 'est(?:\.|imated?)?', 'prelim(?:\.|inary)?', 'revised', 'forecast', 'actual', 'census', '[pre]']
  bounds: {before: 'before|prior to', until: 'until|through', since: 'since|from', after: 'after'}
  comparisons:
    lead: '(?:(?<=change )from|(?<=percent )of|(?<=% )of|compared (?:with|to)|versus|vs\.?)'
    wording:
      previous_year: from previous year
      previous_quarter: from previous quarter
      previous_month: from previous month
      same_month: from same month of previous year
      same_period: from same period of previous year
      same_date: from same date of previous year
      december: from December of previous year
