//! Deterministic signatures over SHA-256.

use super::ecdsa::{N, Scalar, Table, sign, table};
use super::nonce::nonces;
use gint::{Mod, U256};
use sha2::{Digest, Sha256};
use std::sync::LazyLock;

static TABLE: LazyLock<Table> = LazyLock::new(table);

/// `r` and `s`.
pub fn sign_message(key: Scalar, message: &[u8]) -> [Mod<N>; 2] {
    let digest = Mod::<N>::new(U256::from_be_bytes(Sha256::digest(message).into())).to_be_bytes();
    let signature = nonces(key.to_int().to_be_bytes(), digest)
        .find_map(|nonce| sign(&TABLE, key, digest, nonce).into_option());
    signature.expect("the nonces have no end").map(Scalar::reveal)
}
