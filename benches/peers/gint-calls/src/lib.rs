//! gint's way of making each call. Its order is that of the tables.
#![no_std]

#[path = "../../calls/src/programs/mod.rs"]
mod programs;

use calls::{Case, Library, Rows, Text, split_mix};
use calls::{field_calls, further_calls, further_signed_calls, json_calls, shared_calls};
use core::fmt::Write;
#[cfg(feature = "money")]
use gint::Checked;
use gint::{Decimal, I256, Mod, Rounding, Strict, U256, U384, U512, modulus};
use programs::{Signed, Word, signed, word};

type Wad = Decimal<U256, 18>;

word!(U256, "gint", {
    from_limbs(limbs: [u64; 4]) -> Self = U256::from_limbs(limbs);
    to_limbs(self: Self) -> [u64; 4] = U256::to_limbs(self);
    from_be_bytes(bytes: [u8; 32]) -> Self = U256::from_be_bytes(bytes);
    to_be_bytes(self: Self) -> [u8; 32] = U256::to_be_bytes(self);
    parse(digits: &str) -> Option<Self> = U256::from_str_radix(digits, 10).ok();
    wrapping_add(self: Self, rhs: Self) -> Self = U256::wrapping_add(self, rhs);
    wrapping_sub(self: Self, rhs: Self) -> Self = U256::wrapping_sub(self, rhs);
    wrapping_mul(self: Self, rhs: Self) -> Self = U256::wrapping_mul(self, rhs);
    mul_div<UP>(self: Self, b: Self, d: Self) -> Self =
        if UP { self.checked_mul_div_ceil(b, d) } else { self.checked_mul_div(b, d) }.unwrap();
    wad_mul(self: Self, rhs: Self) -> Self = (Wad::from_raw(self) * Wad::from_raw(rhs)).to_raw();
    wad_div(self: Self, rhs: Self) -> Self = (Wad::from_raw(self) / Wad::from_raw(rhs)).to_raw();
});

signed!(I256, "gint", I256::from, I256::to_limbs);

type Amount = Strict<U256>;

word!(Amount, "Strict", {
    from_limbs(limbs: [u64; 4]) -> Self = Amount::from_limbs(limbs);
    to_limbs(self: Self) -> [u64; 4] = *self.as_limbs();
    from_be_bytes(bytes: [u8; 32]) -> Self = Amount::from_be_bytes(bytes);
    to_be_bytes(self: Self) -> [u8; 32] = Amount::to_be_bytes(self);
    parse(digits: &str) -> Option<Self> = Amount::from_str_radix(digits, 10).ok();
    wrapping_add(self: Self, rhs: Self) -> Self = Amount::wrapping_add(self, rhs);
    wrapping_sub(self: Self, rhs: Self) -> Self = Amount::wrapping_sub(self, rhs);
    wrapping_mul(self: Self, rhs: Self) -> Self = Amount::wrapping_mul(self, rhs);
    mul_div<UP>(self: Self, b: Self, d: Self) -> Self =
        if UP { self.mul_div_round(b, d, Rounding::Ceil) } else { Amount::mul_div(self, b, d) };
    wad_mul(self: Self, rhs: Self) -> Self = Strict(self.0.wad_mul(rhs.0));
    wad_div(self: Self, rhs: Self) -> Self = Strict(self.0.wad_div(rhs.0));
});

signed!(Strict<I256>, "Strict", Self::from, |x: Self| *x.as_limbs());

pub fn programs(rows: &mut impl Rows) {
    programs::each::<U256>(rows);
    programs::each_signed::<I256>(rows);
}

/// Gives rows another library's name.
struct Renamed<'a, R>(&'a mut R, &'static str);

impl<R: Rows> Rows for Renamed<'_, R> {
    fn row<I: Copy + 'static, O>(
        &mut self,
        [call, _]: [&'static str; 2],
        input: impl Fn(&Case) -> I,
        op: impl Fn(&I, &mut Text) -> O + 'static,
        answer: impl Fn(O, &Text) -> Option<[u64; 4]>,
    ) {
        self.0.row([call, self.1], input, op, answer);
    }
}

/// The programs that need not wrap, on `Strict`.
pub fn strict(rows: &mut impl Rows) {
    programs::each_exact::<Amount>(&mut Renamed(rows, "gint"));
    programs::each_signed::<Strict<I256>>(&mut Renamed(rows, "gint"));
}

/// The same on the wrapping integers, which are `Strict`'s peer.
pub fn wrapping(rows: &mut impl Rows) {
    programs::each_exact::<U256>(&mut Renamed(rows, "Int"));
    programs::each_signed::<I256>(&mut Renamed(rows, "Int"));
}

