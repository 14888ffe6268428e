//! Public sample files, which are not part of the project.

use std::io::Write;
use std::path::PathBuf;

/// The folder that `MIZAN_TEST_DATA` names. With none, it says that `test` is skipped.
pub fn folder(test: &str) -> Option<PathBuf> {
    let folder = std::env::var_os("MIZAN_TEST_DATA").map(PathBuf::from);
    if folder.is_none() {
        // Written directly, because the test runner hides what a passing test prints.
        _ = writeln!(
            std::io::stderr(),
            "SKIPPED {test}: MIZAN_TEST_DATA is not set"
        );
    }
    folder
}
