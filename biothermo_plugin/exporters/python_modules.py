"""IDAES and thermosteam are configured in Python, so their exports are modules.

Each is a template from templates/ and a literal table, and needs only its own simulator.
"""

from collections.abc import Sequence
from pathlib import Path
from typing import Any

from biothermo_plugin.exporters.datasheet import FORMS, Datasheet
from biothermo_plugin.exporters.text import identifiers, rounded

TEMPLATES = Path(__file__).parent / "templates"


def idaes(sheets: Sequence[Datasheet]) -> str:
    """A Python module with an IDAES modular property `configuration`."""
    rows = {}
    for sheet in sheets:
        names = ("density", "vapor_pressure", "cp_liquid", "viscosity")
        fits = {name: sheet.correlation(name) for name in names}
        fits["cp_gas"] = sheet.correlation("cp_gas", terms=4)  # IDAES's RPP4 is a cubic
        rows[sheet.name] = {
            "atoms": sheet.component.atoms,
            "constants": _constants(sheet, "Hf", "S0"),
            **{name: [fit.Tmin, fit.Tmax, *fit.coefficients] for name, fit in fits.items()},
        }
    return _module("idaes", rows)


def biosteam(sheets: Sequence[Datasheet]) -> str:
    """A Python module whose `create_chemicals()` gives thermosteam chemicals, for BioSTEAM."""
    rows = {}
    for ID, sheet in zip(identifiers(sheet.name for sheet in sheets), sheets, strict=True):
        c, fits = sheet.component, {name: sheet.correlation(name) for name in FORMS}
        rows[ID] = {
            "identity": {"name": c.name, "CAS": c.CAS, "atoms": c.atoms},
            "constants": _constants(sheet, "Vc", "Tb", "Tm"),
            "groups": {"UNIFAC": c.unifac_groups, "Dortmund": c.dortmund_groups},
            **{name: [fit.Tmin, fit.Tmax, *fit.coefficients] for name, fit in fits.items()},
        }
    return _module("biosteam", rows)


def _constants(sheet: Datasheet, *further: str) -> dict[str, float]:
    Hf, S0 = sheet.liquid_formation
    known = {name: sheet.constant(name) for name in ("MW", "Tc", "Pc", "omega", *further)}
    return known | {"Hf_liquid": Hf, "S0_liquid": S0}


def _module(template: str, rows: dict[str, dict[str, Any]]) -> str:
    lines = []
    for name, row in rounded(rows).items():  # !a writes a literal, so a name can never be code
        lines += [
            f"    {name!a}: {{",
            *(f"        {k!a}: {v!a}," for k, v in row.items()),
            "    },",
        ]
    text = (TEMPLATES / f"{template}.py.in").read_text(encoding="utf-8")
    return text.replace("    # rows", "\n".join(lines))
