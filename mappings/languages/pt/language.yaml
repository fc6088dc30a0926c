# How Portuguese is recognised, and how it writes numbers and dates.
language:
  code: pt
  name: Portuguese
  decimal_comma: true
  grouping_point: true
  day_first: true
  ocr: por
  letters: ãõçáéíóúâêô
  endings: >-
    ção ções são dade dades mento mentos ados adas idos ais ário ários ência agem eiro eira icos icas
  words: >-
    de do da dos das em no na nos nas um uma por para com sem ao aos ou que se não até ano mês mil total
    totais segundo entre outros outras mais menos cada anos meses trimestre anual mensal período número taxa
    percentual percentagem média médio valor variação índice tabela quadro fonte nota notas dados unidade
    unidades milhares milhões euros reais toneladas pessoas habitantes população residente homens mulheres
    ambos sexo idade grupo domicílios famílias nascimentos óbitos brasil portugal país nacional região regiões
    federação município municípios concelho cidade área nome emprego ocupadas trabalho empresas preços
    rendimento receita despesa exportações importações produção produto produtos serviços indústria comércio
    atividade setor saúde bruto quantidade janeiro fevereiro março abril maio junho julho agosto setembro
    outubro novembro dezembro
