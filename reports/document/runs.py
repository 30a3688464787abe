"""A sentence as the runs that a writer sets: words and symbols, plain or bold."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import NamedTuple

from django.utils.translation import pgettext_lazy

from walls.calc.sheet import Amount, Language, Symbol, Text
from walls.calc.sheet.digits import digits
from walls.calc.sheet.names import Name
from walls.calc.sheet.text import ENGLISH, Span

NO_BREAK = "\u00a0"

# Subscripts that are English words, not the standards' symbols.
_WORDS = {
    "top": pgettext_lazy("subscript", "top"),
    "mid": pgettext_lazy("subscript", "mid"),
    "bottom": pgettext_lazy("subscript", "bottom"),
    "mean": pgettext_lazy("subscript", "mean"),
    "out": pgettext_lazy("subscript", "out"),
    "req": pgettext_lazy("subscript", "req"),
    "prov": pgettext_lazy("subscript", "prov"),
    "allow": pgettext_lazy("subscript", "allow"),
}
# Operators and signs stay upright inside a symbol.
_UPRIGHT = re.compile(r"([ΣΔ∅∞′'\d]+)")


class Run(NamedTuple):
    content: str | Name
    strong: bool


def runs(text: Text, language: Language) -> Iterator[Run]:
    for content, strong in text.spans(language):
        if isinstance(content, Amount):
            symbol, value = content
            yield Run(Name.parse(symbol.shown), strong)
            yield Run(_equals(symbol, digits(value, symbol.unit.decimals), language), strong)
        else:
            yield Run(content, strong)


def base_pieces(name: Name) -> list[tuple[str, bool]]:
    """A symbol's base, piece by piece, each with whether it is italic: Σw is an upright Σ and an italic w."""
    return [(piece, index % 2 == 0) for index, piece in enumerate(_UPRIGHT.split(name.base)) if piece]


def subscript(name: Name) -> str:
    """In the active language."""
    return ",".join(str(_WORDS.get(part, part)) for part in name.subscripts)


def localised(number: str, language: Language) -> str:
    return language.number(number)


def name_text(name: str) -> Text:
    """A symbol alone, from a name such as `f_vk`."""
    message = f"${name}$"
    return Text(message)


def amount_text(symbol: Symbol, number: str, language: Language) -> Text:
    """Like an Amount, with the digits already chosen."""
    return joined([name_text(symbol.shown), Text.verbatim(_equals(symbol, number, language))], "")


def with_unit(number: str, unit: str, language: Language) -> str:
    return f"{localised(number, language)}{NO_BREAK}{unit}" if unit else localised(number, language)


def joined(texts: list[Text], separator: str) -> Text:
    between = Text.verbatim(separator)
    return Text("{text}", text=[piece for text in texts for piece in (between, text)][1:])


class _Recased(Text):
    """A text with another case at its start. Symbols and Greek letters keep theirs."""

    __slots__ = ()

    def __init__(self, text: Text) -> None:
        super().__init__(text.message, **text.arguments)

    def spans(self, language: Language = ENGLISH, *, strong: bool = False) -> Iterator[Span]:
        for index, span in enumerate(super().spans(language, strong=strong)):
            words = span.content
            if index == 0 and isinstance(words, str) and not "Α" <= words[:1] <= "ω":
                yield Span(self._recase(words), span.strong)
            else:
                yield span

    def _recase(self, words: str) -> str:
        raise NotImplementedError


class Capitalised(_Recased):
    """A meaning at the start of a sentence."""

    __slots__ = ()

    def _recase(self, words: str) -> str:
        return words[:1].upper() + words[1:]


class Uncapitalised(_Recased):
    """A label inside a sentence. An abbreviation stays as it is."""

    __slots__ = ()

    def _recase(self, words: str) -> str:
        return words[:1].lower() + words[1:] if words[1:2].islower() else words


def _equals(symbol: Symbol, number: str, language: Language) -> str:
    return f"{NO_BREAK}={NO_BREAK}{with_unit(number, symbol.unit.printed, language)}"
