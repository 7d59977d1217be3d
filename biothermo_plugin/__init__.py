"""Lipid and biodiesel components, property packages and process units for thermo."""

from importlib import import_module
from typing import Any

from biothermo_plugin.equilibrium.liquids import ester_phase, polar_phase
from biothermo_plugin.errors import ConvergenceError, InputError, RangeWarning
from biothermo_plugin.feedstocks.blends import Blend, blend
from biothermo_plugin.feedstocks.catalogue import feedstock, feedstock_provider
from biothermo_plugin.feedstocks.diesel import diesel, diesel_provider
from biothermo_plugin.feedstocks.profile import Profile
from biothermo_plugin.property_packages.registry import (
    flasher,
    from_IDs,
    packages,
    register_package,
)
from biothermo_plugin.providers.component import Component
from biothermo_plugin.providers.registry import component, register_provider

register_provider(feedstock_provider)
register_provider(diesel_provider)

# Imported on first use, so that importing the plugin costs little
_LATER = {
    "ternary_diagram": "equilibrium.diagrams",
    "txy_diagram": "equilibrium.diagrams",
    "excess_properties": "feedstocks.excess",
    "isentropic_compressibility": "feedstocks.excess",
    "read_profile": "feedstocks.read_profile",
    "simulate": "process.simulate",
    "plant": "process.plant",
    "fit": "fitting.fit",
    "export": "exporters.export",
}


def __getattr__(name: str) -> Any:
    if name not in _LATER:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module(f"{__name__}.{_LATER[name]}"), name)


__all__ = [
    "Blend",
    "Component",
    "ConvergenceError",
    "InputError",
    "Profile",
    "RangeWarning",
    "blend",
    "component",
    "diesel",
    "ester_phase",
    "feedstock",
    "flasher",
    "from_IDs",
    "packages",
    "polar_phase",
    "register_package",
    "register_provider",
    *_LATER,
]
