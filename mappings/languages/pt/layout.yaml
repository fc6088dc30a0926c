# How Portuguese tables are laid out. Each key is described in schema/rules.schema.json.
layout:
  nesting: ['d[oa]s? qua(?:l|is)', 'sendo']
  totals: ['(?:sub-?)?tota(?:l|is)(?: geral)?', '^ambos(?: os sexos)?$', '^HM$']
  residuals: ['outr[oa]s?', 'demais', 'restantes?', 'ignorad[oa]s?', 'sem declaração', 'não (?:especificad|informad|declarad)[oa]s?']
  dangling: ['[eaoà]', 'ou', 'de', 'd[oa]s?', 'n[oa]s?', '[oa]s', 'aos?', 'em', 'por', 'pel[oa]s?', 'para', 'com', 'sem', 'segundo', 'entre', 'sobre', 'até']
  counted:
    - 'n\.?[°ºo]\.?|tabela|quadro|se[c]?ção|capítulo|parte|linha|coluna|anexo'
    - 'grupo|classe|tipo|categoria|nível|grau|trimestre|t|zona|região|distrito|fase|semana|quintil|decil|nuts'
    - 'de|a|e|ou|até|desde|entre|cada|idade'
    - 'M|CO|SO|NO|CH'
  powers: ['[kcdm]?m']
  continued: ['continuação', 'continua', 'conclusão', 'cont\.']
  captions: ['(?:tabela|quadro) ?(?:n\.?[°ºo] ?)?(?:[A-Z]{0,3}[-.]?\d|[IVX]+\.)']
  charts: ['(?:gráfico|figura|mapa) \d']
  furniture:
    - '(?:voltar|retornar|ir) (?:ao|para o) (?:índice|sumário|início)'
    - '(?:tabela|quadro|página|anexo) [A-Z]{0,3}[-.]?[\d.-]+'
    - '©.{0,200}|instituto (?:nacional de|brasileiro de geografia e) estatística|\(?continua\)?'
    - '(?:última a[c]?tualização|a[c]?tualizado em|quadro extraído em|data de (?:publicação|divulgação))\b.{0,50}'
  contents: ['sumário', 'índice(?: de (?:quadros|tabelas))?', 'páginas?', 'pág', 'lista de (?:quadros|tabelas)']
  notes: ['(?:fontes?|notas?|elaboração|observaç(?:ão|ões)|obs)(?:\(s\))? ?[:.]', 'notas$', 'sinais convencionais', 'convenções']
  confidential: ['sigilo', 'segredo estatístico', 'confidencial', 'individualização']
  stub_heads:
    - 'indicador(?:es)?|especificação|discriminação|descrição|designação|variável|nome|anos?|m[êe]s(?:es)?|trimestres?|períodos?|data|idade'
    - 'regi(?:ão|ões)|municípios?|concelhos?|país(?:es)?|estados?|unidades? da federação|uf'
  code_heads: ['n\.?[°ºo]|ordem|posição|c[óo]d(?:igos?|\.)?(?: .{0,40})?|cnae|cae|ncm']
  unit_heads: ['unidades? de medida', 'unidade']
  value_heads: ['valor(?:es)?', 'montante']
  remark_heads: ['notas?|observaç(?:ão|ões)|comentários?|fontes?|sinal convencional']
  subject_keys: ['título|indicador|série']
  record_keys:
    - 'fontes?|elaboração|conta[c]?to|e-?mail|tel(?:efone)?|licença|frequência|periodicidade'
    - '(?:data d[ae] )?(?:última |próxima )?(?:a[c]?tualização|publicação|divulgação)(?: destes dados)?'
  bracketed: ['entre parênteses(?![^.;]{0,40}(?:negativ|perda))']
  prose: ['(?<!que )(?:é|(?-i:são)|est(?:á|ão)|foi|foram|podem?|incluem|correspondem?|referem?-se)|^ver|^est[ae]s?(?= )']
  flags: ['(?-i:P[oe]|R[vc])']
  references: ['\((?:ver )?nota ?\d{1,2}\)']
  ditto: ['id(?:em|\.)']
  times: ['# ?vezes']
  percent: ['%', 'p[eo]rcent', 'por cento']
  blank_sheets: ['(?:plan(?:ilha)?|folha|tabela|tab|quadro|página|dados)[ ._]*[\d. ()]*']

# Where Brazil and Portugal differ, the meaning is Brazil's.
signs:
  no_data: ['nd', 'n.d.', 'n/d', 's/d', '§']
  negligible: ['ə']
  not_applicable: ['..', '//', 'n.a.', 'n/a']
  withheld: ['x', '(x)']
