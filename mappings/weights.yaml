# What each piece of evidence counts for each choice: question, evidence, choice. `prior` lists the choices.
# The evidence is the function of the same name in the module named above its question. A margin under 1 is doubt.
# Weights of about 1 are hints, 2 to 3 are good reasons, and 5 or more nearly settle a question.

# ---- Structure: rows, columns, lines of text, nesting

# loader/structure/row_roles.py
row of figures:
  prior: {body: 1.5, head: 0}
  it_numbers_the_columns: {head: 15}
  its_figures_are_numbers: {body: 1.5}
  its_figures_have_fractions_or_signs: {body: 6}
  its_figures_are_years: {head: 3}
  its_years_run_in_steps: {head: 2.5}
  it_has_years_and_no_label: {head: 5}
  words_stand_among_its_years: {head: 4}
  no_years_stand_under_its_years: {head: 2}
  its_words_stand_over_numbers: {head: 9}
  it_opens_a_table_with_signs_alone: {head: 5}
  it_opens_a_table_with_rising_whole_numbers: {head: 2.5}
  it_opens_a_table_with_no_label: {head: 1.5}
  it_has_one_figure_and_a_head_follows: {head: 12}
  it_opens_a_table_in_bold: {head: 2}
  it_tells_apart_what_the_head_does_not: {head: 3}
  its_years_are_merged_over_other_cells: {head: 3.5}
  the_columns_have_headers: {body: 3}
  a_header_reaches_below_it: {body: 6}
  the_head_has_dates_already: {body: 3}
  it_stands_within_a_table: {body: 4}
  it_is_a_record_like_the_row_above: {body: 6}
  its_label_is_a_key_of_the_file: {head: 15}
  it_has_a_label: {body: 1}
  its_label_could_head_the_stub: {head: 3}
  its_label_repeats_the_head: {head: 4}
  it_stands_apart: {head: 4.5}
row of words:
  prior: {body: 0, head: 1.5}
  it_has_a_label: {body: 3}
  its_label_could_head_the_stub: {head: 3}
  its_label_repeats_the_head: {head: 3}
  it_stands_apart: {head: 2.5}
  it_is_a_note: {body: 15}
  it_gives_units: {body: 12}
  it_has_only_numbers: {body: 12}
  its_texts_are_like_figures: {body: 4}
  its_texts_are_periods: {head: 3}
  it_has_one_text_as_a_cut_in_has: {body: 12}
  it_has_a_number_or_unit_as_rows_have: {body: 3}

# loader/structure/beside.py
column of words among figures:
  prior: {remark: 0, stub: 2}
  it_holds_figures_as_often_as_words: {remark: 10}
  its_words_are_units_or_flags: {remark: 8}
  its_words_repeat: {remark: 8}
  figures_after_it_do_without_it: {remark: 10}
  its_header_repeats_the_stub_head: {stub: 5}
  its_header_names_remarks: {remark: 6}
  several_figures_or_a_gap_stand_before_it: {stub: 2}
  one_whole_number_stands_before_it_and_many_figures_after: {remark: 5}
  the_numbers_before_it_are_headed_as_codes: {remark: 5}
  the_numbers_before_it_look_like_codes: {remark: 3}

# loader/structure/columns.py
column:
  prior: {figure: 0, label: 0, code: -1, unit: -2, flag: -2, remark: -2}
  its_cells_are_numbers_or_signs: {figure: 4.5, code: 2}
  its_cells_are_words: {label: 4, code: 1, unit: 2, flag: 2, remark: 2}
  it_has_fractions: {figure: 3}
  it_has_numbers_after_labels: {figure: 1.5, code: 1}
  its_cells_are_years: {label: 2, figure: -1, code: -1.5}
  it_is_merged_over_the_labels_after_it: {label: 4}
  it_comes_first: {label: 1, code: 1}
  it_comes_first_with_some_words_or_years: {label: 4, code: 2}
  it_stands_before_labels: {label: 2, code: 3.5}
  it_follows_figures: {figure: 1, flag: 2, remark: 4.5}
  no_figures_follow_it: {figure: 1.5, remark: 1}
  its_header_names_codes: {code: 8}
  its_header_names_units: {unit: 10}
  its_header_names_rows: {label: 3.5}
  its_header_names_values: {figure: 4}
  it_fills_every_row_of_a_download: {label: 3.5, code: 3.5, unit: 3.5}
  its_header_names_remarks: {flag: 4, remark: 5}
  its_header_is_a_period_or_unit: {figure: 3}
  it_has_small_numbers_under_such_a_header: {label: 3}
  it_has_periods_under_such_a_header: {label: 4}
  it_counts_the_rows: {code: 3, label: 2}
  it_numbers_classes_that_no_label_tells_apart: {label: 7}
  it_names_the_rows_that_the_first_column_leaves_bare: {label: 4.5}
  it_numbers_an_outline: {code: 5}
  its_numbers_begin_with_zeros: {code: 6}
  its_numbers_are_long_and_of_one_length: {code: 4.5}
  its_numbers_repeat_with_the_labels_beside_it: {code: 5}
  its_words_are_like_codes: {code: 5}
  its_cells_are_rising_classes: {label: 4}
  it_abbreviates_the_column_beside_it: {code: 7.5}
  it_translates_another_column: {remark: 12}
  its_cells_are_units: {unit: 6.5}
  its_cells_are_flags: {flag: 4.5}
  it_has_flags_and_no_header: {flag: 6}
  it_has_flags_under_the_header_of_the_next: {flag: 7}
  its_words_are_numbers_with_units: {figure: 4}

