"""Answers, marks, review, regrading and exports."""

from mechexam.language import N_, N_plural, Text

MESSAGES: dict[str, Text] = {
    # Who a row means
    "no_such_student": N_("'{typed}' is not a student of this exam."),
    "nearest_student": N_("The nearest is {student}."),
    "several_students_fit": N_("'{typed}' fits more than one student: {students}."),
    "row_fits_several": N_("'{typed}' and the rest of this row fit more than one student: {students}."),
    "row_names_nobody": N_("there is no student id."),
    "row_id_damaged": N_("a spreadsheet has damaged the id '{typed}': {damage}. Type it again, as text."),
    "row_bears_classmates_name": N_(
        "this row is under {student}, but bears the name of {others:3}. Mend the id or the name."
    ),
    "row_bears_another_name": N_("the row of {student} bears another name, '{name}'."),
    "row_left_out": N_("This row was left out."),
    "taken_for": N_("'{typed}' was taken for {student}."),
    "stranger_sat_spare": N_("{student} is not on the roster, and sat a spare paper."),
    # Which paper they sat
    "paper_code_mistyped": N_("the paper code '{typed}' is mistyped: it fails its check character."),
    "no_such_paper": N_("no paper of this exam has the code {code}."),
    "paper_of_another": N_("the paper {code} was issued to {holder}, not to {student}."),
    "student_has_no_paper": N_("{student} has no paper. Give its code under 'paper'."),
    "paper_claimed_twice": N_(
        "the paper {code} is claimed by {student} and by {others}, so this row was left out. To take a spare from "
        "a student, write 'none' as their paper."
    ),
    "graded_on_paper": N_("{student} is graded on the paper {code}."),
    "no_longer_has_paper": N_("{student} no longer has a paper."),
    # Which of their rows count
    "empty_rows_skipped": N_(
        "Rows with no answers were skipped: {students}. For a paper that was handed in blank, type - in one of its "
        "cells."
    ),
    "never_answered": N_("These never answered, so they are absent or keep their marks: {students}."),
    "attempt_unfinished": N_("{student} never finished this attempt. It was graded as it stood."),
    "the_paper": N_("the paper"),
    "rows_differ": N_("{student} has rows on lines {lines:200} that differ in {clashes}. They were all left out."),
    "last_row_counts": N_("{student} submitted on lines {lines}; the last counts."),
    "last_sent_counts": N_(
        "{student} submitted on lines {lines}; line {line}, the last to be sent with answers, counts."
    ),
    "last_finished_counts": N_(
        "{student} submitted on lines {lines}; line {line}, the last to be finished, counts, and no unfinished "
        "attempt does."
    ),
    # Storing answers
    "no_column_for_parts": N_(
        "there is no column for {labels:60}. Marks already stored there stay; the rest are blank."
    ),
    "no_row_for_parts": N_("there is no row for {labels:60}. Marks already stored there stay; the rest are blank."),
    "blank_parts_erase_nothing": N_(
        "this file leaves {labels:60} blank for everyone, so the answers stored there were kept. To erase an "
        "answer, type - in its cell."
    ),
    "answers_to_no_part": N_("the paper of {student} has no {strays}, so that was left out. It has {labels:40}."),
    "answers_replaced": N_("this row replaces what {student} had for {labels}."),
    "leaves_blank": N_("It leaves {labels} blank."),
    "overrides_of_another_paper": N_("your marks for {student} were for another paper, and no longer count."),
    "answer_changed_under_override": N_(
        "the answer of {student} to {labels} has changed under your override. Your points stay, and come back to "
        "review."
    ),
    "changed_since_issue": N_("The exam or its items have changed since they were issued:{changes:lines}"),
    "graded_as_issued": N_(
        "Answers are graded against the papers as they were issued. Follow-through and named mistakes are off for "
        "an item that no longer gives the issued keys."
    ),
    "nothing_stored": N_plural(
        "nothing was stored, because of {count} problem above.",
        "nothing was stored, because of {count} problems above.",
    ),
    # The teacher's own points
    "paper_has_no_part": N_("the paper of {student} has no part '{label}'. It has {labels:40}."),
    "not_points": N_("'{typed}' is not a number of points from 0 to {most}."),
    "reason_too_long": N_("a reason has at most {most} characters."),
    "reason_is_empty": N_("the reason is empty."),
    "no_longer_absent": N_("{student} had no answers stored, and no longer counts as absent."),
    "override_under_ruling": N_("{ruling} for everyone, so this counts only if you restore it."),
    "case_has_changed": N_(
        "this answer or its key has changed since you saw it. Export the sheet again, or start the review again."
    ),
    "rubric_not_shown": N_("{item} has changed, so its rubric is not shown until you regrade."),
    "review_sheet_suffix": N_("the sheet's name should end in .xlsx or .csv."),
    "not_an_unfilled_review": N_(
        "this file may hold your marks or other work, since it is not an unfilled review sheet as mechexam wrote "
        "it. It was left alone. Name another file."
    ),
    "review_column_missing": N_("there is no column '{column}'."),
    "other_points_above": N_("an earlier row gives {student} other points for this part."),
    "review_not_stored": N_("nothing was stored. Mend the rows above, and import the sheet again."),
    # Regrading
    "is_void": N_("{target} is void"),
    "is_credited": N_("{target} is credited"),
    "is_restored": N_("{target} is restored"),
    "no_such_target": N_("'{target}' is not a question, part or item of this exam."),
    "target_differs": N_("{target} is not the same question on every paper. Name its item, or a part as in {example}."),
    "rulings_contradict": N_("a question cannot be more than one of void, credited and restored."),
    "setting_cannot_change": N_("the {setting} is not that of the issued papers. Undo that edit."),
    "no_longer_fits": N_(
        "It no longer fits the issued papers, so nothing was changed. To drop a question, leave it in the exam and "
        "void it."
    ),
    "new_papers_differ": N_(
        "New papers would be drawn otherwise. Issued papers keep what they printed.{changes:lines}"
    ),
    "printed_text_stays": N_(
        "The wording is no longer what the papers printed:{changes:lines}The printed text stays on record, so "
        "check that the keys answer it."
    ),
    "requirement_unmet_on_papers": N_plural(
        "'{condition}' does not hold on {count} issued paper. Their numbers stay.",
        "'{condition}' does not hold on {count} issued papers. Their numbers stay.",
    ),
    "key_changed_under_override": N_(
        "The key or the automatic mark has changed under your points for {student}, {labels}. They stay, and come "
        "back to review."
    ),
    # Scores and feedback
    "no_answers_yet": N_("no answers are stored yet."),
    "no_such_format": N_("scores are written as one of: {formats}."),
    "not_a_file_of_scores": N_(
        "this file may hold your marks or other work, since it is not a file of scores as mechexam wrote it. It "
        "was left alone. Name another file."
    ),
    "strangers_left_out": N_("these are not on the roster, so enter their grades by hand: {students:99}."),
    "grades_not_final": N_("these grades are not final: {students}."),
    "grades_out_of": N_("Grades are out of {scale}. An absent student's is empty."),
    "moodle_cannot_match": N_(
        "Moodle will refuse this file. 'ID number' is empty for {without_id}, and 'Email address' for "
        "{without_email}. Fill in one of the two columns, and map users by it."
    ),
    "moodle_matches_by_email": N_(
        "'ID number' is empty for {students}. In Moodle, map users by 'Email address', or it will refuse the file."
    ),
    "solution_would_disagree": N_(
        "a worked solution would not agree with the marks, since these changed:{changes:lines}Regrade to apply "
        "them, or undo them."
    ),
    "feedback_in_new_words": N_("Feedback is in today's words, which are not those printed:{changes:lines}"),
    "feedback_not_final": N_("these totals are not final, and say so: {students}."),
}
