//! A thousand secret products modulo P-256's prime, or as many sums.
#![no_std]
#![no_main]

use gint::{Mod, Secret, U256, modulus};
use gint_devices::{piece, program};

modulus!(P: U256 = 0xffffffff00000001000000000000000000000000ffffffffffffffffffffffff);

program!(|input: &[u8; 65]| {
    let [x, y] =
        [0, 1].map(|i| Secret::<Mod<P>>::reduce(Secret::<U256>::from_le_bytes(piece(input, i))));
    let last = (0..1000).fold(x, |x, _| if input[64] == b'*' { x * y } else { x + y });
    last.to_int().to_le_bytes()
});
