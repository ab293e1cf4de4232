"""Times a further design from Python against the command. Run it from the top of a checkout."""

import statistics
import subprocess
import tempfile
import time
from collections.abc import Callable
from functools import partial

import coilsmith

FILE = "docs/examples/first-coil.toml"
CHANGES = {
    "winding.contours": [18, 20, 22, 14, 12],
    "target.1.tolerance": ["4 %", "4.5 %", "5.5 %", "6 %", "7 %"],
}


def seconds(work: Callable[[], object]) -> float:
    start = time.perf_counter()
    work()
    return time.perf_counter() - start


def command(key: str, value: object) -> None:
    with tempfile.TemporaryDirectory() as out:
        words = ["./coilsmith", "design", FILE, "--out", out, f"--set={key}={value}"]
        subprocess.run(words, stdout=subprocess.DEVNULL, check=True)


print(f"The first design: {seconds(partial(coilsmith.design, FILE)):.2f} s")
for key, values in CHANGES.items():
    # In turns, so that a change in the machine's load falls on both.
    pairs = [
        (
            seconds(partial(command, key, value)),
            seconds(partial(coilsmith.design, FILE, {key: value})),
        )
        for value in values
    ]
    whole, further = map(statistics.median, zip(*pairs, strict=True))
    print(f"{key}: the command {whole:.2f} s, Python {further:.2f} s, {further / whole:.0%}")
