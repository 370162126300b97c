//! `trie`: the array of all codes, with each distinct leaf and each distinct middle node stored once.

use super::number::Number;
use super::runs::Runs;
use crate::format::ranges::{LEAF_BITS, MIDDLE_BITS, SET_BITS};
use std::collections::HashMap;

const LEAF_LEN: usize = 1 << LEAF_BITS;
/// The bytes of codes under a middle node.
const MIDDLE_LEN: usize = LEAF_LEN << MIDDLE_BITS;

#[derive(Debug)]
pub struct Trie {
    /// These two are offsets of 16 bits.
    pub top: Vec<u8>,
    pub middle: Vec<u8>,
    pub leaves: Vec<u8>,
    pub below: u8,
    pub above: u8,
}

impl Trie {
    /// The leaves start with `direct`, and no run ends before -1 or after `last`. `None` if an offset would be too large.
    pub(super) fn build(runs: &Runs, last: usize, direct: &[u8], is_set: bool) -> Option<Self> {
        let keys = MIDDLE_LEN << if is_set { SET_BITS } else { 0 };
        let (mut leaves, mut middle, mut top) = (Nodes::default(), Nodes::default(), Vec::new());
        leaves.items = widened(direct);
        for (at, leaf) in leaves.items.windows(LEAF_LEN).enumerate() {
            leaves.offsets.entry(leaf.into()).or_insert(at as u16);
        }
        // The node of each code's long runs, so that those take no time.
        let mut plain = [None; 1 << u8::BITS];
        for first in (0..=last).step_by(keys) {
            let run = runs.from(Number::natural(first as u128))[0];
            let known =
                (run.last.word >= (first + keys - 1) as u128).then_some(&mut plain[run.code as usize]);
            let offset = match known {
                Some(&mut Some(offset)) => offset,
                _ => {
                    let codes = widened(&runs.array(first, MIDDLE_LEN, is_set));
                    let node: Option<Vec<u16>> =
                        codes.chunks(LEAF_LEN).map(|leaf| leaves.add(leaf)).collect();
                    middle.add(&node?)?
                }
            };
            known.into_iter().for_each(|known| *known = Some(offset));
            top.push(offset);
        }
        let bytes = |offsets: &[u16]| offsets.iter().flat_map(|offset| offset.to_le_bytes()).collect();
        Some(Self {
            top: bytes(&top),
            middle: bytes(&middle.items),
            leaves: leaves.items.iter().map(|&code| code as u8).collect(),
            below: runs.runs[0].code as u8,
            above: runs.from(Number::MOST)[0].code as u8,
        })
    }

    pub fn size(&self) -> usize {
        self.top.len() + self.middle.len() + self.leaves.len()
    }
}

/// The nodes of one level, end to end.
#[derive(Default)]
struct Nodes {
    items: Vec<u16>,
    offsets: HashMap<Vec<u16>, u16>,
}

impl Nodes {
    /// Gives the node's offset. A new one starts as far inside the last as they agree.
    fn add(&mut self, node: &[u16]) -> Option<u16> {
        if let Some(&offset) = self.offsets.get(node) {
            return Some(offset);
        }
        let shared = (0..node.len()).rfind(|&len| self.items.ends_with(&node[..len])).unwrap_or(0);
        let offset = u16::try_from(self.items.len() - shared).ok()?;
        self.items.extend(&node[shared..]);
        self.offsets.insert(node.into(), offset);
        Some(offset)
    }
}

fn widened(bytes: &[u8]) -> Vec<u16> {
    bytes.iter().map(|&byte| byte.into()).collect()
}
