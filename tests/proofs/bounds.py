"""Proves with z3 the error bounds that rest on limbs of 64 bits, or on too many limbs to try them all.

A theorem takes a constant, which it reads from the source where the source has one, and gives what a
counterexample must satisfy. With the right constant there is none; with the wrong one there must be.
Most are over the reals, where a floor is any value less than 1 below: that only admits more cases.
"""

import math
import re
import sys
from collections.abc import Callable, Iterator
from pathlib import Path

from z3 import And, ArithRef, BitVec, BoolRef, Int, Ints, Or, Reals, Solver, sat, unsat

Cases = Iterator[list[BoolRef]]
Theorem = Callable[[int], Cases]
B = 2**64
THEOREMS: list[tuple[Theorem, int, int]] = []


def constant(file: str, pattern: str) -> int:
    source = (Path(__file__).parents[2] / "src/limbs" / file).read_text()
    found = re.search(re.escape(pattern).replace("@", r"([0-9_]+)"), source)
    if not found:
        sys.exit(f"{file} no longer holds `{pattern}`")
    return int(found[1])


def theorem(right: int, wrong: int) -> Callable[[Theorem], None]:
    return lambda cases: THEOREMS.append((cases, right, wrong))


def floor_of(x: ArithRef, exact: ArithRef) -> BoolRef:
    return And(exact - 1 < x, x <= exact)


@theorem(constant("sqrt/short.rs", "0xffff_ffff, 0) >> @)"), 32)
def the_first_guess_of_a_square_root(shift: int) -> Cases:
    """It is within 2^15 of the root `s`, in each interval of the table."""
    s, fraction, step = Reals("s fraction step")
    for i in range(64, 256):
        below, above = math.isqrt(i << 54), math.isqrt(i + 1 << 54)
        yield [s > 0, i << 56 <= s * s, s * s < i + 1 << 56,
               floor_of(fraction, (s * s - (i << 56)) / 2**24),
               floor_of(step, (above - below) * fraction / 2**shift),
               Or(2 * below + step - s >= 2**15, s - 2 * below - step >= 2**15)]


@theorem(2**15, 2**17)
def newtons_step_from_that_guess(error: int) -> Cases:
    """It is at least `s` and below `s + 1`, so its floor is the root or one more."""
    s, seed, mean = Reals("s seed mean")
    yield [s >= 2**31, seed > s - error, seed < s + error, 2 * mean * seed == seed * seed + s * s,
           Or(mean < s, mean >= s + 1)]


@theorem(constant("ct/div.rs", "(1u64 << 19) - (@ << 8)"), 9)
def the_first_guess_of_a_secret_reciprocal(offset: int) -> Cases:
    """`|2^50 − v × d40|` is below 5/8 of 2^42."""
    d40 = Int("d40")
    for top in range(256, 512):
        error = 2**50 - (2**19 - (offset << 8)) // top * d40
        yield [top << 31 < d40, d40 <= top + 1 << 31, Or(error >= 5 << 39, -error >= 5 << 39)]


@theorem(constant("ct/div.rs", "d40) >> 40).wrapping_sub(@)"), 0)
def its_first_newton_step(less: int) -> Cases:
    """`2^60 − v × d40` is positive, and below 29/32 of 2^43."""
    d40, v, cut = Reals("d40 v cut")
    error, after = 2**50 - v * d40, 2**60 - (v * 2**11 - cut - less) * d40
    yield [2**39 < d40, d40 <= 2**40, error < 5 << 39, -error < 5 << 39, floor_of(cut, v * v * d40 / 2**40),
           Or(after <= 0, after >= 29 << 38)]


@theorem(constant("ct/div.rs", "times(v, d40))) >> @)"), 48)
def its_second_newton_step(shift: int) -> Cases:
    """No product wraps, and `2^97 − v × d` is positive and below `d` and 7/8 of 2^63."""
    d40, v, cut, d = Reals("d40 v cut d")
    error, after = 2**60 - v * d40, 2**97 - (v * 2**13 + cut) * d
    yield [2**39 + 1 <= d40, d40 <= 2**40, (d40 - 1) * 2**24 <= d, d < d40 * 2**24, error > 0,
           error < 29 << 38, floor_of(cut, v * error / 2**shift),
           Or(v * error >= B, after <= 0, after >= d + (7 << 60))]


@theorem(constant("ct/div.rs", "mac(v, error, 0, 0).1 >> @)"), 2)
def its_third_newton_step(shift: int) -> Cases:
    """`B² − v × d` is between 0 and `2d`, which the last line corrects."""
    d, v, half, cut = Reals("d v half cut")
    error, after = 2**97 - v * d, B * B - (v * 2**31 + cut) * d
    yield [B // 2 <= d, d < B, error > 0, error < d + (7 << 60), floor_of(half, error / 2),
           floor_of(cut, v * half / 2 ** (64 + shift)), Or(after <= 0, after >= 2 * d)]


