"""What to do at the command line after a message of `mechexam.messages.intake`."""

from mechexam.language import N_, Text

ADVICE: dict[str, Text] = {
    "several_sheets_fit": N_("Name one with --sheet."),
    "no_column_for_student": N_("You can also name that column with --column."),
    "two_columns_for_one_role": N_('Choose one, as in --column "#{second}={role}".'),
    "bad_column_mapping": N_('For example: --column "#1=student_id".'),
    "mapped_column_missing": N_("Check what follows --column."),
    "roster_ids_may_be_right": N_('If the ids are right, add --column "#{column}=student_id".'),
    "name_answer_columns": N_("Name them with --column."),
    "mappings_that_fit": N_("To read the columns in the way that fits, add: --column {quoted}"),
    "mappings_as_read": N_("If the file is right as it stands, add: --column {quoted}"),
    "mappings_guessed": N_("Name each one, as in --column {quoted}"),
    "quoted_mapping_before_another": N_("--column"),
}
