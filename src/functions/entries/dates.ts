/** Dates, which count in days. */
import { Rational } from "../../common/rational";
import type { Call } from "../call";
import type { Family } from "../entry";
import type { Matched } from "../signature";
import { datesAt, DAY, formatDate, momentOf, readerOf } from "../values/calendar";
import { floor } from "../values/exact";
import { calculate, constant, type Numbers } from "../values/numbers";
import {
  asDates,
  asTexts,
  asWrittenDates,
  exactly,
  isCells,
  isDate,
  lengthOf,
  texts,
  type Vector,
} from "../values/vectors";

function moments(call: Call): Numbers {
  const x = call.vector();
  if (call.has("format")) {
    const momentIn = readerOf(call.text("format"));
    return datesAt(Float64Array.from(asTexts(x).values, (text) => momentIn(text ?? "")));
  }
  return asDates(x);
}

function toDates(call: Call): Numbers {
  const isCount = call.has("origin") && call.vector().kind === "number";
  const dates = isCount
    ? calculate(call.numbers(), "+", asWrittenDates(call.vector("origin")), call.caller.scratch)
    : moments(call);
  return { ...(dates.places === 0 ? dates : exactly([dates], floor)), isDate: true };
}

function today(): Numbers {
  const now = new Date();
  return datesAt(Float64Array.of(momentOf(now.getFullYear(), now.getMonth() + 1, now.getDate())));
}

const SECONDS = { days: DAY, weeks: 7 * DAY, hours: 3600, mins: 60, secs: 1 };

function timeBetween(call: Call): Numbers {
  const unit = SECONDS[call.choice("units", "days", "weeks", "hours", "mins", "secs")];
  const { scratch } = call.caller;
  const days = calculate(
    asWrittenDates(call.vector("time1")),
    "-",
    asWrittenDates(call.vector("time2")),
    scratch,
  );
  return calculate(days, "*", constant(Rational.of(DAY, unit)), scratch);
}

function formatted(call: Call): Vector {
  const [x, format] = [call.vector(), call.text("format")];
  if (!isDate(x) && !(isCells(x) && x.mayBeDates())) call.refuse("It is run on dates only.");
  const dates = asDates(x);
  return texts(lengthOf(dates), (record) => formatDate(dates.exact(record), format));
}

function asDifference({ named }: Matched): string | undefined {
  const unit = named.get("units");
  return unit?.kind === "text" && unit.value === "days" ? "time1 - time2" : undefined;
}

export const DATES: Family = {
  title: "Dates",
  entries: [
    {
      signature: "as.Date(x, format = NULL, origin = NULL)",
      returns: "date",
      reach: "record",
      analysis: { converts: true },
      doc: "The day. A format may hold `%Y %y %m %b %B %d %H %M %S`",
      run: toDates,
    },
    {
      signature: "Sys.Date()",
      returns: "date",
      reach: "record",
      analysis: { domain: "TRUE", extent: "range" },
      doc: "Today",
      run: today,
    },
    {
      signature: 'difftime(time1, time2, units = "days")',
      returns: "number",
      reach: "record",
      analysis: { means: asDifference },
      doc: "The time from the second to the first",
      run: timeBetween,
    },
    {
      signature: 'format(x, format = "%F")',
      returns: "text",
      reach: "record",
      doc: 'A date as text: `"%Y"` gives its year',
      run: formatted,
    },
  ],
};
