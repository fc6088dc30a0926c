# A mapping for examples/yearbook.xlsx. Copy it into a project's mappings/ folder.

indicators:
  - {code: POP, name: Население, unit: млн человек}
  - {code: POP_URBAN, name: Городское, parent: POP, unit: млн человек}
  - {code: POP_RURAL, name: Сельское, parent: POP, unit: млн человек}
  - {code: GRAIN, name: Сбор зерна, unit: млн т}
  - {code: OUTPUT, name: Производство}
  - {code: HOUSING, name: Ввод жилья, unit: м2}
  - {code: HONEY, name: Мёд, unit: million pounds}

bindings:
  # One leaf each. Thousands become millions.
  - {path: Численность населения / Все население, to: POP}
  - {path: Численность населения / ** / городское, to: POP_URBAN}
  - {path: Численность населения / ** / сельское, to: POP_RURAL}

  # Every crop becomes a child of GRAIN, in its unit.
  - {subtree: Валовой сбор зерна, to: GRAIN}
  - {subtree: Ввод в действие жилых домов, to: HOUSING}

  # OUTPUT has no unit, so each product keeps its own.
  - {subtree: Производство * продукции, to: OUTPUT}

  # The colonies stay in the inbox, as does "Other States", which is no one territory.
  - {path: Honey production / Production, to: HONEY}
