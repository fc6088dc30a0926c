# Time in English. Patterns ignore case. docs/rules.md explains the keys and the {slots}.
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
    4: '4th|fourth'
    3: '3rd|third'
    2: '2nd|second'
    1: '1st|first'
  counts: {3: 'three', 6: 'six', 9: 'nine'}
  leads: ['(?:correct|accurate|current) (?:to|as (?:of|at)|at)', 'as (?:of|at) \d\d?(?::\d\d)? ?[ap]\.?m\.?(?: on|,)?', '(?:as (?:of|at|on)|in|for|on|at|during)(?: the)?\b', '(?:(?:in|for) )?(?:whole|calendar) year', '(?:for|during|in) the period(?: of| from)?']
  first_day_stocks: false
  followers: ['by']
  forms:
    - '(?:from )?{year} (?:to|through) {year2}'
    - 'between {year} and {year2}'
    - '(?:from )?{month}(?: to | through ){month2}(?:,? {year})?'
    - '(?:from |between )?{month} {year}(?: to | through | and |{dash}){month2} {year2}'
    - '{year} {month}(?:{dash}{month2})?(?! ?\d)'
    - '{month} {day}(?:st|nd|rd|th)?(?:,? ?{year})?'
    - '{day}(?:st|nd|rd|th)?(?: of)?(?: |(?<=[dht])){month}(?:,? ?{year})?'
    - '{month} {day}, ?{year}(?:{dash}| ?/ ?| to | through ){month2} {day2}, ?{year2}'
    - '(?:from )?{day}(?:st|nd|rd|th)? {month}(?:,? ?{year})?(?:{dash}| to ){day2}(?:st|nd|rd|th)? {month2},? ?{year2}'
    - '(?:as (?:of|at|on) ){day}[./]{mm}[./]{yy}'
    - '(?:{quarter}{dash})?{quarter2}[ -](?:quarters?|qtr\.?)(?: of(?= \d))?'
    - '(?:{year}[ :-]?)?(?:quarter |qtr\.? ?){quarter}'
    - '{half} half(?:[ -]year)?(?: of(?= \d))?'
    - 'month {mm}$'
    - 'first {months} months(?: of(?= \d))?'
    - '(?=[369] |1[01] ){months} months(?: of|,)? {year}'
    - '{year},? \(?(?=[369] ){months} months\)?$'
    - '{half} semester(?: of(?= \d))?'
    - '(?:semester|half[ -]year) {half}'
    - '{month} {day}(?:{dash}| to ){day2},? {year}'
    - '{day}(?:{dash}| to ){day2} {month},? {year}'
    - '(?:from )?{month} {day}(?:{dash}| to | through ){month2} {day2},? {year2}'
    - '(?:(?:Mon|Tues|Wednes|Thurs|Fri|Satur|Sun)day,? )(?:{day}(?:st|nd|rd|th)? {month}),? {year}'
    - '(?:(?:Mon|Tues|Wednes|Thurs|Fri|Satur|Sun)day,? ){month} {day},? {year}'
    - '{week}(?:st|nd|rd|th) week(?:,| of(?= \d))?'
    - '{week}(?:st|nd|rd|th) week (?:of |in )?{month}(?:,? {year})?'
    - '(?:the )?month of {month}(?:,? {year})?'
    - '^{mm}/{day}/{yy}$'
    - '^(?=1[3-9]|[23]\d){day}[/-]{mm}[/-]{yy}$'
    - '(?:week|wk\.?) ?{week}(?:,| of(?= \d))?'
    - '{day} {month} {yy}$'
    - '{month} [''’]{yy1}(?: to |{dash}){month2} [''’]{yy}'
    - '{day}(?:st|nd|rd|th)? {month}(?:{dash}| to ){month2} {day2}(?:st|nd|rd|th)?,? {year2}'
    - 'Q(?:uarter )?[1-4] \({month}(?:{dash}| to ){month2}\)(?:,? {year}(?![-/]\d\d\b))?'
  split_years:
    - '(?:school|academic|crop|marketing|tax|income|water) year,? {year}(?: ?/ ?|{dash}| to )(?:{year2}|{yy})'
    - '{year}(?:{dash}| to )(?:{year2}|{yy}) (?:school|academic|crop|marketing|tax|income|fiscal|financial) year'
    - '(?:(?:fiscal|financial) year,? |(?:S?F|[SA])Y ?){year}(?: ?/ ?|{dash}| to )(?:{year2}|{yy})'
    - '[FS]Y ?{yy1}[-–/]{yy}'
  fiscal_years: ['(?:(?:fiscal|financial) year(?: \(FY\)| end(?:ing|ed)(?= \d{4}))?,? |fiscal |[FS]?FYE? ?[-''’]?)(?:{year}|(?<![ r]){yy})']
  calendar_years: ['CY ?{year}', 'calendar year {year}']
  fiscal_words: ['\b(?:(?:fiscal|financial) years?|F?FY)\b(?!.{0,5}calendar)', '\bwater years?\b|^WY$']
  treasury_words: ['\b(?:federal|outlays|appropriations?|budget authority|treasury|congress\w*)\b']
  growth_words: ['\bgrowth rates?\b|\b(?:annual|year[ -]on[ -]year) (?:per ?cent(?:age)? |% )?(?:growth|changes?)\b']
  quarter_words: ['\bquarter(?:s|ly)?\b|\bqtr\b|\bseasonally adjusted']
  frequencies: {1: '\bmonthly\b|^month$', 3: '\bquarterly\b|^quarter$', 12: '\b(?:annual|yearly)\b(?! (?:rate|change|growth|percent))'}
  flows: ['\b(?:annual|yearly) average|average for (?:the year|\d{4})']
  trailing:
    P1Y: '(?:(?:(?:fiscal|financial) )?year|(?:12|twelve)[ -]months?(?: period)?) (?:end(?:ing|ed)|to)(?: in| on)?(?=$| (?:\d\d?\w{0,2} )?{month})|YE(?= {month2})'
    P9M: '(?:9|nine)[ -]months? (?:end(?:ing|ed)|to)(?=$| (?:\d\d?\w{0,2} )?{month})'
    P6M: '(?:(?:6|six)[ -]months?|half[ -]year) (?:end(?:ing|ed)|to)(?=$| (?:\d\d?\w{0,2} )?{month})'
    P3M: '(?:(?:3|three)[ -]months?|quarter) (?:end(?:ing|ed)|to)(?=$| (?:\d\d?\w{0,2} )?{month})|(?<=(?:Mar|Jun|Sep|Dec) )q(?:uarte|t)r|(?:(?<=March )|(?<=June )|(?<=September )|(?<=December ))quarter|(?<=[a-z] \d{4} )quarter$'
    P7D: 'week end(?:ing|ed)(?: on)?|w/e'
  year_begins: ['\byears?,? (?:begin(?:ning|s)?|start(?:ing|s)?|(?:runs?|running) from) (?:on |in )?', '\b(?:fiscal|financial|tax|crop|marketing) years?\W{1,3}(?:from )?(?=(?:\d\d? )?[a-z]{3,9}\.?(?: \d\d?)?(?: to | through | ?[-–/] ?)\w)']
  year_ends: ['\byears?,? (?:end(?:ing|ed|s)?|to(?! date)) (?:on |in )?']
  school_words: ['\b(?:[SA]Y\b|school|academic|pupil|student|teacher|enrol|universit|college|kindergart)']
  school_year_start: 9
  named_years: {4: '\btax years?\b', 7: '\bincome years?\b', 10: '\b(?:(?:water|federal fiscal) years?|FFY)\b|^WY$'}
  edges:
    year_end: '(?<!by )end[ -]of(?: the)?[ -]year|year[ -]end|end(?: of)?(?=[ -]\d{4})'
    year_start: '(?:beginning|start) of(?: the)? year|(?:beginning|start) of(?= \d{4})'
    mid_year: 'mid(?=[ -]\d{4})'
    end: 'end[ -]of(?: the)?(?:[ -](?:period|month|quarter)|(?= {month}))|(?:period|month|quarter)[ -]end|(?<!year )end(?=[ -]{month2})'
    start: '(?:beginning|start) of(?: the)?(?: (?:period|month|quarter)|(?= {month}))'
  cumulative: ['year[ -]to[ -]date|YTD', '(?:cumulative )?up ?to(?= week| {month}(?! \d\d?\b))', '(?:cumulative(?:ly)? )?(?:from|since) the (?:beginning|start) of the year']
  relative:
    0: '(?:current|this|reporting) (?:year|period|quarter|month|week)'
    -1: '(?:(?:same|corresponding) (?:period|month|quarter|week),? (?:of |in )?)?(?:(?:the )?(?:previous|prior|last) year|(?:a )?year (?:ago|earlier))'
  previous:
    week: '(?:previous|prior|last) (?:week|wk\.?)|(?:a )?week (?:ago|earlier)'
    month: '(?:previous|prior|last) month|(?:a )?month (?:ago|earlier)'
    quarter: '(?:previous|prior|last) quarter'
  coverage:
    - 'since {year}'
    - '{year}(?:[-–/]\d\d\b|{dash}\d{4})?(?:(?:,? and | & |, ?)\d{4}(?:[-–/]\d\d\b|{dash}\d{4})?)+'
    - '{year}[-–/]\d\d(?: to | through |{dash})\d{4}[-–/]\d\d'
    - '{month} {year}, [a-z]{3,9} \d{4}(?:(?:,? and |, )[a-z]{3,9} \d{4})+'
    - 'Q(?:uarter )?[1-4](?: \([a-z]{3,9} to [a-z]{3,9}\))? {year} to Q(?:uarter )?[1-4](?: \([a-z]{3,9} to [a-z]{3,9}\))? {year2}'
    - '(?:financial )?year ending (?:{month} )?{year} (?:and|to) (?:the )?(?:(?:financial )?year ending )?(?:{month2} )?{year2}'
  year_phrases:
    - '\b(?:(?:for )?(?:the )?(?:fiscal|financial) )?years? beginning (?:{day} )?{month}(?: {day})?'
    - '\b(?:(?:for )?(?:the )?(?:fiscal|financial) )?years? (?:ending|ended|to) (?:{day} )?{month}(?>(?: {day})?)(?![\w,]*+ ?\d)'
    - '\b(?:(?:for )?(?:the )?(?:fiscal|financial) )?years?\W{1,3}(?:from )?(?:{day} )?{month}(?: {day})?(?: to | through |{dash})(?:{day} )?{month}(?>(?: {day})?)(?![\w,]*+ ?\d)'
    - '\b(?:by )?(?:fiscal|financial) years?$'
  not_time:
    - '\b(?:chained|constant|real|chain[ -]linked volumes) \(?(?:FY ?)?{year}\)?|(?:{month} )?{year}(?:[-/]\d\d)? (?:constant |chained )?(?:(?:U\.?S\.? ?|international )(?:dollars|\$)|dollars|prices|PPP)'
    - '\b(?:before|after|until|over|under|than|prior to|built(?: in)?|born in|(?:base|reference)(?: year| period)? ?[:=]?|prices of) {year}(?:(?:{dash}| to )\d{4})?'
    - '{year}(?:[-–/]\d+)? as (?:the )?base'
    - '{year} (?:and|or) (?:over|more|less|under|above|after|later|earlier|before)'
    - '\b(?:Act(?: of)?,?|Regulations?|NAICS\)?,?|SIC|SOC|ISIC|NACE|ISCED|ANZSIC|TOL|SNA|ESA|No\.|900\d ?:) ?{year}'
    - '\d+ (?:employees|persons|inhabitants|acres|pounds|tons|head)\b'
    - '(?<![\d/.-])(?:1[0-7]\d\d|\d{3}) to {year}|{year} to (?:2[1-9]\d\d|[3-9]\d{3}|\d{5,})'
    - '\b(?:release date|released|published|last (?:modified|updated|revised)|(?:exported|extracted|downloaded|generated|accessed|retrieved|revised|updated)(?: on|(?=:))):? (?:(?:\d\d? )?{month} )?[\d, ./:-]+'
  remarks: ['proj(?:\.|ected|ections?)?', 'est(?:\.|imate[ds]?)?', 'prelim(?:\.|inary)?', 'prov(?:\.|isional)', 'revised', 'forecast', 'actual', 'census']
  bounds: {before: 'before|prior to', until: 'until|through', since: 'since|from', after: 'after'}
  comparisons:
    lead: '(?:(?<=change )from:?|(?<=percent )of|(?<=% )of|compared (?:with|to)|versus|vs\.?|(?<=\d )(?:less|minus|against|over)|relative to)'
    slash: vs
    wording:
      previous_year: from previous year
      previous_quarter: from previous quarter
      previous_month: from previous month
      same_month: from same month of previous year
      same_period: from same period of previous year
      same_date: from same date of previous year
      december: from December of previous year
  vintages: ['\byears? (?:of (?:birth|construction|manufacture|arrival|entry|build)|(?:structure )?built)|\b(?:birth|model|build) (?:year|cohort)|\bperiod of (?:construction|arrival)']
