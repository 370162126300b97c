//! CHD, with the paper's parameters, and BDZ, with its defaults, from the C Minimal Perfect Hashing library.

use std::ffi::c_void;

/// The library's own numbers.
#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    Bdz = 5,
    Chd = 8,
}

const KEY_LEN: u32 = size_of::<u128>() as u32;

#[link(name = "cmph")]
unsafe extern "C" {
    fn cmph_io_struct_vector_adapter(
        keys: *const u128,
        size: u32,
        offset: u32,
        len: u32,
        count: u32,
    ) -> *mut c_void;
    fn cmph_io_struct_vector_adapter_destroy(source: *mut c_void);
    fn cmph_config_new(source: *mut c_void) -> *mut c_void;
    fn cmph_config_set_algo(config: *mut c_void, algorithm: u32);
    fn cmph_config_set_b(config: *mut c_void, keys_per_bucket: u32);
    fn cmph_config_set_graphsize(config: *mut c_void, load: f64);
    fn cmph_config_destroy(config: *mut c_void);
    fn cmph_new(config: *mut c_void) -> *mut c_void;
    fn cmph_search(function: *mut c_void, key: *const u128, len: u32) -> u32;
    fn cmph_packed_size(function: *mut c_void) -> u32;
    fn cmph_destroy(function: *mut c_void);
}

pub struct Cmph(*mut c_void);

impl Cmph {
    pub fn new(kind: Kind, keys: &[u128]) -> Self {
        // SAFETY: the library only reads the keys, and only until `cmph_new` returns.
        unsafe {
            let source = cmph_io_struct_vector_adapter(keys.as_ptr(), KEY_LEN, 0, KEY_LEN, keys.len() as u32);
            let config = cmph_config_new(source);
            cmph_config_set_algo(config, kind as u32);
            if kind == Kind::Chd {
                cmph_config_set_b(config, 5);
                cmph_config_set_graphsize(config, 0.99);
            }
            let function = cmph_new(config);
            cmph_config_destroy(config);
            cmph_io_struct_vector_adapter_destroy(source);
            assert!(!function.is_null(), "cmph failed");
            Self(function)
        }
    }

    pub fn index(&self, key: &u128) -> usize {
        // SAFETY: the function is alive, and the key has that many bytes.
        unsafe { cmph_search(self.0, key, KEY_LEN) as usize }
    }

    pub fn bytes(&self) -> usize {
        // SAFETY: the function is alive.
        unsafe { cmph_packed_size(self.0) as usize }
    }
}

impl Drop for Cmph {
    fn drop(&mut self) {
        // SAFETY: nothing uses the function after this.
        unsafe { cmph_destroy(self.0) }
    }
}
