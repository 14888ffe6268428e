//! Revenue recognition.

mod operations;
mod plan;
mod schedule;

pub use operations::{RecognitionMutation, RecognitionQuery};
pub use plan::{RecognitionInput, RecognitionPlan};
pub use schedule::{RevenueScheduleStatus, schedule_of_line, schedule_of_revenue};
