import type { VariableSummary } from "../../analysis/results";
import { BAR, PAINT, pathsOf, rangeBarOf } from "../../display/range-bar";
import { valuesOf } from "../../display/values";
import "./range.css";

export const MOST_CATEGORIES = 8;

/** It is kept on one line. */
const DATE = /(\d{4}-\d\d-\d\d)/;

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
      <span className={variable.decided ? undefined : "muted"}>
        {valuesOf(variable, MOST_CATEGORIES)
          .split(DATE)
          .map((piece, index) => (index % 2 ? <time key={index}>{piece}</time> : piece))}
      </span>
    </span>
  );
}
