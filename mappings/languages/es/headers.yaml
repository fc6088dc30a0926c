# Words of Spanish titles and headers that name nothing. Patterns ignore case.
fillers:
  numbering:
    - '(?:cuadro|tabla|capítulo|sección|anexo) (?:n\.?[°ºo]\.? ?|núm\. ?)?(?:[A-Z][-.]?)?(?:\d+(?:[.-]\d+)*[a-z]?|[IVX]+(?:\.\d+)*)\b[.:]?(?: ?[-–—]+)?'
  phrases:
    - '^de l[oa]s (?:cuales|que)|de l[oa]s cuales(?=\s*(?:[:,]|$))'
    - '(?<=[-–—(])\s*(?:continuación|continúa|conclusión)(?=\)?$)'
    - '(?:por|según) (?:regi(?:ón|ones)|provincias?|departamentos?|municipios?|entidad(?:es)? federativas?|comunidad(?:es)?(?: y ciudad(?:es)?)? autónomas?)(?=\s*(?:$|[.:;(-]))'
  labels: ['unidad(?:es)?|continuación|años?|mes(?:es)?|trimestres?|per[ií]odos?|indicador(?:es)?|conceptos?|valor|provincias|regiones|comunidades autónomas']
  totals: ['total(?:es)?(?: general)?', 'en total']
  sums: ['^total\b', '\btotal\W*$']
  parts: ['de l[oa]s cuales']
  classes: ['\b(?:edad(?:es)?|tamaño|tramos?)\b']
  breakdowns: ['por', 'según']
  dangling: ['(?-i:en|a|al|de|del|para|por|según|durante|y|el|la)']
  conjunctions: ['y', 'o']
  abbreviations: ['[bcdfghjklmnpqrstvwxz]{2,}\d*', 'UE|PIB|IPC|OCDE|INE|INEGI|CNAE|CIIU|EPA|PEA|IVA|CCAA|VAB|FOB|CIF|CO2|[IVX]{2,}']
  names: ['España', 'México', 'Argentina', 'Chile', 'Colombia', 'Perú', 'Europa']
  institutions: ['\b(?:banco|puerto|universidad)(?: central)? del? ']
  word_endings: ['[cs]i(?:ón|ones)|mientos?|dad(?:es)?|tivos?|tivas?|rios?|mente|dos|das|les']
  furniture:
    - '(?:volver|regresar|ir) al? [\w ]{1,30}$|página \d+(?: de \d+)?$'
    - '(?:última|fecha de) (?:actualización|publicación|consulta)|(?:actualizado|publicado)(?: el| al|:)'
    - '(?:fuentes?|elaboración|contacto|correo|tel(?:éfono|\.)) ?:|©'
  keys:
    subject: ['título|tabla|cuadro|indicador|serie|variable']
    period: ['(?:per[ií]odo|año|fecha|mes|trimestre)(?:e?s)?(?: de referencia)?|ejercicio|anio']
    unit: ['unidad(?:es)?(?: de medida)?|moneda']
    scale: ['escala|multiplicador']
    aside: ['frecuencia|periodicidad|fuentes?|notas?|observaciones|contacto|correo|teléfono|licencia|decimales|.*\b(?:actualización|publicación|consulta|código|clave)\b.*']
  figures: ['(?:tod[oa]s )?(?:l[oa]s )?(?:datos|cifras|valores|importes|resultados)']
  verbs: ['(?:están?|son|se)(?: (?:expresad[oa]s?|expresan?|presentan?|miden?))|se refieren? a|corresponden? a']
  changes: ['\b(?:variación|crecimiento|incremento|aumento|disminución|diferencia|promedio)']
  differences: ['^(?:\S+ )?(?:variación|diferencia|crecimiento)\b']
