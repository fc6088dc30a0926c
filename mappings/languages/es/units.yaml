# Units in Spanish: the canonical spelling, then the printed ones. Patterns ignore case, and a full stop may follow.
units:
  multipliers:
    mil: {factor: 1000, spelling: 'mil(?:l?ar)?es(?: de)?|1[ .]?000(?= (?!a |y |o )[a-z€])', figure: '1[ .]000'}
    millones: {factor: 1000000, spelling: 'mill(?:ones|ón|\.)(?: de)?|(?-i:M)(?=€)'}
    mil millones: {factor: 1000000000, spelling: '(?:mil(?:es de)? millones|millardos)(?: de)?'}
    billones: {factor: 1000000000000, spelling: 'bill(?:ones|ón)(?: de)?'}
  ratios:
    '%': 'porcentajes?|(?:tanto )?por ciento'
    puntos porcentuales: 'punto porcentual|p\. ?p'
    ‰: '(?:tanto )?por mil$'
  measures:
    euros: '€|euro|EUR'
    pesos: 'MXN|ARS|COP|CLP'
    $: '\$'
    dólares: 'd[óo]lar(?:es)?(?: estadounidenses| de (?:los )?(?:EE\. ?UU|Estados Unidos))?|US ?\$|U\$S|USD'
    soles: 'nuevos soles|S/'
    bolivianos: 'Bs'
    quetzales: 'GTQ'
    colones: 'CRC'
    guaraníes: 'PYG'
    pesetas: 'ptas'
    toneladas: 'toneladas?(?: métricas?)?|(?-i:t|Tm|TM)|ton'
    quintales: 'quintal|qq'
    kg: 'kilo(?:gramo)?s?'
    hectáreas: 'hect[áa]reas?|ha'
    km: 'kilómetros?'
    m2: 'm²|metros? cuadrados?'
    km2: 'km²|kilómetros? cuadrados?'
    m3: 'm³|metros? cúbicos?'
    litros: 'litro'
    hl: 'hectolitros?'
    barriles: 'barril'
    kWh: 'kilo[vw]atios?[ -]hora'
    MWh: 'mega[vw]atios?[ -]hora'
    GWh: 'giga[vw]atios?[ -]hora'
    MW: 'mega[vw]atios?'
  counts:
    número: 'n[úu]mero|valores absolutos'
    personas: 'número de personas$'
    habitantes: 'hab'
    cabezas: 'cab'
    horas: 'hrs'
    días: 'dias'
    años: 'años cumplidos'
  singular: {personas: persona, habitantes: habitante, hectáreas: hectárea, toneladas: tonelada, litros: litro, horas: hora, días: día}
  quantities:
    - {name: '^precios?(?: medio| promedio)?\b', units: 'euros|pesos|dólares|soles|\$'}
    - {name: '^(?:proporción|participación)\b|^tasa de (?:paro|desempleo|desocupación|actividad|empleo|crecimiento|variación)'}
    - {name: '^(?:puesto|posición|lugar)(?: nacional)?$', ratios: false}
  leads: ['(?:(?:datos|cifras|valores|importes) )?(?:expresad[oa]s )?en', 'unidad(?:es)?(?: de medida)? ?:(?: en)?']
  firm_leads: ['en']
  per: ['por(?! (?:cada|mil|cien|sexo|edad)\b)']
  rates:
    - '(?:tasas? )?por (?:cada )?(?:(?:1|10|100)(?:[ .,]?000)*(?<=00)|(?:(?:cien|diez|100|10) )?mil|cien) [^\W\d_]+\.?(?: vivos)?'
    - 'por habitante\b|per c[áa]pita'
    - '(?:índice,? )?(?:año )?base:? (?:\w+ (?:de )?)?\d{4} ?= ?100'
  worth: ['valor(?: fob| cif)?|importe|monto']
  bulk: ['cantidad|volumen|peso(?: neto)?']
  errors: ['margen de error|error (?:estándar|típico)']
  joints: ['y', 'o']
  bases: ['del?', 'sobre', '(?:con )?respecto']
  comparisons: ['(?:con )?respecto (?:al?|del?) (?:(?:mismo|igual) )?(?:año|mes|trimestre|per[ií]odo)']
  wording: {'000': '\.000', 'por ': '^tasas? por '}
  not_after: ['por', 'cada', 'de', 'a', 'hasta', 'un', 'una', 'el', 'los', 'las', 'y', 'o', 'zona', 'cien', 'diez']
  not_units: ['\S+(?: \S+){0,2} [yo] (?:más|menos)', '(?-i:Años|AÑOS|Habitantes|Horas|Días|Cabezas|Bolivianos)\b(?! por)', 'n[úu]mero de (?!personas$)']
  ambiguous: {unidades: 'uds', meses: 'meses', semanas: 'semanas', minutos: 'min', metros: 'metros', puntos: 'puntos'}
  implied:
    '%': '^porcentaje |\b(?:distribución|variación|estructura|participación) porcentual|^tasa de (?:paro|desempleo|desocupación|actividad|empleo)\b'
    '': '\b(?:medi[oa]s?\b|promedio|mediana|tasa|razón|relación|proporción|índice|densidad|variación|crecimiento|superficie|por cada)'
    personas: '^(?:(?:cifras|estimaci\w+|proyecci\w+) de (?:la )?)?población\b|^número de habitantes'
  generic: [número]
  ends: ['salvo', 'excepto']
  indices: ['\b[íi]ndices?\b|\binflación\b|\bvariación de (?:los )?precios']
  homonyms: [{label: '(?:en )?(?:euros|pesos|dólares)', beside: 'monedas? extranjera|otras monedas'}]
  prices: ['^precios?\b']
  currencies: ['dólares|soles|bolivianos|quetzales']
  denominators: ['por \d+ ?(?:kg|g|l|litros)']
  bare: ['ha']
  qualifiers: ['peso vivo|peso (?:en )?canal']
