//! Importing a journal from a file.
