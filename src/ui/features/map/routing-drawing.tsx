/** The rows and the margin of a questionnaire's map. Each keystroke brings a new outline, in which few rows differ. */
import { Calculator, CircleHelp, Folder, Repeat, StickyNote } from "lucide-react";
import { memo } from "react";
import type { OutlineItem, Severity } from "../../../analysis/results";
import { present } from "../../../common/collections";
import { RuleText } from "../../components/rule-text";
import { SeverityIcon } from "../../components/severity-icon";
import { MOST_LANES, type Route } from "./routes";

export const ROW_HEIGHT = 26;
const LANE_WIDTH = 7;
/** Between the rows and the nearest lane. */
const ARROW_ROOM = 14;
const INDENT = 12;

const ICONS = {
  question: CircleHelp,
  note: StickyNote,
  group: Folder,
  repeat: Repeat,
  calculation: Calculator,
};

/** A route without a lane is drawn only while it is lit, in one more. */
export const marginFor = (routes: readonly Route[]): number =>
  ARROW_ROOM + LANE_WIDTH * routes.reduce((most, { lane = MOST_LANES }) => Math.max(most, lane + 1), 0);

interface MarginProps {
  routes: Route[];
  lit: Route[];
  rows: number;
  width: number;
}

export function Margin({ routes, lit, rows, width }: MarginProps) {
  return (
    <svg className="routing-margin" width={width} height={rows * ROW_HEIGHT} aria-hidden>
      <g transform={`translate(${width} 0)`}>
        <Lines routes={routes} />
        <Lines routes={lit} isLit />
      </g>
    </svg>
  );
}

const Lines = memo(function Lines({ routes, isLit = false }: { routes: Route[]; isLit?: boolean }) {
  const lines: string[] = [];
  const ends: string[] = [];
  for (const { from, to, lane } of routes) {
    if (lane === undefined && !isLit) continue;
    const x = -ARROW_ROOM - LANE_WIDTH * (lane ?? MOST_LANES);
    // Lines leave a row below its middle and come in above, so that the two stay apart.
    const start = (from + 0.5) * ROW_HEIGHT + 4;
    const stops = to.map((row) => (row + 0.5) * ROW_HEIGHT - 3);
    lines.push(`M-5 ${start}H${x}M${x} ${Math.min(start, ...stops)}V${Math.max(start, ...stops)}`);
    lines.push(...stops.map((y) => `M${x} ${y}H-6`));
    ends.push(
      `M-7.5 ${start}a2.5 2.5 0 1 0 5 0a2.5 2.5 0 1 0-5 0`,
      ...stops.map((y) => `M-7 ${y - 3}l6 3l-6 3Z`),
    );
  }
  return (
    <g className={isLit ? "lit" : undefined}>
      <path className="routing-lines" d={lines.join("")} />
      <path className="routing-ends" d={ends.join("")} />
    </g>
  );
});

interface RowProps extends Pick<OutlineItem, "name" | "kind" | "label" | "depth" | "when" | "asked"> {
  id: string;
  index: number;
  severity?: Severity;
  isChosen: boolean;
  isLinked: boolean;
}

export const Row = memo(function Row(props: RowProps) {
  const { id, index, name, kind, label, depth, when, asked, severity, isChosen, isLinked } = props;
  const Icon = ICONS[kind];
  const never = kind === "question" ? "never asked" : kind === "calculation" ? "always blank" : "never shown";
  const status = asked === "off" ? "switched off" : asked === "never" && never;
  return (
    <div
      id={id}
      role="option"
      aria-selected={isChosen}
      data-index={index}
      className={present(["routing-row", kind, isLinked && "linked", status && "skipped"]).join(" ")}
      style={{ height: ROW_HEIGHT }}
    >
      <span className="routing-logic" style={{ paddingLeft: 4 + depth * INDENT }}>
        <Icon size={14} role="img" aria-label={kind} />
        <code className="routing-name">{name}</code>
        {severity && severity !== "info" && <SeverityIcon severity={severity} size={14} />}
        {status && <span className="badge">{status}</span>}
        {when !== null && asked !== "off" && (
          <span className="routing-when">
            <span className="muted">when</span> <RuleText text={when} />
          </span>
        )}
      </span>
      {label !== null && <span className="routing-label muted">{label}</span>}
    </div>
  );
});
