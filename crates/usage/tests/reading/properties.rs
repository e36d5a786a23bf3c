//! Seeded, so that every run tries the same cases.

use crate::resaved::{SPELLINGS, encodings, spelled};
use crate::support::*;
use crate::{invariants, odd_tables};
use gasbill_model::{Code, Decimal};
use gasbill_usage::Period;
use proptest::prelude::*;
use proptest::sample::{Index, select};
use proptest::test_runner::RngSeed;

fn history() -> impl Strategy<Value = Vec<Period>> {
    let bills = prop::collection::vec((26..36, 0..500_000_i64), 1..30);
    (0..6_000, bills).prop_map(|(start, bills)| {
        let mut to = day("2012-01-01").plus_days(start);
        let period = |(days, hundredths)| {
            let from = to.plus_days(1);
            to = to.plus_days(days);
            Period { from, to, gj: Decimal::new(hundredths, 2) }
        };
        bills.into_iter().map(period).collect()
    })
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 400,
        rng_seed: RngSeed::Fixed(2026),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn a_history_saved_any_way_is_read_back_or_asked_about(
        periods in history(),
        pattern in select(&SPELLINGS[..]),
        (separator, mark) in select(&[(",", "."), (";", ","), ("\t", "."), ("\t", ",")][..]),
        line_end in select(&["\n", "\r\n", "\r"][..]),
        encoding in any::<Index>(),
        (is_newest_first, has_title, has_days, has_total) in any::<(bool, bool, bool, bool)>(),
    ) {
        let line = |cells: [String; 4]| cells.map(|cell| format!("\"{cell}\"")).join(separator);
        let row = |it: &Period| {
            let days = if has_days { it.from.days_through(it.to).to_string() } else { String::new() };
            line([spelled(it.from, pattern), spelled(it.to, pattern), days, it.gj.to_string().replace('.', mark)])
        };
        let mut lines: Vec<String> = periods.iter().map(row).collect();
        if is_newest_first {
            lines.reverse();
        }
        lines.insert(0, line(["From", "To", "Days", "Usage (GJ)"].map(String::from)));
        lines.splice(0..0, has_title.then(|| "Relevé, 2026".into()));
        lines.extend(has_total.then(|| line(["Total", "", "", "99"].map(String::from))));
        let file = encoding.get(&encodings(&lines.join(line_end))).clone();

        match outcome(&file, "") {
            Ok(usage) => prop_assert_eq!(usage.periods, periods),
            Err(question) => {
                prop_assert_eq!((question.code, question.field.as_deref()), (Code::AmbiguousInput, Some("date_order")));
                prop_assert!(periods.len() < 4, "a longer history settles its own order");
                let order: String = pattern.to_lowercase().matches(['d', 'm', 'y']).take(3).collect();
                prop_assert_eq!(usage(&file, &format!("date_order={order}")).periods, periods);
            }
        }
    }

    #[test]
    fn an_odd_table_gives_sound_periods_or_a_refusal(bytes in prop::collection::vec(any::<u8>(), 6..40)) {
        invariants::check(odd_tables::table(&bytes).as_bytes());
    }

    #[test]
    fn adding_overlaps_loses_no_gas(rows in prop::collection::vec((0..120, 0..45), 1..12)) {
        // Powers of three, so that no row can pass for the total of the others.
        let row = |(&(start, length), power): (&(i32, i32), u32)| {
            let from = day("2026-01-01").plus_days(start);
            format!("{from},{},{}\n", from.plus_days(length), 3_u32.pow(power))
        };
        let file = format!("From,To,GJ\n{}", rows.iter().zip(0..).map(row).collect::<String>());
        invariants::check(file.as_bytes());
        prop_assert_eq!(usage(&file, "overlap=add").total_gj, (3_u32.pow(rows.len() as u32) / 2).into());
    }

    #[test]
    fn a_damaged_file_gives_sound_periods_or_a_refusal(
        name in select(&["fortisbc.csv", "no-unit.csv", "green-button.xml", "green-button.zip", "portfolio-manager.xlsx"][..]),
        changes in prop::collection::vec((any::<Index>(), select(&b"0123456789,;.-/\"\n<> \xff"[..])), 1..12),
    ) {
        let mut file = fixture(name);
        for (at, byte) in changes {
            *at.get_mut(&mut file) = byte;
        }
        invariants::check(&file);
    }
}
