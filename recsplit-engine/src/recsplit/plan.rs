//! From the user's parameters and the number of keys to the shape of the function.
//!
//! The shape is the size of a leaf, the fanout of each level, and the width of each code. It depends on no key, so all
//! tasks share it, and the header stores it once.

use crate::format::shape::{MAX_FANOUT, MAX_LEAF_SLOTS, Shape, leaf_code};
use crate::odds::{self, Log};
use crate::tasks::{MAX_KEYS, MAX_PREFIXES};
use crate::{Error, ErrorKind};
use std::ops::RangeInclusive;

/// A prefix has at least this many keys on average. Their signatures take 256 KiB, and so are sorted within the cache.
const PREFIX_KEYS: u32 = 1 << 15;
/// In smaller leaves, rotation fitting saves little time and costs space.
const ROTATE_FROM: u32 = 8;
/// A leaf of 24 takes `2^31` trials, which is near the end of the 32-bit seeds.
const LEAF_SIZES: RangeInclusive<usize> = 2..=24;
/// The largest bucket for a mean of 2,000 has 2,472 keys. At the least load that is 3,532 slots, of the 4,095 that a
/// tree can have.
const BUCKET_SIZES: RangeInclusive<usize> = 1..=2000;
const LOAD_FACTORS: RangeInclusive<f64> = 0.7..=1.0;
const KEYS_PER_INDEX: RangeInclusive<usize> = 1..=128;
/// From this many keys on, a bucket's slots are rounded up, which adds under 2% to them.
const ROUND_UP_FROM: u32 = 50;
/// About what a leaf's code and its share of the splits take, besides the logarithm of its trials.
const LEAF_OVERHEAD: Log = 5 * odds::ONE;

/// One split makes up to 7 leaves of 16 keys. A table of one such tree needs no directory.
pub const MOST_KEYS_FOR_ONE_TREE: usize = 7 * 16;

#[derive(Clone, Copy, Debug)]
pub struct Parameters {
    pub leaf_size: usize,
    pub bucket_size: usize,
    pub load_factor: f64,
    pub keys_per_index: usize,
}

impl Parameters {
    pub const DEFAULT: Self = Self { leaf_size: 8, bucket_size: 100, load_factor: 1.0, keys_per_index: 1 };

    /// A lookup's time is its levels. So these leaves are large, and few buckets have more keys than one leaf holds.
    pub fn for_a_table(keys: usize) -> Self {
        #[expect(clippy::match_overlapping_arm)]
        let (leaf_size, bucket_size) = match keys {
            ..=MOST_KEYS_FOR_ONE_TREE => (16, MOST_KEYS_FOR_ONE_TREE),
            // One bucket in 270 is split. The directory is larger for it, by a few bytes.
            ..1000 => (16, 8),
            // One in 37, in about 2.2 bits a key and at most half a second.
            ..=65_536 => (16, 10),
            // One in 24, in a quarter of the time for each key.
            ..=1_048_576 => (14, 9),
            // One in 8, in a third of that. Lookups in so many wait for memory anyway.
            _ => (12, 9),
        };
        Self { leaf_size, bucket_size, ..Self::DEFAULT }
    }

    /// Checks those of the two that are given.
    pub fn check_sizes(leaf_size: Option<usize>, bucket_size: Option<usize>) -> Result<(), Error> {
        leaf_size.map_or(Ok(()), |size| within("leaf_size", size, LEAF_SIZES))?;
        bucket_size.map_or(Ok(()), |size| within("bucket_size", size, BUCKET_SIZES))
    }

    pub fn check(&self) -> Result<(), Error> {
        Self::check_sizes(Some(self.leaf_size), Some(self.bucket_size))?;
        within("load_factor", self.load_factor, LOAD_FACTORS)?;
        within("keys_per_index", self.keys_per_index, KEYS_PER_INDEX)?;
        if self.load_factor < 1.0 && self.keys_per_index > 1 {
            return Err(Error::option("give either load_factor or keys_per_index, not both"));
        }
        Ok(())
    }
}

fn within<T: PartialOrd + std::fmt::Display>(
    name: &str,
    value: T,
    range: RangeInclusive<T>,
) -> Result<(), Error> {
    let (least, most) = (range.start(), range.end());
    match range.contains(&value) {
        true => Ok(()),
        false => Err(Error::option(format!("{name} must be from {least} to {most}, not {value}"))),
    }
}

/// How many keys there are to a slot.
#[derive(Clone, Copy, Debug)]
pub enum Density {
    /// In thousandths, up to 1000.
    Load(u32),
    /// So many keys share each slot.
    Shared(u32),
}

impl Density {
    pub fn slots(self, keys: u32) -> u32 {
        match self {
            // Rounding up spares a leaf a key too many, but would inflate the range of small buckets.
            Self::Load(load) if keys >= ROUND_UP_FROM => (keys * 1000).div_ceil(load),
            Self::Load(load) => (keys * 1000 + load / 2) / load,
            Self::Shared(k) => keys.div_ceil(k),
        }
    }

    pub fn keys(self, slots: u32) -> u32 {
        match self {
            Self::Load(load) => (slots * load + 500) / 1000,
            Self::Shared(k) => slots * k,
        }
    }

    /// The logarithm of the trials that a leaf takes, counting each rotation as one.
    pub fn leaf_trials(self, slots: u32) -> Log {
        match self {
            Self::Load(load) => {
                // Some leaves get a key more than the others, and take much longer.
                let (keys, share) = (slots * load / 1000, slots * load % 1000);
                let fuller = (share > 0)
                    .then(|| odds::leaf(keys + 1, slots) + odds::log2(share.into()) - odds::log2(1000));
                odds::leaf(keys, slots).max(fuller.unwrap_or(0))
            }
            Self::Shared(_) => self.split_trials(slots - 1, 1, 1),
        }
    }

