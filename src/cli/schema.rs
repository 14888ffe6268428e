//! `mizan schema`.

use crate::graphql::Api;

pub fn run() -> anyhow::Result<()> {
    super::print(Api::new().sdl().trim_end())
}
