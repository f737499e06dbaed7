"""The structures that the scale benchmark solves, as arrays and as Telaio text."""

import random
from typing import NamedTuple

import numpy as np

EI, EA = 16800.0, 1050000.0
WIND, WEIGHT = 5.0, -10.0


class Frame(NamedTuple):
    points: np.ndarray
    members: np.ndarray
    # Clamped nodes; a truss has them pinned.
    held: np.ndarray
    # Nodes with a horizontal force. The last is the one whose ux is asked for.
    pushed: np.ndarray
    # Members with a uniform vertical load.
    loaded: np.ndarray
    truss: bool = False


def grid(size: int) -> Frame:
    """Bays of 6 by storeys of 3.5, under gravity and wind."""
    node = np.arange((size + 1) ** 2).reshape(size + 1, size + 1)
    points = np.stack([node.ravel() % (size + 1) * 6.0, node.ravel() // (size + 1) * 3.5], 1)
    columns = np.stack([node[:-1].ravel(), node[1:].ravel()], 1)
    girders = np.stack([node[1:, :-1].ravel(), node[1:, 1:].ravel()], 1)
    members = np.concatenate([columns, girders])
    return Frame(points, members, node[0], node[1:, 0], np.arange(len(columns), len(members)))


def irregular(size: int) -> Frame:
    """Triangles on as many random points as the grid has, with no two members alike."""
    from scipy.spatial import Delaunay

    points = np.random.default_rng(1).uniform(0, 5.0 * size, ((size + 1) ** 2, 2))
    points = np.unique(points.round(3), axis=0)
    corners = Delaunay(points).simplices
    members = np.unique(np.sort(corners[:, [0, 1, 1, 2, 2, 0]].reshape(-1, 2)), axis=0)
    free = points[:, 1] > 5
    pushed = np.flatnonzero((points[:, 0] < 5) & free)
    pushed = pushed[np.argsort(points[pushed, 1])]
    return Frame(points, members, np.flatnonzero(~free), pushed, np.arange(0, len(members), 3))


def truss(panels: int) -> Frame:
    """A Warren girder of bars, on a pin every twenty panels."""
    node = np.arange(2 * panels + 1)
    points = np.stack([node * 1.5, node % 2 * 2.0], 1)
    members = np.concatenate([np.stack([node[:-1], node[1:]], 1), np.stack([node[:-2], node[2:]], 1)])
    return Frame(points, members, node[::40], node[1::2], np.arange(0), truss=True)


def text(frame: Frame, inextensible: bool = False, shuffled: bool = False, cases: int = 0) -> str:
    lines = [f"section S EI = {EI:.0f}" + ("" if inextensible else f", EA = {EA:.0f}")]
    lines += [f"node N{i} ({x:.12g}, {y:.12g})" for i, (x, y) in enumerate(frame.points.tolist())]
    kind, support = ("bar", "pin") if frame.truss else ("beam", "fixed")
    lines += [f"{kind} M{k} from N{a} to N{b} with S" for k, (a, b) in enumerate(frame.members.tolist())]
    lines += [f"support N{i} {support}" for i in frame.held]
    lines += [f"force at N{i} fx = {WIND:g}" for i in frame.pushed]
    lines += [f"load on M{k} qy = {WEIGHT:g}" for k in frame.loaded]
    lines += [f"case c{k} {{ force at N{frame.pushed[k]} fx = 1 }}" for k in range(cases)]
    if shuffled:
        random.Random(1).shuffle(lines)
    return "\n".join(lines) + "\n"
