//! The `recsplit` command.

#[global_allocator]
static ALLOCATOR: recsplit_build::__private::Allocator = recsplit_build::__private::Allocator;

fn main() -> std::process::ExitCode {
    recsplit_build::__private::main()
}
