"""Of private links and mail."""

from mechexam.language import N_, Text

ADVICE: dict[str, Text] = {
    "links_need_address": N_("Run 'mechexam links' with --url."),
    "nobody_has_a_link": N_("Run 'mechexam links' with --url."),
    "links_are_revoked": N_("--renew gives a student a new one."),
    "hand_ins_not_in_scores": N_("Run 'mechexam collect' once hand-in has closed."),
    "no_extra_time_after_release": N_("To let them all the same, first run 'mechexam release --withdraw'."),
    "mail_settings_missing": N_(
        "Add --server and --from, or write them in mail.yaml. --eml and --moodle need no server."
    ),
    "mail_in_doubt": N_("For that, add --again with the student's id."),
}
