# Numbering, and other things in titles and headers that no language owns. Patterns ignore case.
fillers:
  numbering:
    - '\d{1,2}(?:\.\d{1,2})+(?!\d)\.?'
    - '\d{1,3}\.(?!\d)'
    - '\d{1,2}(?:-\d{1,3})? (?=(?-i:[A-ZА-Я]))'
    - '(?-i:[IVX]+)\.'
  items:
    - '\d{1,2}(?:\.\d{1,2})*[.)](?= ?[^\W\d_])'
    - '\d{1,2}(?:\.\d{1,2})+ (?=(?-i:[A-ZА-Я][a-zа-я]))'
    - '(?-i:[IVX]+\.|[a-h]\))(?= )'
  labels: ['(?-i:OBS_VALUE|[pr]|\[[pre]\])']
  furniture: ['(?:https?://|www\.)\S+$']
  abbreviations: ['[bcdfghjklmnpqrstvwxz]{2,}\d*', 'CO2|COVID|[IVX]{2,}']
  keys:
    period: ['TIME(?:_PERIOD)?|REF_DATE']
    unit: ['UNIT(?:_MEASURE)?|UOM']
    scale: ['UNIT_MULT|SCALAR_FACTOR']
    aside: ['FREQ|DATAFLOW|STRUCTURE(?:_ID|_NAME)?|ACTION|OBS_(?:STATUS|FLAG)|CONF_STATUS|DECIMALS|DGUID|VECTOR|COORDINATE|(?:UOM|SCALAR)_ID']
