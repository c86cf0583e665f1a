//! One library's way of doing one row, and the race between such entries.

use std::hint::black_box;
use std::time::{Duration, Instant};

/// A result, in a form that every library can give.
#[derive(Debug)]
pub enum Answer {
    Limbs(Vec<u64>),
    Missing,
    Text(String),
    Float(f64),
}

impl Answer {
    fn agrees(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Limbs(a), Self::Limbs(b)) => a == b,
            (Self::Missing, Self::Missing) => true,
            // Some libraries pad with zeros or print capitals.
            (Self::Text(a), Self::Text(b)) => {
                a.trim_start_matches('0').eq_ignore_ascii_case(b.trim_start_matches('0'))
            }
            // Some libraries truncate.
            (Self::Float(a), Self::Float(b)) => a.to_bits().abs_diff(b.to_bits()) <= 1,
            _ => false,
        }
    }
}

/// Times one call on each input, in the order given.
type Pass = Box<dyn FnMut(&[usize]) -> Duration>;

pub struct Entry {
    pub name: &'static str,
    answers: Vec<Answer>,
    pass: Pass,
}

/// The timed loop. `op` is inlined into it, as it would be into a user's.
#[inline(never)]
fn pass<I, S, O>(inputs: &[I], state: &mut S, op: &impl Fn(&I, &mut S) -> O) -> Duration {
    let start = Instant::now();
    // A loop of a few cycles is a fifth slower where it straddles a cache line, so all start alike.
    // SAFETY: it only pads the code.
    unsafe { std::arch::asm!(".p2align 6", options(nomem, nostack)) };
    for input in black_box(inputs) {
        black_box(&op(input, state));
    }
    start.elapsed()
}

fn answers<I, S>(
    inputs: &[I],
    state: &mut S,
    answer: &dyn Fn(&I, &mut S) -> Answer,
) -> Vec<Answer> {
    inputs.iter().map(|input| answer(input, state)).collect()
}

impl Entry {
    /// `op` takes an input, and a `state` for output buffers that are allocated once.
    pub fn new<I: Clone + 'static, S: 'static, O>(
        name: &'static str,
        inputs: Vec<I>,
        mut state: S,
        op: impl Fn(&I, &mut S) -> O + 'static,
        answer: impl Fn(O, &S) -> Answer,
    ) -> Self {
        let answer = |input: &I, state: &mut S| answer(op(input, state), state);
        let answers = answers(&inputs, &mut state, &answer);
        Self::of_pass(
            name,
            inputs,
            state,
            answers,
            Box::new(move |inputs, state| pass(inputs, state, &op)),
        )
    }

    /// Whether the two gave the same answers.
    pub fn agrees(&self, other: &Self) -> bool {
        self.answers.iter().zip(&other.answers).all(|(ours, theirs)| ours.agrees(theirs))
    }

    /// The part that does not depend on `op`, of which a thousand rows would each have a copy.
    #[allow(clippy::type_complexity)]
    fn of_pass<I: Clone + 'static, S: 'static>(
        name: &'static str,
        inputs: Vec<I>,
        mut state: S,
        answers: Vec<Answer>,
        pass: Box<dyn Fn(&[I], &mut S) -> Duration>,
    ) -> Self {
        let mut shuffled = Vec::new();
        let pass = move |order: &[usize]| {
            // Copying also brings the operands into the cache.
            shuffled.clear();
            shuffled.extend(order.iter().map(|&i| inputs[i].clone()));
            pass(&shuffled, &mut state)
        };
        Self { name, answers, pass: Box::new(pass) }
    }
}

/// Checks that the entries agree, then returns each one's best time in nanoseconds per call.
///
/// The entries take turns. Each round has its own order of the operands, as a branch predictor can
/// learn a fixed one of over 16,000. After the first round,
/// one that takes over three times as long as both the first entry and its best rival sits out.
pub fn race(entries: &mut [Entry], budget: Duration) -> Vec<f64> {
    let calls = entries[0].answers.len();
    for entry in &entries[1..] {
        for (ours, theirs) in entries[0].answers.iter().zip(&entry.answers) {
            assert!(
                ours.agrees(theirs),
                "{} gives {ours:x?} but {} gives {theirs:x?}",
                entries[0].name,
                entry.name
            );
        }
    }
    let mut best = vec![Duration::MAX; entries.len()];
    let (start, mut round) = (Instant::now(), 0);
    let (mut order, mut random) = (Vec::from_iter(0..calls), fastrand::Rng::with_seed(1));
    while round < 3 || start.elapsed() < budget {
        random.shuffle(&mut order);
        let pace = best[0].max(best[1..].iter().copied().min().unwrap_or_default());
        for turn in 0..entries.len() {
            let i = (round + turn) % entries.len();
            if round == 0 || best[i] < 3 * pace {
                best[i] = best[i].min((entries[i].pass)(&order));
            }
        }
        round += 1;
    }
    best.iter().map(|time| time.as_nanos() as f64 / calls as f64).collect()
}
