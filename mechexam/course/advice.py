"""What follows a message in Python, by its code. Only these sentences name methods and arguments."""

from mechexam.language import N_, Text

ADVICE: dict[str, Text] = {
    "bad_argument": N_("help(Course) says what each method takes."),
    "papers_may_be_replaced": N_("For that, pass replace=True."),
    "only_wording_differs": N_("reword=True keeps them and prints the new wording."),
    "later_edition_mends": N_("To see what taking it would change, call regrade(new_edition='{item}', dry_run=True)."),
    "later_edition_reads_more": N_(
        "To see what taking it would change, call regrade(new_edition='{item}', dry_run=True)."
    ),
    "not_issued": N_("Call generate() first."),
    "seed_is_shared": N_("For that, pass replace=True."),
    "ids_given_to_others": N_("If they are the same people, pass same_class=True."),
    "would_keep_old_marks": N_("If these are late students of the same sitting, pass same_class=True."),
    "graded_as_issued": N_("To apply the changes, call regrade()."),
    "review_column_missing": N_("Start from export_review()."),
    "printed_text_stays": N_("To print the new wording, call generate() with reword=True."),
    "no_answers_yet": N_("Call grade() first."),
    "links_need_address": N_("Call links() with the url."),
    "nobody_has_a_link": N_("Call links() with the url."),
    "hand_ins_not_in_scores": N_("Call collect() once hand-in has closed."),
    "mail_settings_missing": N_("Write them in mail.yaml."),
    "mail_in_doubt": N_("For that, pass the student's id as again."),
    "which_page": N_("Pass it as page."),
    "page_is_unplaced": N_("Call place({number}, student_id)."),
    "page_is_doubled": N_("To choose one, call place() with its number."),
}
