"""Writing files: never over one unasked, never half of one, and with users' text kept as text."""

import csv
import io
import os
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path

from biothermo_plugin.errors import InputError

FilePath = str | os.PathLike[str]


def write_files(contents: Mapping[Path, str | bytes], overwrite: bool = False) -> None:
    """Write every file, or leave all as they were. Text is UTF-8; missing folders are made."""
    for path in contents:
        if path.is_dir():
            raise InputError(f"{path} is a folder, not a file")
        if os.path.lexists(path) and not overwrite:
            raise InputError(f"{path} exists; choose another name, or ask to overwrite it")
    drafts = {path: path.with_name(f".{os.urandom(6).hex()}.part") for path in contents}
    try:
        for path, content in contents.items():
            path.parent.mkdir(parents=True, exist_ok=True)
            drafts[path].write_bytes(content.encode() if isinstance(content, str) else content)
        for path, draft in drafts.items():
            draft.replace(path)
    except OSError as error:
        raise InputError(f"cannot write {path}: {error.strerror}") from None
    finally:
        for draft in drafts.values():
            if os.path.exists(draft):
                draft.unlink()


def write_file(path: FilePath, content: str | bytes, overwrite: bool = False) -> None:
    write_files({Path(path): content}, overwrite)


def csv_text(rows: Iterable[Sequence[object]]) -> str:
    """CSV in which a spreadsheet takes no text for a formula."""
    out = io.StringIO()
    csv.writer(out, lineterminator="\n").writerows(map(_as_text, row) for row in rows)
    return out.getvalue()


def _as_text(cell: object) -> object:
    risky = isinstance(cell, str) and cell.lstrip().startswith(("=", "+", "-", "@"))
    return f"'{cell}" if risky else cell
