//! rand, proptest and arbitrary.

use arbitrary::{Arbitrary, Unstructured};
use gint::{I256, U256};
use proptest::strategy::{Strategy, ValueTree};
use proptest::test_runner::TestRunner;
use rand::distr::Uniform;
use rand::rngs::StdRng;
use rand::{Rng, RngExt, SeedableRng};

/// Six standard deviations of a fair count.
#[track_caller]
pub fn assert_fair(count: usize, draws: usize, chance: f64) {
    let mean = draws as f64 * chance;
    assert!(
        (count as f64 - mean).abs() < 6.0 * (mean * (1.0 - chance)).sqrt(),
        "{count} of {draws}"
    );
}

#[test]
fn random_values_and_ranges_are_uniform() {
    let mut rng = StdRng::seed_from_u64(1);
    let values: Vec<U256> = (0..3000).map(|_| rng.random()).collect();
    (0..256).for_each(|bit| assert_fair(values.iter().filter(|x| x.bit(bit)).count(), 3000, 0.5));
    // Reducing by this bound would make its first third twice as likely as each of the others.
    let third = U256::ONE << 254;
    assert_fair(
        (0..3000).filter(|_| rng.random_range(U256::ZERO..third * 3) < third).count(),
        3000,
        1.0 / 3.0,
    );
    let small: Vec<I256> =
        (0..3000).map(|_| rng.random_range(I256::from(-2)..I256::from(3))).collect();
    (-2..3).for_each(|x| assert_fair(small.iter().filter(|&&y| y == x).count(), 3000, 0.2));
    assert!(small.iter().all(|x| x.abs() <= 2));
    assert_fair(
        (0..3000).filter(|_| rng.random_range(I256::MIN..=I256::MAX) < 0).count(),
        3000,
        0.5,
    );
    assert_eq!(rng.random_range(U256::MAX..=U256::MAX), U256::MAX);
    assert!(
        Uniform::new(U256::ZERO, U256::ZERO).is_err()
            && Uniform::new(U256::ONE, U256::ONE).is_err()
    );
}

#[track_caller]
fn assert_favours_edges(values: &[I256]) {
    for edge in [I256::ZERO, I256::ONE, I256::NEG_ONE, I256::MIN, I256::MAX] {
        assert!(values.contains(&edge), "{edge}");
    }
    assert!(
        values.iter().any(|x| x.bit_len() == 100) && values.iter().any(|x| x.count_ones() == 128)
    );
    assert!(std::collections::HashSet::<&I256>::from_iter(values).len() > values.len() / 2);
}

#[test]
fn proptest_favours_edges_and_shrinks() {
    let (strategy, mut runner) = (proptest::prelude::any::<I256>(), TestRunner::deterministic());
    assert_favours_edges(
        &(0..3000).map(|_| strategy.new_tree(&mut runner).unwrap().current()).collect::<Vec<_>>(),
    );
    let mut tree = strategy.new_tree(&mut runner).unwrap();
    while tree.simplify() {}
    assert_eq!(tree.current(), 0);
}

/// The value that proptest reports for a property.
fn shrunk<S: Strategy>(strategy: S, holds: impl Fn(S::Value) -> bool) -> S::Value {
    let fail = || proptest::test_runner::TestCaseError::fail("it fails");
    match TestRunner::deterministic().run(&strategy, |x| holds(x).then_some(()).ok_or_else(fail)) {
        Err(proptest::test_runner::TestError::Fail(_, value)) => value,
        other => panic!("{other:?}"),
    }
}

#[test]
fn proptest_shrinks_to_the_boundary() {
    use proptest::prelude::any;
    assert_eq!(shrunk(any::<U256>(), |x| x < 1000), 1000);
    assert_eq!(shrunk(any::<I256>(), |x| x > -1000), -1000);
    assert_eq!(shrunk(any::<gint::U4096>(), |x| x < u128::MAX), u128::MAX);
    assert_eq!(shrunk(any::<U256>(), |x| x < U256::MAX / 3), U256::MAX / 3);
    assert_eq!(shrunk(U256::any_in(U256::from(77)..), |_| false), 77);
    assert_eq!(shrunk(I256::any_in(..I256::from(-77)), |_| false), -78);
}

#[test]
fn proptest_ranges_give_all_their_values_and_no_other() {
    let (strategy, mut runner) =
        (I256::any_in(I256::from(-2)..I256::from(3)), TestRunner::deterministic());
    let seen = (0..200).map(|_| strategy.new_tree(&mut runner).unwrap().current());
    assert_eq!(Vec::from_iter(std::collections::BTreeSet::from_iter(seen)), [-2, -1, 0, 1, 2]);
    let one = U256::any_in(U256::from(5)..=U256::from(5));
    assert!((0..50).all(|_| one.new_tree(&mut runner).unwrap().current() == 5));
    crate::common::assert_panics("empty", || U256::any_in(..U256::ZERO));
}

/// One value in 16 is moved to an end, and an edge that happens to be an end stays there.
#[test]
fn proptest_favours_the_ends_of_a_range() {
    let (low, high, mut runner) =
        (I256::MIN + 12345, I256::MAX - 12345, TestRunner::deterministic());
    let mut share = |ends: [I256; 2]| {
        let strategy = I256::any_in(ends[0]..=ends[1]);
        let values =
            Vec::from_iter((0..4000).map(|_| strategy.new_tree(&mut runner).unwrap().current()));
        ends.map(|end| values.iter().filter(|&&x| x == end).count())
    };
    let counts = share([low, high]);
    assert!(counts.iter().all(|count| (70..170).contains(count)), "{counts:?}");
    // On the whole type no value is outside, so none is brought in by a remainder, whose divisor would wrap to 0.
    let counts = share([I256::MIN, I256::MAX]);
    assert!(counts.iter().all(|&count| count > 160), "{counts:?}");
}

#[test]
fn arbitrary_favours_edges() {
    let mut bytes = vec![0; 3000 * I256::size_hint(0).0];
    StdRng::seed_from_u64(1).fill_bytes(&mut bytes);
    let mut input = Unstructured::new(&bytes);
    assert_favours_edges(&(0..3000).map(|_| input.arbitrary().unwrap()).collect::<Vec<_>>());
    assert_eq!((input.len(), I256::arbitrary(&mut input)), (0, Ok(I256::ZERO)));
}

#[test]
fn arbitrary_builds_each_shape_from_its_bytes() {
    // The kind, the detail, and for each limb a choice and its raw value.
    let made = |kind: u8, detail: u16| {
        let limbs = [[19, 0, 0, 0, 0, 0, 0, 0, 0], [12, 0, 0, 0, 0, 0, 0, 0, 0x70]].concat();
        let bytes = [&[kind][..], &detail.to_le_bytes(), &limbs].concat();
        i128::from(Unstructured::new(&bytes).arbitrary::<gint::I128>().unwrap())
    };
    let whole = 0x70 << 120 | i128::from(u64::MAX);
    assert_eq!(
        [made(3, 4), made(2, 401), made(2, 403)],
        [i128::MAX - 1, (1 << 100) - 1, (1 << 100) + 1]
    );
    assert_eq!([made(4, 36), made(8, 300), made(136, 300)], [1023, whole, -whole]);
}
