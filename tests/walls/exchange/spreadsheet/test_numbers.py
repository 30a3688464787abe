from decimal import Decimal

import pytest
from hypothesis import given
from hypothesis import strategies as st

from walls.calc.inputs.fields import Refusal
from walls.exchange.spreadsheet.numbers import decimal_marks, read_number


@pytest.mark.parametrize(
    ("text", "value"),
    [
        *(
            (text, "1250.5")
            for text in ("1250.5", "1250,5", "1.250,5", "1 250,5", "1,250.5", "1\xa0250,5", "1'250.5")
        ),
        *((text, "-80") for text in ("-80", "−80", "–80", "- 80", "-8E+01")),
        ("0.250", "0.25"),
        ("0,300", "0.3"),
        ("1250.500", "1250.5"),
        ("1.250.000", "1250000"),
        ("1 250", "1250"),
        (",5", "0.5"),
        ("'250", "250"),
    ],
)
@pytest.mark.parametrize("mark", ["", ",", "."])
def test_a_number_that_can_be_read_in_one_way(text, value, mark):
    assert read_number(text, mark) == Decimal(value)


@pytest.mark.parametrize(
    ("text", "mark", "value"),
    [("1.250", ".", 1.25), ("1.250", ",", 1250), ("1,250", ",", 1.25), ("-1,250", ".", -1250)],
)
def test_a_number_that_can_be_read_in_two_ways_needs_the_decimal_mark(text, mark, value):
    assert read_number(text, mark) == value
    with pytest.raises(Refusal, match=r"ambiguous: −?1\.25 or −?1250\?"):
        read_number(text)


@pytest.mark.parametrize(
    "text", ["", "-", ".", "1,2,3", "12.50,5", "1 2", "NaN", "inf", "5-", "(5)", "1_000", "٣", "5%"]
)
def test_what_is_no_number(text):
    with pytest.raises(Refusal, match="is not a number"):
        read_number(text, ",")


@pytest.mark.parametrize(
    ("columns", "marks"),
    [
        ([["1.250", "80"], ["5,6"]], [",", ","]),
        ([["1.250", "80.000"], ["0.300"]], [".", "."]),
        ([["1.250", "80"], ["4"]], ["", ""]),
        ([["1.250", "80"], ["5,6"], ["0.3"]], ["", ",", "."]),
        ([["250.125", "80.000"], ["5,6"]], ["", ","]),
        ([["1250.125", "80.000"], ["5,6"]], [".", ","]),
    ],
)
def test_other_numbers_settle_the_mark_only_if_nothing_speaks_against_them(columns, marks):
    assert decimal_marks(columns) == marks


@given(st.decimals(-(10**7), 10**7, places=3), st.sampled_from([",.", ".,", " ,", " ."]))
def test_any_grouped_number_is_read_under_its_own_mark(value, marks):
    text = f"{value:,.3f}".translate(str.maketrans(",.", marks))
    assert read_number(text, marks[1]) == value
