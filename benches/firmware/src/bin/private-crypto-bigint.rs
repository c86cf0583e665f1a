#![no_std]
#![no_main]

use crypto_bigint::U1024;
use crypto_bigint::modular::{FixedMontyForm, FixedMontyParams};

gint_devices::program!(|input: &[u8; 384]| -> [u8; 128] {
    let [p, x, d] = [0, 1, 2].map(|i| U1024::from_be_slice(&input.as_chunks::<128>().0[i]));
    let Some(p) = (p | U1024::ONE).to_odd().into_option() else { return [0; 128] };
    FixedMontyForm::new(&x, &FixedMontyParams::new(p)).pow(&d).retrieve().to_be_bytes().into()
});
