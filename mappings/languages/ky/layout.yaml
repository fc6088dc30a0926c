# Beside Russian, Kyrgyz is told by the letters that Russian lacks, and by common words that have none of them.
layout:
  translation:
    - '.*[ңөү].*'
    - '.*\b(?:жана|боюнча|менен|анын|ичинде|бардыгы|жыл(?:ы|га|д\w+)?|адам|пайыз|саны|калк(?:ы|тын)?|облусу|шаары|республикасы|эркектер|аялдар|аталыш\w+|карата|орточо|чарба\w*|эмгек|башка)\b.*'
    - '.*\w{2}(?:уу|[аы]нын|ардын|дагы)\b.*'
