//! Writes the binary form of `le_bytes`.

use super::format::{Format, Interface};
use core::any::type_name;
use serde::ser::SerializeTuple;
use serde::{Serialize, Serializer};

/// The name by which the crate clickhouse knows the 32 bytes of a `UInt256` or an `Int256`. Its validation refuses a
/// tuple for those columns.
pub const CLICKHOUSE: &str = "clickhouse::types::int256::UInt256";

/// Whether so many bytes go under that name, in the format whose error is `E`.
#[inline(always)]
pub fn is_named<E>(len: usize) -> bool {
    len == 32 && Format::of::<E>().interface == Interface::Columns
}

pub fn write<S: Serializer>(bytes: &[u8], serializer: S) -> Result<S::Ok, S::Error> {
    if is_named::<S::Error>(bytes.len()) {
        serializer.serialize_newtype_struct(CLICKHOUSE, &Bare(bytes))
    } else {
        Bare(bytes).serialize(serializer)
    }
}

/// Bytes with no length before them.
struct Bare<'a>(&'a [u8]);

impl Serialize for Bare<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        // A version of clickhouse that does not know the name would put a length before bytes.
        if type_name::<S>().starts_with("clickhouse::rowbinary::ser::WithoutLenPrefix") {
            return serializer.serialize_bytes(self.0);
        }
        let mut tuple = serializer.serialize_tuple(self.0.len())?;
        self.0.iter().try_for_each(|byte| tuple.serialize_element(byte))?;
        tuple.end()
    }
}
