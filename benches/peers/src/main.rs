//! Times gint beside its peers, and prints gint's time ÷ the fastest peer's.
//!
//! An argument that is a number keeps only that width, and a word only the rows that start so.
//! `--all` lists every library's time on standard error. `--chart=FILE` also writes an SVG.
//! `--alone` runs no peer, for a profiler.

mod ours;
mod report;

use report::Cell;
use rivals::entry::race;
use rivals::operands::{Data, EXTRA_ROWS, ROWS, Row, WIDTHS};
use std::alloc::{GlobalAlloc, Layout, System};
use std::time::Duration;

const TIME_PER_CELL: Duration = Duration::from_millis(600);

/// Starts each array of operands on a cache line, so that no library is luckier than another.
struct Aligned;

fn aligned(layout: Layout) -> Layout {
    if layout.size() < 4096 { layout } else { layout.align_to(64).unwrap_or(layout) }
}

// SAFETY: it forwards to `System`, with the same change of layout both ways.
unsafe impl GlobalAlloc for Aligned {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        unsafe { System.alloc(aligned(layout)) }
    }
    unsafe fn dealloc(&self, pointer: *mut u8, layout: Layout) {
        unsafe { System.dealloc(pointer, aligned(layout)) }
    }
}

#[global_allocator]
static ALLOCATOR: Aligned = Aligned;

fn measure(name: &str, row: Row, bits: usize, verbose: bool, alone: bool) -> Option<Cell> {
    let data = Data::new(row, bits);
    let mut entries = ours::entries(&data);
    if entries.is_empty() {
        return None;
    }
    if !alone {
        entries.extend(rivals::entries(&data));
    }
    let times = race(&mut entries, TIME_PER_CELL);
    if verbose {
        let all: Vec<String> = entries
            .iter()
            .zip(&times)
            .map(|(entry, time)| format!("{} {time:.1}", entry.name))
            .collect();
        eprintln!("{name}, {bits} bits: {}", all.join(", "));
    }
    let fastest = (1..times.len()).min_by(|&a, &b| times[a].total_cmp(&times[b]))?;
    Some(Cell {
        nanoseconds: times[0],
        ratio: times[0] / times[fastest],
        peer: entries[fastest].name,
    })
}

fn main() -> std::io::Result<()> {
    let (options, filters): (Vec<String>, Vec<String>) =
        std::env::args().skip(1).partition(|arg| arg.starts_with("--"));
    let (widths, words): (Vec<String>, Vec<String>) =
        filters.into_iter().partition(|arg| arg.parse::<usize>().is_ok());
    let [verbose, alone] =
        ["--all", "--alone"].map(|name| options.iter().any(|option| option == name));
    let run = |rows: &[(&'static str, Row)]| -> report::Table {
        let wanted = rows.iter().filter(|(name, _)| {
            words.is_empty() || words.iter().any(|word| name.starts_with(word))
        });
        let cell = |name, row, bits: usize| {
            (widths.is_empty() || widths.contains(&bits.to_string()))
                .then(|| measure(name, row, bits, verbose, alone))
                .flatten()
        };
        wanted.map(|&(name, row)| (name, WIDTHS.map(|bits| cell(name, row, bits)))).collect()
    };
    let (main, extra) = (run(&ROWS), run(&EXTRA_ROWS));
    print!("{}", report::markdown(&main, &extra));
    match options.iter().find_map(|option| option.strip_prefix("--chart=")) {
        Some(path) => std::fs::write(path, report::chart(&main)),
        None => Ok(()),
    }
}
