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
    - 'fortsetzung|(?:maß)?einheit|jahre?|monate?|quartale?|zeit(?:raum)?|stichtag|merkmale?|indikator(?:en)?|gegenstand der nachweisung|wert|(?:bundes)?länder|kreisfreie städte|landkreise'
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
  furniture:
    - '(?:zurück )?zu[mr] (?:inhalt\w*|übersicht)$|inhalt(?:sverzeichnis)?$|seite \d+(?: von \d+)?$'
    - '(?:erschienen|veröffentlicht|erstellt|abgerufen|aktualisiert) am\b|letzte (?:änderung|aktualisierung)|(?:genesis-)?tabelle: \d{5}-'
    - '(?:(?:daten)?quellen?|kontakt|auskunft|e-?mail|tel(?:efon|\.)) ?:|©|\(c\)|copyright'
  keys:
    subject: ['titel|tabelle|statistik(?:_label)?|indikator|merkmal|thema']
    period: ['(?:berichts|erhebungs|kalender)?(?:jahr|zeitraum|monat|quartal)|zeit|stichtag|datum|periode']
    unit: ['(?:maß|mass)?einheit|währung']
    scale: ['multiplikator|faktor']
    aside: ['periodizität|(?:daten)?quellen?|anmerkung(?:en)?|hinweise?|fußnoten?|kontakt|auskunft|e-?mail|telefon|lizenz|copyright|herausgeber|zeit_label|\w+_code|.*(?:aktualisier|veröffentlich).*']
  figures: ['(?:alle |die )?(?:angaben|werte|daten|zahlen|beträge|ergebnisse)']
  verbs: ['sind|ist|beziehen sich auf|bezieht sich auf']
  changes: ['veränderung|wachstum|zunahme|abnahme|differenz|durchschnitt']
  differences: ['^(?:\S+ )?(?:Veränderung|Differenz|Zu- ?(?:bzw\.|oder|/) ?Abnahme)']
