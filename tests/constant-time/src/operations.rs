//! The operations. Each reads its secrets from one place, and hides its result from the optimizer.

#[path = "../../../examples/x25519/curve.rs"]
mod curve;

use core::hint::black_box;
use gint::ct::{Choice, CtAssign, CtNeg, SecretValue};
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
modulus!(Six: U384 = U384::MAX.wrapping_div(int!(3)));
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
            a.inv_mod(m);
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
            a.pow(e);
            a.inv();
        }
    })*};
}

pub fn each(check: Check<'_>) {
    integers!(check, 256, Full);
    integers!(check, 2048, Long);
    fields!(check, Spare 256 Full 256 Folded 256 Six 384 Long 2048);
    operations! { check, "example", |s| [k, u] = [&s[0], &s[1]].map(|x| integer::<256>(x).to_le_bytes());
        curve::x25519(k, u);
    }

    // Each check must catch these.
    static TABLE: [u8; 256] = [1; 256];
    check("leak", "branch", |s| _ = black_box(U128::from(3).pow_mod(s[0][0].into(), int!(1001))));
    check("leak", "address", |s| _ = black_box(black_box(&TABLE)[s[0][0] as u8 as usize]));
    check("leak", "divide", |s| _ = black_box(s[0][0] / (s[1][0] | 1)));
}
