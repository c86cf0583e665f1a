//! The results of `Secret`. `scripts/constant-time` checks its machine code.

use crate::common::*;
use crate::fields::{curve, element};
use gint::ct::{Choice, CtAssign, CtEq, CtGt, CtLookup, CtLt, CtNeg, CtSelect, SecretModulus};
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
    let carried = |(x, carry): (Secret<Int<BITS, false>>, Choice)| (x.reveal(), carry.to_bool());
    let padded = [vec![0; n % 3], (&x << (n % 9)).to_bytes_be().1].concat();
    swapped.0.ct_swap(&mut swapped.1, choice);
    same! { (&x, &y, n, flag);
        both((a + b, a - b)) => (r.wrap(&x + &y), r.wrap(&x - &y));
        both((a * b, -a)) => (r.wrap(&x * &y), r.wrap(-&x));
        both((a & b, a | b)) => (&x & &y, &x | &y);
        both((a ^ b, !a)) => (&x ^ &y, r.wrap(!&x));
        both((a << n, a >> n)) => (r.wrap(&x << n), &x >> n);
        both(a.widening_mul(b)) => (r.wrap(&x * &y), (&x * &y) >> BITS);
        a.div_rem(b).into_option().map(both) => (!y.is_zero()).then(|| x.div_rem(&y));
        both(swapped) => if flag { (y.clone(), x.clone()) } else { (x.clone(), y.clone()) };
        a.ct_select(&b, choice).reveal() => if flag { y.clone() } else { x.clone() };
        (a.ct_eq(&b).to_bool(), a.ct_eq(&a).to_bool()) => (x == y, true);
        (a.ct_lt(&b).to_bool(), a.ct_gt(&b).to_bool()) => (x < y, x > y);
        (a.is_zero().to_bool(), a.is_odd().to_bool()) => (x.is_zero(), x.is_odd());
        a.double().reveal() => r.wrap(&x * 2);
        carried(a.overflowing_add(b)) => r.overflowing(&x + &y);
        carried(a.overflowing_sub(b)) => r.overflowing(&x - &y);
        a.full_mul::<8192>(b).reveal() => &x * &y;
        Secret::<Int<BITS, false>>::from_be_slice(&padded).into_option().map(Secret::reveal) => r.checked(&x << (n % 9));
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
        a.add_mod(Secret::new(b), &m).reveal() => (&x + &y) % &n;
        a.sub_mod(Secret::new(b), &m).reveal() => (&x - &y).mod_floor(&n);
        a.pow_mod_public(exp, &m).reveal() => x.modpow(&e, &n);
    }
    let (b, p) = (Secret::new(b), SecretModulus::new(Secret::new(m.modulus())).unwrap());
    let (w, wide) = operand::<1088, false>(g);
    same! { (&x, &y, &e, &w, &n);
        SecretModulus::new(b).is_some().to_bool() => y.is_odd();
        p.reduce(Secret::new(wide)).reveal() => &w % &n;
        (p.add(a, b).reveal(), p.sub(a, b).reveal()) => ((&x + &y) % &n, (&x - &y).mod_floor(&n));
        (p.mul(a, b).reveal(), p.pow(a, Secret::new(exp)).reveal()) => (&x * &y % &n, x.modpow(&e, &n));
        p.inv(a).into_option().map(Secret::reveal) => x.modinv(&n);
        format!("{p:x?}") => "SecretModulus(..)".to_owned();
    }
}
property!(modular, 40, false);

fn field<M: Modulus<Uint = Int<BITS, false>>, const BITS: usize>(g: &mut Gen, prime: bool)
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
    let (raw, canonical) = (int::<BITS, false>(&x), (x < n).then(|| x.clone()));
    let want = |x: BigInt| Some(x.mod_floor(&n));
    same! { (&x, &y, &w, &e, &n);
        (open(a + b), open(a - b)) => (want(&x + &y), want(&x - &y));
        (open(a * b), open(-a)) => (want(&x * &y), want(-&x));
        open(a.ct_select(&b, Choice::TRUE)) => want(y.clone());
        open(a.square()) => want(&x * &x);
        open(Secret::reduce(Secret::new(wide))) => want(w.clone());
        open(a.pow(Secret::new(exp))) => want(x.modpow(&e, &n));
        a.inv().into_option().and_then(open) => x.modinv(&n);
        (open(a.pow_public(exp)), open(a.pow_public(5))) => (want(x.modpow(&e, &n)), want(x.pow(5)));
        (open(a + b.reveal()), open(a - b.reveal())) => (want(&x + &y), want(&x - &y));
        (open(a * b.reveal()), open(curve(a))) => (want(&x * &y), want(x.pow(3) + 1));
        (open(b.reveal() + a), open(b.reveal() - a)) => (want(&x + &y), want(&y - &x));
        (open(b.reveal() * a), open(a.mul_small(exp.wrapping_to()))) => (want(&x * &y), want(&x * (&e % two_to(32))));
        open(Secret::sum_of_products(&[a; 13], &[b; 13])) => want(&x * &y * 13);
        (a.is_zero().to_bool(), a.is_odd().to_bool()) => ((&x % &n).is_zero(), (&x % &n).is_odd());
        Secret::from_canonical(Secret::new(raw)).into_option().and_then(open) => canonical;
        Secret::from_canonical_be_bytes(raw.to_be_bytes()).into_option().and_then(open) => canonical;
        Secret::from_canonical_le_bytes(raw.to_le_bytes()).into_option().and_then(open) => canonical;
    }
    // A root takes the square of the factors of two in `n − 1`, which for some moduli is long.
    if g.below(8) == 0 {
        let (x, root) = (&x % &n, a.sqrt().into_option().and_then(open).map(big));
        assert!(root.iter().all(|root| root * root % &n == x && root * 2 < n), "{x} mod {n}");
        assert!(
            !prime || root.is_some() == (x.modpow(&(&n / 2), &n) <= BigInt::one()),
            "{x} mod {n}"
        );
    }
}

#[test]
fn fields() {
    for_cases(25, &|g| {
        each_modulus!(field(g));
    });
}

#[test]
fn excess_bytes_do_not_cancel() {
    let mut bytes = [0; 34];
    bytes[..2].fill(7);
    assert!(Secret::<U256>::from_be_slice(&bytes).is_none().to_bool());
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

#[test]
fn arrays_and_slices_select_compare_and_look_up() {
    let point = |x: u64| [x, x + 1].map(|x| Secret::new(Mod::<moduli::Bn254>::from(x)));
    let table = [point(0), point(10), point(20)];
    let mut chosen = table[0].ct_select(&table[1], Choice::TRUE);
    assert_eq!(chosen.map(|x| x.reveal().to_int()), [10, 11]);
    assert!(chosen.ct_eq(&table[1]).to_bool() && !chosen[..].ct_eq(&table[2][..]).to_bool());
    chosen[..].ct_assign(&table[2][..], Choice::TRUE);
    assert!(table.ct_lookup(2u8).unwrap().ct_eq(&chosen).to_bool());
    assert!(table[..].ct_lookup(3usize).is_none().to_bool());
}

#[test]
fn the_widest_secret_modulus() {
    let n = Int::<16384, false>::MAX / 3u8;
    let p = SecretModulus::new(Secret::new(n)).unwrap();
    same!(0; p.mul(Secret::new(n + 2u8), Secret::new(n - 3u8)).reveal() => big(n) - 6u8;);
}
