import pytest

from tests.item_bank.typed.keys import key_of, outcome

KEYS = {
    "tensile": key_of("63.4 MPa"),
    "compressive": key_of("-63.4 MPa"),
    "upward": key_of("18.75 kN", senses=("up", "down")),
    "downward": key_of("-18.75 kN", senses=("up", "down")),
    "leftward": key_of("-5 kN", senses=("right", "left")),
    "counterclockwise": key_of("45.2 kN*m", senses=("counterclockwise", "clockwise")),
    "boiling": key_of("120.21 °C", is_point_on_scale=True),
    "speed": key_of("1450 rpm"),
}


@pytest.mark.parametrize(
    ("key", "typed", "status"),
    [
        ("compressive", "σ_comp = 63.4", "correct"),
        ("compressive", "σcomp = 63.4 MPa", "correct"),
        ("tensile", "σ_compression = 63.4", "review"),
        ("compressive", "σc = 63.4", "review"),
        ("compressive", "sigma_c = 63.4 MPa", "review"),
        ("compressive", "σ_c = -63.4", "correct"),
        ("tensile", "σ_c = 63.4", "correct"),
        ("compressive", "σ_max = 63.4", "wrong"),
        ("downward", "F_down = 18.75", "correct"),
        ("upward", "F_down = 18.75", "wrong"),
        ("upward", "R_C = 18.75", "correct"),
        ("leftward", "R_left = 5", "review"),
        ("counterclockwise", "Mcw = 45.2", "wrong"),
        ("counterclockwise", "M_CCW = 45.2", "correct"),
        ("boiling", "T(K) = 120.21", "review"),
        ("boiling", "T_K = 393.36", "review"),
        ("boiling", "T_f = 120.21", "correct"),
        ("boiling", "T_K = 120.21 °C", "correct"),
        ("tensile", "σ_kPa = 63.4", "review"),
        ("tensile", "σ_kPa = 63400", "review"),
        ("tensile", "σ_MPa = 63.4", "correct"),
        ("speed", "n = 1450 rev/m", "review"),
    ],
)
def test_a_sense_or_a_unit_in_a_subscript_is_not_passed_over(key, typed, status):
    assert outcome(KEYS[key], typed) == status
