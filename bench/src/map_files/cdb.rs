//! Constant databases, from the C library tinycdb.

use std::ffi::{c_int, c_uint, c_void};
use std::{fs::File, os::fd::AsRawFd, path::Path};

/// The library's `struct cdb`.
#[repr(C)]
struct Reader {
    descriptor: c_int,
    sizes: [c_uint; 2],
    memory: *const u8,
    value_at: c_uint,
    value_len: c_uint,
    key: [c_uint; 2],
}

/// Its `struct cdb_make`.
#[repr(C)]
struct Maker {
    descriptor: c_int,
    counts: [c_uint; 2],
    buffer: [u8; 4096],
    pointers: [*mut c_void; 257],
}

#[link(name = "cdb", kind = "static", modifiers = "-bundle")]
unsafe extern "C" {
    fn cdb_init(reader: *mut Reader, descriptor: c_int) -> c_int;
    fn cdb_find(reader: *mut Reader, key: *const u8, len: c_uint) -> c_int;
    fn cdb_free(reader: *mut Reader);
    fn cdb_make_start(maker: *mut Maker, descriptor: c_int) -> c_int;
    fn cdb_make_add(
        maker: *mut Maker,
        key: *const u8,
        len: c_uint,
        value: *const u8,
        value_len: c_uint,
    ) -> c_int;
    fn cdb_make_finish(maker: *mut Maker) -> c_int;
}

/// It does not look for duplicates, and does not wait for the disk.
pub fn write<'a>(pairs: impl Iterator<Item = (&'a [u8], &'a [u8])>, path: &Path) -> File {
    let file = File::create(path).unwrap();
    // SAFETY: zeros are a valid `Maker`, which does not move, and the file stays open. Each slice comes with its length.
    unsafe {
        let maker = &mut std::mem::zeroed();
        assert_eq!(cdb_make_start(maker, file.as_raw_fd()), 0);
        for (key, value) in pairs {
            assert_eq!(
                cdb_make_add(maker, key.as_ptr(), key.len() as _, value.as_ptr(), value.len() as _),
                0
            );
        }
        assert_eq!(cdb_make_finish(maker), 0);
    }
    file
}

/// It maps its file into memory.
pub struct Cdb(Reader);

impl Cdb {
    pub fn open(file: &File) -> Self {
        // SAFETY: zeros are a valid `Reader`, which holds no pointer to itself.
        unsafe {
            let mut reader = std::mem::zeroed();
            assert_eq!(cdb_init(&mut reader, file.as_raw_fd()), 0);
            Self(reader)
        }
    }

    #[inline]
    pub fn get(&mut self, key: &[u8]) -> Option<&[u8]> {
        // SAFETY: the key comes with its length, and the library has checked that the value lies within the mapping.
        unsafe {
            (cdb_find(&mut self.0, key.as_ptr(), key.len() as _) > 0).then(|| {
                std::slice::from_raw_parts(
                    self.0.memory.add(self.0.value_at as usize),
                    self.0.value_len as usize,
                )
            })
        }
    }
}

impl Drop for Cdb {
    fn drop(&mut self) {
        // SAFETY: nothing uses the mapping after this.
        unsafe { cdb_free(&mut self.0) }
    }
}
