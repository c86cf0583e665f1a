//! The operands, the timing loop, and every library's entries but gint's.

mod aligned;
pub mod entry;
pub mod gmp;
pub mod operands;
mod peers;
pub mod programs;
pub mod real;
pub mod specialists;

pub use gmp::version as gmp_version;

/// Every peer's entries for one row.
pub fn entries(data: &operands::Data) -> Vec<entry::Entry> {
    let mut entries = peers::entries(data);
    entries.extend(gmp::entries(data));
    entries
}