pub fn gint(rows: &mut impl Rows) {
    let mut lib = Library { rows, name: "gint", from: U256::from_limbs, to: U256::to_limbs };
    shared_calls!(lib, U256, core::convert::identity::<u64>, |a, b| a.wrapping_mul(b));
    json_calls!(lib);
    lib.custom("parse_units", |x| x.amount, |text| U256::parse_units(text.as_str(), 18).ok());
    lib.print("format_units", |a, out| write!(out, "{:.18}", a.format_units(18)));
    lib.custom("from_be_slice", |x| x.bytes, |bytes| U256::from_be_slice(bytes.as_bytes()));
    lib.bytes(|a| a.to_be_bytes());
    lib.float(|a| a.to_f64());
    lib.binary("div_ceil", |a, b| a.div_ceil(b));
    lib.ternary("checked_mul_div", |a, b, c| a.checked_mul_div(b, c));
    lib.ternary("add_mod", |a, b, m| a.add_mod(b, m));
    lib.ternary("mul_mod", |a, b, m| a.mul_mod(b, m));
    lib.powers(|a, n| a.checked_pow(n));
    lib.unary("isqrt", |a| a.isqrt());
    lib.unary("nth_root(3)", |a| a.nth_root(3));
    lib.small("ilog10", |a| a.ilog10());
    let mut lib = Library { rows, name: "gint", from: I256::from_limbs, to: I256::to_limbs };
    lib.signed("signed checked_mul", |a, b| a.checked_mul(b));
    lib.signed("signed checked_div", |a, b| a.checked_div(b));
}

pub fn further(rows: &mut impl Rows) {
    let mut lib = Library { rows, name: "gint", from: U256::from_limbs, to: U256::to_limbs };
    further_calls!(lib, core::convert::identity::<u64>);
    lib.small("is_power_of_two", |a| a.is_power_of_two().into());
    lib.unary("next_power_of_two", |a| a.checked_next_power_of_two());
    lib.binary("next_multiple_of", |a, b| a.checked_next_multiple_of(b));
    lib.binary("gcd", |a, b| a.gcd(b));
    lib.binary("whole product >> 96", |a, b| {
        let product: U512 = a.full_mul(b);
        (product >> 96u32).wrapping_to::<U256>()
    });
    lib.custom("from f64", Case::float, |x| U256::checked_from(*x));
    further_signed_calls!(Library {
        rows,
        name: "gint",
        from: I256::from_limbs,
        to: I256::to_limbs
    });
}

/// Binary fixed point in 128 bits, and decimals in 64.
#[cfg(feature = "money")]
fn narrow(rows: &mut impl Rows) {
    use calls::money::{binary_operands, narrow_operands};
    use gint::{Int, U128};
    type Price = Decimal<Int<64, true>, 8>;
    const ONE: U128 = U128::ONE.wrapping_shl(64);
    let to = |x: U128| U256::from(x).to_limbs();
    let mut lib = Library { rows, name: "gint", from: |_| ONE, to };
    let input = |case: &Case| binary_operands(case).map(U128::from);
    for call in ["Q64.64 product", "mul_shr"] {
        lib.custom(call, input, |[a, b]| a.checked_mul_shr(*b, 64, Rounding::Floor));
    }
    for call in ["Q64.64 quotient", "shl_div"] {
        lib.custom(call, input, |[a, b]| a.checked_shl_div(64, *b, Rounding::Floor));
    }
    lib.name = "checked_mul_div";
    lib.custom("mul_shr", input, |[a, b]| a.checked_mul_div(*b, ONE));
    lib.custom("shl_div", input, |[a, b]| a.checked_mul_div(ONE, *b));
    let to = |x: Price| [x.to_raw().to_limbs()[0], 0, 0, 0];
    let mut lib = Library { rows, name: "gint", from: |_| Price::ZERO, to };
    let input = |case: &Case| narrow_operands(case).map(|raw| Price::from_raw(raw.into()));
    lib.custom("64-bit multiply", input, |[a, b]| a.checked_mul(*b));
    lib.custom("64-bit divide", input, |[a, b]| a.checked_div(*b));
}

