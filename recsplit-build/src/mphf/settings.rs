//! What the user asked of a function.

use crate::{Error, jobs};
use recsplit_engine::function::{Request, Solver};
use recsplit_engine::runs::Resources;
use recsplit_engine::threads::{Progress, Threads};
use recsplit_engine::vector::Backend;
use std::path::PathBuf;

#[derive(Clone)]
pub struct Settings {
    pub request: Request,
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
            request: Request::default(),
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
            _ => self.request.check(),
        }
    }

    pub fn resources(&self) -> Resources {
        let threads = self.threads.map_or_else(jobs::threads, Threads::Exactly);
        Resources {
            threads,
            backend: self.backend,
            progress: self.progress.clone(),
            allow_slow: self.allow_slow,
        }
    }

    pub fn solver(&self, keys: usize) -> Result<Solver, Error> {
        self.check()?;
        Solver::new(&self.request, keys, &self.resources())
    }
}
