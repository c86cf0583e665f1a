//! Logging through defmt, in decimal.

use crate::int::Int;
use crate::width::{Bits, Width};

impl<const BITS: usize, const SIGNED: bool> defmt::Format for Int<BITS, SIGNED>
where
    Bits<BITS>: Width,
{
    fn format(&self, f: defmt::Formatter<'_>) {
        self.with_text::<crate::text::write::Buffer<crate::int::Store<BITS>>, _>(10, b"", |text| {
            defmt::write!(f, "{=str}", text)
        });
    }
}