#[cfg(feature = "money")]
pub fn money(rows: &mut impl Rows) {
    let from = |raw| Wad::from_raw(U256::from_limbs(raw));
    let mut lib = Library { rows, name: "gint", from, to: |x| x.to_raw().to_limbs() };
    lib.binary("multiply", |a, b| a.checked_mul(b));
    lib.binary("divide", |a, b| a.checked_div(b));
    lib.unary("square root", |a| a.checked_sqrt());
    lib.custom("parse", |x| x.amount, |text| text.as_str().parse().ok());
    lib.print("print", |a, out| write!(out, "{a}"));
    lib.growth("exp", 62, |[rate, ..], _| rate.checked_exp());
    lib.growth("ln", 63, |[_, x, _], _| x.checked_ln());
    lib.growth("pow", 54, |[_, x, _], n| x.checked_pow(n));
    lib.growth("powd", 58, |[_, x, years], _| x.checked_powd(years));
    lib.growth("exp2", 62, |[rate, ..], _| rate.exp2());
    lib.growth("log2", 63, |[_, x, _], _| x.log2());
    lib.growth("log10", 63, |[_, x, _], _| x.log10());
    lib.growth("pow_stepwise", 54, |[_, x, _], n| x.checked_pow_stepwise(n));
    lib.unary("floor", |a| a.floor());
    lib.unary("ceil", |a| a.ceil());
    lib.unary("recip", |a| a.recip());
    lib.binary("abs_diff", |a, b| a.abs_diff(b));
    lib.binary("saturating_mul", |a, b| a.saturating_mul(b));
    lib.binary("mul_decimal", |a, b| {
        Wad::from_raw(Strict(a.to_raw()).mul_decimal(b, Rounding::Ceil).0)
    });
    lib.binary("div_decimal", |a, b| {
        Wad::from_raw(Strict(a.to_raw()).div_decimal(b, Rounding::Floor).0)
    });
    lib.ternary("mul_div", |a, b, c| a.mul_div(b, c));
    lib.shift("from_units", |a, n| {
        Wad::checked_from_units(a.to_raw(), n % 25, Rounding::Floor).unwrap()
    });
    lib.shift("percent", |_, n| Wad::percent(n.into()));
    lib.shift("times integer", |a, n| a * n);
    lib.growth("round a rate", 62, |[.., x], _| x.round(2, Rounding::HalfEven));
    lib.growth("fract of a rate", 62, |[.., x], _| x.fract());
    lib.growth("rate * integer", 62, |[.., x], n| x * n);
    lib.growth("rate / integer", 62, |[.., x], n| x / n);
    lib.custom("from f64", Case::price, |x| Wad::checked_from_round(*x, Rounding::HalfEven));
    lib.ternary("Checked<Decimal>", |a, b, c| ((Checked::from(a) * b + c) / b).get());
    lib.name = "checked_";
    lib.ternary("Checked<Decimal>", |a, b, c| a.checked_mul(b)?.checked_add(c)?.checked_div(b));

    narrow(rows);

    // A swap's quote, beside the same written out.
    let mut lib = Library { rows, name: "gint", from: U256::from_limbs, to: U256::to_limbs };
    lib.ternary("Strict", |a, b, c| (Strict(a) * 997 * b / (Strict(c) * 1000 + a)).0);
    lib.ternary("Checked", |a, b, c| {
        (Checked::new(a) * 997 * b / (Checked::new(c) * 1000 + a)).get()
    });
    #[inline(always)]
    fn quote(a: U256, b: U256, c: U256) -> Option<U256> {
        let product = a.checked_mul(997u64.into())?.checked_mul(b)?;
        product.checked_div(c.checked_mul(1000u64.into())?.checked_add(a)?)
    }
    lib.name = "checked_";
    lib.ternary("Strict", |a, b, c| quote(a, b, c).unwrap());
    lib.ternary("Checked", quote);
}

pub fn fields(rows: &mut impl Rows) {
    modulus!(Bn254: U256 = 0x30644e72e131a029b85045b68181585d97816a916871ca8d3c208c16d87cfd47);
    modulus!(Bls: U384 = 0x1a0111ea397fe69a4b1ba7b6434bacd764774b84f38512bf6730d2a0f6b0f6241eabfffeb153ffffb9feffffffffaaab);
    let from = |x| Mod::<Bn254>::new(U256::from_limbs(x));
    let mut lib = Library { rows, name: "gint", from, to: |x| x.to_int().to_limbs() };
    field_calls!(lib, "BN254", inv);
    let from = |x| Mod::<Bls>::new(U256::from_limbs(x).resize());
    let to = |x: Mod<Bls>| U256::wrapping_from(x.to_int()).to_limbs();
    let mut lib = Library { rows, name: "gint", from, to };
    field_calls!(lib, "BLS12-381", inv);
}
