//! What the user asked of a function.

use crate::{Error, jobs};
use recsplit_engine::device::Device;
use recsplit_engine::function::{Plan, Request};
use recsplit_engine::tasks::Resources;
use recsplit_engine::threads::{Progress, Threads};
use recsplit_engine::vector::Backend;
use std::{path::PathBuf, sync::Arc};

const LEAST_MEMORY: usize = 8 << 20;
const DEFAULT_MEMORY: usize = 256 << 20;

#[derive(Clone)]
pub struct Settings {
    pub request: Request,
    pub threads: Option<usize>,
    pub allow_slow: bool,
    pub memory: usize,
    pub temp_dir: Option<PathBuf>,
    pub backend: Option<Backend>,
    pub device: Option<Arc<dyn Device>>,
    pub progress: Option<Progress>,
}

impl Default for Settings {
    fn default() -> Self {
        Self {
            request: Request::default(),
            threads: None,
            allow_slow: false,
            memory: DEFAULT_MEMORY,
            temp_dir: None,
            backend: None,
            device: None,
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

    /// Also checks the budget, for a construction that keeps to it.
    pub fn check_with_memory(&self) -> Result<(), Error> {
        self.check()?;
        match self.memory {
            LEAST_MEMORY.. => Ok(()),
            less => Err(Error::option(format!("memory must be at least 8 MiB, not {less} bytes"))),
        }
    }

    /// For temporary files.
    pub fn spare_folder(&self) -> PathBuf {
        self.temp_dir.clone().unwrap_or_else(std::env::temp_dir)
    }

    pub fn resources(&self, memory: Option<usize>) -> Resources {
        let threads = self.threads.map_or_else(jobs::threads, Threads::Exactly);
        let Self { backend, allow_slow, .. } = *self;
        Resources { threads, backend, progress: self.progress.clone(), allow_slow, memory, all_keys: None }
    }

    pub fn plan(&self, keys: u64, memory: Option<usize>) -> Result<Plan, Error> {
        self.check()?;
        Plan::new(&self.request, keys, self.resources(memory), self.device.clone())
    }
}
