fn main() {
    let [a, e, m] = [1, 2, 3].map(|i| gint_weight::argument(i).into_bytes());
    let out = aurora_engine_modexp::modexp(&a, &e, &m);
    println!("{}", out[out.len() - 1]);
}
