//! The rows of the whole API, each written once for all libraries, and the peers that run them.

mod integers;
mod others;
mod peers;
mod table;

pub use peers::peers;
pub use table::{Absent, Input, Kind, Library, Row, SIZES, Unchecked};

/// What the rows name, in whichever crate they are stamped out.
pub mod prelude {
    pub use crate::table::in_radix;
    pub use crate::{Absent, Input, Kind, Library, Row, Unchecked};
    pub use core::fmt::Write;
    pub use core::hash::BuildHasher;
    pub use std::collections::{BTreeMap, HashMap};
    pub use std::rc::Rc;
    pub use {alloy_rlp, bincode, borsh, bytes, foldhash, num_bigint, num_traits};
    pub use {parity_scale_codec, postgres_types, rand, serde_json, ssz};
}
