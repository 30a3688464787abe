"""Each module here with a `run()` that yields figures is a benchmark of `scripts/bench`."""

import statistics
import time
from collections.abc import Callable
from dataclasses import dataclass


@dataclass(frozen=True)
class Figure:
    """A measured value and its target, if it has one."""

    name: str
    value: float
    unit: str = ""
    at_most: float | None = None
    at_least: float | None = None

    @property
    def met(self) -> bool:
        return (self.at_most is None or self.value <= self.at_most) and (
            self.at_least is None or self.value >= self.at_least
        )

    def __str__(self) -> str:
        bounds = (("≤", self.at_most), ("≥", self.at_least))
        target = " ".join(f"{sign} {bound:g} {self.unit}" for sign, bound in bounds if bound is not None)
        outcome = ("met" if self.met else "MISSED") if target else ""
        value = f"{self.value:.0f}" if self.value >= 100 else f"{self.value:.3g}"
        return f"  {self.name:<62} {value:>7} {self.unit:<4} {target:<12} {outcome}".rstrip()


def median_seconds(work: Callable[[], object], repeat: int = 20) -> float:
    """The median wall time of `work`, after one call that warms it up."""
    work()
    return statistics.median(_seconds(work) for _ in range(repeat))


def in_turns(first: Callable[[], object], second: Callable[[], object], repeat: int) -> tuple[float, float]:
    """The median times of two works that take turns, so that a slow spell of the machine hits both."""
    first()
    second()
    firsts, seconds = zip(*((_seconds(first), _seconds(second)) for _ in range(repeat)), strict=True)
    return statistics.median(firsts), statistics.median(seconds)


def _seconds(work: Callable[[], object]) -> float:
    start = time.perf_counter()
    work()
    return time.perf_counter() - start
