# How German tables name places and head their lists. schema/rules.schema.json explains the keys.
municipalities:
  kinds:
    place:
      forms:
        - '(?:landkreis|kreis|lk|lkr\.|regierungsbezirk|bezirk|kanton|kreisfreie stadt|stadt|gemeinde) {name}'
        - '{name},? \(?(?:landkreis|kreis|kreisfreie stadt|krfr\. stadt|stadt|stadtkreis|hansestadt|landeshauptstadt|(?-i:[LS]KR))\)?'
      headings: ['(?:land)?kreise|kreisfreie städte|bezirke|gemeinden|kantone|(?:bundes)?länder']
  lists: ['\b(?:nach|je|in den) (?:[\w-]+,? ){0,5}?(?:(?:bundes)?l[aä]nd(?:ern)?|(?:land)?kreis(?:en)?|gemeinden?|(?:regierungs|stadt)?bezirk(?:en)?|kanton(?:en)?|region(?:en)?|städten|stadtteil(?:en)?)\b']
  heads: ['bundesl[aä]nd(?:er)?|länder|(?:land|stadt)?kreise?|gemeinden?|(?:regierungs|stadt|verwaltungs)?bezirke?|kantone?|regionen|st[aä]dte?|stadtteile?|gebiet(?:e|seinheit)?|staat(?:en)?']
  head_fillers: ['und|oder|bzw|kreisfreie|politischer?|schlüssel|regionale|einheit']
  residuals: ['(?:sonstige|übrige|andere|unbekannt|ausland|ohne angabe|nicht )']
  particles: kreisfreie unter ober
  common: >-
    männer frauen männlich weiblich kinder jahre jahr insgesamt zusammen deutsche ausländer bevölkerung einwohner anzahl
    anteil veränderung haushalte personen betriebe beschäftigte umsatz einnahmen ausgaben ausfuhr einfuhr gewerbe handel
    verkehr landwirtschaft baugewerbe dienstleistungen energie wohnungen geborene gestorbene ledig verheiratet inhalt tabelle
