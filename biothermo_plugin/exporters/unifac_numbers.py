"""UNIFAC groups under DWSIM's and ChemSep's numbers, which are not all thermo's."""

from collections import Counter
from collections.abc import Mapping

import numpy as np
from thermo.unifac import UFSG

from biothermo_plugin.providers.component import Component

# thermo's subgroup, and what stands for it there. Only these have been checked.
_HYDROCARBON = {1: [1], 2: [2], 3: [3], 6: [6]}
_VLE = _HYDROCARBON | {14: [15], 15: [16], 16: [17], 21: [22], 22: [23], 42: [43]}
_LLE = _HYDROCARBON | {14: [14], 15: [1, 14], 16: [17], 21: [25], 22: [26], 42: [23]}
_DORTMUND = {number: [number] for number in (*_VLE, 81)}
# UNIFAC's OH was enlarged in its fit. This r and q give ChemSep's glycerol and alcohols.
_HYDROXYL_SIZE = (0.53, 0.584)


def renumbered_groups(component: Component) -> dict[str, dict[int, int]]:
    """The "vle", "lle" and "dortmund" groups. Both programs count in whole numbers."""
    return {
        "vle": _renumbered(component.unifac_groups, _VLE),
        "lle": _renumbered(component.unifac_groups, _LLE),
        "dortmund": _renumbered(component.dortmund_groups, _DORTMUND),
    }


def uniquac_size(component: Component) -> tuple[float, float] | tuple[None, None]:
    """UNIQUAC's r and q, as sums over the original UNIFAC groups."""
    if not (groups := component.unifac_groups):
        return None, None
    sizes = [_HYDROXYL_SIZE if g == 14 else (UFSG[g].R, UFSG[g].Q) for g in groups]
    r, q = np.dot(list(groups.values()), sizes).tolist()
    return r, q


def _renumbered(groups: Mapping[int, float], numbers: Mapping[int, list[int]]) -> dict[int, int]:
    if not groups.keys() <= numbers.keys():
        return {}  # part of a molecule would be worse than none
    counts: Counter[int] = Counter()
    for group, count in groups.items():
        counts.update(dict.fromkeys(numbers[group], round(count)))
    return dict(sorted((+counts).items()))
