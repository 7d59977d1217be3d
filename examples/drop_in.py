"""A script written for thermo, stripping hexane from an oil. One line differs."""

from thermo import UNIFAC, FlashVL, GibbsExcessLiquid, IdealGas

import biothermo_plugin as bt

# was: constants, correlations = ChemicalConstantsPackage.from_IDs(["triolein", "hexane"])
constants, correlations = bt.from_IDs(["triolein", "hexane"])

zs = [0.5, 0.5]
gas = IdealGas(HeatCapacityGases=correlations.HeatCapacityGases)
liquid = GibbsExcessLiquid(
    VaporPressures=correlations.VaporPressures,
    VolumeLiquids=correlations.VolumeLiquids,
    HeatCapacityGases=correlations.HeatCapacityGases,
    GibbsExcessModel=UNIFAC.from_subgroups(300.0, zs, constants.UNIFAC_Dortmund_groups, version=1),
)
oil = FlashVL(constants, correlations, gas, liquid).flash(T=383.15, P=1e4, zs=zs).liquid0
print(f"{oil.ws()[1]:.2%} of hexane is left; {oil.rho_mass():.0f} kg/m3")
