//! Runs a property on proptest, and lets it draw each operand when it needs it.
//!
//! What a property draws next often depends on what it has drawn, as a dividend does on its divisor. So a case is not
//! a tuple, but the list of proptest's trees for all that was drawn, and it shrinks by shrinking each in turn.
//!
//! `GINT_SEED` replaces the fixed seed, and `GINT_SCALE` multiplies the number of cases.
#![allow(dead_code)]

#[path = "panics.rs"]
pub mod panics;
#[path = "strategies.rs"]
mod strategies;

use num_bigint::BigUint;
use proptest::prelude::*;
use proptest::strategy::{NewTree, ValueTree};
use proptest::test_runner::{Config, RngAlgorithm, RngSeed, TestError, TestRunner};
use std::any::Any;
use std::cell::RefCell;
use std::fmt::{self, Debug};
use std::panic::Location;
use std::prelude::rust_2024::*;
use std::rc::Rc;

fn setting<T: std::str::FromStr>(name: &str, default: T) -> T {
    std::env::var(name)
        .map_or(default, |text| text.parse().ok().expect("GINT_SEED and GINT_SCALE are numbers"))
}

fn runner(seed: u64, cases: u32) -> TestRunner {
    TestRunner::new(Config {
        cases,
        rng_seed: RngSeed::Fixed(seed),
        rng_algorithm: RngAlgorithm::XorShift,
        max_shrink_iters: 100_000,
        max_shrink_time: 60_000,
        failure_persistence: None,
        ..Config::default()
    })
}

/// Runs `property` on so many cases. It shrinks one that fails, and says how to replay it.
#[track_caller]
pub fn for_cases(cases: u32, property: &dyn Fn(&mut Gen)) {
    let (seed, scale) = (setting("GINT_SEED", 1), setting("GINT_SCALE", 1.0));
    let run = |g: &Gen| {
        g.0.borrow_mut().draws.iter_mut().for_each(|draw| draw.is_used = false);
        panics::catch(|| property(&mut g.clone()))
    };
    let result = runner(seed, (f64::from(cases) * scale).ceil() as u32)
        .run(&Cases, |g| run(&g).map_err(|(message, ..)| TestCaseError::fail(message)));
    if let Err(TestError::Fail(reason, g)) = &result {
        // proptest's last try may have passed, so this marks what the failing case uses.
        let (message, file, line) = run(g).err().unwrap_or((reason.to_string(), "?".into(), 0));
        let thread = std::thread::current();
        let test = thread.name().unwrap_or_default();
        std::panic!(
            "{file}:{line}: {message}\nshrunk to these draws, and zeros:\n{g:?}\
             replay it with: GINT_SEED={seed} GINT_SCALE={scale} cargo test {test}, with this run's other options"
        );
    }
    result.unwrap();
}

/// Says that a test did not run. It goes straight to the stream, which the harness does not capture.
pub fn skipped(what: &str, why: &str) {
    use std::io::Write;
    std::io::stderr().write_all(std::format!("skipped {what}: {why}\n").as_bytes()).unwrap();
}

pub fn number(limbs: &[u64]) -> BigUint {
    BigUint::from_bytes_le(&limbs.iter().flat_map(|limb| limb.to_le_bytes()).collect::<Vec<_>>())
}

/// The low `len` limbs of `x`.
pub fn limbs_of(x: &BigUint, len: usize) -> Vec<u64> {
    let mut limbs = x.to_u64_digits();
    limbs.resize(len, 0);
    limbs
}

/// The operands of one case.
#[derive(Clone)]
pub struct Gen(Rc<RefCell<Case>>);

struct Case {
    runner: TestRunner,
    draws: Vec<Draw>,
    /// The draw that is being shrunk, once the case has failed.
    shrinking: Option<usize>,
}

struct Draw {
    /// Where it was drawn, and the size that was asked for. A shrunk case may take other branches, and finds it by this.
    key: (&'static Location<'static>, &'static str, usize),
    tree: Box<dyn ValueTree<Value = Box<dyn Operand>>>,
    is_used: bool,
}

trait Operand: Debug {
    fn into_any(self: Box<Self>) -> Box<dyn Any>;
}

impl<T: Any + Debug> Operand for T {
    fn into_any(self: Box<Self>) -> Box<dyn Any> {
        self
    }
}

impl Draw {
    fn is_zero(&self) -> bool {
        let is_nonzero = |word: &str| {
            word == "true"
                || word.chars().all(|c| c.is_ascii_hexdigit()) && word.contains(|c| c != '0')
        };
        !self.shown().split(|c: char| !c.is_alphanumeric()).any(is_nonzero)
    }

