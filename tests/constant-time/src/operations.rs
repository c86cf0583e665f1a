//! The operations. Each reads its secrets from one place, and hides its result from the optimizer.

#[path = "../../../examples/rsa/crt.rs"]
mod crt;
#[path = "../../../examples/x25519/curve.rs"]
mod curve;
#[allow(dead_code)]
#[path = "../../../examples/p256/ecdsa.rs"]
mod ecdsa;

use core::hint::black_box;
use ff::{Field, FromUniformBytes, PrimeField};
use gint::ct::{Choice, CtAssign, CtEq, CtLookup, CtNeg, CtSelect, SecretModulus, SecretValue};
use gint::{
    Bits, Int, Mod, Modulus, Montgomery, Secret, U128, U256, U384, U2048, Width, int, modulus,
};
use zeroize::Zeroize;

pub type Secrets = [[u64; 32]; 2];

/// Takes an operation's group, its name, and its code.
pub type Check<'a> = &'a mut dyn FnMut(&str, &str, fn(&Secrets));

modulus!(Spare: U256 = 0x30644e72e131a029b85045b68181585d97816a916871ca8d3c208c16d87cfd47);
modulus!(Full: U256 = 0xffffffff00000001000000000000000000000000ffffffffffffffffffffffff);
modulus!(Folded: U256 = U256::ZERO.wrapping_sub(int!(0x1_000003d1)));
modulus!(Spared: U256 = U256::MAX.wrapping_shr(1).wrapping_sub(int!(18)), generator = 2);
modulus!(Prime: U256 = 0x73eda753299d7d483339d80809a1d80553bda402fffe5bfeffffffff00000001, generator = 7);
modulus!(Nine: Int<576, false> = Int::<576, false>::MAX.wrapping_div(int!(7)));
modulus!(Six: U384 = U384::MAX.wrapping_div(int!(3)));
modulus!(P521: Int<576, false> = Int::<576, false>::MAX.wrapping_shr(55));
modulus!(One: Int<64, false> = 0xffffffff_00000001, generator = 7);
modulus!(Long: U2048 = U2048::MAX.wrapping_sub(U2048::ONE.wrapping_shl(1000)));

macro_rules! operations {
    ($check:ident, $group:expr, |$secrets:ident| $names:pat = $operands:expr; $($op:expr;)+) => {$(
        $check($group, stringify!($op), |$secrets| {
            #[allow(unused_variables, unused_mut)]
            let $names = $operands;
            black_box($op);
        });
    )+};
}

#[inline(always)]
fn integer<const BITS: usize>(limbs: &[u64; 32]) -> Secret<Int<BITS, false>>
where
    Bits<BITS>: Width,
{
    let mut value = Int::<BITS, false>::ZERO.to_limbs();
    value.as_mut().copy_from_slice(&limbs[..BITS / 64]);
    Secret::new(Int::from_limbs(value))
}

/// A type that secrets are read as.
trait Operand: SecretValue + Default {
    fn read(limbs: &[u64; 32]) -> Secret<Self>;
}

impl<const BITS: usize> Operand for Int<BITS, false>
where
    Bits<BITS>: Width,
{
    fn read(limbs: &[u64; 32]) -> Secret<Self> {
        integer(limbs)
    }
}

impl<M: Modulus<Uint = Int<BITS, false>>, const BITS: usize> Operand for Mod<M>
where
    Bits<BITS>: Width,
{
    #[inline(never)]
    fn read(limbs: &[u64; 32]) -> Secret<Self> {
        Secret::reduce(integer::<BITS>(limbs))
    }
}

