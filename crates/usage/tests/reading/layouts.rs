//! Tables as utilities and people lay them out.

use crate::support::*;
use gasbill_model::Code;

const QUARTER: [&str; 3] = ["2026-01-01 2026-01-31 12.5", "2026-02-01 2026-02-28 10", "2026-03-01 2026-03-31 8.25"];

#[test]
fn months_down_the_side() {
    for file in [
        "Month,Usage (GJ)\nJanuary 2026,12.5\nFebruary 2026,10\nMarch 2026,8.25",
        "Month,GJ\n2026-03,8.25\n2026-02,10\n2026-01,12.5",
        "Month,GJ\nJan-26,12.5\nFeb-26,10\nMar-26,8.25",
        "Month,GJ\n01/2026,12.5\n02/2026,10\n03/2026,8.25",
        "Month,GJ\n01/26,12.5\n02/26,10 (E)\n03/26,8.25*",
        "Month,GJ\n01.2026,12.5\n02.2026,10\n03.2026,8.25",
        "From,To,GJ\nJan 1, 2026,Jan 31, 2026,12.5\nFeb 1, 2026,Feb 28, 2026,10\nMar 1, 2026,Mar 31, 2026,8.25",
        "Period,Jan 2026,Mar 2026\nMonth,GJ,Cost\nJan 2026,12.5,150\nFeb 2026,10,130\nMar 2026,8.25,99",
        "Period,GJ\n202601,12.5\n202602,10\n202603,8.25",
        "Year,Month,GJ\n2026,1,12.5\n2026,2,10\n2026,3,8.25",
        "Year,Month,GJ\n2026,Jan,12.5\n,Feb,10\n,Mar,8.25",
        "Month,GJ\n1,12.5\n2,10\n3,8.25",
        "Date,GJ\n2026-01-01,12.5\n2026-02-01,10\n2026-03-01,8.25",
        "Date,GJ\n2026-01-31,12.5\n2026-02-28,10\n2026-03-31,8.25",
        "Date,Usage\n,(GJ)\nJan 2026,12.5\nFeb 2026,10\nMar 2026,8.25",
        "Gas use in GJ\nMonth,Amount\nJan 2026,12.5\nFeb 2026,10\nMar 2026,8.25",
        "Mois;Consommation (GJ);Coût\njanv. 2026;12,5;150,20 $\nfévr. 2026;10;130,00 $\nmars 2026;8,25;99,10 $",
        "Jan 2026 12.5 GJ\nFeb 2026 10 GJ\nMar 2026 8.25 GJ",
        "| Month | GJ |\n|---|---|\n| Jan 2026 | 12.5 |\n| Feb 2026 | 10 |\n| Mar 2026 | 8.25 |",
        "Month,GJ\n2026,\nJan 2026,12.5\nFeb 2026,10\nMar 2026,8.25\nTotal 2026,30.75",
    ] {
        check(file, "", &QUARTER);
    }
}

#[test]
fn months_or_years_across_the_top() {
    for file in [
        ",Jan 2026,Feb 2026,Mar 2026,Total\nUsage (GJ),12.5,10,8.25,30.75\nCost,$150,$130,$99,$379",
        "Our house\nMonth\tJan\tFeb\tMar\nGJ\t12.5\t10\t8.25",
        "From,2026-01-01,2026-02-01,2026-03-01\nTo,2026-01-31,2026-02-28,2026-03-31\nGJ,12.5,10,8.25",
        "GJ,Jan,Feb,Mar\n2026,12.5,10,8.25",
        "Month,2026 (GJ),2026 ($)\nJan,12.5,150\nFeb,10,130\nMar,8.25,99",
    ] {
        check(file, "", &QUARTER);
    }
    check("Jan\tFeb\tMar\n12.5\t10\t8.25", "unit=gj", &QUARTER);
    for separator in ["\t", ";", "|", ",", ", ", " ", "  "] {
        for months in [["Jan 2026", "Feb 2026", "Mar 2026"], ["January 2026", "February 2026", "March 2026"]] {
            check([months, ["12.5", "10", "8.25"]].map(|row| row.join(separator)).join("\n"), "unit=gj", &QUARTER);
        }
    }
    check("Jan Feb Mar\n12.5 10 8.25", "unit=gj", &QUARTER);
    check("Month,Jan 2026,Feb 2026\nGJ,12.5,10", "", &QUARTER[..2]);
    let two_years = [&["2025-02-01 2025-02-28 9", "2025-03-01 2025-03-31 7"][..], &QUARTER].concat();
    check("Year,Jan,Feb,Mar\n2025,,9,7\n2026,12.5,10,8.25", "unit=gj", &two_years);
    check("Month,2026,2025\nJan,12.5,\nFeb,10,9\nMar,8.25,7\nTotal,30.75,16", "unit=gj", &two_years);
}

