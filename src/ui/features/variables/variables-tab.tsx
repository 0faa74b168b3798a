import { useVirtualizer } from "@tanstack/react-virtual";
import { ArrowDown, ArrowUp, ChevronDown, ChevronRight } from "lucide-react";
import { useMemo, useRef } from "react";
import type { VariableSummary } from "../../../analysis/results";
import { some } from "../../../common/words";
import { BAR_LEGEND } from "../../../display/range-bar";
import { kindOf } from "../../../display/values";
import { Callout } from "../../components/callout";
import { Range } from "../../components/range";
import { asOptions, Select } from "../../components/select";
import { VariableName } from "../../components/variable-name";
import { WithAssessment } from "../../components/with-assessment";
import { perRuleSet } from "../../store/per-rule-set";
import type { Analysed } from "../../store/store";
import { COLUMNS, FILTERS, UNCHECKED, arranged, type Arrangement, variablesOf } from "./arrangement";
import { CodebookBar } from "./codebook-bar";
import { VariableDetails } from "./variable-details";
import "./variables.css";

const [useArrangement, setArrangement] = perRuleSet<Arrangement & { opened: string | null }>({
  search: "",
  filter: "All variables",
  column: "Variable",
  direction: "ascending",
  opened: null,
});

export default function VariablesTab() {
  return <WithAssessment View={Variables} />;
}

function Variables(analysed: Analysed) {
  return (
    <>
      <CodebookBar
        codebook={analysed.assessment.codebook}
        onShowUnchecked={() => setArrangement({ filter: UNCHECKED, search: "" })}
      />
      <VariableList {...analysed} />
    </>
  );
}

function VariableList({ text, assessment }: Analysed) {
  const arrangement = useArrangement();
  const all = useMemo(() => variablesOf(assessment), [assessment]);
  const variables = useMemo(() => arranged(all, arrangement), [all, arrangement]);
  const filters = Object.keys(FILTERS).filter(
    (each) => each !== UNCHECKED || assessment.codebook || each === arrangement.filter,
  );
  const broken = assessment.rules.filter(({ analysed }) => analysed === "no").length;
  if (all.length === 0) return <p className="empty">The variables of your rules will be listed here.</p>;
  return (
    <>
      <div className="variables-tools row">
        <input
          className="input spacer"
          type="search"
          aria-label="Search the variables"
          placeholder="Search"
          value={arrangement.search}
          onChange={({ target }) => setArrangement({ search: target.value })}
        />
        <Select
          aria-label="Which variables"
          value={arrangement.filter}
          options={asOptions(filters)}
          onChange={(filter) => setArrangement({ filter: filter as Arrangement["filter"] })}
        />
        <span className="muted" role="status">
          {variables.length} of {all.length}
        </span>
      </div>
      {assessment.feasible === false && (
        <div className="variables-tools">
          <Callout tone="warning">
            The rules contradict each other. The variables that this touches get a range once it is mended.
          </Callout>
        </div>
      )}
      {broken > 0 && (
        <div className="variables-tools">
          <Callout tone="warning">
            The ranges leave out {some(broken, "rule")} with an error, so they may be too wide.
          </Callout>
        </div>
      )}
      <VariableTable text={text} variables={variables} />
      <p className="variables-legend muted">{BAR_LEGEND}</p>
    </>
  );
}

/** Only the rows in sight are drawn, so that a long table does not slow typing. */
function VariableTable({ text, variables }: { text: string; variables: VariableSummary[] }) {
  const { opened } = useArrangement();
  const scroller = useRef<HTMLDivElement>(null);
  const rows = useVirtualizer({
    count: variables.length,
    getScrollElement: () => scroller.current,
    getItemKey: (index) => variables[index]?.name ?? index,
    estimateSize: () => 36,
    overscan: 8,
  });
  const inSight = rows.getVirtualItems();
  const padding = {
    paddingTop: inSight[0]?.start,
    paddingBottom: rows.getTotalSize() - (inSight.at(-1)?.end ?? 0),
  };
  return (
    <div ref={scroller} className="variables">
      <div style={padding}>
        <table className="table" aria-label="Variables">
          <thead>
            <tr>
              {(Object.keys(COLUMNS) as Arrangement["column"][]).map((column) => (
                <ColumnHeader key={column} column={column} />
              ))}
            </tr>
          </thead>
          {inSight.map(({ key, index }) => {
            const variable = variables[index];
            return (
              variable && (
                <tbody key={key} ref={rows.measureElement} data-index={index}>
                  <VariableRows text={text} variable={variable} isOpen={variable.name === opened} />
                </tbody>
              )
            );
          })}
        </table>
      </div>
      {variables.length === 0 && <p className="empty">No variable matches.</p>}
    </div>
  );
}

function ColumnHeader({ column }: { column: Arrangement["column"] }) {
  const arrangement = useArrangement();
  const sorted = arrangement.column === column ? arrangement.direction : undefined;
  const Arrow = sorted === "descending" ? ArrowDown : ArrowUp;
  const direction = sorted === "ascending" ? "descending" : "ascending";
  return (
    <th scope="col" aria-sort={sorted}>
      <button type="button" onClick={() => setArrangement({ column, direction })}>
        {column}
        {sorted && <Arrow size={13} aria-hidden />}
      </button>
    </th>
  );
}

function VariableRows({
  text,
  variable,
  isOpen,
}: {
  text: string;
  variable: VariableSummary;
  isOpen: boolean;
}) {
  const Chevron = isOpen ? ChevronDown : ChevronRight;
  return (
    <>
      <tr className="variable" onClick={() => setArrangement({ opened: isOpen ? null : variable.name })}>
        <th scope="row">
          <button type="button" aria-expanded={isOpen}>
            <Chevron size={14} aria-hidden />
            <VariableName name={variable.name} />
          </button>
          {variable.entry?.label && variable.entry.label !== variable.name && (
            <div className="variable-label muted" title={variable.entry.label}>
              {variable.entry.label}
            </div>
          )}
        </th>
        <td className="muted">{kindOf(variable)}</td>
        <td>
          {variable.rules.length > 0 ? (
            <Range variable={variable} />
          ) : (
            <span className="muted">not checked</span>
          )}
        </td>
        <td>{variable.rules.length}</td>
      </tr>
      {isOpen && (
        <tr>
          <td colSpan={Object.keys(COLUMNS).length}>
            <VariableDetails text={text} variable={variable} />
          </td>
        </tr>
      )}
    </>
  );
}
