# The United States, and how English texts name territories.
territories:
  languages: {en: '.+', ru: '[^a-z]+'}
  spellings:
    area: [areas, okrug, okrugs]
    region: [oblast]
    territory: [krai, kray]
    without: [excluding, less]
  generic: [area, autonomous, city, district, federal, region, republic, territory]
  padding:
    - '^(of which|including)[ :,]+'
    - '^(the|state of(?! georgia| new york| washington)|commonwealth of) '
    - '^total[ ,:–—-]+(for )?'
    - '[ ,(–—-]+total\W*$'
  leads:
    - '(total )?(in|for|across)( the)?( state of)?'
  attributive:
    - '[''’]s'
    - ' (?!(by|in|for|at|on|as|from|during|since|per)\b)[a-z]'
  elsewhere:
    # Left out, or one of several.
    - '\b(excluding|excludes?|excl\.|except|without|including|includes?|other than)[^;()]*'
    - '\b(and|or|less|minus|plus|versus|vs\.?|rest of|non)[ -](the )?|& '
    - '\.? (and|or|&|versus|vs\.?|excluding|except|less) '
    # An origin, a destination or a base of comparison.
    - '\b(from|to|into|with|outside( of)?|between|than|born in|(percent|share|%) of) (the )?'
    # A part of it, or another thing with its name.
    - '\b(north|south|east|west|central|upper|lower|baja|university of|gulf of)(east|west)?(ern)? '
    - '\.? ?(\$|(dollars?|cents?|city|county|beach|river|valley|university|gulf|virgin|gallons?|tons?|no\.)(?!\w))'
    - '\.?-[a-z]|\$ ?'
    - '\bport of [^,;()]*|(?<=[a-z])/(?-i:(?=[A-Z]))'
    # A source.
    - '\bsources?:.*|\.? (department|bureau|census bureau)\b|(?<=US) census|(?<=U\.S)\. census'
  publishers:
    US: 'Bureau of (Labor Statistics|Economic Analysis|Justice Statistics|Transportation Statistics)|(?<!\w)(?-i:BLS)\b|\bbls\.gov|Current Population Survey|U\.?S\.? Census Bureau|Energy Information Administration|National Center for (Health|Education) Statistics'
  branches: ['\b(regional|information|field) office']
  own_total:
    - '(state|national) total|statewide|nationwide|total,? (for the )?(state|nation|country)|whole country'
  shapes:
    - '((?-i:[A-Z])[\w.''-]* ){1,3}(?-i:County|Parish|Borough|Township|Province|Oblast|Krai|Region|District)'
    - '(city|county|province|republic) of (?-i:[A-Z])[\w .''-]+'
  list:
    - {code: US, name: United States, kind: country, iso: US,
       names: [United States of America, U.S., U.S.A., США, Соединенные Штаты, Соединенные Штаты Америки]}
    - {code: US-AL, name: Alabama, kind: state, iso: US-AL, parent: US, ambiguous: [AL, Ala]}
    - {code: US-AK, name: Alaska, kind: state, iso: US-AK, parent: US, ambiguous: [AK]}
    - {code: US-AZ, name: Arizona, kind: state, iso: US-AZ, parent: US, ambiguous: [AZ, Ariz]}
    - {code: US-AR, name: Arkansas, kind: state, iso: US-AR, parent: US, ambiguous: [AR, Ark]}
    - {code: US-CA, name: California, kind: state, iso: US-CA, parent: US, ambiguous: [CA, Calif]}
    - {code: US-CO, name: Colorado, kind: state, iso: US-CO, parent: US, ambiguous: [CO, Colo]}
    - {code: US-CT, name: Connecticut, kind: state, iso: US-CT, parent: US, ambiguous: [CT, Conn]}
    - {code: US-DE, name: Delaware, kind: state, iso: US-DE, parent: US, ambiguous: [DE, Del]}
    - {code: US-FL, name: Florida, kind: state, iso: US-FL, parent: US, ambiguous: [FL, Fla]}
    - {code: US-GA, name: Georgia, kind: state, iso: US-GA, parent: US,
       names: [Georgia State, State of Georgia],
       ambiguous: [Georgia, GA]}
    - {code: US-HI, name: Hawaii, kind: state, iso: US-HI, parent: US, ambiguous: [HI]}
    - {code: US-ID, name: Idaho, kind: state, iso: US-ID, parent: US, ambiguous: [ID]}
    - {code: US-IL, name: Illinois, kind: state, iso: US-IL, parent: US, ambiguous: [IL, Ill]}
    - {code: US-IN, name: Indiana, kind: state, iso: US-IN, parent: US, ambiguous: [IN, Ind]}
    - {code: US-IA, name: Iowa, kind: state, iso: US-IA, parent: US, ambiguous: [IA]}
    - {code: US-KS, name: Kansas, kind: state, iso: US-KS, parent: US, ambiguous: [KS, Kans, Kan]}
    - {code: US-KY, name: Kentucky, kind: state, iso: US-KY, parent: US, ambiguous: [KY]}
    - {code: US-LA, name: Louisiana, kind: state, iso: US-LA, parent: US, ambiguous: [LA]}
    - {code: US-ME, name: Maine, kind: state, iso: US-ME, parent: US, ambiguous: [ME]}
    - {code: US-MD, name: Maryland, kind: state, iso: US-MD, parent: US, ambiguous: [MD]}
    - {code: US-MA, name: Massachusetts, kind: state, iso: US-MA, parent: US, ambiguous: [MA, Mass]}
    - {code: US-MI, name: Michigan, kind: state, iso: US-MI, parent: US, ambiguous: [MI, Mich]}
    - {code: US-MN, name: Minnesota, kind: state, iso: US-MN, parent: US, ambiguous: [MN, Minn]}
    - {code: US-MS, name: Mississippi, kind: state, iso: US-MS, parent: US, ambiguous: [MS, Miss]}
    - {code: US-MO, name: Missouri, kind: state, iso: US-MO, parent: US, ambiguous: [MO]}
    - {code: US-MT, name: Montana, kind: state, iso: US-MT, parent: US, ambiguous: [MT, Mont]}
    - {code: US-NE, name: Nebraska, kind: state, iso: US-NE, parent: US, ambiguous: [NE, Nebr, Neb]}
    - {code: US-NV, name: Nevada, kind: state, iso: US-NV, parent: US, ambiguous: [NV, Nev]}
    - {code: US-NH, name: New Hampshire, kind: state, iso: US-NH, parent: US, ambiguous: [NH]}
    - {code: US-NJ, name: New Jersey, kind: state, iso: US-NJ, parent: US, ambiguous: [NJ]}
    - {code: US-NM, name: New Mexico, kind: state, iso: US-NM, parent: US, ambiguous: [NM, N. Mex]}
    - {code: US-NY, name: New York, kind: state, iso: US-NY, parent: US,
       names: [New York State, State of New York],
       ambiguous: [New York, NY]}
    - {code: US-NC, name: North Carolina, kind: state, iso: US-NC, parent: US, ambiguous: [NC]}
    - {code: US-ND, name: North Dakota, kind: state, iso: US-ND, parent: US, ambiguous: [ND, N. Dak]}
    - {code: US-OH, name: Ohio, kind: state, iso: US-OH, parent: US, ambiguous: [OH]}
    - {code: US-OK, name: Oklahoma, kind: state, iso: US-OK, parent: US, ambiguous: [OK, Okla]}
    - {code: US-OR, name: Oregon, kind: state, iso: US-OR, parent: US, ambiguous: [OR, Oreg, Ore]}
    - {code: US-PA, name: Pennsylvania, kind: state, iso: US-PA, parent: US, ambiguous: [PA]}
    - {code: US-RI, name: Rhode Island, kind: state, iso: US-RI, parent: US, ambiguous: [RI]}
    - {code: US-SC, name: South Carolina, kind: state, iso: US-SC, parent: US, ambiguous: [SC]}
    - {code: US-SD, name: South Dakota, kind: state, iso: US-SD, parent: US, ambiguous: [SD, S. Dak]}
    - {code: US-TN, name: Tennessee, kind: state, iso: US-TN, parent: US, ambiguous: [TN, Tenn]}
    - {code: US-TX, name: Texas, kind: state, iso: US-TX, parent: US, ambiguous: [TX, Tex]}
    - {code: US-UT, name: Utah, kind: state, iso: US-UT, parent: US, ambiguous: [UT]}
    - {code: US-VT, name: Vermont, kind: state, iso: US-VT, parent: US, ambiguous: [VT]}
    - {code: US-VA, name: Virginia, kind: state, iso: US-VA, parent: US, ambiguous: [VA]}
    - {code: US-WA, name: Washington, kind: state, iso: US-WA, parent: US,
       names: [Washington State, State of Washington],
       ambiguous: [Washington, WA, Wash]}
    - {code: US-WV, name: West Virginia, kind: state, iso: US-WV, parent: US, ambiguous: [WV, W. Va]}
    - {code: US-WI, name: Wisconsin, kind: state, iso: US-WI, parent: US, ambiguous: [WI, Wis, Wisc]}
    - {code: US-WY, name: Wyoming, kind: state, iso: US-WY, parent: US, ambiguous: [WY, Wyo]}
    - {code: US-DC, name: District of Columbia, kind: district, iso: US-DC, parent: US,
       names: ['Washington, D.C.', Dist. of Columbia, Dist. of Col.],
       ambiguous: [DC]}
    # No parent: national totals leave it out.
    - {code: US-PR, name: Puerto Rico, kind: territory, iso: US-PR}
