# How Spanish is recognised. Mexico and its neighbours print a decimal point, which their figures must show.
language:
  code: es
  name: Spanish
  decimal_comma: true
  grouping_point: true
  day_first: true
  ocr: spa
  letters: ñáéíóú
  endings: ción ciones sión dad dades miento mientos ados adas idos ales arios encia ería icos icas
  words: >-
    de del la el los las un una en por para con sin al que se su más año mes mil total totales según entre
    otros otras menos hasta cada años meses trimestre anual mensual periodo período número tasa porcentaje
    promedio media valor variación índice cuadro tabla fuente nota notas datos unidad unidades cifras miles
    millones euros pesos dólares toneladas personas habitantes población hombres mujeres ambos sexos sexo edad
    grupo hogares viviendas nacimientos defunciones españa país nacional región provincia provincias comunidad
    comunidades municipio departamento entidad ciudad superficie empleo ocupados trabajo empresas precios
    ingresos gasto exportaciones importaciones producción productos servicios industria comercio actividad
    sector salud bruto enero febrero marzo abril mayo junio julio agosto septiembre octubre noviembre
    diciembre
