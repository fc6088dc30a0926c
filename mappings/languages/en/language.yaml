# How English is recognised. It leaves the order of dates open: 05/01 is May in America and January in Britain.
language:
  code: en
  name: English
  decimal_comma: false
  ocr: eng
  auxiliary: true
  fallback: true
  endings: >-
    ing ings ted sed ned red ded ied ced ged ity ities ship ness tly lly ght ths ory ology ural ies tion tions
    ment ments ous
  words: >-
    the of and in by for to or with from on at per as all not are is than that which this other under over
    total year years month months quarter annual monthly number percent percentage rate rates share average
    median value change index table source sources note notes data population people persons male female males
    females men women children age aged sex group groups households family families births deaths state states
    county country countries region regions area areas district city urban rural national united world foreign
    domestic income price prices cost costs sales trade exports imports production products output goods
    services industry gross net tax revenue expenditure employment labor labour force workers wages health
    school schools education public private government energy water land food thousand thousands million
    millions billion dollars tons units type item name code level size status period time more less including
    available estimates january february march april june july august september october november december
