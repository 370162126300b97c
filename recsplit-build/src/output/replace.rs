//! Replacing a file in one step.

use super::TempPath;
use crate::Error;
use std::fs::{self, File};
use std::io::{self, Write};
use std::path::Path;

/// Replaces a file in one step. If it already holds `bytes` it is left alone, so nothing rebuilds.
pub fn write_atomically(path: &Path, bytes: &[u8]) -> Result<(), Error> {
    replace(path, bytes).map_err(Error::io("write", path))
}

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
