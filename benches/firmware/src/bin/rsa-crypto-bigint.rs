#![no_std]
#![no_main]

use crypto_bigint::modular::{FixedMontyForm, FixedMontyParams};
use crypto_bigint::{Odd, U64, U2048};

static N: Odd<U2048> = Odd::<U2048>::from_be_hex(gint_devices::KEY);

gint_devices::program!(|signature: &[u8; 256]| -> [u8; 256] {
    let base =
        FixedMontyForm::new(&U2048::from_be_slice(signature), &FixedMontyParams::new_vartime(N));
    base.pow_vartime(&U64::from_u32(65537)).retrieve().to_be_bytes().into()
});