fn common<T: Operand>(check: Check<'_>, group: &str) {
    operations! { check, group,
        |s| (mut a, mut b, choice) = (T::read(&s[0]), T::read(&s[1]), Choice::from_u64_lsb(s[1][0]));
        a + b;
        a - b;
        a * b;
        -a;
        a.ct_eq(&b);
        a.ct_select(&b, choice);
        (a.ct_swap(&mut b, choice), a, b);
        (a.ct_assign(&b, choice), a);
        a.ct_neg(choice);
        (a.zeroize(), a);
        (a.is_zero(), a.is_odd(), a.double());
        ([a, b].ct_select(&[b, a], choice), [a, b].ct_eq(&[b, a]), [a, b, a].ct_lookup(choice.to_u8()));
    }
}

/// An emulator takes too long over a whole exponent of 2048 bits.
macro_rules! exponent {
    ($limbs:expr, $bits:literal) => {
        integer::<{ if $bits > 384 && !cfg!(target_arch = "x86_64") { 64 } else { $bits } }>($limbs)
    };
}

macro_rules! integers {
    ($check:ident, $bits:literal, $M:ident) => {{
        const GROUP: &str = concat!("U", $bits);
        static PREPARED: Montgomery<$bits> = Montgomery::new($M::MODULUS).unwrap();
        common::<Int<$bits, false>>($check, GROUP);
        operations! { $check, GROUP,
            |s| (a, b, e, m) =
                (integer::<$bits>(&s[0]), integer::<$bits>(&s[1]), exponent!(&s[1], $bits), black_box(&PREPARED));
            Secret::<Int<$bits, false>>::from_be_bytes(black_box(a.to_be_bytes()));
            Secret::<Int<$bits, false>>::from_le_bytes(black_box(a.to_le_bytes()));
            (a.resize::<128>(), a.resize::<4096>());
            a.bit(black_box(77));
            (a & b, a | b, a ^ b, !a);
            (a << black_box(13), a << black_box(200), a << 1);
            (a >> black_box(13), a >> black_box(200), a >> 1);
            (a.ct_lt(&b), a.ct_gt(&b));
            a.widening_mul(b);
            a.div_rem(b);
            a.mul_mod(b, m);
            a.pow_mod(e, m);
            a.pow_mod(e.resize::<64>(), m);
            a.inv_mod(m);
            (a.overflowing_add(b), a.overflowing_sub(b), a.full_mul::<4096>(b));
            Secret::<U128>::from_be_slice(black_box(&a.to_be_bytes()));
            (a.add_mod(b, m), a.sub_mod(b, m), a.pow_mod_public(black_box(65537), m));
            SecretModulus::new(a).map(|p| (p.reduce(b.resize::<4096>()), p.add(a, b), p.sub(a, b), p.mul(a, b)));
            SecretModulus::new(a).map(|mut p| (p.pow(b, e.resize::<64>()), p.inv(b), p.zeroize()));
        }
    }};
}

macro_rules! fields {
    ($check:ident, $($M:ident $bits:literal)*) => {$({
        const GROUP: &str = concat!("Mod ", $bits, " ", stringify!($M));
        common::<Mod<$M>>($check, GROUP);
        operations! { $check, GROUP, |s| (a, e, s) = (Mod::<$M>::read(&s[0]), exponent!(&s[1], $bits), s);
            Secret::<Mod<$M>>::reduce(integer::<2048>(&s[1]));
            a.to_int();
            a.square();
            (a.mul_small(21), a.mul_small(black_box(u32::MAX)));
            a.pow(e);
            a.inv();
            Secret::<Mod<$M>>::from_canonical_be_bytes(integer::<$bits>(&s[1]).to_be_bytes());
            Secret::<Mod<$M>>::from_canonical_le_bytes(integer::<$bits>(&s[1]).to_le_bytes());
            (a.pow_public(5), a.pow_public(black_box(u64::MAX / 7)), a * black_box(Mod::ONE));
            Secret::sum_of_products(&[a; 12], black_box(&[a; 12]));
        }
    })*};
}

fn from_natives<F: PrimeField + From<bool>>(x: u64) -> [F; 3] {
    [F::from(x), F::from(x & 1 == 1), F::from_u128(u128::from(x) << 7)]
}

