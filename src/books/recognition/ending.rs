//! What a schedule holds once its contract has ended. This is pure.
//!
//! From then on, what is unearned on each day follows from the credits that stand on that day: it is what was billed
//! for the days beyond the end, less refunds and releases. Where credits were posted before the end was known or
//! moved, the ledger says otherwise, and an extra slice makes up the difference.

use chrono::NaiveDate;
use entity::recognition_slice;
use entity::revenue_schedule::RecognitionMethod;
use values::amount::{Amount, BookedAmount};
use values::calendar::month_end;

use super::Schedule;
use super::credits::Credit;
use super::planning::{is_extra, is_release};

pub(super) struct Ending<'a> {
    schedule: &'a Schedule,
    /// The first day on which every month within the contract is due.
    pub from: NaiveDate,
    /// The day on which each of those is earned, with its weight.
    months: Vec<(NaiveDate, i64)>,
}

impl<'a> Ending<'a> {
    /// None unless months lie beyond its contract's end, and for one that release 1 did not stop or that never stood.
    pub fn of(schedule: &'a Schedule, late_day: Option<NaiveDate>) -> Option<Self> {
        let Schedule {
            header,
            slices,
            credits,
            ..
        } = schedule;
        let end = header.stopped_at.and(header.earns_until)?;
        let never_stood = |credit: &Credit| {
            credit.line.is_none()
                && credit.amount == header.amount
                && credit.span.from == header.posts_from
        };
        if header.method == RecognitionMethod::Milestones
            || schedule.weight_beyond_end() == 0
            || credits.iter().any(never_stood)
        {
            return None;
        }
        let is_late = |slice: &recognition_slice::Model| {
            schedule.earning_weight(slice) > 0
                && slice
                    .date
                    .is_some_and(|date| date.min(end) < header.posts_from)
        };
        let first = match slices.iter().any(is_late) {
            true => month_end(header.posts_from),
            false => header.posts_from,
        };
        let months = slices
            .iter()
            .filter(|slice| !is_extra(slice))
            .filter_map(|slice| {
                Some((
                    schedule.earning_day(slice, late_day)?,
                    schedule.earning_weight(slice),
                ))
            });
        Some(Self {
            schedule,
            from: end.max(first),
            months: months.collect(),
        })
    }

    /// Those on which what is unearned may change.
    pub fn days(&self) -> impl Iterator<Item = NaiveDate> {
        let days = self
            .schedule
            .credits
            .iter()
            .flat_map(|credit| credit.span.days());
        let posted = self
            .schedule
            .slices
            .iter()
            .filter_map(|slice| slice.posted_on);
        days.chain(posted)
            .filter(|day| self.from < *day)
            .chain([self.from])
    }

    /// Positive whatever the schedule's sign.
    pub fn unearned_on(&self, day: NaiveDate) -> BookedAmount {
        let Schedule {
            slices, credits, ..
        } = self.schedule;
        let (refunds, cuts): (Vec<&Credit>, Vec<_>) = credits
            .iter()
            .filter(|credit| credit.span.stands_on(day))
            .partition(|credit| self.schedule.is_refund(credit.span.from, credit.entered_at));
        let releases = slices
            .iter()
            .filter(|slice| is_release(slice) && slice.date <= Some(day));
        let taken = refunds.iter().map(|refund| refund.amount);
        let taken: BookedAmount = taken.chain(releases.map(|slice| slice.amount)).sum();
        (self.billed_beyond_end(cuts) - taken.abs()).max(Amount::ZERO)
    }

    /// Each cut of the price is shared by the months that are to come on its day.
    fn billed_beyond_end(&self, mut cuts: Vec<&Credit>) -> BookedAmount {
        let shares = |left: BookedAmount, months: &[(NaiveDate, i64)]| {
            let weights = months.iter().map(|(_, weight)| *weight);
            let weights = Vec::from_iter(weights.chain([self.schedule.weight_beyond_end()]));
            left.split(&weights).unwrap_or_default()
        };
        let mut left = self.schedule.header.amount.abs();
        let mut months = self.months.clone();
        cuts.sort_by_key(|cut| cut.span.from);
        for Credit { span, amount, .. } in cuts {
            let earned = months.iter().zip(shares(left, &months));
            let earned = earned.filter(|((day, _), _)| *day <= span.from);
            let earned: BookedAmount = earned.map(|(_, share)| share).sum();
            left = (left - earned - amount.abs()).max(Amount::ZERO);
            months.retain(|(day, _)| *day > span.from);
        }
        shares(left, &months).pop().unwrap_or_default()
    }
}
