# How Spanish tables are laid out. Each key is described in schema/rules.schema.json.
layout:
  nesting: ['de l[oa]s (?:cuales|que)', 'del? (?:la )?cual', 'de ell[oa]s?']
  totals: ['(?:sub-?)?total(?:es)?(?: general)?', '^ambos sexos$']
  residuals: ['otr[oa]s?', 'resto', '(?:l[oa]s )?demás', 'no (?:consta|especificad[oa]s?)', 'sin especificar', 'ignorad[oa]s?', 'desconocid[oa]s?']
  dangling: ['[yeoua]', 'del?', 'al', 'el', 'las?', 'los', 'en', 'por', 'para', 'con', 'sin', 'según', 'entre', 'sobre', 'hasta']
  counted:
    - 'n[°ºo]\.?|núm\.|cuadro|tabla|sección|capítulo|parte|línea|columna|anexo'
    - 'grupo|clase|tipo|categoría|nivel|grado|trimestre|t|zona|región|distrito|comuna|fase|semana|quintil|decil|estrato'
    - 'de|a|y|o|hasta|desde|entre|cada|edad'
    - 'M|CO|SO|NO|CH'
  powers: ['[kcdm]?m']
  continued: ['continuación', 'continúa', 'conclusión', 'cont\.']
  captions: ['(?:cuadro|tabla) ?(?:n\.?[°ºo]\.? ?|núm\. ?)?(?:[A-Z]{0,3}[-.]?\d|[IVX]+\.)']
  charts: ['(?:gráfic[oa]|figura|mapa) \d']
  furniture:
    - '(?:volver|regresar|ir) al? (?:índice|inicio|contenido)'
    - '(?:cuadro|tabla|página|anexo) (?:n[°º] ?)?[A-Z]{0,3}[-.]?[\d.-]+'
    - '©.{0,200}|instituto nacional de estadísticas?(?: y \w+)?|\(?continúa\W{0,4}'
    - '(?:(?:última|fecha de) (?:actualización|publicación|consulta)|actualizado)\b.{0,40}'
  contents: ['índice(?: de (?:cuadros|tablas))?', 'contenidos?', 'páginas?', 'pág', 'lista de (?:cuadros|tablas)']
  notes: ['(?:fuentes?|notas?|elaboración|observaci(?:ón|ones)) ?[:.]', 'notas$', 'signos convencionales']
  confidential: ['secreto estadístico', 'confidencial']
  stub_heads:
    - 'indicador(?:es)?|conceptos?|descripción|denominación|nombre|detalle|años?|mes(?:es)?|trimestres?|per[ií]odos?|fecha|edad'
    - 'regi(?:ón|ones)|provincias?|departamentos?|municipios?|país(?:es)?|entidad(?: federativa)?|comunidad(?:es)? autónomas?'
  code_heads: ['n\.?[°ºo]|núm|orden|puesto|(?:c[óo]d(?:igos?|\.)|clave)(?: .{0,40})?|cnae|ciiu|scian|ubigeo|cpro|cmun']
  unit_heads: ['unidad(?:es)? de medida', 'unidad']
  value_heads: ['valor(?:es)?', 'dato', 'importe', 'monto']
  remark_heads: ['notas?|observaci(?:ón|ones)|comentarios?|fuentes?|estatus']
  subject_keys: ['título|indicador|serie']
  record_keys:
    - 'fuentes?|elaboración|contacto|correo(?: electrónico)?|tel(?:éfono)?|enlace|licencia|frecuencia|periodicidad'
    - '(?:fecha de (?:la )?)?(?:última |próxima )?(?:actualización|publicación|consulta)'
  bracketed: ['entre paréntesis(?![^.;]{0,40}(?:negativ|pérdida))']
  prose: ['(?<!que )(?:(?-i:es|son)|están?|fue(?:ron)?|han|pueden?|incluyen|corresponden?|se (?:refieren?|presentan?|considera|calcula))|^véase|^ver|^est[ae]s?(?= )']
  flags: ['(?-i:[PpRrEe]/)', '\((?-i:[PAE])\)']
  references: ['\((?:ver |véase )?nota ?\d{1,2}\)']
  ditto: ['[ií]d(?:em|\.)']
  times: ['# ?veces']
  percent: ['%', 'porcent', 'por ciento']
  blank_sheets: ['(?:hoja|cuadro|tabla|página|datos)[ ._-]*[\d. ()]*']

signs:
  no_data: ['nd', 'n.d.', 'n.d', 'n/d', 's/d', 's.d.', 's/i', 'ns', 'n.s.', 'ne', 'n.e.']
  not_applicable: ['na', 'n.a.', 'n/a', 'n.c.', '///']
  withheld: ['.', 'c', '(c)', 's']
