//! Writing files so that a failure leaves nothing behind.

use crate::Error;
use std::fs::{self, File};
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicU32, Ordering::Relaxed};
use std::sync::{Mutex, MutexGuard, PoisonError};

/// Every [`TempPath`] alive, for the command to remove when it is interrupted.
static LIVE: Mutex<Vec<PathBuf>> = Mutex::new(Vec::new());

#[inline]
fn live() -> MutexGuard<'static, Vec<PathBuf>> {
    LIVE.lock().unwrap_or_else(PoisonError::into_inner)
}

#[inline]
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

/// A new file or directory that is removed when this is dropped.
pub struct TempPath(PathBuf);

impl TempPath {
    fn create<T>(parent: &Path, create: impl Fn(&Path) -> io::Result<T>) -> io::Result<(Self, T)> {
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
    #[inline]
    pub fn directory(parent: &Path) -> Result<Self, Error> {
        #[cfg_attr(not(unix), allow(unused_mut))]
        let mut builder = fs::DirBuilder::new();
        #[cfg(unix)]
        std::os::unix::fs::DirBuilderExt::mode(&mut builder, 0o700);
        let created = Self::create(parent, |path| builder.create(path));
        Ok(created.map_err(Error::io("create a temporary directory in", parent))?.0)
    }

    #[inline]
    pub fn path(&self) -> &Path {
        &self.0
    }
}

impl Drop for TempPath {
    #[inline]
    fn drop(&mut self) {
        let mut live = live();
        remove(&self.0);
        live.retain(|path| *path != self.0);
    }
}

/// Replaces a file in one step. If it already holds `bytes` it is left alone, so nothing rebuilds.
#[inline]
pub fn write_atomically(path: &Path, bytes: &[u8]) -> Result<(), Error> {
    replace(path, bytes).map_err(Error::io("write", path))
}

#[inline]
fn replace(path: &Path, bytes: &[u8]) -> io::Result<()> {
    let old = fs::metadata(path).ok();
    let is_stream = ["/dev/stdout", "/dev/stderr", "/dev/fd", "/proc"].iter().any(|it| path.starts_with(it));
    match &old {
        // A device, a pipe or an open stream cannot be replaced.
        Some(old) if is_stream || !old.is_file() => {
            return File::options().append(true).open(path)?.write_all(bytes);
        }
        Some(old) if old.len() == bytes.len() as u64 && fs::read(path).is_ok_and(|old| old == bytes) => {
            return Ok(());
        }
        _ => {}
    }
    // A link stays a link.
    let dangling = || Ok::<_, io::Error>(path.parent().unwrap_or(path).join(fs::read_link(path)?));
    let target = fs::canonicalize(path).or_else(|_| dangling()).unwrap_or_else(|_| path.into());
    let (temp, mut file) =
        TempPath::create(target.parent().unwrap_or(Path::new("")), |path| File::create_new(path))?;
    file.write_all(bytes)?;
    if let Some(old) = old {
        file.set_permissions(old.permissions())?;
    }
    file.sync_data()?;
    drop(file);
    fs::rename(temp.path(), target)
}