    pub fn split_trials(self, whole: u32, unit: u32, rest: u32) -> Log {
        odds::split(whole, self.keys(unit), self.keys(rest))
    }
}

#[derive(Debug)]
pub struct Plan {
    pub parameters: Parameters,
    pub keys: u32,
    pub buckets: u32,
    /// A power of two that divides `buckets`, so that a prefix of the signatures holds whole buckets.
    pub prefixes: u32,
    pub density: Density,
    pub shape: Shape,
    pub slots_by_keys: Vec<u16>,
}

impl Plan {
    pub fn new(parameters: Parameters, keys: usize) -> Result<Self, Error> {
        parameters.check()?;
        if keys as u64 > MAX_KEYS.into() {
            return Err(Error::new(ErrorKind::TooLarge, format!("a table can have at most {MAX_KEYS} keys")));
        }
        let (keys, bucket_size) = (keys as u32, parameters.bucket_size as u32);
        let prefixes = 1 << (keys / PREFIX_KEYS).clamp(1, MAX_PREFIXES).ilog2();
        let buckets = match prefixes {
            1 => keys.div_ceil(bucket_size).max(1),
            _ => (keys / prefixes + bucket_size / 2) / bucket_size * prefixes,
        };
        let density = match parameters.keys_per_index {
            1 => Density::Load((parameters.load_factor * 1000.0).round() as u32),
            k => Density::Shared(k as u32),
        };
        let mean = keys.div_ceil(buckets);
        let most_keys = keys.min(odds::most_keys(mean));
        let shape = shape(parameters.leaf_size as u32, density, mean, most_keys)
            .ok_or_else(|| Error::option("these parameters give no valid tree"))?;
        let slots_by_keys = (0..=most_keys).map(|keys| density.slots(keys) as u16).collect();
        Ok(Self { parameters, keys, buckets, prefixes, density, shape, slots_by_keys })
    }
}

/// The fanouts of the two levels above the leaves: `0.35 * leaf_size + 0.5` and `0.21 * leaf_size + 0.9`, rounded up.
/// The paper fits these so that each level takes about as much work as the leaves. Higher levels split in two.
fn fanouts(leaf_size: u32) -> [u32; 2] {
    let lower = (35 * leaf_size + 50).div_ceil(100).max(2);
    let upper = if leaf_size < 7 { 2 } else { (21 * leaf_size + 90).div_ceil(100) };
    [lower, upper]
}

/// The most children of `unit` slots, from 2 to `most`, whose split takes no more than `budget`.
fn affordable(density: Density, unit: u32, most: u32, budget: Log) -> u32 {
    let fits = |&children: &u32| density.split_trials(children - 1, unit, unit) <= budget;
    (2..=most).rfind(fits).unwrap_or(2)
}

/// The slots of a non-minimal leaf. It codes best if the load gives it a whole number of keys.
fn roomy_leaf(leaf_size: u32, load: u32) -> u32 {
    let density = Density::Load(load);
    let least = density.slots(leaf_size).min(MAX_LEAF_SLOTS as u32);
    let budget = odds::leaf(leaf_size, leaf_size);
    let sizes = (least..=(least + 2).min(MAX_LEAF_SLOTS as u32))
        .filter(|&slots| density.leaf_trials(slots) <= budget);
    sizes
        .min_by_key(|&slots| (density.leaf_trials(slots) + LEAF_OVERHEAD) / Log::from(slots))
        .unwrap_or(least)
}

fn shape(leaf_size: u32, density: Density, mean_keys: u32, most_keys: u32) -> Option<Shape> {
    let leaf_slots = match density {
        Density::Load(1000) => leaf_size,
        Density::Load(load) => roomy_leaf(leaf_size, load),
        Density::Shared(_) => affordable(density, 1, MAX_FANOUT as u32, odds::leaf(leaf_size, leaf_size)),
    };
    let code = |slots: u32| {
        let rotates = matches!(density, Density::Load(1000)) && slots >= ROTATE_FROM;
        leaf_code(odds::rice(density.leaf_trials(slots)), if rotates { slots.ilog2() } else { 0 })
    };
    let mut shape = Shape::new(&(2..=leaf_slots).map(code).collect::<Vec<u8>>())?;

    let mean = density.slots(mean_keys);
    let spread = density.slots(2 * mean_keys.isqrt() / 3 + 1);
    let mut aggregation = fanouts(leaf_size).into_iter();
    let mut minimal_unit = leaf_size;
    while shape.capacity() < density.slots(most_keys) {
        let unit = shape.capacity();
        let most = aggregation.next().unwrap_or(2);
        let fanout = match density {
            Density::Load(_) => most,
            // Children hold more keys than in a minimal function, and must not take longer to split.
            Density::Shared(_) => {
                affordable(density, unit, most, odds::split(most - 1, minimal_unit, minimal_unit))
            }
        };
        minimal_unit *= most;
        let rice = |whole: u32| {
            // One parameter serves every size of the last child, so it suits the most common one.
            let rest = if unit * fanout > mean {
                (mean.saturating_sub(whole * unit) + spread).min(unit)
            } else if whole == fanout - 1 {
                unit
            } else {
                unit.div_ceil(2)
            };
            odds::rice(density.split_trials(whole, unit, rest)) as u8
        };
        shape.push_level(&(1..fanout).map(rice).collect::<Vec<u8>>(), mean)?;
    }
    Some(shape)
}