# loader/structure/frame.py
reading of a table:
  prior: {sound: 0}
  rows_have_the_same_labels: {sound: -3}
  rows_have_no_label: {sound: -2.5}
  figures_have_no_header: {sound: -2}

# loader/structure/head_rows.py
row above the head:
  prior: {outside: 1.5, head: 0}
  it_has_several_texts_over_the_figures: {head: 7}
  it_has_one_text_over_the_figures: {head: 3}
  it_has_a_text_over_the_stub_too: {head: 1.5}
  it_is_a_caption_or_furniture: {outside: 15}
  it_runs_from_the_stub_over_the_figures: {outside: 12}
  it_is_alone_over_a_sheet_with_no_stub: {outside: 4}
  it_is_a_long_text_from_the_margin: {outside: 5}
  it_names_the_stub: {head: 3}
  it_is_a_period_or_unfinished: {head: 4}
  a_blank_row_parts_it_from_the_head: {outside: 3}
  the_headers_under_it_repeat_those_before: {head: 5}
  its_ends_cut_through_headers_below: {outside: 6}
  no_merged_header_reaches_up_to_it: {outside: 2.5}
  it_is_in_brackets: {outside: 3}
  it_ends_in_a_unit_and_leaves_columns_bare: {outside: 8}
  it_reaches_into_the_head: {head: 5}
  it_is_a_line_of_units: {outside: 4}
  it_is_a_unit_centred_over_its_own_columns: {head: 4}
  it_opens_the_sheet_unmerged_or_numbered: {outside: 3.5}
  it_is_long_and_no_title_is_above_it: {outside: 3.5}
  a_cell_above_reaches_down_to_it: {head: 4}
row under the head:
  prior: {outside: 2, head: 0}
  a_cell_above_reaches_down_to_it: {head: 5}
  it_stands_over_some_columns_only: {head: 3.5}
  it_goes_on_with_the_stub_head: {head: 3.5}
  it_is_set_like_a_later_cut_in: {outside: 3}
  it_is_a_wide_line_before_a_numbered_section: {head: 3.5}

# loader/structure/part_of.py. From `emphasis` to `beginning_with_a_capital`, a sign counts against when the lower label has it.
label under another:
  prior: {peer: 1, part: 0}
  a_change_of_unit_parts_them: {peer: 30}
  it_comes_right_under_a_heading: {part: 20}
  it_says_that_it_is_a_part: {part: 20}
  it_is_a_bold_heading_after_a_plain_row: {peer: 12}
  it_is_lettered_under_another_numbering: {part: 9}
  both_are_parts_of_a_year: {peer: 12}
  it_is_indented: {part: 7}
  it_is_outdented: {peer: 7}
  the_parts_above_are_indented: {peer: 3}
  emphasis_or_wording_holds_it_all_the_same: {part: 6}
  emphasis: {part: 9}
  having_no_figures: {part: 5}
  having_a_number: {part: 4.2}
  standing_over_other_headings: {part: 3.1}
  being_more_than_a_unit_or_a_month: {part: 2.6}
  being_printed_only_once: {part: 2.4}
  beginning_with_a_capital: {part: 2}
  it_is_like_the_first_row_of_the_heading: {part: 12}
  it_heads_lesser_rows_among_the_heading_s_own: {part: 8}
  it_is_a_heading_of_another_kind: {part: 10}
  a_capital_ends_a_list_in_lower_case: {peer: 9}
  it_goes_on_with_a_list_that_its_whole_has_room_for: {part: 12}
  one_of_them_is_a_bare_total: {peer: 14}
  the_one_above_is_a_ratio_and_it_an_amount: {peer: 10}
  the_one_above_sums_the_rows_before_it: {peer: 12}

