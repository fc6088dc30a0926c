# What each piece of evidence counts for each choice: question, evidence, choice. `prior` lists the choices.
# The evidence is the function of the same name in the module named above its question. A margin under 1 is doubt.
# Weights of about 1 are hints, 2 to 3 are good reasons, and 5 or more nearly settle a question.

# ---- Structure: rows, columns, lines of text, nesting

# ---- Scope: periods and units

# normaliser/dating.py
dating:
  prior: {other: 0, figures: 0}
  above_the_table: {figures: 4}
  names_the_sheet_or_the_book: {figures: 1.5}
  said_of_the_figures: {figures: 3}
  nothing_but_a_time: {figures: 1.5}
  led_by_a_preposition: {figures: 1}
  within_a_sentence: {other: 2.5}
  a_bare_day: {other: 2}
  a_bare_date_on_the_cover: {other: 5}
  a_day_after_the_years_of_the_table: {other: 6}

# normaliser/calendars.py
day_order:
  prior: {month_first: 0, day_first: 0}
  a_first_figure_over_twelve: {day_first: 10}
  a_second_figure_over_twelve: {month_first: 10}
  the_first_figure_is_always_one: {day_first: 3}
  the_second_figure_is_always_one: {month_first: 3}
  the_language_puts_the_day_first: {day_first: 1.5}
  the_language_puts_the_month_first: {month_first: 1.5}
two_years:
  prior: {split_years: 1, spans: 0, months: -10}
  others_can_only_be_months: {months: 30}
  written_as_a_month: {months: 11.5}
  each_is_the_year_after: {split_years: 2, spans: 2}
  written_in_full: {spans: 2.5}
  the_kind_of_year_is_named: {split_years: 5}
  they_head_a_change: {spans: 3}

# normaliser/products.py
row_unit:
  prior: {values: 4, product: 0}
  the_title_names_an_index: {product: 2}
  the_values_are_near_100: {product: 3.5}
  other_rows_have_such_units: {product: 2}
  the_unit_has_a_multiplier: {values: 4}

# ---- Territories

# loader/normaliser/place_lists.py: are these labels places?
place_list:
  prior: {things: 4, places: 0}
  known_members: {places: 6}
  several_known_members: {places: 1.5}
  parts_of_the_place_above: {places: 2}
  names_state_their_kind: {places: 7}
  written_as_names: {places: 2}
  not_written_as_names: {things: 4}
  many_names: {places: 1}
  everyday_words: {things: 7}
  words_in_lower_case_elsewhere: {things: 3}
  end_as_places_do: {places: 3.5}
  none_ends_as_places_do: {things: 2.5}
  other_adjectives_beside_them: {things: 6}
  head_names_places: {places: 4}
  head_names_other_things: {things: 1}
  title_announces_places: {places: 2.5}
  title_names_one_of_them: {places: 5}
  beside_or_under_a_territory: {places: 1}
  codes_of_places_beside_them: {places: 3}
  repeated_under_each_place: {things: 9}
  units_of_their_own: {things: 3}

# loader/normaliser/members.py: in a list of places, is this the known territory or another of its name?
namesake:
  prior: {member: 1, namesake: 0}
  most_of_the_list_is_known: {member: 6}
  most_of_its_kind_are_listed: {member: 7}
  name_states_its_kind: {member: 6}
  opens_or_closes_the_list: {member: 2}
  holds_the_reports_territory: {member: 8}
  has_places_under_it: {member: 2}
  among_many_unknown_names: {namesake: 2.5}
  in_another_country: {namesake: 3}
  outside_the_place_above: {namesake: 3}
  same_as_the_place_above: {namesake: 3}

# loader/normaliser/partners.py: are these countries the territories of their values?
countries:
  prior: {partners: 1, territories: 0}
  title_speaks_of_partners: {partners: 6}
  table_speaks_of_flows: {partners: 2.5}
  title_names_the_home: {partners: 2}
  under_a_total: {partners: 1}
  home_is_one_of_them: {territories: 4.5}
  title_compares_countries: {territories: 2}
  few_among_regions: {territories: 9}

# loader/normaliser/totals.py: is this total the territory that holds the places beside it?
total:
  prior: {part: 2.5, whole: 0}
  covers_the_whole: {whole: 6}
  list_has_a_remainder: {whole: 6}
  exceeds_the_sum: {whole: 5}
  stands_first: {whole: 1}
  report_is_about_the_whole: {whole: 1}

# ---- Languages
