"""Mistakes in an item's settings and texts, and in any YAML or text file."""

from mechexam.language import N_, Text

MESSAGES: dict[str, Text] = {
    # Texts and their maths
    "text_lacks_language": N_("this text has no version in '{language}'."),
    "dollars_as_maths": N_(r"'${text}$' would print as maths. For a dollar sign, write \$."),
    "maths_not_closed": N_(r"a $ opens maths that no $ closes. For a dollar sign, write \$."),
    "placeholder_not_a_name": N_("only a name can stand between {{{{ and }}}}. Make a step of anything else."),
    "macro_outside_maths": N_("the LaTeX macro {macro} stands outside maths. Put it between $ signs."),
    "unmatched_braces": N_("the braces in ${latex}$ do not match."),
    "per_cent_in_maths": N_(r"in maths, write \% for a per cent sign: ${latex}$."),
    "maths_not_typeset": N_("the maths ${latex}$ cannot be typeset ({error})."),
    "unknown_macro": N_("unknown LaTeX macro {macro} in ${latex}$."),
}
