//! The results of `Secret`. `scripts/constant-time` checks its machine code.

use crate::common::*;
use crate::fields::element;
use gint::ct::{Choice, CtAssign, CtEq, CtGt, CtLt, CtNeg, CtSelect};
use gint::{Mod, Modulus, Montgomery, Secret, U256};
use num_integer::Integer;

fn integers<const BITS: usize, const SIGNED: bool>(g: &mut Gen)
where
    Bits<BITS>: Width,
{
    let (r, y, n, flag) =
        (range(BITS, false), operand::<BITS, false>(g).0, g.below(BITS + 9), g.flag());
    let x = r.dividend(g, &y);
    let [a, b] = [&x, &y].map(|x| Secret::new(int::<BITS, false>(x)));
    let both =
        |(a, b): (Secret<Int<BITS, false>>, Secret<Int<BITS, false>>)| (a.reveal(), b.reveal());
    let (choice, mut swapped) = (Choice::from_u8_lsb(flag.into()), (a, b));
    swapped.0.ct_swap(&mut swapped.1, choice);
    same! { (&x, &y, n, flag);
        both((a + b, a - b)) => (r.wrap(&x + &y), r.wrap(&x - &y));
        both((a * b, -a)) => (r.wrap(&x * &y), r.wrap(-&x));
        both((a & b, a | b)) => (&x & &y, &x | &y);
        both((a ^ b, !a)) => (&x ^ &y, r.wrap(!&x));
        both((a << n, a >> n)) => (r.wrap(&x << n), &x >> n);
        both(a.widening_mul(b)) => (r.wrap(&x * &y), (&x * &y) >> BITS);
        both(a.div_rem(b)) => if y.is_zero() { (y.clone(), x.clone()) } else { x.div_rem(&y) };
        both(swapped) => if flag { (y.clone(), x.clone()) } else { (x.clone(), y.clone()) };
        a.ct_select(&b, choice).reveal() => if flag { y.clone() } else { x.clone() };
        (a.ct_eq(&b).to_bool(), a.ct_eq(&a).to_bool()) => (x == y, true);
        (a.ct_lt(&b).to_bool(), a.ct_gt(&b).to_bool()) => (x < y, x > y);
        a.bit(n as u32).to_bool() => x.bit(n as u64);
        BigInt::from_bytes_be(num_bigint::Sign::Plus, a.to_be_bytes().as_ref()) => x;
        BigInt::from_bytes_le(num_bigint::Sign::Plus, a.to_le_bytes().as_ref()) => x;
        both((Secret::from_be_bytes(a.to_be_bytes()), Secret::from_le_bytes(b.to_le_bytes())))
            => (x.clone(), y.clone());
    }
}
property!(integers, 500, false);

fn modular<const BITS: usize, const SIGNED: bool>(g: &mut Gen)
where
    Bits<BITS>: Width,
{
    let ((x, n), (y, b), (e, exp)) =
        (g.gcd_operands(BITS / 64), operand::<BITS, false>(g), operand::<128, false>(g));
    let (x, n) = (BigInt::from(x), BigInt::from(n) | BigInt::one());
    let (a, m) = (Secret::new(int::<BITS, false>(&x)), Montgomery::new(int(&n)).unwrap());
    same! { (&x, &y, &e, &n);
        a.mul_mod(Secret::new(b), &m).reveal() => &x * &y % &n;
        a.pow_mod(Secret::new(exp), &m).reveal() => x.modpow(&e, &n);
        a.inv_mod(&m).into_option().map(Secret::reveal) => x.modinv(&n);
    }
}
property!(modular, 40, false);

fn field<M: Modulus<Uint = Int<BITS, false>>, const BITS: usize>(g: &mut Gen, _: bool)
where
    Bits<BITS>: Width,
{
    let (n, (w, wide), (e, exp)) =
        (big(M::MODULUS), operand::<1088, false>(g), operand::<64, false>(g));
    let [x, y] = [(); 2].map(|()| element(g, &n, BITS));
    let [a, b] = [&x, &y].map(|x| Secret::<Mod<M>>::reduce(Secret::new(int::<BITS, false>(x))));
    // Comparing the inner forms too shows that each is fully reduced.
    let open = |x: Secret<Mod<M>>| {
        Some(x.to_int().reveal()).filter(|&value| Mod::from_canonical(value) == Some(x.reveal()))
    };
    let want = |x: BigInt| Some(x.mod_floor(&n));
    same! { (&x, &y, &w, &e, &n);
        (open(a + b), open(a - b)) => (want(&x + &y), want(&x - &y));
        (open(a * b), open(-a)) => (want(&x * &y), want(-&x));
        open(a.ct_select(&b, Choice::TRUE)) => want(y.clone());
        open(a.square()) => want(&x * &x);
        open(Secret::reduce(Secret::new(wide))) => want(w.clone());
        open(a.pow(Secret::new(exp))) => want(x.modpow(&e, &n));
        a.inv().into_option().and_then(open) => x.modinv(&n);
    }
}

#[test]
fn fields() {
    for_cases(25, &|g| {
        each_modulus!(field(g));
    });
}

#[test]
fn the_traits_agree() {
    let [mut a, b] = [3, 5].map(|x| Secret::new(U256::from(x)));
    let conditions = [CtEq::ct_eq(&a, &b), CtLt::ct_lt(&a, &b), CtGt::ct_gt(&a, &b)];
    assert_eq!(conditions.map(Choice::to_bool), [false, true, false]);
    assert_eq!(
        (CtSelect::ct_select(&a, &b, Choice::FALSE) + b.ct_neg(Choice::TRUE)).reveal(),
        U256::MAX - 1
    );
    a.ct_assign(&b, Choice::TRUE);
    assert_eq!(a.reveal(), 5);
    a <<= 128;
    a >>= 1;
    assert_eq!(a.resize::<128>().reveal(), 1u128 << 127);
    assert_eq!([b, b].iter().product::<Secret<_>>().reveal(), 25);
    assert_eq!(format!("{a:x?}"), "Secret(..)");
}
