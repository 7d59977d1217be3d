"""From a laboratory's CSV to fits, and to flashed states that return the measurements."""

from pathlib import Path

import biothermo_plugin as bt

data = Path(__file__).with_suffix(".csv")
fuel = bt.Profile({"C16:0": 4.3, "C18:0": 0.1, "C18:1": 42.0, "C18:2": 53.6}).esters()

# Five points over 40 K cannot fix Yaws's exponent, so it keeps Rackett's value
fits = [bt.fit(data, "yaws", fuel, fixed={"n": 2 / 7}), bt.fit(data, "vogel", fuel)]
flasher = fuel.flasher(fits=fits)
print(flasher.components[0].source("viscosity"))

print("T/K      density, measured and flashed   viscosity, measured and flashed")
density, viscosity = (result.points for result in fits)
for T, rho, mu in zip(density.axis[1], density.measured, viscosity.measured, strict=True):
    state = flasher.flash(T=T, P=101325, zs=fuel.zs)
    print(f"{T:.2f}   {rho:.1f}  {state.rho_mass():.1f} kg/m3", end=" " * 14)
    print(f"{1e3 * mu:.3f}  {1e3 * state.mu():.3f} mPa s")
