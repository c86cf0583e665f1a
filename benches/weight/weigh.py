"""Builds each program of this folder, and prints its machine code beside that of its peer.

usage: weigh.py TARGET-FOLDER [--time]

It fails if two programs print different results, or if a ratio is above its limit. `--time` also prints how long
each program takes to build once its dependencies are built, which needs an idle machine.
"""

import statistics
import subprocess
import sys
import time
from pathlib import Path

HERE = Path(__file__).parent

# Each program's description, its peer, and its arguments.
PROGRAMS: dict[str, tuple[str, str, list[str]]] = {
    "integer": ("`U256`: parse, the operators, `pow`, `mul_mod`, print", "ruint", ["9" * 70, "1234567", "7" * 50]),
    "decimal": ("`Decimal`: `exp`, `ln`, `powd`, `sqrt`", "rust_decimal", ["1.75", "2.5"]),
    "field": ("`Mod`: `pow`, `inv`, `sqrt`", "ark-ff", ["9" * 70, "123456789012345"]),
    "power": ("One `U2048::pow_mod`", "crypto-bigint", ["ab" * 128, "cd" * 128, "ye" * 128]),
    "modexp": ("One `modexp`", "aurora", ["ab" * 50, "cd" * 10, "yd" * 60]),
}

# The most that gint's code may be of the peer's, as a geometric mean and in any one program.
LIMITS: dict[str, tuple[float, float]] = {"debug": (3, 10), "release": (1.8, 5)}


def build(target: Path, profile: str, *options: str) -> None:
    manifest = ["--manifest-path", str(HERE / "Cargo.toml"), "--target-dir", str(target)]
    subprocess.run(["cargo", "build", "--quiet", *manifest, "--profile", profile.replace("debug", "dev"), *options], check=True)


def machine_code(program: Path) -> int:
    sections = subprocess.check_output(["size", "-A", program], text=True)
    return next(int(line.split()[1]) for line in sections.splitlines() if line.startswith(".text "))


def seconds_to_build(target: Path, name: str) -> float:
    """The best of three."""
    times: list[float] = []
    for _ in range(3):
        (HERE / "src/bin" / f"{name}.rs").touch()
        start = time.monotonic()
        build(target, "release", "--bin", name)
        times.append(time.monotonic() - start)
    return min(times)


def main(folder: str, *options: str) -> None:
    target, timed = Path(folder), "--time" in options
    ratios: dict[str, list[float]] = {profile: [] for profile in LIMITS}
    for profile in LIMITS:
        build(target, profile, "--bins")
    print("| Program | Beside | Debug, kB | Release, kB |" + " The user's release build, s |" * timed)
    print("|---" * (4 + timed) + "|")
    for name, (description, peer, arguments) in PROGRAMS.items():
        pair, cells = [f"{name}-gint", f"{name}-{peer}"], [description, peer]
        for profile in LIMITS:
            paths = [target / profile / program for program in pair]
            if len({subprocess.check_output([path, *arguments]) for path in paths}) != 1:
                sys.exit(f"gint and {peer} disagree in the {profile} build")
            ours, theirs = (machine_code(path) - machine_code(target / profile / "empty") for path in paths)
            ratios[profile].append(ours / theirs)
            cells.append(f"{ours / 1000:.0f} against {theirs / 1000:.0f}")
        if timed:
            cells.append(" against ".join(f"{seconds_to_build(target, program):.1f}" for program in pair))
        print(f"| {' | '.join(cells)} |")
    found = {profile: (statistics.geometric_mean(each), max(each)) for profile, each in ratios.items()}
    for i, name in enumerate(["Geometric mean of the ratios", "Worst ratio"]):
        print(f"| **{name}** | | {' | '.join(f'**{pair[i]:.2f}**' for pair in found.values())} |" + " |" * timed)
    for profile, (mean, worst) in LIMITS.items():
        if found[profile][0] > mean or found[profile][1] > worst:
            sys.exit(f"the {profile} build's limits are {mean} for the mean and {worst} for a program")


if __name__ == "__main__":
    main(*sys.argv[1:])
