# Signs that mean the same in every language.
signs:
  absent: ['-', '–', '—', '−', '‒', '―', '‐', '‑', '--', '---', '_']
  no_data: ['…', '...', '....', '….', '…..', '……', '..', ':', '(-)']
  negligible: ['0.0', '0.00', '-0.0', '0,0', '0,00', '-0,0']
  not_applicable: ['x', '×', '.']
