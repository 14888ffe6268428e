//! One book, in Mizan and in the baseline.

use anyhow::Result;

use crate::baseline::{self, Sql};
use crate::book::{self, BANK, JOURNALS, SALES};
use crate::server::{Client, Place, Server};
use crate::timing::{Row, Table, Timing};

/// The accounts of every posting that is made while measuring.
pub const HOT: [i64; 2] = [BANK, SALES];

/// It is within the period of every report.
const DAY_OF_CHANGES: &str = "2025-06-01";

pub struct Loaded {
    pub server: Server,
    pub client: Client,
    pub sql: Sql,
    pub company: String,
    pub place: Place,
    pub plain: Place,
    pub lines: usize,
    /// How many entries have been posted to the baseline since it was loaded.
    pub posted: i64,
    change: String,
    import: Row,
    notes: Vec<(&'static str, String)>,
}

impl Loaded {
    pub async fn new(postgres: Option<&str>, lines: usize, seed: u64) -> Result<Self> {
        let (place, plain) = (Place::new(postgres)?, Place::new(postgres)?);
        let lines = book::write(place.folder.path(), lines, seed)?;
        let copy_time = baseline::load(&plain, &place).await?;
        plain.settle()?;

        let (company, token) = place.company("empty")?;
        let import = |subject: &str, file: &str| {
            place.timed(&["import", subject, file, "--company", &company])
        };
        import("accounts", "accounts.csv")?;
        let ((first, memory), (second, _)) = (
            import("journal", JOURNALS[0])?,
            import("journal", JOURNALS[1])?,
        );
        place.settle()?;

        let server = place.serve()?;
        let notes = vec![
            ("Peak memory of the import", memory),
            (
                "Bytes stored per line",
                (place.bytes()? / lines as u64).to_string(),
            ),
            ("Start-up", format!("{:.0?}", server.start_up)),
            ("Idle memory", server.memory("VmRSS")),
        ];
        let client = server.client(token);
        Ok(Self {
            import: Row::slower(
                "Import",
                &Timing::once(first + second),
                &Timing::once(copy_time),
                Some(if place.is_postgres() { 20.0 } else { 12.0 }),
            ),
            change: client.posting(DAY_OF_CHANGES, HOT).await?,
            sql: Sql::connect(&plain).await?,
            posted: 0,
            server,
            client,
            company,
            place,
            plain,
            lines,
            notes,
        })
    }

    pub fn report(&self, table: &Table) {
        table.print(self.import.clone());
        self.notes
            .iter()
            .for_each(|(what, figure)| table.note(what, figure));
    }

    /// Posts to both, so that no earlier answer is right any more.
    pub async fn change(&mut self) -> Result<()> {
        self.posted += 1;
        self.sql.post(self.posted, DAY_OF_CHANGES, HOT).await?;
        self.client.ask(&self.change).await.map(drop)
    }
}
