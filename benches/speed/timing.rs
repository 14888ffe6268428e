//! Timings, and the table that they are printed in.

use std::fmt::{self, Display};
use std::time::{Duration, Instant};

#[derive(Clone, Default)]
pub struct Timing(pub Vec<Duration>);

impl Timing {
    pub fn once(time: Duration) -> Self {
        Self(vec![time])
    }

    pub async fn time<T>(&mut self, work: impl Future<Output = T>) -> T {
        let start = Instant::now();
        let result = work.await;
        self.0.push(start.elapsed());
        result
    }

    pub fn percentile(&self, percent: usize) -> Duration {
        let mut times = self.0.clone();
        times.sort();
        times
            .get(times.len() * percent / 100)
            .copied()
            .unwrap_or_default()
    }

    pub fn median(&self) -> Duration {
        self.percentile(50)
    }
}

impl Display for Timing {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.0.len() {
            1 => write!(formatter, "{:.2?}", self.median()),
            _ => write!(
                formatter,
                "{:.2?} (p99 {:.2?})",
                self.median(),
                self.percentile(99)
            ),
        }
    }
}

#[derive(Clone)]
pub struct Row {
    pub work: String,
    pub ours: String,
    pub baseline: String,
    ratio: String,
    target: String,
}

impl Row {
    /// For work that is to be so many times as fast as its baseline.
    pub fn faster(work: &str, ours: &Timing, baseline: &Timing, target: Option<f64>) -> Self {
        let ratio = baseline.median().div_duration_f64(ours.median());
        let target =
            target.map(|target| format!("at least {target}×: {}", verdict(ratio >= target)));
        Self::new(
            work,
            [ours, baseline],
            format!("{ratio:.1}× as fast"),
            target,
        )
    }

    /// For work that is to take at most so many times as long.
    pub fn slower(work: &str, ours: &Timing, baseline: &Timing, target: Option<f64>) -> Self {
        let ratio = ours.median().div_duration_f64(baseline.median());
        let target =
            target.map(|target| format!("at most {target}×: {}", verdict(ratio <= target)));
        Self::new(
            work,
            [ours, baseline],
            format!("{ratio:.2}× the time"),
            target,
        )
    }

    fn new(
        work: &str,
        [ours, baseline]: [&Timing; 2],
        ratio: String,
        target: Option<String>,
    ) -> Self {
        Self {
            work: work.to_owned(),
            ours: ours.to_string(),
            baseline: baseline.to_string(),
            ratio,
            target: target.unwrap_or_default(),
        }
    }
}

fn verdict(is_met: bool) -> &'static str {
    if is_met { "met" } else { "missed" }
}

/// Markdown, printed as the figures come.
pub struct Table;

impl Table {
    pub fn begin(title: &str) -> Self {
        println!(
            "\n## {title}\n\n| Work | Mizan | Baseline | Ratio | Target |\n| --- | --- | --- | --- | --- |"
        );
        Self
    }

    pub fn print(
        &self,
        Row {
            work,
            ours,
            baseline,
            ratio,
            target,
        }: Row,
    ) {
        println!("| {work} | {ours} | {baseline} | {ratio} | {target} |");
    }

    pub fn note(&self, what: &str, figure: impl Display) {
        println!("| {what} | {figure} | | | |");
    }
}
