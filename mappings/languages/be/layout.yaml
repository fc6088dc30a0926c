# Belarus prints Belarusian beside Russian. Belarusian is told by the letters that Russian lacks.
layout:
  translation:
    - '.*ў.*'
    - '.*(?:[а-яё]і|і[а-яё]).*'
    - '.*\b(?:і|усяго|разам|чалавек|гады|годзе|вобласць|раён\w*|горад|мужчыны|жанчыны|працэнта\w+|канец|пачатак)\b.*'
    - '.*\w(?:асць|цыя|цтва|[ая]ння)\b.*'
