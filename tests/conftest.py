from types import SimpleNamespace

import pytest
from hypothesis import settings

from biothermo_plugin.cli.main import main

settings.register_profile("seeded", derandomize=True, deadline=None, max_examples=60, database=None)
settings.load_profile("seeded")


@pytest.fixture
def biothermo(capsys):
    """Runs the command in this process, and returns its status and what it printed."""

    def run(*words):
        status = main([str(word) for word in words])
        out, err = capsys.readouterr()
        return SimpleNamespace(status=status, out=out, err=err)

    return run
