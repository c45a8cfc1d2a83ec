"""Issuing papers, and changes to the files that they came from."""

from mechexam.language import N_, N_plural, Text

MESSAGES: dict[str, Text] = {
    # Changes to the files of an issued exam
    "changed_setting": N_("the exam's {setting}"),
    "setting_was_changed": N_("The exam's {setting}: {before} -> {after}"),
    "changed_questions": N_("the questions"),
    "changed_givens": N_("{item}: the givens"),
    "changed_printed_value": N_("{item}: a value that the question prints"),
    "changed_statement": N_("{item}: the statement"),
    "changed_figures": N_("{item}: the figures"),
    "changed_working_space": N_("{item}: the working space"),
    "changed_points": N_("{item}, part {part}: the points"),
    "changed_key": N_("{item}, part {part}: the key"),
    "changed_tolerance": N_("{item}, part {part}: the tolerance"),
    "changed_reading": N_("{item}, part {part}: the forms of answer that are read"),
    "changed_question": N_("{item}, part {part}: the wording"),
    "changed_options": N_("{item}, part {part}: the options"),
    "changed_option_words": N_("{item}, part {part}: the wording of the options or symbols"),
    "change_on_papers": N_plural("{change}, on {count} paper", "{change}, on {count} papers"),
    "change_example": N_("(such as {example})"),
    "papers_would_differ": N_("papers are already issued, and would now differ. What changed:{changes:lines}"),
    "undo_the_edit": N_("Undo the edit, or regrade to apply new keys, points or policy to the issued numbers."),
    "papers_may_be_replaced": N_("If nobody has sat these papers, you can draw them again."),
    "only_wording_differs": N_("Numbers and keys are as they were."),
    "cannot_replace": N_(
        "answers to '{exam}' are stored, so its papers cannot be replaced. For a new sitting, give the exam "
        "another id and another seed."
    ),
    # Editions of built-in items
    "not_built_in": N_("'{item}' is not a built-in item of this exam."),
    "later_edition_mends": N_(
        "A later edition of {item} mends its key:{changes:lines}This exam keeps the edition that it was issued with."
    ),
    "later_edition_reads_more": N_("A later edition of {item} has the same keys, and reads more forms of answer."),
    "later_edition_misfits": N_(
        "A later edition of {item} does not fit the issued numbers, so its keys were not compared."
    ),
    # Issuing and printing
    "not_issued": N_("no papers of '{exam}' are issued in {database}."),
    "seed_is_shared": N_(
        "this exam has the same seed as {exams}. A student gets the same paper code in both, and the same numbers "
        "for an item that they share, so answers to one could be graded against the other. Unless you mean that, "
        "change the seed and draw the papers again."
    ),
    "item_has_fault": N_("the item {item} has a fault that could cost marks. {fault}"),
    "no_font_for_names": N_(
        "No font on this machine has all the letters of {names}, so some print as boxes. Install one, such as "
        "Noto, delete their PDFs and print again."
    ),
    "outdated_pdfs_removed": N_("These no longer held, and were removed: {names:4}."),
    "edited_sheet_left_alone": N_("{edited} has your edits and was left alone. A fresh one is {fresh}."),
    "solutions_need_pdf": N_("worked solutions are PDFs, so they cannot be printed without them."),
    "demo_would_replace_work": N_("this folder holds work that the demo would replace."),
    # A roster for an exam that already has students
    "not_on_this_roster": N_("These students are not on this roster, and keep their papers: {students}."),
    "renamed": N_("{student} is now named {name}."),
    "taken_for_paper_holder": N_("'{typed}' was taken for {student}, who has a paper."),
    "like_another_student": N_(
        "{student} has an id or an address like that of {others}, but gets a paper of their own."
    ),
    "id_is_now": N_("{student} is now {name}"),
    "ids_given_to_others": N_(
        "this roster gives the ids of students with stored marks to other people: {clashes}. They would inherit "
        "those marks, so nothing was changed. Give each newcomer an id of their own. For another class, give the "
        "exam another id and another seed."
    ),
    "like_another_class": N_plural(
        "This roster looks like another class: it has {count} new student, and only {known} of the {all} that "
        "'{exam}' already has.",
        "This roster looks like another class: it has {count} new students, and only {known} of the {all} that "
        "'{exam}' already has.",
    ),
    "would_keep_old_marks": N_(
        "{students} would keep the old paper and its marks, so nothing was changed. For another class, give the "
        "exam another id and another seed."
    ),
    "classes_are_joined": N_(
        "They now share its scores, exports and report. For another class, give the exam another id and another seed."
    ),
    # Cases
    "case_is_gone": N_("the case '{case}', which some papers have, is gone."),
    "cases_not_on_papers": N_("the item now has cases, which it did not have when its papers were issued."),
    "changed_case": N_("the case drawn for {item}"),
    "new_paper_leaves_out": N_("New papers do not print what is void: {parts}."),
    "new_paper_prints_credited": N_(
        "New papers still print what everyone is credited for, so tell their students: {parts}."
    ),
    # Each student's arrangements
    "roster_language_unknown": N_("'{text}' is neither English nor Spanish, so this student gets the exam's language."),
    "roster_needs_yes_or_no": N_("'{text}' under '{header}' is not a yes or a no. Write yes, or leave it empty."),
    "seat_is_shared": N_("Seat {seat} is given to more than one student: {students}."),
    "papers_keep_exam_language": N_("So these students get the exam's language: {students}."),
    "language_stays": N_("{student} has answered, so their paper stays in the language in which they sat it."),
    "language_changed": N_(
        "The paper of {student} changes its language, and keeps its numbers. Hand out the new print."
    ),
    "no_such_group": N_("no student is in '{group}'. The groups are: {groups}."),
    "roster_has_no_groups": N_(
        "the roster had no column of groups or rooms. Add one, and print with that roster again."
    ),
    "figure_not_described": N_(
        "A student uses a screen reader, and the figure of '{item}' has no description. Give it an 'alt'."
    ),
}
