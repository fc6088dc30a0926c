# How Spanish tables name places and head their lists. schema/rules.schema.json explains the keys.
municipalities:
  kinds:
    place:
      forms: ['(?:provincia|municipio|departamento|distrito|cantón|comuna|partido|región) del? {name}']
  lists: ['\b(?:por|según) (?:[\w-]+,? ){0,4}?(?:provincias?|municipios?|departamentos?|comunidad(?:es)?|regi[oó]n(?:es)?|entidad(?:es)? federativas?|distritos?|cant[oó]n(?:es)?|comunas?|ciudad(?:es)?|pa[ií]s(?:es)?|jurisdicci[oó]n)\b']
  heads: ['municipios?|departamentos?|regi[oó]n(?:es)?|distritos?|cant[oó]n(?:es)?|comunas?|ciudad(?:es)?|pa[ií]s(?:es)?|federativas?|aut[oó]nomas?|ccaa|localidad(?:es)?|jurisdicci[oó]n']
  weak_heads: ['estados?|entidad(?:es)?|comunidad(?:es)?|partidos?|áreas?']
  head_fillers: ['nombre|del|código|clave|geográfic[ao]']
  residuals: ['(?:otr[oa]s|resto|extranjero|desconocid|no (?:especificad|consta|declarad)|sin (?:especificar|dato))']
  common: >-
    hombres mujeres varones ambos sexos niños años año edad población hogares personas urbano urbana número porcentaje tasa
    variación agricultura industria construcción servicios comercio ocupados parados nacimientos defunciones ingresos gastos
    exportaciones importaciones índice cuadro tabla notas
