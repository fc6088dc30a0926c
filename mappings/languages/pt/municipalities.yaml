# How Portuguese tables name places and head their lists. schema/rules.schema.json explains the keys.
municipalities:
  kinds:
    place:
      forms: ['(?:município|concelho|distrito|freguesia|província|região metropolitana) d[eoa]s? {name}']
  lists: ['\b(?:por|segundo|nos|nas) (?:[\w-]+,? ){0,4}?(?:municípios?|concelhos?|distritos?|freguesias?|regi(?:ão|ões)|unidades? da federação|províncias?|pa[ií]s(?:es)?)\b']
  heads: ['municípios?|concelhos?|freguesias?|regi(?:ão|ões)|federação|ufs?|províncias?|cidades?|localização|capitais']
  head_fillers: ['d[oa]s?|unidades?|grandes?|cod']
  residuals: ['(?:outr[oa]s|demais|ignorad|estrangeiro|não (?:especificad|declarad|informad)|sem declaração)']
  common: >-
    homens mulheres crianças anos ano idade população domicílios pessoas taxa variação indústria construção serviços comércio
    agropecuária nascimentos óbitos receitas despesas exportações importações tabela quadro branca preta parda
