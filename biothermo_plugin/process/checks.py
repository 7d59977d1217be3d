"""Checks on the numbers that units and flowsheets take."""

from typing import Any

from biothermo_plugin.errors import InputError, finite

MOST_STAGES = 1000


def fraction(name: str, value: Any) -> float:
    """The value as a float, if it lies between 0 and 1."""
    if not 0 <= (number := finite(name, value)) <= 1:
        raise InputError(f"{name} is a fraction between 0 and 1, not {number:g}")
    return number


def count(name: str, value: Any) -> int:
    """The value as an int, if it is a whole number of stages or passes."""
    if (number := finite(name, value)) % 1 or not 1 <= number <= MOST_STAGES:
        raise InputError(f"{name} must be a whole number from 1 to {MOST_STAGES}, not {number:g}")
    return int(number)
