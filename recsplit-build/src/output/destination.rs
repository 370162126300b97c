//! What an output path leads to.

use std::fs::{self, File};
use std::io;
use std::path::{Path, PathBuf};

/// As many as Linux follows.
const MOST_LINKS: usize = 40;

pub enum Destination {
    /// The name of a file, or of one to be, at the end of any links.
    File(PathBuf),
    /// A device or a pipe, which cannot be replaced. It is not opened yet.
    Special(PathBuf),
    /// A descriptor that is already open.
    #[cfg(unix)]
    Open(File),
}

pub fn find(path: &Path) -> io::Result<Destination> {
    let mut path = path.to_owned();
    for _ in 0..=MOST_LINKS {
        #[cfg(unix)]
        if let Some(destination) = descriptor(&path) {
            return destination;
        }
        #[cfg(windows)]
        if device(&path).is_some() {
            return Ok(Destination::Special(path));
        }
        match fs::read_link(&path) {
            Ok(target) => path = folder(&path).join(target),
            Err(_) if fs::metadata(&path).is_ok_and(|it| !it.is_file()) => {
                return Ok(Destination::Special(path));
            }
            Err(_) => return Ok(Destination::File(path)),
        }
    }
    Err(io::Error::other("too many levels of symbolic links"))
}

pub fn open_special(path: &Path) -> io::Result<File> {
    // The devices of Windows take no appending.
    File::options().write(true).append(cfg!(unix)).open(path)
}

pub fn folder(path: &Path) -> &Path {
    path.parent().filter(|parent| !parent.as_os_str().is_empty()).unwrap_or(Path::new("."))
}

/// Opens `path` if it names a descriptor, as `/dev/fd/1` does.
#[cfg(unix)]
#[allow(unsafe_code)]
fn descriptor(path: &Path) -> Option<io::Result<Destination>> {
    let number: std::os::fd::RawFd = path.file_name()?.to_str()?.parse().ok().filter(|&it| it >= 0)?;
    let folder = folder(path).canonicalize().ok()?;
    let is_own = |name: &str| fs::canonicalize(name).is_ok_and(|it| it == folder);
    if is_own("/dev/fd") || is_own("/proc/self/fd") || is_own("/proc/thread-self/fd") {
        // Opening the path would start a position of its own, which a shell's later writes ignore.
        return Some(fs::symlink_metadata(path).and_then(|_| {
            // SAFETY: the descriptor is open, the user has named it for writing, and it is copied at once.
            let copy = unsafe { std::os::fd::BorrowedFd::borrow_raw(number) }.try_clone_to_owned()?;
            Ok(Destination::Open(copy.into()))
        }));
    }
    // Another process's position is out of reach.
    (folder.starts_with("/proc") && folder.ends_with("fd")).then(|| Ok(Destination::Special(path.into())))
}

/// The name of the device that `path` is, such as `nul`, or `pipe` for any pipe.
#[cfg(windows)]
pub fn device(path: &Path) -> Option<String> {
    use std::path::{Component, Prefix};
    // Made absolute, `NUL` is `\\.\NUL`. But `\\.\C:\name` is a file.
    let path = std::path::absolute(path).ok()?;
    let Component::Prefix(prefix) = path.components().next()? else { return None };
    let Prefix::DeviceNS(name) = prefix.kind() else { return None };
    let name = name.to_string_lossy().to_lowercase();
    (name == "pipe" || path.file_name().is_none()).then_some(name)
}
