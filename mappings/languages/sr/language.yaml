# Serbian or Macedonian is only recognised, so that it is not taken for a language that has rules.
language:
  code: sr
  name: Serbian or Macedonian
  decimal_comma: true
  grouping_point: true
  day_first: true
  ocr: srp
  letters: ђјљњћџѓќѕ
  endings: ост ње ња ских ција
  words: >-
    на по за од до из са према или тога укупно вкупно година године број табела извор подаци хиљ становништво
    становника мушко женско старост област општина град србија република остало
