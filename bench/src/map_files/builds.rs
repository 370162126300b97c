//! The time and the memory that it takes to write the files.

use super::cdb;
use super::pairs::{PAIRS, Pairs};
use crate::compile::cost;
use crate::measure::{at_most, median, row, seconds, table};
use crate::project::{bench_dir, cargo, checkout, run as run_command};
use recsplit_build::MapFileBuilder;
use std::fs::{self, File};
use std::io::{BufWriter, Write};
use std::{path::Path, process::Command};

pub fn run() {
    let folder = bench_dir().join("target/map-files");
    fs::create_dir_all(&folder).unwrap();
    libraries(&folder.join("output"));
    commands(&folder);
    fs::remove_dir_all(folder).unwrap();
}

/// A virtual machine hands free pages back to its host, and is slow to get them again. This keeps one contender from
/// inheriting those of another.
fn pause() {
    std::thread::sleep(std::time::Duration::from_secs(8));
}

fn libraries(path: &Path) {
    let pairs = Pairs::new(0..PAIRS);
    let ways: [(&str, &dyn Fn()); 4] = [
        ("tinycdb, until the file is on the disk", &|| cdb::write(pairs.iter(), path).sync_data().unwrap()),
        ("tinycdb, without that wait", &|| _ = cdb::write(pairs.iter(), path)),
        ("`MapFileBuilder`, every core", &|| MapFileBuilder::new().write(pairs.iter(), path).unwrap()),
        ("`MapFileBuilder`, one thread", &|| {
            MapFileBuilder::new().threads(1).write(pairs.iter(), path).unwrap()
        }),
    ];
    let mut times = [const { [const { Vec::new() }; 2] }; 4];
    for _ in 0..7 {
        for ((_, way), times) in ways.iter().zip(&mut times) {
            pause();
            for times in times {
                times.push(seconds(way));
                fs::remove_file(path).unwrap();
            }
        }
    }
    let times = times.map(|it| it.map(median));
    table(
        "Writing 10,000,000 pairs from memory",
        &["", "seconds after a pause", "over the first", "seconds at once again", "over the first"],
    );
    for ((name, _), own) in ways.iter().zip(times) {
        let cells = (0..2).flat_map(|at| [format!("{:.2}", own[at]), at_most(own[at] / times[0][at], 2.0)]);
        row(&[name.to_string()].into_iter().chain(cells).collect::<Vec<String>>());
    }
}

fn commands(folder: &Path) {
    run_command(&mut cargo(&checkout(), "build --release --package recsplit-build --features cli"));
    for tenfold in [1, 10] {
        let mut file = BufWriter::new(File::create(folder.join(format!("{tenfold}.tsv"))).unwrap());
        for first in (0..tenfold).map(|it| it * PAIRS) {
            for (key, value) in Pairs::new(first..first + PAIRS).iter() {
                [key, b"\t", value, b"\n"].iter().for_each(|piece| file.write_all(piece).unwrap());
            }
        }
        file.into_inner().unwrap().sync_all().unwrap();
    }
    let ours = checkout().join("target/release/recsplit");
    let ways = [
        ("`cdb -c -m`, 10 million", Path::new("cdb"), "-c -m output 1.tsv", 1),
        ("`recsplit build --values`, 10 million", &ours, "build 1.tsv --values -o output", 1),
        ("the same, 100 million", &ours, "build 10.tsv --values -o output", 10),
        (
            "a copy of the text onto the disk, 10 million",
            Path::new("dd"),
            "if=1.tsv of=output bs=1M conv=fdatasync",
            1,
        ),
        ("the same, 100 million", Path::new("dd"), "if=10.tsv of=output bs=1M conv=fdatasync", 10),
    ];
    let (mut costs, mut sizes) = ([const { Vec::new() }; 5], [0; 5]);
    for _ in 0..5 {
        for (at, (_, program, arguments, _)) in ways.iter().enumerate() {
            pause();
            costs[at].push(cost(Command::new(program).current_dir(folder).args(arguments.split(' '))));
            sizes[at] = folder.join("output").metadata().unwrap().len();
            fs::remove_file(folder.join("output")).unwrap();
        }
    }
    table("The commands, on lines of text", &["", "seconds", "ns a pair", "peak, MB", "file, MB"]);
    for (((name, _, _, tenfold), costs), size) in ways.iter().zip(costs).zip(sizes) {
        let [time, peak] = <[Vec<f64>; 2]>::from(costs.into_iter().unzip()).map(median);
        let each = time * 1e9 / (tenfold * PAIRS) as f64;
        row(&[
            name.to_string(),
            format!("{time:.2}"),
            format!("{each:.0}"),
            format!("{peak:.0}"),
            (size / 1_000_000).to_string(),
        ]);
    }
}
