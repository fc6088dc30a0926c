# How French tables name places and head their lists. schema/rules.schema.json explains the keys.
municipalities:
  kinds:
    place:
      forms: ['(?:arrondissement|commune|canton|département|province|région|wilaya|préfecture) (?:de la |de l.|des? |du |d.){name}']
  lists: ['\b(?:par|selon (?:le|la|les)) (?:[\w’''-]+,? ){0,4}?(?:régions?|départements?|communes?|arrondissements?|cantons?|provinces?|villes?|wilayas?|gouvernorats?|pays)\b', '\bcomparaisons (?:départementales|régionales)']
  heads: ['régions?|départements?|arrondissements?|villes?|territoires?|pays|wilayas?|gouvernorats?|préfectures?|géographi(?:e|que)|localités?']
  head_fillers: ['noms?|libellé|de|du|des|la|et|ou|administratives?']
  residuals: ['(?:autres?|reste|inconnue?|étranger|non (?:précisé|déclaré|ventilé|réparti))']
  particles: sous hors métropolitaine française
  common: >-
    hommes femmes enfants ans année ensemble ménages personnes urbain rural nombre part taux évolution emploi chômage
    industrie commerce transports cadres employés ouvriers retraités naissances décès recettes dépenses exportations
    importations sommaire tableau documentation
