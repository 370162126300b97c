//! IP addresses as numbers, and blocks of them as ranges. An error says what is wrong with the text.

use recsplit_engine::keys::IntType;
use std::net::{IpAddr, Ipv4Addr, Ipv6Addr};

/// `int` is `u32` for IPv4, and `u128` for IPv6. A block of one address is that address.
pub fn one(text: &str, int: IntType) -> Result<u128, String> {
    match block(text, int).transpose()? {
        None => address(text, int),
        Some([first, last]) if first == last => Ok(first),
        Some(_) => Err("is a block, and not one address".into()),
    }
}

/// The first and the last address of a block such as `10.0.0.0/8`. `None` if the text has no prefix length.
pub fn block(text: &str, int: IntType) -> Option<Result<[u128; 2], String>> {
    let (start, length) = text.trim().split_once('/')?;
    Some(address(start, int).and_then(|first| {
        let length = length.parse::<u32>().ok().filter(|&it| it <= int.bits && it.to_string() == length);
        let length =
            length.ok_or_else(|| format!("has no prefix length from 0 to {} after its slash", int.bits))?;
        let rest = int.max().checked_shr(length).unwrap_or(0);
        match first & rest {
            0 => Ok([first, first | rest]),
            _ => Err(format!(
                "has bits set beyond its prefix; the block around that address is {}/{length}",
                written(first & !rest, int)
            )),
        }
    }))
}

pub fn written(number: u128, int: IntType) -> String {
    if int.bits == u32::BITS {
        Ipv4Addr::from(number as u32).to_string()
    } else {
        Ipv6Addr::from(number).to_string()
    }
}

fn address(text: &str, int: IntType) -> Result<u128, String> {
    let version = if int.bits == u32::BITS { 4 } else { 6 };
    match (text.trim().parse(), version) {
        (Ok(IpAddr::V4(address)), 4) => Ok(u32::from(address).into()),
        (Ok(IpAddr::V6(address)), 6) => Ok(address.into()),
        (Ok(_), _) => Err(format!(
            "is not an IPv{version} address, but one of the other version, which needs a table of its own"
        )),
        (Err(_), _) => Err(format!("is not an IPv{version} address")),
    }
}
