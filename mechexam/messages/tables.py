"""Mistakes in an item's tables."""

from mechexam.language import N_, Text

MESSAGES: dict[str, Text] = {
    "no_such_table": N_("there is no table '{name}'."),
    "tables_are": N_("The tables are: {names:30}."),
    "shipped_tables_are": N_("Give it 'rows' or a CSV file, or use one of these: {names}."),
    "table_has_two_origins": N_("a table has either a 'source' or 'rows'."),
    "table_file_unfit": N_("the table '{name}' should be a CSV file, given by its path from the item's folder."),
    "table_file_missing": N_("the table '{name}' is not in {folder}."),
    # The CSV file
    "table_has_no_rows": N_("a table needs a row of headings, and at least one more."),
    "table_too_long": N_("a table may have {most} rows at most."),
    "table_heading_unfit": N_(
        "the heading '{heading}' should be a name with its unit in brackets, such as W_x [cm^3]."
    ),
    "table_row_incomplete": N_("the table has {expected} headings, but this row has {found} values. Fill every cell."),
    "table_number_ambiguous": N_("'{number}' may be a decimal or {whole}. Write {decimal} or {whole}."),
    # Columns and rows
    "no_such_column": N_("the table '{table}' has no column '{name}'."),
    "table_columns_are": N_("Its columns are: {names:30}."),
    "no_such_row": N_("the table '{table}' has no row '{name}'."),
    "row_not_chosen_one_way": N_("'table' goes with either 'first' or 'at', which choose its row."),
    "column_holds_texts": N_(
        "the column '{name}' holds texts, so it is looked up by the name of a given that is a text."
    ),
    "column_not_in_order": N_(
        "to look up or interpolate, the column '{name}' of '{table}' must rise, or fall, from each row to the next."
    ),
    "column_repeats": N_("the column '{name}' of '{table}' has the same value in two rows, so it cannot name them."),
    "table_temperatures_differ": N_(
        "of this temperature and those of the table '{table}', only one is absolute. Add 'absolute: true' to the other."
    ),
    # Why a draw is unfit. This is a clause, with no full stop.
    "no_row_found": N_("the table '{table}' has no row for '{name}'"),
    "table_on_other_scale": N_(
        "this temperature and the table '{table}' are on different scales. Add 'absolute: true' to both, or "
        "'absolute: false' to a given that is a difference."
    ),
    "condition_names_no_column": N_(
        "'first' should itself name a column of the row, as in {example}. Work out the least value that is needed in "
        "a step, and compare the column with that."
    ),
}
