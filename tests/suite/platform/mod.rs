//! What every feature stands on: HTTP, tokens, permissions, storage and the command line.
