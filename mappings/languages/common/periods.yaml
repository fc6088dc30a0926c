# Time in figures and signs that no language owns. docs/rules.md explains the keys and the {slots}.
periods:
  ordinals: {4: 'IV|4', 3: 'III|3', 2: 'II|2', 1: 'I|1'}
  forms:
    - '{year}{y}'
    - '{year}[pref]'  # provisional, revised, estimated, forecast
    - '{year}-(?=\d\d){mm}(?:-{day}(?:[T ]00:00(?::00)?Z?)?)?'
    - '{year}{y}{dash}(?:{year2}|{yy})(?:{y}|[pref])'
    - '(?=\d\d){mm}[./]{year}'
    - '{day}\.{mm}\.{year}{y}'
    - '{mm}/{day}/{year}'
    - '(?=1[3-9]|[23]\d){day}/{mm}/{year}'
    - '{day}-{mm}-{year}'
    - '{day}\.{mm}\.(?:{year}{y})?{dash}{day2}\.{mm2}\.{year2}{y}'
    - '{day}\.{mm}{dash}{day2}\.{mm2}\.{year2}{y}'
    - '{year}-{mm}-{day}(?: ?/ ?|{dash}| (?:to|al?|bis|au|até|по) ){year2}-{mm2}-{day2}'
    - '{day}/{mm}/{year}(?:{dash}| (?:to|al?|au|até) )(?=1[3-9]|[23]\d){day2}/{mm2}/{year2}'
    - '{mm}/{day}/{year}(?:{dash}| to ){mm2}/(?=1[3-9]|[23]\d){day2}/{year2}'
    # With a short year, only the days on which figures are reported: 10.11.12 is a code.
    - '(?=0?1\.(?:0\d|10)\.|31\.12\.|30\.0[69]\.){day}\.{mm}\.{yy}(?!\.\d){y}'
    - '{year}[/.](?=\d\d[/.]\d\d){mm}[/.]{day}'
    - '{year}[ -]?M{mm}'
    - '(?=M\d\d$)M{mm}'
    - '{year}-?W{week}'
    - '{year}[ :-]{0,2}Q ?{quarter}'
    - 'Q ?{quarter}(?:{dash}Q{quarter2})?(?:[ /-]{year}(?![-–/]\d\d\b))?'
    - '(?:Q(?=\d)|(?=\dQ)){quarter}Q?(?: ?[''’]|-|(?<=Q)){yy}'
    - '(?=\dQ){quarter}Q(?: ?{year})?'
    - '{year}[/ ](?=[IV]){quarter}'
    - '(?:{year}[ :-]?[HS]|H(?=\d \d{4})){half}'
    - '(?=\dH){half}H ?(?:{year}|{yy})'
    - '{year} ?(?=\dH){half}H'
    - '{year} ?(?=\dQ){quarter}Q'
    - '{year}/{year2}{y}'
    - '(?=(?:[369]|12)M){months}M ?{year}'
    - '{month}'
    - '{month}{dash}{month2}(?:,? {year}(?![-/]\d\d\b))?'
    - '{month}(?:,? |[-/])?{year}{y}'
    - '{month}(?:-| ?[''’]|(?<=\.)){yy}'
    - '{day}-{month}-(?:{year}|{yy})'
  split_years: ['{year} ?/ ?(?:{year2}|{yy})(?:{y}|[pref])']
  split_year_start: 7
  country_year_starts:
    split: {GB: 4, IN: 4, CA: 4, JP: 4, ZA: 4, SG: 4, HK: 4, AU: 7, NZ: 7, PK: 7, BD: 7, KE: 7, UG: 7, TZ: 7, EG: 7}
    fiscal: {US: 10, US-*: 7, US-NY: 4, US-TX: 9, US-AL: 10, US-MI: 10, US-DC: 10, TH: 10,
             RU: 1, BY: 1, KZ: 1, UA: 1, KG: 1, UZ: 1, CN: 1, KR: 1, PH: 1, DE: 1, FR: 1, ES: 1, IT: 1, BR: 1, MX: 1}
  coverage: ['{year}(?:{dash}\d{4})?(?:, ?\d{4}(?:{dash}\d{4})?)+']
  not_time:
    - '(?:(?:{day} )?{month} (?:{day}, ?)?|Q[1-4] )?{year}(?:(?:{dash}|/)\d+)? ?= ?\d+|{year} ?\+'
    - '[$€£] ?\d+|№ ?{year}'
    # One end of a class of size: 1000-1999, 2000-2999.
    - '(?<![\d/.-])(?:1[0-7]\d\d|\d{3}){dash}{year}|{year}{dash}(?:2[1-9]\d\d|[3-9]\d{3}|\d{5,})'
  remarks: ['[pre]']
