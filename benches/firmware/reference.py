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
        return point[0].to_bytes(len(k), "big")


SECP256K1 = Curve(2**256 - 2**32 - 977, 0, (
    0x79BE667EF9DCBBAC55A06295CE870B07029BFCDB2DCE28D959F2815B16F81798,
    0x483ADA7726A3C4655DA4FBFC0E1108A8FD17B448A68554199C47D08FFB10D4B8))
P256 = Curve(2**256 - 2**224 + 2**192 + 2**96 - 1, -3, (
    0x6B17D1F2E12C4247F8BCE6E563A440F277037D812DEB33A0F4A13945D898C296,
    0x4FE342E2FE1A7F9B8EE7EB4A7C0F9E162BCE33576B315ECECBB6406837BF51F5))
P384 = Curve(2**384 - 2**128 - 2**96 + 2**32 - 1, -3, (
    0xAA87CA22BE8B05378EB1C71EF320AD746E1D3B628BA79B9859F741E082542A385502F25DBF55296C3A545E3872760AB7,
    0x3617DE4A96262C6F5D9E98BF9292DC29F8F41DBD289A147CE9DA3113B5F0B8C00A60B1CE1D7E819D7A431D7C90EA0E5F))
P521 = Curve(2**521 - 1, -3, (
    0xC6858E06B70404E9CD9E3ECB662395B4429C648139053FB521F828AF606B4D3DBAA14B5E77EFE75928FE1DC127A2FFA8DE3348B3C1856A429BF97E7E31C2E5BD66,
    0x11839296A789A3BC0045C8A5FB42C7D1BD998F54449579B446817AFBD17273E662C97EE72995EF42640C550B9013FAD0761353C7086A272C24088BE94769FD16650))
BLS = Curve(0x1A0111EA397FE69A4B1BA7B6434BACD764774B84F38512BF6730D2A0F6B0F6241EABFFFEB153FFFFB9FEFFFFFFFFAAAB, 0, (
    0x17F1D3A73197D7942695638C4FA9AC0FC3688C4F9774B905A14E3A3F171BAC586C55E83FF97A1AEFFB3AF00ADB22C6BB,
    0x8B3F481E3AAA0F1A09E30ED741D8AE4FCF5E095D5D00AF600DB18CB2C04B3EDD03CC744A2888AE40CAA232946C5E7E1))


def ladder(p: int, a: int, k: int, u: int) -> int:
    """Montgomery's ladder on affine coordinates, for y² = x³ + ax² + x."""

    def double(x: int) -> int:
        return (x * x - 1) ** 2 * pow(4 * x * (x * x + a * x + 1), -1, p) % p

    low, high = u, double(u)
    for bit in bin(k)[3:]:
        between = (low * high - 1) ** 2 * pow(u * (low - high) ** 2, -1, p) % p
        low, high = (between, double(high)) if bit == "1" else (double(low), between)
    return low


def x25519(given: bytes) -> bytes:
    k, u = int.from_bytes(given[:32], "little"), int.from_bytes(given[32:], "little") % 2**255
    return ladder(2**255 - 19, 486662, k % 2**254 & ~7 | 2**254, u).to_bytes(32, "little")


def x448(given: bytes) -> bytes:
    k, u = int.from_bytes(given[:56], "little"), int.from_bytes(given[56:], "little")
    return ladder(2**448 - 2**224 - 1, 156326, k & ~3 | 2**447, u).to_bytes(56, "little")


def private(given: bytes) -> bytes:
    p, x, d = (int.from_bytes(given[i : i + 128], "big") for i in (0, 128, 256))
    return pow(x, d, p | 1).to_bytes(128, "big")


def rsa(signature: bytes) -> bytes:
    key = int((Path(__file__).parent / "src/key.hex").read_text(), 16)
    return pow(int.from_bytes(signature, "big"), 65537, key).to_bytes(256, "big")


def field(given: bytes, r: int) -> bytes:
    """A thousand sums, or as many products that are each divided by `r`."""
    x, y, p = int.from_bytes(given[:32], "little"), int.from_bytes(given[32:64], "little"), P256.p
    return ((x * pow(y * pow(r, -1, p), 1000, p) if given[64:] == b"*" else x + 1000 * y) % p).to_bytes(32, "little")
