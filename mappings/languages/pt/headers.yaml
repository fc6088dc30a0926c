# Words of Portuguese titles and headers that name nothing. Patterns ignore case.
fillers:
  numbering:
    - '(?:tabela|quadro|capítulo|se[c]?ção|anexo) (?:n\.?[°ºo] ?)?(?:[A-Z][-.]?)?(?:\d+(?:[.-]\d+)*[a-z]?|[IVX]+(?:\.\d+)*)\b[.:]?(?: ?[-–—]+)?'
  phrases:
    - '^d[oa]s? qua(?:l|is)|d[oa]s quais(?=\s*(?:[:,]|$))|^variável ?[-:]'
    - '(?<=[-–—(])\s*(?:continuação|continua|conclusão)(?=\)?$)'
    - '(?:por|segundo(?: [oa]s)?) (?:(?:grandes )?regi(?:ão|ões)(?: e (?:as )?unidades da federação)?|unidades? da federação|municípios?|concelhos?|NUTS I+)(?=\s*(?:$|[.:;(-]))'
  labels: ['unidades?|continuação|anos?|m[êe]s(?:es)?|trimestres?|períodos?|indicador(?:es)?|especificação|discriminação|variável|grandes regiões|unidades da federação']
  totals: ['total(?: geral)?', 'totais', 'no total']
  sums: ['^total\b', '\btotal\W*$']
  parts: ['d[oa]s quais']
  classes: ['\b(?:idade|etári[oa]s?|tamanho|classes|faixas?|escal(?:ão|ões))\b']
  breakdowns: ['por', 'segundo']
  dangling: ['(?-i:em|no|na|nos|nas|a|ao|de|do|da|para|por|com|segundo|e)']
  conjunctions: ['e', 'ou']
  abbreviations: ['[bcdfghjklmnpqrstvwxz]{2,}\d*', 'UE|UF|PIB|IPCA?|INPC|IBGE|INE|CNAE|CAE|PNAD|NUTS|SUS|ICMS|IVA|VAB|FOB|CO2|[IVX]{2,}']
  names: ['Brasil', 'Portugal', 'Angola', 'Moçambique', 'Europa']
  institutions: ['\b(?:banco|porto|universidade)(?: central| federal)? d[eoa] ']
  word_endings: ['[çs](?:ão|ões)|mentos?|dades?|tivos?|tivas?|rios?|mente|ais']
  furniture:
    - '(?:voltar|retornar|ir) (?:ao|para o) [\w ]{1,30}$|sumário$|página \d+(?: de \d+)?$'
    - 'última a[c]?tualização|data de (?:publicação|divulgação|extração)|(?:a[c]?tualizado|publicado|quadro extraído) em\b'
    - '(?:fontes?|elaboração|conta[c]?to|e-?mail|tel(?:efone|\.)) ?:|©'
  keys:
    subject: ['título|tabela|quadro|indicador|série|variável']
    period: ['(?:período|ano|data|m[êe]s|trimestre)(?:e?s)?(?: de referência(?: dos dados)?)?|exercício']
    unit: ['unidades?(?: de medida)?|moeda']
    scale: ['escala|multiplicador|potência de 10']
    aside: ['frequência|periodicidade|fontes?|notas?|observações|conta[c]?to|e-?mail|telefone|licença|nível|.*\b(?:a[c]?tualização|publicação|divulgação|código)\b.*']
  figures: ['(?:tod[oa]s )?(?:[oa]s )?(?:dados|valores|números|resultados)']
  verbs: ['(?:estão|são|está)(?: (?:express[oa]s?|apresentad[oa]s?|medid[oa]s?))?|referem?-se a']
  changes: ['\b(?:variação|crescimento|aumento|redução|diferença|média)']
  differences: ['^(?:\S+ )?(?:variação|diferença|crescimento)\b']
