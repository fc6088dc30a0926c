# How Kazakh tables name city administrations, districts and the places within them.
municipalities:
  kinds:
    town:
      forms: ['{name} (?:қ\. ?ә\.?|қалалық әкімдігі)']
    district:
      forms: ['(?P<name>{word}(?: [\w-]+){0,3}) ауданы']
    rural:
      forms: ['{name} (?:[ак]\. ?[оә]\.?|ауылдық округі)']
    village:
      forms: ['(?P<name>{word}(?: [\w-]+){0,2}) (?:қаласы|кенті|ауылы|[қкас]\.?)']
  okrugs: ['қ\. ?ә|қалалық әкімдігі']
  heads: ['өңір(?:лер)?|облыс(?:тар|ы)?|аудан(?:дар|ы)?|қала(?:лар|сы)?|аймақ(?:тар)?']
  head_fillers: ['атауы|және']
  common: ерлер әйелдер барлығы халық халқы
