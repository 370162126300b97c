//! `gen --preview`.

use crate::Folder;

#[test]
fn it_shows_typed_entries_and_writes_nothing() {
    let folder = Folder::new();
    let line =
        "gen ports.csv --key name --value port:i16 --value open:bool? --value point:hex-char --value 2:f32";
    assert_eq!(
        folder.run(&format!("{line} --header --preview -o out"), 0),
        "2 keys
ports.csv:2:1: \"http\" => { port: 80, open: true, point: 'A', column_2: 80.0 }
ports.csv:3:1: \"ssh\" => { port: 22, open: None, point: 'é', column_2: 22.0 }
"
    );
    assert_eq!(folder.names(), ["keys.txt", "ports.csv"]);
}

#[test]
fn it_shows_the_first_the_last_and_some_between() {
    let folder = Folder::new();
    for (len, shown) in
        [(1, &[0][..]), (7, &[0, 1, 2, 3, 4, 5, 6]), (105, &[0, 1, 2, 3, 4, 24, 44, 64, 84, 104])]
    {
        folder.write("a.txt", &(0..len).map(|key| format!("{key}\n")).collect::<String>());
        let preview = folder.run("gen a.txt --key 1:u8 --preview", 0);
        let keys: Vec<u8> =
            preview.lines().filter_map(|line| line.split_once(": ")?.1.parse::<u8>().ok()).collect();
        assert_eq!((&keys[..], preview.contains("...")), (shown, len > 10));
    }
}

#[test]
fn it_tells_of_duplicates_and_ranges() {
    let folder = Folder::new();
    folder.write("a.csv", "1,-5\n2-3,6\n1,7\n");
    let run = |more: &str, code| {
        folder.run(&format!("gen a.csv --no-header --key 1:u8 --value 2:i8 --preview {more}"), code)
    };
    let keys =
        "3 keys, after dropping 1 duplicate\na.csv:2:1: 2 => 6\na.csv:2:1: 3 => 6\na.csv:3:1: 1 => 7\n";
    assert_eq!(run("--ranges --duplicates keep-last", 0), keys);
    let ranges = "3 ranges\na.csv:1:1: 1 => -5\na.csv:2:1: 2..=3 => 6\na.csv:3:1: 1 => 7\n";
    assert_eq!(run("--range-table --duplicates keep-last", 0), ranges);
    assert!(run("--ranges", 1).contains("duplicate") && run("--range-table", 1).contains("overlaps"));
}

#[test]
fn it_shows_lists_and_addresses_as_a_file_has_them() {
    let folder = Folder::new();
    folder.write("a.csv", "net,ports,site\n10.0.0.0/8,22|80,campus\n10.0.0.0/9,443,lab\n");
    let line = "gen a.csv --key net:ipv4 --range-table --value ports:[u16] --list-separator | --value site --duplicates collect";
    assert_eq!(
        folder.run(&format!("{line} --preview"), 0),
        "2 ranges
a.csv:2:1: 10.0.0.0..=10.127.255.255 => { ports: [22, 80, 443], site: [\"campus\", \"lab\"] }
a.csv:2:1: 10.128.0.0..=10.255.255.255 => { ports: [22, 80], site: [\"campus\"] }
"
    );
    let flags = "--key net:ipv4 --value 'ports:[u16]' --value site --list-separator '|'";
    assert!(folder.run(&format!("{line} --standalone"), 0).contains(flags));
}
