"""Importing thermosteam alters thermo, so it runs in another process, and in CI another Python."""

import json
import os
import subprocess
import sys
from importlib.util import find_spec

import pytest
from loading import NAMES, ROOT, TEMPERATURES, check, need, readme_sample

import biothermo_plugin as bt
from biothermo_plugin.providers.thermo_objects import property_values

PYTHON = os.environ.get("BIOTHERMO_THERMOSTEAM_PYTHON")
need("thermosteam", PYTHON or find_spec("thermosteam"))

PROBE = """
import json, pickle, sys
import thermosteam
from lipids import create_chemicals

chemicals = create_chemicals()
thermosteam.settings.set_thermo([*chemicals, "Water"])
found = {}
for c in chemicals:
    streams = [thermosteam.Stream(None, T=T, **{c.ID: 1.0}) for T in json.loads(sys.argv[1])]
    found[c.common_name] = {
        "liquid": {
            "density": [s.rho for s in streams],
            "Cp": [s.Cn for s in streams],
            "viscosity": [s.mu for s in streams],
            "Psat": [c.Psat(s.T) for s in streams],
        },
        "others": [c.MW, streams[1].sigma, streams[1].kappa, streams[1].H - streams[0].H],
    }
equation = "triolein + 3 methanol -> 3 methyl_oleate + glycerol"
reaction = thermosteam.Reaction(equation, "triolein", 1)
wet = thermosteam.Stream(None, methyl_oleate=1, methanol=1)
wet.vle(T=400.0, P=101325.0)
found["reaction"] = reaction.dH
found["vapor"] = [wet.imol["g", ID] for ID in ("methanol", "methyl_oleate")]
found["pickled"] = pickle.loads(pickle.dumps(chemicals[0])).rho("l", 313.15, 101325.0)
print(json.dumps(found))
"""


def last_line(code, *arguments, folder):
    command = [PYTHON or sys.executable, "-B", "-c", code, *arguments]
    done = subprocess.run(command, cwd=folder, capture_output=True, text=True)
    assert done.returncode == 0, done.stderr
    return json.loads(done.stdout.splitlines()[-1])


@pytest.fixture(scope="module")
def found(tmp_path_factory):
    folder = tmp_path_factory.mktemp("thermosteam")
    bt.export(NAMES, "biosteam", folder / "lipids.py")
    return last_line(PROBE, json.dumps(TEMPERATURES), folder=folder)


@pytest.mark.parametrize("name", NAMES)
def test_streams_have_our_properties(found, name):
    c = bt.component(name)
    check("thermosteam", name, found[c.name]["liquid"])
    sigma, k = (
        property_values(c, what, [TEMPERATURES[1]])[0]
        for what in ("surface_tension", "thermal_conductivity")
    )
    heat = 35.0 * property_values(c, "Cp", [315.65])[0]
    assert found[c.name]["others"] == pytest.approx([c.MW, sigma, k, heat], rel=0.01)


def test_reaction_has_our_liquid_heat(found):
    moles = {"triolein": -1, "methanol": -3, "methyl oleate": 3, "glycerol": 1}
    members = {bt.component(name): n for name, n in moles.items()}
    heat = sum(n * (c.Hf - property_values(c, "hvap", [298.15])[0]) for c, n in members.items())
    assert found["reaction"] == pytest.approx(heat, abs=1.0)


def test_methanol_flashes_off_the_ester(found):
    methanol, ester = found["vapor"]
    assert methanol > 0.8 and 0 < ester < 0.001


def test_chemicals_survive_pickling(found):
    expected = property_values(bt.component("triolein"), "density", [313.15])[0]
    assert found["pickled"] == pytest.approx(expected, rel=0.01)


def test_library_loads_as_its_readme_says():
    everything = "thermosteam.settings.set_thermo(create_chemicals())"
    code = f"{readme_sample('BioSTEAM')}\nrho = oil.rho\n{everything}\nprint(rho)"
    expected = property_values(bt.component("TAG(soybean)"), "density", [313.15])[0]
    assert last_line(code, folder=ROOT) == pytest.approx(expected, rel=0.01)
