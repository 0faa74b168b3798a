import type { VariableSummary } from "../../analysis/results";
import { BAR, PAINT, pathsOf, rangeBarOf } from "../../display/range-bar";
import { valuesOf } from "../../display/values";
import "./range.css";

export const MOST_CATEGORIES = 8;

/** A variable's values in words, and for a number as a bar too. */
export function Range({ variable }: { variable: VariableSummary }) {
  const bar = rangeBarOf(variable);
  return (
    <span className={variable.fixed === null ? "range" : "range fixed"}>
      {bar && (
        <svg width={BAR.width} height={BAR.height} aria-hidden>
          {pathsOf(bar).map(({ part, path }, index) => (
            <path key={index} className={`range-${part}`} d={path} {...PAINT[part]} />
          ))}
        </svg>
      )}
      <span className={variable.decided ? undefined : "muted"}>{valuesOf(variable, MOST_CATEGORIES)}</span>
    </span>
  );
}
