// Bills and years from the tape, in the order that `src/bills.rs` wrote them. Literals are the quickest way to objects.

/** @import * as types from "../generated/types.js" */
/** @import { Tape } from "./tape.js" */

/** @type {(tape: Tape) => types.Year} */
export const readYear = (tape) => ({
  bills: tape.list((tape, month, bills) => readBill(tape, month > 0 ? bills[month - 1].lines : [])),
  gj: tape.text(),
  total: tape.text(),
  monthly_payment: tape.text(),
  what_if_difference: tape.text(),
  by_line: tape.list(readLineTotal),
  notices: tape.list(readNotice),
});

/** @type {(tape: Tape, earlier?: types.Line[]) => types.Bill} */
export const readBill = (tape, earlier = []) => ({
  schedule: tape.text(),
  area: tape.text(),
  from: tape.text(),
  to: tape.text(),
  days: tape.count(),
  gj: tape.text(),
  daily_demand_gj: tape.text(),
  parts: tape.list(readPart),
  lines: tape.list((tape, position) => (tape.count() ? readRepeat(tape, earlier[position]) : readLine(tape))),
  charges: tape.text(),
  fee: tape.text(),
  taxes: tape.text(),
  total: tape.text(),
  minimum: tape.text(),
  per_day: tape.text(),
  per_gj: tape.text(),
  rates_effective: tape.text(),
  confirmed_through: tape.text(),
  edition: tape.text(),
  notices: tape.list(readNotice),
});

/** @type {(tape: Tape) => types.Part} */
const readPart = (tape) => ({
  from: tape.text(),
  to: tape.text(),
  gj: tape.text(),
  blend_percent: tape.text(),
  blend_gj: tape.text(),
  renewable_gj: tape.text(),
  conventional_gj: tape.text(),
  overrun_gj: tape.text(),
});

/** @type {(tape: Tape) => types.Line} */
const readLine = (tape) => ({
  id: tape.text(),
  kind: tape.text(),
  label: tape.text(),
  group: tape.text(),
  about: tape.text(),
  from: tape.text(),
  to: tape.text(),
  quantity: tape.text(),
  unit: tape.text(),
  rate: tape.text(),
  amount: tape.text(),
  components: tape.list(readComponent),
});

/** @type {(tape: Tape, earlier: types.Line) => types.Line} */
const readRepeat = (tape, earlier) => ({
  id: earlier.id,
  kind: earlier.kind,
  label: earlier.label,
  group: earlier.group,
  about: earlier.about,
  from: tape.text(),
  to: tape.text(),
  quantity: tape.text(),
  unit: earlier.unit,
  rate: earlier.rate,
  amount: tape.text(),
  components: earlier.components.map(copyComponent),
});

/** @type {(component: types.Component) => types.Component} */
const copyComponent = ({ label, about, rate, source: { document, page, section, order, effective, mark, note } }) => ({
  label,
  about,
  rate,
  source: { document, page, section, order, effective, mark, note },
});

/** @type {(tape: Tape) => types.Component} */
const readComponent = (tape) => ({
  label: tape.text(),
  about: tape.text(),
  rate: tape.text(),
  source: tape.shared(readSource),
});

/** @type {(tape: Tape) => types.Source} */
const readSource = (tape) => ({
  document: tape.text(),
  page: tape.text(),
  section: tape.text(),
  order: tape.text(),
  effective: tape.text(),
  mark: tape.text(),
  note: tape.text(),
});

/** @type {(tape: Tape) => types.LineTotal} */
const readLineTotal = (tape) => ({ id: tape.text(), label: tape.text(), amount: tape.text() });

/** @type {(tape: Tape) => types.Notice} */
const readNotice = (tape) => ({ code: tape.text(), message: tape.text() });
