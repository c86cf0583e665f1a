"""Runs the programs of this folder, checks each answer against Python's integers, and prints their costs.

usage: measure.py BUILD=FOLDER...

It fails if an answer is wrong, or if gint passes a limit.
"""

import random
import subprocess
import sys
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import NamedTuple

import reference
import unicorn
from emulator import ANSWER, DONE, MEMORY, NAME, START, STOP, Elf

INPUT = 0x2000
PAINTED = 1 << 15
PAINT = b"\xa5"


class Cost(NamedTuple):
    instructions: int
    flash: int
    stack: int


class Program(NamedTuple):
    title: str
    name: str
    peer: str
    size: int
    answer: Callable[[bytes], bytes]


PROGRAMS = [
    Program("secp256k1's k·G", "secp256k1", "k256", 32, reference.SECP256K1.public_key),
    Program("P-256's k·G", "p256", "p256", 32, reference.P256.public_key),
    Program("X25519", "x25519", "dalek", 64, reference.x25519),
    Program("P-384's k·G", "p384", "p384", 48, reference.P384.public_key),
    Program("P-521's k·G", "p521", "p521", 66, reference.P521.public_key),
    Program("X448", "x448", "fiat-crypto", 112, reference.x448),
    Program("BLS12-381's k·G", "bls", "bls12_381", 48, reference.BLS.public_key),
    Program("A secret power modulo a secret of 1024 bits", "private", "crypto-bigint", 384, reference.private),
    Program("RSA-2048, `checked_pow_mod`", "rsa", "crypto-bigint", 256, reference.rsa),
    Program("RSA-2048, `Mod`", "rom", "crypto-bigint", 256, reference.rsa),
]

# The limits, as multiples of the peer's: of instructions on the Cortex-M4 and on the other processors, and of flash.
LIMITS = {
    "secp256k1": (0.65, 1.0, 1.0), "p256": (0.65, 1.0, 1.0), "x25519": (0.65, 1.0, 1.2),
    "p384": (0.5, 0.9, 1.1), "p521": (0.85, 1.0, 0.5), "x448": (0.95, 1.2, 1.0), "bls": (0.6, 1.0, 0.5),
    "private": (0.4, 0.9, 1.0), "rsa": (0.65, 1.0, 1.0), "rom": (0.65, 1.0, 1.5),
}
# For RSA's public operation the limits are bytes: on the Cortex-M4 of flash, for size and at level 3, and of stack.
RSA_FLASH = {"rsa": (9000, 20000), "rom": (3000, 6000)}
STACK = {"rsa": 4096, "rom": 2048}


def run(path: Path, cases: list[tuple[bytes, bytes]], counted: bool = True) -> Cost:
    """The costs of the last case. Each is an input and its answer."""
    machine, left, marks = Elf(path.read_bytes()), list(cases), []
    steps = machine.hook(step=unicorn.UC_HOOK_CODE) if counted else None
    machine.cpu.mem_write(MEMORY - PAINTED, PAINT * PAINTED)

    def listen(kind: int, data: bytes) -> bool:
        if kind == NAME and left:
            machine.cpu.mem_write(INPUT, left[0][0] or b"\0")
        elif kind in (START, STOP):
            marks.append(steps.value if steps else 0)
        elif kind == ANSWER and data == left[0][1]:
            left.pop(0)
        elif kind in (ANSWER, DONE) and left:
            sys.exit(f"{path}: {left[0][0].hex()} gave {data.hex()}, and not {left[0][1].hex()}")
        return bool(left)

    machine.run(listen)
    text, data = subprocess.check_output(["size", path], text=True).split()[6:8]
    stack = machine.cpu.mem_read(MEMORY - PAINTED, PAINTED).lstrip(PAINT)
    return Cost(marks[-1] - marks[-2], int(text) + int(data), len(stack))


def measure(path: Path, size: int, answer: Callable[[bytes], bytes]) -> Cost:
    """What a program costs beyond the empty one."""
    given = random.Random(size).randbytes(size)
    cost, empty = run(path, [(given, answer(given))]), run(path.with_name("empty"), [(b"", b"")])
    return Cost(*(ours - base for ours, base in zip(cost, empty)))


def beside_assembly(build: str, folder: Path) -> None:
    for title, sign in ("product", b"*"), ("sum", b"+"):
        given = (bytes(range(99, 131)) + bytes(range(32))) + sign
        ours, theirs = (run(folder / f"field-{library}", [(given, reference.field(given, r))]).instructions / 1000
                        for library, r in (("gint", 1), ("p256-cm4", 2**256)))
        print(f"| P-256's {title} | {build} | {ours:.0f} | {ours / theirs:.2f} p256-cm4 | | | | |")


def excesses(name: str, build: str, ours: Cost, theirs: Cost) -> Iterator[str]:
    """The limits that gint passes."""
    on_m4 = build.startswith("cortex-m4")
    if ours.instructions > theirs.instructions * LIMITS[name][not on_m4]:
        yield "instructions"
    if ours.flash > (RSA_FLASH[name][build.endswith("3")] if name in RSA_FLASH and on_m4 else theirs.flash * LIMITS[name][2]):
        yield "flash"
    if ours.stack > STACK.get(name, 2 * theirs.stack) * (1 if on_m4 else 1.1):
        yield "stack"


def main(*arguments: str) -> None:
    builds = {build: Path(folder) for build, folder in (argument.split("=") for argument in arguments)}
    failures = []
    print("| Program | Build | Instructions | ÷ the peer's | Flash | The peer's flash | Stack | The peer's stack |")
    print("|---|---|---|---|---|---|---|---|")
    for title, name, peer, size, answer in PROGRAMS:
        for build, folder in builds.items():
            ours, theirs = (measure(folder / f"{name}-{library}", size, answer) for library in ("gint", peer))
            failures += [f"{title} on {build}: {cost}" for cost in excesses(name, build, ours, theirs)]
            print(f"| {title} | {build} | {ours.instructions} | {ours.instructions / theirs.instructions:.2f} {peer} "
                  f"| {ours.flash} | {theirs.flash} | {ours.stack} | {theirs.stack} |")
    for build, folder in builds.items():
        if build.startswith("cortex-m4"):
            beside_assembly(build, folder)
    if failures:
        sys.exit("above the limit:\n  " + "\n  ".join(failures))


if __name__ == "__main__":
    main(*sys.argv[1:])
