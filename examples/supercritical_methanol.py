"""Oil in supercritical methanol, on Peng-Robinson: the phases, and how far it can react."""

import biothermo_plugin as bt
from biothermo_plugin import process

oil = bt.feedstock("canola").oil()
flasher = bt.flasher(process.reaction_components(oil), package="pr")
feed = process.mixer(
    process.feed_stream(flasher, oil, n=1.0), process.feed_stream(flasher, "methanol", n=42.0)
).outlet

pump = process.pump(feed, P=20e6)
for T in (473.15, 523.15, 573.15):
    hot = process.heater(pump.outlet, T).outlet
    products = process.equilibrium_reactor(hot).outlet
    ester = products.ns[flasher.constants.names.index("FAME(canola)")]
    print(f"{T} K: {hot.phase_count} phase(s), {hot.rho_mass():.0f} kg/m3, yield {ester / 3:.1%}")
