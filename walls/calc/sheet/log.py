"""What a sheet writes down as it calculates, and the entries that a reader gets from it.

Most sheets are never read, so a log is one flat list with no object for an entry. In it stand a key and its
value, a formula and its value, another log that this one goes on from, or what makes an entry followed by
all its arguments.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from functools import cache
from inspect import signature
from itertools import islice
from typing import Any, Literal

from .entries import Entry, Given, Limit, Part, Step, Verification
from .formula import Formula, Symbol
from .text import Amount, Text

Log = list[Any]


def entries_of(log: Log, known: dict[str, float]) -> Iterator[Entry]:
    """`known` gathers the values as they stood at each line."""
    items = iter(log)
    for first in items:
        if isinstance(first, Formula):
            value = next(items)
            yield Step(first, value, {symbol.key: known[symbol.key] for symbol in first.symbols})
            known[first.key] = value
        elif isinstance(first, str):
            known[first] = next(items)
        elif isinstance(first, list):
            yield from entries_of(first, known)
        else:
            entry = first(*islice(items, _argument_count(first)))
            if isinstance(entry, Given):
                known[entry.symbol.key] = entry.value
            elif isinstance(entry, Part):
                known.update(entry.sheet.values)
            yield entry


def itself(entry: Entry) -> Entry:
    return entry


def verification_of(
    action: Symbol,
    demand: float,
    resistance: Symbol,
    capacity: float,
    subject: Text,
    holds: bool,
    decides: bool,
) -> Verification:
    return Verification(Amount(action, demand), Amount(resistance, capacity), subject, holds, decides)


def limit_of(
    text: Text,
    symbol: Symbol,
    value: float,
    relation: Literal["≤", "≥"],
    bound: Symbol | float,
    limit: float,
    holds: bool,
    clause: str,
    kind: Literal["rule", "condition"],
) -> Limit:
    shown = Amount(bound, limit) if isinstance(bound, Symbol) else limit
    return Limit(text, Amount(symbol, value), relation, shown, holds, clause, kind)


@cache
def _argument_count(make: Callable[..., Entry]) -> int:
    return len(signature(make).parameters)
