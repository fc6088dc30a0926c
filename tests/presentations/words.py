"""What the presentations are about, in each language."""

from typing import NamedTuple


class Place(NamedTuple):
    code: str
    name: str
    within: str  # as a title says it


class Unit(NamedTuple):
    stored: str
    printed: tuple[str, ...] = ()


class Subject(NamedTuple):
    title: str
    unit: Unit
    kind: str  # the head over its items
    groups: dict[str, tuple[str, ...]]


PLACES = {
    "ru": [
        Place("14000000", "Белгородская область", "в Белгородской области"),
        Place("03000000", "Краснодарский край", "в Краснодарском крае"),
        Place("92000000", "Республика Татарстан", "в Республике Татарстан"),
        Place("70000000", "Тульская область", "в Тульской области"),
        Place("52000000", "Омская область", "в Омской области"),
        Place("57000000", "Пермский край", "в Пермском крае"),
    ],
    "en": [
        Place(f"US-{code}", name, f"in {name}")
        for code, name in {
            "TX": "Texas",
            "OH": "Ohio",
            "IA": "Iowa",
            "OR": "Oregon",
            "KS": "Kansas",
            "UT": "Utah",
        }.items()
    ],
}
SUBJECTS = {
    "ru": [
        Subject(
            "Валовой сбор урожая",
            Unit("тыс. т", ("тысяч тонн", "тыс. тонн", "тыс. т")),
            "Культура",
            {"Зерновые": ("Пшеница", "Ячмень", "Овес"), "Овощи": ("Капуста", "Морковь")},
        ),
        Subject(
            "Расходы бюджета",
            Unit("млн руб.", ("миллионов рублей", "млн рублей", "млн руб.")),
            "Статья",
            {"Транспорт": ("Дороги", "Мосты"), "Культура": ("Музеи", "Театры", "Библиотеки")},
        ),
        Subject(
            "Численность работников",
            Unit("человек", ("человек", "чел.")),
            "Профессия",
            {"Врачи": ("Хирурги", "Терапевты", "Педиатры"), "Рабочие": ("Слесари", "Токари")},
        ),
    ],
    "en": [
        Subject(
            "Crop production",
            Unit("thousand tons", ("thousand tons", "1,000 tons", "thousands of tons")),
            "Crop",
            {"Cereals": ("Wheat", "Barley", "Oats"), "Vegetables": ("Cabbage", "Carrots")},
        ),
        Subject(
            "Public spending",
            Unit("million dollars", ("million dollars", "$ millions", "millions of dollars")),
            "Function",
            {"Transport": ("Roads", "Bridges"), "Culture": ("Museums", "Theatres", "Libraries")},
        ),
        Subject(
            "Registered workers",
            Unit("persons", ("persons",)),
            "Occupation",
            {"Doctors": ("Surgeons", "Dentists", "Radiologists"), "Trades": ("Plumbers", "Welders")},
        ),
    ],
}
MONTHS = {
    "ru": ("январь", "февраль", "март", "апрель", "май", "июнь"),
    "en": ("January", "February", "March", "April", "May", "June"),
}
