//! The Jacobi symbol, by the binary method (Shallit and Sorenson, 1993).

use crate::limbs::{add, backend, backend::bit_length, bits::trailing_zeros, div, mode::Minus};
use crate::limbs::{shift, word::HALF};
use crate::width::{Limbs, view};

/// `(a / n)`, for an odd `n`.
pub const fn jacobi<L: Limbs>(a: &L, n: &L) -> i8 {
    // The low bit of `flips` tells whether the answer is the negation of `(a / n)`.
    let (mut a, mut n, mut flips) = (*a, *n, 0);
    loop {
        if bit_length(&a) > bit_length(&n) + 16 {
            a = div::remainder(&a, &n);
        }
        if bit_length(&a) == 0 {
            return if bit_length(&n) == 1 { 1 - 2 * (flips & 1) as i8 } else { 0 };
        }
        let (twos, n_low) = (trailing_zeros(view(&a)), view(&n)[0]);
        a = shift::right(&a, twos, 0);
        // `(2 / n)` is −1 if `n` is 3 or 5 modulo 8.
        flips ^= twos as u64 & (n_low >> 1 ^ n_low >> 2);
        if backend::less(&a, &n, 0) {
            // Reciprocity: the sign changes if both are 3 modulo 4.
            flips ^= (view(&a)[0] & n_low) >> 1;
            (a, n) = (n, a);
        }
        a = add::wrapping::<Minus, L>(&a, &n);
    }
}

/// `(z / n)` for a prime `z` below 2^32 and an odd `n`, in few steps of a `const`.
pub const fn of_small_prime(z: u64, n: &[u64]) -> i8 {
    if z == 2 {
        return 1 - ((n[0] ^ n[0] >> 1) & 2) as i8;
    }
    let (mut rest, mut i) = (0, n.len());
    while i > 0 {
        i -= 1;
        rest = (((rest << 32 | n[i] >> 32) % z) << 32 | n[i] & HALF) % z;
    }
    // By reciprocity it is `±(n / z)`, and by Euler's criterion that is `n^((z − 1) / 2)`.
    let (mut power, mut exponent) = (1, z / 2);
    while exponent > 0 {
        if exponent % 2 == 1 {
            power = power * rest % z;
        }
        (rest, exponent) = (rest * rest % z, exponent / 2);
    }
    match power {
        0 => 0,
        _ if (power == 1) == (z & n[0] & 2 == 0) => 1,
        _ => -1,
    }
}
