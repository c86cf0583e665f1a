//! The generators, and the oracle: num-bigint, cut to a type's range.
#![allow(dead_code)]

pub mod generate;
#[macro_use]
pub mod moduli;

#[allow(unused_imports, reason = "not every suite names it")]
pub use generate::panics::Panic;
pub use generate::panics::catch;
pub use generate::{Gen, for_cases};
pub use gint::{Bits, Int, Rounding, Width};
pub use num_bigint::BigInt;
pub use num_traits::{One, Signed, Zero};
use std::fmt::Debug;
use std::path::{Path, PathBuf};

/// Calls `$check::<BITS, SIGNED>($args)` at each tested width, for each of the signs.
#[allow(unused_macros)]
macro_rules! each_type {
    ($check:ident $args:tt $(, $signed:literal)+) => {$(
        $check::<64, $signed> $args;
        $check::<128, $signed> $args;
        $check::<192, $signed> $args;
        $check::<256, $signed> $args;
        $check::<320, $signed> $args;
        $check::<512, $signed> $args;
        $check::<1024, $signed> $args;
        $check::<4096, $signed> $args;
    )+};
}

/// Building with `GINT_FEW_WIDTHS` set leaves the properties three of their widths.
pub const fn is_tested(bits: usize) -> bool {
    option_env!("GINT_FEW_WIDTHS").is_none() || matches!(bits, 128 | 256 | 1024)
}

/// Makes a test of `fn name<BITS, SIGNED>(&mut Gen)`: so many cases on each tested type.
#[allow(unused_macros)]
macro_rules! property {
    ($name:ident, $cases:expr) => {
        property!($name, $cases, false, true);
    };
    ($name:ident, $cases:expr $(, $signed:literal)+) => {
        mod $name {
            #[test]
            fn at_every_width() {
                fn run<const BITS: usize, const SIGNED: bool>()
                where
                    gint::Bits<BITS>: gint::Width,
                {
                    let cases = if BITS > 1024 { $cases / 4 } else { $cases };
                    if const { crate::common::is_tested(BITS) } {
                        crate::common::for_cases(cases, &super::$name::<BITS, SIGNED>);
                    }
                }
                each_type!(run() $(, $signed)+);
            }
        }
    };
}

/// Asserts that gint's result equals the oracle's, and names the call and its `$operands` if not.
#[allow(unused_macros)]
macro_rules! same {
    ($operands:expr; $($got:expr => $want:expr;)+) => {$(
        crate::common::compare(stringify!($got), &$operands, &$got, &$want);
    )+};
}

/// A result in a form that does not depend on its type.
#[derive(Debug, PartialEq)]
pub enum Value {
    Number(BigInt),
    Text(String),
    List(Vec<Value>),
}

pub trait Outcome {
    fn value(&self) -> Value;
}

#[inline(never)]
#[track_caller]
pub fn compare(call: &str, operands: &dyn Debug, got: &dyn Outcome, want: &dyn Outcome) {
    assert_eq!(got.value(), want.value(), "{call} on {operands:x?}");
}

macro_rules! outcomes {
    ($($ty:ty)*: $x:ident => $value:expr) => {$(
        impl Outcome for $ty {
            fn value(&self) -> Value {
                let $x = self;
                $value
            }
        }
    )*};
}
outcomes!(BigInt: x => Value::Number(x.clone()));
outcomes!(u8 u16 u32 u64 u128 usize bool: x => Value::Number((*x).into()));
outcomes!(i8 i16 i32 i64 i128 isize: x => Value::Number((*x).into()));
outcomes!(f32 f64 String &str std::cmp::Ordering: x => Value::Text(format!("{x:?}")));
outcomes!(gint::ConvertError gint::ParseErrorKind: x => Value::Text(format!("{x:?}")));

impl<const BITS: usize, const SIGNED: bool> Outcome for Int<BITS, SIGNED>
where
    Bits<BITS>: Width,
{
    fn value(&self) -> Value {
        Value::Number(big(*self))
    }
}

impl<T: Outcome> Outcome for gint::Strict<T> {
    fn value(&self) -> Value {
        self.0.value()
    }
}

impl<T: Outcome> Outcome for Option<T> {
    fn value(&self) -> Value {
        Value::List(self.iter().map(T::value).collect())
    }
}

impl<T: Outcome, E: Outcome> Outcome for Result<T, E> {
    fn value(&self) -> Value {
        self.as_ref().map_or_else(E::value, |ok| Value::List(vec![ok.value()]))
    }
}

impl<T: Outcome> Outcome for Vec<T> {
    fn value(&self) -> Value {
        Value::List(self.iter().map(T::value).collect())
    }
}

impl<A: Outcome, B: Outcome> Outcome for (A, B) {
    fn value(&self) -> Value {
        Value::List(vec![self.0.value(), self.1.value()])
    }
}

/// The range of a type.
#[derive(Clone, Copy, Debug)]
pub struct Range {
    pub bits: usize,
    pub signed: bool,
}

pub fn range(bits: usize, signed: bool) -> Range {
    Range { bits, signed }
}

#[inline(never)]
pub fn two_to(exponent: usize) -> BigInt {
    BigInt::one() << exponent
}

