//! RLP and SCALE's compact form take only what they would write; `NUMERIC` and byte slices keep their
//! value; and `modexp` agrees with num-bigint.
#![no_main]

use gint::{Decimal, I256, Mod, Secret, U256};
use num_bigint::{BigInt, BigUint};
use parity_scale_codec::{DecodeAll, Encode, HasCompact};
use postgres_types::{FromSqlOwned, ToSql, Type};

gint::modulus!(P: U256 = 0x30644e72e131a029b85045b68181585d97816a916871ca8d3c208c16d87cfd47);

fn numeric<T: FromSqlOwned + ToSql + PartialEq>(bytes: &[u8]) -> Option<T> {
    let (x, mut out) = (T::from_sql(&Type::NUMERIC, bytes).ok()?, bytes::BytesMut::new());
    x.to_sql(&Type::NUMERIC, &mut out).unwrap();
    assert_eq!(T::from_sql(&Type::NUMERIC, &out).unwrap(), x);
    Some(x)
}

fn modexp(bytes: &[u8]) -> Option<()> {
    let ([base, exponent], rest) = bytes.split_first_chunk()?;
    let (base, rest) = rest.split_at_checked(usize::from(*base))?;
    let (exponent, modulus) = rest.split_at_checked(usize::from(exponent % 20))?;
    let mut out = vec![1; modulus.len()];
    gint::modexp(base, exponent, modulus, &mut out).unwrap();
    let [base, exponent, modulus, got] =
        [base, exponent, modulus, &out].map(BigUint::from_bytes_be);
    assert_eq!(got, if modulus.bits() == 0 { modulus } else { base.modpow(&exponent, &modulus) });
    Some(())
}

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    if let Ok(x) = alloy_rlp::decode_exact::<U256>(bytes) {
        assert_eq!(alloy_rlp::encode(x), bytes);
    }
    if let Ok(x) = <U256 as HasCompact>::Type::decode_all(&mut &*bytes) {
        assert_eq!(x.encode(), bytes);
    }
    if let (Some(int), Some(decimal)) =
        (numeric::<I256>(bytes), numeric::<Decimal<I256, 18>>(bytes))
    {
        assert_eq!(int.to_string(), decimal.to_string());
    }
    let want = BigInt::from_signed_bytes_be(bytes).to_string();
    assert_eq!(I256::from_be_slice(bytes), want.parse().ok());
    let want = BigUint::from_bytes_be(bytes).to_string();
    assert_eq!(
        Secret::<U256>::from_be_slice(bytes).into_option().map(Secret::reveal),
        want.parse().ok()
    );
    if let Ok(array) = bytes.try_into() {
        let want = want.parse::<Mod<P>>().ok();
        assert_eq!(Mod::from_canonical_be_bytes(array), want);
        assert_eq!(
            Secret::<Mod<P>>::from_canonical_be_bytes(array).into_option().map(Secret::reveal),
            want
        );
    }
    modexp(bytes);
});
