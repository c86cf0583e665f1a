//! The rows of the `crypto` benchmark, and every library's entries but gint's.

mod fields;
mod powers;
mod provers;
mod secrets;
mod signers;
mod table;

pub use table::{Case, Table, chain, each_power, modexp_rows};

pub fn add_peers(table: &mut Table) {
    fields::add(table);
    powers::add(table);
    secrets::add(table);
    provers::add(table);
    signers::add(table);
}
