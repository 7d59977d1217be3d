"""Melting point of the stable crystal."""

from collections import Counter
from math import exp, log, log1p

from biothermo_plugin.estimates.terms import Coefficients
from biothermo_plugin.molecules.chains import Chain, average_chain
from biothermo_plugin.molecules.molecule import Molecule

MIXING = 0.025  # assumed: unlike chains pack badly, which puts POP about 5 K below their mean


def melting_point(molecule: Molecule, k: Coefficients) -> float:
    """Tm = Tlimit exp(-gap/(n + offset) - disorder) in K, averaged over the chains.

    A pseudo-component melts over a range, of which this is about the middle.
    """
    chains = average_chain("mean", Counter(molecule.chains)).real_chains
    mean = sum(x * _of_chain(molecule.kind, chain, k) for chain, x in chains)
    return mean * exp(MIXING * sum(x * log(x) for _, x in chains))


def _of_chain(kind: str, chain: Chain, k: Coefficients) -> float:
    cis = k["cis.bonded" if kind in ("FFA", "MAG", "DAG") else "cis.ester"]
    disorder = cis * log1p(2 * (chain.double_bonds - chain.trans_bonds))
    disorder += k["trans"] * log1p(2 * chain.trans_bonds)
    disorder += k["odd"] * (chain.carbons % 2 == 1) / chain.carbons
    ordered = k[f"gap.{kind}"] / (chain.carbons + k[f"offset.{kind}"])
    return k["limit"] * exp(-ordered - disorder + k["hydroxyl"] * chain.hydroxyls)
