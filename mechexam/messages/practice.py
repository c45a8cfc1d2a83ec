"""Practice, serving a site, and the two databases."""

from mechexam.language import N_, Text

MESSAGES: dict[str, Text] = {
    # Opening a database
    "not_a_course_database": N_("this is not a mechexam database."),
    "not_a_practice_database": N_("this is not a practice database."),
    "no_practice_database": N_("there is no such file."),
    "database_too_new": N_("a newer mechexam wrote this database. Upgrade mechexam to open it."),
    "database_not_upgraded": N_("the database could not be brought up to date, and stays as it was."),
    "database_in_use": N_(
        "another program is using the database. Nothing was changed; try again when it has finished."
    ),
    "database_unusable": N_("the database could not be used ({reason}). Nothing was changed."),
    # Reasons why a database could not be used
    "database_cannot_be_opened": N_("the file cannot be opened"),
    "database_damaged": N_("the file is damaged"),
    "database_disk_full": N_("the disk is full"),
    "database_disk_failed": N_("the disk could not be read or written"),
    "database_read_only": N_("the file or its folder is read-only"),
    # Serving a site
    "host_is_not_this_machine": N_("cannot listen on {host}, port {port}: that is not an address of this machine."),
    "cannot_listen": N_("cannot listen on {host}, port {port}: {reason}."),
    # Reasons why a site cannot listen
    "port_in_use": N_("the port is already in use"),
    "port_forbidden": N_("the system does not allow that port"),
    # Practice
    "no_practice_item_with_tag": N_("no item has the tag '{tag}'."),
    "worksheet_process_died": N_("the process that prints worksheets died."),
}
