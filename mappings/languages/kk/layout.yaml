# Kazakhstan prints Kazakh beside Russian. Kazakh is told by the letters that Russian lacks.
layout:
  translation: ['.*[әғқңөұүһ].*', '.*[а-я]і.*']
