//! `Decimal` beside CosmWasm's, and its and `Strict`'s stored forms, which every release keeps.

use crate::common::*;
use crate::formats::cell;
use crate::serde::assert_rejects;
use cosmwasm_std::{Decimal256, Int256, SignedDecimal256, Uint256};
use gint::{Decimal, I256, Strict, U256};

pub type Wad = Decimal<U256, 18>;
pub type SignedWad = Decimal<I256, 18>;

fn text(value: Option<impl ToString>) -> Option<String> {
    value.map(|value| value.to_string())
}

macro_rules! beside_cosmwasm {
    ($g:ident, $signed:literal, $Ours:ident, $Theirs:ident, $Raw:ident) => {{
        let [a, b] = [(); 2].map(|()| $Ours::from_raw(operand::<256, $signed>($g).1));
        let [x, y] = [a, b].map(|v| $Theirs::new($Raw::from_be_bytes(v.to_raw().to_be_bytes())));
        let json = serde_json::to_string(&x).unwrap();
        same! { (a, b);
            a.to_string() => x.to_string();
            serde_json::to_string(&a).unwrap() => json;
            serde_json::from_str::<$Ours>(&json).unwrap().to_raw() => a.to_raw();
            text(a.checked_add(b)) => text(x.checked_add(y).ok());
            text(a.checked_sub(b)) => text(x.checked_sub(y).ok());
            text(a.checked_mul(b)) => text(x.checked_mul(y).ok());
            text(a.checked_div(b)) => text(x.checked_div(y).ok());
            text(a.checked_floor()) => text(catch(|| x.floor()).ok());
        }
        // Theirs panics where the floor does not fit.
        if let Ok(ceil) = catch(|| x.checked_ceil().ok()) {
            assert_eq!(text(a.checked_ceil()), text(ceil));
        }
        let (n, one) = ($g.limb() as u32 >> $g.below(32), $Ours::ONE.to_raw());
        for raw in [a.to_raw(), a.to_raw() % (one * 3), one + a.to_raw() % 1_000_000_000] {
            let x = $Theirs::new($Raw::from_be_bytes(raw.to_be_bytes()));
            same! { (raw, n);
                text($Ours::from_raw(raw).checked_pow_stepwise(n))
                    => text(catch(|| x.checked_pow(n).ok()).ok().flatten());
            }
        }
        (a, x)
    }};
}

#[test]
fn cosmwasm_agrees() {
    for_cases(1000, &|g| {
        beside_cosmwasm!(g, true, SignedWad, SignedDecimal256, Int256);
        let (a, x) = beside_cosmwasm!(g, false, Wad, Decimal256, Uint256);
        // Beyond this, CosmWasm's root loses digits.
        if a.to_raw().bit_len() < 196 {
            assert_eq!(text(a.checked_sqrt()), text(Some(x.sqrt())));
        }
    });
}

#[test]
fn golden_forms() {
    let (price, count) = (SignedWad::parse("-1.05").unwrap(), Strict(U256::from(26)));
    let json = r#"["-1.05","0x1a"]"#;
    assert_eq!(serde_json::to_string(&(price, count)).unwrap(), json);
    assert_eq!(serde_json::from_str(json).ok(), Some((price, count)));

    let raw = (-1_050_000_000_000_000_000i128).to_be_bytes();
    let postcard = [&[32][..], &[0xff; 16], &raw, &[32], &[0; 31], &[26]].concat();
    assert_eq!(postcard::to_allocvec(&(price, count)).unwrap(), postcard);
    assert_eq!(postcard::from_bytes(&postcard), Ok((price, count)));

    let raw = (-1_050_000_000_000_000_000i128).to_le_bytes();
    let borsh = [&raw[..], &[0xff; 16], &[26], &[0; 31]].concat();
    assert_eq!(borsh::to_vec(&(price, count)).unwrap(), borsh);
    assert_eq!(borsh::from_slice(&borsh).ok(), Some((price, count)));
}

#[test]
fn nothing_rounded_is_read() {
    assert_eq!(text(cell::<Wad>("0.999999999999999999").ok()).unwrap(), "0.999999999999999999");
    assert_eq!(text(cell::<Wad>("25.000").ok()).unwrap(), "25");
    assert_eq!(text(serde_json::from_str::<Wad>("26").ok()).unwrap(), "26");
    assert_rejects(cell::<Wad>("1.23457E+11"), "spreadsheet");
    assert_rejects(cell::<Wad>("1e-19"), "more decimals");
    assert_rejects(cell::<Wad>("1,5"), "decimal comma");
    assert_rejects(serde_json::from_str::<Wad>("-1"), "small");
    assert_rejects(toml::from_str::<crate::formats::Plain<Wad>>("x = 0.1"), "quote");
}
