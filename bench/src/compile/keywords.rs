//! An enum of many keywords that is parsed and printed, beside a plain `match`.

use super::{RECSPLIT, cost, forget};
use crate::measure::{at_most, median, row, table};
use crate::project::{Project, run as run_command};

const ROUNDS: usize = 3;
const MAIN: &str = "fn main() {
    let word = std::env::args().nth(1).unwrap();
    println!(\"{}\", word.parse::<E>().map(|it| it.to_string()).unwrap_or_default());
}";

/// The derived program, and the plain one.
fn programs(count: usize) -> [String; 2] {
    let each = |line: fn(usize) -> String| (0..count).map(line).collect::<String>();
    let variants = each(|it| format!("V{it},"));
    let (parse, print) =
        (each(|it| format!("\"V{it}\" => Ok(E::V{it}),")), each(|it| format!("E::V{it} => \"V{it}\",")));
    [
        format!("#[derive(recsplit::Keywords)] #[recsplit(derive(FromStr, Display))] enum E {{ {variants} }} {MAIN}"),
        format!(
            "enum E {{ {variants} }} {MAIN}
            impl std::str::FromStr for E {{
                type Err = ();
                fn from_str(word: &str) -> Result<E, ()> {{ match word {{ {parse} _ => Err(()) }} }}
            }}
            impl std::fmt::Display for E {{
                fn fmt(&self, to: &mut std::fmt::Formatter) -> std::fmt::Result {{ to.pad(match self {{ {print} }}) }}
            }}"
        ),
    ]
}

pub fn run() {
    let project = Project::new("keywords", RECSPLIT);
    project.write("src/main.rs", "fn main() {}");
    run_command(&mut project.cargo("build --release"));
    table(
        "An enum that is parsed and printed, in release, in seconds",
        &["variants", "the derive", "`match`", "ratio"],
    );
    for count in [250, 500, 1000, 2000] {
        let mut times = [Vec::new(), Vec::new()];
        for _ in 0..ROUNDS {
            for (program, times) in programs(count).iter().zip(&mut times) {
                project.write("src/main.rs", program);
                forget(&project);
                times.push(cost(&project.cargo("build --release")).0);
            }
        }
        let [derived, plain] = times.map(median);
        row(&[
            count.to_string(),
            format!("{derived:.2}"),
            format!("{plain:.2}"),
            at_most(derived / plain, 1.5),
        ]);
    }
}
