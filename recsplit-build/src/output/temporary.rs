//! Temporary files that a failure does not leave behind.

use crate::Error;
use std::fs;
use std::io;
use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicU32, Ordering::Relaxed};
use std::sync::{Mutex, MutexGuard, PoisonError};

/// Every [`TempPath`] alive, for the command to remove when it is interrupted.
static LIVE: Mutex<Vec<PathBuf>> = Mutex::new(Vec::new());

fn live() -> MutexGuard<'static, Vec<PathBuf>> {
    LIVE.lock().unwrap_or_else(PoisonError::into_inner)
}

fn remove(path: &Path) {
    // Other threads may still add files to a directory.
    for _ in 0..100 {
        if fs::remove_file(path).is_ok() || fs::remove_dir_all(path).is_ok() || !path.exists() {
            return;
        }
    }
}

/// Removes every temporary file, and lets no other be made before `end` ends the process.
#[cfg(all(unix, feature = "cli"))]
pub fn clean_up(end: impl FnOnce()) {
    let live = live();
    live.iter().for_each(|path| remove(path));
    end();
}

/// Likewise, for a thread that may itself be in the middle of making one.
#[cfg(feature = "cli")]
pub fn clean_up_if_free() {
    if let Ok(live) = LIVE.try_lock() {
        live.iter().for_each(|path| remove(path));
    }
}

/// A new file or directory that is removed when this is dropped.
pub struct TempPath(PathBuf);

impl TempPath {
    pub(super) fn create<T>(parent: &Path, create: impl Fn(&Path) -> io::Result<T>) -> io::Result<(Self, T)> {
        static COUNT: AtomicU32 = AtomicU32::new(0);
        let mut live = live();
        loop {
            let path =
                parent.join(format!(".recsplit-{}-{}", std::process::id(), COUNT.fetch_add(1, Relaxed)));
            match create(&path) {
                Err(error) if error.kind() == io::ErrorKind::AlreadyExists => {}
                created => {
                    let created = created?;
                    live.push(path.clone());
                    return Ok((Self(path), created));
                }
            }
        }
    }

    /// A directory that only its owner can read, since it will hold keys.
    pub fn directory(parent: &Path) -> Result<Self, Error> {
        #[cfg_attr(not(unix), allow(unused_mut))]
        let mut builder = fs::DirBuilder::new();
        #[cfg(unix)]
        std::os::unix::fs::DirBuilderExt::mode(&mut builder, 0o700);
        let created = Self::create(parent, |path| builder.create(path));
        Ok(created.map_err(Error::io("create a temporary directory in", parent))?.0)
    }

    pub fn path(&self) -> &Path {
        &self.0
    }
}

impl Drop for TempPath {
    fn drop(&mut self) {
        let mut live = live();
        remove(&self.0);
        live.retain(|path| *path != self.0);
    }
}
