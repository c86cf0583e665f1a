//! Times the calls that programs make on 256 bits, and prints gint's time ÷ the fastest peer's.
//!
//! A word keeps only the rows that hold it. `--peer=NAME` keeps one peer, and `--all` lists every
//! library's time on standard error. `--programs` times whole programs, `--strict` times them on `Strict`
//! beside `Int`, and `--further` and `--money` other sets of calls.

use calls::{Case, MONEY_SIZES, PROGRAM_SIZES, SIZES};
use rivals::entry::race;
use rivals::real::Gathered;
use std::time::Duration;

/// A busy neighbour can slow the machine for seconds, so each cell is raced at several moments.
const SWEEPS: usize = 5;
const TIME_PER_RACE: Duration = Duration::from_millis(30);

/// Each library's name and best time, gint's first.
type Times = Vec<(&'static str, f64)>;

/// What adds gint's entries, and the peers'.
type Sides = [fn(&mut Gathered<'_>); 2];

fn measure(best: &mut Times, sides: Sides, call: &str, cases: &[Case], peer: Option<&str>) {
    // fastnum takes milliseconds over these.
    let slow = ["square root", "exp", "ln", "pow", "powd", "exp2", "log2", "log10", "recip"]
        .contains(&call);
    let mut gathered = Gathered::new(call, if slow { &cases[..64] } else { cases });
    sides.iter().for_each(|add| add(&mut gathered));
    let mut entries = gathered.entries;
    entries.retain(|entry| entry.name == "gint" || peer.is_none_or(|peer| entry.name == peer));
    best.resize(entries.len(), ("", f64::INFINITY));
    for (i, time) in race(&mut entries, TIME_PER_RACE).into_iter().enumerate() {
        best[i] = (entries[i].name, time.min(best[i].1));
    }
}

fn main() {
    let (options, words): (Vec<String>, Vec<String>) =
        std::env::args().skip(1).partition(|arg| arg.starts_with("--"));
    let peer = options.iter().find_map(|option| option.strip_prefix("--peer="));
    let has = |name: &str| options.iter().any(|option| option == name);
    let (sides, sizes): (Sides, _) = if has("--further") {
        ([|x| gint_calls::further(x), |x| x.add_further_peers()], SIZES)
    } else if has("--programs") {
        ([|x| gint_calls::programs(x), |x| x.add_program_peers()], PROGRAM_SIZES)
    } else if has("--strict") {
        ([|x| gint_calls::strict(x), |x| gint_calls::wrapping(x)], PROGRAM_SIZES)
    } else if has("--money") {
        ([|x| gint_calls::money(x), |x| x.add_money_peers()], MONEY_SIZES)
    } else {
        ([|x| gint_calls::gint(x), |x| x.add_peers()], SIZES)
    };
    let count = if has("--programs") || has("--strict") { 1024 } else { 4096 };
    let cases = sizes.map(|size| Vec::from_iter((0..count).map(|i| Case::new(size, i))));
    let mut names = Gathered::new("", &[]);
    sides[0](&mut names);
    let wanted = |call: &&str| words.is_empty() || words.iter().any(|word| call.contains(word));
    let mut rows: Vec<(&str, [Times; 3])> =
        names.offered.into_iter().filter(wanted).map(|call| (call, Default::default())).collect();
    for _ in 0..SWEEPS {
        for (call, cells) in &mut rows {
            cells
                .iter_mut()
                .zip(&cases)
                .for_each(|(best, cases)| measure(best, sides, call, cases, peer));
        }
    }

    let mut ratios: [Vec<f64>; 3] = Default::default();
    println!("| Call | {} | gint, ns |\n|---|---|---|---|---|", sizes.map(|x| x.name).join(" | "));
    for (call, cells) in &rows {
        print!("| {call} |");
        for (times, ratios) in cells.iter().zip(&mut ratios) {
            if let Some((peer, time)) = times[1..].iter().min_by(|a, b| a.1.total_cmp(&b.1)) {
                ratios.push(times[0].1 / time);
                print!(" {:.2} {peer}", times[0].1 / time);
            }
            print!(" |");
        }
        println!(" {} |", cells.each_ref().map(|times| format!("{:.1}", times[0].1)).join(", "));
        if has("--all") {
            cells.iter().for_each(|times| eprintln!("{call}: {times:.1?}"));
        }
    }
    let mean = |all: &[f64]| all.iter().product::<f64>().powf(1.0 / all.len() as f64);
    let worst = |all: &[f64]| all.iter().copied().fold(0.0, f64::max);
    for (name, reduce) in
        [("Geometric mean", &mean as &dyn Fn(&[f64]) -> f64), ("Worst row", &worst)]
    {
        let cells = ratios.each_ref().map(|all| format!("**{:.2}**", reduce(all))).join(" | ");
        println!("| **{name}** | {cells} | all: **{:.2}** |", reduce(&ratios.concat()));
    }
}
