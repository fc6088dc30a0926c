# How English tables are laid out. Each key is described in schema/rules.schema.json.
layout:
  nesting: ['of (?:which|whom|these|them)', 'including', 'incl\.', 'thereof']
  # Offices often leave this one word of their English tables untranslated.
  totals: ['(?:grand |sub-?)?totals?', '^all$', '^(?:i alt|totalt|totaal|totale|yhteensä|razem|ogółem|celkem|kokku|toplam|jumlah)$']
  residuals: ['others?', 'unknown', 'not (?:stated|specified)', 'unspecified']
  dangling: ['and', 'or', 'of', 'in', 'on', 'by', 'for', 'to', 'with', 'from', 'the', 'per', 'at', '&']
  counted:
    - 'no\.?|#|table|section|chapter|part|form|line|column|figure|schedule|title'
    - 'group|class|type|category|level|grade|quarter|q|stage|zone|region|district|tier|phase|week|quintile|decile|isced|tract|indicator|target'
    - 'under|over|than|to|and|or|age[ds]?|top|of'
    - 'jan(?:uary)?|feb(?:ruary)?|mar(?:ch)?|apr(?:il)?|may|june?|july?|aug(?:ust)?'
    - 'sept?(?:ember)?|oct(?:ober)?|nov(?:ember)?|dec(?:ember)?'
    - 'M|CO|SO|NO|CH'
  powers: ['[kcdm]?m', 'ft', 'mi', 'yd']
  continued: ['continued', 'continuation', 'concluded', 'concld', "cont(?:['’]?d)?…?", 'con(?=\.)']
  captions: ['(?:summary )?table (?:[-–] ?)?(?:[A-Z]{0,3}[-.]?\d|[A-Z]\.)', 'statement (?:\d|[IVX]+[.:])', 'no\. ?\d{1,4}\.? ?—']
  charts: ['(?:figure|fig\.|chart|graph|map) [A-Z]{0,2}\d']
  furniture:
    - '(?:back|return|go) to (?:the )?(?:table of )?(?:contents|index|top)'
    - '(?:table|page|appendix|annex) [A-Z]{0,3}[-.]?[\d.-]+'
    - '(?:excel|csv|pdf|html|xlsx?)(?: ?\| ?\w+)+'
    - '[A-Z]+(?: ?- ?\d{1,3}){2}'
    - '(?:appendix|annex(?:ure)?)[ -]+(?:[IVX]+|[A-H]|\d+)'
    - 'footnotes:?'
    - '(?:[<←«]+ ?)?(?:(?:link|click here) (?:to|for) (?:the )?)?(?:(?:table of )?contents|index|home|menu|back|top|cover)(?: page| sheet)?:?'
    - 'see (?:foot)?notes?\.?|back to .{0,30}|(?:click|press|tap) .{0,80}|(?:check|view) (?:the )?(?:next|latest) .{0,40}|(?:print|download|share|show more)(?: \w+){0,2}'
    - '(?:data )?(?:extracted|exported|downloaded|generated|released?|published|printed) (?:on|at|by|from)\b.{0,90}'
    - '(?:\w+ ){0,3}(?:(?:bureau|department|institute|office) of (?:\w+ )?statistics|statistic(?:s|al) (?:office|service|agency|authority|institute|bureau))(?: of(?: \w+){1,3})?'
    - 'office for national statistics|(?:accredited )?(?:official|national|experimental) statistics|(?:u\.s\. )?census bureau'
    - '.{0,40}copyright ©.*|(?:suggested|recommended) citation:.*|[A-Z]+/[A-Z]+/\S+'
    - '(?:©|\(c\) |copyright|.{0,40}(?:crown copyright|all rights reserved)).*|page \d+ of \d+'
    - 'this page (?:is )?intentionally (?:left )?blank\.?'
    - 'see (?:foot)?notes? at (?:the )?end of (?:the )?table\.?'
    - '(?:last )?(?:updated|revised)(?: on| in)? (?:\d\d? )?[a-z]{3,9}\.?(?: \d\d?,)? \d{4}\.?'
    - '(?:last (?:modified|updated|revised)|updated|release date|released|next release(?: date)?|report #):.{0,30}'
  contents: ['(?:table of )?contents', 'pages?', 'list of tables']
  notes: ['(?:foot)?notes? ?[:.]', 'footnotes\b', '(?:data )?sources? ?[:.]', 'key:', 'explanation of symbols', 'symbols:']
  confidential: ['confidential', 'disclos', 'suppressed', 'withheld']
  stub_heads:
    - 'indicators?|items?|name|description|years?|yr|months?|quarters?|qtr|period|date|age|state|region|country'
    - '(?:indicator|series|country|area|region|state|district|county|province) name|time(?: period)?|(?:reference|survey|data|fiscal|financial|calendar) (?:period|area|year|date|month)'
    - 'geography|statistic|series|variable|category|particulars|characteristics?|sex|gender|age group|week'
  code_heads:
    - '(?:\w+ )?sort(?: order)?|no|rank|line(?: no| number)?|fips|naics|sic|dguid|vector|coordinate|s(?:l|r|erial)?\.? ?(?:no|n|number)'
    - '(?:[\w./-]+ ){0,3}(?<!flag )codes?(?: ?\(.*\))?|\w+[ _](?:id|code)|(?:series|item|row) (?:no|number)'
  unit_heads: ['(?:measurement )?units?(?: of measure(?:ment)?| indicator)?|uom|unit_measure|scalar_factor|powercode']
  value_heads: ['(?:obs(?:ervation)?|data)?[ _]?values?', 'estimates?', 'amount', 'count', 'no']
  remark_heads: ['flags?(?: codes?)?|(?:foot)?notes?|remarks?|comments?|sources?|status|publish ?state|symbol|terminated|decimals']
  subject_keys: ['(?:data ?set|table|indicator|series|variable)(?: name| title)?', 'title', 'subject', 'data item']
  record_keys:
    - 'theme|topic|(?:data )?sources?|publisher|producer|contacts?|e-?mail|(?:tele)?phone|tel|web(?:site)?|url|link|copyright|licen[cs]e'
    - '(?:last|latest|next|date(?: of)?) (?:last )?(?:updated?|modified|release|publication|revis(?:ed|ion))(?: date)?'
    - '(?:release|publication|extraction|download|creation) date|updated|released|published|(?:extracted|exported|downloaded)(?: on)?'
    - '(?:time )?frequency|periodicity|(?:series|dataset|table|internal reference) (?:id|code)|cdid|catalogue number|important notes'
  bracketed:
    - '(?:standard (?:error|deviation)|percent|share|proportion|margin|rank)\w*[^.;]{0,40} in (?:the )?(?:parenthes|bracket)'
    - 'in (?:the )?(?:parenthes|bracket)\w+[^.;]{0,30} (?:standard (?:error|deviation)|percent|share|proportion|margin|rank)'
  metadata_rows:
    - 'series (?:id|code|start|end)|cdid|(?:dataset )?identifier(?: code)?|data type|collection month|no\. obs|preunit|mnemonic'
    - '(?:next )?release date|next release|publication date|important notes|frequency(?=$)'
  prose:
    - '(?<!who )(?<!that )(?<!which )(?:is|are|was|were|has|have|(?-i:may)|can|cannot|will|should|must|do(?:es)? not)(?<!(?-i:[A-Z]{2}))'
    - 'please|contains|refers?(?= to)|shows|presents|^this|^these|^we|^if you|^i|^for (?:more|further)|^see'
  flags: ['(?:\[(?:notes? ?\d{1,2}(?:, ?\d{1,2})*|low|break)\] ?)+']
  references: ['[\[(](?:see )?(?:foot)?notes? ?\d{1,2}(?:(?:, ?| and )(?:note )?\d{1,2})*[\])]']
  ditto: ['do\.?', 'ditto']
  times: ['# ?times', '#-fold']
  percent: ['%', 'per ?cent']
  translation: ['(?=.*(?:[a-z]{3}|q\d))[^а-яё]*']
  blank_sheets: ['(?:sheet|table|tab|page|data|report)[ ._]*[\d. ()]*']

signs:
  absent: ['nil', '[w]']
  no_data: ['[x]', '[u]', 'NaN', 'null', 'not available', 'no data', 'n.p.', 'np', 'NR', 'NA', '(NA)', 'N/A', 'n.a.', 'n.a', 'n.d.', 'ND']
  negligible: ['[low]', '(Z)', 'Z', '#']
  not_applicable: ['[z]', 'not applicable', '(X)', '†']
  withheld: ['[c]', '[s]', 'suppressed', '(D)', 'D', 'W', '(S)', 'S', '(c)', 'c', 'F', '‡']
