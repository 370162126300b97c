//! Reads bytes as gperf's input. Its declarations can set all options but one, which its length chooses.
#![no_main]

use recsplit_build::__private::{Paths, Settings, gperf};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let mut settings = Settings::default();
    settings.duplicates = bytes.len().is_multiple_of(2);
    match gperf(bytes, settings, Paths { input: Some("in".as_ref()), output: Some("out".as_ref()) }) {
        Ok(code) => assert!(!code.contains(&0)),
        Err(error) => assert!(error.to_string().starts_with("in:"), "{error}"),
    }
});
