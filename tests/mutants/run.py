"""Runs each mutant against the tests that reach it, and fails on a survivor that `equivalent.txt` lacks.

usage: run.py [PATTERN]

It takes the mutants in the lines that have changed since the last release, or a seeded sample of those. A pattern takes
instead all whose names hold it, the listed ones too.
"""

import json
import math
import os
import random
import re
import subprocess
import sys
import tempfile
import time
from collections import Counter, defaultdict
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from plant import Mutant, files

COPY = Path("target/mutants/main").absolute()
TARGET = Path(os.environ.get("CARGO_TARGET_DIR", "target/bridges")).absolute()
# A survivor meets every test that reaches it, which can take minutes.
SAMPLE = 120
OWN = ["--lib", "--features", "ct,decimal,modexp", "--config", "profile.dev.opt-level=1",
       "--config", "profile.dev.lto='off'"]
BRIDGES = ["--manifest-path", "tests/bridges/Cargo.toml", "--target-dir", str(TARGET)]

# Each build's folder, its flags for gint, and cargo's arguments. All but the first have few widths.
BUILDS = [
    ("host", "", [*OWN, "--test", "api"]),
    ("model", "--cfg gint_model", OWN),
    ("narrow", "--cfg gint_narrow", [*OWN, "--test", "api", "--no-default-features", "--features", "native-lhs-cmp"]),
    ("portable", "--cfg gint_portable", [*OWN, "--test", "api"]),
    ("arm", "--cfg gint_arm", OWN),
    ("wasm", "--cfg gint_wasm", [*OWN, "--test", "api"]),
    ("compact", "--cfg gint_compact", [*OWN, "--test", "api"]),
    ("bridges", "", BRIDGES),
]


@dataclass
class Test:
    program: str
    name: str
    seconds: float = 0
    reached: bytes = b""

    def passes(self, limit: float, **settings: str) -> bool:
        """The limit is on the processor's seconds, which a loaded machine does not stretch as it does the clock's."""
        limits = ["--core=0", "--as=4000000000", f"--cpu={math.ceil(limit)}"]
        command = ["prlimit", *limits, self.program, "--include-ignored", "--exact", self.name]
        return subprocess.run(command, env=os.environ | settings, cwd=COPY, capture_output=True, check=False).returncode == 0

    def measure(self) -> "Test":
        with tempfile.NamedTemporaryFile() as marks:
            start = time.monotonic()
            if not self.passes(600, REACHED=marks.name):
                sys.exit(f"{self.name} fails with no mutant, in {self.program}")
            self.seconds, self.reached = time.monotonic() - start, marks.read()
        return self


def cargo(build: tuple[str, str, list[str]], *command: str) -> Iterator[dict[str, Any]]:
    name, flags, arguments = build
    settings = {"RUSTC_WRAPPER": str(COPY / "tests/mutants/rustc")}
    if name != "bridges":
        settings |= {"CARGO_TARGET_DIR": str(COPY.parent / name), "RUSTFLAGS": f"--cfg gint_tests_only {flags}"}
    if name != "host":
        settings |= {"GINT_FEW_WIDTHS": "1"}
    done = subprocess.run(["cargo", *command, "--quiet", "--message-format=json", *arguments],
                          env=os.environ | settings, cwd=COPY, stdout=subprocess.PIPE, text=True, check=False)
    yield from map(json.loads, done.stdout.splitlines())


def plant(mutants: list[Mutant]) -> None:
    """Writes the copy, and takes out the mutants that do not compile."""
    planted = files(mutants)
    while True:
        for file in planted.values():
            file.write(COPY)
        checks = [cargo((name, flags, OWN), "check") for name, flags, _ in BUILDS[:-1]]
        checks.append(cargo(BUILDS[-1], "build", "--package", "gint"))
        found = ([x["message"] for x in reports if x.get("message", {}).get("level") == "error"] for reports in checks)
        if not (errors := next(filter(None, found), None)):
            return
        blamed: list[Mutant] = []
        for span in (span for error in errors for span in error["spans"] if span["is_primary"]):
            while span["expansion"]:
                span = span["expansion"]["span"]
            if file := planted.get(os.path.relpath(COPY / span["file_name"], COPY)):
                blamed += file.blame(span["byte_start"], span["byte_end"])
        if not blamed:
            sys.exit("".join(error["rendered"] for error in errors))
        for mutant in blamed:
            mutant.outcome = "does not compile"


