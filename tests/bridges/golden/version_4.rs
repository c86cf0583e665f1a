//! serde's `le_bytes`.

use super::version_2::{ray, strict};
use gint::serde::AsLeBytes;
use gint::{I128, U256};

#[test]
fn is_unchanged() {
    let lines = lines!([json postcard message_pack bincode cbor bcs] of [
        |x| AsLeBytes(U256::from_limbs(x)), |x| AsLeBytes(I128::from_limbs(x)), |x| AsLeBytes(strict(x)), |x| AsLeBytes(ray(x))
    ]);
    super::check(4, &lines);
}
