//! Makes the kernel's static library, and proves it.

use crate::compiler::{Compiler, run, variable};
use crate::{archive, sources};
use std::path::PathBuf;
use std::process::Command;
use std::{env, fs, io};

/// Fat LTO takes what the kernel needs of `core` into the object, and leaves only the entry points
/// public. So it shares nothing with the program's Rust code, however that is compiled.
const OBJECT: [&str; 9] = [
    "--crate-type=staticlib",
    "--emit=link,obj=kernel.o",
    "-Copt-level=3",
    "-Clto=fat",
    "-Ccodegen-units=1",
    "-Cpanic=abort",
    "-Cembed-bitcode=yes",
    "-Clinker-plugin-lto=no",
    "-Cprefer-dynamic=no",
];

/// Gives what the names of the kernel's symbols start with.
pub fn precompile(compiler: &Compiler) -> io::Result<String> {
    if variable("HOST") != variable("TARGET") {
        return Err(io::Error::other("it cannot be tried out for another target"));
    }
    let out = PathBuf::from(variable("OUT_DIR"));
    // Everything is named relative to this, so that no path of this machine gets into the object.
    let work = out.join("kernel");
    let _ = fs::remove_dir_all(&work);
    let sources = sources::gather(&work)?;
    // Copies of this crate in one program share a kernel only if theirs are the same.
    let prefix = format!("recsplit_kernel_{:016x}_", sources.digest);
    let rustc = |name: &str, side: &str, source: &str| -> io::Result<Command> {
        let root = format!("{name}.rs");
        fs::write(work.join(&root), source)?;
        let mut command = compiler.command();
        command.current_dir(&work).env("RECSPLIT_KERNEL", &prefix);
        // Debug information and a coverage map would name these files, which are then deleted.
        command.args([
            &root,
            "-Cdebuginfo=0",
            "-Cinstrument-coverage=no",
            "--cfg",
            &format!("recsplit_kernel={side:?}"),
        ]);
        Ok(command)
    };

    let kernel = format!("#![no_std]\n{}", sources.modules);
    run("compiling it", rustc("recsplit_kernel", "export", &kernel)?.args(OBJECT))?;
    let library = out.join(archive::file_name(&variable("CARGO_CFG_TARGET_ENV")));
    fs::write(library, archive::of(&fs::read(work.join("kernel.o"))?))?;

    // The same steps as for this crate and its users. Dead code stays, or its references would go unchecked.
    let (bundle, main) = ("mod boundary;\npub use boundary::probe::run;", "fn main() { bundle::run() }");
    run("bundling it", rustc("bundle", "import", bundle)?.args(["--crate-type=rlib", "-Lnative=.."]))?;
    let link = ["--extern=bundle=libbundle.rlib", "-Clink-dead-code"];
    run("linking a probe", rustc("probe", "import", main)?.args(link))?;
    let probe = work.join(format!("probe{}", env::consts::EXE_SUFFIX));
    let outcome = Command::new(probe).current_dir(&work).output()?;
    if outcome.stdout != b"answered\n" || !outcome.stderr.starts_with(b"recsplit: the kernel panicked") {
        return Err(io::Error::other(format!("a probe of it went wrong ({})", outcome.status)));
    }
    let _ = fs::remove_dir_all(&work);
    Ok(prefix)
}
