"""Mistakes in an item's settings and texts, and in any YAML or text file."""

from mechexam.language import N_, N_plural, Text

MESSAGES: dict[str, Text] = {
    # Texts and their maths
    "text_lacks_language": N_("this text has no version in '{language}'."),
    "dollars_as_maths": N_(r"'${text}$' would print as maths. For a dollar sign, write \$."),
    "maths_not_closed": N_(r"a $ opens maths that no $ closes. For a dollar sign, write \$."),
    "placeholder_not_a_name": N_("only a name can stand between {{{{ and }}}}. Make a step of anything else."),
    "macro_outside_maths": N_("the LaTeX macro {macro} stands outside maths. Put it between $ signs."),
    "unmatched_braces": N_("the braces in ${latex}$ do not match."),
    "per_cent_in_maths": N_(r"in maths, write \% for a per cent sign: ${latex}$."),
    "maths_not_typeset": N_("the maths ${latex}$ cannot be typeset ({error})."),
    "unknown_macro": N_("unknown LaTeX macro {macro} in ${latex}$."),
    "text_contains_itself": N_("a text here contains itself."),
    # Any file
    "no_such_file": N_("there is no such file."),
    "no_such_folder": N_("there is no such folder."),
    "file_read_denied": N_("the file cannot be read: Permission denied."),
    "file_is_a_folder": N_("the file cannot be read: Is a directory."),
    "file_path_through_file": N_("the file cannot be read: Not a directory."),
    "file_cannot_be_read": N_("the file cannot be read: {reason}."),
    "file_too_large": N_("the file is larger than the limit of {megabytes} MB."),
    "damaged_encoding": N_("the text is damaged, or mixes two encodings. Save the file again as UTF-8."),
    "not_a_text_file": N_("this is not a text file."),
    # A YAML file
    "yaml_empty": N_("the file is empty."),
    "yaml_without_settings": N_("the file should hold settings, one 'name: value' to a line."),
    "yaml_too_long": N_("the file is longer than the limit of {most} characters."),
    "yaml_too_deep": N_("settings are nested more than {most} deep."),
    "yaml_too_many_values": N_("with its aliases the file holds more than {most} values."),
    "yaml_latex_in_double_quotes": N_("put 'single quotes', not double ones, around a text with LaTeX."),
    "yaml_decimal_commas": N_("in a list, write decimals with a point, and a space after each comma."),
    "setting_written_twice": N_("'{name}' is written twice."),
    "setting_without_value": N_(
        "'{name}' has no value. Inside {{ }} a comma ends a value: put 'single quotes' around a text, and write "
        "0.5, not 0,5."
    ),
    # YAML's syntax, and how to mend it
    "yaml_invalid": N_("this is not valid YAML: {problem}."),
    "yaml_indent_with_spaces": N_("Indent with spaces, not tabs."),
    "yaml_quote_latex": N_("Put 'single quotes', not double ones, around a text with LaTeX."),
    "yaml_close_brackets": N_("Close every {{ and [, and put 'single quotes' around a value with brackets or commas."),
    "yaml_check_indentation": N_("Check the indentation."),
    "yaml_quote_text": N_("A text that starts with {{{{ or [, or holds ': ', needs 'single quotes' around it."),
    # The problem in yaml_invalid, and its pieces. The English is the YAML library's.
    "yaml_misplaced_value": N_("mapping values are not allowed here"),
    "yaml_misplaced_key": N_("mapping keys are not allowed here"),
    "yaml_misplaced_entry": N_("sequence entries are not allowed here"),
    "yaml_missing_colon": N_("could not find expected ':'"),
    "yaml_early_end": N_("found unexpected end of stream"),
    "yaml_early_separator": N_("found unexpected document separator"),
    "yaml_second_document": N_("but found another document"),
    "yaml_bad_start": N_("found character {character} that cannot start any token"),
    "yaml_unknown_escape": N_("found unknown escape character {character}"),
    "yaml_undefined_alias": N_("found undefined alias {alias}"),
    "yaml_special_character": N_("unacceptable character {character}: special characters are not allowed"),
    "yaml_expected_but_found": N_("expected {expected}, but found {found}"),
    "yaml_expected_but_got": N_("expected ',' or {closing}, but got {found}"),
    "yaml_expected_digits": N_("expected escape sequence of {digits} hexdecimal numbers, but found {found}"),
    "yaml_block_end": N_("<block end>"),
    "yaml_node_content": N_("the node content"),
    "yaml_letter_or_digit": N_("alphabetic or numeric character"),
    "yaml_block_indicator": N_("chomping or indentation indicators"),
    "yaml_line_end": N_("a comment or a line break"),
    "yaml_document_start": N_("'<document start>'"),
    "yaml_mapping_start": N_("'<block mapping start>'"),
    "yaml_sequence_start": N_("'<block sequence start>'"),
    "yaml_scalar": N_("'<scalar>'"),
    "yaml_stream_end": N_("'<stream end>'"),
    # Settings
    "unknown_setting": N_("'{name}' is not a setting."),
    "known_settings": N_("The settings here are: {names:99}."),
    "setting_missing": N_("'{name}' is missing."),
    "setting_missing_from": N_("'{name}' is missing from '{section}'."),
    "setting_invalid": N_("'{name}': {cause}"),
    "setting_refused": N_("{reason}."),
    # The cause in setting_invalid
    "should_hold_settings": N_("should hold settings, as 'name: value'."),
    "should_hold_entries": N_("should hold entries, as 'name: value'."),
    "should_be_list": N_("should be a list, as [a, b] or on lines that start with '- '."),
    "should_be_plain_text": N_("should be a plain text."),
    "should_be_text": N_("should be a text, or {{en: ..., es: ...}}."),
    "should_be_whole_number": N_("should be a whole number."),
    "should_be_number": N_("should be a number."),
    "should_be_finite": N_("should be a finite number."),
    "should_be_true_or_false": N_("should be true or false."),
    "should_be_one_of": N_("should be {others} or {last}."),
    "should_be_exactly": N_("should be {value}."),
    "should_be_known_kind": N_("'kind' should be one of {kinds}."),
    "should_be_above": N_("should be greater than {limit:.12g}."),
    "should_be_at_least": N_("should be greater than or equal to {limit:.12g}."),
    "should_be_below": N_("should be less than {limit:.12g}."),
    "should_be_at_most": N_("should be less than or equal to {limit:.12g}."),
    "too_few_entries": N_("has too few entries."),
    "too_many_entries": N_plural(
        "should have at most {count} entry, not {found}.", "should have at most {count} entries, not {found}."
    ),
    "too_few_characters": N_plural(
        "should have at least {count} character.", "should have at least {count} characters."
    ),
    "should_be_formula": N_("should be a formula."),
    "should_be_name": N_("should be a name."),
    "should_be_quantity": N_("should be a number, with or without a unit."),
    "should_be_unit": N_("should be a unit such as MPa, with no brackets."),
    "should_be_length": N_("should be a length such as 4 cm."),
    "should_be_share": N_("should be a share such as 25%."),
    "share_out_of_range": N_("should be a share from 0 to 1, such as 25%, 0.25 or 1/4."),
    "height_out_of_range": N_("should be a length up to 22 cm, such as 4 cm."),
    "not_a_language": N_("'{language}' is not a language (en, es). A text with ': ' needs 'quotes'."),
    "bad_name": N_("a name is made of letters, digits and _, and starts with a letter."),
    # The bank
    "no_such_item": N_("there is no item '{id}'."),
    "no_item_like_it": N_("there is no item '{id}'."),
    "item_in_two_files": N_("the item '{id}' is also in {other}."),
    # An item's Python and its figures
    "python_file_missing": N_("'{name}' should be a function in {file}, which is missing."),
    "python_function_missing": N_("{file} has no function '{name}'."),
    "python_syntax_error": N_("Python: {reason}."),
    "python_failed": N_("{kind}: {reason}"),
    "step_returns_no_number": N_("a step must return one number in SI units, not {result}."),
    "function_returns_no_figure": N_("'{name}' should return a Figure."),
    "in_figure": N_("in this figure, {cause}"),
    "figure_width_out_of_range": N_("the width should be a length up to 170 mm, such as 60 mm."),
    "figure_prints_unrounded_step": N_(
        "a figure prints '{name}', so say how to round it: add 'digits: 3' to this step."
    ),
    "image_of_unknown_type": N_("the image '{name}' should be a PNG, JPEG or SVG file."),
    "image_outside_folder": N_("the image '{name}' should be in this file's folder, or below it."),
    "image_missing": N_("the image '{name}' is not in {folder}."),
    "image_misnamed": N_("the file '{name}' is not the image that its name says."),
    # Givens
    "given_not_drawn_one_way": N_("needs exactly one of value, from (with to and step), one_of, rows, deal or table."),
    "range_incomplete": N_("a range needs from, to and step."),
    "range_in_several_units": N_("from, to and step must be in one unit."),
    "range_out_of_order": N_("a range needs 'from' no greater than 'to', and a step above zero."),
    "into_misused": N_("'into' goes with deal or rows, and lists no more names than there are entries."),
    "given_rows_differ": N_("every row needs the same columns."),
    "given_of_mixed_dimensions": N_("wrong dimension: {found} stands where {expected} is expected."),
    "text_starting_with_digit": N_("A text that starts with a digit is written as {{en: ..., es: ...}}."),
    # Steps
    "step_not_computed_one_way": N_("a step needs exactly one of formula, solve, table or python."),
    "too_many_steps": N_("an item may have {most} steps at most."),
    "name_defined_twice": N_("'{name}' is defined twice."),
    "unknown_name": N_("unknown name '{name}': it is neither a given nor a step."),
    "text_in_formula": N_("'{name}' is a text, so a formula cannot use it."),
    "in_formula": N_("in '{formula}': {cause}"),
    "steps_form_cycle": N_("these steps form a cycle, each needing the next: {cycle}."),
    "not_a_condition": N_("'{formula}' should be true, false or a comparison."),
    "result_not_in_its_unit": N_(
        "wrong dimension: {what} comes out as {found}, but its unit {unit} measures {expected}."
    ),
    "result_lacks_unit": N_("wrong dimension: {what} comes out as {found}, but it has no unit."),
    "hertz_mixed_with_rpm": N_(
        "{what} mixes Hz with rpm or rad/s. Formulas see rad/s, so multiply or divide by 2 * pi."
    ),
    # Absolute temperatures
    "below_absolute_zero": N_("{number} {unit} is below absolute zero."),
    "absolute_without_temperature": N_("'absolute' is for a temperature in K, degC or degF, which '{name}' is not."),
    "temperature_or_difference": N_(
        "'{name}' may be a temperature or a difference. Add 'absolute: true' or 'absolute: false'."
    ),
    "difference_comes_out_absolute": N_(
        "'{name}' says 'absolute: false', but it comes out as an absolute temperature."
    ),
    "absolute_comes_out_difference": N_("'{name}' says 'absolute: true', but it comes out as a difference."),
    "absolute_from_difference": N_(
        "'{name}' is absolute, but comes from '{given}', which counts as a difference. Add 'absolute: true' to "
        "'{given}', or 'absolute: false'."
    ),
    "temperature_scales_mixed": N_(
        "temperatures count as differences, so an item cannot mix {one} and {other}. Add 'absolute: true' to each "
        "one that is a temperature, and not a difference."
    ),
    "temperature_seems_absolute": N_(
        "'{name}' counts as a difference of temperature, but '{formula}' seems to need it in kelvin. If it is a "
        "temperature, add 'absolute: true' to '{name}'. If it is a difference, add 'absolute: false'."
    ),
    # Why a draw is unfit. These are clauses, with no full stop.
    "requirement_unmet": N_("the requirement '{formula}' cannot be met"),
    "step_not_finite": N_("the step '{name}' has no finite value (a division by zero, or a negative root?)"),
    "step_below_absolute_zero": N_("the temperature '{name}' is below absolute zero"),
    # Drawing a variant
    "no_usable_draw": N_("{cause}. None of {draws} draws gave a usable variant."),
    "key_cannot_be_typed": N_("the key of '{part}', {key}, cannot be typed as an answer."),
    # Values set by hand
    "pin_malformed": N_('write a name, = and a value, as in "d=20 mm".'),
    "pin_needs_unit": N_("'{name}' needs its unit, as in {name}={number} {unit}."),
    "pin_of_wrong_dimension": N_("wrong dimension: '{name}' is {expected}."),
    "pin_needs_scale": N_("'{name}' is a temperature, as in {name}={number} {unit}."),
    "pins_make_unfit": N_("with the values that were set, {cause}."),
    # Where a setting belongs
    "setting_misplaced": N_("'{name}' is not a setting here."),
    "setting_belongs_at_margin": N_("'{name}' belongs at the top level: start its line at the margin."),
    "setting_belongs_under": N_("As a setting, '{name}' belongs at {places:quoted}. Check its indentation."),
    "setting_of_other_kind": N_("'{name}' belongs to a part of another 'kind': {kinds}."),
    # Cases
    "bad_case_name": N_("the case '{name}' needs a name of letters, digits, _ and -."),
    "cases_differ_in_parts": N_(
        "all cases need the same parts, kinds and points, in one order. '{first}' has {one:30}, but '{case}' has "
        "{other:30}."
    ),
    "in_case": N_("This is in the case '{case}'."),
    "no_such_case": N_("'{item}' has no case '{case}'."),
    "cases_are": N_("Its cases are: {names:30}."),
    # Labels on an image
    "labels_need_image": N_("'labels' are for an image file."),
    "image_has_no_size": N_(
        "the size of this image cannot be read, so no label can be placed on it. Save it again as PNG."
    ),
}
