import json
import runpy
from pathlib import Path

import pytest

from biothermo_plugin.property_packages import registry as packages
from biothermo_plugin.providers import registry as providers

EXAMPLES = Path(__file__).parents[1] / "examples"


@pytest.mark.parametrize("script", sorted(EXAMPLES.glob("*.py")), ids=lambda path: path.stem)
def test_example_runs(script, tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    for registry in (packages, providers):  # what an example registers must not outlive it
        monkeypatch.setattr(registry, "_registered", registry._registered.copy())
    runpy.run_path(str(script), run_name="__main__")
    printed = capsys.readouterr().out
    assert printed and not {"nan", "None"} & set(printed.split())


def test_the_options_file_makes_an_acid_oil_meet_its_standard(biothermo):
    done = biothermo("plant", "used cooking oil", "--config", EXAMPLES / "plant.toml", "--json")
    specification = json.loads(done.out)["specification"]
    assert (specification["standard"], specification["passed"], done.err) == (
        "ASTM D6751",
        True,
        "",
    )
