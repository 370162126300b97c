//! What an output path leads to.

use std::fs::{self, File};
use std::io;
use std::path::{Path, PathBuf};

/// As many as Linux follows.
const MOST_LINKS: usize = 40;

pub enum Destination {
    /// The name of a file, or of one to be, at the end of any links.
    File(PathBuf),
    /// What cannot be replaced: a device, a pipe, or a descriptor that is already open.
    Stream(File),
}

pub fn find(path: &Path) -> io::Result<Destination> {
    let mut path = path.to_owned();
    for _ in 0..=MOST_LINKS {
        #[cfg(unix)]
        if let Some(file) = descriptor(&path) {
            return file.map(Destination::Stream);
        }
        match fs::read_link(&path) {
            Ok(target) => path = folder(&path).join(target),
            Err(_) if fs::metadata(&path).is_ok_and(|it| !it.is_file()) => {
                return File::options().append(true).open(&path).map(Destination::Stream);
            }
            Err(_) => return Ok(Destination::File(path)),
        }
    }
    Err(io::Error::other("too many levels of symbolic links"))
}

pub fn folder(path: &Path) -> &Path {
    path.parent().filter(|parent| !parent.as_os_str().is_empty()).unwrap_or(Path::new("."))
}

/// Opens `path` if it names a descriptor, as `/dev/fd/1` does.
#[cfg(unix)]
#[allow(unsafe_code)]
fn descriptor(path: &Path) -> Option<io::Result<File>> {
    let number: std::os::fd::RawFd = path.file_name()?.to_str()?.parse().ok().filter(|&it| it >= 0)?;
    let folder = folder(path).canonicalize().ok()?;
    let is_own = |name: &str| fs::canonicalize(name).is_ok_and(|it| it == folder);
    if is_own("/dev/fd") || is_own("/proc/self/fd") || is_own("/proc/thread-self/fd") {
        // Opening the path would start a position of its own, which a shell's later writes ignore.
        return Some(fs::symlink_metadata(path).and_then(|_| {
            // SAFETY: the descriptor is open, the user has named it for writing, and it is copied at once.
            unsafe { std::os::fd::BorrowedFd::borrow_raw(number) }.try_clone_to_owned().map(File::from)
        }));
    }
    // Another process's position is out of reach.
    (folder.starts_with("/proc") && folder.ends_with("fd")).then(|| File::options().append(true).open(path))
}

#[cfg(feature = "cli")]
pub fn is_terminal(path: &Path) -> bool {
    // To open a pipe would wait for its reader, and to close it again would end that.
    #[cfg(unix)]
    if !fs::metadata(path).is_ok_and(|it| std::os::unix::fs::FileTypeExt::is_char_device(&it.file_type())) {
        return false;
    }
    matches!(find(path), Ok(Destination::Stream(stream)) if io::IsTerminal::is_terminal(&stream))
}
