"""The exam file, printing and output files."""

from mechexam.language import N_, N_plural, Text

MESSAGES: dict[str, Text] = {
    # The exam file
    "exam_id_unfit_for_folder": N_("it names a folder, so use letters, digits, - and _ only."),
    "exam_tolerance_not_percentage": N_("an exam's tolerance is a percentage, such as 2%."),
    "exam_text_has_names": N_("only an item's texts can hold {{{{ names }}}}."),
    "exam_bank_folder_missing": N_("there is no folder {folder}."),
    # Its questions
    "question_needs_item_or_pool": N_("a question needs either 'item', or 'pick' and 'from'."),
    "pool_too_small": N_plural("cannot pick {pick} from {count} item.", "cannot pick {pick} from {count} items."),
    "pool_repeats_item": N_("an item stands twice in 'from'."),
    "pool_of_unequal_worth": N_(
        "these items are worth different points, so papers would be too. Give the question 'points'."
    ),
    "question_asks_unknown_part": N_("'{item}' has no part '{part}'."),
    "question_may_ask_parts": N_("Its parts are: {parts:26}."),
    # Printing
    "pango_missing": N_(
        "PDFs need Edge, Chrome or Chromium, or else the Pango library, and none was found. Install one:\n"
        "  Debian, Ubuntu   sudo apt install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0\n"
        "  Fedora           sudo dnf install pango\n"
        "  macOS            brew install pango\n"
        "  Windows          install Edge or Chrome\n"
        "If your browser is in an unusual place, set MECHEXAM_BROWSER to its path.\n"
    ),
    "picture_not_printed": N_("a page could not be printed: a figure or logo is damaged, or refers to another file."),
    "page_not_printed": N_("a page could not be printed: {reason}"),
    "printing_process_died": N_("a printing process died."),
    # Where output may go
    "output_folder_of_other_exam": N_("this folder holds the papers of '{exam}'."),
    "output_is_not_a_file": N_("this is a folder or a device. Name a file."),
    "output_suffix_misleads": N_("the content would not be {suffix}. Name the file {fitting}."),
    # Files that are the teacher's
    "not_our_preview": N_(
        "this file may hold your marks or other work, since it is not a preview as mechexam wrote it. "
        "It was left alone. Name another file."
    ),
    "not_our_moodle_quiz": N_(
        "this file may hold your marks or other work, since it is not a Moodle quiz as mechexam wrote it. "
        "It was left alone. Name another file."
    ),
    "not_our_class_report": N_(
        "this file may hold your marks or other work, since it is not a class report as mechexam wrote it. "
        "It was left alone."
    ),
    "not_our_output_file": N_(
        "this file may hold your marks or other work, since it is not {name} as mechexam wrote it. It was left alone."
    ),
    "cases_of_a_pool": N_("'cases' goes with one 'item', not with a pool."),
    "estimated_length": N_("A prepared student should need about {minutes} minutes."),
    "length_leaves_out": N_("That leaves out what states no 'minutes': {items}."),
    "chosen_browser_missing": N_("{variable} names '{path}', which is not a program on this machine."),
    "browser_ended": N_(
        "the browser that prints the PDFs ({path}) did not start, or has closed. Try again, or set MECHEXAM_BROWSER "
        "to the path of another Edge, Chrome or Chromium."
    ),
    "browser_hung": N_(
        "the browser that prints the PDFs ({path}) gave no answer in {seconds} seconds, and was ended. Try again, or "
        "set MECHEXAM_BROWSER to the path of another Edge, Chrome or Chromium."
    ),
}
