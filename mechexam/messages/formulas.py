"""Mistakes in formulas, units and figures."""

from mechexam.language import N_, N_plural, Text

MESSAGES: dict[str, Text] = {
    # What a dimension measures, as a part of another message
    "a_pure_number": N_("a pure number"),
    "a_quantity_in": N_("a quantity in {unit}"),
    "a_length": N_("a length (mm)"),
    "an_area": N_("an area (mm²)"),
    "a_volume": N_("a volume (mm³)"),
    "a_second_moment": N_("a second moment (mm⁴)"),
    "a_force": N_("a force (N)"),
    "a_moment": N_("a moment (N·m)"),
    "a_stress": N_("a stress (MPa)"),
    "a_force_per_length": N_("a force per length (N/mm)"),
    "a_stress_intensity": N_("a stress intensity (MPa·√m)"),
    "a_power": N_("a power (kW)"),
    "a_mass": N_("a mass (kg)"),
    "a_time": N_("a time (s)"),
    "a_speed": N_("a speed (m/s)"),
    "a_voltage": N_("a voltage (V)"),
    # Units and quantities
    "unknown_unit": N_("'{text}' is not a known unit."),
    "ambiguous_unit": N_("the unit '{text}' may be {one} or {other}. Write one of those."),
    "not_a_quantity": N_("'{text}' is not a number, or a number and a unit such as 210 GPa."),
    "ambiguous_comma_in_quantity": N_("'{number}' may mean {whole} or {decimal}. Write one of those."),
    # Reading a formula
    "formula_too_long": N_("the formula is longer than {most} characters. Split it into steps."),
    "formula_too_deep": N_("the formula is too deeply nested. Split it into steps."),
    "formula_unreadable_at_end": N_("the formula '{formula}' cannot be read at its end."),
    "formula_unreadable_at": N_("the formula '{formula}' cannot be read at '{rest}'."),
    "how_to_write_formulas": N_(
        "Write * between factors, a point in decimals, == for 'equals', and units in brackets, as in 250 [MPa]."
    ),
    "ambiguous_log": N_("'log' has two meanings. Write ln or log10."),
    "unknown_function": N_("'{name}' is not a function."),
    "write_times_sign": N_("Write * between factors."),
    "function_takes_values": N_plural(
        "'{name}' takes {count} value, not {found}.", "'{name}' takes {count} values, not {found}."
    ),
    "function_takes_several_values": N_("'{name}' takes 2 or more values, not {found}."),
    "formula_cannot_be_typed": N_("a student cannot type units, conditions or functions of several values."),
    # Dimensions in a formula
    "exponent_not_fixed": N_(
        "{quantity} can only be raised to a fixed number. Divide it by its unit first, as in (d / 1 [mm])^k."
    ),
    "dimensions_joined": N_("wrong dimension: '{operation}' joins {one} and {other}."),
    "give_number_a_unit": N_("Give a number its unit in brackets: 250 [MPa]."),
    "operand_not_pure": N_("wrong dimension: '{operation}' takes a pure number or an angle, not {found}."),
    "condition_not_pure": N_("wrong dimension: the condition of 'if' takes a pure number or an angle, not {found}."),
    "exponent_not_pure": N_("wrong dimension: an exponent takes a pure number or an angle, not {found}."),
    # Temperatures in a formula
    "unclear_temperature_comparison": N_(
        "it is unclear whether this compares absolute temperatures. Use a step with 'absolute'."
    ),
    "unclear_degrees_taken_away": N_(
        "the degrees taken away may be a temperature or a drop. Make them a given, with 'absolute: true' or "
        "'absolute: false'."
    ),
    "rounds_in_kelvin": N_("this would round the temperature in kelvin. Round it with 'digits'."),
    # Figures. A flaw is a clause, which the audit puts in its warning.
    "nothing_drawn": N_("nothing is drawn, or a point is not finite."),
    "label_overlaps": N_("the label '{label}' overlaps something"),
    "figure_too_large": N_("the figure is {width:.0f} by {height:.0f} mm, too large for a page"),
    # How to mend a name or a function
    "unit_goes_in_brackets": N_("If '{word}' is a unit, write it in brackets after its number: {example}."),
    "function_needs_structure": N_("'{name}' needs a '{structure}' in the item."),
    "gauge_mixed_with_absolute": N_(
        "{what} takes a pressure in {one} for one in {other}. Add or subtract the atmosphere, such as 1 [atm]."
    ),
    "setting_of_wrong_dimension": N_("wrong dimension: '{name}' takes {expected}, not {found}."),
    # Equations
    "should_be_equation": N_("should be an equation, such as x * tan(x) = k."),
    "solve_needs_range": N_("'solve' goes with 'from' and 'to', between which the root lies."),
    "no_single_root": N_("the equation of '{name}' has no root between 'from' and 'to', or more than one"),
    "equation_lacks_unknown": N_(
        "the equation does not hold its unknown, '{name}', which may enter through your own formulas but not through "
        "a structure's results or a Python step. To find a structure's allowable load, give it a trial load P and "
        "scale that: P * M_allowed / M_max."
    ),
    "give_setting_a_unit": N_("Give the number its unit, as in 2 {unit}."),
}
