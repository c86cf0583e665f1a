//! Times the EVM's slow opcodes, and prints gint's slowest operands ÷ ruint's slowest.
//!
//! Each call waits for the one before, through all its operands. Those are full, but for the last, which has each
//! length from 8 to 256 bits in each of three shapes. `--all` lists every time on standard error.

use calls::split_mix;
use gint::U256;
use rivals::entry::{Answer, Entry, race};
use ruint::aliases::U256 as Ruint;
use std::array::from_fn;
use std::hint::black_box;
use std::time::Duration;

type Operands = [[u64; 4]; 3];

const SWEEPS: usize = 5;
const LENGTHS: [u32; 18] =
    [8, 16, 32, 40, 48, 63, 64, 65, 96, 127, 128, 129, 160, 191, 192, 193, 255, 256];
const SHAPES: [&str; 3] = ["random", "all ones", "a power of two and 1"];

fn operands(bits: u32, shape: &str) -> Vec<Operands> {
    let (state, top) = (&mut u64::from(bits), Ruint::ONE << (bits - 1));
    let mut full =
        || Ruint::from_limbs(from_fn(|_| split_mix(state))) | Ruint::ONE << 255u32 | Ruint::ONE;
    let mut one = || {
        let last = match shape {
            "random" => full() >> (256 - bits),
            "all ones" => Ruint::MAX >> (256 - bits),
            _ => top | Ruint::ONE,
        };
        [full(), full(), last].map(Ruint::into_limbs)
    };
    (0..512).map(|_| one()).collect()
}

fn entry(
    name: &'static str,
    cases: &[Operands],
    op: impl Fn(Operands) -> [u64; 4] + 'static,
) -> Entry {
    // The compiler does not know that `none` is zero, so the operands' address depends on the last result.
    let call = move |operands: &[Operands; 2], [last, none]: &mut [u64; 2]| {
        let result = op(operands[*last as usize & 1]);
        *last = result.iter().fold(0, |all, limb| all ^ limb) & *none;
        result
    };
    let inputs = cases.iter().map(|&case| [case; 2]).collect();
    Entry::new(name, inputs, black_box([0; 2]), call, |out, _| Answer::Limbs(out.to_vec()))
}

macro_rules! opcode {
    (|$a:ident, $b:pat_param, $n:pat_param| $ours:expr, $theirs:expr) => {
        |cases| {
            [
                entry("gint", cases, |x| {
                    let [$a, $b, $n] = x.map(U256::from_limbs);
                    $ours.to_limbs()
                }),
                entry("ruint", cases, |x| {
                    let [$a, $b, $n] = x.map(Ruint::from_limbs);
                    $theirs.into_limbs()
                }),
            ]
        }
    };
}

/// The last operand's bits, and their pattern.
type Shape = (u32, &'static str);
type Opcode = fn(&[Operands]) -> [Entry; 2];

fn main() {
    let every = Vec::from_iter(LENGTHS.iter().flat_map(|&bits| SHAPES.map(|shape| (bits, shape))));
    let mulmod: Opcode =
        opcode!(|a, b, n| a.checked_mul_mod(b, n).unwrap_or_default(), a.mul_mod(b, n));
    let rows: [(&str, Opcode, &[Shape]); 6] = [
        (
            "DIV",
            opcode!(
                |a, _, n| a.checked_div(n).unwrap_or_default(),
                a.checked_div(n).unwrap_or_default()
            ),
            &every,
        ),
        (
            "MOD",
            opcode!(
                |a, _, n| a.checked_rem(n).unwrap_or_default(),
                a.checked_rem(n).unwrap_or_default()
            ),
            &every,
        ),
        (
            "ADDMOD",
            opcode!(|a, b, n| a.checked_add_mod(b, n).unwrap_or_default(), a.add_mod(b, n)),
            &every,
        ),
        ("MULMOD", mulmod, &every),
        ("MULMOD by 2^256 − 1", mulmod, &[(256, "all ones")]),
        ("EXP", opcode!(|a, _, n| a.wrapping_pow_wide(n), a.wrapping_pow(n)), &every),
    ];
    let mut ratios = Vec::new();
    println!(
        "| Opcode | gint ÷ ruint | gint's slowest, ns | ruint's slowest, ns |\n|---|---|---|---|"
    );
    for (name, opcode, shapes) in rows {
        let mut best = vec![[f64::INFINITY; 2]; shapes.len()];
        for _ in 0..SWEEPS {
            for (&(bits, shape), best) in shapes.iter().zip(&mut best) {
                let times = race(&mut opcode(&operands(bits, shape)), Duration::from_millis(3));
                *best = from_fn(|i| best[i].min(times[i]));
            }
        }
        if std::env::args().any(|arg| arg == "--all") {
            shapes
                .iter()
                .zip(&best)
                .for_each(|(shape, times)| eprintln!("{name} {shape:?}: {times:.1?}"));
        }
        let [ours, theirs] = [0, 1].map(|i| {
            let slowest = best.iter().zip(shapes).max_by(|a, b| a.0[i].total_cmp(&b.0[i])).unwrap();
            (slowest.0[i], format!("{:.1} at {} bits, {}", slowest.0[i], slowest.1.0, slowest.1.1))
        });
        ratios.push(ours.0 / theirs.0);
        println!("| {name} | {:.2} | {} | {} |", ours.0 / theirs.0, ours.1, theirs.1);
    }
    let mean = ratios.iter().product::<f64>().powf(1.0 / ratios.len() as f64);
    println!("| **Geometric mean** | **{mean:.2}** | | |");
}
