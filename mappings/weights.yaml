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
  a_day_after_the_period_of_another_line: {other: 6}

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

# ---- Languages
