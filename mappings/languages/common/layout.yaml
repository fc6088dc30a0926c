# Signs and flags that mean the same in every language.
layout:
  code_heads: ['#', 'c[oó]d\.(?: ?\S+){0,2}', 'id', '(?:iso|nuts|isic|nace|cpa|coicop)[ -]?\d?']
  value_heads: ['obs[ _]value', '#']
  stub_heads: ['(?-i:TIME|TIME_PERIOD|GEO|REF_AREA|REF_DATE|LOCATION)(?: \(labels\))?']
  remark_heads: ['(?:obs|conf)_(?:flag|status)']
  flags: ['(?!bn|nd|rd|pp|us|up|be|ft|sf)(?-i:[bcdefnprsu]{1,3}|[aA-F])', '\((?-i:[bcdefnprsu]{2,3})\)', '\[(?-i:[a-z])\]']

signs:
  absent: ['-', '–', '—', '−', '‒', '―', '‐', '‑', '--', '---', '_']
  no_data: ['…', '...', '....', '….', '…..', '……', '..', ':', '(-)']
  negligible: ['0.0', '0.00', '-0.0', '0,0', '0,00', '-0,0']
  not_applicable: ['x', '×', '.']
