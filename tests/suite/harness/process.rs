//! The real binary as a server, for what only a process has: options, logs and signals.

use std::io::{BufRead, BufReader, Lines};
use std::process::{Child, ChildStderr, ChildStdout, Command, ExitStatus, Stdio};

use super::Database;

pub struct Process {
    /// Such as `http://127.0.0.1:41234`.
    pub url: String,
    child: Child,
    log: Lines<BufReader<ChildStderr>>,
    /// Kept open, so that the rest of the greeting can be written.
    _output: BufReader<ChildStdout>,
}

impl Process {
    /// Starts `mizan serve` on a free port, and waits until it listens.
    pub fn serve(database: &Database, options: &[&str]) -> Self {
        let mut command = database.command(&["serve", "--listen", "127.0.0.1:0"]);
        if !options.iter().any(|option| option.starts_with("--log")) {
            // A log that nobody reads would fill its pipe.
            command.env("MIZAN_LOG", "off");
        }
        command.args(options);
        Self::start(command)
    }

    /// The same, through a program that is given the command as its last arguments.
    #[cfg(target_os = "linux")]
    pub fn serve_through(database: &Database, wrapper: &[&str]) -> Self {
        let mizan = database.command(&["serve", "--listen", "127.0.0.1:0", "--log", "off"]);
        let mut command = Command::new(wrapper[0]);
        command
            .args(&wrapper[1..])
            .arg(mizan.get_program())
            .args(mizan.get_args());
        command.envs(
            mizan
                .get_envs()
                .filter_map(|(name, value)| Some((name, value?))),
        );
        Self::start(command)
    }

    pub fn id(&self) -> u32 {
        self.child.id()
    }

    /// Starts a command that serves, and waits until it listens.
    pub fn start(mut command: Command) -> Self {
        command.stdout(Stdio::piped()).stderr(Stdio::piped());
        let mut child = command.spawn().unwrap();
        let mut output = BufReader::new(child.stdout.take().unwrap());
        let mut greeting = String::new();
        output.read_line(&mut greeting).unwrap();
        let address = greeting.split_whitespace().last().expect("an address");
        Self {
            url: address.trim_end_matches("/graphql").to_owned(),
            log: BufReader::new(child.stderr.take().unwrap()).lines(),
            child,
            _output: output,
        }
    }

    /// Waits for the next line of the log that holds `text`.
    pub fn logged(&mut self, text: &str) -> String {
        let mut lines = self.log.by_ref().map(Result::unwrap);
        let line = lines.find(|line| line.contains(text));
        line.unwrap_or_else(|| panic!("the log ended without {text}"))
    }

    /// Sends SIGTERM.
    pub fn ask_to_stop(&self) {
        let kill = format!("kill -TERM {}", self.id());
        assert!(
            Command::new("sh")
                .args(["-c", &kill])
                .status()
                .unwrap()
                .success()
        );
    }

    pub fn wait(&mut self) -> ExitStatus {
        self.child.wait().unwrap()
    }
}

impl Drop for Process {
    fn drop(&mut self) {
        _ = self.child.kill();
        _ = self.child.wait();
    }
}
