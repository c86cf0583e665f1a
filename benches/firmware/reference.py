"""The right answers, on Python's integers, by other formulas than the programs have."""

from pathlib import Path
from typing import NamedTuple

Point = tuple[int, int]


class Curve(NamedTuple):
    """y² = x³ + ax + b, where b follows from the generator."""

    p: int
    a: int
    generator: Point

    def add(self, first: Point, second: Point) -> Point:
        (x1, y1), (x2, y2) = first, second
        rise, run = (3 * x1 * x1 + self.a, 2 * y1) if first == second else (y2 - y1, x2 - x1)
        slope = rise * pow(run, -1, self.p)
        x = (slope * slope - x1 - x2) % self.p
        return x, (slope * (x1 - x) - y1) % self.p

    def public_key(self, k: bytes) -> bytes:
        point = self.generator
        for bit in bin(int.from_bytes(k, "big"))[3:]:
            point = self.add(point, point)
            if bit == "1":
                point = self.add(point, self.generator)
        return point[0].to_bytes(32, "big")


SECP256K1 = Curve(2**256 - 2**32 - 977, 0, (
    0x79BE667EF9DCBBAC55A06295CE870B07029BFCDB2DCE28D959F2815B16F81798,
    0x483ADA7726A3C4655DA4FBFC0E1108A8FD17B448A68554199C47D08FFB10D4B8))
P256 = Curve(2**256 - 2**224 + 2**192 + 2**96 - 1, -3, (
    0x6B17D1F2E12C4247F8BCE6E563A440F277037D812DEB33A0F4A13945D898C296,
    0x4FE342E2FE1A7F9B8EE7EB4A7C0F9E162BCE33576B315ECECBB6406837BF51F5))


def x25519(given: bytes) -> bytes:
    """Montgomery's ladder on affine coordinates."""
    p, k, u = 2**255 - 19, int.from_bytes(given[:32], "little"), int.from_bytes(given[32:], "little") % 2**255

    def double(x: int) -> int:
        return (x * x - 1) ** 2 * pow(4 * x * (x * x + 486662 * x + 1), -1, p) % p

    low, high = u, double(u)
    for bit in f"{k % 2**254 & ~7:0254b}":
        between = (low * high - 1) ** 2 * pow(u * (low - high) ** 2, -1, p) % p
        low, high = (between, double(high)) if bit == "1" else (double(low), between)
    return low.to_bytes(32, "little")


def rsa(signature: bytes) -> bytes:
    key = int((Path(__file__).parent / "src/key.hex").read_text(), 16)
    return pow(int.from_bytes(signature, "big"), 65537, key).to_bytes(256, "big")


def field(given: bytes, r: int) -> bytes:
    """A thousand sums, or as many products that are each divided by `r`."""
    x, y, p = int.from_bytes(given[:32], "little"), int.from_bytes(given[32:64], "little"), P256.p
    return ((x * pow(y * pow(r, -1, p), 1000, p) if given[64:] == b"*" else x + 1000 * y) % p).to_bytes(32, "little")
