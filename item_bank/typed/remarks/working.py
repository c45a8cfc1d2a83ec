"""What comes before the last equals sign: a name, or the working."""

import re
from dataclasses import dataclass

from item_bank.typed.notes import UnreadableError
from item_bank.typed.remarks import vocabulary as words
from item_bank.typed.remarks.finding import cuts_before, whole_words, without_accents
from item_bank.units.reading import is_unit

# `29.4 -> 30`, `29.4, so 30`. An arrow that begins the text may be a direction.
_THEREFORE = re.compile(rf"[,;]? ?(?:(?<=.)(?:-+>|→)|=>|[⇒∴]|(?<![^ ,;]){words.THEREFORE} )", re.IGNORECASE)
_SAYS = re.compile(rf"(?<!\d):|:(?= )|(?<= ){words.EQUALS} ", re.IGNORECASE)  # `Answer: `, but not the ratio 3:1
_EQUALS = re.compile(r"(?:(?:[=≈≃≅]|(?<!\d)(?<!\d )~) ?)+")  # `= ~`, but not the range 70~80
_NAME = re.compile(r"[^\W\d][\w(),.' ]*")  # σ_max, M(2), the stress at A
_SYMBOL = re.compile(r"(?<![\w])[^\W\d]\w*|(?<=\d)[^\W\d]\w*")  # each of F and A in 4F/A
_OPERATION = re.compile(rf"{whole_words(words.OPERATIONS)}|\bx ?10| x ?\d|\(1?e\d", re.IGNORECASE)  # half, x1000
_TIMES = re.compile(r"(?<=[\d) ])x(?=[\d( ])|(?<=\d)e(?=[-+\d])", re.IGNORECASE)  # no symbols: 2 x 3, 2e3
_NO_EQUATION = re.compile(r"[<>≤≥≠±]|[-!/*+]$")  # `σ <= 80`, `σ != 80`
_NEXT_STATEMENT = re.compile(r"\d.*(?:;|, |,(?=[^\W\d]))")  # the middle of `Ra = 5 kN, Rb = 7 kN`
_ENDS_IN_UNIT = re.compile(r"[-(]*[\d.][\W\d]*(?<![-+*/^])[^\W\d]")  # 25000/314 MPa, but not 1/n
_OPERATOR = re.compile(r"[-+*/^]")  # the / in F/A
_QUALIFIER = re.compile(r"(?<=\w) ?\([^\W\d]\w*\)")  # the brackets in M(A) and σ/2 (MPa)
# `2T = 25` is twice T, not two tonnes. Neither `2 m` nor `1500 W` is likely to be a multiple.
_MULTIPLE = re.compile(r"[-(]*\d(?:[.,]?\d)? ?\*? ?[AGHKLMSTVWghlnstvw]\b")


@dataclass(frozen=True)
class Working:
    result: str
    name: str = ""  # what the result is said to be
    steps: tuple[str, ...] = ()  # all that came before the result


def read_working(text: str) -> Working:
    """`σ = F/A = 79.6`. Raises UnreadableError if the result may be that of something else, as in `σ/2 = 79.6`."""
    statements = _THEREFORE.split(text)
    *steps, result = (side for statement in statements for clause in _clauses(statement) for side in clause)
    steps = [step for step in steps if step]
    if not steps:
        return Working(result)
    for step in steps:
        is_cut_in_brackets = step.count("(") > step.count(")")
        if is_cut_in_brackets or _NEXT_STATEMENT.match(step.lstrip("-")):
            raise UnreadableError("several_values")
    *last_steps, _ = (side for clause in _clauses(statements[-1]) for side in clause)
    subjects = next(filter(None, map(_subjects, reversed(statements))), steps[:1])
    unclear = [step for step in last_steps if _NO_EQUATION.search(step)]
    unclear += [subject for subject in subjects if not _is_name(subject) and not _is_formula(subject)]
    if unclear:
        raise UnreadableError("not_understood", text=unclear[0])
    return Working(result, " ".join(filter(_is_name, subjects)), tuple(steps))


def _clauses(statement: str) -> list[list[str]]:
    """The sides of each equation in `Answer: σ = 79.6`."""
    return [[side.strip() for side in _EQUALS.split(clause)] for clause in _SAYS.split(statement)]


def _subjects(statement: str) -> list[str]:
    """What a statement is about: `Answer` and `σ` in `Answer: σ = F/A = 79.6`."""
    *earlier, last = _clauses(statement)
    clauses = [*earlier, last[:-1]]
    return [clause[0] for clause in clauses if clause and clause[0]]


def _is_name(text: str) -> bool:
    if _OPERATION.search(without_accents(text)):
        return False
    return any(_NAME.fullmatch(cut.value) for cut in cuts_before(text))


def _is_formula(text: str) -> bool:
    """Arithmetic, or a formula of several symbols. With one symbol, it is the unknown that has been worked on."""
    plain = _OPERATION.sub(" ", _TIMES.sub("*", without_accents(text)))
    symbols = _SYMBOL.findall(plain)
    if not symbols:
        return any(character.isdigit() for character in text)
    if _ENDS_IN_UNIT.match(plain) and all(map(is_unit, symbols)) and not _MULTIPLE.match(text):
        return True
    operands = [operand for operand in _OPERATOR.split(_QUALIFIER.sub("", plain)) if _SYMBOL.search(operand)]
    return len(operands) > 1
