# Beside Russian, Tajik is told by the letters that Russian lacks, and by common words that have none of them.
layout:
  translation:
    - '.*[ғӣқӯҳҷ].*'
    - '.*\b(?:(?-i:ва|аз)|барои|нафар|фоиз|шумораи|вилояти|мардон|занон|нисбат|миёна)\b.*'
