"""Checks the kernels' results against Python's integers, and that the calls that cannot fail link no panic.

usage: oracle.py FOLDER OPT-LEVEL
"""

import ctypes
import os
import random
import sys
from pathlib import Path

from measure import run

HOOKS = ctypes.CDLL(os.environ["GINT_HOOKS"])
SIZE = 128
CASES = 150
PANIC = b"the program panicked"

# Each modulus of `src/bin/oracle.rs`, and its type's bits.
MODULI = [
    (2**256 - 2**32 - 977, 256),
    (2**255 - 19, 256),
    (2**256 - 2**224 + 2**192 + 2**96 - 1, 256),
    (0x30644E72E131A029B85045B68181585D97816A916871CA8D3C208C16D87CFD47, 256),
    (1_000_000_009, 256),
    (2**256 - 2**63 + 1, 256),
    (2**194 - 1, 256),
    (2**256 - 2**47 + 1, 256),
    (2**225 - 0xFFFF, 256),
    (2**130 - 5, 192),
    (2**384 - 2**128 - 2**96 + 2**32 - 1, 384),
    (2**1024 - 2**300 - 1, 1024),
    (2**64 - 2**32 + 1, 64),
    (2**448 - 2**224 - 1, 512),
    (2**521 - 1, 576),
    (2**351 - 0x7FFF_FFFD, 384),
    (2**351 - 0x8000_0001, 384),
    (2**320 - 0xFFFF_FFFD, 320),
    (2**320 // 3, 320),
]


def edge(draw: random.Random, bits: int) -> int:
    """A number of one of the shapes that the other tests draw."""
    count = -(-bits // 64)
    limbs = (ctypes.c_uint64 * count).from_buffer_copy(draw.randbytes(8 * count))
    HOOKS.edge(limbs, draw.randbytes(count), ctypes.c_size_t(count), draw.getrandbits(24))
    return int.from_bytes(limbs, "little") & ((1 << bits) - 1)


def operand(draw: random.Random, m: int, bits: int) -> int:
    """A number that is at an edge itself, or whose Montgomery form is."""
    x = draw.choice([edge(draw, bits), m - 1 - edge(draw, 64) % m, (m - draw.randrange(3)), draw.getrandbits(bits)])
    return x if draw.random() < 0.6 else x * pow(2, -bits, m) % m


def case(draw: random.Random, place: int) -> tuple[bytes, bytes]:
    m, bits = MODULI[place]
    a, b, k = operand(draw, m, bits), operand(draw, m, bits), edge(draw, 32)
    # Products that land just above or below a multiple of the modulus.
    if draw.random() < 0.3 and k > 0:
        a = (m * draw.randrange(k + 1) // k + draw.randrange(2)) % m
    shared = [a + b, a - b, a * b, a * a, a * k]
    answers = [*shared, a**11, a * b + b * b, *shared, pow(a, k, m), 1, pow(a, k, m), a * b]
    given = place.to_bytes(4, "little") + k.to_bytes(4, "little") + a.to_bytes(SIZE, "little") + b.to_bytes(SIZE, "little")
    return given, b"".join((answer % m).to_bytes(SIZE, "little") for answer in answers)


def main(folder: Path, level: str) -> None:
    draw = random.Random(0)
    cases = [case(draw, place) for place, (_, bits) in enumerate(MODULI) for _ in range(CASES * 256 // bits)]
    run(folder / "oracle", cases, counted=False)
    if level == "0":
        return print(f"{len(cases)} cases agree")
    if PANIC not in (folder / "oracle").read_bytes():
        sys.exit("the search for a panic misses one")
    if PANIC in (folder / "infallible").read_bytes():
        sys.exit("a call that cannot fail links a panic")
    print(f"{len(cases)} cases agree, and no panic is linked")


if __name__ == "__main__":
    main(Path(sys.argv[1]), sys.argv[2])
