# Time in Portuguese. Patterns ignore case. docs/rules.md explains the keys and the {slots}.
periods:
  months:
    1: 'janeiro|jan'
    2: 'fevereiro|fev'
    3: 'março|mar'
    4: 'abril|abr'
    5: 'maio?'
    6: 'junho|jun'
    7: 'julho|jul'
    8: 'agosto|ago'
    9: 'setembro|set'
    10: 'outubro|out'
    11: 'novembro|nov'
    12: 'dezembro|dez'
  ordinals:
    4: '4\.?[º°o]\.?|quarto'
    3: '3\.?[º°o]\.?|terceiro'
    2: '2\.?[º°o]\.?|segundo'
    1: '1\.?[º°o]\.?|primeiro'
  leads:
    - '(?:(?:nos?|dos?|para o) )?(?:anos?|período|exercício)(?: de|:)?'
    - '(?:com )?(?:data|período|ano|mês) de referência(?: em|:)?'
    - '(?:(?:situação|posição|dados) )?(?:em|no|a|para|durante)\b(?: mês de)?'
  forms:
    - '{day}(?:\.?[º°o])? (?:de )?{month}(?: (?:de )?{year})?'
    - '{day}[º°o][./]{mm}[./]{year}'
    - '{month}/{yy}'
    - '(?:semana(?: epidemiológica)?|(?-i:SE)\.?) (?:n[º°] ?)?{week}(?:/{year}| de(?= \d))?'
    - '(?<=em ){day}[º°o]?[./]{mm}(?![./]?\d)'
    - '{month} de {year}'
    - '(?:de )?{month}(?:{dash}| a ){month2}(?:(?: de | ?/ ?| ){year})?'
    - '{month}{dash}\w{3}{dash}{month2}(?: {year})?'  # a moving quarter: jan-fev-mar 2020
    - '(?:de )?{month} (?:de )?{year}(?:{dash}| a ){month2} (?:de )?{year2}'
    - 'de {day}[º°]? de {month}(?: de {year})? a {day2} de {month2}(?: de {year2})?'
    - '(?:de )?{year} a {year2}'
    - 'entre {year} e {year2}'
    - '{quarter} ?(?:trimestre|trim\.?|tri\b)(?: de(?= \d))?'
    - '(?:{year}[ :.-]?)?(?:T|trimestre )(?=[1-4IV]){quarter}'
    - '(?=[1-4]\.?º?T){quarter}T(?: ?{year})?'
    - '{year}\.(?=[IV]){quarter}'
    - '{half} ?(?:semestre|sem\.)(?: de(?= \d))?'
  followers: ['por|segundo|em|n[oa]']
  split_years:
    - '(?:ano (?:le[c]?tivo|agrícola)|safra|campanha) {year} ?[-–/] ?(?:{year2}|{yy})'
  year_begins: ['\b(?:ano|exercício)s? (?:iniciados?|com início) (?:em |a )?']
  year_ends: ['\b(?:ano|exercício)s? (?:terminados?|findos?|encerrados?) (?:em |a )?']
  school_words: ['le[c]?tivo|escola|alun[oa]|estudante|matr[ií]cul|ensino|docente']
  school_year_start: 9
  edges:
    year_end: '(?:fim|final) d[eo] ano|(?:fim|final) de(?= \d{4})'
    year_start: 'início d[eo] ano|início de(?= \d{4})'
    end: '(?:fim|final) d[eo](?: (?:período|mês|trimestre)|(?= {month}))'
    start: 'início d[eo](?: (?:período|mês|trimestre)|(?= {month}))'
  cumulative: ['acumulad[oa] (?:no|do) ano']
  coverage:
    - '(?:desde|a partir de) {year}'
    - '{year}(?:{dash}\d{4})?(?:(?: e |, ?)\d{4}(?:{dash}\d{4})?)+'
  not_time:
    - '\b(?:preços|reais|euros|valores)(?: constantes| encadeados)? de (?:{month} de )?{year}'
    - '\b(?:base|(?<!de )referência|revisão):? (?:média de |{month} (?:de )?)?{year}'
    - '\b(?:antes de|depois de|após|menos de|mais de|(?:nascid|construíd)[oa]s (?:em|entre)) {year}(?:(?:{dash}| a | e )\d{4})?'
    - '{year} (?:e|ou) (?:mais|menos|depois|antes)'
    - '\b(?:CNAE|CAE|NUTS|SEC|lei(?: de)?|n\.?[°º])[ -]{0,3}(?:[\d.]+/)?{year}'
    - '\d+ (?:habitantes|pessoas|empregados|euros|reais|hectares|toneladas)\b'
    - '\b(?:a[c]?tualiza(?:ção|do)|publica(?:ção|do)|extraído|divulgado)(?: (?:em|a)|:)? (?:{day} de )?(?:{month} (?:de )?)?[\d./-]+'
    - '\brio de janeiro|\b(?:d[oe]|ao|no) mar\b'
  remarks: ['provisórios?', 'preliminar(?:es)?', 'estimativas?', 'proje[c]?ção', 'revisto', 'revisado', 'média(?: anual)?', 'censo', 'P[oe]', 'R[vc]', '[pre]']
  bounds: {before: 'antes de', until: 'até', since: 'desde|a partir de', after: 'após|depois de'}
  comparisons:
    lead: '(?:(?:em|com) relação ao?|face ao?|frente ao?|comparad[oa] (?:ao?|com)|ante|vs\.?)'
    wording:
      previous_year: em relação ao ano anterior
      previous_quarter: em relação ao trimestre anterior
      previous_month: em relação ao mês anterior
      same_month: em relação ao mesmo mês do ano anterior
      same_period: em relação ao mesmo período do ano anterior
      same_date: em relação à mesma data do ano anterior
      december: em relação a dezembro do ano anterior
  trailing:
    P1Y: '(?:ano|exercício|(?:12|doze) meses) (?:terminados?|findos?|encerrados?) em(?=$| (?:\d\d? de )?{month})'
    P3M: 'trimestre(?: móvel)? (?:terminado|encerrado) em(?=$| {month})'
  relative:
    0: '(?:ano|período|exercício) (?:a[c]?tual|corrente)'
    -1: '(?:(?:mesmo|igual) (?:período|mês|trimestre) do )?(?:ano|exercício) anterior|período homólogo'
  quarter_words: ['\btrimestr']
  counts: {3: 'três', 6: 'seis', 9: 'nove'}
  flows: ['média anual']
  first_day_stocks: false
  previous: {week: 'semana anterior', month: 'mês anterior', quarter: 'trimestre anterior'}
  vintages: ['anos? de (?:nascimento|construção)']
