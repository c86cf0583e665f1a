//! Names for the common widths.

use crate::Int;

/// An unsigned integer of 64 bits.
pub type U64 = Int<64, false>;
/// A signed integer of 64 bits.
pub type I64 = Int<64, true>;
/// An unsigned integer of 128 bits.
pub type U128 = Int<128, false>;
/// A signed integer of 128 bits.
pub type I128 = Int<128, true>;
/// An unsigned integer of 192 bits.
pub type U192 = Int<192, false>;
/// A signed integer of 192 bits.
pub type I192 = Int<192, true>;
/// An unsigned integer of 256 bits.
pub type U256 = Int<256, false>;
/// A signed integer of 256 bits.
pub type I256 = Int<256, true>;
/// An unsigned integer of 384 bits.
pub type U384 = Int<384, false>;
/// A signed integer of 384 bits.
pub type I384 = Int<384, true>;
/// An unsigned integer of 512 bits.
pub type U512 = Int<512, false>;
/// A signed integer of 512 bits.
pub type I512 = Int<512, true>;
/// An unsigned integer of 1024 bits.
pub type U1024 = Int<1024, false>;
/// A signed integer of 1024 bits.
pub type I1024 = Int<1024, true>;
/// An unsigned integer of 2048 bits.
pub type U2048 = Int<2048, false>;
/// A signed integer of 2048 bits.
pub type I2048 = Int<2048, true>;
/// An unsigned integer of 3072 bits.
pub type U3072 = Int<3072, false>;
/// A signed integer of 3072 bits.
pub type I3072 = Int<3072, true>;
/// An unsigned integer of 4096 bits.
pub type U4096 = Int<4096, false>;
/// A signed integer of 4096 bits.
pub type I4096 = Int<4096, true>;
/// An unsigned integer of 8192 bits.
pub type U8192 = Int<8192, false>;
/// A signed integer of 8192 bits.
pub type I8192 = Int<8192, true>;

/// The C++ name of [`U128`].
pub type UInt128 = U128;
/// The C++ name of [`I128`].
pub type Int128 = I128;
/// The C++ name of [`U256`].
pub type UInt256 = U256;
/// The C++ name of [`I256`].
pub type Int256 = I256;
