//! cosmwasm-std's numbers, errors and messages.

/// A conversion succeeds just where the other type can parse the number.
macro_rules! both_ways {
    ($g:ident: $($Theirs:ident)*) => {$(
        let (big, x) = operand::<BITS, SIGNED>($g);
        let want = cw::$Theirs::try_from(&*big.to_string()).ok();
        assert_eq!((TryInto::<cw::$Theirs>::try_into(x).ok(), x.checked_to()), (want, want));
        assert_eq!(TryInto::<cw::$Theirs>::try_into(Strict(x)).ok(), want);
        for theirs in want.into_iter().chain([cw::$Theirs::MIN, cw::$Theirs::MAX]) {
            let want = theirs.to_string().parse::<Int<BITS, SIGNED>>().ok();
            assert_eq!((theirs.try_into().ok(), theirs.try_into().ok()), (want, want.map(Strict)));
            assert_eq!(want.map(|_| Strict::<Int<BITS, SIGNED>>::from(theirs)), want.map(Strict));
        }
    )*};
}

macro_rules! decimals {
    ($g:ident: $($Theirs:ident)*) => {$(
        let x = Decimal::<_, 18>::from_raw(operand::<BITS, SIGNED>($g).1);
        let parsed = x.to_string().parse::<cw::$Theirs>().ok();
        // Their parser refuses the least value.
        let want = parsed.or(Some(cw::$Theirs::MIN).filter(|min| min.atomics().to_string() == x.to_raw().to_string()));
        assert_eq!(TryInto::<cw::$Theirs>::try_into(x).ok(), want);
        for theirs in want.into_iter().chain([cw::$Theirs::MIN, cw::$Theirs::MAX]) {
            let want = theirs.atomics().to_string().parse::<Int<BITS, SIGNED>>().ok();
            assert_eq!(theirs.try_into().ok(), want.map(Decimal::<_, 18>::from_raw));
        }
    )*};
}

macro_rules! at_widths {
    ($($bits:literal $signed:literal),*) => {$(
        for_cases(200, &|g: &mut Gen| {
            const BITS: usize = $bits;
            const SIGNED: bool = $signed;
            both_ways!(g: Uint64 Int64 Uint128 Int128 Uint256 Int256 Uint512 Int512);
            decimals!(g: Decimal SignedDecimal Decimal256 SignedDecimal256);
        });
    )*};
}

macro_rules! version {
    ($module:ident, $std:ident, $schema:ident, $name:literal) => {
        mod $module {
            use crate::common::*;
            use gint::serde::AsText;
            use gint::{Checked, Decimal, I128, I256, I512, Strict, U128, U256, U512};
            use $std as cw;

            #[test]
            #[allow(clippy::unnecessary_fallible_conversions)]
            fn conversions_keep_the_value_or_fail() {
                at_widths!(128 false, 128 true, 256 false, 256 true, 1024 true);
                assert_eq!((U128::from(cw::Uint128::MAX), I128::from(cw::Int128::MIN)), (U128::MAX, I128::MIN));
                assert_eq!((cw::Uint512::from(U512::MAX), cw::Int512::from(I512::MIN)), (cw::Uint512::MAX, cw::Int512::MIN));
            }

            #[test]
            fn a_fault_passes_through_the_question_mark() {
                let share = |total: u8| -> cw::StdResult<U256> { Ok((Checked::new(U256::ONE) / total).result()?) };
                assert!(share(0).unwrap_err().to_string().contains("division by zero"));
            }

            #[$schema::cw_serde(crate = $name)]
            struct Message {
                amount: AsText<Strict<U256>>,
                change: I256,
                price: Decimal<U256, 18>,
            }

            #[test]
            fn a_message_is_what_cosmwasm_reads() {
                #[$schema::cw_serde(crate = $name)]
                struct Theirs {
                    amount: cw::Uint256,
                    change: cw::Int256,
                    price: cw::Decimal256,
                }
                let ours = Message { amount: AsText(Strict::MAX), change: I256::MIN, price: gint::dec!(19.99) };
                let theirs = Theirs { amount: cw::Uint256::MAX, change: cw::Int256::MIN, price: cw::Decimal256::percent(1999) };
                let json = cw::to_json_string(&theirs).unwrap();
                assert_eq!((cw::to_json_string(&ours).unwrap(), cw::from_json(&json).unwrap()), (json.clone(), ours));
                let schema = serde_json::to_value($schema::schema_for!(Message)).unwrap();
                assert!(jsonschema::is_valid(&schema, &serde_json::from_str(&json).unwrap()));
                assert!(!jsonschema::is_valid(&schema, &serde_json::from_str(&json.replace("19.99", "1,9")).unwrap()));
            }
        }
    };
}

version!(latest, cosmwasm_std, cosmwasm_schema, "cosmwasm_schema");
#[cfg(feature = "cosmwasm-2")]
version!(second, cosmwasm_std_2, cosmwasm_schema_2, "cosmwasm_schema_2");
