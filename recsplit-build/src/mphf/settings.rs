//! What the user asked of a function.

use crate::{Error, jobs};
use recsplit_engine::recsplit::{Backend, Parameters, Plan, Solver};
use recsplit_engine::threads::{Progress, Threads};
use std::path::PathBuf;

#[derive(Clone)]
pub struct Settings {
    pub parameters: Parameters,
    pub threads: Option<usize>,
    pub allow_slow: bool,
    pub memory: usize,
    pub temp_dir: Option<PathBuf>,
    pub backend: Option<Backend>,
    pub progress: Option<Progress>,
}

impl Default for Settings {
    fn default() -> Self {
        Self {
            parameters: Parameters::DEFAULT,
            threads: None,
            allow_slow: false,
            memory: 256 << 20,
            temp_dir: None,
            backend: None,
            progress: None,
        }
    }
}

impl Settings {
    pub fn check(&self) -> Result<(), Error> {
        match self.threads {
            Some(0) => Err(Error::option("threads must be at least 1")),
            _ => self.parameters.check(),
        }
    }

    pub fn solver(&self, keys: usize) -> Result<Solver, Error> {
        self.check()?;
        let threads = self.threads.map_or_else(jobs::threads, Threads::Exactly);
        let mut solver = Solver::new(Plan::new(self.parameters, keys)?, threads, self.allow_slow)?;
        solver.backend = self.backend.unwrap_or(solver.backend);
        solver.progress.clone_from(&self.progress);
        Ok(solver)
    }
}
