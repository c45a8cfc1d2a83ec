"""The YAML library's complaints as messages of ours, each with how to mend the file."""

import re

from ruamel.yaml.error import MarkedYAMLError, YAMLError

from item_bank.errors import InputError
from item_bank.messages import Message, Place

# The library has no codes for its problems, so they and their pieces are known by their words.
_WORDS = {
    "mapping values are not allowed here": Message("yaml_misplaced_value"),
    "mapping keys are not allowed here": Message("yaml_misplaced_key"),
    "sequence entries are not allowed here": Message("yaml_misplaced_entry"),
    "could not find expected ':'": Message("yaml_missing_colon"),
    "found unexpected end of stream": Message("yaml_early_end"),
    "found unexpected document separator": Message("yaml_early_separator"),
    "but found another document": Message("yaml_second_document"),
    "<block end>": Message("yaml_block_end"),
    "the node content": Message("yaml_node_content"),
    "alphabetic or numeric character": Message("yaml_letter_or_digit"),
    "chomping or indentation indicators": Message("yaml_block_indicator"),
    "a comment or a line break": Message("yaml_line_end"),
    "'<document start>'": Message("yaml_document_start"),
    "'<block mapping start>'": Message("yaml_mapping_start"),
    "'<block sequence start>'": Message("yaml_sequence_start"),
    "'<scalar>'": Message("yaml_scalar"),
    "'<stream end>'": Message("yaml_stream_end"),
}
_BAD_START = re.compile(r"found character (.+) that cannot start any token")  # for d: @2
_UNKNOWN_ESCAPE = re.compile(r"found unknown escape character (.+)")  # for ask: "\sigma"
_SHORT_ESCAPE = re.compile(r"expected escape sequence of (\d) hexdecimal numbers, but found (.+)")  # for ask: "\xi"
_UNDEFINED_ALIAS = re.compile(r"found undefined alias (.+)")  # for ask: *Find*
_SPECIAL_CHARACTER = re.compile(r"unacceptable character (\S+): special characters are not allowed")  # for #x0007
_UNCLOSED = re.compile(r"expected ',' or (.+?), but got (.+)")  # for tags: [axial
_UNEXPECTED = re.compile(r"expected (.+?), but found (.+)")  # for ask: 'Find' it


def syntax_error(error: YAMLError, file: str) -> InputError:
    if not isinstance(error, MarkedYAMLError):
        return InputError(Message("yaml_invalid", problem=_problem(str(error).splitlines()[0])), Place(file))
    problem = str(error.problem)
    context = str(error.context)
    is_unclosed = "flow" in context or "quoted" in context or "simple key" in context
    mark = error.context_mark if is_unclosed else error.problem_mark
    if "'\\t'" in problem:
        hint = Message("yaml_indent_with_spaces")
        mark = error.problem_mark
    elif "escape" in problem:
        hint = Message("yaml_quote_latex")
    elif "flow" in context:
        hint = Message("yaml_close_brackets")
    else:
        hint = Message("yaml_check_indentation").then(Message("yaml_quote_text"))
    cause = Message("yaml_invalid", problem=_problem(problem)).then(hint)
    return InputError(cause, Place(file, mark.line + 1 if mark else 1))


def _problem(english: str) -> Message | str:
    """A rare one keeps the library's English."""
    if found := _BAD_START.fullmatch(english):
        return Message("yaml_bad_start", character=found[1])
    if found := _UNKNOWN_ESCAPE.fullmatch(english):
        return Message("yaml_unknown_escape", character=found[1])
    if found := _SHORT_ESCAPE.fullmatch(english):
        return Message("yaml_expected_digits", digits=found[1], found=found[2])
    if found := _UNDEFINED_ALIAS.fullmatch(english):
        return Message("yaml_undefined_alias", alias=found[1])
    if found := _SPECIAL_CHARACTER.fullmatch(english):
        return Message("yaml_special_character", character=found[1])
    if found := _UNCLOSED.fullmatch(english):
        return Message("yaml_expected_but_got", closing=found[1], found=_piece(found[2]))
    if found := _UNEXPECTED.fullmatch(english):
        return Message("yaml_expected_but_found", expected=_piece(found[1]), found=_piece(found[2]))
    return _piece(english)


def _piece(english: str) -> Message | str:
    # One of the library's messages prints its token as a tuple: ('<scalar>',)
    return _WORDS.get(english.removeprefix("(").removesuffix(",)"), english)
