"""Times Telaio on large structures beside SciPy and CHOLMOD. Run it by: tools/benchmark scale

usage: scale.py FOLDER JAVA_CLASS_PATH [processes|factorisation|variants|growth|million]...
"""

import subprocess
import sys
from pathlib import Path
from typing import NamedTuple

import numpy as np
import scipy.io

import frames
from baseline import system

HERE = Path(__file__).parent
TELAIO = str(HERE.parent / "telaio")
FOLDER, CLASS_PATH = Path(sys.argv[1]), sys.argv[2]


class Run(NamedTuple):
    seconds: float
    megabytes: float
    output: str

    def __str__(self) -> str:
        return f"{self.seconds:.2f} s, {self.megabytes:.0f} MB"


def once(command: list[str]) -> Run:
    usage = FOLDER / "usage"
    done = subprocess.run(["time", "-f", "%e %M", "-o", usage, *command], stdout=subprocess.PIPE, text=True, check=True)
    seconds, kilobytes = map(float, usage.read_text().split())
    return Run(seconds, kilobytes / 1024, done.stdout)


def medians(runs: int, *commands: list[str]) -> list[Run]:
    """The commands take turns, so that a busy spell falls on all of them."""
    rounds = [[once(command) for command in commands] for _ in range(runs)]
    return [sorted(each)[runs // 2] for each in zip(*rounds)]


def stored(name: str, frame: frames.Frame, **options: int) -> str:
    path = FOLDER / f"{name}.telaio"
    path.write_text(frames.text(frame, **options))
    return str(path)


def evaluation(name: str, frame: frames.Frame, **options: int) -> list[str]:
    return [TELAIO, "eval", stored(name, frame, **options), f"ux(N{frame.pushed[-1]})"]


def beside_scipy(label: str, frame: frames.Frame, runs: int, **options: int) -> None:
    np.savez(FOLDER / "frame.npz", **frame._asdict())
    baseline = [sys.executable, str(HERE / "baseline.py"), str(FOLDER / "frame.npz")]
    ours, theirs = medians(runs, evaluation("frame", frame, **options), baseline)
    gap = abs(float(ours.output) / float(theirs.output) - 1)
    print(f"{label}: {ours.seconds / theirs.seconds:.2f} of SciPy ({ours}; {theirs}); answers differ by {gap:.0e}")
    if gap > 1e-6:
        sys.exit("The answers disagree.")


def processes() -> None:
    beside_scipy("10 by 10", frames.grid(10), 9)
    beside_scipy("100 by 100", frames.grid(100), 5)
    beside_scipy("300 by 300", frames.grid(300), 3)


def variants() -> None:
    beside_scipy("300 by 300, shuffled", frames.grid(300), 1, shuffled=True)
    beside_scipy("irregular, 90,601 nodes", frames.irregular(300), 1)
    beside_scipy("truss of 100,000 bars", frames.truss(25_000), 3)
    grid = frames.grid(100)
    many = [TELAIO, "eval", stored("cases", grid, cases=20), *(f"c{k}.ux(N{grid.pushed[-1]})" for k in range(20))]
    plain, rigid, cases = medians(5, evaluation("plain", grid), evaluation("rigid", grid, inextensible=True), many)
    print(f"100 by 100, inextensible: {rigid.seconds / plain.seconds:.2f} of extensible ({rigid}; {plain})")
    print(f"100 by 100, 20 load cases: {cases.seconds / plain.seconds:.2f} of one ({cases})")


def java(main: str, *arguments: str) -> list[str]:
    return ["java", "-XX:+UseParallelGC", "-Xms4g", "-cp", CLASS_PATH, main, *arguments]


def factorisation() -> None:
    for label, frame in [("300 by 300", frames.grid(300)), ("irregular", frames.irregular(300))]:
        matrix = str(FOLDER / "matrix.mtx")
        scipy.io.mmwrite(matrix, system(frame)[0], symmetry="symmetric")
        ours = once(java("org.telaio.algebra.sparse.FactorisationBenchmark", matrix, "5")).output
        first, best, entries = map(float, ours.split())
        # With few cores its threads can cost more than they give.
        cholmod = [sys.executable, str(HERE / "cholmod.py"), matrix, "3"]
        tries = [once(["env", f"OMP_NUM_THREADS={n}", *cholmod]).output.split() for n in (1, 2)]
        theirs, numeric = (min(map(float, each)) for each in zip(*tries))
        print(
            f"factorisation, {label}: {best / theirs:.2f} of CHOLMOD ({best:.2f} s; {theirs:.2f} s),"
            f" {first / theirs:.2f} the first time, {best / numeric:.2f} if its ordering is free;"
            f" {entries / 1e6:.1f} million entries"
        )


def growth() -> None:
    files = [stored(f"grid{size}", frames.grid(size)) for size in (70, 223)]
    print(once(java("org.telaio.acceptance.GrowthBenchmark", *files)).output, end="")


def million() -> None:
    run = once(["env", "TELAIO_JAVA_OPTIONS=-Xmx6g", *evaluation("million", frames.grid(577))])
    print(f"577 by 577, 1,000,518 unknowns, 6 GB heap: {run}; ux = {run.output.strip()}")


PARTS = {part.__name__: part for part in (processes, factorisation, variants, growth, million)}
for chosen in sys.argv[3:] or PARTS:
    PARTS[chosen]()
