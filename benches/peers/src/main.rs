//! Times gint beside its peers, and prints gint's time ÷ the fastest peer's.
//!
//! An argument that is a number keeps only that width, and a word only the rows that start so.
//! `--all` lists every library's time on standard error.
//! `--alone` runs no peer, for a profiler.

mod ours;
mod report;

use report::Cell;
use rivals::entry::race;
use rivals::operands::{Data, EXTRA_ROWS, ROWS, Row, WIDTHS};
use std::time::Duration;

/// A busy neighbour can slow the machine for seconds, so each cell is raced at several moments.
const SWEEPS: usize = 5;
const TIME_PER_RACE: Duration = Duration::from_millis(150);

/// Each entry's name and best time, gint's first.
type Times = Vec<(&'static str, f64)>;

/// Races one cell, and keeps in `best` the times that are better.
fn measure(best: &mut Times, row: Row, bits: usize, alone: bool) {
    let data = Data::new(row, bits);
    let mut entries = ours::entries(&data);
    if entries.is_empty() {
        return;
    }
    if !alone {
        entries.extend(rivals::entries(&data));
    }
    best.resize(entries.len(), ("", f64::INFINITY));
    for (i, time) in race(&mut entries, TIME_PER_RACE).into_iter().enumerate() {
        best[i] = (entries[i].name, time.min(best[i].1));
    }
}

fn cell(times: &Times) -> Option<Cell> {
    let (&(_, nanoseconds), peers) = times.split_first()?;
    let &(peer, time) = peers.iter().min_by(|a, b| a.1.total_cmp(&b.1))?;
    Some(Cell { nanoseconds, ratio: nanoseconds / time, peer })
}

fn main() {
    let (options, filters): (Vec<String>, Vec<String>) =
        std::env::args().skip(1).partition(|arg| arg.starts_with("--"));
    let (widths, words): (Vec<String>, Vec<String>) =
        filters.into_iter().partition(|arg| arg.parse::<usize>().is_ok());
    let [verbose, alone] =
        ["--all", "--alone"].map(|name| options.iter().any(|option| option == name));
    let wanted = |(name, _): &&(&str, Row)| {
        words.is_empty() || words.iter().any(|word| name.starts_with(word))
    };
    let mut rows: Vec<(&str, Row, [Times; WIDTHS.len()])> = ROWS
        .iter()
        .chain(&EXTRA_ROWS)
        .filter(wanted)
        .map(|&(name, row)| (name, row, Default::default()))
        .collect();
    for sweep in 1..=SWEEPS {
        for (name, row, cells) in &mut rows {
            for (best, bits) in cells.iter_mut().zip(WIDTHS) {
                if widths.is_empty() || widths.contains(&bits.to_string()) {
                    measure(best, *row, bits, alone);
                }
                if verbose && sweep == SWEEPS && !best.is_empty() {
                    eprintln!("{name}, {bits} bits: {best:.1?}");
                }
            }
        }
    }
    let mut main: report::Table =
        rows.iter().map(|(name, _, cells)| (*name, cells.each_ref().map(cell))).collect();
    let extra = main.split_off(ROWS.iter().filter(wanted).count());
    print!("{}", report::markdown(&main, &extra));
}
