"""Private links, handing in, and mail."""

from mechexam.language import N_, N_plural, Text

MESSAGES: dict[str, Text] = {
    # The times of a hand-in
    "not_a_moment": N_("'{written}' is not a day and a time. Write it as 2027-01-15 09:00."),
    "moment_needs_zone": N_(
        "'{written}' does not say in which time zone it is. Add a timezone, such as Europe/Madrid, or an offset, such"
        " as +01:00."
    ),
    "no_such_timezone": N_("'{name}' is not a time zone. Name one by its city, as in Europe/Madrid or America/Bogota."),
    "clocks_change_then": N_(
        "the clocks change at '{written}', so it is not one moment. Choose another time, or add its offset."
    ),
    "closes_before_opening": N_("hand-in should close after it opens."),
    "exam_has_no_hand_in": N_("this exam is not handed in online, since it has no 'hand_in' times."),
    "take_home_uses_built_in": N_(
        "Anyone who installs mechexam can solve its built-in items, and this take-home work uses {items}. Set it from"
        " items of your own."
    ),
    "not_extra_time": N_(
        "'{typed}' is not an amount of extra time. Write it as 30 min, 2 h, 3 days or, if hand-in has an opening "
        "time, 25%."
    ),
    "no_extra_time_after_release": N_("marks and solutions have been released, so nobody can hand in any more."),
    # Links
    "not_a_site_address": N_(
        "'{typed}' is not an address that students can open. Write it as https://exams.example.org or "
        "http://192.168.1.20:8000."
    ),
    "links_need_address": N_("say at which address students will reach the site."),
    "links_work_only_here": N_("Links to {address} work on this machine alone."),
    "links_travel_in_the_clear": N_("{address} has no HTTPS, so others on the way can read the links and the answers."),
    "link_renewed": N_("{student} has a new link, and the old one no longer works."),
    "links_are_revoked": N_("These students' links are revoked, and are left out: {students}."),
    "links_end_with_papers": N_(
        "The students' links end with the old papers. Make the links again, and hand them out."
    ),
    "nobody_has_a_link": N_("No student has a link yet."),
    "not_a_file_of_links": N_("this file is not a list of links that mechexam wrote, so it is left alone."),
    # Collecting and releasing
    "not_collected_yet": N_plural(
        "{count} hand-in waits, since its student still has time.",
        "{count} hand-ins wait, since their students still have time.",
    ),
    "hand_ins_not_in_scores": N_plural(
        "{count} hand-in has not been collected, and is not in these scores.",
        "{count} hand-ins have not been collected, and are not in these scores.",
    ),
    "hand_in_is_still_open": N_(
        "no solution goes out while these students can still hand in: {students}. Wait, or close hand-in earlier."
    ),
    # Mail
    "not_a_mail_address": N_("'{address}' is not one e-mail address."),
    "not_a_mail_server": N_(
        "write only the server's name, such as smtp.example.org. Its port is a setting of its own."
    ),
    "mail_settings_missing": N_("to send mail, name your mail server and your own address."),
    "student_address_unfit": N_("{student} is left out, since '{address}' is not one e-mail address."),
    "address_is_shared": N_("Nothing goes to {address}, which several students share: {students}."),
    "students_without_address": N_("These students have no e-mail address in the roster: {students}."),
    "nobody_to_mail": N_("there is no student to write to."),
    "papers_before_opening": N_("Hand-in has not opened yet, and students would get their papers now."),
    "mail_in_doubt": N_(
        "The connection broke as the mail to {students} was leaving, so it may or may not have arrived. It is not "
        "sent again unless you ask."
    ),
    "mail_refused": N_("The server refused the mail to {student}: {reply}"),
    "mail_stopped": N_("Sent before that: {count}. The next try goes on from there."),
    "mail_connection_breaks": N_("the connection to {server} keeps breaking."),
    "mail_server_not_reached": N_("{server} could not be used on port {port} ({reason})."),
    "mail_server_not_trusted": N_("the certificate of {server} is not trusted ({reason}), so nothing was sent to it."),
    "mail_server_has_no_tls": N_(
        "{server} offers no encryption on this port, so nothing was sent to it. The usual ports are 587 and 465."
    ),
    "password_refused": N_(
        "the server refused the user {user} or its password ({reply}). Many universities allow no passwords for "
        "sending: use ready .eml files, or Moodle."
    ),
    "password_not_ascii": N_(
        "a user or a password with accents cannot be sent to a mail server. Ask for an app password."
    ),
    "sender_refused": N_("the server does not let you send from {sender} ({reply})."),
    # Moodle's zip
    "not_a_grading_worksheet": N_(
        "this is not an assignment's grading worksheet, whose first column holds 'Participant 123' and so on."
    ),
    "twice_in_worksheet": N_("{student} fits two participants, and is left out."),
    "matched_by_name": N_("{student} was found by name alone."),
    "not_in_worksheet": N_("these students are not in it, and are left out: {students}."),
    "nobody_in_worksheet": N_("none of this exam's students is in it. It needs their ids or e-mail addresses."),
}
