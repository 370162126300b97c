//! The function of a table, and its source.

use super::{Function, Parameters, Plan, Solver, Surveyed};
use crate::Error;
use crate::format::directory::{Directory, List};
use crate::format::{PADDING, shape::Level};
use crate::keys::{Lengths, Strings};
use crate::runs::{Resources, each_of, solve_in_order};
use crate::signatures::kernel::{Reading, optimised::confine};
use crate::signatures::{MAX_ATTEMPTS, no_seed, sign, signature_hash};
use crate::source::{Blobs, IndexSource, Solution, Typed};

/// With `lengths`, the keys of each length get buckets of their own, and so slots in a row.
pub fn solve(
    keys: &Strings,
    lengths: Option<&Lengths>,
    reading: Reading,
    parameters: Parameters,
    resources: &Resources,
) -> Result<Solution, Error> {
    let mut plan = Plan::new(parameters, keys.len())?;
    let bounds = lengths.map_or(Vec::new(), |lengths| share_buckets(&mut plan, lengths));
    let solver = Solver::new(plan, resources)?;
    for attempt in 0..MAX_ATTEMPTS {
        let hash = signature_hash(keys.len(), attempt, 0);
        let mut signatures = sign(keys, reading, hash);
        for (group, (lengths, bounds)) in lengths.iter().cycle().zip(bounds.windows(2)).enumerate() {
            confine(&mut signatures, lengths.rows_of(group), bounds[0], bounds[1]);
        }
        if let Some((runs, rows)) = solve_in_order(&solver, &signatures)? {
            let mut surveyed = Surveyed::new(&solver.plan);
            runs.iter().for_each(|run| surveyed.push(run));
            let function = solver.merge(surveyed, &each_of(&runs))?;
            return Ok(Solution {
                hash,
                reading,
                function: Box::new(Bounded(function, bounds)),
                rows: Some(rows),
            });
        }
    }
    Err(no_seed())
}

/// Gives each group whole buckets, and returns the top halves of the signatures at which they start and end.
fn share_buckets(plan: &mut Plan, lengths: &Lengths) -> Vec<u32> {
    let (mean, mut firsts) = (plan.keys.div_ceil(plan.buckets), vec![0]);
    for group in 0..lengths.count() {
        firsts.push(firsts[group] + (lengths.rows_of(group).len() as u32).div_ceil(mean));
    }
    plan.buckets = firsts[lengths.count()].next_multiple_of(plan.partitions);
    let bound =
        |&first: &u32| (u64::from(first) << 32).div_ceil(plan.buckets.into()).min(u32::MAX.into()) as u32;
    firsts.iter().map(bound).collect()
}

/// A function, and the bounds of its groups if it has any.
#[derive(Debug)]
struct Bounded(Function, Vec<u32>);

impl IndexSource for Bounded {
    fn source(&self, keys: usize, blobs: &mut Blobs) -> Typed {
        if !self.1.is_empty() {
            blobs.constant("BOUNDS", "&[u32]", &format!("&{:?}", self.1));
        }
        self.0.source(keys, blobs)
    }
}

impl Function {
    fn source(&self, keys: usize, blobs: &mut Blobs) -> Typed {
        if self.directory.buckets == 1 {
            let end = self.directory.lows;
            let tree = tree_source(self, &self.bytes[..end.div_ceil(8) as usize + PADDING], blobs);
            return Typed::literal("Single", "", &format!("tree: {tree}, slots: {keys}, end: {end}"));
        }
        let tree = tree_source(self, &self.bytes, blobs);
        blobs.constant("DIRECTORY", "rt::Directory", &directory_source(&self.directory));
        let fields = format!("tree: {tree}, directory: &DIRECTORY, last_slot: {}", keys - 1);
        Typed::literal("Forest", "<'static>", &fields)
    }
}

fn tree_source(function: &Function, bytes: &[u8], blobs: &mut Blobs) -> String {
    let mut levels = String::from("&[\n");
    for Level { reciprocal, unit, skip_bits, skip_codes, rice, rare } in function.shape.levels() {
        levels += &format!(
            "    rt::Level {{ reciprocal: {reciprocal}, unit: {unit}, skip_bits: {skip_bits}, \
             skip_codes: {skip_codes}, rice: {rice:?}, rare: {rare} }},\n"
        );
    }
    blobs.constant("LEVELS", "&[rt::Level]", &(levels + "]"));
    let leaves = function.shape.leaves();
    format!("rt::Tree {{ bytes: {}, levels: LEVELS, leaves: &{leaves:?} }}", blobs.bytes(bytes))
}

fn directory_source(directory: &Directory) -> String {
    let Directory { buckets, rate, lows, samples, slots, bits } = directory;
    let [slots, bits] = [slots, bits].map(|List { step, offset, origin, slope, low_width, sample_width }| {
        format!(
            "rt::List {{ step: {step}, offset: {offset}, origin: {origin}, slope: {slope}, \
             low_width: {low_width}, sample_width: {sample_width} }}"
        )
    });
    format!(
        "rt::Directory {{\n    buckets: {buckets}, rate: {rate}, lows: {lows}, samples: {samples},\n\
         \x20   slots: {slots},\n    bits: {bits},\n}}"
    )
}