# loader/structure/headings.py
row with no figures:
  prior: {heading: 1.5, empty: 0}
  it_announces_a_list: {heading: 12}
  it_stands_out_from_the_next: {heading: 12}
  the_next_stands_out_from_it: {empty: 3}
  it_has_a_code_as_rows_with_figures_have: {empty: 3}
  the_next_is_indented: {heading: 1}
  a_blank_row_is_above_it: {heading: 2}
  it_and_the_next_are_territories: {empty: 5}
  the_next_is_outdented: {empty: 4}
  it_and_the_next_are_periods_or_units: {empty: 5}
  it_is_in_lower_case_and_level_with_the_next: {empty: 4}
  it_has_a_unit: {empty: 4}
  the_next_has_the_next_number: {empty: 3}
  it_is_like_the_rows_around_it_and_unlike_the_headings: {empty: 3}

# loader/structure/line_types.py
line above a table:
  prior: {title: 1, subtitle: 0, prose: 0, furniture: -1}
  it_belongs_to_the_page: {furniture: 20}
  it_has_a_link: {prose: 9.5}
  it_is_only_a_code: {furniture: 12}
  it_is_a_unit_or_period_or_in_brackets: {subtitle: 9}
  it_is_a_sentence_in_brackets: {prose: 12}
  it_states_a_unit_under_a_title: {subtitle: 2.5}
  it_is_bold: {title: 2}
  it_is_centred: {title: 1.2, subtitle: 1.2}
  it_is_numbered: {title: 2.5}
  it_is_called_a_table: {title: 7}
  no_other_line_is_the_title: {title: 2.5}
  it_opens_the_sheet: {title: 2.5}
  it_is_plain_under_a_bold_title: {prose: 0.5}
  a_key_has_given_the_title: {prose: 0.9}
  it_follows_prose: {prose: 2.5}
  it_ends_as_a_sentence: {prose: 1.5}
  it_has_several_sentences: {prose: 2}
  it_has_a_verb: {prose: 3.5}
  it_is_too_long_for_a_title: {prose: 2}
  it_begins_as_a_note: {prose: 5}

# loader/structure/corners.py
corner:
  prior: {stub head: 2, title: 0}
  it_tells_tables_of_one_title_apart: {title: 4}
  it_is_long_and_the_table_has_no_title: {title: 2.5}
  it_states_a_unit: {title: 1.5}
  the_rows_are_classes: {stub head: 3}
  it_begins_with_a_word_for_the_periods_under_it: {stub head: 5}
  it_heads_several_columns: {stub head: 5}

# structure/paragraph_types.py
paragraph above a table:
  prior: {caption: 1, prose: 0}
  it_is_a_unit_or_date_or_in_brackets: {caption: 12}
  it_is_called_a_table: {caption: 8}
  it_is_called_a_chart: {prose: 4.5}
  it_begins_as_a_note: {prose: 9}
  it_stands_out: {caption: 3}
  it_is_numbered: {caption: 2.5}
  it_is_plain_above_a_title: {prose: 3}
  no_other_line_is_the_title: {caption: 1}
  it_ends_as_a_sentence: {prose: 3}
  it_has_a_verb: {prose: 1.9}
  it_is_a_sentence_above_a_title: {prose: 3}
  it_quotes_figures: {prose: 4.5}
  it_is_too_long_for_a_title: {prose: 5}
  it_is_an_item_of_a_list: {prose: 2.5}
  it_ends_the_page_before: {prose: 3}
  it_ends_a_list_of_tables: {prose: 13}
  it_is_smaller_than_the_title: {prose: 1.5}
  it_is_far_above_the_title: {prose: 4.5}
  it_has_no_words: {prose: 5}

# ---- Scope: periods and units

# normaliser/dating.py
dating:
  prior: {other: 0, figures: 0}
  above_the_table: {figures: 4}
  in_a_header: {figures: 3.5}
  the_label_is_long: {other: 5}
  the_columns_have_their_own_years: {other: 4.5}
  a_remark_against_the_title: {other: 7}
  names_the_sheet_or_the_book: {figures: 1.5}
  said_of_the_figures: {figures: 3}
  nothing_but_a_time: {figures: 1.5}
  led_by_a_preposition: {figures: 1}
  within_a_sentence: {other: 2.5}
  a_bare_day: {other: 2}
  a_bare_date_on_the_cover: {other: 5}
  a_day_after_the_years_of_the_table: {other: 6}
