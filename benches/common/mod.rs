//! What the benchmarks share.

use criterion::Criterion;
use std::time::Duration;

/// Short enough that all rows take about a minute. criterion's own options, such as `--measurement-time`, override it.
pub fn quick() -> Criterion {
    let criterion = Criterion::default().sample_size(20).nresamples(2000);
    criterion.warm_up_time(Duration::from_millis(50)).measurement_time(Duration::from_millis(200))
}

/// Seeded words from a xorshift generator.
pub fn words() -> impl FnMut() -> u64 {
    let mut state: u64 = 0x9e37_79b9_7f4a_7c15;
    move || {
        state ^= state << 13;
        state ^= state >> 7;
        state ^= state << 17;
        state
    }
}
