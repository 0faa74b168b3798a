/**
 * A number's range as a small picture. Turnover and a share can't be read on one scale, so each bar has its own.
 * Zero is in the middle of every bar: running down a column shows which variables can be negative.
 */
import type { VariableSummary } from "../analysis/results";
import { present } from "../common/collections";
import { Rational } from "../common/rational";

export const BAR = { width: 96, height: 14, zero: 48, middle: 7 };

/** How far from zero the largest limit lies: nearer where the bar must leave room to run on. */
const REACH = { bounded: 34, unbounded: 14 };
/** Limits that differ stay this far apart, and as far from zero. */
const GAP = 8;
const MARGIN = 2;

interface BarEnd {
  x: number;
  /** An open end is a limit that the variable can come near but not reach. */
  kind: "closed" | "open" | "endless";
}

interface RangeBar {
  lower: BarEnd;
  upper: BarEnd;
}

/** Null where there is no range to draw. */
export function rangeBarOf(variable: VariableSummary): RangeBar | null {
  if (variable.kind !== "number" || !variable.decided) return null;
  const [lower, upper] = [variable.lower, variable.upper].map((end) =>
    end === null ? null : Rational.parse(end),
  );
  const limits = present([lower, upper]);
  const largest = limits.reduce((a, b) => (b.abs().compare(a) > 0 ? b.abs() : a), Rational.ZERO);
  const reach = lower && upper ? REACH.bounded : REACH.unbounded;
  const place = (limit: Rational) => {
    if (limit.isZero) return BAR.zero;
    const share = limit.abs().dividedBy(largest);
    const scaled = Math.min(Math.max((share.approximation || 0) * reach, GAP), reach - GAP);
    return BAR.zero + limit.sign * (share.equals(Rational.ONE) ? reach : Math.round(scaled));
  };
  const end = (limit: Rational | null | undefined, isOpen: boolean, edge: number): BarEnd =>
    limit ? { x: place(limit), kind: isOpen ? "open" : "closed" } : { x: edge, kind: "endless" };
  return {
    lower: end(lower, variable.lowerOpen, MARGIN),
    upper: end(upper, variable.upperOpen, BAR.width - MARGIN),
  };
}

export const PAINT = {
  axis: { fill: "none", stroke: "#8b95a5", strokeWidth: 0.7 },
  span: { fill: "none", stroke: "currentColor", strokeWidth: 3 },
  closed: { fill: "currentColor", stroke: "none", strokeWidth: 0 },
  open: { fill: "var(--surface)", stroke: "currentColor", strokeWidth: 1.5 },
  endless: { fill: "currentColor", stroke: "none", strokeWidth: 0 },
};

/** The picture as SVG paths, back to front. They take the colour of their text, on a ground of `--surface`. */
export function pathsOf({ lower, upper }: RangeBar): { part: keyof typeof PAINT; path: string }[] {
  const { middle, zero, width, height } = BAR;
  const mark = ({ x, kind }: BarEnd, inward: number) => ({
    part: kind,
    path:
      kind === "endless"
        ? `M${x} ${middle}l${7 * inward} -4.5v9z`
        : `M${x - 3.5} ${middle}a3.5 3.5 0 1 0 7 0a3.5 3.5 0 1 0 -7 0z`,
  });
  const inset = ({ kind }: BarEnd) => (kind === "endless" ? 5 : 0);
  return [
    { part: "axis", path: `M0 ${middle}H${width}M${zero} 0V${height}` },
    { part: "span", path: `M${lower.x + inset(lower)} ${middle}H${upper.x - inset(upper)}` },
    mark(lower, 1),
    mark(upper, -1),
  ];
}

export const BAR_LEGEND =
  "The tick is zero. A filled dot is a limit that can be reached, a hollow one a limit that can't, and an arrow means no limit.";
