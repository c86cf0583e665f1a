//! serde's `text` and `number`, and the wrappers in SCALE, rkyv and Borsh.

use super::version_2::{ray, residue, strict, wad};
use gint::serde::{AsNumber, AsText};

#[test]
fn is_unchanged() {
    let lines = [
        lines!([json postcard] of [
            |x| AsText(strict(x)), |x| AsText(ray(x)), |x| AsText(residue(x)), |x| AsNumber(strict(x)), |x| AsNumber(ray(x))
        ]),
        lines!([scale rkyv] of [strict, wad, ray]),
        lines!([borsh] of [residue]),
    ];
    super::check(3, &lines.concat());
}
