"""The viscosity and density of soybean biodiesel in a diesel, from B0 to B100."""

import biothermo_plugin as bt

biodiesel = bt.feedstock("soybean").esters("methanol")
diesel = bt.diesel(density=(293.15, 833.0), viscosity=(313.15, 2.04e-3), MW=192.0)

for share in (0, 7, 20, 50, 100):
    fuel = bt.blend([(biodiesel, share), (diesel, 100 - share)], basis="volume")
    state = fuel.flash(T=313.15, P=101325)
    print(
        f"B{share}: {1e6 * state.mu() / state.rho_mass():.2f} mm2/s, {state.rho_mass():.0f} kg/m3"
    )
