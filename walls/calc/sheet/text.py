"""Sentences that are recorded in English and translated only when somebody reads them."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator
from typing import TYPE_CHECKING, NamedTuple

from .digits import digits
from .names import Name

if TYPE_CHECKING:
    from .formula import Symbol

_MARKUP = re.compile(r"(\*\*|\$[^$]+\$|\{\w+\})")


class Language(NamedTuple):
    translate: Callable[[str], str]
    decimal_mark: str

    def number(self, plain: str) -> str:
        return plain.replace(".", self.decimal_mark).replace("-", "−")


ENGLISH = Language(str, ".")


class Amount(NamedTuple):
    """A symbol with its value, which a sentence prints as `l = 5,60 m`."""

    symbol: Symbol
    value: float


class Span(NamedTuple):
    content: str | Name | Amount
    strong: bool = False


class Text:
    """A message id with its arguments. In the id, `$f_vk$` is a symbol, `**…**` bold, `{name}` an argument.

    A string argument is never read as markup, so it may be anything that a user typed.
    """

    __slots__ = ("arguments", "message")

    def __init__(self, message: str, /, **arguments: Argument) -> None:
        self.message = message
        self.arguments = arguments

    @classmethod
    def verbatim(cls, text: str) -> Text:
        """Text that is the same in every language, or a user's own."""
        return cls("{text}", text=text)

    def spans(self, language: Language = ENGLISH, *, strong: bool = False) -> Iterator[Span]:
        for piece in filter(None, _MARKUP.split(language.translate(self.message))):
            if piece == "**":
                strong = not strong
            elif piece[0] == piece[-1] == "$":
                yield Span(Name.parse(piece[1:-1]), strong)
            elif piece[0] == "{" and piece[1:-1] in self.arguments:
                yield from _argument_spans(self.arguments[piece[1:-1]], language, strong=strong)
            else:
                yield Span(piece, strong)

    def plain(self, language: Language = ENGLISH) -> str:
        return "".join(_plain(span.content, language) for span in self.spans(language))

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Text) and (self.message, self.arguments) == (other.message, other.arguments)

    def __hash__(self) -> int:
        return hash(self.message)

    def __repr__(self) -> str:
        return f"<Text {self.plain()!r}>"


# A list prints as its items one after another.
Argument = Text | Amount | str | float | list[Text]


def _argument_spans(argument: Argument, language: Language, *, strong: bool) -> Iterator[Span]:
    if isinstance(argument, Text):
        yield from argument.spans(language, strong=strong)
    elif isinstance(argument, list):
        for item in argument:
            yield from item.spans(language, strong=strong)
    elif isinstance(argument, str | Amount):
        yield Span(argument, strong)
    else:
        yield Span(language.number(digits(argument)), strong)


def _plain(content: str | Name | Amount, language: Language) -> str:
    if not isinstance(content, Amount):
        return str(content)
    symbol, value = content
    number = language.number(digits(value, symbol.unit.decimals))
    return f"{Name.parse(symbol.shown)} = {number} {symbol.unit.printed}".rstrip()
