from walls.calc.sheet import Text


def test_a_negative_number_has_a_minus_sign_and_a_users_hyphen_stays():
    assert Text("{wall} at {x}", wall="Z-1", x=-2.5).plain() == "Z-1 at −2.5"
