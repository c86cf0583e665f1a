//! Bytes in either order.

use crate::common::*;

fn bytes<const BITS: usize, const SIGNED: bool>(g: &mut Gen)
where
    Bits<BITS>: Width,
{
    let (t, (x, a)) = (range(BITS, SIGNED), operand::<BITS, SIGNED>(g));
    let mut le = t.unsigned().wrap(x.clone()).to_bytes_le().1;
    le.resize(BITS / 8, 0);
    same! { (t, &x);
        a.to_le_bytes().as_ref().to_vec() => le;
        a.to_be_bytes().as_ref().iter().rev().copied().collect::<Vec<_>>() => le;
        Int::<BITS, SIGNED>::from_le_bytes(a.to_le_bytes()) => x;
        Int::<BITS, SIGNED>::from_be_bytes(a.to_be_bytes()) => x;
        a.swap_bytes() => t.wrap(BigInt::from_signed_bytes_be(&le));
    }
    let trimmed = match (x.is_zero(), SIGNED) {
        (true, _) => vec![],
        (_, true) => x.to_signed_bytes_be(),
        _ => x.to_bytes_be().1,
    };
    let i = g.below(BITS / 8 + 3);
    same! { (t, &x, i);
        (a.byte_len(), a.to_be_bytes_trimmed().to_vec()) => (trimmed.len(), trimmed);
        a.byte(i) => (&x >> (8 * i)) & BigInt::from(255);
    }
    let mut limbs = a.as_limbs().as_ref().to_vec();
    limbs.resize(g.below(BITS / 64 + 3), g.pick(&[0, u64::MAX, 1]));
    let mut same_bytes: Vec<u8> = limbs.iter().flat_map(|limb| limb.to_le_bytes()).collect();
    same_bytes.extend((!SIGNED).then_some(0));
    same!((t, &limbs); Int::<BITS, SIGNED>::from_limbs_slice(&limbs)
        => t.checked(BigInt::from_signed_bytes_le(&same_bytes)););
    let len = if g.flag() { g.below(BITS / 8) } else { BITS / 8 + g.below(10) };
    le.resize(len, g.pick(&[0, 0, 0xff, 0xff, 1]));
    let want = t.checked(if SIGNED {
        BigInt::from_signed_bytes_le(&le)
    } else {
        BigInt::from_bytes_le(num_bigint::Sign::Plus, &le)
    });
    let be: Vec<u8> = le.iter().rev().copied().collect();
    same!((t, &le); Int::<BITS, SIGNED>::from_le_slice(&le) => want;
        Int::<BITS, SIGNED>::from_be_slice(&be) => want;);
}
property!(bytes, 100);

#[test]
fn trimmed_bytes_compare_and_show_as_slices() {
    let [a, b] = [0x102, 0x103].map(|x| gint::U256::from(x).to_be_bytes_trimmed());
    assert_eq!((a.eq(&a), a == b, format!("{a:?}")), (true, false, "[1, 2]".into()));
}
