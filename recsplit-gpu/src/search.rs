//! Takes the searches of one level through as many dispatches as they need.

use crate::device::{Device, failure};
use crate::dispatch::{Dispatch, steps};
use crate::lock;
use crate::progress::Progress;
use crate::schedule::{Allowance, Budget, LEAST_TRIALS};
use crate::shader::Outcome;
use recsplit_build::Error;
use recsplit_engine::device::{self, Search};
use std::collections::VecDeque;
use std::sync::atomic::{AtomicU32, Ordering::Relaxed};
use std::sync::{Arc, Mutex};
use std::time::Instant;

/// What a device has done, for the tests and the benchmark. It changes without notice.
#[derive(Clone, Copy, Debug, Default)]
#[allow(missing_docs)]
pub struct Counts {
    pub dispatches: u64,
    /// To the device and back.
    pub bytes: u64,
    pub trials: u64,
    /// The trials up to and including each lowest seed.
    pub needed_trials: u64,
    /// Those up to the end of the lowest seed's batch, and a batch for each other workgroup of the node. No more are made
    /// if all run side by side, at one speed.
    pub trials_side_by_side: u64,
}

/// What the threads of a construction share. While one has the device, the others check their seeds and pack their
/// next dispatch, so each part has a lock of its own.
#[derive(Debug)]
pub struct Station {
    pub device: Mutex<Device>,
    /// Only a benchmark does without one.
    pub budget: Mutex<Option<Budget>>,
    pub counts: Mutex<Counts>,
    /// It numbers them.
    dispatches: AtomicU32,
}

/// The device, as one construction sees it.
pub struct Searcher {
    pub station: Arc<Station>,
    pub progress: Progress,
}

/// A search that has no answer yet.
#[derive(Clone, Copy)]
struct Open {
    number: usize,
    /// All seeds before this have failed.
    from: u32,
}

impl device::Device for Searcher {
    fn least_trials(&self) -> f64 {
        LEAST_TRIALS
    }

    fn search(&self, searches: &[Search<'_>]) -> Result<Vec<Option<u32>>, Error> {
        let mut seeds = vec![None; searches.len()];
        let mut waiting: VecDeque<Open> = searches
            .iter()
            .enumerate()
            .map(|(number, search)| Open { number, from: search.seeds.start })
            .collect();
        while !waiting.is_empty() {
            let budget = lock(&self.station.budget).unwrap_or(Budget(u64::MAX));
            let mut dispatch = Dispatch::new(budget, self.station.dispatches.fetch_add(1, Relaxed));
            let allowances: Vec<Allowance> =
                waiting.iter().map_while(|open| dispatch.add(&searches[open.number], open.from)).collect();
            let outcomes = self.station.run(&dispatch, &allowances)?;
            let sent: Vec<Open> = waiting.drain(..allowances.len()).collect();
            let mut share_done = 0.0;
            for ((Open { number, from }, outcome), allowance) in
                sent.into_iter().zip(outcomes).zip(allowances)
            {
                let search = &searches[number];
                match (outcome.trial(), from.saturating_add(allowance.most_trials())) {
                    (Some(trial), _) => {
                        seeds[number] = Some(from.saturating_add(trial));
                        share_done += search.share;
                    }
                    // It goes first, so that searches end one after another and the progress is steady.
                    (None, from) if from < search.seeds.end => waiting.push_front(Open { number, from }),
                    (None, _) => {}
                }
            }
            self.progress.advance(share_done);
        }
        Ok(seeds)
    }

    fn advance(&self, share: f64) {
        self.progress.advance(share);
    }
}

impl Station {
    pub fn new(device: Device) -> Self {
        Self {
            device: device.into(),
            budget: Some(Budget::FIRST).into(),
            counts: Mutex::default(),
            dispatches: AtomicU32::new(1),
        }
    }

    /// Runs a dispatch, in which each search either finds a seed or uses up its allowance.
    fn run(&self, dispatch: &Dispatch, allowances: &[Allowance]) -> Result<Vec<Outcome>, Error> {
        let ((outcomes, bytes), time) = {
            let (mut device, start) = (lock(&self.device), Instant::now());
            (device.run(dispatch)?, start.elapsed())
        };
        let (mut counts, mut all_steps) = (lock(&self.counts), 0);
        for ((node, allowance), outcome) in dispatch.nodes.iter().zip(allowances).zip(&outcomes) {
            if outcome.echo != node.echo + allowance.workgroups {
                return Err(failure("the device did not finish a dispatch"));
            }
            let (batch, most) = (u64::from(allowance.batch_trials()), u64::from(allowance.most_trials()));
            let trials = u64::from(outcome.claimed) * batch;
            let needed = outcome.trial().map_or(most, |trial| u64::from(trial) + 1);
            if !(needed..=most).contains(&trials) {
                return Err(failure("the device skipped some of its work, so its driver is faulty"));
            }
            all_steps += trials * u64::from(steps(node));
            counts.trials += trials;
            counts.needed_trials += needed;
            counts.trials_side_by_side +=
                most.min((needed.div_ceil(batch) + u64::from(allowance.workgroups) - 1) * batch);
        }
        counts.dispatches += 1;
        counts.bytes += bytes;
        if let Some(budget) = &mut *lock(&self.budget) {
            budget.adapt(all_steps, time);
        }
        Ok(outcomes)
    }
}
