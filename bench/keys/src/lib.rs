//! The key sets. In every table, a key's value is its position in the set plus one.

pub mod firmware;
pub mod ranges;

use std::borrow::Borrow;
use std::collections::BTreeSet;
use std::hint::black_box;
use std::process::Command;

pub use test_support::Random;

pub const DICTIONARY: &str = "/usr/share/dict/american-english-insane";

const HTTP: &str = "GET HEAD POST PUT DELETE CONNECT OPTIONS TRACE PATCH";

const RUST: &str = "as async await break const continue crate dyn else enum extern false fn for if impl in \
    let loop match mod move mut pub ref return self Self static struct super trait true type unsafe use \
    where while abstract become box do final gen macro override priv try typeof unsized virtual yield";

const SQL: &str = "add all alter analyze and any array as asc begin between both by cascade case cast check \
    collate column commit constraint create cross current_date current_time current_timestamp current_user \
    database default deferrable delete desc distinct drop else end escape except exists explain false fetch \
    filter for foreign from full grant group having if in index initially inner insert intersect into is \
    join key lateral leading left like limit localtime natural not null offset on only or order outer over \
    partition primary recursive references rename replace returning revoke right rollback row savepoint \
    select set some table temporary then to trailing transaction trigger true union unique update user using \
    values view when where window with";

/// The names of HTTP headers, the usual ones first.
const HEADERS: &str = "host user-agent accept accept-language accept-encoding referer content-type \
    content-length origin authorization connection cookie upgrade-insecure-requests if-modified-since \
    if-none-match cache-control pragma date server etag last-modified set-cookie vary content-encoding \
    accept-charset accept-ranges access-control-allow-credentials access-control-allow-headers \
    access-control-allow-methods access-control-allow-origin access-control-expose-headers \
    access-control-max-age access-control-request-headers access-control-request-method age allow \
    alt-svc cache-status cdn-cache-control content-disposition content-language content-location \
    content-range content-security-policy content-security-policy-report-only dnt expect expires \
    forwarded from if-match if-range if-unmodified-since link location max-forwards proxy-authenticate \
    proxy-authorization public-key-pins public-key-pins-report-only range referrer-policy refresh \
    retry-after sec-websocket-accept sec-websocket-extensions sec-websocket-key sec-websocket-protocol \
    sec-websocket-version strict-transport-security te trailer transfer-encoding upgrade via warning \
    www-authenticate x-content-type-options x-dns-prefetch-control x-frame-options x-xss-protection";

/// Those of mail and news, likewise.
const MAIL: &str = "return-path delivered-to received received-spf authentication-results dkim-signature \
    arc-seal arc-message-signature date from sender reply-to to cc subject message-id in-reply-to \
    references mime-version content-type content-transfer-encoding list-id list-unsubscribe user-agent \
    accept-language also-control alternate-recipient approved arc-authentication-results archive \
    archived-at article-names article-updates author auto-submitted autocrypt autoforwarded \
    autosubmitted base bcc cancel-key cancel-lock cfbl-address comments content-base content-description \
    content-disposition content-duration content-id content-language content-length content-location \
    content-md5 content-return control conversion date-received deferred-delivery delivery-date \
    disposition-notification-to distribution downgraded-bcc downgraded-cc downgraded-from downgraded-to \
    eesst-version encoding encrypted envelope-to errors-to expires expiry-date face feedback-id \
    followup-to form-sub importance incomplete-copy injection-date injection-info jabber-id keywords \
    language lines list-archive list-help list-owner list-post list-subscribe list-unsubscribe-post \
    mail-reply-to message-context message-type mmhs-acp127-message-identifier mt-priority newsgroups \
    nntp-posting-host obsoletes openpgp organization original-from original-recipient original-sender \
    path pics-label posting-version precedence priority privicon relay-version reply-by resent-bcc \
    resent-cc resent-date resent-from resent-message-id resent-reply-to resent-sender resent-to see-also \
    sensitivity sio-label solicitation status summary supersedes thread-index thread-topic tls-required \
    vbr-info x-archived-at x-beenthere x-face x-mailer x-mailing-list x-mimeole x-newsreader \
    x-no-archive x-original-to x-priority x-received x-sender x-spam-flag x-spam-level x-spam-score \
    x-spam-status x-trace x-uid x-virus-scanned x400-originator x400-received x400-recipients x400-trace \
    xref apparently-to bounces-to fcc mailing-list phone x-label x-loop x-status x-url x-uidl x-keywords";

pub fn dictionary() -> Vec<String> {
    let text = std::fs::read_to_string(DICTIONARY).expect("Debian's wamerican-insane is installed");
    text.lines().map(String::from).collect()
}

/// `count` words, evenly spaced through the dictionary.
pub fn words(count: usize) -> Vec<String> {
    let all = dictionary();
    (0..count).map(|at| all[at * all.len() / count].clone()).collect()
}

/// A set for a build script. A dev build is only ever linted, so it gets few keys and is quick.
pub fn strings_to_compile(set: &str) -> Vec<String> {
    let most = if std::env::var("PROFILE").is_ok_and(|it| it == "debug") { 20 } else { usize::MAX };
    strings(set).into_iter().take(most).collect()
}

/// Whether `SETS` in the environment, if it is there, names this one.
pub fn is_wanted(set: &str) -> bool {
    std::env::var("SETS").map_or(true, |only| only.split(',').any(|it| it == set))
}

/// The names of the sets of strings.
pub const STRING_SETS: [&str; 10] =
    ["http", "rust", "headers", "sql", "mail", "entities", "media", "suffixes", "names", "words"];
