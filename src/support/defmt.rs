//! Logging through defmt, in decimal.

use crate::int::Int;
use crate::width::{Bits, Width};

impl<T: defmt::Format> defmt::Format for crate::Strict<T> {
    fn format(&self, f: defmt::Formatter<'_>) {
        self.0.format(f);
    }
}

/// As its raw value.
#[cfg(feature = "decimal")]
impl<const BITS: usize, const SIGNED: bool, const SCALE: u32> defmt::Format
    for crate::Decimal<Int<BITS, SIGNED>, SCALE>
where
    Bits<BITS>: Width,
{
    fn format(&self, f: defmt::Formatter<'_>) {
        self.to_raw().format(f);
    }
}

impl<const BITS: usize, const SIGNED: bool> defmt::Format for Int<BITS, SIGNED>
where
    Bits<BITS>: Width,
{
    fn format(&self, f: defmt::Formatter<'_>) {
        self.with_text::<crate::limbs::text::write::Buffer<crate::int::Store<BITS>>, _>(
            10,
            b"",
            |text| defmt::write!(f, "{=str}", text),
        );
    }
}
