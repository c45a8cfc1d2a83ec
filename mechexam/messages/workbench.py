"""What only the workbench meets."""

from mechexam.language import N_, Text

MESSAGES: dict[str, Text] = {
    "outside_course_folder": N_(
        "'{path}' is outside the course folder, and the workbench stays inside it. Move it into the folder, or use the "
        "commands for this exam."
    ),
    "edited_elsewhere": N_(
        "the file was changed elsewhere after this page was opened, so nothing was saved. Reload the page to see it."
    ),
    "exam_layout_not_editable": N_("this part of the file is written in a way that can only be edited as text."),
    "exam_id_used_twice": N_("{other} has the same id, '{id}'. Give one of them another."),
    "question_needs_a_part": N_("A question needs at least one part."),
    "no_file_chosen": N_("Choose a file first."),
    "upload_of_wrong_kind": N_("{name} is not one of these kinds of file: {kinds}."),
    "upload_too_large": N_("That is too large. The limit is {megabytes} MB at a time."),
    "work_under_way": N_("Wait until this has finished: {work}."),
    "changed_since_decision": N_("That answer has changed again since then, so nothing was undone."),
    "changed_since_preview": N_("Something has changed since this preview, so nothing was stored. Preview it again."),
    "nothing_typed_in": N_("Nothing was typed. For a paper that was handed in blank, type - in one box."),
    "item_name_taken": N_("There is already an item named {id}. Choose another name."),
    "decided_meanwhile": N_(
        "That answer was given points elsewhere meanwhile, so nothing was stored. Reload the page."
    ),
    "has_answers_on_other_paper": N_("{student} already has answers on the paper {code}, so nothing was stored."),
    "pool_asks_all_parts": N_(
        "A question with alternatives asks every part of each item, in any case, so its choice of those is gone."
    ),
    "nobody_ticked": N_("Tick at least one answer."),
    "question_needs_a_case": N_("Leave at least one case ticked."),
}
