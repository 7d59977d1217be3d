"""Lets our classes take part in thermo's `as_json` and `from_json`."""

from typing import TypeVar

from chemicals.utils import hash_any_primitive
from thermo.serialize import JsonOptEncodable, object_lookups

Class = TypeVar("Class", bound=type)


def json_class(cls: Class) -> Class:
    """Make a class known to `from_json`."""
    cls.__full_path__ = path = f"{cls.__module__}.{cls.__qualname__}"  # type: ignore[attr-defined]
    object_lookups[path] = cls
    return cls


class Part(JsonOptEncodable):
    """A piece of a phase's model. It holds plain lists, and the caches in `non_json_attributes`."""

    obj_references: tuple[str, ...] = ()
    vectorized = False

    def _custom_as_json(self, written: dict, cache: object) -> None:
        """thermo calls this with one more argument than its own base class takes."""

    def model_hash(self) -> int:
        kept = {k: v for k, v in vars(self).items() if k not in self.non_json_attributes}
        return hash_any_primitive([type(self).__name__, kept])