    fn shown(&self) -> String {
        std::format!("{:x?}", self.tree.current())
    }
}

impl Debug for Gen {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let case = self.0.borrow();
        let mut draws = case.draws.iter().filter(|draw| draw.is_used && !draw.is_zero());
        draws.try_for_each(|draw| writeln!(f, "  {} {}: {}", draw.key.0, draw.key.1, draw.shown()))
    }
}

#[derive(Debug)]
struct Cases;

impl Strategy for Cases {
    type Tree = Gen;
    type Value = Gen;

    fn new_tree(&self, runner: &mut TestRunner) -> NewTree<Self> {
        Ok(Gen::on(TestRunner::new_with_rng(runner.config().clone(), runner.new_rng())))
    }
}

impl ValueTree for Gen {
    type Value = Self;

    fn current(&self) -> Self {
        self.clone()
    }

    fn simplify(&mut self) -> bool {
        let case = &mut *self.0.borrow_mut();
        let at = case.shrinking.get_or_insert(0);
        while let Some(draw) = case.draws.get_mut(*at) {
            let failed = draw.shown();
            while draw.tree.simplify() {
                if draw.shown() != failed {
                    return true;
                }
            }
            *at += 1;
        }
        false
    }

    fn complicate(&mut self) -> bool {
        let case = &mut *self.0.borrow_mut();
        case.shrinking
            .and_then(|at| case.draws.get_mut(at))
            .is_some_and(|draw| draw.tree.complicate())
    }
}

// Out of line, or proptest is most of an optimized build's time.
macro_rules! draws {
    ($($name:ident($($size:ident)?) -> $T:ty;)*) => {$(
        #[inline(never)]
        #[track_caller]
        pub fn $name(&mut self $(, $size: usize)?) -> $T {
            self.draw(stringify!($name), 0 $(+ $size)?, strategies::$name($($size)?))
        }
    )*};
}

impl Gen {
    fn on(runner: TestRunner) -> Self {
        Self(Rc::new(RefCell::new(Case { runner, draws: Vec::new(), shrinking: None })))
    }

    /// Operands for a test that is no property.
    pub fn seeded(seed: u64) -> Self {
        Self::on(runner(seed, 1))
    }

    #[track_caller]
    fn draw<S: Strategy<Value: Any> + 'static>(
        &mut self,
        name: &'static str,
        size: usize,
        strategy: S,
    ) -> S::Value {
        let (case, key) = (&mut *self.0.borrow_mut(), (Location::caller(), name, size));
        let kept = case
            .shrinking
            .and_then(|_| case.draws.iter().position(|draw| !draw.is_used && draw.key == key));
        let at = kept.unwrap_or_else(|| {
            let erased = strategy.prop_map(|value| Box::new(value) as Box<dyn Operand>);
            let tree = Box::new(erased.new_tree(&mut case.runner).unwrap());
            case.draws.push(Draw { key, tree, is_used: true });
            case.draws.len() - 1
        });
        case.draws[at].is_used = true;
        *case.draws[at].tree.current().into_any().downcast().unwrap()
    }

    draws! {
        word() -> u64;
        below(bound) -> usize;
        limb() -> u64;
        limbs(len) -> Vec<u64>;
        natural(len) -> BigUint;
        dividend(len) -> strategies::Dividend;
        gcd_operands(len) -> (BigUint, BigUint);
    }

    #[track_caller]
    pub fn flag(&mut self) -> bool {
        self.below(2) == 1
    }

    #[track_caller]
    pub fn pick<T: Clone>(&mut self, choices: &[T]) -> T {
        choices[self.below(choices.len())].clone()
    }

    /// `q × d + r` within `len` limbs.
    #[track_caller]
    pub fn near_multiple(&mut self, d: &BigUint, len: usize) -> BigUint {
        self.dividend(len).over(d, len)
    }
}
