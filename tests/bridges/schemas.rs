//! What describes or derives a stored form: JSON Schema, Borsh's schema, SCALE's metadata and compact
//! form, RLP's bounds, and rkyv. The golden forms here are kept in every release.

use crate::common::moduli::Bn254;
use crate::common::*;
use crate::decimal::{SignedWad, Wad};
use crate::mutated;
use crate::serde::assert_rejects;
use gint::serde::{AsDecimal, AsHex};
use gint::{Decimal, I256, Mod, Strict, U128, U256, U512};
use parity_scale_codec::{
    Compact, Decode, DecodeAll, DecodeWithMemTracking, Encode, MaxEncodedLen,
};
use scale_info::{TypeDef, TypeInfo};
use serde_json::{json, to_value};

#[test]
fn what_serde_writes_meets_the_json_schema() {
    type All = (
        U256,
        I256,
        Strict<U256>,
        Wad,
        SignedWad,
        Decimal<U256, 77>,
        Decimal<I256, 0>,
        Mod<Bn254>,
        AsDecimal<U256>,
        AsHex<I256>,
    );
    let validator = |schema| jsonschema::validator_for(&to_value(schema).unwrap()).unwrap();
    let all = validator(schemars::schema_for!(All));
    for_cases(300, &|g| {
        let (a, b) = (operand::<256, false>(g).1, operand::<256, true>(g).1);
        let value: All = (
            a,
            b,
            Strict(a),
            Wad::from_raw(a),
            Decimal::from_raw(b),
            Decimal::from_raw(a),
            Decimal::from_raw(b),
            Mod::new(a),
            AsDecimal(a),
            AsHex(b),
        );
        all.validate(&to_value(value).unwrap()).unwrap();
    });
    let (integer, decimal) =
        (validator(schemars::schema_for!(U128)), validator(schemars::schema_for!(Wad)));
    for bad in
        [json!("-1"), json!(""), json!("1x5"), json!(null), json!(format!("{:#x}", U256::MAX))]
    {
        assert!(!integer.is_valid(&bad) && !decimal.is_valid(&bad), "{bad}");
    }
    assert!(!decimal.is_valid(&json!("0.0000000000000000001")));
    assert!(!decimal.is_valid(&json!("1".repeat(61))));
}

#[test]
fn borsh_describes_each_amount() {
    #[derive(
        borsh::BorshSerialize, borsh::BorshDeserialize, borsh::BorshSchema, Debug, PartialEq,
    )]
    struct Account(U256, Strict<I256>, Wad, [u8; 32]);
    let schema = borsh::schema_container_of::<Account>();
    assert_eq!((schema.validate(), schema.max_serialized_size()), (Ok(()), Ok(128)));
    let names: Vec<&String> = schema.definitions().map(|(name, _)| name).collect();
    assert_eq!(names, ["Account", "GintI256", "GintU256", "GintU256Scale18", "[u8; 32]", "u8"]);
    let account = Account(U256::MAX, Strict(I256::MIN), Wad::ONE, [7; 32]);
    let bytes = borsh::try_to_vec_with_schema(&account).unwrap();
    assert_eq!(borsh::try_from_slice_with_schema(&bytes).ok(), Some(account));
    assert_eq!(borsh::schema_container_of::<Mod<Bn254>>(), borsh::schema_container_of::<U256>());
}

#[test]
fn cosmwasm_s_schema_names_a_number_only_if_it_is_written_in_decimal() {
    use cosmwasm_schema::cw_schema::{NodeType, Schema, Schemaifier, schema_of};
    fn node<T: Schemaifier>() -> (NodeType, String) {
        let Schema::V1(schema) = schema_of::<T>() else { panic!() };
        let node = &schema.definitions[schema.root];
        (node.value.clone(), node.description.as_deref().unwrap().into())
    }
    assert_eq!(node::<U256>().0, NodeType::String);
    assert_eq!(node::<gint::serde::AsNumber<I256>>().0, NodeType::String);
    assert_eq!(node::<I256>().0, NodeType::Integer { precision: 256, signed: true });
    let (value, description) = node::<Wad>();
    assert_eq!(value, NodeType::Decimal { precision: 256, signed: false });
    assert_eq!(description, "An unsigned number with at most 18 decimals");
}

/// It derives all that a pallet's storage asks for.
#[derive(Debug, PartialEq, Encode, Decode, DecodeWithMemTracking, MaxEncodedLen, TypeInfo)]
struct Stake {
    #[codec(compact)]
    amount: U256,
}

#[test]
fn scale_metadata_has_the_shape_of_primitive_types() {
    fn limbs<T: TypeInfo>() -> (&'static str, u32) {
        let TypeDef::Composite(composite) = T::type_info().type_def else { panic!() };
        let TypeDef::Array(array) = composite.fields[0].ty.type_info().type_def else { panic!() };
        assert_eq!((composite.fields.len(), array.type_param), (1, scale_info::meta_type::<u64>()));
        (T::type_info().path.ident().unwrap(), array.len)
    }
    assert_eq!(limbs::<U256>(), limbs::<primitive_types_013::U256>());
    assert_eq!(U256::type_info().path, primitive_types_013::U256::type_info().path);
    assert_eq!(limbs::<I256>(), ("I256", 4));
    assert_eq!(
        [gint::U128::type_info(), gint::I128::type_info()],
        [u128::type_info(), i128::type_info()]
    );
    assert_eq!(gint::Int::<64, false>::type_info(), u64::type_info());
    assert_eq!(gint::Int::<64, true>::type_info(), i64::type_info());
    assert_eq!(limbs::<U512>(), limbs::<primitive_types::U512>());
    assert_eq!([limbs::<gint::I512>(), limbs::<gint::U1024>()], [("Int", 8), ("Uint", 16)]);
    let TypeDef::Composite(stake) = Stake::type_info().type_def else { panic!() };
    assert!(matches!(stake.fields[0].ty.type_info().type_def, TypeDef::Compact(_)));
}

