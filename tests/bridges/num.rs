//! Generic clients of num-traits and num-integer give the same answers as on the native types.

use crate::common::{Gen, Outcome, Value, catch, for_cases, operand};
use gint::{I128, I256, U128, U256, U512};
use num_integer::{Integer, Roots};
use num_traits::ops::overflowing::*;
use num_traits::*;

macro_rules! report {
    ($($result:expr),* $(,)?) => { vec![$((stringify!($result), $result.value())),*] };
}

/// A client that knows its integers only by their traits.
fn client<T>(a: T, b: T, n: u32) -> Vec<(&'static str, Value)>
where
    T: Outcome
        + PrimInt
        + NumAssignRef
        + NumRef
        + Integer
        + Roots
        + FromPrimitive
        + ConstZero
        + ConstOne,
    T: CheckedRem
        + CheckedNeg
        + CheckedShl
        + CheckedShr
        + CheckedEuclid
        + ToBytes
        + FromBytes<Bytes = <T as ToBytes>::Bytes>,
    T: WrappingAdd + WrappingSub + WrappingMul + WrappingNeg + WrappingShl + WrappingShr,
    T: SaturatingAdd
        + SaturatingSub
        + SaturatingMul
        + OverflowingAdd
        + OverflowingSub
        + OverflowingMul,
    T: MulAdd<Output = T> + MulAddAssign + Pow<u8, Output = T> + for<'a> Pow<&'a usize, Output = T>,
    T: AsPrimitive<u8> + AsPrimitive<i64> + AsPrimitive<f32> + AsPrimitive<f64> + AsPrimitive<T>,
    i8: AsPrimitive<T>,
    f64: AsPrimitive<T>,
    char: AsPrimitive<T>,
    bool: AsPrimitive<T>,
{
    let (small, other, by, float): (T, T, u32, f64) =
        (a >> 100usize, b >> 70usize, n % 128, ToPrimitive::to_f64(&a).unwrap() * 1.5);
    let mut fused = small;
    fused.mul_add_assign(other, small);
    let mut results = report![
        vec![T::zero(), T::one(), T::ZERO, T::ONE, T::min_value(), T::max_value()],
        (a.is_zero(), a.is_one()),
        vec![
            a.count_ones(),
            a.count_zeros(),
            a.leading_zeros(),
            a.trailing_zeros(),
            a.leading_ones(),
            a.trailing_ones()
        ],
        vec![
            a.rotate_left(n),
            a.rotate_right(n),
            a.signed_shl(by),
            a.signed_shr(by),
            a.unsigned_shl(by),
            a.unsigned_shr(by)
        ],
        vec![a.swap_bytes(), a.reverse_bits(), a.to_be(), a.to_le(), T::from_be(a), T::from_le(a)],
        vec![
            a.checked_add(&b),
            a.checked_sub(&b),
            a.checked_mul(&b),
            a.checked_div(&b),
            a.checked_rem(&b),
            a.checked_neg()
        ],
        vec![
            a.checked_shl(n),
            a.checked_shr(n),
            a.checked_div_euclid(&b),
            a.checked_rem_euclid(&b),
            checked_pow(a, n as usize)
        ],
        vec![
            a.wrapping_add(&b),
            a.wrapping_sub(&b),
            a.wrapping_mul(&b),
            a.wrapping_neg(),
            a.wrapping_shl(n),
            a.wrapping_shr(n)
        ],
        vec![
            a.saturating_add(b),
            a.saturating_sub(b),
            SaturatingAdd::saturating_add(&a, &b),
            SaturatingSub::saturating_sub(&a, &b),
            a.saturating_mul(&b)
        ],
        vec![a.overflowing_add(&b), a.overflowing_sub(&b), a.overflowing_mul(&b)],
        vec![
            PrimInt::pow(small, 3),
            Pow::pow(small, 4u8),
            Pow::pow(small, &2usize),
            small.mul_add(other, small),
            fused
        ],
        (a.to_be_bytes().as_ref().to_vec(), a.to_le_bytes().as_ref().to_vec()),
        (T::from_be_bytes(&a.to_le_bytes()), T::from_le_bytes(&a.to_be_bytes())),
        ((a.to_i64(), a.to_u64()), (a.to_i128(), a.to_u128())),
        (a.to_f32(), a.to_f64()),
        vec![
            T::from_i64(-1),
            T::from_u64(7),
            T::from_i128(i128::MIN),
            T::from_u128(u128::MAX),
            T::from_f64(float),
            T::from_f32(-0.5)
        ],
        vec![
            T::from(a),
            T::from(-1),
            T::from(u128::MAX),
            T::from(float),
            T::from(f32::NAN),
            T::from_str_radix("-zz", 36).ok()
        ],
        (AsPrimitive::<u8>::as_(a), AsPrimitive::<i64>::as_(a)),
        (AsPrimitive::<f32>::as_(a), AsPrimitive::<f64>::as_(a)),
        Vec::<T>::from([a.as_(), (-1i8).as_(), float.as_(), (-float).as_(), 'é'.as_(), true.as_()]),
        (a.is_even(), a.is_odd()),
        (small.gcd(&other), small.lcm(&other)),
        catch(|| (a | T::ONE).nth_root(n)).ok(),
    ];
    if a.checked_div(&b).is_some() {
        results.extend(report![
            a.div_rem(&b),
            a.div_mod_floor(&b),
            a.div_ceil(&b),
            a.div_rem_euclid(&b),
            a.is_multiple_of(&b)
        ]);
    }
    results
}

fn degree(g: &mut Gen) -> u32 {
    g.pick(&[0, 1, 2, 3, 5, 64, 127, 128, 200])
}

#[test]
fn a_generic_client_cannot_tell_int_from_the_native_types() {
    fn unsigned<T: Unsigned>(_: T) {}

    fn signed<T: Signed + Outcome>(a: T, b: T) -> Vec<(&'static str, Value)> {
        report![a.abs(), a.abs_sub(&b), a.signum(), a.is_positive(), a.is_negative()]
    }
    for_cases(500, &|g| {
        let ((x, a), (y, b), n): ((_, U128), (_, U128), _) = (operand(g), operand(g), degree(g));
        assert_eq!(
            client(a, b, n),
            client::<u128>(x.try_into().unwrap(), y.try_into().unwrap(), n)
        );
        unsigned(a);
        let ((x, a), (y, b), n): ((_, I128), (_, I128), _) = (operand(g), operand(g), degree(g));
        let (x, y): (i128, i128) = (x.try_into().unwrap(), y.try_into().unwrap());
        for (got, want) in client(a, b, n).into_iter().zip(client(x, y, n)) {
            assert_eq!(got, want, "{x} {y} {n}");
        }
        assert_eq!(signed(a >> 2, b >> 2), signed(x >> 2, y >> 2));
    });
}

#[test]
fn wide_values_are_never_rounded() {
    assert_eq!(<U512 as NumCast>::from(U256::MAX), None);
    assert_eq!(<U256 as NumCast>::from(2f64.powi(200)), Some(U256::ONE << 200));
    let found = Integer::extended_gcd(&I256::from(240), &I256::from(46));
    assert_eq!([found.gcd, found.x, found.y], [2, -9, 47]);
}
