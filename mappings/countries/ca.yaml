# Canada, under its ISO 3166-2 codes.
territories:
  languages: {en: '.+', ru: '[^a-z]+'}
  list:
    - {code: CA, name: Canada, kind: country, iso: CA, names: [Канада]}
    - {code: CA-AB, name: Alberta, kind: province, iso: CA-AB, parent: CA, ambiguous: [Alta.]}
    - {code: CA-BC, name: British Columbia, kind: province, iso: CA-BC, parent: CA, ambiguous: [B.C.],
       names: [Colombie-Britannique]}
    - {code: CA-MB, name: Manitoba, kind: province, iso: CA-MB, parent: CA, ambiguous: [Man.]}
    - {code: CA-NB, name: New Brunswick, kind: province, iso: CA-NB, parent: CA, ambiguous: [N.B.],
       names: [Nouveau-Brunswick]}
    - {code: CA-NL, name: Newfoundland and Labrador, kind: province, iso: CA-NL, parent: CA, ambiguous: [N.L.],
       names: [Terre-Neuve-et-Labrador, Newfoundland]}
    - {code: CA-NS, name: Nova Scotia, kind: province, iso: CA-NS, parent: CA, ambiguous: [N.S.],
       names: [Nouvelle-Écosse]}
    - {code: CA-NT, name: Northwest Territories, kind: territory, iso: CA-NT, parent: CA, ambiguous: [N.W.T.],
       names: [Territoires du Nord-Ouest]}
    - {code: CA-NU, name: Nunavut, kind: territory, iso: CA-NU, parent: CA, ambiguous: [Nvt.]}
    - {code: CA-ON, name: Ontario, kind: province, iso: CA-ON, parent: CA, ambiguous: [Ont.]}
    - {code: CA-PE, name: Prince Edward Island, kind: province, iso: CA-PE, parent: CA, ambiguous: [P.E.I.],
       names: [Île-du-Prince-Édouard]}
    - {code: CA-QC, name: Quebec, kind: province, iso: CA-QC, parent: CA, ambiguous: [Québec, Que.]}
    - {code: CA-SK, name: Saskatchewan, kind: province, iso: CA-SK, parent: CA, ambiguous: [Sask.]}
    - {code: CA-YT, name: Yukon, kind: territory, iso: CA-YT, parent: CA, ambiguous: [Y.T.]}
