"""Rosters and answers files."""

from mechexam.language import N_, N_plural, Text

MESSAGES: dict[str, Text] = {
    # Files and sheets
    "sheet_not_in_utf8": N_("the file is not UTF-8, and was read as {encoding}."),
    "cell_quote_never_closed": N_('a quotation mark (") is never closed.'),
    "sheet_too_large": N_(
        "a sheet is over the limit of {rows} rows, {columns} columns or {cells} cells. Is there a stray value far"
        " down it?"
    ),
    "workbook_cannot_be_opened": N_(
        "this workbook cannot be opened ({reason}). Save it again as xlsx or CSV, with no password."
    ),
    "workbook_too_large": N_("unpacked, the workbook is over the limit of {megabytes} MB."),
    "sheet_is_empty": N_("the file is empty."),
    "no_such_sheet": N_("there is no sheet '{sheet}'. The file has {sheets:quoted}."),
    "file_has_no_sheets": N_("there is no sheet '{sheet}'. The file has none."),
    "several_sheets_fit": N_("the sheets {sheets:quoted} all hold such a table."),
    "only_one_sheet_read": N_("only the sheet '{sheet}' was read."),
    # Columns
    "column_by_header": N_("'{header}'"),
    "column_by_number": N_("column {number}"),
    "column_read_as": N_("{column} as {role}"),
    "columns_read": N_("columns read: {columns:60}."),
    "columns_ignored": N_plural("Ignored: {columns}.", "Ignored: {columns}."),
    "no_column_for_student": N_("no column says who the student is. Head one 'student_id'. This row has {headers:6}."),
    "two_columns_for_one_role": N_("columns {first} and {second} both look like {role}."),
    "bad_column_mapping": N_(
        "'{mapping}' does not say what a column holds: write a header or a column's number (#3), then =, then one"
        " of: {roles:2000}."
    ),
    "mapped_column_missing": N_("you named '{name}', but there is no such column."),
    "header_has_other_unit": N_(
        "the header of {label} says {stated}, but a number with no unit is read in the paper's {printed}."
    ),
    # Rows
    "long_row_left_out": N_(
        "this row has more cells than the header, so it was left out. A value with a '{separator}' in it, such as"
        ' a decimal comma, needs "quotes".'
    ),
    "long_row_in_roster": N_(
        "this row has more cells than the header, so it cannot be read. A value with a '{separator}' in it, such "
        'as a decimal comma, needs "quotes".'
    ),
    "row_is_no_student": N_("'{text}' is not a student, so this row was skipped."),
    "answer_to_unknown_part": N_("'{part}' is not a part of this exam, so this answer was left out."),
    # Rosters
    "roster_has_no_students": N_("there are no students below the header."),
    "students_without_name": N_plural(
        "this student gets a paper, but has no name: {ids}.", "these get a paper, but have no name: {ids}."
    ),
    "id_listed_for_two": N_("the id {id} also stands on line {line}, for {name}."),
    "another_student": N_("another"),
    "student_listed_twice": N_("{id} is listed twice, and gets one paper."),
    "one_student_two_ids": N_("{first} and {second} are the same student, who gets one paper, as {id}."),
    "roster_ids_nearly_same": N_("the ids {first} and {second} are nearly the same. They were taken for two students."),
    "nameless_row": N_("this row"),
    "student_goes_by_account": N_("{who} has no student id, and goes by {id}."),
    "student_has_no_id": N_("{who} has no student id and no e-mail address."),
    "id_or_name_too_long": N_(
        "an id is one line of at most {longest_id} characters, and a name at most {longest_name}."
    ),
    # Ids that a spreadsheet changed
    "roster_ids_damaged": N_plural(
        "a spreadsheet has damaged the id {ids:5}: {damage}. Export the list again, and save it from a "
        "spreadsheet only with that column formatted as text.",
        "a spreadsheet has damaged the ids {ids:5}: {damage}. Export the list again, and save it from a "
        "spreadsheet only with that column formatted as text.",
    ),
    "roster_ids_may_be_right": N_("Ids like these are accepted once you name their column."),
    "check_roster_ids": N_plural(
        "check that a spreadsheet has not damaged the id {ids:5}.",
        "check that a spreadsheet has not damaged the ids {ids:5}.",
    ),
    "id_written_with_exponent": N_("it writes a long number with an exponent"),
    "id_shown_as_error": N_("it shows an error where it has no value"),
    "id_taken_for_date": N_("it takes some ids for dates"),
    "id_lost_its_last_digits": N_("it drops the last digits of a long number"),
    # What the test of the columns found
    "cells_look_like_ids": N_("the cells under {columns:6} look like ids, not answers"),
    "cells_look_like_times": N_("the cells under {columns:6} look like times, not answers"),
    "cells_look_like_points": N_("the cells under {columns:6} look like points, not answers"),
    "answers_fit_other_columns": N_("the answers fit the keys better in other columns: {fits}"),
    "unread_column_fits": N_("{column} is {share:.0%} right as {label}"),
    "column_fits_better": N_("{column} is {share:.0%} right as {label}, and {present_share:.0%} as {present_label}"),
    "two_findings_on_columns": N_("{first}; {second}"),
    "misfits_graded": N_("{finding}. They were graded as answers all the same."),
    "columns_graded_as_they_stand": N_("{finding}. They were graded as they stand."),
    "hardly_anything_right": N_(
        "hardly any answer is right. They were graded as they stand: "
        "check that the file holds what the students typed, and for this exam."
    ),
    "columns_refused": N_("{finding}. Nothing was stored.\n{remedy}\n{confirmation}"),
    "no_column_for_any_part": N_("no column is headed with a part of this exam: {labels}."),
    "responses_numbered_otherwise": N_("the responses are not numbered as the questions are."),
    "answers_in_unshuffled_order": N_(
        "the answers follow the order of the exam file, but each paper has its questions in another order. "
        "Nothing was stored. Put each answer under the label that it has on that student's paper.\n{confirmation}"
    ),
    # What settles it. A door's advice shows `quoted`, and starts on a line of its own after a line break
    "export_typed_answers": N_("Export what the students typed, and grade that."),
    "check_part_of_each_row": N_("Check the part that each row names."),
    "name_answer_columns": N_("The columns of answers need those names."),
    "mappings_that_fit": N_("This reading would fit: {mappings:2000}.\n"),
    "mappings_as_read": N_("A column that you name is never doubted. These were read as: {mappings:2000}.\n"),
    "mappings_guessed": N_("Their numbers alone would give: {mappings:2000}.\n"),
    "column_mapping": N_("{name}={role}"),
    "quoted_mappings": N_("{first}"),
    "quoted_mapping_before_another": N_('"{mapping}"'),
    "last_quoted_mapping": N_('"{mapping}"'),
}