@theorem(2, 1)
def knuths_estimate_from_one_limb(excess: int) -> Cases:
    """A quotient `q` below `B` of the tops is at most 2 too large. A unit is the top limb's."""
    q, top, d, u = Reals("q top d u")
    yield [B // 2 <= top, top <= d, d < top + 1, 0 <= q, q < B, q * top <= u, u < (q - excess) * d]


@theorem(constant("div/knuth.rs", "const TOP: usize = BLOCK + @"), 0)
def a_block_of_quotient_limbs(more: int) -> Cases:
    """From the divisor's top alone, it is at most 1 too large."""
    (q, top, d, u), rows = Reals("q top d u"), constant("div/knuth.rs", "const BLOCK: usize = @")
    yield [B ** (rows + more) // 2 <= top, top <= d, d < top + 1, 0 <= q, q < B**rows, q * top <= u,
           u < (q - 1) * d]


@theorem(B - 1, B - 10**8)
def division_by_ten_to_the_eighth(numerator: int) -> Cases:
    """The estimate of `by_constant` is right or one too small."""
    a = Int("a")
    rest = a - a * (numerator // 10**8) / B * 10**8
    yield [0 <= a, a < B, Or(rest < 0, rest >= 2 * 10**8)]


def lanes(file: str, pattern: str, shift: int, divisor: int, limit: int) -> None:
    def cases(factor: int) -> Cases:
        x = Int("x")
        yield [0 <= x, x < limit, x * factor / 2**shift != x / divisor]

    cases.__name__ = f"division_by_{divisor}_in_lanes ({file})"
    factor = constant(file, pattern)
    theorem(factor, factor - 1)(cases)


lanes("backend/generic/text.rs", "x.wrapping_mul(@) >> 19", 19, 100, 10**4)
lanes("backend/generic/text.rs", "x.wrapping_mul(@) >> 10", 10, 10, 100)
lanes("backend/x86_64/text.rs", "<40>(_mm_mul_epu32(x, _mm_set1_epi64x(@)", 40, 10**4, 10**8)
lanes("backend/x86_64/text.rs", "<3>(_mm_mulhi_epu16(x, _mm_set1_epi32(@)", 19, 100, 10**4)
lanes("backend/x86_64/text.rs", "= _mm_mulhi_epu16(x, _mm_set1_epi16(@)", 16, 10, 100)


@theorem(constant("modular/redc.rs", "_step < @"), 3)
def the_inverse_of_a_limb(steps: int) -> Cases:
    """The seed has so many right bits that doubling them at each step gives 64."""
    m, (x, odd) = BitVec("m", -(-64 >> steps)), Ints("x odd")
    yield [m & 1 == 1, m * (m * 3 ^ 2) != 1]
    yield [1 - odd * x * (2 - odd * x) != (1 - odd * x) * (1 - odd * x)]


@theorem(4, 3)
def montgomery_products_with_no_correction(room: int) -> Cases:
    """With `R ≥ 4m`, as in the IFMA kernel, values below `2m` stay there. `R` is the unit."""
    a, b, m, q = Reals("a b m q")
    yield [0 < m, room * m <= 1, 0 <= a, a < 2 * m, 0 <= b, b < 2 * m, 0 <= q, q < 1, a * b + q * m >= 2 * m]


@theorem(1, 0)
def montgomery_products_below_r(corrections: int) -> Cases:
    """Values below `R`, as in the ADX strips, stay there if a carry takes `m` off once."""
    a, b, m, q = Reals("a b m q")
    yield [0 < m, m < 1, 0 <= a, a < 1, 0 <= b, b < 1, 0 <= q, q < 1, a * b + (q - corrections) * m >= 1]


@theorem(constant("backend/vm/radix29.rs", "WIDTH: usize = @"), 30)
def a_column_of_digits_fits_a_limb(width: int) -> Cases:
    """It has two products for each digit, and the carry from a column that fitted."""
    count = math.ceil(64 * constant("backend/vm/radix29.rs", "MAX_LIMBS: usize = @") / width)
    x, y, carry = Reals("x y carry")
    yield [0 <= y, y <= x, x < 2**width, carry < B >> width, 2 * count * x * y + carry >= B]


@theorem(constant("ct/inverse.rs", "ROUND: u32 = @"), 19)
def divsteps_packed_into_a_word(count: int) -> Cases:
    """After `i` steps each entry of the matrix is a multiple of `2^(count − i)`, so halving a word halves each
    of its fields. None outgrows `2^count`, so rounding at bits 19 and 39 takes them apart again."""
    (x, y), (low, u, v, word) = Ints("x y"), Ints("low u v word")
    for unit in (2**i for i in range(1, count + 1)):
        small = [-(2**count) <= x * unit, x * unit <= 2**count, -(2**count) <= y * unit, y * unit <= 2**count]
        for total in (x + y) * unit, (x - y) * unit, x * unit:
            yield [*small, Or(total % unit != 0, total > 2 ** (count + 1), total < -(2 ** (count + 1)))]
    fields = [And(-(2**count) <= field, field <= 2**count) for field in (low, u, v)]
    yield [*fields, word == low + u * 2**20 + v * 2**40 + 2**19 + 2**39,
           Or(word / 2**20 % 2**20 - 2**19 != u, word / 2**40 != v, word >= 2**62, word < -(2**62))]


@theorem(2, 1)
def the_cofactors_of_the_secret_inverse(reach: int) -> Cases:
    """They stay within `(−2m, m)`. Here `m` is the unit, and so is a batch's power of two."""
    d, e, u, v, excess = Reals("d e u v excess")
    for lift_d, lift_e in (0, 0), (0, 1), (1, 0), (1, 1):
        after = u * (d + lift_d) + v * (e + lift_e) - excess
        yield [-reach < d, d < 1, -reach < e, e < 1, (d < 0) == bool(lift_d), (e < 0) == bool(lift_e),
               u + v <= 1, u - v <= 1, v - u <= 1, -u - v <= 1, 0 <= excess, excess < 1,
               Or(after <= -reach, after >= 1)]


def outcomes(cases: Cases) -> Iterator[object]:
    for case in cases:
        solver = Solver()
        solver.set(timeout=120_000)
        solver.add(case)
        yield solver.check()


def main() -> None:
    for cases, right, wrong in THEOREMS:
        name = cases.__name__
        if any(outcome != unsat for outcome in outcomes(cases(right))):
            sys.exit(f"not proved: {name}")
        if sat not in outcomes(cases(wrong)):
            sys.exit(f"a wrong constant passes: {name}")
        print(f"proved: {name}")


if __name__ == "__main__":
    main()