pub fn each(check: Check<'_>) {
    integers!(check, 256, Full);
    integers!(check, 2048, Long);
    fields!(check, Spare 256 Full 256 Folded 256 Spared 256 Prime 256 One 64 Six 384 P521 576 Long 2048);
    operations! { check, "example", |s| [k, u] = [&s[0], &s[1]].map(|x| integer::<256>(x).to_le_bytes());
        curve::x25519(k, u);
    }

    // Nine limbs take the narrow strips, and so does a short modulus in a wide type.
    static SHORT: Montgomery<2048> = Montgomery::new(Nine::MODULUS.resize()).unwrap();
    operations! { check, "roots and odd lengths", |s| _ = ();
        (Mod::<Spare>::read(&s[0]).sqrt(), Mod::<Folded>::read(&s[0]).sqrt(), Mod::<Prime>::read(&s[0]).sqrt());
        Mod::<Nine>::read(&s[0]).square() * Mod::read(&s[1]);
        integer::<2048>(&s[0]).mul_mod(integer(&s[1]), black_box(&SHORT));
    }
    operations! { check, "ff", |s| [a, b] = [&s[0], &s[1]].map(|x| Mod::<Prime>::read(x).reveal());
        (a.invert(), Field::pow(&a, &s[1][..1]), a.cube(), Field::is_zero(&a), PrimeField::is_odd(&a));
        Mod::sqrt_ratio(&a, &b);
        (a + b, a - b, a * b, -a, a.square(), a.double(), a == b, [a, b].iter().product::<Mod<Prime>>());
        [&s[0], &s[1]].map(|x| Mod::<Six>::read(x).reveal()).iter().fold(Mod::ONE, |x, y| (x + y) * y - x) == Mod::ZERO;
        (from_natives::<Mod<Prime>>(s[0][0]), from_natives::<Mod<Spared>>(s[0][0]), from_natives::<Mod<One>>(s[0][0]));
        Mod::<Prime>::from_repr(black_box(a.to_repr()));
        Mod::<Prime>::from_uniform_bytes(&integer::<512>(&s[0]).to_le_bytes());
    }

    // Versions of ctutils before 0.4.9 branch in these.
    static ENTRIES: [Secret<U128>; 300] = [Secret::ONE; 300];
    operations! { check, "ctutils", |s| [a, b] = [s[0][0], s[1][0]];
        black_box(&ENTRIES).ct_lookup(a as u16);
        (Choice::from_u64_lt(a, b), a.ct_eq(&b), a.ct_select(&b, Choice::from_u32_eq(a as u32, b as u32)));
    }

    // No branch depends on the table's points, so they need not be the right ones.
    static POINTS: ecdsa::Table = [[[Secret::ONE; 3]; 16]; 64];
    // An emulator takes too long over RSA-2048.
    const HALF: usize = if cfg!(target_arch = "x86_64") { 1024 } else { 192 };
    static N: Montgomery<{ 2 * HALF }> = Montgomery::new(Int::MAX).unwrap();
    operations! { check, "example", |s| [k, p, q] = [&s[0], &s[0], &s[1]].map(integer::<HALF>);
        ecdsa::sign(black_box(&POINTS), Secret::reduce(k), [7; 32], integer::<256>(&s[1]).to_be_bytes());
        crt::PrivateKey::new([p, q, q, k, q]).map(|key| key.decrypt(black_box(Int::MAX), black_box(&N)));
    }

    // Each check must catch these.
    static TABLE: [u8; 256] = [1; 256];
    check("leak", "branch", |s| _ = black_box(U128::from(3).pow_mod(s[0][0].into(), int!(1001))));
    check("leak", "address", |s| _ = black_box(black_box(&TABLE)[s[0][0] as u8 as usize]));
    check("leak", "multiply", |s| _ = black_box(s[0][0].wrapping_mul(s[1][0])));
    check("leak", "divide", |s| _ = black_box(s[0][0] / (s[1][0] | 1)));
}
