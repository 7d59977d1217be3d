"""Components in other simulators' formats."""
