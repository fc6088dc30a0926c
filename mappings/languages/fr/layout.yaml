# How French tables are laid out. Each key is described in schema/rules.schema.json.
layout:
  nesting: ['dont', 'parmi (?:lesquel(?:le)?s|eux|elles)']
  totals: ['(?:sous-)?tota(?:l|ux)(?: général)?', 'ensemble']
  residuals: ['autres?', 'divers', 'inconnue?s?', 'non (?:précisé|déclaré|renseigné|ventilé|classé)\w*', 'indéterminé\w*']
  dangling: ['et', 'ou', 'des?', 'du', 'la', 'les?', 'à', 'aux?', 'en', 'par', 'pour', 'sur', 'dans', 'avec', 'sans', 'selon', 'hors']
  counted:
    - 'n[°ºo]\.?|tableau|figure|section|chapitre|partie|ligne|colonne|annexe|titre'
    - 'groupe|classe|type|catégorie|niveau|trimestre|t|zone|région|secteur|phase|semaine|quintile|décile|cycle|cite'
    - 'de|à|et|ou|au|du|sur|pour|âge|bac ?\+'
    - 'M|CO|SO|NO|CH'
  powers: ['[kcdm]?m']
  continued: ['suite(?: et fin)?', '(?<=\()fin']
  captions: ['(?:tableau|figure|tab\.) ?(?:n[°º] ?)?(?:[A-Z]{0,3}[-.]?\d|[A-Z]\.)']
  charts: ['(?:graphique|carte) \d']
  furniture:
    - '(?:retour|revenir) (?:au|à la) (?:sommaire|table des matières)'
    - '(?:tableau|page|annexe) [A-Z]{0,3}[-.]?[\d.-]+'
    - '©.{0,200}|voir (?:les )?notes? à la fin du tableau\.?'
    - '(?:(?:dernière )?mise à jour|mise? en ligne|date de (?:diffusion|publication|parution)|paru le|données actualisées)\b.{0,30}'
  contents: ['sommaire', 'table des matières', 'pages?', 'liste des tableaux']
  notes: ['(?:sources?|notes?(?: de lecture)?|lecture|champ|remarques?|avertissement|définitions?|n\.? ?b\.?|nd|ns)(?:\(s\))? ?:', 'signes conventionnels']
  confidential: ['secret statistique', 'confidenti']
  stub_heads:
    - 'indicateurs?|libellés?|intitulés?|désignation|nom|années?|mois|trimestres?|périodes?|dates?|âges?'
    - 'régions?|départements?|communes?|pays|provinces?|cantons?|géographie'
  code_heads: ['n[°ºo]|numéro|rang|ligne|codes?(?: .{0,40})?|codgeo|naf|nace|identifiant|idbank']
  unit_heads: ['unités?(?: de mesure)?']
  value_heads: ['valeurs?', 'montant']
  remark_heads: ['notes?|remarques?|commentaires?|observations|sources?|statut|symbole|terminé|décimales']
  subject_keys: ['titre|indicateur|série|jeu de données']
  record_keys:
    - 'sources?|producteur|éditeur|contact|courriel|tél(?:éphone)?|site|lien|licence|fréquence|périodicité|idbank'
    - '(?:date de (?:la )?)?(?:dernière |prochaine )?(?:mise à jour|mise en ligne|diffusion|publication|parution)'
  bracketed: ['entre parenthèses(?![^.;]{0,40}(?:négati|perte))']
  prose: ['(?<!qui )(?:(?-i:est)|sont|ont|était|étaient|été|peu(?:t|vent)|comprend|comprennent|s[''’]élèvent?)|veuillez|^voir|^ce(?:tte|s)?']
  flags: ['\((?:sd|prov\.?)\)']
  references: ['\((?:voir (?:la )?)?note ?\d{1,2}\)']
  ditto: ['id(?:em|\.)']
  times: ['# ?fois', '[x×] ?#']
  percent: ['%', 'pour ?cent']
  blank_sheets: ['(?:feuil(?:le)?|tableau|tab|figure|page|données)[ ._]*[\d. ()]*']

signs:
  no_data: ['nd', 'n.d.', 'n.d', 'n/d', '(nd)', 'nc', 'n.c.', 'ns', 'n.s.', 'nr', 'n.r.']
  negligible: ['ε']
  not_applicable: ['///', '//', 'so', 's.o.', 's/o']
  withheld: ['s', '(s)', 'ss', 'c', 'F']
