"""Functional-group counts, which are fractional for a pseudo-component."""

from biothermo_plugin.molecules.molecule import GLYCERIDES, Molecule

_UNIFAC = {
    "CH3": 1,
    "CH2": 2,
    "CH": 3,
    "CH=CH": 6,
    "OH": 14,
    "CH3COO": 21,
    "CH2COO": 22,
    "COOH": 42,
}
PRIMARY_OH, SECONDARY_OH = 14, 81  # Dortmund's subgroup numbers


def groups(molecule: Molecule) -> dict[str, float]:
    """Counts of CH3, CH2, CH, CH=CH, COO, COOH and OH, without those that are zero.

    >>> from biothermo_plugin.molecules.names import parse
    >>> groups(parse("methyl oleate"))
    {'CH3': 2, 'CH2': 14, 'CH=CH': 1, 'COO': 1}
    """
    extra_methyl = molecule.kind in ("FAME", "FAEE", "alkane")
    carbon_groups = {
        "CH3": len(molecule.chains) + extra_methyl,
        "CH": molecule.chain_hydroxyls + (molecule.kind in GLYCERIDES),
        "COO": molecule.ester_groups,
        "COOH": int(molecule.kind == "FFA"),
    }
    counts = {
        "CH3": carbon_groups["CH3"],
        "CH2": molecule.carbons - 2 * molecule.double_bonds - sum(carbon_groups.values()),
        "CH=CH": molecule.double_bonds,
        **carbon_groups,
        "OH": molecule.chain_hydroxyls + molecule.backbone_hydroxyls,
    }
    return _present(counts)


def joined_groups(molecule: Molecule) -> dict[str, float]:
    """As `groups`, with each COO joined to a CH2 as CH2COO, or to a CH3 when none is left."""
    counts = {"CH2": 0.0} | groups(molecule)
    esters = counts.pop("COO", 0)
    counts["CH2COO"] = min(esters, counts["CH2"])
    counts["CH3COO"] = esters - counts["CH2COO"]
    counts["CH2"] -= counts["CH2COO"]
    counts["CH3"] -= counts["CH3COO"]
    return _present(counts)


def unifac_groups(molecule: Molecule) -> dict[int, float]:
    """Subgroup counts of original UNIFAC, by thermo's numbers."""
    return {_UNIFAC[name]: count for name, count in joined_groups(molecule).items()}


def dortmund_groups(molecule: Molecule) -> dict[int, float]:
    """Subgroup counts of Dortmund UNIFAC, which tells primary from secondary hydroxyls."""
    secondary = molecule.chain_hydroxyls + (molecule.backbone_hydroxyls > 0)
    hydroxyls = {PRIMARY_OH: int(molecule.kind == "MAG"), SECONDARY_OH: secondary}
    return {number: n for number, n in (unifac_groups(molecule) | hydroxyls).items() if n}


def _present(counts: dict[str, float]) -> dict[str, float]:
    return {name: count for name, count in counts.items() if count > 1e-12}
