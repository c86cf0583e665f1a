//! What an operator adds to its caller's frame, which in a debug build is kept for the whole call.

use gint::{Checked, I256, Mod, Strict, U256};
use std::hint::black_box;

gint::modulus!(P: U256 = U256::MAX.wrapping_sub(U256::from_u64(188)));

#[inline(never)]
fn depth() -> usize {
    let here = 0u8;
    black_box(&raw const here).addr()
}

macro_rules! four_times {
    ($($code:tt)*) => { $($code)* $($code)* $($code)* $($code)* };
}

/// Compares a function that has the step once with one that has it sixteen times.
macro_rules! check {
    ($T:ty = $one:expr, |$a:ident, $b:ident| $($step:expr;)+) => {let most = [$({
        #[inline(never)]
        #[allow(unused_mut, unused_variables)]
        fn once(mut $a: $T, $b: $T) -> usize {
            _ = black_box($step);
            black_box(depth())
        }
        #[inline(never)]
        #[allow(unused_mut, unused_variables)]
        fn many(mut $a: $T, $b: $T) -> usize {
            four_times!(four_times!(_ = black_box($step);););
            black_box(depth())
        }
        let added = once($one, $one).abs_diff(many($one, $one)) / 15;
        assert!(added <= 512, "{} on {} takes {added} bytes", stringify!($step), stringify!($T));
        added
    }),+].into_iter().max();
    assert!(most >= Some(32) || cfg!(gint_optimized), "no frame was seen to grow");
    };
}

#[test]
fn an_operator_takes_at_most_512_bytes() {
    check!(U256 = U256::ONE, |a, b| a + b; a - b; a * b; a / b; a % b; a / 7u32; 7u32 / a; a << 3; a >> b; a & b; !a; a < b;
        { a /= b; a };);
    check!(I256 = I256::ONE, |a, b| a * b; a / b; a % b; -a; a >> 3; a == 1;);
    check!(Strict<U256> = Strict(U256::ONE), |a, b| a + b; a * b; a / b; a % b; a * 3u8; a << 3u8; { a *= b; a };);
    check!(Checked<I256> = I256::ONE.into(), |a, b| a + b; a * b; a / b; -a;);
    check!(Mod<P> = Mod::ONE, |a, b| a + b; a - b; a * b; -a; a.square(); { a *= b; a };);
    #[cfg(feature = "decimal")]
    check!(gint::Decimal<I256, 18> = gint::Decimal::ONE, |a, b| a + b; a * b; a / b; a % b; a * 3u8; -a;);
    #[cfg(feature = "decimal")]
    check!(Checked<gint::Decimal<I256, 18>> = gint::Decimal::ONE.into(), |a, b| a - b; a * b; a / b;);
    #[cfg(feature = "ct")]
    {
        use gint::Secret;
        check!(Secret<U256> = Secret::new(U256::ONE), |a, b| a + b; a * b; a << 3u8;);
        check!(Secret<Mod<P>> = Secret::new(Mod::ONE), |a, b| a + b; a - b; a * b;);
    }
}
