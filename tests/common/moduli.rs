//! Moduli of every shape that `Mod` tells apart.

use gint::{Int, U128, U256, U384, U512, U1024, int, modulus};

modulus!(pub Three: Int<64, false> = 3);
modulus!(pub Goldilocks: Int<64, false> = 0xffffffff_00000001);
modulus!(pub Mersenne127: U128 = U128::MAX.wrapping_shr(1));
modulus!(pub Poly1305: Int<192, false> = 0x3_ffffffff_ffffffff_ffffffff_fffffffb);
modulus!(pub Below192: Int<192, false> = Int::<192, false>::ZERO.wrapping_sub(int!(237)));
modulus!(pub Secp256k1: U256 = U256::ZERO.wrapping_sub(int!(0x1_000003d1)));
modulus!(pub Curve25519: U256 = U256::MAX.wrapping_shr(1).wrapping_sub(int!(18)));
modulus!(pub P256: U256 = 0xffffffff00000001000000000000000000000000ffffffffffffffffffffffff);
modulus!(pub P224: U256 = 0xffffffffffffffffffffffffffffffff000000000000000000000001);
modulus!(pub Bn254: U256 = 0x30644e72e131a029b85045b68181585d97816a916871ca8d3c208c16d87cfd47);
modulus!(pub BlsScalar: U256 = 0x73eda753299d7d483339d80809a1d80553bda402fffe5bfeffffffff00000001);
modulus!(pub Stark: U256 = 0x800000000000011000000000000000000000000000000000000000000000001);
modulus!(pub Short: U256 = 1_000_000_009);
modulus!(pub BlsBase: U384 = 0x1a0111ea397fe69a4b1ba7b6434bacd764774b84f38512bf6730d2a0f6b0f6241eabfffeb153ffffb9feffffffffaaab);
modulus!(pub P384: U384 = U384::ZERO.wrapping_sub(int!(0x1_00000000_ffffffff_ffffffff_00000001)));
modulus!(pub Ed448: U512 = U512::MAX.wrapping_shr(64).wrapping_sub(U512::ONE.wrapping_shl(224)));
modulus!(pub P521: Int<576, false> = Int::<576, false>::MAX.wrapping_shr(55));
modulus!(pub Mersenne607: U1024 = U1024::MAX.wrapping_shr(417));

// The composite ones. The first two have the largest `c` that folds.
modulus!(pub WideFold: U256 = U256::ZERO.wrapping_sub(int!(0x7fffffff_ffffffff)));
modulus!(pub SpareFold: U256 = U256::MAX.wrapping_shr(62));
// These have the largest `c`, and the most spare bits, that a 32-bit processor's kernels fold.
modulus!(pub WordFold: U256 = U256::ZERO.wrapping_sub(int!(0x7fff_ffffffff)));
modulus!(pub TopFold: U256 = U256::MAX.wrapping_shr(31).wrapping_sub(int!(0xfffe)));
// These lie just beyond those limits, and the next three about the limit of a longer fold.
modulus!(pub PastWordFold: U256 = U256::ZERO.wrapping_sub(int!(0x8000_00000001)));
modulus!(pub PastTopFold: U256 = U256::MAX.wrapping_shr(32));
modulus!(pub LongFold: U384 = U384::MAX.wrapping_shr(33).wrapping_sub(int!(0x7fff_fffc)));
modulus!(pub PastLongFold: U384 = U384::MAX.wrapping_shr(33).wrapping_sub(int!(0x8000_0000)));
modulus!(pub FullFold: Int<320, false> = Int::<320, false>::ZERO.wrapping_sub(int!(0xffff_fffd)));
modulus!(pub Square: U256 = U256::MAX.wrapping_shr(129).wrapping_pow(2));
modulus!(pub Carmichael: U128 = 561);
modulus!(pub Odd320: Int<320, false> = Int::<320, false>::MAX.wrapping_div(int!(3)));
modulus!(pub Odd448: Int<448, false> = Int::<448, false>::MAX.wrapping_sub(int!(0xffffffff_fffffffe)));
modulus!(pub Odd1024: U1024 = U1024::MAX.wrapping_sub(U1024::ONE.wrapping_shl(300)));

/// Calls `$check::<M, BITS>(generator, is_prime)` for each.
#[allow(unused_macros)]
macro_rules! each_modulus {
    ($check:ident($g:expr)) => {
        each_modulus!(@ $check $g, true: Three 64 Goldilocks 64 Mersenne127 128 Poly1305 192
            Below192 192 Secp256k1 256 Curve25519 256 P256 256 P224 256 Bn254 256 BlsScalar 256
            Stark 256 Short 256 BlsBase 384 P384 384 Ed448 512 P521 576 Mersenne607 1024);
        each_modulus!(@ $check $g, false: WideFold 256 SpareFold 256 WordFold 256 TopFold 256 Square 256 Carmichael 128
            PastWordFold 256 PastTopFold 256 LongFold 384 PastLongFold 384 FullFold 320 Odd320 320 Odd448 448 Odd1024 1024);
    };
    (@ $check:ident $g:expr, $prime:literal: $($M:ident $bits:literal)*) => {
        $($check::<crate::common::moduli::$M, $bits>($g, $prime);)*
    };
}
