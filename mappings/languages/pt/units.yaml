# Units in Portuguese: the canonical spelling, then the printed ones. Patterns ignore case, and a full stop may follow.
units:
  multipliers:
    mil: {factor: 1000, spelling: 'milhar(?:es)?(?: de)?|(?:x ?)?1[ .]?000(?= (?!a |e |ou )[a-z€])|10³', figure: '1[ .]000', suffix: '1[ .]000(?![ .]000)'}
    milhões: {factor: 1000000, spelling: 'milh(?:ões|ão)(?: de)?|1[ .]000[ .]000(?= (?!a |e |ou )[a-z€])|10⁶|(?-i:M)(?=€)', suffix: '1[ .]000[ .]000'}
    bilhões: {factor: 1000000000, spelling: '(?:bilh(?:ões|ão)|mil(?:hares de)? milhões)(?: de)?'}
    trilhões: {factor: 1000000000000, spelling: '(?:trilh(?:ões|ão)|bili(?:ões|ão))(?: de)?'}
  ratios:
    '%': 'p[eo]rcentage(?:m|ns)|percentual|por cento'
    pontos percentuais: 'ponto percentual|p\. ?p'
    ‰: 'por mil$|permilagem'
  measures:
    R$: 'R ?\$|reais|BRL'
    euros: '€|euro|EUR'
    US$: 'US ?\$|USD|dólar(?:es)?(?: americanos)?'
    kwanzas: 'Kz|AOA'
    meticais: 'MZN'
    escudos: 'CVE'
    toneladas: 'tonelada|(?-i:t)|ton'
    kg: 'quilo(?:grama)?s?'
    hectares: 'hectare|ha'
    km: 'quil[ôó]metros?'
    m2: 'm²|metros? quadrados?'
    km2: 'km²|quil[ôó]metros? quadrados?'
    m3: 'm³|metros? cúbicos?'
    litros: 'litro|(?-i:l)'
    hl: 'hectolitros?'
    kWh: 'quilowatts?[ -]hora'
    MWh: 'megawatts?[ -]hora'
    GWh: 'gigawatts?[ -]hora'
    MW: 'megawatts?'
  counts:
    número: 'n\.º|números absolutos'
    pessoas: 'indivíduos'
    habitantes: 'hab'
    cabeças: 'cab'
    dúzias: 'dz'
    horas: 'hrs'
    dias: 'dia(?=\))'
    anos: 'anos completos'
  singular: {pessoas: pessoa, habitantes: habitante, hectares: hectare, toneladas: tonelada, litros: litro, horas: hora, dias: dia}
  quantities:
    - {name: '^preços?(?: médio)?\b', units: '\$|euros|kwanzas|meticais'}
    - {name: '^(?:proporção|participação)\b|^taxa de (?:desemprego|desocupação|a[c]?tividade|emprego|crescimento|variação)'}
    - {name: '^(?:posição|ranking)$', ratios: false}
    - {name: '^(?:esperança|expectativa) de vida|^idade (?:média|mediana)', units: 'anos'}
  leads: ['(?:(?:dados|valores) )?(?:expressos )?em', 'unidades?(?: de medida)? ?:(?: em)?']
  firm_leads: ['em']
  per: ['por(?! (?:cada|mil|cem|sexo|idade)\b)']
  rates:
    - '(?:taxas? )?por (?:cada )?(?:(?:1|10|100)(?:[ .]?000)*(?<=00)|(?:(?:cem|dez|100|10) )?mil|cem) [^\W\d_]+\.?(?: vivos)?'
    - 'por habitante\b|per capita'
    - '(?:índice,? )?base:? (?:\w+ (?:de )?)?\d{4} ?= ?100'
  worth: ['valor(?: fob| cif)?|montante']
  bulk: ['quantidade|volume|peso(?: líquido)?']
  errors: ['margem de erro|erro[ -]padrão']
  joints: ['e', 'ou']
  bases: ['d[eoa]s?', 'sobre', 'em relação', 'face']
  comparisons: ['(?:em relação|face|frente) ao? (?:(?:mesmo|igual) )?(?:ano|mês|trimestre|período)']
  wording: {'000': '\.000', 'por ': '^taxas? por '}
  not_after: ['por', 'cada', 'de', 'a', 'até', 'um', 'uma', 'os', 'as', 'e', 'ou', 'zona', 'área do', 'cem', 'dez']
  not_units: ['\S+(?: \S+){0,2} (?:e|ou) (?:mais|menos)', '(?-i:Anos|ANOS|Habitantes|Horas|Dias)\b(?! por)', '(?:número|n\.º|percentual) d[eoa]']
  ambiguous: {unidades: 'unid', meses: 'meses', semanas: 'semanas', minutos: 'min', metros: 'metros', pontos: 'pontos'}
  implied:
    '%': '^(?:percentual|p[eo]rcentagem) |\b(?:distribuição|variação|participação) percentual|^taxa de (?:desemprego|desocupação)\b'
    anos: '^(?:esperança|expectativa) de vida|^idade (?:média|mediana)'
    '': '\b(?:médi[oa]|mediana|taxa|razão|relação|proporção|índice|indicadores|densidade|variação|crescimento|área|por mil)'
    pessoas: '^(?:estimativas? d[ae] )?população\b|^número de habitantes'
  generic: [número]
  ends: ['salvo', 'exce[p]?to']
  indices: ['\b[íi]ndices?\b|\binflação\b|\bvariação d(?:e|os) preços']
  homonyms: [{label: '(?:em )?(?:euros|reais|dólares)', beside: 'moedas? estrangeira|outras moedas'}]
  prices: ['^preços?\b']
  currencies: ['meticais|kwanzas']
  denominators: ['por \d+ ?(?:kg|g|l|litros)']
  bare: ['ha']
  qualifiers: ['peso vivo|peso da carcaça']
