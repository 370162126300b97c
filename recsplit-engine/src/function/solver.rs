//! A function of at most 2^30 keys, or a shard, by any algorithm.

use super::{Algorithm, Request};
use crate::device::{Device, Trees};
use crate::displace::{self, Load};
use crate::format::{bits::PADDING, directory::Directory, shape::Shape};
use crate::parts::PartSolver;
use crate::recsplit::{Function, Plan, Surveyed};
use crate::tasks::{Each, Resources, Solve, Solved};
use crate::{Error, consensus, peel, sweep};
use recsplit_core::__writer::{KeyType, Method, PartsHeader, Shared, TreesHeader, checksum};
use std::sync::Arc;

#[allow(missing_debug_implementations)] // It holds a closure.
pub enum Solver {
    RecSplit(Box<Trees>),
    InParts(Method, PartSolver),
}

/// The codes or the bytes of the tasks so far. They grow into the result, which so is never in memory twice.
#[derive(Debug)]
pub enum Assembly {
    RecSplit(Surveyed),
    InParts(Vec<u8>),
}

impl Assembly {
    pub fn push(&mut self, solved: &Solved) {
        match self {
            Self::RecSplit(surveyed) => surveyed.push(solved),
            Self::InParts(bytes) => bytes.extend_from_slice(&solved.bytes),
        }
    }
}

/// A function without its header.
#[derive(Debug, Default)]
pub struct Assembled {
    pub range: u32,
    pub body: Vec<u8>,
    /// Only RecSplit has these two. The shape has just the levels that its buckets reach.
    pub directory: Directory,
    pub shape: Option<Shape>,
}

impl Solver {
    pub(super) fn new(
        request: &Request,
        keys: u32,
        resources: &Resources,
        device: Option<Arc<dyn Device>>,
    ) -> Result<Self, Error> {
        Ok(match request.algorithm {
            Algorithm::RecSplit => {
                let plan = Plan::new(request.parameters(), keys as usize)?;
                Self::RecSplit(Box::new(Trees::new(plan, resources, device)?))
            }
            other if device.is_some() => {
                return Err(Error::option(format!(
                    "a GPU builds only RecSplit; build {other:?} with MphfBuilder::build"
                )));
            }
            Algorithm::Consensus => {
                let (layout, solver) = consensus::solver(keys, request.bits_per_key(), resources)?;
                Self::InParts(Method::Consensus(layout), solver)
            }
            Algorithm::Displace => {
                Self::InParts(Method::Displace, displace::solver(keys, Load::EASY, resources))
            }
            Algorithm::Sweep => {
                Self::InParts(Method::Sweep, sweep::solver(sweep::Plan::new(keys), resources))
            }
            Algorithm::Peel => Self::InParts(Method::Peel, peel::solver(keys, resources)),
        })
    }

    pub fn get(&self) -> &dyn Solve {
        match self {
            Self::RecSplit(trees) => &**trees,
            Self::InParts(_, solver) => solver,
        }
    }

    pub fn assembly(&self) -> Assembly {
        match self {
            Self::RecSplit(trees) => Assembly::RecSplit(Surveyed::new(&trees.solver.plan)),
            // No algorithm takes much over three bits a key, and room that is never written takes no memory.
            Self::InParts(_, solver) => {
                Assembly::InParts(Vec::with_capacity(solver.schedule().keys as usize / 8 * 3))
            }
        }
    }

    /// Ends an assembly that has all tasks, and needs their sizes again for that.
    pub fn finish(&self, assembly: Assembly, sizes: Each<'_>) -> Result<Assembled, Error> {
        match (self, assembly) {
            (Self::RecSplit(trees), Assembly::RecSplit(surveyed)) => {
                let Function { range, shape, directory, bytes: mut body } =
                    trees.solver.merge(surveyed, sizes)?;
                body.truncate(body.len() - PADDING);
                Ok(Assembled { range, body, directory, shape: Some(shape) })
            }
            (Self::InParts(method, solver), Assembly::InParts(mut body)) => {
                let (mut records, range) = PartSolver::records(sizes)?;
                if let Method::Sweep = method {
                    sweep::Plan::new(solver.schedule().keys).join(range, &mut records, &mut body);
                }
                prepend(&mut body, records.as_flattened());
                Ok(Assembled { range, body, ..Assembled::default() })
            }
            _ => unreachable!("an assembly is its solver's"),
        }
    }

    /// Joins all tasks. It calls `each` twice.
    pub fn assemble(&self, each: Each<'_>) -> Result<Assembled, Error> {
        let mut assembly = self.assembly();
        each(&mut |solved| assembly.push(solved))?;
        self.finish(assembly, each)
    }

    pub(super) fn shared(&self) -> Shared {
        match self {
            Self::RecSplit(trees) => {
                let Plan { parameters: it, keys, buckets, density, shape, .. } = trees.solver.plan;
                let [leaf_size, bucket_size, keys_per_index] =
                    [it.leaf_size, it.bucket_size, it.keys_per_index].map(|it| it as u32);
                let mean_bucket_slots = density.slots(keys.div_ceil(buckets));
                Shared::RecSplit { leaf_size, bucket_size, keys_per_index, mean_bucket_slots, shape }
            }
            Self::InParts(method, solver) => {
                Shared::InParts { method: *method, parts: solver.schedule().buckets }
            }
        }
    }

    /// The bytes of a function without shards, whose signatures are those of `attempt`.
    pub fn serialize(&self, attempt: u32, key_type: KeyType, assembled: Assembled) -> Vec<u8> {
        let (Assembled { range, body: mut bytes, directory, shape }, keys) =
            (assembled, self.get().schedule().keys);
        let mut front = Vec::new();
        match self.shared() {
            Shared::RecSplit { leaf_size, bucket_size, keys_per_index, shape: whole, .. } => {
                let shape = shape.unwrap_or(whole);
                let header = TreesHeader {
                    attempt,
                    key_type,
                    keys,
                    range,
                    leaf_size,
                    bucket_size,
                    keys_per_index,
                    shape,
                    directory,
                };
                header.write(bytes.len(), &mut |byte| front.push(byte));
            }
            Shared::InParts { method, parts } => {
                PartsHeader { method, attempt, key_type, keys, parts }
                    .write(bytes.len(), &mut |byte| front.push(byte));
            }
        }
        prepend(&mut bytes, &front);
        seal(bytes)
    }
}

/// In place.
fn prepend(bytes: &mut Vec<u8>, front: &[u8]) {
    bytes.reserve_exact(front.len());
    bytes.extend_from_slice(front);
    let len = bytes.len();
    bytes.copy_within(..len - front.len(), front.len());
    bytes[..front.len()].copy_from_slice(front);
}

/// Appends the checksum.
pub(super) fn seal(mut bytes: Vec<u8>) -> Vec<u8> {
    let sum = checksum(&bytes);
    bytes.reserve_exact(sum.len());
    bytes.extend(sum);
    bytes.shrink_to_fit();
    bytes
}
