# How French is recognised, and how it writes numbers and dates.
language:
  code: fr
  name: French
  decimal_comma: true
  day_first: true
  ocr: fra
  letters: éèêàâçîôûœ
  endings: >-
    tion tions ment ments ique iques aire aires eur eurs ité ités aux ée ées és elle elles ière ières euse
    oire
  words: >-
    de du des la le les un une et ou en au aux par pour sur dans avec sans ans est sont que qui non total
    ensemble dont selon entre plus moins hors autres année années mois trimestre annuel annuelle nombre part
    taux moyenne moyen valeur évolution variation indice effectif effectifs tableau source sources note champ
    lecture données unité milliers millions milliards euros tonnes pourcentage personnes habitants population
    hommes femmes enfants âge sexe ménages naissances décès france pays région régions département
    départements commune communes canton province métropolitaine superficie emploi chômage salariés
    entreprises prix revenu dépenses recettes exportations importations production produits services industrie
    commerce activité secteur santé logements brut janvier février mars avril juin juillet août septembre
    octobre novembre décembre
