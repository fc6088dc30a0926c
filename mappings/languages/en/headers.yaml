# Words of English titles and headers that name nothing, and numbering in any language. Patterns ignore case.
fillers:
  numbering:
    - '(?:(?:summary )?table|chapter|section|appendix|exhibit) (?:[A-Z][-.]?)?(?:\d+(?:[.-]\d+)*[A-Z]?|[IVX]+|[A-Z])\b[.:]?(?: ?[-–—]+)?'
    - '\d{1,2}(?:\.\d{1,2})+(?!\d)\.?'
    - '\d{1,3}\.(?!\d)'
    - '\d{1,2} (?=(?-i:[A-ZА-Я]))'
    - '(?-i:[IVX]+)\.'
  items:
    - '\d{1,2}(?:\.\d{1,2})*[.)](?= ?[^\W\d_])'
    - '\d{1,2}(?:\.\d{1,2})+ (?=(?-i:[A-ZА-Я][a-zа-я]))'
    - '(?-i:[IVX]+\.|[a-h]\))(?= )'
  phrases:
    - '^(?:of which|including|thereof)(?=\s*(?:[:,]|$))|^of which'
    - '(?<=[-–—(])\s*(?:continued|cont''d|con)\.?(?=\)?$)'
    - 'by (?:state|region|province)s?(?: and (?:territory|selected area))?(?=\s*(?:$|[,.:;(-]))'
    - '(?<=[-–—] )(?:selected )?states and(?= United States)'
  labels:
    - 'continued|years?|months?|quarters?|period|annual|items?|indicators?|(?-i:value|VALUE|OBS_VALUE)|states?|(?:total for the|whole) year|(?-i:[pr])'
    - '(?:(?:next )?release date|last (?:modified|updated)|report #):.*'
  totals: ['totals?', 'in total', 'grand total']
  sums: ['^total\b', '\btotal\W*$']
  parts: ['of which']
  classes: ['\b(?:aged?|size)\b']
  breakdowns: ['by']
  dangling: ['(?-i:in|for|of|on|at|by|to|from|and|as of|during)']
  conjunctions: ['and', 'or', 'to']
  abbreviations:
    - '[bcdfghjklmnpqrstvwxz]{2,}\d*'
    - 'U|S|US|USA|UK|EU|OECD|NAFTA|NAICS|ICT|CPI|PPI|USDA|HIV|AIDS|CO2|COVID|EMU|[IVX]{2,}'
  names: ['United States', 'Americans?', 'Europe(?:an)?']
  institutions: ['\b(?:via|port of|bank of) ']
  localities: ['(?-i:[A-Z])\w+ (?-i:County|Parish|Township)\b(?<!By County)']
  word_endings: ['[ts]ions?|ments?|ings?|tures?|ity|ities|ous|ances?|ences?|ees|ers|tive|cial|tional']
