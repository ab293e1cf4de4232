"""Designs MRI gradient, shim and other field coils with Coilsmith.

    run = coilsmith.design("coil.toml", set={"winding.contours": 24})
    run.status, run.figures["wires"]["inductance_H"]

Arrays are NumPy's, in SI units. One Coilsmith process does the work, and keeps its operators from
one call to the next.
"""

from ._arrays import coil, field_map, mesh, points
from ._assembly import Assembly, assemble, load_assembly
from ._errors import CoilsmithError, InputError, Mistake
from ._problem import Problem, problem
from ._process import close, configure
from ._progress import Progress
from ._run import Column, Run, Target, design, load
from ._study import Point, Study, load_study, study, sweep

__version__ = "0.1.0"

__all__ = [
    "Assembly",
    "CoilsmithError",
    "Column",
    "InputError",
    "Mistake",
    "Point",
    "Problem",
    "Progress",
    "Run",
    "Study",
    "Target",
    "assemble",
    "close",
    "coil",
    "configure",
    "design",
    "field_map",
    "load",
    "load_assembly",
    "load_study",
    "mesh",
    "points",
    "problem",
    "study",
    "sweep",
]
