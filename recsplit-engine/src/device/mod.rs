//! Builds RecSplit with the search for seeds on a [`Device`], such as a GPU.
//!
//! A GPU wants thousands of searches at once, where a core takes one node after another. So `walk` goes down all trees
//! of a task together: it hands over their roots, sends the keys to the children, and hands over those. The nodes,
//! their seeds and their codes are those of `recsplit`, and so the bytes are too.
//!
//! Most small nodes need only a few trials, and to send one away would take longer than to solve it. Those stay here.
//!
//! A device is not trusted. Each seed that it gives is tried here once more.

mod kernel;
mod search;
mod walk;

pub use crate::recsplit::kernel::nodes::Node;
pub use search::{Device, Search};

use crate::Error;
use crate::boundary::Slice;
use crate::recsplit::{Plan, Solver, kernel::buckets, solve::result};
use crate::tasks::{Failure, Goal, Resources, Schedule, Solve, Solved, Task};
use search::Workload;
use std::sync::Arc;
use walk::Walk;

/// A task has from one to two times as many keys, if the function has. So many leaves about fill a dispatch.
const TASK_KEYS: u32 = 1 << 19;

/// RecSplit's solver, with the device that searches for it, if there is one.
#[allow(missing_debug_implementations)] // It holds a device.
pub struct Trees {
    pub solver: Solver,
    workload: Option<Workload>,
}

impl Trees {
    pub fn new(plan: Plan, resources: &Resources, device: Option<Arc<dyn Device>>) -> Result<Self, Error> {
        let Some(device) = device else {
            return Ok(Self { solver: Solver::new(plan, resources)?, workload: None });
        };
        let seconds = plan.search_seconds();
        let workload = Some(Workload::new(&plan, seconds, resources, device));
        // The estimate is for a processor, so no search is refused by it.
        let mut solver = Solver::unrefused(plan, seconds, resources);
        solver.schedule.cut_into(solver.plan.keys / TASK_KEYS);
        Ok(Self { solver, workload })
    }
}

impl Solve for Trees {
    fn schedule(&self) -> &Schedule {
        self.solver.schedule()
    }

    fn solve_task(&self, task: &Task, signatures: &[&[u64]], goal: Goal) -> Result<Solved, Failure> {
        let Some(workload) = self.workload.as_ref().filter(|_| goal == Goal::Codes) else {
            return self.solver.solve_task(task, signatures, goal);
        };
        let job = self.solver.job(task, goal);
        let (keys, ends) =
            buckets::sort(&job, &Vec::from_iter(signatures.iter().map(|&share| Slice::from(share))));
        result(buckets::check(&job, &keys, &ends))?;
        Walk::new(&job, workload, keys).solve(&ends)
    }
}
