"""A whole plant on canola oil, and how many stages its fuel needs to meet EN 14214."""

import biothermo_plugin as bt
from biothermo_plugin.process import sweep

report = bt.plant("canola", flow="5 t/h")
print(f"biodiesel: {3600 * report.streams['biodiesel'].m:.0f} kg/h, yield {report.ester_yield:.1%}")
print(f"fresh methanol: {3600 * report.alcohol_use['fresh']:.0f} kg/h")
print("meets every assessed limit:", report.specification.passed)

for case in sweep(bt.plant, "canola", {"stages": [1, 2]}).rows:
    print(f"{case['stages']:g} stage(s): fails on {', '.join(case['failures'])}")