#[test]
fn twelve_pasted_months_are_the_latest_that_have_ended() {
    let months = "July August September October November December January February March April May June";
    for separator in ["\t", " ", ", ", ": "] {
        let pasted: String =
            months.split(' ').zip(1..).map(|(month, gj)| format!("{month}{separator}{gj}\n")).collect();
        asked(&pasted, "", "unit");
        let latest = usage(&pasted, "unit=gj");
        assert_eq!((latest.periods.len(), latest.periods[6].gj), (12, 7.into()));
        noted(&latest, "year", "July 2025 to June 2026");
        assert_eq!(usage(&pasted, "unit=gj&year=2023").periods[6].from, day("2024-01-01"));
    }
    check("Mar,8.25\nFeb,10\nJan,12.5", "unit=gj", &QUARTER);
    check("Feb,10\nJan,12.5\nMar,8.25", "unit=gj", &QUARTER);
}

#[test]
fn cost_and_other_figures_are_not_usage() {
    for (headings, figures) in [
        ("Cost ($),Billed amount (GJ),Cost per GJ", "150,12.5,12"),
        ("Gas charges,Number of GJ,GJ/day", "150,12.5,0.4"),
        ("Volume (m³),Heat content (GJ/m³),Energy (GJ)", "320,0.039,12.5"),
        ("Previous reading,Current reading,Factor,Billed GJ", "900,1220,0.039,12.5"),
        ("Electricity (kWh),Water (m3),Gas (GJ)", "900,14,12.5"),
        ("Average daily GJ,Last year GJ,Heating degree days,GJ", "0.4,11,450,12.5"),
        ("Amount,Usage,Unit", "$150.00,12.5,GJ"),
        ("Usage,Units,GJ", "320,m3,12.5"),
    ] {
        check(format!("Du,Au,{headings}\n2026-01-01,2026-01-31,{figures}"), "", &QUARTER[..1]);
    }
    let bill = "Bill date,Due date,Service from,Service to,GJ\n2026-02-03,2026-02-25,2026-01-01,2026-01-31,12.5";
    check(bill, "", &QUARTER[..1]);
}

#[test]
fn two_columns_that_could_be_usage_are_a_question() {
    let file = "Month,House (GJ),Shop (GJ)\nJan 2026,12.5,3";
    assert_eq!(asked(file, "", "column"), ["2", "3"]);
    check(file, "column=house (gj)", &QUARTER[..1]);
    check(file, "column=3", &["2026-01-01 2026-01-31 3"]);
    refused(file, "column=Barn", Code::InvalidInput, "“Shop (GJ)”");

    let headerless = "18/01/2026,17/02/2026,31,12.5,4\n18/02/2026,18/03/2026,29,10,6";
    assert_eq!(asked(headerless, "unit=gj", "column"), ["4", "5"]);
    let worked = "Month,Usage,Estimated savings (therms)\nJan 2026,12.5,40\nFeb 2026,10\nMar 2026,8.25";
    assert_eq!(asked(worked, "", "column"), ["2", "3"]);
}

#[test]
fn a_log_of_the_dial_gives_the_rise_between_readings() {
    let file = "Date,Meter reading (m3)\n2026-01-05,1000\n2026-02-03,1300\n2026-05-04,1500\n2026-06-01,1600";
    let expected = ["2026-01-06 2026-02-03 12", "2026-02-04 2026-05-04 8", "2026-05-05 2026-06-01 4"];
    noted(&check(file, "gj_per_m3=0.04", &expected), "meter_dial", "rise");
    check("From,To,Previous read,Current read\n2026-01-01,2026-01-31,100,112.5", "unit=gj", &QUARTER[..1]);
}

#[test]
fn each_row_left_out_is_named_with_its_reason() {
    let file = "From,To,GJ\n2026-01-01,2026-01-31,12.5\n2026-02-01,2026-02-28,n/a\n2026-03-01,2026-03-31,\n\
        2026-04-01,2026-04-31,5\n2026-05-31,2026-05-01,4\n2026-06-01,2026-06-30,-3\n2026-07-01,2026-07-31,0";
    let usage = check(file, "", &[QUARTER[0], "2026-07-01 2026-07-31 0"]);
    for words in ["“n/a”, is not a number", "is blank", "cannot be read", "ends before it starts", "below zero"] {
        noted(&usage, "row_left_out", words);
    }
    (3..=7).for_each(|row| noted(&usage, "row_left_out", &format!("row {row} ")));
    noted(&usage, "gap", "150 days");
}

#[test]
fn very_many_notices_are_counted() {
    let usage = usage(format!("Month,GJ\nJan 2026,1\n{}", "Feb 2026,?\n".repeat(500)), "");
    assert_eq!(usage.notices.iter().filter(|notice| notice.code == "row_left_out").count(), 21);
    noted(&usage, "row_left_out", "480 others");
}
