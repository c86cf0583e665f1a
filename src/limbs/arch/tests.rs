//! Each entry point as this processor runs it, beside its portable twin and num-bigint, at every
//! length up to twice its unrolling.

use super::portable;
use crate::limbs::arch;
use crate::limbs::mul::on_kernel;
use crate::limbs::testing::*;
use std::format;

#[test]
fn products_and_order() {
    fn check<L: Limbs>(g: &mut Gen) {
        let ((x, a), (y, b), limit) = (operand::<L>(g), operand::<L>(g), base(L::LEN));
        assert_eq!(value(&on_kernel::low(&a, &b)), &x * &y % &limit);
        assert_eq!(value(&on_kernel::whole(&a, &b)), &x * &y);
        let (y, top) = (&x ^ y >> g.below(64 * L::LEN + 70), &limit >> 1);
        assert_eq!(arch::less(&a, &array(&y), 0), x < y);
        assert_eq!(arch::less(&a, &array(&y), 1 << 63), &x ^ &top < &y ^ &top);
    }
    for_cases(100, &|g| at_lengths!(check(g): 1 2 3 4 5 6 7 8 9 15 16 17 24 32 40 56 64 72 128));
}

#[test]
fn digits() {
    for_cases(3000, &|g| {
        let (limb, decimal) = (
            g.limb(),
            if g.flag() { g.limb() % 10u64.pow(16) } else { 10u64.pow(g.below(17) as u32) - 1 },
        );
        for (ten, want) in [(b'a', format!("{limb:016x}")), (b'A', format!("{limb:016X}"))] {
            assert_eq!(
                [arch::hex_digits(limb, ten), portable::hex_digits(limb, ten)],
                [want.as_bytes(); 2]
            );
        }
        assert_eq!(
            [arch::decimal_digits(decimal), portable::decimal_digits(decimal)],
            [format!("{decimal:016}").as_bytes(); 2]
        );
    });
    // Every value of a four-digit lane, in each lane.
    for four in 0..10_000 {
        let decimal = four * 1_0001_0001_0001;
        assert_eq!(
            [arch::decimal_digits(decimal), portable::decimal_digits(decimal)],
            [format!("{decimal:016}").as_bytes(); 2]
        );
    }
}
