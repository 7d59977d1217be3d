"""Melting point of the stable crystal."""

from math import exp, log1p
from statistics import fmean

from biothermo_plugin.estimates.terms import Coefficients
from biothermo_plugin.molecules.chains import Chain
from biothermo_plugin.molecules.molecule import Molecule


def melting_point(molecule: Molecule, k: Coefficients) -> float:
    """Tm = Tlimit exp(-gap/(n + offset) - disorder) in K, averaged over the chains.

    A pseudo-component melts over a range, of which this is about the middle.
    """
    return fmean(
        sum(x * _of_chain(molecule.kind, real, k) for real, x in c.real_chains)
        for c in molecule.chains
    )


def _of_chain(kind: str, chain: Chain, k: Coefficients) -> float:
    cis = chain.double_bonds - chain.trans_bonds
    disorder = k["cis"] * log1p(2 * cis) + k["trans"] * log1p(2 * chain.trans_bonds)
    odd = k["odd"] * (chain.carbons % 2 == 1) / chain.carbons
    ordered = k[f"gap.{kind}"] / (chain.carbons + k[f"offset.{kind}"])
    return k["limit"] * exp(-ordered - odd - disorder + k["hydroxyl"] * chain.hydroxyls)
