# Time in French. Patterns ignore case. docs/rules.md explains the keys and the {slots}.
periods:
  months:
    1: 'janvier|janv?'
    2: 'f[ée]vrier|f[ée]vr?'
    3: 'mars'
    4: 'avril|avr'
    5: 'mai'
    6: 'juin'
    7: 'juillet|juill?'
    8: 'ao[ûu]t'
    9: 'septembre|sept'
    10: 'octobre|oct'
    11: 'novembre|nov'
    12: 'd[ée]cembre|d[ée]c'
  ordinals:
    4: '4 ?(?:[eè]me|[eèᵉ])|quatrième'
    3: '3 ?(?:[eè]me|[eèᵉ])|troisième'
    2: '2 ?(?:[eè]me|nd|[eèᵉ])|deuxième|second'
    1: '1 ?(?:er|ᵉʳ)|premier'
  leads:
    - '(?:(?:pour|de|sur|au cours de) )?(?:l[''’])?(?:année|exercice)s?'
    - '(?:(?:situation|état|données) )?(?:au|en|pour|le)\b(?: mois d[e''’])?'
  forms:
    - '{day}(?: ?er|ᵉʳ)? ?{month}(?: {year})?'
    - 'semaine {week}'
    - 'du {day}/{mm}/{year} au {day2}/{mm2}/{year2}'
    - '(?<=au ){day}[./]{mm}(?![./]?\d)'
    - '(?:de |d[''’])?{month} à {month2}(?: {year})?'
    - '(?:de |d[''’])?{month} {year}(?:{dash}| à ){month2} {year2}'
    - 'du {day}(?:er|ᵉʳ)? {month}(?: {year})? au {day2} {month2}(?: {year2})?'
    - '(?:de )?{year} à {year2}'
    - 'entre {year} et {year2}'
    - '{quarter} ?(?:trimestre|trim\.?)(?: de(?= \d))?'
    - '(?:{year}[ :-]?)?(?:T|trimestre )(?=[1-4IV]){quarter}'
    - '{half} ?(?:semestre|sem\.)(?: de(?= \d))?'
    - '(?:{year}[ :-]?S|S(?=\d \d{4})|semestre ){half}'
  followers: ['par|selon|en|dans']
  split_years:
    - '(?:année (?:scolaire|universitaire)|campagne|saison|exercice) {year} ?[-–/] ?(?:{year2}|{yy})'
  year_begins: ['\b(?:année|exercice|campagne)s? (?:commençant|débutant) (?:le |en |au )?']
  year_ends: ['\b(?:année|exercice|campagne)s? (?:se terminant|terminée?s?|clos) (?:le |en |au )?']
  school_words: ['scolaire|scolaris|élève|étudiant|enseign|universit|rentrée']
  school_year_start: 9
  edges:
    year_end: '(?:à la )?fin d(?:[''’]|e l[''’])année|(?:à (?:la )?)?fin(?: de)?(?= \d{4})'
    year_start: 'début d(?:[''’]|e l[''’])année|début(?: de)?(?= \d{4})'
    end: '(?:à (?:la )?)?fin(?: d[eu] (?:la )?(?:période|mois|trimestre)|(?= {month}))'
    start: 'début(?: d[eu] (?:la )?(?:période|mois|trimestre)|(?= {month}))'
  cumulative: ['(?:cumul )?depuis (?:le début de l[''’]année|janvier)', 'cumul annuel']
  coverage:
    - '(?:depuis|à partir de) {year}'
    - '{year}(?:{dash}\d{4})?(?:(?: et (?:en )?|, ?)\d{4}(?:{dash}\d{4})?)+'
  not_time:
    - '\b(?:prix|euros|dollars|francs)(?: constants| chaînés| enchaînés)?(?: de(?: l[''’]année)?)? \(?{year}'
    - '\b(?:base|référence)(?: 100)?(?: en| ?[:=]| année)? (?:{month} )?{year}'
    - '\b(?:avant|après|moins de|plus de|(?:née?|construite?|achevée?)s? (?:en|de|entre)|génération) {year}(?:(?:{dash}| à | et )\d{4})?'
    - '{year} (?:et|ou) (?:plus|moins|après|avant)'
    - '\b(?:loi d[eu]|décret du|NAF|NACE|SCIAN|SEC|PCS|CITE|n[°º]|édition) (?:{day} {month} )?{year}'
    - '\d+ (?:habitants|salariés|personnes|euros|hectares|tonnes)\b'
    - '\b(?:géographie(?: en vigueur)?|mise? à jour|actualisée?s?|arrêtée?s?|paru|publiée?s?|mise? en ligne)(?: (?:le|au|en|à fin|fin)| ?:)? (?:{day}(?:er|ᵉʳ)? )?(?:{month} )?[\d./-]+'
  remarks: ['provisoires?', 'prov\.', 'estimations?', 'prévisions?', 'projections?', 'révisée?s?', 'semi-définitifs?', 'moyenne(?: annuelle)?', 'sd', '[pre]']
  bounds: {before: 'avant', until: 'jusqu[''’](?:en|à)', since: 'depuis|à partir de', after: 'après'}
  comparisons:
    lead: '(?:par rapport (?:à|au)|comparée? (?:à|au)|vs\.?)'
    wording:
      previous_year: par rapport à l'année précédente
      previous_quarter: par rapport au trimestre précédent
      previous_month: par rapport au mois précédent
      same_month: par rapport au même mois de l'année précédente
      same_period: par rapport à la même période de l'année précédente
      same_date: par rapport à la même date de l'année précédente
      december: par rapport à décembre de l'année précédente
  trailing:
    P1Y: '(?:exercice|année|(?:12|douze) mois) (?:se terminant|terminée?s?|clos)(?: le| en| au)?(?=$| (?:\d\d? )?{month})'
  relative:
    0: '(?:année|période|exercice) (?:en cours|courante?)|(?:année|exercice) N'
    -1: '(?:même (?:période|mois|trimestre) de l[''’])?(?:année|exercice) (?:précédente?|N ?- ?1)'
  quarter_words: ['\btrimestr']
  counts: {3: 'trois', 6: 'six', 9: 'neuf'}
  flows: ['moyenne annuelle']
  first_day_stocks: true
  previous: {week: 'semaine précédente', month: 'mois précédent', quarter: 'trimestre précédent'}
  vintages: ['(?:année|période)s? (?:de (?:naissance|construction)|d[''’]achèvement)']
