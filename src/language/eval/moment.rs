//! Dates and times.

use super::item::{Item, Scalar};
use crate::ifc::time::Time;
use crate::model::Instance;

const DAY: f64 = 86400.0;

/// A day, a time of day, or both.
#[derive(Clone, Copy)]
pub struct Moment {
    /// The start of the day as it is written, in seconds from a fixed one.
    day: Option<f64>,
    /// In UTC: from that fixed day, or without a day from midnight.
    time: Option<f64>,
    /// The day as a number of months and a fraction.
    months: Option<f64>,
}

impl Item<'_> {
    /// Of an ISO 8601 text, a time stamp, or one of IFC2X3's entities for dates.
    pub fn moment(&self) -> Option<Moment> {
        match self.scalar {
            Scalar::Number(seconds, _) if self.data_type == Some("IfcTimeStamp") => {
                let time = Moment::parse("1970-01-01")?.day? + seconds;
                Some(Moment { day: Some((time / DAY).floor() * DAY), time: Some(time), months: None })
            }
            Scalar::Instance(instance) => Moment::of_entity(instance.follow("DateComponent").unwrap_or(instance)),
            _ => Moment::parse(self.text()?),
        }
    }
}

impl Moment {
    pub fn parse(text: &str) -> Option<Moment> {
        match Time::parse(text.trim())? {
            Time::OfDay(seconds) => Some(Moment { day: None, time: Some(seconds), months: None }),
            Time::Instant(seconds) => {
                let date = text.trim().get(..10)?;
                let Time::Instant(day) = Time::parse(date)? else { return None };
                let part = |range| date.get(range).and_then(|digits: &str| digits.parse::<f64>().ok());
                let months = part(0..4)? * 12.0 + part(5..7)? + part(8..10)? / 31.0;
                Some(Moment { day: Some(day), time: text.contains('T').then_some(seconds), months: Some(months) })
            }
            Time::Duration { .. } => None,
        }
    }

    fn of_entity(date: Instance) -> Option<Moment> {
        let [year, month, day] =
            ["YearComponent", "MonthComponent", "DayComponent"].map(|name| date.get(name).number());
        Moment::parse(&format!("{:04}-{:02}-{:02}", year?, month?, day?))
    }

    /// For one that has both a day and a time, since it can be written in any time zone.
    pub fn instant(self) -> Option<f64> {
        self.day.and(self.time)
    }

    /// Puts moments of one kind in order.
    pub fn rank(self) -> f64 {
        self.time.or(self.day).unwrap_or_default()
    }

    /// How long after `other` it is, in seconds and in months. Where one has no time, only the days count.
    pub fn since(self, other: Moment) -> Option<(f64, Option<f64>)> {
        if self.day.is_some() != other.day.is_some() {
            return None;
        }
        let (later, earlier) = self.time.zip(other.time).or(self.day.zip(other.day))?;
        Some((later - earlier, self.months.zip(other.months).map(|(later, earlier)| later - earlier)))
    }
}
