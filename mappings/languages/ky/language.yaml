# Kyrgyz is only recognised, so that its half of a bilingual label can be left out.
language:
  code: ky
  name: Kyrgyz
  decimal_comma: true
  day_first: true
  ocr: kir
  borrows: [ru]
  auxiliary: true
  letters: ңөүыэ
  endings: лары лери дагы деги нын нун дын дун лык лук
  words: >-
    жана боюнча менен үчүн анын ичинде бардыгы жыл жылы жылга жылдын жылдары миң млн адам сом пайыз саны калк
    калктын облусу району шаары кыргыз республикасы эркектер аялдар көлөмү продукциянын аталышы аталыштары
    көрсөткүчтөрдүн аймактар башына карата орточо айыл чарба өндүрүү эмгек башка
