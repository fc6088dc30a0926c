# How German tables are laid out. Each key is described in schema/rules.schema.json.
layout:
  nesting: ['darunter', 'davon', 'dar\.', 'dav\.', 'und zwar', 'hiervon']
  totals: ['insgesamt', 'zusammen', 'gesamt', '(?:gesamt|zwischen)?summe', 'total', 'insg\.', 'zus\.']
  residuals: ['sonstige\w?', 'übrige\w?', 'andere\w?', 'unbekannt', 'ohne angabe', 'ungeklärt']
  dangling: ['und', 'oder', 'u\.', 'sowie', 'de[rsnm]', 'die', 'das', 'i[nm]', 'a[nm]', 'auf', 'aus', 'bei', 'bis', 'für', 'mit', 'nach', 'vo[nm]', 'zu[mr]?', 'je', 'ohne', 'über', 'unter']
  counted:
    - 'nr\.?|tabelle|tab\.|abschnitt|kapitel|teil|zeile|spalte|sp\.|anlage|anhang|reihe|§'
    - '\w*(?:gruppe|klasse|stufe)|typ|kategorie|quartal|q|zone|bezirk|woche|kw|quintil|dezil|isced|nuts|sgb'
    - 'unter|über|als|bis|und|oder|von|ab|mit|je|alter'
    - 'M|CO|SO|NO|CH'
  powers: ['[kcdm]?m']
  continued: ['fortsetzung', 'forts\.', 'schluss']
  captions: ['(?:tabelle|tab\.|übersicht):? ?(?:[A-Z]{0,3}[-. ]?\d|[A-Z]\.)', 'noch:? ?\d']
  charts: ['(?:abbildung|abb\.|schaubild|grafik) ?\d']
  furniture:
    - '(?:zurück )?zu[mr] (?:inhalt(?:sverzeichnis|sübersicht)?|übersicht)'
    - '(?:tabelle|seite|anhang|anlage):? [A-Z]{0,3}[-.]?[\d.-]+(?: von \d+)?'
    - '(?:©|\(c\)|copyright).{0,200}|statistisches (?:bundes|landes)amt\b.{0,120}|genesis-tabelle:.{0,30}|_{5,}'
    - 'fußnoten?(?: siehe| am ende).{0,40}|ende der tabelle\b.{0,40}'
    - '(?:letzte (?:änderung|aktualisierung)|erschienen am|erstellt am|abgerufen am):?.{0,30}'
  contents: ['inhalt(?:sverzeichnis|sübersicht)?', 'seiten?', 'tabellenverzeichnis']
  notes: ['(?:daten)?quellen? ?:', 'q ?:', '(?:anmerkung(?:en)?|hinweise?|erläuterung(?:en)?|fußnoten?|anm\.) ?:', 'zeichenerklärung']
  confidential: ['geheim', 'datenschutz', 'vertraulich']
  stub_heads:
    - 'merkmale?|gegenstand der nachweisung|bezeichnung|indikator(?:en)?|name|jahre?|monate?|quartale?|zeit(?:raum)?|stichtag|datum|alter'
    - '(?:bundes)?l(?:and|änder)|region(?:en)?|gebiet(?:seinheit)?|kreise?|gemeinden?|kantone?'
  code_heads: ['(?:lfd\. ?)?n(?:r|ummer)|rang|zeile|pos(?:ition)?|(?:[\w.-]+ ){0,2}\w*(?:schlüssel|code|kennziffer|kennzahl)(?:-?nr|nummer)?|ags|ars|wz(?: ?2008)?|(?:bfs|schl\.)-nr|nuts ?\d?']
  unit_heads: ['(?:maß|mass|mengen)?einheit(?:en)?']
  value_heads: ['werte?', 'value', 'betrag']
  remark_heads: ['(?:an|be)merkung(?:en)?|fußnoten?|hinweise?|erläuterung(?:en)?|quellen?|status|\w+__q|value_q']
  subject_keys: ['titel|indikator|thema|statistik']
  record_keys:
    - '(?:daten)?quellen?|herausgeber|kontakt|auskunft|e-?mail|tel(?:efon)?|internet|copyright|lizenz|periodizität|erscheinungsfolge|artikelnummer|genesis-tabelle'
    - 'letzte (?:änderung|aktualisierung)|(?:erschienen|erstellt|abgerufen|veröffentlicht|aktualisiert)(?: am)?'
  bracketed: ['in klammern(?![^.;]{0,40}(?:negativ|verlust))']
  prose: ['ist|sind|w[iu]rd(?:en?)?|werden|waren?|hat|haben|kann|können|enthält|enthalten|bezieh(?:t|en) sich|bitte|^siehe|^diese[rs]?']
  references: ['\((?:siehe )?(?:fußnote|anm\.) ?\d{1,2}\)']
  ditto: ['desgl\.?', 'dgl\.?', 'dto\.?']
  times: ['#[- ]?fach', '#[- ]?mal']
  percent: ['%', 'prozent', 'v\. ?h\.']
  blank_sheets: ['(?:tabelle|tab|blatt|seite|daten)[ ._]*[\d. ()]*']

signs:
  no_data: ['.', '·', '•', '/', 'k.A.', 'n.v.']
