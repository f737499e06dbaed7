"""Solves a stored frame with SciPy and prints one ux. It parses nothing and checks nothing.

usage: baseline.py FRAME.npz
"""

import sys

import numpy as np
import scipy.sparse
import scipy.sparse.linalg

from frames import EA, EI, WEIGHT, WIND, Frame


def system(frame: Frame) -> tuple[scipy.sparse.csc_matrix, np.ndarray, np.ndarray]:
    """The stiffness and loads of the free displacements, and their numbers among all."""
    dx, dy = (frame.points[frame.members[:, 1]] - frame.points[frame.members[:, 0]]).T
    length = np.hypot(dx, dy)
    c, s, zero, one = dx / length, dy / length, 0 * dx, 0 * dx + 1
    # Stretch, and the two ends' rotations against the chord in sum and in difference.
    modes = [(EA / length, [-c, -s, zero, c, s, zero])]
    if not frame.truss:
        x, y = -2 * s / length, 2 * c / length
        modes += [(3 * EI / length, [x, y, one, -x, -y, one]), (EI / length, [zero, zero, one, zero, zero, -one])]
    dofs = (3 * frame.members[:, :, None] + np.arange(3)).reshape(-1, 6)
    rows = np.concatenate([np.stack(row, 1) * np.sqrt(k)[:, None] for k, row in modes])
    strains = scipy.sparse.csr_matrix(
        (rows.ravel(), np.tile(dofs.ravel(), len(modes)), np.arange(0, rows.size + 1, 6)),
        shape=(len(rows), 3 * len(frame.points)),
    )
    loads = np.zeros(3 * len(frame.points))
    loads[3 * frame.pushed] = WIND
    ends = np.stack([zero, length / 2, dx * length / 12, zero, length / 2, -dx * length / 12], 1)
    np.add.at(loads, dofs[frame.loaded], WEIGHT * ends[frame.loaded])
    is_free = np.ones((len(frame.points), 3), bool)
    is_free[frame.held] = False
    is_free[:, 2] &= not frame.truss
    free = np.flatnonzero(is_free)
    strains = strains.tocsc()[:, free]
    stiffness = (strains.T @ strains).tocsc()
    # Entries that cancel but for rounding would only add fill.
    stiffness.data[abs(stiffness.data) < 1e-9] = 0
    stiffness.eliminate_zeros()
    return stiffness, loads[free], free


if __name__ == "__main__":
    stored = Frame(**np.load(sys.argv[1]))
    matrix, right_side, numbers = system(stored)
    print(scipy.sparse.linalg.spsolve(matrix, right_side)[np.searchsorted(numbers, 3 * stored.pushed[-1])])
