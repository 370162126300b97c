//! Builds the function of a file of keys on a GPU, and saves it for `Mphf::from_bytes` or `recsplit query`.
//!
//! ```sh
//! cargo run --release --example from_file -- keys.txt keys.rsp 16 2000
//! ```
//!
//! The file is UTF-8, with one key on each line. As in `recsplit build`, blank lines are skipped and spaces are trimmed.

use recsplit_build::MphfBuilder;
use std::{env, error::Error, fs, io::Write, path::Path, process::ExitCode};

const USAGE: &str = "usage: from_file KEYS OUTPUT LEAF_SIZE BUCKET_SIZE";

fn keys(text: &str) -> Result<Vec<&str>, String> {
    let trimmed = text.trim_start_matches('\u{feff}').lines().map(|line| line.trim_matches([' ', '\t']));
    let lines = (1..).zip(trimmed).filter(|(_, line)| !line.is_empty());
    lines
        .map(|(number, line)| match line.contains(['\0', '\r']) {
            true => {
                Err(format!("line {number} has a NUL or a lone CR; save the file as UTF-8 with LF or CRLF"))
            }
            false => Ok(line),
        })
        .collect()
}

fn run(arguments: &[String]) -> Result<(), Box<dyn Error>> {
    let [input, output, leaf_size, bucket_size] = arguments else { return Err(USAGE.into()) };
    let number = |text: &str| text.parse::<usize>().map_err(|_| format!("{text:?} is no size; {USAGE}"));
    let mut builder = MphfBuilder::new();
    builder.leaf_size(number(leaf_size)?).bucket_size(number(bucket_size)?);

    let text = fs::read_to_string(input).map_err(|cause| format!("cannot read {input}: {cause}"))?;
    let keys = keys(&text).map_err(|cause| format!("{input}: {cause}"))?;
    let unwritable = |cause: std::io::Error| format!("cannot write {output}: {cause}");
    let folder = Path::new(output).parent().unwrap_or(Path::new(""));
    let draft = || tempfile::Builder::new().make_in(folder, |path| fs::File::create_new(path));
    // So that a wrong path shows before the search, and not after it.
    draft().map_err(unwritable)?;

    let bytes = recsplit_gpu::build(&builder, &keys)?;

    // It takes the output's place only when it is whole.
    let mut file = draft().map_err(unwritable)?;
    file.write_all(&bytes).map_err(unwritable)?;
    file.persist(output).map_err(|failed| unwritable(failed.error))?;
    eprintln!("{output}: {} keys in {} bytes", keys.len(), bytes.len());
    Ok(())
}

fn main() -> ExitCode {
    let arguments: Result<Vec<String>, _> = env::args_os().skip(1).map(|it| it.into_string()).collect();
    let result = arguments.map_err(|it| format!("{it:?} is not UTF-8").into()).and_then(|it| run(&it));
    result.inspect_err(|error| eprintln!("error: {error}")).map_or(ExitCode::FAILURE, |()| ExitCode::SUCCESS)
}

#[test]
fn reads_the_files_of_windows_and_refuses_other_line_ends() {
    assert_eq!(keys("\u{feff}ohm\r\n \r\n volt\t\nwatt hour"), Ok(vec!["ohm", "volt", "watt hour"]));
    assert!(keys("ohm\n\nvolt\rwatt").unwrap_err().starts_with("line 3 "));
    assert!(keys("o\0h\0m\0").is_err());
}

#[test]
fn saves_the_function_that_the_processor_builds() {
    let folder = tempfile::tempdir().unwrap();
    let [input, output] = ["keys.txt", "keys.rsp"].map(|name| folder.path().join(name).display().to_string());
    fs::write(&input, "ohm\nvolt\nwatt\n").unwrap();
    run(&[input, output.clone(), "2".into(), "5".into()]).unwrap();
    let expected = MphfBuilder::new().leaf_size(2).bucket_size(5).build(&["ohm", "volt", "watt"]).unwrap();
    assert_eq!(fs::read(output).unwrap(), expected);
}
