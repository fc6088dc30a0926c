# Beside Russian, Uzbek is told by the letters that Russian lacks, and by common words that have none of them.
layout:
  translation:
    - '.*[ўқғҳ].*'
    - '.*\b(?:(?-i:ва)|учун|билан|жумладан|жами|йил(?:да|нинг|га)?|минг|киши|фоиз(?:да)?|вилояти|тумани|республикаси|эркаклар|аёллар|нисбатан)\b.*'