def tests_of(build: tuple[str, str, list[str]]) -> list[Test]:
    reports = list(cargo(build, "test", "--no-run"))
    if not reports[-1]["success"]:
        sys.exit("".join(x["message"]["rendered"] for x in reports if "message" in x))
    listings = {x["executable"]: subprocess.check_output([x["executable"], "--list"], text=True)
                for x in reports if x.get("executable")}
    return [Test(program, name) for program, text in listings.items() for name in re.findall(r"(.*): test", text)]


def judge(mutant: Mutant, tests: list[Test], catches: dict[str, Counter[int]]) -> None:
    """The tests that caught its neighbours go first, and then the quick ones."""
    caught = catches[mutant.listing["file"]]
    # MPFR's tests take longer than all others together, so they meet only the code that they are for.
    skipped = () if mutant.name.startswith(("decimal/", "limbs/real/")) else "mpfr::"
    reaching = [i for i, test in enumerate(tests) if test.reached[mutant.place] and not test.name.startswith(skipped)]
    mutant.outcome = "survived"
    for i in sorted(reaching, key=lambda i: tests[i].seconds / (1 + caught[i]) ** 2):
        if not tests[i].passes(3 + 10 * tests[i].seconds, MUTANT=str(mutant.number)):
            mutant.outcome, caught[i] = "caught", caught[i] + 1
            return
    print(f"survived {len(reaching)} tests: {mutant.name}", file=sys.stderr)


def entry_of(mutant: Mutant) -> str:
    """An entry excuses one mutant. It has no line or column, so that it outlasts edits."""
    return re.sub(r":\d+:\d+:", ":", mutant.name)


def found(*options: str) -> list[Mutant]:
    listing = subprocess.check_output(["cargo", "mutants", "--list", "--json", "--config", "tests/mutants/rules.toml", *options])
    # A file that serves two versions of a crate is listed for each.
    unique = {x["name"].replace("/./", "/"): x for x in json.loads(listing or "[]")}
    return [Mutant(i, x | {"name": name, "file": os.path.normpath(x["file"])}) for i, (name, x) in enumerate(unique.items())]


def chosen(pattern: str, listed: Counter[str]) -> list[Mutant]:
    every = found()
    namesakes = Counter(map(entry_of, every))
    if stale := listed - namesakes:
        sys.exit("equivalent.txt lists mutants that no longer exist:\n" + "\n".join(stale.elements()))
    if pattern:
        return [x for x in every if re.search(pattern, x.name)]
    changed = [x for x in found("--in-diff", str(COPY.parent / "changes.diff")) if namesakes[entry_of(x)] > listed[entry_of(x)]]
    seed = os.environ.get("GINT_SEED", Path("tests/last-release").read_text())
    sample = random.Random(seed).sample(changed, min(SAMPLE, len(changed)))
    print(f"{len(every)} mutants, {len(changed)} in changed lines and not listed; this runs {len(sample)}", flush=True)
    return sample


def report(mutants: list[Mutant], listed: Counter[str]) -> bool:
    areas: dict[str, Counter[str]] = defaultdict(Counter)
    (COPY.parent / "outcomes.txt").write_text("".join(f"{x.outcome}: {x.name}\n" for x in mutants))
    for mutant in mutants:
        entry = entry_of(mutant)
        if mutant.outcome == "survived" and listed[entry]:
            mutant.outcome, listed[entry] = "listed", listed[entry] - 1
        elif mutant.outcome == "survived":
            print("not listed:", mutant.name)
        areas[mutant.name.split("/")[0]][mutant.outcome] += 1
    for area, outcomes in sorted(areas.items()):
        print(area, dict(sorted(outcomes.items())))
    return not any(outcomes["survived"] for outcomes in areas.values())


def main(pattern: str = "") -> None:
    lines = Path("tests/mutants/equivalent.txt").read_text().splitlines()
    listed = Counter(line for line in lines if line and not line.startswith("#"))
    mutants = chosen(pattern, listed)
    plant(mutants)
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        tests = list(pool.map(Test.measure, [test for build in BUILDS for test in tests_of(build)]))
        catches: dict[str, Counter[int]] = defaultdict(Counter)
        list(pool.map(lambda mutant: judge(mutant, tests, catches), [x for x in mutants if not x.outcome]))
    sys.exit(not report(mutants, listed))


if __name__ == "__main__":
    main(*sys.argv[1:])
