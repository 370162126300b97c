//! How much work a node and a dispatch get.
//!
//! A driver ends a dispatch that takes about two seconds, so none may run until its seeds are found. Each has a budget of
//! *steps*, where a step is one pass of one lane through a loop, such as the hashing of one key. The budget follows
//! the speed that the device has shown.
//!
//! Within it, a node gets enough workgroups to finish in most dispatches. Their batches are small beside the whole
//! search, because those that are under way when a seed is found are wasted.

use crate::shader::LANES;
use std::time::Duration;

/// A node gets a trial in every lane, however few it needs. One that needs this many on average gets 1.27 times as
/// many, so easier ones are left to the processor.
pub const LEAST_TRIALS: f64 = 2.0 * LANES as f64;
/// What one lane may do in a dispatch. That bounds its time however few lanes work. And Mesa's software driver
/// silently leaves a loop after 65,535 passes, of which counting the keys again may take as many once more.
const MOST_STEPS_OF_A_LANE: u32 = 1 << 14;
/// A node's workgroups can do this many times its expected trials. So one node in `e^2` needs another dispatch.
const SURPLUS_OF_MANY: f64 = 2.0;
/// Likewise for a lone workgroup, which wastes nothing by being allowed more.
const SURPLUS_OF_ONE: f64 = 8.0;
/// One batch for each of a node's workgroups is at most this share of its expected trials, if a single turn is.
const SHARE_UNDER_WAY: f64 = 1.0 / 16.0;

/// Short enough to leave a screen responsive, and long beside the round trip of a dispatch.
const DISPATCH_TIME: Duration = Duration::from_millis(50);
/// A software adapter takes about [`DISPATCH_TIME`] for so many steps.
const LEAST_BUDGET: u64 = 1 << 23;
/// A dispatch that is quick by chance raises the budget no more than this many times.
const MOST_GROWTH: u64 = 8;

/// The work of one node in one dispatch.
#[derive(Clone, Copy, Debug)]
pub struct Allowance {
    pub workgroups: u32,
    /// Of each workgroup.
    pub batches: u32,
    /// Of each batch.
    pub turns: u32,
}

impl Allowance {
    /// For a search of `expected` trials, of so many `steps` each. It has at least one workgroup, and no more than
    /// `most_workgroups` and the `budget` allow.
    pub fn new(expected: f64, steps: u32, most_workgroups: u32, budget: u64) -> Self {
        let expected_turns = expected / f64::from(LANES);
        let all_turns =
            ((SURPLUS_OF_ONE * expected_turns).ceil() as u32).clamp(1, MOST_STEPS_OF_A_LANE / steps);
        let affordable = budget / u64::from(LANES * all_turns * steps);
        let wanted = (SURPLUS_OF_MANY * expected_turns / f64::from(all_turns)).ceil() as u32;
        let most = (SHARE_UNDER_WAY * expected_turns / f64::from(wanted)) as u32;
        let turns = most.clamp(1, all_turns);
        // The shader counts trials in 32 bits.
        let countable = u32::MAX / 2 / (LANES * all_turns);
        let workgroups = affordable.min(wanted.min(most_workgroups).min(countable).into()).max(1) as u32;
        Self { workgroups, batches: all_turns / turns, turns }
    }

    pub fn batch_trials(self) -> u32 {
        self.turns * LANES
    }

    pub fn most_batches(self) -> u32 {
        self.workgroups * self.batches
    }

    pub fn most_trials(self) -> u32 {
        self.most_batches() * self.batch_trials()
    }
}

/// The steps that a dispatch may take.
#[derive(Clone, Copy, Debug)]
pub struct Budget(pub u64);

impl Budget {
    pub const FIRST: Self = Self(LEAST_BUDGET);

    /// After a dispatch that took so many `steps` in that `time`.
    pub fn adapt(&mut self, steps: u64, time: Duration) {
        let fitting = (steps as f64 * DISPATCH_TIME.div_duration_f64(time)) as u64;
        // A short dispatch is mostly its round trip, and so does not show that the device is slow.
        let least = if time > DISPATCH_TIME { LEAST_BUDGET } else { self.0 };
        self.0 = fitting.min(self.0.saturating_mul(MOST_GROWTH)).max(least);
    }
}

#[test]
fn an_allowance_keeps_to_its_bounds() {
    for expected in (0..66).map(|half_bits| 2f64.sqrt().powi(half_bits)) {
        for (steps, budget) in [(8, LEAST_BUDGET), (48, u64::MAX), (48, LEAST_BUDGET), (2500, u64::MAX)] {
            let it = Allowance::new(expected, steps, 65_535, budget);
            assert!((1..=65_535).contains(&it.workgroups) && it.batches > 0, "{it:?}");
            assert!(it.batches * it.turns * steps <= MOST_STEPS_OF_A_LANE, "{it:?}");
            assert!(u64::from(it.most_trials()) * u64::from(steps) <= budget, "{it:?}");
            let under_way = f64::from((it.workgroups - 1) * it.batch_trials());
            assert!(under_way <= expected / if steps < 100 { 16.0 } else { 3.0 }, "{it:?}");
        }
    }
}

#[test]
fn the_budget_follows_the_speed_of_the_device() {
    let mut budget = Budget::FIRST;
    for steps_a_second in [1e12, 2e10] {
        for _ in 0..10 {
            budget.adapt(budget.0, Duration::from_secs_f64(2e-4 + budget.0 as f64 / steps_a_second));
        }
        assert!((0.045..0.055).contains(&(budget.0 as f64 / steps_a_second)), "{budget:?}");
    }
    let before = budget.0;
    budget.adapt(1000, Duration::from_millis(1));
    assert_eq!(budget.0, before);
}
