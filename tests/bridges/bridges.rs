//! Each optional feature, against the real crate.
#![allow(clippy::duplicate_mod, reason = "one file serves each version of a crate")]

#[macro_use]
#[path = "../common/mod.rs"]
mod common;

mod adaptors;
mod amounts;
mod clickhouse;
mod codecs;
mod conversions;
mod cosmwasm;
mod decimal;
mod fields;
mod formats;
mod generators;
mod generic;
mod golden;
mod memory;
mod migration;
mod migration_money;
mod mpfr;
mod num;
mod odd_widths;
mod ports;
mod postgres;
mod routes;
mod schemas;
mod serde;
mod sql;
mod unknown;
mod wrappers;

#[path = "."]
mod halo2_latest {
    use ::halo2_proofs as version;
    mod halo2;
}
#[path = "."]
mod halo2_03 {
    use ::halo2_proofs_03 as version;
    mod halo2;
}

use common::Gen;

/// `bytes`, with up to two of them inserted, replaced or removed.
fn mutated(g: &mut Gen, bytes: &[u8]) -> Vec<u8> {
    let mut bytes = bytes.to_vec();
    for _ in 0..g.below(3) {
        let at = if g.flag() { g.below(bytes.len() + 1) } else { g.below(9).min(bytes.len()) };
        let end = (at + g.below(2)).min(bytes.len());
        bytes.splice(at..end, (g.below(4) > 0).then(|| g.limb() as u8));
    }
    bytes
}
