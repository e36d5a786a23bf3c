/** @import * as types from "../generated/types.js" */

import * as engine from "../generated/bindings.js";
import { readBill, readYear } from "./bills.js";
import { call } from "./engine.js";
import { pack } from "./profiles.js";
import { reader } from "./tape.js";
import { tokens } from "./tokens.js";

export * from "../generated/types.js";
export { init as default } from "./engine.js";
export { Refusal } from "./refusal.js";

/**
 * Prices one billing period, line by line. Like every calculation, it throws a `Refusal` where there is no result.
 * @param {types.BillRequest} request
 * @returns {types.Bill}
 */
export function bill(request) {
  return call(engine.bill, tokens(request), reader(readBill));
}

/**
 * Prices twelve calendar months, each as a bill.
 * @param {types.YearRequest} request
 * @returns {types.Year}
 */
export function year(request) {
  return call(engine.year, tokens(request), reader(readYear));
}

/**
 * Prices one year on every schedule of a utility, cheapest first.
 * @param {types.CompareRequest} request
 * @returns {types.Comparison}
 */
export function compare(request) {
  return call(engine.compare, tokens(request));
}

/**
 * Applies a utility's terms of service: a fee, a date or a quantity of gas, with the steps to it.
 * @param {types.AccountRequest} request
 * @returns {types.Account}
 */
export function account(request) {
  return call(engine.account, tokens(request));
}

/**
 * The total that `year` would give for each profile, without the bills.
 * @param {types.TotalsRequest} request
 * @param {ReadonlyArray<ReadonlyArray<types.Figure> | Float64Array>} profiles Each is twelve months' gigajoules, the
 * first for `start`.
 * @returns {types.Money[]}
 */
export function annualTotals(request, profiles) {
  const { thousandths, others } = pack(profiles);
  return call(engine.annualTotals, tokens(request), thousandths, others).split(" ").slice(0, -1);
}

/**
 * Every schedule, with its areas and the fields that it takes in each.
 * @returns {types.ScheduleInfo[]}
 */
export function schedules() {
  return call(engine.schedules);
}
