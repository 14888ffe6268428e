//! Imports run one way: a module uses only the rows beneath its own.

use std::fs;
use std::path::{Path, PathBuf};

const LAYERS: [&str; 5] = ["cli", "http", "graphql, files", "books", "store"];

#[test]
fn a_layer_uses_only_the_layers_beneath_it() {
    assert_order(&[], &LAYERS);
}

#[test]
fn a_module_of_the_books_uses_only_the_rows_beneath_it() {
    let map = include_str!("../../../src/books/mod.rs")
        .split("```")
        .nth(1)
        .unwrap();
    let rows: Vec<_> = map
        .lines()
        .filter_map(|line| line.strip_prefix("//! "))
        .collect();
    assert_order(&["books"], &rows);
}

/// Checks the modules directly inside `parent` against `rows`, which list them from the top down.
fn assert_order(parent: &[&str], rows: &[&str]) {
    let row_of = |module: &str| {
        rows.iter()
            .position(|row| row.split(',').any(|name| name.trim() == module))
    };
    let source = Path::new(env!("CARGO_MANIFEST_DIR")).join("src");
    let mut checked = 0;
    for file in rust_files(&source) {
        let path = file.strip_prefix(&source).unwrap().with_extension("");
        let parts = path.iter().map(|part| part.to_str().unwrap());
        let module: Vec<_> = parts
            .filter(|part| !["mod", "lib", "main"].contains(part))
            .collect();
        let Some([own, ..]) = module.strip_prefix(parent) else {
            continue;
        };
        let own_row = row_of(own).unwrap_or_else(|| panic!("{own} is in no row"));
        let code = fs::read_to_string(&file).unwrap();
        // The `super` of a unit test is the file itself.
        let code = code.split("#[cfg(test)]\nmod ").next().unwrap();
        for used in used_paths(code, &module) {
            let used: Vec<_> = used.iter().map(String::as_str).collect();
            if let Some([other, ..]) = used.strip_prefix(parent)
                && let Some(row) = row_of(other)
            {
                assert!(
                    other == own || row > own_row,
                    "{} uses {other}",
                    file.display()
                );
                checked += 1;
            }
        }
    }
    assert!(checked > 0, "no imports were found");
}

fn rust_files(path: &Path) -> Vec<PathBuf> {
    match fs::read_dir(path) {
        Ok(entries) => entries
            .flat_map(|entry| rust_files(&entry.unwrap().path()))
            .collect(),
        Err(_) if path.extension().is_some_and(|extension| extension == "rs") => {
            vec![path.to_owned()]
        }
        Err(_) => Vec::new(),
    }
}

/// Every path in `code` that begins with `crate` or `super`, written from the crate's root.
fn used_paths(code: &str, module: &[&str]) -> Vec<Vec<String>> {
    let code = code.replace("::{", "::{ ").replace('}', " } ");
    let words = code.split(|letter: char| !letter.is_alphanumeric() && !"_:{}".contains(letter));
    let mut groups: Vec<String> = Vec::new();
    let mut paths = Vec::new();
    for word in words {
        let written = format!("{}{word}", groups.last().map_or("", String::as_str));
        if word == "}" {
            groups.pop();
        } else if let Some(prefix) = written.strip_suffix("::{") {
            groups.push(format!("{prefix}::"));
        } else if written.starts_with("crate::") || written.starts_with("super::") {
            let mut path = module.to_vec();
            for segment in written.split("::") {
                match segment {
                    "crate" => path.clear(),
                    "super" => _ = path.pop(),
                    name => path.push(name),
                }
            }
            paths.push(path.into_iter().map(str::to_owned).collect());
        }
    }
    paths
}
