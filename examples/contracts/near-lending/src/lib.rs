//! The books of one loan, on NEAR.

use gint::serde::AsText;
use gint::{Decimal, Rounding, Strict, U256};
use near_sdk::{PanicOnDefault, near};

type Ray = Decimal<U256, 27>;

#[near(contract_state)]
#[derive(PanicOnDefault)]
pub struct Loan {
    principal: Strict<U256>,
    daily_rate: Ray,
}

#[near]
impl Loan {
    #[init]
    pub fn new(principal: AsText<Strict<U256>>, daily_rate: Ray) -> Self {
        Self { principal: principal.0, daily_rate }
    }

    /// What is owed after so many days.
    pub fn owed(&self, days: u32) -> AsText<Strict<U256>> {
        AsText(self.principal.mul_decimal((self.daily_rate + 1u8).pow(days), Rounding::Ceil))
    }

    #[result_serializer(borsh)]
    pub fn daily_rate(&self) -> Ray {
        self.daily_rate
    }
}

/// Calls the function that NEAR's macros export, as `cargo near abi` does.
#[test]
#[cfg(feature = "abi")]
fn the_abi_describes_the_numbers() {
    #[allow(improper_ctypes)]
    unsafe extern "C" {
        fn __near_abi_new() -> (*const u8, usize);
    }
    // SAFETY: it gives the address and the length of JSON that it has leaked.
    let json = unsafe {
        let (start, len) = __near_abi_new();
        std::slice::from_raw_parts(start, len)
    };
    let abi: near_sdk::serde_json::Value = near_sdk::serde_json::from_slice(json).unwrap();
    for name in ["GintU256", "GintU256Scale27"] {
        assert_eq!(abi["root_schema"]["definitions"][name]["type"], "string", "{abi:#}");
    }
    assert_eq!(abi["functions"][2]["result"]["type_schema"]["declaration"], "GintU256Scale27");
}
