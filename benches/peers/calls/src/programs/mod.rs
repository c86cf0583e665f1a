//! Whole programs, each written once, with operators, for any library's 256-bit types.
//!
//! A program's input comes from a [`Case`]: its amounts have the case's size, and the rest is drawn from it.
//! gint's crate includes this module too, so that it can implement [`Word`] without being a dependency of the
//! peers.

mod book;
mod headers;
mod ledger;
mod lend;
mod machine;
mod margin;
mod packed;
mod series;
mod stable;
mod swap;
mod vault;

use crate::{Case, Rows, split_mix};
use core::fmt::Display;
use core::ops::{Add, BitAnd, BitOr, Div, Mul, Neg, Not, Rem, Shl, Shr, Sub};

const WAD: u128 = 10u128.pow(18);

/// What the programs need beside the operators. Each library gives its quickest way.
pub trait Word:
    'static
    + Copy
    + Ord
    + Display
    + Add<Output = Self>
    + Sub<Output = Self>
    + Mul<Output = Self>
    + Div<Output = Self>
    + Rem<Output = Self>
    + BitAnd<Output = Self>
    + BitOr<Output = Self>
    + Not<Output = Self>
    + Shl<u32, Output = Self>
    + Shr<u32, Output = Self>
{
    const NAME: &str;

    fn from_limbs(limbs: [u64; 4]) -> Self;
    fn to_limbs(self) -> [u64; 4];
    fn from_be_bytes(bytes: [u8; 32]) -> Self;
    fn to_be_bytes(self) -> [u8; 32];
    fn parse(digits: &str) -> Option<Self>;
    fn wrapping_add(self, rhs: Self) -> Self;
    fn wrapping_sub(self, rhs: Self) -> Self;
    fn wrapping_mul(self, rhs: Self) -> Self;

    /// `self × b / d`, whose product may be wider than the type, rounded up if `UP`.
    fn mul_div<const UP: bool>(self, b: Self, d: Self) -> Self;

    #[inline(always)]
    fn of(x: u128) -> Self {
        Self::from_limbs([x as u64, (x >> 64) as u64, 0, 0])
    }

    /// The product of two numbers with 18 decimals.
    #[inline(always)]
    fn wad_mul(self, rhs: Self) -> Self {
        self.mul_div::<false>(rhs, Self::of(WAD))
    }

    #[inline(always)]
    fn wad_div(self, rhs: Self) -> Self {
        self.mul_div::<false>(Self::of(WAD), rhs)
    }
}

/// What the signed programs need.
pub trait Signed:
    'static
    + Copy
    + Ord
    + Add<Output = Self>
    + Sub<Output = Self>
    + Mul<Output = Self>
    + Div<Output = Self>
    + Neg<Output = Self>
{
    const NAME: &str;

    fn of(x: i128) -> Self;
    fn to_limbs(self) -> [u64; 4];
}

/// Draws the parts of an input.
struct Draw {
    state: u64,
    /// The case's amount.
    amount: u128,
}

impl Draw {
    fn new(case: &Case) -> Self {
        Self {
            state: case.b[0] ^ case.c[0],
            amount: u128::from(case.a[1]) << 64 | u128::from(case.a[0]),
        }
    }

    fn below(&mut self, bound: u128) -> u128 {
        (u128::from(split_mix(&mut self.state)) << 64 | u128::from(split_mix(&mut self.state)))
            % bound
    }

    /// From `−bound` to `bound`.
    fn signed(&mut self, bound: u128) -> i128 {
        self.below(2 * bound) as i128 - bound as i128
    }

    /// Any 256 bits, as a hash has.
    fn hash<T: Word>(&mut self) -> T {
        T::from_limbs([(); 4].map(|()| split_mix(&mut self.state)))
    }

    /// From half of `x` to one and a half.
    fn near(&mut self, x: u128) -> u128 {
        x / 2 + 1 + self.below(x)
    }

    /// Near the case's amount, or up to 255 times less.
    fn part(&mut self) -> u128 {
        let shift = self.below(8);
        self.near(self.amount >> shift)
    }
}

macro_rules! programs {
        ($rows:ident, $($name:ident)*) => {$(
            $rows.row(
                [stringify!($name), T::NAME],
                |case| $name::input::<T>(&mut Draw::new(case)),
                |input, _| $name::run(input),
                |out: T, _| Some(out.to_limbs()),
            );
        )*};
    }

/// Offers each unsigned program, on one library, to `rows`.
pub fn each<T: Word>(rows: &mut impl Rows) {
    each_exact::<T>(rows);
    programs!(rows, machine headers packed);
}

/// The same for those that need not wrap.
pub fn each_exact<T: Word>(rows: &mut impl Rows) {
    programs!(rows, swap stable lend ledger book vault);
}

/// The same for the signed programs.
pub fn each_signed<T: Signed>(rows: &mut impl Rows) {
    programs!(rows, series margin);
}

macro_rules! signed {
    ($T:ty, $name:literal, $of:expr, $to_limbs:expr) => {
        impl Signed for $T {
            const NAME: &str = $name;

            #[inline(always)]
            fn of(x: i128) -> Self {
                $of(x)
            }

            fn to_limbs(self) -> [u64; 4] {
                $to_limbs(self)
            }
        }
    };
}
pub(crate) use signed;

/// Stamps out a library's [`Word`] from one expression for each method.
macro_rules! word {
    ($T:ty, $name:literal, { $($method:ident $(<$UP:ident>)? ($($argument:ident: $type:ty),*) -> $Out:ty = $body:expr;)* }) => {
        impl Word for $T {
            const NAME: &str = $name;

            $(
                #[inline(always)]
                fn $method$(<const $UP: bool>)?($($argument: $type),*) -> $Out {
                    $body
                }
            )*
        }
    };
}
pub(crate) use word;
