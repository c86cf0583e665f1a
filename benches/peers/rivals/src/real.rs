//! Turns the rows of the `calls` crate into entries for a race.

use crate::entry::{Answer, Entry};
use calls::{Case, Rows, Text};

/// Gathers each library's entry for one call, and the names of all calls that were offered.
pub struct Gathered<'a> {
    pub call: &'a str,
    pub cases: &'a [Case],
    pub entries: Vec<Entry>,
    pub offered: Vec<&'static str>,
}

impl<'a> Gathered<'a> {
    pub fn new(call: &'a str, cases: &'a [Case]) -> Self {
        Self { call, cases, entries: Vec::new(), offered: Vec::new() }
    }

    #[inline(never)]
    pub fn add_money_peers(&mut self) {
        calls::money::peers(self);
    }

    #[inline(never)]
    pub fn add_program_peers(&mut self) {
        calls::program_peers(self);
    }

    #[inline(never)]
    pub fn add_further_peers(&mut self) {
        calls::further::peers(self);
    }

    #[inline(never)]
    pub fn add_peers(&mut self) {
        calls::peers(self);
        self.entries.extend(crate::gmp::real_call(self.call, self.cases));
    }
}

impl Rows for Gathered<'_> {
    fn row<I: Copy + 'static, O>(
        &mut self,
        [call, library]: [&'static str; 2],
        input: impl Fn(&Case) -> I,
        op: impl Fn(&I, &mut Text) -> O + 'static,
        answer: impl Fn(O, &Text) -> Option<[u64; 4]>,
    ) {
        self.offered.extend((library == "gint").then_some(call));
        if call == self.call {
            let answer = |out, text: &Text| {
                answer(out, text).map_or(Answer::Missing, |limbs| Answer::Limbs(limbs.to_vec()))
            };
            let inputs = self.cases.iter().map(input).collect();
            self.entries.push(Entry::new(library, inputs, Text::EMPTY, op, answer));
        }
    }
}
