# Units in French: the canonical spelling, then the printed ones. Patterns ignore case, and a full stop may follow.
units:
  multipliers:
    milliers: {factor: 1000, spelling: 'milliers?(?: de| d[''’])?|(?:x ?)?1 ?000(?= (?!à |et |ou )[a-z€])|x ?1 ?000|k(?=€)', figure: '(?:x ?)?1 000'}
    millions: {factor: 1000000, spelling: 'millions?(?: de| d[''’])?|x ?1 000 000|(?-i:M)(?= ?[€$])|mio'}
    milliards: {factor: 1000000000, spelling: 'milliards?(?: de| d[''’])?|(?-i:Mds?|Mrds?|G)(?= ?[€$])|mds|mrd'}
  ratios:
    '%': 'pourcentages?|pour ?cent'
    points de pourcentage: 'points? de (?:pourcentage|%)'
    ‰: 'pour (?:mille|1 ?000)$'
  measures:
    euros: '€|euro|EUR'
    dollars: '\$|dollar'
    dollars US: '\$ ?US|USD|dollars? (?:US|américains?|des États-Unis)'
    francs CFA: 'F ?CFA'
    francs: 'franc|CHF'
    dirhams: 'dirham|DH|MAD'
    dinars: 'dinar'
    tonnes: 'tonne|(?-i:t)'
    quintaux: 'quintal|(?-i:q)'
    kg: 'kilo(?:gramme)?s?'
    hectares: 'hectare|ha'
    km: 'kilomètres?'
    m2: 'm²|mètres? carrés?'
    km2: 'km²|kilomètres? carrés?'
    m3: 'm³|mètres? cubes?'
    litres: 'litre'
    hl: 'hectolitres?'
    kWh: 'kilowatt-?heures?'
    GWh: 'gigawatt-?heures?'
    TWh: 'térawatt-?heures?'
    MW: 'mégawatts?'
    tep: 'tonnes? (?:d[''’])?équivalent pétrole'
  counts:
    nombre: 'nombres'
    personnes: 'pers'
    habitants: 'hab'
    unités: 'pièces'
    têtes: 'tête'
    heures: 'heure'
    jours: 'journées'
    années: 'ans'
  singular: {personnes: personne, habitants: habitant, hectares: hectare, tonnes: tonne, litres: litre, heures: heure, jours: jour, têtes: tête}
  qualifiers: ['(?:données )?CVS(?:-CJO)?']
  quantities:
    - {name: '^prix(?: moyen)?\b', units: 'euros|dollars|francs|dirhams|dinars'}
    - {name: '^(?:part|proportion)\b|^taux d(?:e (?:chômage|croissance|pauvreté)|[''’](?:emploi|activité))'}
    - {name: '^(?:rang|classement)$', ratios: false}
  leads: ['(?:(?:données|montants|effectifs|valeurs|chiffres) )?(?:exprimée?s? )?en', 'unités? ?:(?: en)?']
  firm_leads: ['en']
  per: ['par']
  rates:
    - '(?:taux )?pour (?:1|10|100)(?: ?000)*(?<=00) [^\W\d_]+\.?(?: vivantes)?'
    - 'par (?:habitant|tête)\b'
    - '(?:indice,? )?base 100(?: en| ?[:=])? (?:\w+ )?\d{4}'
  worth: ['valeur|montant']
  bulk: ['quantités?|volume|poids(?: net)?']
  errors: ['marge d[''’]erreur|erreur[ -]type']
  joints: ['et', 'ou']
  bases: ['d[eu]', 'des', 'par rapport', 'sur']
  comparisons: ['par rapport (?:à l[''’]année|au (?:même )?(?:mois|trimestre)|à la même)']
  not_after: ['par', 'pour', 'de', 'à', 'un', 'une', 'le', 'les', 'des', 'et', 'ou', 'zone']
  not_units: ['\S+(?: \S+){0,2} (?:et|ou) (?:plus|moins)', '(?-i:Années|Personnes|Habitants|Unités|Heures|Jours|Pièces|Franc)\b(?! par| pour)', 'nombre d']
  ambiguous: {mois: 'mois', semaines: 'semaines', minutes: 'min', mètres: 'mètres', points: 'points'}
  implied:
    '%': '^pourcentage |^taux d(?:e (?:chômage|pauvreté)|[''’](?:emploi|activité))'
    '': '\b(?:moyen|médian|taux|ratio|part\b|proportion|indice|rang|densité|évolution|variation|superficie|pour \d)'
    personnes: '^(?:estimations? de (?:la )?)?population\b|^nombre d[''’]habitants'
  generic: [nombre]
  ends: ['sauf', 'arrondie?s?']
  indices: ['\bindices?\b|\binflation\b|\bévolution des prix']
  homonyms: [{label: '(?:en )?(?:euros|dollars)', beside: '\b(?:en|autres) devises|monnaies? étrangère'}]
  prices: ['^prix\b']
  currencies: ['FCFA']
  denominators: ['(?:les|pour) \d+ ?(?:kg|g|l|litres)']
  bare: ['ha']