// Out of line, or the oracle is most of an optimized build's time.
impl Range {
    #[inline(never)]
    pub fn min(self) -> BigInt {
        if self.signed { -two_to(self.bits - 1) } else { BigInt::zero() }
    }

    #[inline(never)]
    pub fn max(self) -> BigInt {
        self.min() + two_to(self.bits) - 1
    }

    #[inline(never)]
    pub fn fits(self, x: &BigInt) -> bool {
        self.min() <= *x && *x <= self.max()
    }

    #[inline(never)]
    pub fn wrap(self, x: BigInt) -> BigInt {
        ((x - self.min()) & (two_to(self.bits) - 1)) + self.min()
    }

    #[inline(never)]
    pub fn checked(self, x: BigInt) -> Option<BigInt> {
        self.fits(&x).then_some(x)
    }

    #[inline(never)]
    pub fn overflowing(self, x: BigInt) -> (BigInt, bool) {
        (self.wrap(x.clone()), !self.fits(&x))
    }

    #[inline(never)]
    pub fn saturate(self, x: BigInt) -> BigInt {
        x.clamp(self.min(), self.max())
    }

    pub fn unsigned(self) -> Self {
        range(self.bits, false)
    }

    /// A value of the type; short negative ones are as likely as short positive ones.
    #[inline(never)]
    #[track_caller]
    pub fn any(self, g: &mut Gen) -> BigInt {
        let x = BigInt::from(g.natural(self.bits.div_ceil(64)));
        self.wrap(if self.signed && g.flag() { -x } else { x })
    }

    /// A dividend for `d`, half the time built as `q × d + r`.
    #[inline(never)]
    #[track_caller]
    pub fn dividend(self, g: &mut Gen, d: &BigInt) -> BigInt {
        if g.flag() {
            return self.any(g);
        }
        let x = BigInt::from(g.near_multiple(d.magnitude(), self.bits / 64));
        self.wrap(if self.signed && g.flag() { -x } else { x })
    }
}

#[inline(never)]
pub fn big<const BITS: usize, const SIGNED: bool>(x: Int<BITS, SIGNED>) -> BigInt
where
    Bits<BITS>: Width,
{
    range(BITS, SIGNED).wrap(generate::number(x.as_limbs().as_ref()).into())
}

/// `x`, wrapped, made without any of gint's arithmetic.
#[inline(never)]
pub fn int<const BITS: usize, const SIGNED: bool>(x: &BigInt) -> Int<BITS, SIGNED>
where
    Bits<BITS>: Width,
{
    let mut limbs = Int::<BITS, SIGNED>::ZERO.to_limbs();
    let bits = range(BITS, false).wrap(x.clone());
    limbs.as_mut().copy_from_slice(&generate::limbs_of(bits.magnitude(), BITS / 64));
    Int::from_limbs(limbs)
}

/// One value, as the oracle's and as gint's.
#[track_caller]
pub fn operand<const BITS: usize, const SIGNED: bool>(g: &mut Gen) -> (BigInt, Int<BITS, SIGNED>)
where
    Bits<BITS>: Width,
{
    let x = range(BITS, SIGNED).any(g);
    (x.clone(), int(&x))
}

#[track_caller]
pub fn assert_panics<T: Debug>(cause: &str, call: impl FnOnce() -> T) {
    let (message, ..) = catch(call).expect_err("a panic");
    assert!(message.contains(cause), "{message:?} does not say {cause:?}");
}

/// Reads a file of outside vectors from `shared/vectors` beside the checkout, or from
/// `GINT_VECTORS`. A missing folder skips the test, unless that variable is set.
pub fn vectors(name: &str) -> Option<String> {
    let beside = || {
        Path::new(env!("CARGO_MANIFEST_DIR"))
            .ancestors()
            .map(|dir| dir.join("shared/vectors"))
            .find(|dir| dir.is_dir())
    };
    let Some(dir) = std::env::var_os("GINT_VECTORS").map(PathBuf::from).or_else(beside) else {
        generate::skipped(name, "../shared/vectors is absent");
        return None;
    };
    Some(std::fs::read_to_string(dir.join(name)).unwrap_or_else(|error| panic!("{name}: {error}")))
}

pub const ROUNDINGS: [Rounding; 6] = {
    use Rounding::*;
    [TowardZero, AwayFromZero, Floor, Ceil, HalfEven, HalfAwayFromZero]
};

/// `n / d`, rounded, or `None` for a zero divisor.
#[inline(never)]
pub fn rounded(n: &BigInt, d: &BigInt, rounding: Rounding) -> Option<BigInt> {
    use num_integer::Integer;
    let (n, d) = if d.is_negative() { (-n, -d) } else { (n.clone(), d.clone()) };
    let (floor, rest) = (!d.is_zero()).then(|| n.div_mod_floor(&d))?;
    let half = (&rest * 2u8).cmp(&d);
    let up = match rounding {
        Rounding::Floor => false,
        Rounding::Ceil => true,
        Rounding::TowardZero => n.is_negative(),
        Rounding::AwayFromZero => n.is_positive(),
        Rounding::HalfEven => half.is_gt() || half.is_eq() && floor.is_odd(),
        _ => half.is_gt() || half.is_eq() && n.is_positive(),
    };
    Some(floor + u8::from(up && !rest.is_zero()))
}
