"""Every Python sample in the README and the manual runs, and every link leads somewhere."""

import re
from pathlib import Path

import pytest

from biothermo_plugin.property_packages import registry as packages
from biothermo_plugin.providers import registry as providers

ROOT = Path(__file__).parents[1]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


@pytest.mark.filterwarnings("ignore::UserWarning")
@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_samples_run_and_links_hold(page, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(packages, "_registered", {})
    monkeypatch.setattr(providers, "_registered", list(providers._registered))
    text, names = page.read_text("utf-8"), {"__name__": "__main__"}
    for sample in re.findall(r"^```python\n(.*?)^```", text, re.M | re.S):
        exec(compile(sample, page.name, "exec"), names)
    prose = re.sub(r"^```.*?^```", "", text, flags=re.M | re.S)
    for target in re.findall(r"\]\((?!https?:|#)([^)#]+)", prose):
        assert (page.parent / target).exists(), target


def test_the_readme_lists_every_page():
    readme = PAGES[0].read_text("utf-8")
    assert [page.name for page in PAGES[1:] if f"docs/{page.name}" not in readme] == []