/// Those of 2,000 to 35,000 strings, for which `layout = fastest` is measured.
pub const FASTEST_SETS: [&str; 4] = ["entities", "media", "suffixes", "names"];
/// Those that are also matched.
pub const KEYWORD_SETS: [&str; 4] = ["http", "rust", "headers", "mail"];
pub const INTEGER_SETS: [&str; 2] = ["sparse", "dense"];

/// The first cell of each line that is no comment, once.
fn first_cells(path: &str, comment: &str) -> Vec<String> {
    let text = std::fs::read_to_string(path).unwrap_or_else(|error| panic!("{path}: {error}"));
    let cells =
        text.lines().filter(|line| !line.starts_with(comment)).filter_map(|it| it.split_whitespace().next());
    cells.map(String::from).collect::<BTreeSet<String>>().into_iter().collect()
}

/// Each code point that has a name of its own.
pub fn unicode_names() -> Vec<(u32, String)> {
    let text =
        std::fs::read_to_string("/usr/share/unicode/UnicodeData.txt").expect("unicode-data is installed");
    let row = |line: &str| {
        let cells: Vec<&str> = line.split(';').collect();
        (u32::from_str_radix(cells[0], 16).unwrap(), cells[1].to_owned())
    };
    text.lines().map(row).filter(|(_, name)| !name.starts_with('<')).collect()
}

pub fn strings(set: &str) -> Vec<String> {
    let split = |text: &str| text.split_whitespace().map(String::from).collect();
    match set {
        "http" => split(HTTP),
        "rust" => split(RUST),
        "headers" => split(HEADERS),
        "sql" => split(SQL),
        "mail" => split(MAIL),
        "entities" => {
            let script = "import html.entities; print(*sorted(html.entities.html5))";
            let output = Command::new("python3").args(["-c", script]).output().expect("python3 is installed");
            split(&String::from_utf8_lossy(&output.stdout))
        }
        "media" => first_cells("/etc/mime.types", "#"),
        "suffixes" => first_cells("/usr/share/publicsuffix/public_suffix_list.dat", "//"),
        "names" => unicode_names().into_iter().map(|(_, name)| name).collect(),
        "words" => words(100_000),
        _ => panic!("there is no key set {set}"),
    }
}

pub fn ignores_case(set: &str) -> bool {
    set == "sql"
}

/// 1,000 integers: of any size, or ten in eleven of those from 5,000 to 6,100.
pub fn integers(set: &str) -> Vec<u32> {
    let (mut random, mut keys) = (Random(1), BTreeSet::new());
    while keys.len() < 1000 {
        keys.insert(if set == "dense" { 5000 + random.below(1100) as u32 } else { random.word() as u32 });
    }
    keys.into_iter().collect()
}

pub fn random_u128(count: usize) -> Vec<u128> {
    let mut random = Random(2);
    (0..count).map(|_| u128::from(random.word()) << 64 | u128::from(random.word())).collect()
}

/// The keys of the approximate set.
pub fn members() -> Vec<u64> {
    let mut random = Random(7);
    (0..1_000_000).map(|_| random.word()).collect()
}

/// `key => value,` for each key, as the macros and `match` take them.
pub fn entries<K: std::fmt::Debug>(keys: &[K]) -> String {
    (1..).zip(keys).map(|(value, key)| format!("{key:?} => {value},\n")).collect()
}

/// A constant for each key, and the entries with those in place of the keys.
pub fn constants<K: std::fmt::Debug>(key_type: &str, keys: &[K]) -> [String; 2] {
    let declare = |(value, key): (u32, &K)| format!("pub const K{value}: {key_type} = {key:?};\n");
    let entries = (1..=keys.len()).map(|value| format!("K{value} => {value},\n"));
    [(1..).zip(keys).map(declare).collect(), entries.collect()]
}

/// [`entries`] as arms that give `Some(value)`, with `before` the value.
pub fn arms<K: std::fmt::Debug>(keys: &[K], before: &str) -> String {
    (1..).zip(keys).map(|(value, key)| format!("{key:?} => Some({before}{value}),\n")).collect()
}

/// How a table that cannot ignore case is queried: with a lowered copy on the stack.
#[inline(always)]
pub fn lowered<T: Default>(key: &str, find: impl FnOnce(&str) -> T) -> T {
    let mut buffer = [0; 32];
    let Some(copy) = buffer.get_mut(..key.len()) else { return T::default() };
    for (to, from) in copy.iter_mut().zip(key.bytes()) {
        *to = from.to_ascii_lowercase();
    }
    // SAFETY: lowering ASCII letters keeps UTF-8 valid.
    find(unsafe { str::from_utf8_unchecked(copy) })
}

/// The loop that is timed. It either just keeps each result, or branches on it as a lexer does, and
/// then gives the sum of the values.
#[inline(always)]
pub fn timed<Q: Copy, V: Borrow<u32>>(queries: &[Q], branch: bool, find: impl Fn(Q) -> Option<V>) -> u64 {
    let mut sum = 0;
    if branch {
        for &query in queries {
            if let Some(value) = find(query) {
                sum += u64::from(black_box(*value.borrow()));
            }
        }
    } else {
        for &query in queries {
            black_box(find(query));
        }
    }
    sum
}

/// The canonical ones, which have no tag.
pub fn decompositions() -> Vec<(char, Vec<char>)> {
    let text =
        std::fs::read_to_string("/usr/share/unicode/UnicodeData.txt").expect("unicode-data is installed");
    let char = |digits: &str| char::from_u32(u32::from_str_radix(digits, 16).unwrap()).unwrap();
    let rows = text.lines().map(|line| line.split(';').collect::<Vec<&str>>());
    let rows = rows.filter(|cells| !cells[5].is_empty() && !cells[5].starts_with('<'));
    rows.map(|cells| (char(cells[0]), cells[5].split(' ').map(char).collect())).collect()
}
