"""`biothermo props`: identity, constants and properties, each with its source."""

import argparse
import warnings
from dataclasses import asdict
from typing import Any

from biothermo_plugin.cli import options
from biothermo_plugin.cli.output import print_json, print_table
from biothermo_plugin.errors import RangeWarning, positive
from biothermo_plugin.estimates.curves import P_STANDARD, T_STANDARD, Source
from biothermo_plugin.molecules.molecule import HEADS
from biothermo_plugin.property_packages.registry import flasher, prepare
from biothermo_plugin.providers.component import CONSTANTS, Component
from biothermo_plugin.providers.registry import component

EXAMPLE = 'biothermo props triolein "methyl oleate" soybean -T 40C'

# The label, the unit shown and its size in SI units
SHOWN = {
    "Tb": ("boiling point", "K", 1.0),
    "Tc": ("critical temperature", "K", 1.0),
    "Pc": ("critical pressure", "bar", 1e5),
    "Vc": ("critical volume", "cm3/mol", 1e-6),
    "omega": ("acentric factor", "", 1.0),
    "Tm": ("melting point", "K", 1.0),
    "Hf": ("enthalpy of formation, gas", "kJ/mol", 1e3),
    "Gf": ("Gibbs energy of formation, gas", "kJ/mol", 1e3),
    "S0": ("absolute entropy, gas", "J/(mol K)", 1.0),
    "vapor_pressure": ("vapour pressure", "Pa", 1.0),
    "hvap": ("enthalpy of vaporization", "kJ/mol", 1e3),
    "cp_gas": ("heat capacity, ideal gas", "J/(mol K)", 1.0),
    "cp_liquid": ("heat capacity, liquid", "J/(mol K)", 1.0),
    "density": ("density", "kg/m3", 1.0),
    "viscosity": ("viscosity", "mPa s", 1e-3),
    "surface_tension": ("surface tension", "mN/m", 1e-3),
    "thermal_conductivity": ("thermal conductivity", "W/(m K)", 1.0),
    "speed_of_sound": ("speed of sound", "m/s", 1.0),
}
_OF_THE_LIQUID = {
    "cp_liquid": "Cp",
    "density": "rho_mass",
    "viscosity": "mu",
    "surface_tension": "sigma",
    "thermal_conductivity": "k",
    "speed_of_sound": "speed_of_sound_mass",
}


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "names", nargs="+", metavar="NAME", help="a component, a feedstock or a profile file"
    )
    parser.add_argument(
        "-T", "--T", "--temperature", type=options.typed("K"), default=T_STANDARD,
        help="temperature (default: 25C)",
    )  # fmt: skip
    parser.add_argument(
        "-P", "--P", "--pressure", type=options.typed("Pa"), default=P_STANDARD,
        help="pressure (default: 1atm)",
    )  # fmt: skip
    parser.add_argument(
        "--as", dest="kind", type=str.upper, choices=list(HEADS), default="TAG",
        help="the class of lipid that a feed is lumped into (default: TAG, the oil)",
    )  # fmt: skip
    options.add_sample_option(parser)
    options.add_component_options(parser)


def run(arguments: argparse.Namespace) -> None:
    T, P = positive("the temperature", arguments.T), positive("the pressure", arguments.P)
    named = [_component(name, arguments) for name in arguments.names]
    members, _ = prepare(named, **options.model_options(arguments))
    reports = [_report(member, T, P) for member in members]
    if arguments.json:
        print_json({"T": T, "P": P, "components": reports})
        return
    for report in reports:
        _print(report, T, P)


def _component(name: str, arguments: argparse.Namespace) -> Component:
    if not options.is_feed(name):
        return component(name)
    profile = options.read_feed(name, arguments.sample)
    return profile.lipids(arguments.kind, "lumped").components[0]


def _values(member: Component, T: float, P: float) -> tuple[str, dict[str, float | None]]:
    """The phase, and every value in SHOWN; those of the liquid are None for a gas."""
    state = flasher([member], "ideal").flash(T=T, P=P, zs=[1.0])
    pure, subcritical = state.correlations, not member.Tc or member.Tc > T
    values = {name: getattr(member, name) for name in CONSTANTS} | {
        "vapor_pressure": pure.VaporPressures[0](T) if subcritical else None,
        "hvap": pure.EnthalpyVaporizations[0](T) if subcritical else None,
        "cp_gas": pure.HeatCapacityGases[0](T),
    }
    for name, getter in _OF_THE_LIQUID.items():
        try:
            values[name] = None if state.gas else float(getattr(state, getter)())
        except TypeError:  # thermo's databank has no such curve
            values[name] = None
    return "gas" if state.gas else "liquid", values


def _report(member: Component, T: float, P: float) -> dict[str, Any]:
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always", RangeWarning)
        phase, values = _values(member, T, P)
    for warning in caught:  # say which of several components is meant
        warnings.warn(f"{member.name}: {warning.message}", warning.category, stacklevel=1)
    return {
        **{key: getattr(member, key) for key in ("name", "kind", "formula", "MW", "CAS", "smiles")},
        "phase": phase,
        **values,
        "sources": {name: asdict(member.source(name)) for name in SHOWN},
    }


def _print(report: dict[str, Any], T: float, P: float) -> None:
    identity = {
        "class": report["kind"],
        "formula": report["formula"],
        "molar mass": f"{report['MW']:.6g} g/mol",
        "CAS number": report["CAS"],
        "SMILES": report["smiles"],
    }
    print_table(report["name"], ["identity", "value"], [row for row in identity.items() if row[1]])
    print_table(
        f"{report['name']}: {report['phase']} at {T:.6g} K and {P / 1e5:.6g} bar",
        ["property", "value", "unit", "source"],
        [
            (label, _scaled(report[name], size), unit, Source(**report["sources"][name]))
            for name, (label, unit, size) in SHOWN.items()
        ],
    )


def _scaled(value: float | None, size: float) -> float | None:
    return None if value is None else value / size
