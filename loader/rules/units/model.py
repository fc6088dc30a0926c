"""The `units` key of a rule pack."""

from pydantic import Field, PositiveFloat

from loader.rules.model import Pattern, Section


class Multiplier(Section):
    factor: PositiveFloat
    spelling: Pattern
    figure: Pattern | None = None  # read only in brackets or in a row of units: "1,000"
    suffix: Pattern | None = None  # read only after a unit: the "m" of "£m"


class Quantity(Section):
    """A kind of header that does not take just any unit from the lines above it."""

    name: Pattern
    units: Pattern | None = None  # what it takes besides ratios
    money: bool | None = None  # it takes any currency, or anything but one
    ratios: bool = True  # a rank takes not even those


class Homonym(Section):
    """A label that reads as a unit, but is a name if another label of its axis has certain words."""

    label: Pattern
    beside: Pattern


class UnitsSection(Section):
    """Each mapping goes from the canonical spelling to the printed ones."""

    multipliers: dict[str, Multiplier] = Field(default_factory=dict)
    measures: dict[str, Pattern] = Field(default_factory=dict)  # may be followed by what is measured
    counts: dict[str, Pattern] = Field(default_factory=dict)  # ordinary nouns, so read more warily
    ratios: dict[str, Pattern] = Field(default_factory=dict)
    ambiguous: dict[str, Pattern] = Field(default_factory=dict)  # only in brackets or scaled: "(years)"
    implied: dict[str, Pattern] = Field(default_factory=dict)  # by a name, where none is printed; "" forbids
    singular: dict[str, str] = Field(default_factory=dict)  # the spelling after "/"
    wording: dict[str, Pattern] = Field(default_factory=dict)  # within the words that follow a unit
    leads: tuple[Pattern, ...] = ()
    firm_leads: tuple[Pattern, ...] = ()  # a plain measure after one counts in mid-label: «Fläche in km²»
    bare: tuple[Pattern, ...] = ()  # spellings that count at a label's end with no comma: «Площадь кв. м»
    modifiers: tuple[Pattern, ...] = ()
    valuations: tuple[Pattern, ...] = ()  # modifiers that leave the multiplier to a wider label: "constant"
    per: tuple[Pattern, ...] = ()
    rates: tuple[Pattern, ...] = ()
    bases: tuple[Pattern, ...] = ()  # how the base of a ratio begins
    comparisons: tuple[Pattern, ...] = ()  # a base that is one even without a unit before it
    not_after: tuple[Pattern, ...] = ()
    not_units: tuple[Pattern, ...] = ()
    qualifiers: tuple[Pattern, ...] = ()  # belong to the unit even after a comma: "raw value"
    generic: tuple[str, ...] = ()  # canonical names that yield to "thousand" above them: "number"
    ends: tuple[Pattern, ...] = ()  # words that are no longer part of the unit before them
    indices: tuple[Pattern, ...] = ()  # names of tables whose values are all indices
    prices: tuple[Pattern, ...] = ()  # names of tables and columns in which a row's unit is what is paid for
    currencies: tuple[Pattern, ...] = ()  # searched for in canonical spellings
    denominators: tuple[Pattern, ...] = ()  # at the end of a product's name: «за 1000 м3»
    subjects: tuple[Pattern, ...] = ()  # how a title begins that is a name, though all of it reads as a unit
    worth: tuple[Pattern, ...] = ()  # a header that means money beside one of `bulk`: "Value"
    bulk: tuple[Pattern, ...] = ()  # "Quantity"
    errors: tuple[Pattern, ...] = ()  # head a column in the unit of the one before: "Margin of error"
    joints: tuple[Pattern, ...] = ()  # between two units: "and"
    homonyms: tuple[Homonym, ...] = ()
    quantities: tuple[Quantity, ...] = ()
