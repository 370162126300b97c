//! Replacing a file in one step: the output is written to a temporary file, which then takes its place.

use super::TempPath;
use super::destination::{self, Destination};
use std::fs::{self, File, Metadata};
use std::io::{self, Seek, Write};
use std::path::{Path, PathBuf};

/// An output in the making. If it is dropped, its destination stays as it was.
pub struct Draft {
    /// It can be read and written anywhere.
    pub file: File,
    target: Target,
    // Last, so that the file is closed before it is removed.
    temp: TempPath,
}

enum Target {
    /// With what it replaces.
    File(PathBuf, Option<Box<Metadata>>),
    /// It gets a copy.
    Stream(Box<dyn Write>),
}

impl Draft {
    /// The draft of a device or a pipe lies in the folder `spare`.
    pub fn new(path: &Path, spare: &Path) -> io::Result<Self> {
        match destination::find(path)? {
            Destination::File(path) => Self::beside(path),
            Destination::Special(path) => Self::of_stream(Box::new(destination::open_special(&path)?), spare),
            #[cfg(unix)]
            Destination::Open(file) => Self::of_stream(Box::new(file), spare),
        }
    }

    pub(super) fn beside(path: PathBuf) -> io::Result<Self> {
        let old = fs::metadata(&path).ok();
        let (temp, file) = TempPath::create(destination::folder(&path), |path| create(path, old.as_ref()))?;
        Ok(Self { file, target: Target::File(path, old.map(Box::new)), temp })
    }

    pub fn of_stream(stream: Box<dyn Write>, spare: &Path) -> io::Result<Self> {
        let temp = TempPath::directory(spare)?;
        Ok(Self { file: create(&temp.path().join("draft"), None)?, target: Target::Stream(stream), temp })
    }

    /// Where it lies.
    pub fn folder(&self) -> &Path {
        destination::folder(self.temp.path())
    }

    pub fn publish(mut self) -> io::Result<()> {
        match self.target {
            Target::File(path, old) => {
                if let Some(old) = &old {
                    inherit(&self.file, old)?;
                }
                self.file.sync_data()?;
                drop(self.file);
                fs::rename(self.temp.path(), path)
            }
            Target::Stream(mut stream) => {
                self.file.rewind()?;
                io::copy(&mut self.file, &mut stream)?;
                stream.flush()
            }
        }
    }
}

/// A new file that, until it [inherits](inherit), is open to no one to whom `old` is not.
#[cfg_attr(not(unix), allow(unused_variables))]
fn create(path: &Path, old: Option<&Metadata>) -> io::Result<File> {
    let mut options = File::options();
    #[cfg(unix)]
    if let Some(old) = old {
        use std::os::unix::fs::{MetadataExt, OpenOptionsExt};
        options.mode(old.mode() & 0o600);
    }
    options.read(true).write(true).create_new(true).open(path)
}

/// Gives `file` the owner, the group and the permissions of `old`, as far as this user may.
#[cfg(unix)]
fn inherit(file: &File, old: &Metadata) -> io::Result<()> {
    use std::os::unix::fs::{MetadataExt, PermissionsExt, fchown};
    let mut mode = old.mode();
    if fchown(file, None, Some(old.gid())).is_err() {
        // Another group gets no more than everyone had, and no set-group-ID.
        mode &= !0o2070 | (mode & 0o007) << 3;
    }
    if fchown(file, Some(old.uid()), None).is_err() {
        mode &= !0o4000;
    }
    file.set_permissions(fs::Permissions::from_mode(mode))
}

#[cfg(not(unix))]
fn inherit(file: &File, old: &Metadata) -> io::Result<()> {
    file.set_permissions(old.permissions())
}

#[cfg(unix)]
#[test]
fn the_temporary_file_is_no_more_open_than_the_original() {
    use std::os::unix::fs::PermissionsExt;
    let folder = tempfile::tempdir().unwrap();
    let old = File::create(folder.path().join("old")).unwrap();
    old.set_permissions(fs::Permissions::from_mode(0o440)).unwrap();
    let new = create(&folder.path().join("new"), Some(&old.metadata().unwrap())).unwrap();
    assert_eq!(new.metadata().unwrap().permissions().mode() & 0o777, 0o400);
}
