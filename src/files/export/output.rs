//! Carries an export's bytes to its reader, no faster than the reader takes them.

use std::time::Duration;

use futures_util::{Stream, stream};
use tokio::sync::mpsc;
use tracing::Instrument;

use crate::books::foundation::{Error, Result};

/// A reader that takes nothing for this long loses its snapshot.
const TIMEOUT: Duration = Duration::from_secs(60);

pub struct Output(mpsc::Sender<Vec<u8>>);

impl Output {
    pub async fn send(&self, piece: Vec<u8>) -> Result<()> {
        self.0
            .send_timeout(piece, TIMEOUT)
            .await
            .map_err(|_| Error::internal("the reader of an export stopped reading"))
    }
}

/// What `write` sends, and then its error if it fails in any way.
pub fn stream<F>(write: impl FnOnce(Output) -> F) -> impl Stream<Item = Result<Vec<u8>>> + 'static
where
    F: Future<Output = Result<()>> + Send + 'static,
{
    let (sender, receiver) = mpsc::channel(2);
    let task = tokio::spawn(write(Output(sender)).in_current_span());
    stream::try_unfold((receiver, task), |(mut receiver, task)| async {
        match receiver.recv().await {
            Some(piece) => Ok(Some((piece, (receiver, task)))),
            None => task.await.map_err(Error::internal)?.map(|()| None),
        }
    })
}
