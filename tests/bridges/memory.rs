//! bytemuck, zeroize and defmt.

use gint::{I256, U256};
use zeroize::Zeroize;

#[test]
fn bytemuck_sees_the_limbs() {
    assert_eq!(bytemuck::cast::<_, [u64; 4]>(U256::from_limbs([1, 2, 3, 4])), [1, 2, 3, 4]);
    assert_eq!(bytemuck::pod_read_unaligned::<I256>(&[0xff; 32]), -1);
}

#[test]
fn zeroize_wipes() {
    let mut secret = U256::MAX;
    secret.zeroize();
    assert_eq!(secret, 0);
}

#[test]
fn defmt_logs_decimal_text() {
    defmt::export::fmt(&I256::from(-1234));
    let frame = defmt::export::fetch_bytes();
    assert!(frame.windows(9).any(|bytes| bytes == b"\x05\0\0\0-1234"), "{frame:?}");
}
