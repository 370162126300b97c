//! `recsplit man` and `recsplit completions`, which give the command's own help to other programs.

use super::streams;
use crate::Error;
use clap::Command;
use clap_complete::Shell;
use clap_mangen::Man;
use std::path::Path;

/// Writes a page for the command, and one for each below it.
pub fn write_pages(mut command: Command, folder: &Path) -> Result<(), Error> {
    std::fs::create_dir_all(folder).map_err(Error::io("create", folder))?;
    command = command.disable_help_subcommand(true);
    command.build();
    let mut left = vec![&command];
    while let Some(command) = left.pop() {
        left.extend(command.get_subcommands());
        let (page, mut bytes) = (Man::new(command.clone()), Vec::new());
        page.render(&mut bytes).expect("a vector takes any bytes");
        streams::write(&folder.join(page.get_filename()), &bytes)?;
    }
    Ok(())
}

pub fn print_completions(mut command: Command, shell: Shell) -> Result<(), Error> {
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut command, "recsplit", &mut script);
    streams::print(&script)
}
