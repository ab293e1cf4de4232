from collections.abc import Iterator
from typing import Any

import pytest

import coilsmith


def small() -> dict[str, Any]:
    """A gradient coil that solves in a moment."""
    return {
        "name": "Small",
        "surface": [
            {"shape": "cylinder", "diameter": "400 mm", "length": "800 mm", "element-size": "60 mm"}
        ],
        "target": [
            {
                "region": {"shape": "sphere", "diameter": "160 mm", "points": 60},
                "field": "x",
                "strength": "10 mT/m",
                "tolerance": "10 %",
            }
        ],
        "winding": {"contours": 10, "wire-diameter": "3 mm"},
    }


@pytest.fixture
def design() -> dict[str, Any]:
    return small()


@pytest.fixture
def run() -> coilsmith.Run:
    return coilsmith.design(small())


@pytest.fixture(autouse=True)
def _quiet_afterwards() -> Iterator[None]:
    yield
    coilsmith.configure(progress=False)
