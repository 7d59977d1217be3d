"""Checks the matrices of binary parameters that users give."""

from typing import Any

import numpy as np

from biothermo_plugin.equilibrium.mixture import Array
from biothermo_plugin.errors import InputError


def square_matrix(name: str, values: Any, N: int) -> Array:
    try:
        matrix = np.array(values, dtype=float)
    except (TypeError, ValueError):
        matrix = np.empty(0)
    if matrix.shape != (N, N) or not np.isfinite(matrix).all():
        raise InputError(f"{name} must be a {N} by {N} matrix of finite numbers")
    return matrix


def pair_matrix(name: str, values: Any, N: int) -> Array:
    """One value for each pair: symmetric, and zero on the diagonal."""
    matrix = square_matrix(name, values, N)
    if matrix.diagonal().any() or not np.allclose(matrix, matrix.T):
        raise InputError(f"{name} must be symmetric, with zeros on its diagonal")
    return matrix
