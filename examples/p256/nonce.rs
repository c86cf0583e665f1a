//! The deterministic nonces of RFC 6979, section 3.2, for SHA-256 and an order of 256 bits.

use hmac::{Hmac, Mac};
use sha2::Sha256;

fn mac(key: &[u8; 32], parts: &[&[u8]]) -> [u8; 32] {
    let mut mac = Hmac::<Sha256>::new_from_slice(key).expect("a key may have any length");
    parts.iter().for_each(|part| mac.update(part));
    mac.finalize().into_bytes().into()
}

/// The candidates, without end. `digest` has been reduced modulo the order.
pub fn nonces(key: [u8; 32], digest: [u8; 32]) -> impl Iterator<Item = [u8; 32]> {
    let (mut k, mut v) = ([0; 32], [1; 32]);
    (0..).map(move |attempt: u64| {
        let seeds: &[&[&[u8]]] = if attempt == 0 {
            &[&[&[0], &key, &digest], &[&[1], &key, &digest]]
        } else {
            &[&[&[0], &[], &[]]]
        };
        for seed in seeds {
            k = mac(&k, &[&v, seed[0], seed[1], seed[2]]);
            v = mac(&k, &[&v]);
        }
        v = mac(&k, &[&v]);
        v
    })
}
