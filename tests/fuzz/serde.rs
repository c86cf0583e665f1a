//! What serde reads from JSON, a CSV cell or CBOR survives a round trip in that format.
#![no_main]

use gint::serde::{AsNumber, AsText};
use gint::{Decimal, I128, I256, Mod, Strict, U256};
use serde::{Serialize, de::DeserializeOwned};
use std::fmt::Debug;

gint::modulus!(P: U256 = 0x30644e72e131a029b85045b68181585d97816a916871ca8d3c208c16d87cfd47);

fn cell<T: DeserializeOwned>(bytes: &[u8]) -> Option<T> {
    csv::ByteRecord::from(vec![bytes]).deserialize(None).ok()
}

fn check<T: Serialize + DeserializeOwned + PartialEq + Debug>(bytes: &[u8]) {
    let read = [serde_json::from_slice(bytes).ok(), cell(bytes), ciborium::from_reader(bytes).ok()];
    for x in read.into_iter().flatten() {
        let (json, mut cbor) = (serde_json::to_string::<T>(&x).unwrap(), Vec::new());
        ciborium::into_writer(&x, &mut cbor).unwrap();
        assert_eq!(serde_json::from_str::<T>(&json).unwrap(), x);
        assert_eq!(ciborium::from_reader::<T, _>(&*cbor).unwrap(), x);
        assert_eq!(cell(json.trim_matches('"').as_bytes()), Some(x));
    }
}

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    check::<U256>(bytes);
    check::<I128>(bytes);
    check::<Decimal<I256, 18>>(bytes);
    check::<Mod<P>>(bytes);
    check::<AsText<Decimal<I256, 18>>>(bytes);
    check::<AsText<Strict<U256>>>(bytes);
    // A bare number reads back as itself, and as the float that the text is.
    if let Ok(AsNumber(x)) = serde_json::from_slice::<AsNumber<Decimal<I256, 18>>>(bytes) {
        let json = serde_json::to_string(&AsNumber(x)).unwrap();
        assert_eq!(serde_json::from_str::<AsNumber<Decimal<I256, 18>>>(&json).unwrap().0, x);
        assert!(serde_json::from_slice::<f64>(bytes).ok().is_none_or(|float| float == x.to_f64()));
    }
    // A cell that is also a float has that float's value.
    let float = std::str::from_utf8(bytes).ok().and_then(|text| text.parse::<f64>().ok());
    if let (Some(x), Some(float)) = (cell::<I256>(bytes), float) {
        assert_eq!(x.to_f64(), float);
    }
});
