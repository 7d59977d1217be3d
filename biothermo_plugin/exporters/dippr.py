"""The DIPPR equations that simulators share, and their fit to a curve."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import product
from math import exp, log

import numpy as np
from chemicals import dippr

EXACT = 1e-4  # a fit this close needs no further terms
LOGARITHMIC = (101, 105, 106)

# Each equation is linear once its exponents are fixed. A shape is the columns of that linear
# problem, and what turns its solution into A to E. Trying exponents from a list, in place of an
# iterative search, gives the same coefficients on every machine.
Shape = tuple[Sequence[np.ndarray], Callable[..., tuple[float, ...]]]


@dataclass(frozen=True)
class Correlation:
    """A DIPPR equation by its number, with coefficients A to E, from Tmin to Tmax in K.

    100: A + B T + C T^2 + D T^3 + E T^4          101: exp(A + B/T + C ln T + D T^E)
    105: A/B^(1 + (1 - T/C)^D)                    106: A (1 - Tr)^(B + C Tr + D Tr^2 + E Tr^3)
    107: A + B ((C/T)/sinh(C/T))^2 + D ((E/T)/cosh(E/T))^2

    `error_percent` is the largest deviation, in that range, from the curve it stands for.

    >>> Correlation(100, (1.0, 0.01, 0.0, 0.0, 0.0), 280.0, 500.0, Tc=600.0).times(1000)(300.0)
    4000.0
    """

    equation: int
    coefficients: tuple[float, ...]
    Tmin: float
    Tmax: float
    Tc: float
    error_percent: float = 0.0

    def __call__(self, T: float) -> float:
        if self.equation == 105:
            return dippr.EQ105(T, *self.coefficients[:4])
        if self.equation == 106:
            return dippr.EQ106(T, self.Tc, *self.coefficients)
        return getattr(dippr, f"EQ{self.equation}")(T, *self.coefficients)

    def times(self, factor: float) -> "Correlation":
        """The same curve in a unit that makes its values `factor` times as large."""
        A, *rest = self.coefficients
        if self.equation == 101:
            return replace(self, coefficients=(A + log(factor), *rest))
        scaled = {100: "ABCDE", 107: "ABD"}.get(self.equation, "A")
        values = (v * factor if letter in scaled else v for letter, v in self.lettered().items())
        return replace(self, coefficients=tuple(values))

    def lettered(self) -> dict[str, float]:
        return dict(zip("ABCDE", self.coefficients, strict=True))


def measured(
    equation: int, coefficients: Sequence[float], Ts: np.ndarray, values: np.ndarray, Tc: float
) -> Correlation:
    """These coefficients, filled up with zeros, and their error against `values`."""
    padded = (*map(float, coefficients), *[0.0] * (5 - len(coefficients)))
    found = Correlation(equation, padded, float(Ts[0]), float(Ts[-1]), Tc)
    error = np.abs([found(T) for T in Ts.tolist()] / values - 1).max()
    return replace(found, error_percent=round(100 * float(error), 3))


def fitted(
    equation: int, Ts: np.ndarray, values: np.ndarray, Tc: float, terms: int = 5
) -> Correlation:
    """The least relative squares fit to positive values; `terms` limits equation 100."""
    logarithmic = equation in LOGARITHMIC
    target = np.log(values) if logarithmic else np.ones_like(values)
    trials = []
    for columns, coefficients in _shapes(equation, Ts, Tc, terms):
        matrix = np.transpose(columns if logarithmic else columns / values)
        scales = np.abs(matrix).max(axis=0)
        solution = np.linalg.lstsq(matrix / scales, target)[0] / scales
        trials.append((np.abs(matrix @ solution - target).max(), coefficients, solution))
        if trials[-1][0] < EXACT:
            break
    _, coefficients, solution = min(trials, key=lambda trial: trial[0])
    return measured(equation, coefficients(*solution), Ts, values, Tc)


def _shapes(equation: int, T: np.ndarray, Tc: float, terms: int) -> Iterator[Shape]:
    one, Tr = np.ones_like(T), T / Tc
    if equation == 100:
        for count in range(1, terms + 1):
            yield [T**n for n in range(count)], lambda *found: found
    elif equation == 101:  # negative powers follow a viscosity's steep cold end
        for E in (2, 1, 3, 4, 6, *range(-2, -13, -1)):
            yield [one, 1 / T, np.log(T), T ** float(E)], lambda *found, E=E: (*found, E)
    elif equation == 105:
        for D in np.arange(5, 100) / 100:
            yield [one, -1 - (1 - Tr) ** D], lambda a, b, D=D: (exp(a), exp(b), Tc, D)
    elif equation == 106:
        for count in range(1, 5):
            powers = [np.log(1 - Tr) * Tr**n for n in range(count)]
            yield [one, *powers], lambda a, *rest: (exp(a), *rest)
    else:
        for C, E in product(range(300, 2401, 300), range(300, 2101, 200)):
            waves = [(C / T / np.sinh(C / T)) ** 2, (E / T / np.cosh(E / T)) ** 2]
            yield [one, *waves], lambda A, B, D, C=C, E=E: (A, B, C, D, E)
