# Words of German titles and headers that name nothing. Patterns ignore case.
fillers:
  numbering:
    - 'noch:'
    - '(?:tabelle|tab\.|übersicht|kapitel|abschnitt|anhang):? (?:[A-Z][-. ]?)?(?:\d+(?:[.-]\d+)*[a-z]?|[IVX]+)\b[.:]?(?: ?[-–—]+)?'
  phrases:
    - '^(?:darunter|davon|dar\.|dav\.|und zwar|nachrichtlich)|(?:darunter|davon)(?=\s*(?:[:,]|$))'
    - '(?<=[-–—(])\s*fortsetzung(?=\)?$)'
    - 'nach (?:(?:bundes)?ländern|regionen|kantonen|gemeinden|regierungsbezirken|kreisen|kreisfreien städten und (?:land)?kreisen)(?=\s*(?:$|[,.:;(\d-]))'
  labels:
    - 'fortsetzung|jahre?|monate?|quartale?|zeit(?:raum)?|stichtag|merkmale?|indikator(?:en)?|gegenstand der nachweisung|wert|(?:bundes)?länder|kreisfreie städte|landkreise'
  totals: ['insgesamt', 'zusammen', 'gesamt', 'total', '(?:gesamt)?summe', 'insg\.?']
  sums: ['^(?:insgesamt|zusammen|summe|total)\b', '\b(?:insgesamt|zusammen)\W*$']
  parts: ['darunter', 'davon']
  classes: ['\b(?:alter|altersgruppen?|\w*größenklassen?)\b', '\bvon (?:\.\.\.|…)']
  breakdowns: ['nach']
  dangling: ['(?-i:in|im|am|an|für|von|vom|zum|bis|nach|und|der|des|den)']
  conjunctions: ['und', 'oder', 'bzw', 'sowie', 'u', 'bis']
  abbreviations: ['[bcdfghjklmnpqrstvwxz]{2,}\d*', 'EU|EUR|USA|BIP|OECD|NUTS|NACE|ISCED|CO2|EDV|IKT|AG|[IVX]{2,}']
  localities: ['(?-i:Landkreis|Kreis|Bezirk|Gemeinde) (?-i:[A-ZÄÖÜ])[\w-]+']
  word_endings: ['(?:[nrtlg]|ti|ri)?(?:ung|ungen)|[kh]eit(?:en)?|schaft(?:en)?|lich(?:e[nrs]?)?|tion(?:en)?|ten|gen|nen|tige|te|ge|samt|sammen|völkerung']
