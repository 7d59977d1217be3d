"""What the package raises and warns."""

from collections.abc import Iterable, Mapping
from difflib import get_close_matches
from math import isfinite
from typing import Any, TypeVar

Choice = TypeVar("Choice")


class InputError(ValueError):
    """The input cannot be used; the message names the cause."""


class ConvergenceError(RuntimeError):
    """A solver found no answer; the message gives its inputs."""


class RangeWarning(UserWarning):
    """The answer lies outside what the method was built or checked for."""


def suggestion(name: str, known: Iterable[str]) -> str:
    """A clause that offers the near matches of a misspelt name, or nothing."""
    spellings = {option.lower(): option for option in known}
    matches = [spellings[match] for match in get_close_matches(name.lower(), spellings, n=3)]
    return f"; did you mean {' or '.join(map(repr, matches))}?" if matches else ""


def choose(what: str, name: str, options: Mapping[str, Choice]) -> Choice:
    """Look a name up in any letter case, or refuse it and list the options."""
    for option, value in options.items():
        if option.lower() == str(name).strip().lower():
            return value
    hint = suggestion(str(name), options) or "."
    raise InputError(f"unknown {what} {name!r}{hint} Choose from: {', '.join(options)}")


def one_of(what: str, name: str, names: Iterable[str]) -> str:
    """`choose` among plain names; it returns the one meant, as it is listed."""
    return choose(what, name, {option: option for option in names})


def finite(name: str, value: Any) -> float:
    """The value as a float, if it is a finite number."""
    try:
        number = float(value)
    except (TypeError, ValueError):
        raise InputError(f"{name} must be a number, not {value!r}") from None
    if not isfinite(number):
        raise InputError(f"{name} must be a finite number, not {number}")
    return number


def positive(name: str, value: Any) -> float:
    """The value as a float, if it is finite and above zero."""
    if (number := finite(name, value)) <= 0:
        raise InputError(f"{name} must be positive, not {number:g}")
    return number


def not_negative(name: str, value: Any) -> float:
    """The value as a float, if it is finite and zero or more."""
    if (number := finite(name, value)) < 0:
        raise InputError(f"{name} must not be negative, but is {number:g}")
    return number
