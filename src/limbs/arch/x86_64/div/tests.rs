//! The short cut that the comparison with the twin cannot show to be taken.

use super::long::in_part;
use crate::limbs::arch::x86_64::cpu::FastDivide;
use crate::limbs::div::prepared::Prepared;
use crate::limbs::testing::*;

#[test]
fn a_truncated_division_is_certain_of_uniform_operands() {
    let Some(cpu) = FastDivide::detect() else { return };
    for_cases(200, &|g| {
        let n = 3 + g.below(10);
        let [a, d] =
            [n + g.below(12), n].map(|len| vec::Vec::from_iter((0..len).map(|_| g.word())));
        let (mut q, prepared) = ([0; 24], Prepared::<[u64; 24]>::new(&d));
        assert!(in_part::<[u64; 24]>(cpu, &mut q, &a, &prepared.normalized()));
        assert_eq!(number(&q), number(&a) / number(&d));
    });
}
