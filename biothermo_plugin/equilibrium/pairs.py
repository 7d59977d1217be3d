"""A short cut for the commonest case, two phases of few components, for one feed or many.

It has no safeguards. Callers check its answer, and fall back on `split.converge`.
"""

import numpy as np

from biothermo_plugin.equilibrium.mixture import TOLERANCE, Array, Mixture
from biothermo_plugin.equilibrium.newton import Point

NUDGE = 1e-7
SIGNS = np.array([[1.0], [-1.0]])


def split_in_two(mixture: Mixture, z: Array, w: Array, gas: Array) -> tuple[Point, Array]:
    """Divide the feed `z` into a rest and a phase like the trial `w`; say where that worked.

    The unknowns are ln(n_rest/n_new) for each component, so every iterate balances.
    """
    N, z = z.shape[-1], z[..., None, :]
    identity = np.eye(N)
    nudges = NUDGE * np.eye(N + 1, N, -1)
    nudged_gas = gas.repeat(N + 1, axis=-1)
    new = 0.8 * (z / w[..., None, :]).min(axis=-1, keepdims=True) * w[..., None, :]
    log_ratio = np.log(z / new - 1)
    for iteration in range(14):
        n = z / (1 + np.exp(-SIGNS * log_ratio))
        beta = n.sum(axis=-1, keepdims=True)
        x = n / beta
        if iteration < 2:  # substitution first, since the rest may still be unstable
            lnf = np.log(x) + mixture.lnphis(x, gas)
            log_ratio = log_ratio - SIGNS.T @ lnf
            continue
        rows = x[..., None, :] + nudges
        rows[..., 1:, :] /= 1 + NUDGE
        values = mixture.lnphis(rows.reshape(*x.shape[:-2], -1, N), nudged_gas).reshape(rows.shape)
        lnf = np.log(x) + values[..., 0, :]
        gap = SIGNS.T @ lnf
        met = np.abs(gap).max(axis=-1) < TOLERANCE
        if np.count_nonzero(met) >= 0.998 * met.size:
            break
        curvature = (values[..., 1:, :] - values[..., :1, :] - NUDGE) / (NUDGE * beta[..., None])
        spread = n[..., :1, :] * n[..., 1:, :] / z
        matrix = identity + curvature.sum(axis=-3).mT * spread
        try:
            step = np.linalg.solve(matrix, gap.mT).mT
        except np.linalg.LinAlgError:
            break
        log_ratio = log_ratio - step / np.maximum(
            1.0, np.abs(step - gap).max(axis=-1, keepdims=True) / 2
        )
    apart = np.abs(np.log(x[..., 0, :] / x[..., 1, :])).max(axis=-1) > 0.05
    return Point(n, gas, beta[..., 0], x, values[..., 0, :], lnf), met[..., 0] & apart
