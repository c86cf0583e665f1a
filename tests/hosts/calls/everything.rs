//! Each operator in a loop that keeps many values alive, and each method, at widths up to 1024 bits.
#![allow(clippy::precedence, reason = "the expressions are only there to be compiled")]

use core::fmt::Write;
use core::hint::black_box;
use gint::{
    Bits, Checked, Decimal, Divisor, Int, Mod, Modulus, Montgomery, Rounding, Secret, Strict, Width,
};

/// Sixteen values, each of which is changed by every operator in every round.
macro_rules! crowd {
    ($T:ty, |$x:ident, $y:ident, $z:ident| $step:expr) => {{
        #[allow(clippy::op_ref)]
        let run: fn(&mut [$T; 16], u32) = |all, rounds| {
            let [mut a, mut b, mut c, mut d, mut e, mut f, mut g, mut h, i, j, k, l, m, n, o, p] = *all;
            for _ in 0..rounds {
                crowd!(@ $x $y $z $step; a b i, b c j, c d k, d e l, e f m, f g n, g h o, h a p);
            }
            *all = [a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p];
        };
        black_box(run);
    }};
    (@ $x:ident $y:ident $z:ident $step:expr; $($a:ident $b:ident $c:ident),*) => {$(
        let ($x, $y, $z) = ($a, $b, $c);
        $a = $step;
        $a += $z;
    )*};
}

/// Each call, as the whole of a function.
macro_rules! alone {
    ($T:ty, |$a:ident, $b:ident, $c:ident, $n:ident| $($call:expr;)+) => {$(
        #[allow(unused_variables)]
        let run: fn(&[$T; 3], u32) = |&[$a, $b, $c], $n| _ = black_box($call);
        black_box(run);
    )+};
}

fn either_sign<const BITS: usize, const SIGNED: bool>()
where
    Bits<BITS>: Width,
{
    type Fixed<const BITS: usize, const SIGNED: bool> = Decimal<Int<BITS, SIGNED>, 18>;
    crowd!(Int<BITS, SIGNED>, |x, y, z| if x < y || y == z || z >= 5 {
        (x + y - z) * &z / y % z
    } else {
        (-x & !y | z ^ x) << y >> 7u8 ^ (3u8 * x + 1u8) / 1000u32 ^ x.max(z)
    });
    crowd!(Strict<Int<BITS, SIGNED>>, |x, y, z| if x <= y || x == z {
        (x + y - z) * &z / y % z
    } else {
        (-x & !y | z ^ x) << y >> 7u8 ^ (3u8 * x + 1u8) / 1000u32
    });
    crowd!(Checked<Int<BITS, SIGNED>>, |x, y, z| (x + y - z) * z / y % z & !x >> 7u8);
    crowd!(Fixed<BITS, SIGNED>, |x, y, z| if x > y || x != z { (x + y - z) * z / y % z } else { 1u8 - x * 3u8 / 7u8 });
    crowd!(Checked<Fixed<BITS, SIGNED>>, |x, y, z| (x + y - z) * z / -y % z + 1u8);
    alone! { Int<BITS, SIGNED>, |a, b, c, n|
        (a.checked_add(b), a.checked_mul(b), a.checked_div(c), a.checked_rem(c), a.div_rem(b));
        (a.overflowing_mul(b), a.saturating_mul(b), a.widening_mul(b));
        (a.div_ceil(b), a.div_floor(b), a.rem_euclid(b));
        a.checked_mul_div_round(b, c, Rounding::HalfEven);
        a.checked_mul_div_rem(b, c);
        (a.pow(n), a.checked_pow(n));
        a.isqrt();
        a.nth_root(n);
        (a.ilog10(), a.ilog(b));
        a.gcd(b);
        a.extended_gcd(b);
        a.checked_lcm(b);
        (a.rotate_left(n), a.shl_exact(n), a.to_be_bytes());
        Divisor::new(b).map(|d| (a / d, a % d));
        write!(String::new(), "{a} {a:x} {a:e} {}", a.format_units(n));
        Int::<BITS, SIGNED>::from_str_radix(black_box(""), n);
        Int::<BITS, SIGNED>::parse_units(black_box(""), n);
    }
    alone! { Fixed<BITS, SIGNED>, |a, b, c, n|
        (a.floor(), a.round(n, Rounding::HalfEven), a.recip(), a.mul_div(b, c));
        a.checked_sqrt_round(Rounding::Ceil);
        (a.exp(), a.ln(), a.log2(), a.exp2());
        (a.pow(n), a.powd(b), a.checked_powd_round(b, Rounding::Floor), a.checked_pow_stepwise(n));
        (a.to_raw().checked_mul_decimal(b, Rounding::Ceil), a.to_raw().checked_div_decimal(b, Rounding::Ceil));
        a.checked_to_units(n, Rounding::Floor);
        (write!(String::new(), "{a}"), Fixed::<BITS, SIGNED>::parse(black_box("")));
    }
}

fn modular<M: Modulus<Uint = Int<BITS, false>>, const BITS: usize>()
where
    Bits<BITS>: Width,
{
    either_sign::<BITS, false>();
    either_sign::<BITS, true>();
    crowd!(Mod<M>, |x, y, z| if x == y { (x + y - z) * -z } else { x.square() });
    crowd!(Secret<Mod<M>>, |x, y, z| (x + y - z) * -z);
    crowd!(Secret<Int<BITS, false>>, |x, y, z| ((x + y - z) * z & !y) << 3u8);
    alone! { Int<BITS, false>, |a, b, c, n|
        (a.add_mod(b, c), a.mul_mod(b, c));
        a.pow_mod(b, c);
        a.inv_mod(c);
        (a.is_probable_prime(), a.jacobi(b));
        Montgomery::new(c).map(|m| m.pow(m.mul(m.residue(a), m.residue(b)), b));
        Montgomery::new(c).map(|m| (Secret::new(a).pow_mod(Secret::new(b), &m), Secret::new(a).inv_mod(&m)));
        (Mod::<M>::reduce(a).is_square(), Mod::<M>::sum_of_products(&[Mod::new(a); 3], &[Mod::new(b); 3]));
        Secret::new(a).div_rem(Secret::new(b));
        (Mod::<M>::new(a).pow(b), Mod::<M>::new(a).inv(), Mod::<M>::new(a).sqrt());
    }
}

macro_rules! widths {
    ($($M:ident $bits:literal)*) => {
        $(gint::modulus!($M: Int<$bits, false> = Int::<$bits, false>::MAX.wrapping_div(Int::from_u64(3)));)*

        #[unsafe(no_mangle)]
        fn everything() {
            $(modular::<$M, $bits>();)*
        }
    };
}
widths!(A 64 B 128 C 192 D 256 E 384 F 512 G 1024);
