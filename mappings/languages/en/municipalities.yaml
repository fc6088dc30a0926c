# How English tables name places and head their lists. schema/rules.schema.json explains the keys.
municipalities:
  kinds:
    place:
      forms:
        - '(?:St\.? )?{name} (?:county|parish|borough|township|province|municipality|district|(?:sub-?)county|tehsil|taluka?|prefecture|governorate|oblast|region|census area)'
        - '(?:city|county|province|municipality|district|borough|town) of (?!\w+(?:tion|ence|birth|origin)$){name}'
        - '(?:county|co\.) (?P<name>{word})(?<!s)'
      titles:
        - '(?:^|(?<=[,:;–—/-] )|(?<=\bin )|(?<=\bof )|(?<=\bfor )|(?<=\d ))(?!(?:by|per|each|of|in|for|and|the) )(?P<name>{word}(?: (?!(?:by|per|each|of|in|for|and|the) ){word})?) (?:county|parish|township|district|municipality|province)(?=\s*(?:$|[,:;(/]|[–—-] |\d))'
        # The fact sheet of one area. Without a word for its kind, the name is only a guess.
        - '^(?P<name>{word}(?: {word})?)(?= ?[–—:-] ?(?:key (?:indicators|statistics)|fact ?sheet|(?:area|district|community) profile)\b)'
      headings: ['(?:local |unitary )authorities|counties|districts|provinces|municipalities|cities|towns']
  lists:
    - '\b(?:by|per|each|selected) (?:[\w/-]+,? ){0,6}?(?:sub-?)?(?:regions?|count(?:y|ies)|states?|provinces?|districts?|municipalit(?:y|ies)|cit(?:y|ies)|towns?|(?:local|geographic(?:al)?|council|metropolitan) (?:areas?|authorit(?:y|ies)|government)|boroughs?|parish(?:es)?|wards?|constituenc(?:y|ies)|prefectures?|governorates?|cantons?|suburbs?|villages?|islands?|localit(?:y|ies)|territor(?:y|ies)|countr(?:y|ies))\b'
    - '\b(?:district|state|region|province|county|division|taluka?|tehsil|block)[ -]?wise\b'
  heads:
    - '(?:sub)?(?:regions?|count(?:y|ies)|districts?)|states?|provinces?|municipalit(?:y|ies)|cit(?:y|ies)|towns?|boroughs?|parish(?:es)?|wards?'
    - 'countr(?:y|ies)|territor(?:y|ies)|geograph(?:y|ies|ic|ical)|localit(?:y|ies)|constituenc(?:y|ies)|prefectures?|governorates?|cantons?'
    - 'suburbs?|villages?|townships?|tehsils?|taluka?s?|lgas?|jurisdictions?|oblasts?|msa|cbsa|metropolitan|islands?|communes?|authorit(?:y|ies)|settlements?|emirates?|voivodships?'
  weak_heads: ['areas?|places?|locations?|divisions?|departments?|zones?|councils?|blocks?|econom(?:y|ies)|nations?']
  head_fillers:
    - 'names?|codes?|of|and|or|the|by|sub|local|government|administrative|national|usual|residence|residential|unitary|union|parliamentary|statistical|census|reference|label|description|major|selected'
  residuals:
    - '(?:all )?(?:others?|rest|remainder|remaining|balance|unknown|unallocated|unspecified|unclassified|undistributed|unassigned|abroad|overseas|foreign|outside|elsewhere|missing|extra-regio)\b'
    - 'not? (?:stated|known|specified|classified|allocated|reported|available|applicable|fixed|usual|elsewhere)\b|(?:sub-?total|average|mean|median|minimum|maximum)$'
  particles: upon under super with next excluding including
  common: >-
    male males female females men women man woman boys girls both sexes sex persons person people population children child
    adults adult youth elderly age ages aged years year months days total totals all overall other others none unknown yes no
    urban rural metro nonmetro suburban white black asian hispanic latino mixed race races ethnic indigenous aboriginal
    married single widowed divorced separated never employed unemployed employment unemployment employees employers workers
    labor labour force inactive retired students teachers pupils staff households household families family owners renters
    births deaths marriages divorces migration immigrants primary secondary tertiary elementary higher school schools college
    university education degree graduate public private government federal civilian military nonprofit domestic foreign
    agriculture forestry fishing mining manufacturing construction utilities trade retail wholesale transport transportation
    services service finance financial insurance health care housing industry industries industrial commercial residential
    business information communication communications professional administration management tourism accommodation
    energy electricity gas oil coal petroleum nuclear solar wind hydro fuel diesel gasoline water waste steel chemicals machinery
    food foods wheat corn maize rice barley oats rye sorghum soybeans cotton sugar tobacco coffee tea potatoes vegetables fruit
    fruits crops livestock cattle sheep pigs hogs goats poultry beef pork milk eggs meat fish dairy wool timber
    exports imports export import production consumption sales stocks supply demand output yield price prices value values
    volume quantity amount number count rate rates ratio percent percentage share index change growth average mean median
    estimate estimates actual budget revenue revenues expenditure expenditures income expenses cost costs tax taxes wages
    earnings profit assets liabilities debt loans deposits capital investment interest grants benefits payments balance net gross
    cars car trucks buses bus rail road highway hwy combined air vehicles passengers freight small medium large low high full part time
    annual monthly weekly daily quarter current previous first second third fourth type types class category group groups level
    sector size status source sources notes note contents summary data table tables sheet cover metadata introduction
    fips ansi geoid definitions chart figure appendix annex results indicators indicator measure item items unit units
    cases crime violent property murder robbery theft assault burglary hospital hospitals cancer disease police fire justice
    christian muslim hindu buddhist jewish catholic protestant religion english spanish french german chinese language
    expansion nonexpansion vmt congressional judicial electoral voting legislative research development marketing operations engineering legal human
