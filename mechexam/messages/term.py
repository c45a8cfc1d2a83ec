"""Course grades, backups, next year, and one student's data."""

from mechexam.language import N_, Text

MESSAGES: dict[str, Text] = {
    # The file of course grades
    "component_needs_exam_or_list": N_(
        "give either one 'exam', or a list under 'of' with how many of the 'best' count."
    ),
    "best_of_too_few": N_("'of' should list each exam once, and at least as many as 'best' asks for."),
    "weights_do_not_add_up": N_("the weights add up to {percent}%, and should add up to 100%."),
    "grade_above_scale": N_(
        "a pass mark, minimum, cap or rounding is above the grade_scale of {scale}. They are all grades on that scale."
    ),
    "minimum_needs_pass_mark": N_(
        "a 'minimum' needs a 'pass_mark', or else 'below_minimum': the highest grade of a student who misses it."
    ),
    "excused_from_unknown_exam": N_("'excused' names {exam}, which is not one of {exams}."),
    "excused_student_unknown": N_(
        "'{id}' is excused here, but is not one student of these exams. Correct the id, or take it out if you have "
        "erased that student."
    ),
    "exam_counted_twice": N_("{exam} is counted twice."),
    "exam_file_missing": N_("there is no exam file '{exam}' beside this one."),
    "exams_share_id": N_("{first} and {second} both have the id '{id}', so they share their marks. Give each its own."),
    "no_exam_is_issued": N_("no exam has been issued yet, so there are no students."),
    "one_id_two_names": N_(
        "{student} is called {name} in {exam}. They are taken for one student, so check the rosters."
    ),
    "same_student_in_exam": N_("{student} is taken to be {id} in {exam}."),
    "excused_but_sat": N_("{student} is excused from {exam}, but has marks in it, and they count."),
    # How a grade was reached
    "sat_with_grade": N_("{exam}: {grade}."),
    "does_not_count": N_("It does not count."),
    "was_absent_from": N_("{exam}: absent."),
    "counts_as_zero": N_("It counts as 0."),
    "is_excused_from": N_("{exam}: excused."),
    "exam_not_held": N_("{exam}: no marks yet."),
    "resit_is_capped": N_("A resit gives {cap} at most."),
    "weight_goes_to_the_rest": N_("So the weight of {name} is shared among the rest."),
    "component_has_no_grade": N_("So {name} has no grade."),
    "component_adds": N_("So {name} adds {percent}% of {grade}, which is {points}."),
    "misses_minimum": N_("{name} is under its minimum of {minimum}, so the course cannot be passed."),
    "has_no_course_grade": N_("There is no course grade, since a grade is missing."),
    "weighted_average": N_("Together: {average}."),
    "course_grade_is": N_("Course grade: {grade} out of {scale}."),
    "is_a_pass": N_("That is a pass, which needs {pass_mark}."),
    "is_a_fail": N_("That is not a pass."),
    "course_grade_not_final": N_("This is not final: an answer waits for review, or an exam has no marks yet."),
    # Folders
    "not_a_course_folder": N_("this is not a course's folder: it has no exam file and no course.db."),
    "folder_is_not_empty": N_("this folder is not empty, and nothing is written over. Name a new one."),
    "not_a_folder_name": N_("'{name}' cannot name a folder. Use letters, digits and dashes."),
    "dates_left_out": N_("Set the new dates in {exam}. This year's were left out: {settings}."),
    "bank_stays_elsewhere": N_(
        "The items in {folder} are outside the course. They are not copied, and the new exams use them there."
    ),
    "should_end_in_zip": N_("its name should end in .zip."),
    "backup_exists": N_("there is a file of this name, and a backup never replaces one. Choose another name."),
    "not_in_backup": N_("{path} is outside the course's folder, and is not in the backup."),
    "not_a_backup": N_("this is not a backup that mechexam wrote."),
    "backup_is_damaged": N_("this file is damaged, or is no backup. Nothing was restored."),
    "no_room_for_backup": N_("the disk has no room for what it holds."),
    # One student's data
    "paper_not_in_data": N_("The student has no marks in '{exam}', so its questions are left out."),
    "feedback_not_in_data": N_("The feedback of '{exam}' could not be printed, so its marks are only in data.json."),
    "not_student_data": N_("this file is not a student's data that mechexam wrote, so it is left alone."),
    "upgrade_copy_removed": N_("{name}, the copy from before an upgrade, held the student too, and was removed."),
    "upload_removed": N_("The uploaded copy of {name} named the student, and was removed."),
    "class_files_removed": N_(
        "Files of the whole class, such as the key and the report, were removed. Print them again when you need them."
    ),
    "still_named_in": N_(
        "These files of yours still hold the student, or may, and are yours to edit or delete: {files:lines}"
    ),
    "scans_are_elsewhere": N_("The student's handwriting is also in the scans that you keep: {pages:lines}"),
    "erasing_not_confirmed": N_("to erase a student, type their id again."),
}
