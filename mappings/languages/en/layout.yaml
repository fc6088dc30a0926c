# How English tables are laid out. Each key is described in schema/rules.schema.json.
layout:
  nesting: ['of (?:which|whom|these|them)', 'including', 'incl\.', 'thereof']
  totals: ['(?:grand |sub-?)?totals?', '^all$']
  residuals: ['others?', 'unknown', 'not (?:stated|specified)', 'unspecified']
  dangling: ['and', 'or', 'of', 'in', 'on', 'by', 'for', 'to', 'with', 'from', 'the', 'per', 'at', '&']
  counted:
    - 'no\.?|#|table|section|chapter|part|form|line|column|figure|schedule|title'
    - 'group|class|type|category|level|grade|quarter|q|stage|zone|region|district|tier|phase|week|quintile|decile|isced'
    - 'under|over|than|to|and|or|age[ds]?|top|of'
    - 'jan(?:uary)?|feb(?:ruary)?|mar(?:ch)?|apr(?:il)?|may|june?|july?|aug(?:ust)?'
    - 'sept?(?:ember)?|oct(?:ober)?|nov(?:ember)?|dec(?:ember)?'
    - 'M|CO|SO|NO|CH'
  powers: ['[kcdm]?m', 'ft', 'mi', 'yd']
  continued: ['continued', 'continuation', 'concluded', "cont(?:['’]?d)?", 'con(?=\.)']
  captions: ['(?:summary )?table (?:[A-Z]{0,3}[-.]?\d|[A-Z]\.)']
  furniture:
    - '(?:back|return|go) to (?:the )?(?:table of )?(?:contents|index|top)'
    - '(?:table|page|appendix|annex) [A-Z]{0,3}[-.]?[\d.-]+'
    - '(?:excel|csv|pdf|html|xlsx?)(?: ?\| ?\w+)+'
    - '[A-Z]+(?: ?- ?\d{1,3}){2}'
    - 'footnotes:?'
    - 'this page (?:is )?intentionally (?:left )?blank\.?'
    - 'see (?:foot)?notes? at (?:the )?end of (?:the )?table\.?'
    - '(?:last (?:modified|updated)|updated|release date):.{0,30}'
  contents: ['(?:table of )?contents', 'pages?', 'list of tables']
  notes: ['(?:foot)?notes? ?[:.]', 'footnotes\b', '(?:data )?sources? ?[:.]', 'key:', 'explanation of symbols', 'symbols:']
  confidential: ['confidential', 'disclos', 'suppressed', 'withheld']
  stub_heads: ['indicators?|items?|name|description|years?|months?|quarters?|period|date|age|state|region|country']
  code_heads: ['no|#|rank|line(?: no| number)?|(?:\w+ ){0,2}codes?|fips|naics|sic|id']
  unit_heads: ['units?(?: of measure(?:ment)?)?']
  ditto: ['do\.?', 'ditto']
  times: ['# ?times', '#-fold']
  percent: ['%', 'per ?cent']
  translation: ['(?=.*(?:[a-z]{3}|q\d))[^а-яё]*']
  blank_sheets: ['(?:sheet|table|tab|page|data|report)[ ._]*[\d. ()]*']

signs:
  no_data: ['NA', '(NA)', 'N/A', 'n.a.', 'n.a', 'n.d.', 'ND']
  negligible: ['(Z)', 'Z', '#']
  not_applicable: ['(X)', '†']
  withheld: ['(D)', 'D', 'W', '(S)', 'S', '(c)', 'c', 'F', '‡']
