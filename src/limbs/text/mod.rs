//! Limbs from digits and to them.

pub mod read;
#[cfg(test)]
mod tests;
pub mod write;