# Is the month of "April 2024" above a table that of all its years, or of the issue?
lending:
  prior: {figures: 1, issue: 0}
  above_the_tables_own_title: {issue: 3}
  another_line_gives_the_years: {issue: 3}
  the_headers_have_a_run_of_years: {issue: 1.5}
  later_than_a_run_of_years: {issue: 4}
  the_headers_reach_beyond_it: {issue: 1}
  the_headers_have_months_of_their_own: {issue: 1}
  its_year_is_among_the_headers: {figures: 1}
  it_has_a_preposition: {figures: 1.5}
  several_months: {figures: 3}
  a_day_on_which_stocks_are_counted: {figures: 2.5}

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
  prior: {split_years: 1, spans: 0, later_years: 0, months: -10}
  others_can_only_be_months: {months: 30}
  written_as_a_month: {months: 11.5}
  each_is_the_year_after: {split_years: 2, spans: 2}
  written_in_full: {spans: 2.5}
  the_kind_of_year_is_named: {split_years: 5}
  they_head_a_change: {spans: 3}
  the_table_is_of_growth: {later_years: 6}
  months_divide_them: {split_years: 6}

# normaliser/months.py
short_year:
  prior: {days: 2, years: 0}
  a_title_has_the_latest_such_year: {years: 3}
  several_months_share_each_figure: {years: 3}
  days_on_which_stocks_are_counted: {days: 6}
  a_figure_is_missing_between_them: {days: 5}
  nothing_else_gives_a_year: {years: 1.5}
quarters:
  prior: {months: 2, quarters: 0}
  the_table_speaks_of_quarters: {quarters: 4}
  a_long_series_of_dates: {quarters: 2.5}
numerals:
  prior: {quarters: 0.5, classes: 0}
  quarters_are_mentioned: {quarters: 4}
  the_first_or_last_year_is_incomplete: {quarters: 4}
first_days:
  prior: {periods: 0.5, days: 0}
  the_frequency_is_named: {periods: 4}
  stocks_are_counted_on_the_first: {days: 3}
  they_are_a_year_apart: {days: 2}

# normaliser/products.py
row_unit:
  prior: {values: 4, product: 0}
  the_title_names_an_index: {product: 2}
  the_values_are_near_100: {product: 3.5}
  other_rows_have_such_units: {product: 2}
  the_unit_has_a_multiplier: {values: 4}

# ---- Territories

# loader/normaliser/places/lists.py: are these labels places?
place_list:
  prior: {things: 4, places: 0}
  known_members: {places: 6}
  several_known_members: {places: 1.5}
  parts_of_the_place_above: {places: 2}
  names_state_their_kind: {places: 7}
  followed_by_their_regions: {places: 5}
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

# loader/normaliser/places/members.py: in a list of places, is this the known territory or another of its name?
namesake:
  prior: {member: 1, namesake: 0}
  most_of_the_list_is_known: {member: 6}
  most_of_its_kind_are_listed: {member: 7}
  name_states_its_kind: {member: 6}
  is_a_known_city: {member: 3}
  opens_or_closes_the_list: {member: 2}
  holds_the_reports_territory: {member: 8}
  has_places_under_it: {member: 2}
  table_lists_countries: {member: 8}
  among_many_unknown_names: {namesake: 2.5}
  in_another_country: {namesake: 3}
  outside_the_place_above: {namesake: 3}
  same_as_the_place_above: {namesake: 3}

# loader/normaliser/territories/partners.py: are these countries the territories of their values?
countries:
  prior: {partners: 1, territories: 0}
  title_speaks_of_partners: {partners: 6}
  table_speaks_of_flows: {partners: 2.5}
  title_names_the_home: {partners: 2}
  under_a_total: {partners: 1}
  home_is_one_of_them: {territories: 4.5}
  title_compares_countries: {territories: 2}
  few_among_regions: {territories: 9}

# loader/normaliser/territories/totals.py: is this total the territory that holds the places beside it?
total:
  prior: {part: 2.5, whole: 0}
  covers_the_whole: {whole: 6}
  list_has_a_remainder: {whole: 6}
  exceeds_the_sum: {whole: 5}
  stands_first: {whole: 1}
  report_is_about_the_whole: {whole: 1}

# ---- Languages
