//! Times each public method and trait beside the peers, and prints gint's time ÷ the fastest peer's.
//!
//! A word keeps only the rows that hold it, as in `api "I256 column"`. A peer whose results differ from gint's is named on
//! standard error, and takes no part in that row; the native integers must agree.

mod ours;

use api_rows::{Row, SIZES};
use race::{Entry, race};
use std::time::Duration;

/// A busy neighbour can slow the machine for seconds, so each cell is raced at several moments.
const SWEEPS: usize = 3;
const TIME_PER_RACE: Duration = Duration::from_millis(4);

/// Each library's name and best time, gint's first.
type Times = Vec<(&'static str, f64)>;

fn measure(best: &mut Times, ours: &Row, peers: &[Row], size: usize) {
    let mut entries: Vec<Entry> = vec![(ours.entry)(size)];
    for peer in peers.iter().filter(|peer| (peer.kind, peer.call) == (ours.kind, ours.call)) {
        let entry = (peer.entry)(size);
        if entry.name == "native" || entry.agrees(&entries[0]) {
            entries.push(entry);
        } else if best.is_empty() {
            eprintln!("{} differs on {} {}, {}", entry.name, ours.kind, ours.call, SIZES[size]);
        }
    }
    best.resize(entries.len(), ("", f64::INFINITY));
    for (i, time) in race(&mut entries, TIME_PER_RACE).into_iter().enumerate() {
        best[i] = (entries[i].name, time.min(best[i].1));
    }
}

fn summary(name: &str, ratios: &[(String, f64)], has: impl Fn(&str) -> bool) {
    let all = Vec::from_iter(ratios.iter().filter(|(row, _)| has(row)).map(|&(_, ratio)| ratio));
    let mean = (all.iter().map(|ratio| ratio.ln()).sum::<f64>() / all.len() as f64).exp();
    let [over, far_over] =
        [1.1, 1.5].map(|limit| all.iter().filter(|&&ratio| ratio > limit).count());
    let worst = all.iter().copied().fold(0.0, f64::max);
    println!(
        "| **{name}** | {} cells, {over} above 1.1, {far_over} above 1.5 | worst: **{worst:.2}** | all: **{mean:.2}** |",
        all.len()
    );
}

fn main() {
    let words = Vec::from_iter(std::env::args().skip(1));
    let (mut ours, mut peers) = (Vec::new(), Vec::new());
    ours::gint(&mut ours);
    api_rows::peers(&mut peers);
    let name = |row: &Row| format!("{} {}", row.kind, row.call);
    ours.retain(|row| words.is_empty() || words.iter().any(|word| name(row).contains(word)));
    let mut cells: Vec<[Times; 2]> = vec![Default::default(); ours.len()];
    for _ in 0..SWEEPS {
        for (row, cells) in ours.iter().zip(&mut cells) {
            (0..).zip(cells).for_each(|(size, best)| measure(best, row, &peers, size));
        }
    }

    let mut ratios = Vec::new();
    println!("| Call | {} | gint, ns |\n|---|---|---|---|", SIZES.join(" | "));
    for (row, cells) in ours.iter().zip(&cells) {
        print!("| {} |", name(row));
        for times in cells {
            if let Some((peer, time)) = times[1..].iter().min_by(|a, b| a.1.total_cmp(&b.1)) {
                ratios.push((name(row), times[0].1 / time));
                print!(" {:.2} {peer}", times[0].1 / time);
            }
            print!(" |");
        }
        println!(" {:.1}, {:.1} |", cells[0][0].1, cells[1][0].1);
    }
    summary("Every row", &ratios, |_| true);
    for part in ["U128", "I128", "U256", "I256", "U512", "I256 column", "Decimal", "Mod"] {
        summary(part, &ratios, |row| row.starts_with(part));
    }
}
