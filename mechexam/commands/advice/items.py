"""What to do at the command line after a message of `mechexam.messages.items`."""

from mechexam.language import N_, Text

ADVICE: dict[str, Text] = {
    "no_item_like_it": N_("'mechexam bank list' shows the items."),
}
