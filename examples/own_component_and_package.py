"""Your own component and your own property package, used by name like the built-in ones."""

from dataclasses import replace

from thermo import PRMIX, CEOSGas, CEOSLiquid

import biothermo_plugin as bt


def my_components(name):
    """Methyl oleate with another critical temperature; None leaves a name to other providers."""
    if name == "my ester":
        return replace(bt.component("methyl oleate"), name=name, Tc=782.0)
    return None


def plain_peng_robinson(components, constants, correlations):
    """A package is a function that returns thermo's gas and liquid."""
    critical = {"Tcs": constants.Tcs, "Pcs": constants.Pcs, "omegas": constants.omegas}
    Cps = correlations.HeatCapacityGases
    return CEOSGas(PRMIX, critical, Cps), CEOSLiquid(PRMIX, critical, Cps)


bt.register_provider(my_components)
bt.register_package("plain-pr", plain_peng_robinson)

state = bt.flasher(["my ester", "methanol"], "plain-pr").flash(T=450.0, P=5e5, zs=[0.3, 0.7])
print(f"vapour fraction {state.VF:.2f}; {state.liquid0.zs[1]:.1%} of the liquid is methanol")
