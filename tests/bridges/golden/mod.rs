//! What each format version stores, today's code writes the same, and reads back.
//!
//! Each text file here was written by the commit that its first line names, and never changes. A new version adds a
//! module and a file: its test writes the file to `target/tmp`, and fails until that is moved here.

use std::fmt::Debug;

/// SplitMix64, so that no dependency's upgrade changes the samples.
fn mixed(seed: u64) -> u64 {
    let x = seed.wrapping_add(1).wrapping_mul(0x9e37_79b9_7f4a_7c15);
    let x = (x ^ x >> 30).wrapping_mul(0xbf58_476d_1ce4_e5b9);
    let x = (x ^ x >> 27).wrapping_mul(0x94d0_49bb_1331_11eb);
    x ^ x >> 31
}

/// Values of both signs at the lengths where a form changes its shape, and the ends of the range.
fn samples<const N: usize>() -> impl Iterator<Item = [u64; N]> {
    let lengths = [0, 6, 7, 8, 14, 30, 31, 53, 64, 65, 128, 200, 64 * N - 1];
    lengths.into_iter().filter(|&bits| bits < 64 * N).flat_map(|bits| {
        let limbs: [u64; N] = std::array::from_fn(|i| {
            let ones = ((1u128 << bits.saturating_sub(64 * i).min(64)) - 1) as u64;
            let top = if i == bits.saturating_sub(1) / 64 { ones ^ ones >> 1 } else { 0 };
            if bits == 64 * N - 1 { ones } else { ones & mixed((bits + i) as u64) | top }
        });
        [limbs, limbs.map(|limb| !limb)]
    })
}

/// One line of a file: the form of each value, as text or else in hexadecimal.
fn line<T: Copy + Debug + PartialEq>(
    name: &str,
    values: impl Iterator<Item = T>,
    write: impl Fn(T) -> Vec<u8>,
    read: impl Fn(&[u8]) -> T,
) -> String {
    let stored = Vec::from_iter(values.map(|value| {
        let stored = write(value);
        assert_eq!(read(&stored), value, "{name}");
        stored
    }));
    let is_text = stored.concat().iter().all(|byte| byte.is_ascii_graphic() || *byte == b'\n');
    let shown = stored.iter().map(|bytes| match is_text {
        true => bytes.escape_ascii().to_string(),
        false => bytes.iter().map(|byte| format!("{byte:02x}")).collect(),
    });
    format!("{name}: {}", Vec::from_iter(shown).join(" "))
}

/// The lines of each form for each type, where a type is named by what makes it from limbs.
macro_rules! lines {
    ([$($form:ident)+] of $types:tt) => { [$(lines!(@ $form $types)),+].concat() };
    (@ $form:ident [$($make:expr),+]) => {
        vec![$(super::line(
            concat!(stringify!($form), " of ", stringify!($make)),
            super::samples().map($make),
            super::forms::$form::write,
            super::forms::$form::read,
        )),+]
    };
}

mod forms;
mod version_1;
mod version_2;
mod version_3;
mod version_4;

fn check(version: u32, lines: &[String]) {
    let name = format!("version-{version}.txt");
    std::fs::write(format!("{}/{name}", env!("CARGO_TARGET_TMPDIR")), lines.join("\n") + "\n")
        .unwrap();
    let path = format!("{}/golden/{name}", env!("CARGO_MANIFEST_DIR"));
    let golden = std::fs::read_to_string(&path).expect(&path);
    let golden = Vec::from_iter(golden.lines().skip(1));
    lines.iter().zip(&golden).for_each(|(today, stored)| assert_eq!(today, stored));
    assert_eq!(lines.len(), golden.len());
}
