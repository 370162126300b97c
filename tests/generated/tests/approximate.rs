include!(concat!(env!("OUT_DIR"), "/approximate.rs"));

#[test]
fn the_false_positive_rate_is_two_to_the_minus_bits() {
    const QUERIES: u32 = 40_000;
    let foreign = 200_000..200_000 + QUERIES;
    let texts: Vec<String> = foreign.clone().map(|i| format!("key {i}")).collect();
    for &(bits, text, numbers) in TABLES {
        assert!((0..text.len() as u32).all(|i| text.contains(&format!("key {i}")) && numbers.contains(&i)));
        let rate = 0.5f64.powi(bits);
        let (mean, deviation) =
            (f64::from(QUERIES) * rate, (f64::from(QUERIES) * rate * (1.0 - rate)).sqrt());
        for accepted in [
            texts.iter().filter(|key| text.contains(key)).count(),
            foreign.clone().filter(|i| numbers.contains(i)).count(),
        ] {
            assert!(
                (accepted as f64 - mean).abs() <= 4.5 * deviation,
                "{accepted} of {QUERIES} at {bits} bits, {text:?}"
            );
        }
    }
}
