# Belarus prints Belarusian beside Russian. Belarusian is told by the letters that Russian lacks.
layout:
  translation: ['.*ў.*', '.*(?:[а-яё]і|і[а-яё]).*']
