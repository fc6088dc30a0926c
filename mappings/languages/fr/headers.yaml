# Words of French titles and headers that name nothing. Patterns ignore case.
fillers:
  numbering:
    - '(?:tableau|figure|chapitre|section|annexe) (?:n[°º] ?)?(?:[A-Z][-.]?)?(?:\d+(?:[.-]\d+)*[a-z]?|[IVX]+)\b(?: ?[.:])?(?: ?[-–—]+)?'
  phrases:
    - '^dont|dont(?=\s*(?:[:,]|$))'
    - '(?<=[-–—(])\s*(?:suite(?: et fin)?|fin)(?=\)?$)'
    - '(?:par|selon l[ae]) (?:région|département|province|canton|commune)s?(?: et (?:par )?(?:département|territoire)s?)?(?=\s*(?:$|[.:;(-]))'
    - 'comparaisons (?:régionales|départementales)(?: et départementales)?'
  labels: ['unités?|suite|années?|mois|trimestres?|périodes?|indicateurs?|libellé|valeur|régions|départements']
  totals: ['total(?: général)?', 'totaux', 'ensemble', 'au total']
  sums: ['^(?:total|ensemble)\b', '\btotal\W*$']
  parts: ['dont']
  classes: ['\b(?:âges?|taille|tranches?)\b']
  breakdowns: ['par', 'selon']
  dangling: ['(?-i:en|au|aux|à|de|du|des|pour|par|sur|dans|et|la|le)']
  conjunctions: ['et', 'ou']
  abbreviations: ['[bcdfghjklmnpqrstvwxz]{2,}\d*', 'UE|PIB|IPC|OCDE|INSEE|NAF|NACE|DOM|DROM|RSA|TVA|PME|ETP|BIT|SAU|CO2|[IVX]{2,}']
  names: ['France', 'Europe', 'Canada', 'Québec', 'Suisse', 'Belgique']
  institutions: ['\b(?:banque|port|université|électricité) d[eu] ']
  word_endings: ['[ts]ions?|ments?|tures?|tés?|ques?|taires?|teurs?|[ae]nces?|tives?']
  furniture:
    - '(?:retour|revenir) (?:au|à la) [\w ]{1,30}$|sommaire$|page \d+(?: (?:de|sur) \d+)?$'
    - '(?:dernière )?mise à jour|mise? en ligne|date de (?:diffusion|publication|parution)|(?:paru|publié|extrait) le\b|données actualisées'
    - '(?:sources?|contact|courriel|tél(?:éphone|\.)) ?:|©'
  keys:
    subject: ['titre|tableau|indicateur|série|libellé|jeu de données|variable']
    period: ['(?:période|année|date|mois|trimestre)s?(?: de référence)?|exercice|millésime|annee']
    unit: ['unités?(?: de mesure)?|devise']
    scale: ['facteur scalaire|multiplicateur|puissance|échelle']
    aside: ['fréquence|périodicité|sources?|notes?|lecture|contact|courriel|téléphone|licence|idbank|décimales|statut|symbole|vecteur|coordonnées?|.*\b(?:mise à jour|diffusion|publication|code|identificateur)\b.*']
  figures: ['(?:toutes |tous )?(?:les )?(?:données|chiffres|valeurs|montants|résultats|effectifs)']
  verbs: ['(?:sont|est)(?: (?:exprimé|donné|présenté|mesuré|indiqué)e?s?)?|se rapportent à|portent sur']
  changes: ['\b(?:évolution|variation|croissance|hausse|baisse|écart|moyenne)']
  differences: ['^(?:\S+ )?(?:[ée]volution|variation|écart)\b']
