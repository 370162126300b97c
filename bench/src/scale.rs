//! Construction of up to 100,000,000 keys, in memory and within a budget.

use crate::compile::cost;
use crate::measure::{Job, at_most, interleaved, median, row, table};
use crate::project::{bench_dir, cargo, checkout, run as run_command};
use recsplit_build::MphfBuilder;
use std::io::{BufWriter, Write};
use std::process::Command;

const MOST: usize = 100_000_000;

pub fn run() {
    flatness();
    budget();
}

fn flatness() {
    let keys = &bench_keys::random_u128(MOST);
    let sizes = [MOST / 100, MOST / 10, MOST];
    // Each size does the same work in all, so that all feel the same noise.
    let job = |len: usize| -> Job<'_> {
        Box::new(move || {
            keys.chunks(len).for_each(|keys| _ = MphfBuilder::new().threads(1).build(keys).unwrap())
        })
    };
    let times = interleaved(3, false, &mut sizes.map(job));
    table("Build time by size: leaf 8, bucket 100, one thread", &["keys", "ns/key", "over the quickest"]);
    let least = times.iter().copied().fold(f64::INFINITY, f64::min);
    for (len, time) in sizes.iter().zip(&times) {
        row(&[len.to_string(), format!("{:.1}", time * 1e9 / MOST as f64), at_most(time / least, 1.3)]);
    }
}

fn budget() {
    run_command(&mut cargo(&checkout(), "build --release --package recsplit-build --features cli"));
    let folder = bench_dir().join("target/scale");
    std::fs::create_dir_all(&folder).unwrap();
    let mut file = BufWriter::new(std::fs::File::create(folder.join("keys.txt")).unwrap());
    let mut random = bench_keys::Random(5);
    (0..MOST).for_each(|_| writeln!(file, "{:016x}", random.word()).unwrap());
    file.into_inner().unwrap().sync_all().unwrap();

    let mut costs = [Vec::new(), Vec::new()];
    for _ in 0..3 {
        for (arguments, costs) in
            ["-o memory.rsp", "-o budget.rsp --memory 256M --temp-dir ."].iter().zip(&mut costs)
        {
            let mut command = Command::new(checkout().join("target/release/recsplit"));
            costs.push(cost(
                command.current_dir(&folder).args(["build", "keys.txt"]).args(arguments.split(' ')),
            ));
        }
    }
    let [a, b] = ["memory.rsp", "budget.rsp"].map(|name| std::fs::read(folder.join(name)).unwrap());
    assert!(a == b, "the two constructions differ");
    std::fs::remove_dir_all(folder).unwrap();

    let [memory, budget] = costs.map(|costs| <[Vec<f64>; 2]>::from(costs.into_iter().unzip()).map(median));
    let allowed = (((256 << 20) + a.len()) as f64 / 1e6).floor();
    table(
        "`recsplit build` on 100,000,000 lines, every core",
        &["", "seconds", "peak, MB", "time over in-memory"],
    );
    row(&["in memory".into(), format!("{:.1}", memory[0]), format!("{:.0}", memory[1]), String::new()]);
    row(&[
        "`--memory 256M`".into(),
        format!("{:.1}", budget[0]),
        at_most(budget[1], allowed),
        at_most(budget[0] / memory[0], 1.5),
    ]);
}
