//! Looks services up by name or by port: `cargo run -p ports -- http 22`.

include!(concat!(env!("OUT_DIR"), "/services.rs"));
include!(concat!(env!("OUT_DIR"), "/names.rs"));

fn describe(query: &str) -> Option<String> {
    let name = query.parse().ok().and_then(|port| NAMES.get(&port)).unwrap_or(query);
    let (name, Service { port, secure_port, description }) = SERVICES.get_key_value(name)?;
    let secure = secure_port.map(|port| format!(" or {port}")).unwrap_or_default();
    Some(format!("{name}, port {port}{secure}: {description}"))
}

fn main() {
    let mut queries: Vec<String> = std::env::args().skip(1).collect();
    if queries.is_empty() {
        queries.extend(SERVICES.keys().map(String::from));
    }
    for query in queries {
        println!("{}", describe(&query).unwrap_or_else(|| format!("{query} is not known")));
    }
}

#[test]
fn finds_by_name_and_by_port() {
    assert_eq!(describe("SMTP").unwrap(), "smtp, port 25 or 465: Mail, between servers");
    assert_eq!(describe("22").unwrap(), "ssh, port 22: Secure shell");
    assert_eq!(describe("gopher"), None);
}
