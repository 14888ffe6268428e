//! `mizan completions`.

use clap::{Args, CommandFactory};
use clap_complete::Shell;

use super::{Arguments, print};

/// Print the script that completes commands and flags in a shell.
#[derive(Args)]
#[command(after_help = "Example, in ~/.bashrc: source <(mizan completions bash)")]
pub struct Completions {
    /// The shell.
    shell: Shell,
}

impl Completions {
    pub fn run(self) -> anyhow::Result<()> {
        // The library panics if it cannot write.
        let mut script = Vec::new();
        clap_complete::generate(self.shell, &mut Arguments::command(), "mizan", &mut script);
        print(String::from_utf8(script)?.trim_end())
    }
}
