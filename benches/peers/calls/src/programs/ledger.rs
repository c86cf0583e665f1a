//! A ledger: parses amounts, takes a fee, and prints that with a running total.

use super::{Draw, Word};
use crate::Text;
use core::fmt::Write;
use core::marker::PhantomData;

pub type Input<T> = ([Text; 6], PhantomData<T>);

pub fn input<T: Word>(draw: &mut Draw) -> Input<T> {
    let mut amounts = [Text::EMPTY; 6];
    amounts.iter_mut().for_each(|text| write!(text, "{}", draw.part()).unwrap());
    (amounts, PhantomData)
}

pub fn run<T: Word>((amounts, _): &Input<T>) -> T {
    let (mut total, mut line, mut seen) = (T::of(0), Text::EMPTY, 0);
    for text in amounts {
        let amount = T::parse(text.as_str()).unwrap();
        let fee = amount * T::of(30) / T::of(10_000);
        total = total + amount - fee;
        line.clear();
        write!(line, "{fee} {total}").unwrap();
        let bytes = core::hint::black_box(line.as_bytes());
        seen += bytes.len() + usize::from(bytes[0]) + usize::from(bytes[bytes.len() - 1]);
    }
    total + T::of(seen as u128)
}
