//! `mizan schema`.

use crate::graphql::Api;

pub fn run() -> anyhow::Result<()> {
    super::print(Api::new(std::time::Duration::MAX).sdl().trim_end())
}
