//! What all constructions share: trying seeds, and naming duplicates.
//!
//! The engine sees only signatures, so it cannot tell a duplicate key from two keys that collide. It reports the
//! signature, and the keys are read once more to find those that have it. Equal ones are an error, and different ones
//! get the next attempt.

use crate::{Error, ErrorKind};
use recsplit_core::__writer::{KeyType, Notation};
use recsplit_engine::format::words::Raw;
use recsplit_engine::function::Plan;
use recsplit_engine::quoted;
use recsplit_engine::signatures::{MAX_ATTEMPTS, no_seed};
use recsplit_engine::tasks::Failure;

/// How a message names a key.
#[derive(Clone, Copy)]
pub struct Naming<'a> {
    pub notation: Notation,
    /// Gives its place, such as "line 3".
    pub place: &'a (dyn Fn(u64) -> String + Sync),
}

impl Naming<'_> {
    pub fn key(self, key: Raw<'_>) -> String {
        match (key, self.notation) {
            (Raw::Bytes(bytes), _) => quoted(bytes),
            (Raw::Word(word), Notation::String | Notation::Unsigned) => word.to_string(),
            (Raw::Word(word), Notation::Signed) => (word as i128).to_string(),
            (Raw::Word(word), Notation::Char) => {
                format!("{:?}", char::from_u32(word as u32).unwrap_or_default())
            }
            (Raw::Word(word), Notation::Bool) => (word == 1).to_string(),
        }
    }
}

/// Is shown every key in order, with its place, until it fails.
pub type Visit<'a> = &'a mut dyn FnMut(Raw<'_>, u64) -> Result<(), Error>;

/// Where the keys are, and how they are solved.
pub trait Construction {
    /// Gives the serialized function.
    fn solve(&mut self, attempt: u32, key_type: KeyType) -> Result<Vec<u8>, Failure>;
    fn replay(&mut self, visit: Visit<'_>) -> Result<(), Error>;
}

pub fn build(construction: &mut dyn Construction, plan: &Plan, naming: Naming<'_>) -> Result<Vec<u8>, Error> {
    // A builder without keys cannot know their type, and every way to build gives the same bytes.
    let key_type = if plan.keys == 0 { KeyType::NotRecorded } else { naming.notation.key_type() };
    for attempt in 0..MAX_ATTEMPTS {
        match construction.solve(attempt, key_type) {
            Ok(bytes) => return Ok(bytes),
            Err(Failure::Collision(signature)) => {
                let signer = plan.signer(attempt);
                refuse_duplicate(
                    |visit| construction.replay(visit),
                    |key| signer.sign(key) == signature,
                    naming,
                )?
            }
            Err(Failure::Unlucky) => {}
            Err(Failure::Fatal(error)) => return Err(error),
        }
    }
    Err(no_seed())
}

/// What tells a key from all others of its type.
pub fn bytes_of(key: Raw<'_>) -> Vec<u8> {
    match key {
        Raw::Bytes(bytes) => bytes.to_vec(),
        Raw::Word(word) => word.to_le_bytes().into(),
    }
}

/// Fails if the first suspect key occurs again. Other keys are left to the next seed.
pub fn refuse_duplicate(
    replay: impl FnOnce(Visit<'_>) -> Result<(), Error>,
    is_suspect: impl Fn(Raw<'_>) -> bool,
    naming: Naming<'_>,
) -> Result<(), Error> {
    let mut first: Option<(Vec<u8>, u64)> = None;
    replay(&mut |key, at| {
        if !is_suspect(key) {
            return Ok(());
        }
        let bytes = bytes_of(key);
        match first.get_or_insert_with(|| (bytes.clone(), at)) {
            (same, before) if *same == bytes && *before != at => {
                let (name, place) = (naming.key(key), naming.place);
                let message = format!("duplicate key {name}, at {} and at {}", place(*before), place(at));
                Err(Error::new(ErrorKind::DuplicateKey, message))
            }
            _ => Ok(()),
        }
    })
}
