#![no_std]
#![no_main]

use crypto_bigint::modular::ConstMontyForm;
use crypto_bigint::{U64, U2048, const_monty_params};

const_monty_params!(N, U2048, gint_devices::KEY);

gint_devices::program!(|signature: &[u8; 256]| -> [u8; 256] {
    let base = ConstMontyForm::<N, { U2048::LIMBS }>::new(&U2048::from_be_slice(signature));
    base.pow_vartime(&U64::from_u32(65537)).retrieve().to_be_bytes().into()
});
