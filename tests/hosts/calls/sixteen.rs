//! Each family of calls, so that the compiler evaluates its constants and makes its code.

use core::fmt::{Result, Write};
use core::hint::black_box as keep;
use gint::{Decimal, Divisor, I256, Mod, Montgomery, Rounding, U256, U1024, modulus};

modulus!(pub P: U256 = 0x73eda753299d7d483339d80809a1d80553bda402fffe5bfeffffffff00000001, generator = 7);

pub fn integers(a: I256, b: U1024, n: u32, out: &mut dyn Write) -> Result {
    keep((
        a * a + a / keep(a) - (a << n) % (a >> n),
        a.checked_mul_shr(a, n, Rounding::Ceil),
        a.checked_shl_div(n, a, Rounding::Ceil),
    ));
    keep((
        b.isqrt(),
        b.nth_root(n),
        b.gcd(b),
        b.pow_mod(b, b),
        b.inv_mod(b),
        b.wrapping_pow_wide(b),
        b.bit(n),
    ));
    keep((
        b.ilog10(),
        b.to_f64(),
        b.is_probable_prime(),
        Divisor::new(b).map(|d| b / d),
        Montgomery::new(b),
    ));
    write!(out, "{a} {b:x} {:?} {}", I256::parse_units(keep(""), n), a.format_units(n))
}

pub fn decimals(x: Decimal<I256, 18>, out: &mut dyn Write) -> Result {
    write!(out, "{}", (x * x / keep(x)).sqrt().exp().ln().powd(x))
}

pub fn fields(x: Mod<P>, bytes: &[u8], out: &mut [u8]) -> bool {
    keep((
        x.sqrt(),
        x.inv(),
        Mod::sum_of_products(&[x; 3], &[x; 3]),
        x.mul_small(3),
        Mod::<P>::root_of_unity(4),
    ));
    gint::modexp(bytes, bytes, bytes, out).is_ok()
}
