"""Mistakes in an item's beam, truss or section."""

from mechexam.language import N_, Text

MESSAGES: dict[str, Text] = {
    "beam_with_truss": N_("an item may have a 'beam' or a 'truss', but not both."),
    "bad_point_name": N_("a support, hinge or joint is named by up to eight letters and digits, such as A."),
    "support_not_of_one_kind": N_(
        "a support is one of pin, roller or fixed, with its distance from the left end, as in {{pin: 0}}."
    ),
    "load_not_of_one_kind": N_(
        "a load is a 'force' or a 'couple' with its 'at', or a 'spread' with its 'from' and 'to'."
    ),
    "needs_stiffness": N_("'{name}' needs the beam's 'stiffness', such as E * I."),
    "no_such_joint": N_("the truss has no joint '{name}'."),
    "bar_has_no_ends": N_(
        "the bar '{name}' should name two different joints, as AB or A-B does. The joints are: {joints:30}."
    ),
    "shape_not_of_one_kind": N_(
        "a shape is either a 'rectangle', with its width and height, or a 'circle', with its diameter."
    ),
    "structure_is_unsound": N_("{cause}."),
    # Why a draw is unfit. These are clauses, with no full stop.
    "size_not_positive": N_("the size '{formula}' is not above zero"),
    "off_the_beam": N_("the position '{formula}' is off the beam, which runs from 0 to its 'length'"),
    "point_off_structure": N_("'{call}' has no value: its point may be off the {structure}"),
    "spread_runs_backwards": N_("a 'spread' needs its 'to' beyond its 'from'"),
    "points_coincide": N_("{one} and {other} are at the same point"),
    "hinge_misplaced": N_(
        "the hinge {name} is at an end of the beam, a fixed support or a couple, where it has no clear meaning"
    ),
    "beam_is_mechanism": N_("the beam is a mechanism: its supports leave it, or a piece between hinges, free to move"),
    "hinges_change_order": N_(
        "the supports and hinges do not keep one order along the beam (add a 'require', or make a case of each order)"
    ),
    "truss_is_mechanism": N_(
        "the truss is a mechanism: its {bars} bars and {reactions} reactions, as they lie, cannot meet the "
        "{equations} equations of its joints"
    ),
    "truss_is_indeterminate": N_(
        "the truss is statically indeterminate, with {bars} bars and {reactions} reactions for {equations} equations;"
        " only a determinate one can be solved"
    ),
    "shapes_overlap": N_("shapes {one} and {other} of the section overlap ('at' is the centre of a shape)"),
    "hole_outside": N_("shape {number} of the section is a hole that reaches outside the material"),
    "section_is_empty": N_("the holes of the section leave no material"),
    "ask_at_a_point": N_("For a value at a point of the beam, write 'answer: {function}(x)', with its position for x."),
}
