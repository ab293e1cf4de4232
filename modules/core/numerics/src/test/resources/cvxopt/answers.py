"""Writes answers.csv, CVXOPT's optima of the programs that CvxoptTest builds: python3 answers.py"""

from pathlib import Path

import numpy as np
from cvxopt import matrix, solvers

ROWS = 12


def solve(kind: str, n: int) -> str:
    i, j = np.ogrid[:ROWS, :n]
    rows = np.cos(0.7 * (i + 1) * (j + 1) / n * np.pi + i) * 4 / n
    centre = rows @ np.sin(3 * np.arange(n) / n)
    first = np.eye(n) - np.eye(n, k=1)
    second = 0.2 * np.eye(n)
    form = (first.T @ first + 0.1 * np.eye(n)) / n

    # The lengths and the peak follow x as further unknowns.
    size = n + {"length": n, "peak": 1}.get(kind, 0)

    def wide(a: np.ndarray) -> np.ndarray:
        return np.pad(np.atleast_2d(a), ((0, 0), (0, size - n)))

    unit = np.eye(size)
    quadratic = np.zeros((size, size))
    quadratic[:n, :n] = 2 * form * (1 if size == n else 1e-2)
    linear = np.zeros(size)
    linear[n:] = 1 / max(1, size - n)

    cones = []  # (head row, head constant, tail rows, tail centre)
    group = 3 if kind == "balls" else 1
    for k in range(0, ROWS, group):
        cones.append((np.zeros(size), 0.05, wide(rows[k : k + group]), centre[k : k + group]))
    for k in range(n if kind in ("capped", "length", "peak") else 0):
        head = np.zeros(size) if kind == "capped" else unit[n + (k if kind == "length" else 0)]
        tail = wide(np.vstack([first[k], second[k]]))
        cones.append((head, 0.175 if kind == "capped" else 0, tail, np.zeros(2)))
    if kind == "ellipsoid":
        quadratic[:] = 0
        linear[n // 2] = 1
        cones.append((np.zeros(size), 0.5, np.linalg.cholesky(form).T, np.zeros(n)))

    g = np.vstack([-np.vstack([head, tail]) for head, _, tail, _ in cones])
    h = np.concatenate([np.r_[constant, -middle] for _, constant, _, middle in cones])
    dims = {"l": 0, "q": [1 + len(cone[3]) for cone in cones], "s": []}
    equality = wide((-1.0) ** np.arange(n))
    options = {"show_progress": False, "abstol": 1e-9, "reltol": 1e-8, "feastol": 1e-8}
    found = solvers.coneqp(
        matrix(quadratic),
        matrix(linear),
        matrix(g),
        matrix(h),
        dims,
        matrix(equality),
        matrix([0.1]),
        options=options,
    )
    assert found["status"] == "optimal", (kind, n, found["status"])
    x = found["x"]
    return f"{kind},{n},{found['primal objective']:.9g},{x[0]:.6f},{x[n // 3]:.6f}\n"


kinds = ["slabs", "balls", "capped", "length", "peak", "ellipsoid"]
lines = [solve(kind, n) for n in (40, 320) for kind in kinds]
Path(__file__).with_name("answers.csv").write_text(
    "kind,unknowns,cost,first,third\n" + "".join(lines)
)
