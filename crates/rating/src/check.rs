//! A paper bill against ours: each difference, and any one change that explains them all.

use crate::{
    Bill, BillRequest, Service, bill,
    request::{Percent, unknown},
};
use gasbill_model::{Code, Decimal, Money, Refusal, number, tariff::Tariffs};
use serde::Serialize;

/// The highest blend tried, in percent. Trying every figure would explain any gap by chance.
const HIGHEST_BLEND: i64 = 15;

request! {
    /// A bill request, with the total or any lines of the paper bill.
    pub struct CheckRequest with bill: BillRequest {
        billed_total: Option<Money> = "Total on your bill",
        billed_lines: Option<Vec<BilledLine>> = "Lines on your bill",
    }

    pub struct BilledLine {
        id: String = "Line",
        amount: Money = "The amount on your bill",
    }
}

#[derive(Clone, Debug, PartialEq, Serialize)]
pub struct Check {
    /// Every figure given equals ours.
    pub matches: bool,
    /// One for each figure given, the total last.
    pub differences: Vec<Difference>,
    /// Each of these, alone, makes every figure match.
    pub explanations: Vec<Explanation>,
    pub bill: Bill,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
pub struct Difference {
    /// A line id, or `total`.
    pub id: &'static str,
    pub label: &'static str,
    pub billed: Money,
    pub ours: Money,
    /// `billed` less `ours`.
    pub difference: Money,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
pub struct Explanation {
    pub message: String,
    /// Set this field of the request to `value`.
    pub field: &'static str,
    pub value: String,
}

impl Service {
    /// The id and label of every line that a bill on this service could have, in order.
    pub fn possible_lines(self) -> Vec<(&'static str, &'static str)> {
        let charges = self.schedule.charges.iter().filter(|charge| !charge.on_request || self.takes("tomslake"));
        let overrun =
            self.schedule.overrun.as_ref().and_then(|rule| self.utility.lines.iter().find(|line| line.id == rule.line));
        let names = charges.map(|charge| &self.utility.lines[charge.line]).chain(overrun);
        let mut lines: Vec<_> = names.map(|line| (line.id.as_str(), line.label.as_str())).collect();
        lines.dedup();
        lines.extend(self.utility.fee.as_ref().map(|fee| (bill::FEE_ID, fee.label.as_str())));
        let taxes = self.region.taxes.iter().filter(|tax| !self.is_in(&tax.exempt));
        lines.extend(taxes.map(|tax| (tax.id.as_str(), tax.label.as_str())));
        lines
    }
}

/// Fails as [`bill`] does, and when no figure is given or a line is not one that this schedule has.
pub fn check(tariffs: &'static Tariffs, request: &CheckRequest) -> Result<Check, Refusal> {
    let ours = bill(tariffs, &request.bill)?;
    let service = Service::find(tariffs, ours.schedule, ours.area)?;
    let billed = billed_figures(service, request)?;
    let fits = |bill: &Bill| billed.iter().all(|&(id, _, amount)| amount_of(bill, id) == amount);

    let (matches, mut explanations) = (fits(&ours), Vec::new());
    let billed_fee = billed.iter().find(|(id, ..)| *id == bill::FEE_ID).map(|&(.., amount)| amount);
    for alternatives in changes(service, &request.bill, &ours, billed_fee).into_iter().filter(|_| !matches) {
        let explains = |(request, _): &Change| bill(tariffs, request).is_ok_and(|bill| fits(&bill));
        explanations.extend(alternatives.into_iter().find(explains).map(|(_, explanation)| explanation));
    }
    let difference = |&(id, label, billed): &Figure| {
        let ours = amount_of(&ours, id);
        Difference { id, label, billed, ours, difference: billed - ours }
    };
    Ok(Check { matches, differences: billed.iter().map(difference).collect(), explanations, bill: ours })
}

/// A line's id and label, and the amount billed for it.
type Figure = (&'static str, &'static str, Money);

const TOTAL: &str = "total";

fn amount_of(bill: &Bill, id: &str) -> Money {
    bill.lines.iter().filter(|line| id == TOTAL || line.id == id).map(|line| line.amount).sum()
}

fn billed_figures(service: Service, request: &CheckRequest) -> Result<Vec<Figure>, Refusal> {
    let possible = service.possible_lines();
    let mut figures: Vec<Figure> = Vec::new();
    for (index, line) in request.billed_lines.iter().flatten().enumerate() {
        let Some(&(id, label)) = possible.iter().find(|(id, _)| *id == line.id) else {
            let ids: Vec<&str> = possible.iter().map(|(id, _)| *id).collect();
            return Err(unknown(&format!("billed_lines[{index}].id"), "line on this schedule called", &line.id, &ids));
        };
        // A bill that spans a price change prints the same line twice.
        match figures.iter_mut().find(|figure| figure.0 == id) {
            Some(figure) => figure.2 += line.amount,
            None => figures.push((id, label, line.amount)),
        }
    }
    figures.extend(request.billed_total.map(|total| (TOTAL, "Total", total)));
    if figures.is_empty() {
        return Err(Code::MissingInput
            .at("billed_total", "There is nothing to check. Give the bill's total, or any of its lines."));
    }
    Ok(figures)
}

type Change = (BillRequest, Explanation);

/// The changes worth trying. Those in one list say much the same, so only the first that fits is reported.
fn changes(service: Service, request: &BillRequest, ours: &Bill, billed_fee: Option<Money>) -> Vec<Vec<Change>> {
    let change = |field, value: String, message: String, apply: &dyn Fn(&mut BillRequest)| {
        let mut changed = request.clone();
        apply(&mut changed);
        (changed, Explanation { message, field, value })
    };
    let flip = |field, what: &str, default: bool, flag: fn(&mut BillRequest) -> &mut Option<bool>| {
        let to = !flag(&mut request.clone()).unwrap_or(default);
        let message = format!("Your bill {} {what}.", if to { "has" } else { "does not have" });
        change(field, to.to_string(), message, &|request| *flag(request) = Some(to))
    };
    let fee_name =
        service.utility.fee.as_ref().map_or(String::new(), |fee| format!("the {}", fee.label.to_lowercase()));
    let mut fees = vec![flip("municipal_fee", &fee_name, false, |request| &mut request.customer.municipal_fee)];
    let given_fee =
        billed_fee.and_then(|fee| (fee.dollars() * Decimal::ONE_HUNDRED).checked_div(ours.charges.dollars()));
    let usual_fee = service.utility.fee.as_ref().and_then(|fee| fee.percent.on(request.to)).map(|fee| fee.value);
    let percents =
        (0..=3).filter_map(|places| Some(number::round(given_fee?, places))).chain(usual_fee).chain([Decimal::ZERO]);
    fees.extend(percents.filter(|percent| (Decimal::ZERO..=Decimal::TEN).contains(percent)).map(|percent| {
        change(
            "municipal_fee_percent",
            percent.to_string(),
            format!("Your bill has {fee_name} at {percent}%."),
            &|request| {
                request.customer.municipal_fee_percent = Some(Percent(percent));
            },
        )
    }));

    let halves = (0..=HIGHEST_BLEND).map(|whole| whole * 10).chain((0..HIGHEST_BLEND).map(|whole| whole * 10 + 5));
    let blends = halves.map(|tenths| Decimal::new(tenths, 1).normalize()).map(|percent| {
        change(
            "blend_percent",
            percent.to_string(),
            format!("Your bill has a renewable blend of {percent}%."),
            &|request| {
                request.customer.blend_percent = Some(Percent(percent));
            },
        )
    });
    let days = |more: i32| {
        let word = if more > 0 { "more" } else { "less" };
        let (from, to) = (request.from.plus_days(-more), request.to.plus_days(more));
        vec![
            change(
                "from",
                from.to_string(),
                format!("Your bill counts one day {word}, as if it began on {from}."),
                &|r| r.from = from,
            ),
            change("to", to.to_string(), format!("Your bill counts one day {word}, as if it ended on {to}."), &|r| {
                r.to = to
            }),
        ]
    };
    let on_request = service.charge_on_request().map_or(String::new(), |line| format!("the {}", line.label));
    vec![
        fees,
        vec![flip("daily_basic_charge", "the basic charge by the day", false, |request| {
            &mut request.customer.daily_basic_charge
        })],
        blends.filter(|_| service.takes("blend_percent")).collect(),
        vec![flip("pst_exempt", "a PST exemption", false, |request| &mut request.customer.pst_exempt)],
        vec![flip("tomslake", &on_request, false, |request| &mut request.customer.tomslake)],
        vec![flip("taxes", "taxes in its total", true, |request| &mut request.customer.taxes)],
        days(-1),
        days(1),
    ]
}
