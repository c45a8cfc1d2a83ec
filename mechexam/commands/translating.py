"""Help, usage and click's own words, in the teacher's language.

A command declares `help=N_("...")` and `epilog=N_("...")`, and so does an option. What runs is a translated copy.
"""

import copy
import re
from typing import TypeVar

import click
from click import core, decorators, exceptions, formatting, parser, shell_completion, termui, types

from mechexam.language import N_, _, ngettext

CLICK_MODULES = (core, decorators, exceptions, formatting, parser, shell_completion, termui, types)

# What the user replaces when typing: every metavar and argument's name is made of these, or is a single letter.
PLACEHOLDERS = (
    N_("ADDRESS"),
    N_("ANSWERS"),
    N_("ARGS"),
    N_("CODE"),
    N_("COMMAND"),
    N_("DIR"),
    N_("EXAM"),
    N_("FILE"),
    N_("HEADER"),
    N_("ITEM"),
    N_("NAME"),
    N_("NUMBER"),
    N_("OPTIONS"),
    N_("PART"),
    N_("PATH"),
    N_("TIME"),
    N_("WORKSHEET"),
    N_("POINTS"),
    N_("ROLE"),
    N_("ROSTER"),
    N_("SHEET"),
    N_("STUDENT"),
    N_("TAG"),
    N_("TEXT"),
    N_("VALUE"),
    N_("WHAT"),
)
PLACEHOLDER = re.compile(r"\b[A-Z]{2,}\b")  # ITEM, in [ITEM]...

_Command = TypeVar("_Command", bound=click.Command)


def translate_click() -> None:
    """Gives click our gettext. The standard one reads only compiled files, and knows nothing of MECHEXAM_LANGUAGE."""
    for module in CLICK_MODULES:
        vars(module).update(_=_, ngettext=ngettext)


def translated(command: _Command) -> _Command:
    """A copy, with its options and subcommands, in the language of this moment."""
    shown = copy.copy(command)
    shown.help = command.help and _(command.help)
    shown.epilog = command.epilog and _(command.epilog)
    shown.options_metavar = _placeholders(command.options_metavar or "")
    shown.params = [_translated_parameter(each, click.Context(command)) for each in command.params]
    shown._help_option = None  # click keeps it from its first use, in the language of that time
    if isinstance(shown, click.Group):
        shown.subcommand_metavar = _placeholders(shown.subcommand_metavar)
        shown.commands = {name: translated(each) for name, each in shown.commands.items()}
    return shown


def _translated_parameter(parameter: click.Parameter, context: click.Context) -> click.Parameter:
    shown = copy.copy(parameter)
    shown.metavar = _placeholders(parameter.make_metavar(context))
    shown.type = copy.copy(parameter.type)
    shown.type.name = _(parameter.type.name)  # as in "'x' is not a valid integer"
    if isinstance(shown, click.Option):
        shown.help = shown.help and _(shown.help)
    return shown


def _placeholders(metavar: str) -> str:
    return PLACEHOLDER.sub(lambda word: _(word[0]), metavar)
