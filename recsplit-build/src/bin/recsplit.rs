//! The `recsplit` command.

fn main() -> std::process::ExitCode {
    recsplit_build::__private::main()
}
