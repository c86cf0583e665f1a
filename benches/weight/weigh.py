"""Builds the programs of this folder, prints what they cost, and fails if a cost is above its limit.

usage: weigh.py TARGET-FOLDER SUITE...
"""

import os
import re
import statistics
import subprocess
import sys
import time
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path

HERE = Path(__file__).parent

# What a suite measured: its name, its value, and its limit.
Costs = Iterator[tuple[str, float, float]]

# Each program's description, its peer, and its arguments.
PROGRAMS: dict[str, tuple[str, str, list[str]]] = {
    "integer": ("`U256`: parse, the operators, `pow`, `mul_mod`, print", "ruint", ["9" * 70, "1234567", "7" * 50]),
    "decimal": ("`Decimal`: `exp`, `ln`, `powd`, `sqrt`", "rust_decimal", ["1.75", "2.5"]),
    "field": ("`Mod`: `pow`, `inv`, `sqrt`", "ark-ff", ["9" * 70, "123456789012345"]),
    "power": ("One `U2048::pow_mod`", "crypto-bigint", ["ab" * 128, "cd" * 128, "ye" * 128]),
    "modexp": ("One `modexp`", "aurora", ["ab" * 50, "cd" * 10, "yd" * 60]),
}

# The most that gint's code may be of the peer's, as a geometric mean and in any one program.
LIMITS: dict[str, tuple[float, float]] = {"debug": (1.6, 3.5), "release": (1.5, 4.7)}


def build(target: Path, profile: str, *options: str, cargo: str = "cargo", **settings: str) -> None:
    manifest = ["--manifest-path", str(HERE / "Cargo.toml"), "--target-dir", str(target)]
    command = [cargo, "build", "--quiet", *manifest, "--profile", profile.replace("debug", "dev"), *options]
    subprocess.run(command, check=True, env=os.environ | settings)


def output(*command: str | Path) -> str:
    return subprocess.check_output(command, text=True, stdin=subprocess.DEVNULL)


def section_bytes(program: Path, *names: str) -> int:
    return sum(int(line.split()[1]) for line in output("size", "-A", program).splitlines() if line.startswith(names))


def seconds_to_build(target: Path, name: str) -> float:
    """The best of three."""
    times: list[float] = []
    for _ in range(3):
        (HERE / "src/bin" / f"{name}.rs").touch()
        start = time.monotonic()
        build(target, "release", "--bin", name)
        times.append(time.monotonic() - start)
    return min(times)


def programs(target: Path, timed: bool = False) -> Costs:
    ratios: dict[str, list[float]] = {profile: [] for profile in LIMITS}
    for profile in LIMITS:
        build(target, profile, "--bins")
    print("| Program | Beside | Debug, kB | Release, kB |" + " The user's release build, s |" * timed)
    print("|---" * (4 + timed) + "|")
    for name, (description, peer, arguments) in PROGRAMS.items():
        pair, cells = [f"{name}-gint", f"{name}-{peer}"], [description, peer]
        for profile in LIMITS:
            paths = [target / profile / program for program in pair]
            if len({output(path, *arguments) for path in paths}) != 1:
                sys.exit(f"gint and {peer} disagree in the {profile} build")
            empty = section_bytes(target / profile / "empty", ".text ")
            ours, theirs = (section_bytes(path, ".text ") - empty for path in paths)
            ratios[profile].append(ours / theirs)
            cells.append(f"{ours / 1000:.0f} against {theirs / 1000:.0f}")
        if timed:
            cells.append(" against ".join(f"{seconds_to_build(target, program):.1f}" for program in pair))
        print(f"| {' | '.join(cells)} |")
    found = {profile: (statistics.geometric_mean(each), max(each)) for profile, each in ratios.items()}
    for i, name in enumerate(["Geometric mean of the ratios", "Worst ratio"]):
        print(f"| **{name}** | | {' | '.join(f'**{pair[i]:.2f}**' for pair in found.values())} |" + " |" * timed)
    for profile, limits in LIMITS.items():
        yield from zip((f"the {profile} build's {name}" for name in ("mean", "worst")), found[profile], limits)


def steering(target: Path) -> Costs:
    """The program labels each of callgrind's dumps with its limit and its hint."""
    target /= "steering"
    build(target, "release", "--no-default-features", "--bin=steering", RUSTFLAGS="--cfg gint_valgrind")
    output("valgrind", "--quiet", "--tool=callgrind", "--collect-atstart=no", "--combine-dumps=yes",
           f"--callgrind-out-file={target}/counts", target / "release/steering")
    dumps = re.findall(r"Client Request: (\d+) ([^\n]*).*?\nsummary: (\d+)", (target / "counts").read_text(), re.DOTALL)
    for limit, hint, count in dumps:
        print(f"{count:>6} of {limit:>6} {hint}")
        yield hint, int(count), int(limit)


def size(target: Path) -> Costs:
    """gint's flash must be the least. Only Debian's Rust has the source of the standard library."""
    image, flash = target / "thumbv7m-none-eabi/firmware/size", {}
    flags = f"-C linker=ld.lld -C link-arg=-Tlink.x -L {HERE.absolute().parents[1]}/examples/firmware"
    print("| Program on | Flash, bytes | With U512 too | Peak stack, bytes |\n|---|---|---|---|")
    for library in "u32", "gint", "ruint", "bnum":
        for width in "second-width", "":
            build(target, "firmware", "-Zbuild-std=core,alloc", "--target=thumbv7m-none-eabi", "--bin=size",
                  "--no-default-features", f"--features=size,{width}," + f"on-{library}" * (library != "u32"),
                  cargo="/usr/bin/cargo", RUSTC="/usr/bin/rustc", RUSTC_BOOTSTRAP="1", RUSTFLAGS=flags)
            flash[library, width] = section_bytes(image, ".vector_table ", ".text ", ".rodata ", ".data ")
        result, stack = output("timeout", "60", "qemu-system-arm", "-M", "lm3s6965evb", "-display", "none", "-nic", "none",
                               "-semihosting-config", "enable=on,target=native", "-kernel", image).split()
        if library != "u32" and result != "121932631137021795226184179205326896031536":
            sys.exit(f"{library} gave {result}")
        print(f"| {library} | {flash[library, '']} | {flash[library, 'second-width']} | {stack} |")
    yield "flash", flash["gint", ""], min(flash["ruint", ""], flash["bnum", ""])


SUITES: dict[str, Callable[[Path], Costs]] = {
    "programs": programs, "timed": partial(programs, timed=True), "steering": steering, "size": size,
}


def main(folder: str, *suites: str) -> None:
    for suite in suites:
        if not (costs := list(SUITES[suite](Path(folder)))):
            sys.exit(f"{suite} measured nothing")
        if over := [f"{name}: {cost:g}, above {limit:g}" for name, cost, limit in costs if cost > limit]:
            sys.exit("\n".join(over))


if __name__ == "__main__":
    main(*sys.argv[1:])
