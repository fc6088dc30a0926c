# Time in Spanish. Patterns ignore case. docs/rules.md explains the keys and the {slots}.
periods:
  months:
    1: 'enero|ene'
    2: 'febrero|feb'
    3: 'marzo|mar'
    4: 'abril|abr'
    5: 'mayo?'
    6: 'junio|jun'
    7: 'julio|jul'
    8: 'agosto|ago'
    9: 'sep?tiembre|sept?|set'
    10: 'octubre|oct'
    11: 'noviembre|nov'
    12: 'diciembre|dic'
  ordinals:
    4: '4\.?(?:[º°]|t?o\.?)|cuarto'
    3: '3\.?(?:[º°]|er\.?|r?o\.?)|tercero?'
    2: '2\.?(?:[º°]|d?o\.?)|segundo'
    1: '1\.?(?:[º°]|er\.?|r?o\.?)|primero?'
  leads:
    - '(?:(?:en el|en los|del|para el|durante el) )?(?:años?|per[ií]odo|ejercicio|serie(?: anual)?(?: de)?):?'
    - '(?:(?:datos|situación|cifras) )?(?:al?|en(?: el)?|para|durante)\b(?: mes de)?'
  forms:
    - '{day}(?:\.?[º°]|ro\.?)? (?:de )?{month}(?: (?:del? )?{year})?'
    - 'semana {week}(?: del?(?= \d))?'
    - '{year} {month}(?! ?\d)'
    - '(?<=al ){day}[./]{mm}(?![./]?\d)'
    - '{month} del? {year}'
    - '(?:de )?{month}(?:{dash}| a ){month2}(?: (?:del? )?{year})?'
    - '(?:de )?{month} (?:de )?{year}(?:{dash}| a ){month2} (?:de )?{year2}'
    - 'del {day}[º°]? de {month}(?: de {year})? al {day2} de {month2}(?: de {year2})?'
    - '(?:del? )?{year} al? {year2}'
    - 'entre {year} y {year2}'
    - '{quarter} ?(?:trimestre|trim\.?)(?: del?(?= \d))?'
    - '(?:{year}[ :-]?)?(?:T|trimestre |trim\.? ?)(?=[1-4IV]){quarter}'
    - '(?=[1-4]T){quarter}T(?: ?{year})?'
    - '{half} ?(?:semestre|sem\.)(?: del?(?= \d))?'
    - '(?:{year}[ :-]?S|semestre ){half}'
  followers: ['por|según|en|respecto']
  split_years:
    - '(?:curso(?: escolar| académico)?|ciclo(?: escolar)?|campaña|temporada|año agrícola) {year} ?[-–/] ?(?:{year2}|{yy})'
  year_begins: ['\b(?:año|ejercicio)s? que (?:comienza|empieza|inicia)n? (?:el |en )?']
  year_ends: ['\b(?:año|ejercicio)s? (?:que (?:termina|finaliza)n?|terminados?) (?:el |en )?']
  school_words: ['escolar|\bcurso|alumn|estudiant|matr[ií]cul|enseñanza|profesor|docente|universi']
  school_year_start: 9
  edges:
    year_end: '(?:fin(?:al|es|ales)?|cierre) del? (?:cada )?año|fin(?:al|es|ales)? de(?= \d{4})'
    year_start: '(?:inicio|comienzo|principio)s? del? (?:cada )?año|(?:inicio|comienzo|principio)s? de(?= \d{4})'
    end: '(?:fin(?:al|es|ales)?|cierre) del?(?: (?:cada )?(?:per[ií]odo|mes|trimestre)|(?= {month}))'
    start: '(?:inicio|comienzo|principio)s? del?(?: (?:cada )?(?:per[ií]odo|mes|trimestre)|(?= {month}))'
  cumulative: ['en lo que va del? año', 'acumulad[oa] (?:del|en el) año', 'año corrido']
  coverage:
    - '(?:desde|a partir de) {year}'
    - '{year}(?:{dash}\d{4})?(?:(?: y |, ?)\d{4}(?:{dash}\d{4})?)+'
  not_time:
    - '\b(?:precios|pesos|euros|dólares|soles|valores)(?: constantes| encadenados)?(?: del?(?: año)?)? {year}'
    - '\b(?:base|referencia)(?: año|:)? (?:{month} (?:de )?)?{year}'
    - '\b(?:antes de|después de|menos de|más de|(?:nacid|construid)[oa]s (?:en|entre)) {year}(?:(?:{dash}| a | y )\d{4})?'
    - '{year} [yo] (?:más|menos|después|antes)'
    - '\b(?:CNAE|CNO|CIIU|SCIAN|SEC|ley(?: de)?|n[°º])[ -]?(?:\d+/)?{year}'
    - '\d+ (?:habitantes|personas|trabajadores|euros|pesos|hectáreas|toneladas)\b'
    - '\b(?:actualiza(?:ción|do)|publica(?:ción|do)|consulta)(?: (?:el|al|en)|:)? (?:{day} de )?(?:{month} (?:de )?)?[\d./-]+'
    - '\b(?:del|al) mar\b|\b(?:9|nueve) de julio(?! de \d)|\b(?:25|dos) de mayo(?! de \d)|\b(?:3|tres) de febrero(?! de \d)'
  remarks: ['provisional(?:es)?', 'provisorios?', 'preliminar(?:es)?', 'avance', 'estimad[oa]s?', 'estimación', 'proyección', 'revisad[oa]s?', 'promedio(?: anual)?', 'media anual', 'censo', 'pr', '[pare]']
  bounds: {before: 'antes de', until: 'hasta', since: 'desde|a partir de', after: 'después de'}
  comparisons:
    lead: '(?:(?:con )?respecto (?:al?|del?)|(?:en|con) relación (?:al?|con)|frente al?|sobre|vs\.?)'
    wording:
      previous_year: respecto al año anterior
      previous_quarter: respecto al trimestre anterior
      previous_month: respecto al mes anterior
      same_month: respecto al mismo mes del año anterior
      same_period: respecto al mismo periodo del año anterior
      same_date: respecto a la misma fecha del año anterior
      december: respecto a diciembre del año anterior
  trailing:
    P1Y: '(?:año|ejercicio|(?:12|doce) meses) (?:terminados?|finalizados?) (?:el|en|al)(?=$| (?:\d\d? de )?{month})'
  relative:
    0: '(?:año|per[ií]odo|ejercicio) (?:actual|en curso|corriente)'
    -1: '(?:(?:mismo|igual) (?:per[ií]odo|mes|trimestre) del )?(?:año|ejercicio) anterior'
  quarter_words: ['\btrimestr']
  counts: {3: 'tres', 6: 'seis', 9: 'nueve'}
  flows: ['(?:promedio|media) anual']
  first_day_stocks: false
  previous: {week: 'semana anterior', month: 'mes anterior', quarter: 'trimestre anterior'}
  vintages: ['años? de (?:nacimiento|construcción)']
