//! Several meters, accounts, fuels or files.

use crate::support::*;
use gasbill_model::Code;

const JANUARY: [&str; 1] = ["2026-01-01 2026-01-31 2"];

#[test]
fn several_meters_or_accounts_are_a_question() {
    for file in [
        "Meter #,Month,GJ\nA1,Jan 2026,1\nB2,Jan 2026,2\nTotal,,3",
        "Account Number,Month,GJ\nA1,Jan 2026,1\n,Feb 2026,1\nB2,Jan 2026,2",
        "Account,A1\nMonth,GJ\nJan 2026,1\n\nAccount,B2\nMonth,GJ\nJan 2026,2",
    ] {
        assert_eq!(asked(file, "", "meter"), ["A1", "B2"]);
        noted(&check(file, "meter=b2", &JANUARY), "meter", "B2");
        refused(file, "meter=C3", Code::InvalidInput, "“A1” and “B2”");
    }
}

#[test]
fn a_meter_name_that_two_buildings_share_is_two_meters() {
    let file = "Building,Meter name,Month,GJ\nHall,Gas,Jan 2026,1\nGym,Gas,Jan 2026,2";
    assert_eq!(asked(file, "", "meter"), ["Hall Gas", "Gym Gas"]);
}

#[test]
fn a_replaced_meter_can_be_joined_to_its_successor() {
    let file = "Meter,Month,GJ\nOld,Dec 2025,1\nNew,Jan 2026,2";
    assert_eq!(asked(file, "", "meter"), ["Old", "New", "all"]);
    check(file, "meter=all", &["2025-12-01 2025-12-31 1", JANUARY[0]]);
}

#[test]
fn other_fuels_are_left_out_and_said_to_be() {
    for file in [
        "Type,Month,Usage,Units\nElectric billing,Jan 2026,900,kWh\nNatural gas billing,Jan 2026,2,GJ",
        "Month,Usage,Units\nJan 2026,900,kWh\nJan 2026,2,GJ",
        "Month,Usage (kWh)\nJan 2026,900\n\nMonth,Usage (GJ)\nJan 2026,2",
        "Electricity\nMonth,Usage\nJan 2026,900\n\nNatural gas\nMonth,Usage\nJan 2026,2",
    ] {
        noted(&check(file, "unit=gj", &JANUARY), "other_fuel", "electricity");
    }
}

#[test]
fn piped_propane_and_a_water_heater_are_gas() {
    check("Fuel,Month,GJ\nPropane,Jan 2026,2", "", &JANUARY);
    check("Water heater usage\nAddress,12 Water St\nMonth,GJ\nJan 2026,2", "", &JANUARY);
}

#[test]
fn a_zip_of_one_file_for_each_year_is_one_history() {
    let file = zipped([
        ("2026.csv", "Month,GJ\nJan 2026,2"),
        ("2025.csv", "Month,GJ\nDec 2025,1"),
        ("power.csv", "Month,kWh\nJan 2026,900"),
        ("bill.pdf", "%PDF-1.7"),
        ("__MACOSX/._2026.csv", "\0\u{5}"),
    ]);
    let usage = check(file, "", &["2025-12-01 2025-12-31 1", JANUARY[0]]);
    noted(&usage, "meter", "joined");
    noted(&usage, "part_left_out", "“bill.pdf”");
}

#[test]
fn files_in_a_zip_that_cover_the_same_days_are_a_question() {
    let file = zipped([("house.csv", "Month,GJ\nJan 2026,1"), ("shop.csv", "Month,GJ\nJan 2026,2")]);
    assert_eq!(asked(&file, "", "meter"), ["house.csv", "shop.csv"]);
    check(&file, "meter=shop.csv", &JANUARY);
}