/// subxt's generator makes its types with this crate.
#[test]
fn a_client_s_types_can_be_generated_from_the_metadata() {
    use scale_typegen::typegen::ir::ToTokensWithSettings;
    let mut registry = scale_info::Registry::new();
    registry.register_type(&scale_info::meta_type::<(U256, I256, Wad, U512, gint::U128)>());
    let (types, settings) = (registry.into(), Default::default());
    let module = scale_typegen::TypeGenerator::new(&types, &settings).generate_types_mod().unwrap();
    let code = module.to_token_stream(&settings).to_string().replace(' ', "");
    for name in ["U256", "I256"] {
        assert!(
            code.contains(&format!("struct{name}(pub[::core::primitive::u64;4usize],)")),
            "{code}"
        );
    }
}

#[test]
fn scale_compact_is_that_of_u128_and_goes_on() {
    let read = |bytes: &[u8]| Stake::decode_all(&mut &*bytes).map(|stake| stake.amount);
    for_cases(3000, &|g| {
        let x = u128::try_from(g.natural(2) >> g.pick(&[0, 0, 32, 100, 112, 120])).unwrap();
        let bytes = Compact(x).encode();
        assert_eq!(Stake { amount: x.into() }.encode(), bytes);
        let bytes = mutated(g, &bytes);
        let want = Compact::<u128>::decode_all(&mut &*bytes).ok().map(|x| x.0);
        assert_eq!(read(&bytes).ok().and_then(U256::checked_to), want, "{bytes:x?}");
    });
    let golden = [&[0x73][..], &[0xff; 32]].concat();
    assert_eq!(
        (Stake { amount: U256::MAX }.encode(), read(&golden)),
        (golden.clone(), Ok(U256::MAX))
    );
    type Packed = <U256 as parity_scale_codec::HasCompact>::Type;
    assert_eq!((Packed::max_encoded_len(), Packed::from(U256::MAX).size_hint()), (33, 33));
    assert_rejects(read(&[&[0x77][..], &[0xff; 33]].concat()), "too large");
    assert_rejects(read(&[&golden[..32], &[0]].concat()), "longer than its value");
}

#[test]
fn alloy_derives_take_the_type() {
    use alloy_rlp::{MaxEncodedLenAssoc, RlpDecodable, RlpEncodable, RlpMaxEncodedLen};
    #[derive(Debug, PartialEq, RlpEncodable, RlpDecodable, RlpMaxEncodedLen)]
    struct Transfer(U256, U512);
    fn bound<T: alloy_rlp::MaxEncodedLen<N>, const N: usize>(_: T) -> usize {
        N
    }
    let bytes = alloy_rlp::encode(Transfer(U256::MAX, U512::MAX));
    assert_eq!((bytes.len(), bound(U256::MAX), bound(U512::MAX)), (Transfer::LEN, 33, 66));
    assert_eq!(alloy_rlp::decode_exact(bytes), Ok(Transfer(U256::MAX, U512::MAX)));
}

#[test]
fn rkyv_archives_are_little_endian_and_validated() {
    use rkyv::rancor::Error;
    use std::collections::{BTreeMap, HashMap};
    #[derive(Debug, PartialEq, rkyv::Archive, rkyv::Serialize, rkyv::Deserialize)]
    #[rkyv(compare(PartialEq), derive(Debug))]
    struct Pair(U256, I256);
    let pair = Pair(U256::from(0x0102), I256::from(-2));
    let golden = [&[2, 1][..], &[0; 30], &[0xfe], &[0xff; 31]].concat();
    assert_eq!(rkyv::to_bytes::<Error>(&pair).unwrap()[..], golden);
    let archived = rkyv::access::<ArchivedPair, Error>(&golden).unwrap();
    assert!(*archived == pair && archived.1 < I256::ZERO);
    assert_eq!(format!("{archived:?} {}", archived.1), "ArchivedPair(258, -2) -2");
    assert!(rkyv::from_bytes::<Pair, Error>(&golden[1..]).is_err());

    // Validating a map checks the order or the hash of each archived key.
    let values = (0..200).map(|i| (operand::<256, true>(&mut Gen::seeded(i)).1, i));
    let maps: (BTreeMap<_, _>, HashMap<_, _>) = (values.clone().collect(), values.collect());
    let bytes = rkyv::to_bytes::<Error>(&maps).unwrap();
    assert_eq!(rkyv::from_bytes::<_, Error>(&bytes).ok().as_ref(), Some(&maps));
    let archived =
        rkyv::access::<rkyv::Archived<(BTreeMap<I256, u64>, HashMap<I256, u64>)>, Error>(&bytes)
            .unwrap();
    assert!(archived.0.iter().is_sorted_by_key(|(key, _)| *key));
    assert!(archived.0.iter().all(|(key, value)| archived.1.get(key) == Some(value)));
}

#[test]
fn generic_code_can_repeat_each_bound() {
    use gint::bounds::{Counted, Describable};

    fn name<T>() -> String
    where
        Strict<T>: Describable,
    {
        <Strict<T> as schemars::JsonSchema>::schema_name().into()
    }
    fn value<T: Counted<Raw = U128>>(archived: &gint::ArchivedInt<128, false, T>) -> T {
        archived.to_native()
    }
    assert_eq!(name::<I256>(), "GintI256");
    let bytes = 300u128.to_le_bytes();
    let archived = rkyv::access::<_, rkyv::rancor::Error>(&bytes).unwrap();
    assert_eq!(value::<Strict<U128>>(archived), 300);
}
