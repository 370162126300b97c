//! A function of at most 2^30 keys, by any algorithm.

use super::{Algorithm, Request};
use crate::displace::{self, Load};
use crate::format::PADDING;
use crate::parts::Parted;
use crate::recsplit::{self, Function, MAX_KEYS, Plan};
use crate::runs::{Each, Resources, Solve};
use crate::{Error, consensus, peel};
use recsplit_core::__writer::{Header, Method, PartedHeader, checksum};

#[allow(missing_debug_implementations)] // It holds a closure.
pub enum Solver {
    RecSplit(Box<recsplit::Solver>),
    Parted(Method, Parted),
}

impl Solver {
    pub fn new(request: &Request, keys: usize, resources: &Resources) -> Result<Self, Error> {
        request.check()?;
        let count = u32::try_from(keys).ok().filter(|_| keys <= MAX_KEYS).ok_or_else(Plan::too_many_keys)?;
        Ok(match request.algorithm {
            Algorithm::RecSplit => Self::RecSplit(Box::new(recsplit::Solver::new(
                Plan::new(request.parameters(), keys)?,
                resources,
            )?)),
            Algorithm::Consensus => {
                let (layout, parted) = consensus::solver(count, request.bits_per_key(), resources)?;
                Self::Parted(Method::Consensus(layout), parted)
            }
            Algorithm::Displace => {
                Self::Parted(Method::Displace, displace::solver(count, Load::EASY, resources))
            }
            Algorithm::Peel => Self::Parted(Method::Peel, peel::solver(count, resources)),
        })
    }

    pub fn get(&self) -> &dyn Solve {
        match self {
            Self::RecSplit(solver) => &**solver,
            Self::Parted(_, solver) => solver,
        }
    }

    /// Joins the runs that were solved with the signatures of `attempt`. It calls `each` twice.
    pub fn serialize(&self, attempt: u32, each: Each<'_>) -> Result<Vec<u8>, Error> {
        let mut bytes = match self {
            Self::RecSplit(solver) => with_header(&solver.plan, attempt, solver.merge(each)?),
            Self::Parted(method, solver) => {
                let (records, len) = Parted::records(each)?;
                let header = PartedHeader {
                    method: *method,
                    attempt,
                    keys: solver.schedule().keys,
                    parts: records.len() as u32,
                };
                let len = records.as_flattened().len() + len;
                let mut bytes = Vec::with_capacity(header.overhead() + len);
                header.write(len, &mut |byte| bytes.push(byte));
                bytes.extend_from_slice(records.as_flattened());
                each(&mut |solved| bytes.extend_from_slice(&solved.bytes))?;
                bytes
            }
        };
        bytes.extend(checksum(&bytes));
        Ok(bytes)
    }
}

fn with_header(plan: &Plan, attempt: u32, function: Function) -> Vec<u8> {
    let Function { range, shape, directory, mut bytes } = function;
    let header = Header {
        attempt,
        keys: plan.keys,
        range,
        leaf_size: plan.parameters.leaf_size as u32,
        bucket_size: plan.parameters.bucket_size as u32,
        keys_per_index: plan.parameters.keys_per_index as u32,
        shape,
        directory,
    };
    bytes.truncate(bytes.len() - PADDING);
    let mut front = Vec::new();
    header.write(bytes.len(), &mut |byte| front.push(byte));
    // In place, so that the result is never in memory twice.
    bytes.reserve_exact(header.overhead());
    bytes.splice(..0, front);
    bytes
}
