fn main() {
    let [a, e, m] = [1, 2, 3].map(|i| gint_weight::argument(i).into_bytes());
    let mut out = vec![0; m.len()];
    gint::modexp(&a, &e, &m, &mut out).unwrap();
    println!("{}", out[out.len() - 1]);
}
