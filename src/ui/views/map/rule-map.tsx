import { Maximize2 } from "lucide-react";
import { useMemo } from "react";
import type { Report } from "../../../analysis/report";
import { WorkerClient } from "../../../worker/client";
import { AnswerStatus } from "../../components/answer-status";
import { Button } from "../../components/button";
import { plural } from "../../plural";
import { openDialog } from "../../store/navigation";
import { type Analysed, useStore } from "../../store/store";
import { useAnswer } from "../../store/use-answer";
import { perRuleSet } from "../per-rule-set";
import { Canvas } from "./canvas";
import { type Block, blocksOf, variablesOf } from "./graph";
import type { layOut, MapNode } from "./layout";
import "./map.css";
import { findingsByRule } from "./marks";

/** A worker of its own, so that drawing holds up neither typing nor the analysis. */
const draughtsman = new WorkerClient<{ layOut: typeof layOut }>(
  () => new Worker(new URL("./layout.worker.ts", import.meta.url), { type: "module", name: "map" }),
);

/** Block 0 stands for all blocks. */
const useFocus = perRuleSet({ search: "", block: 0 });

export function RuleMap({ report }: Analysed) {
  const { search, block } = useFocus();
  const isEnlarged = useStore((state) => state.dialog?.id === "map");
  const blocks = useMemo(() => blocksOf(report), [report]);
  const facts = useMemo(() => ({ report, findings: findingsByRule(report) }), [report]);
  const chosen = blocks.find(({ number }) => number === block);
  const answer = useAnswer(draughtsman, "layOut", blocks.length > 0 ? [chosen ? [chosen] : blocks] : null);
  // An earlier layout numbers its rules as an earlier text did, so it can't be shown with this report.
  const layout = answer.status === "done" ? answer.result : null;
  const found = useMemo(() => layout && searched(layout.nodes, report, search), [layout, report, search]);
  const broken = report.rules.filter((rule) => rule.block === null).length;
  if (blocks.length === 0)
    return <p className="empty">Once there are rules that can be read, this shows how they hang together.</p>;
  return (
    <>
      <div className="map-tools row">
        <input
          className="input"
          type="search"
          aria-label="Find a variable, a rule's name or a line"
          placeholder="Variable, name or line"
          value={search}
          onChange={({ target }) => useFocus.setState({ search: target.value })}
        />
        <select
          className="input"
          aria-label="Block"
          value={chosen?.number ?? 0}
          onChange={({ target }) => useFocus.setState({ block: Number(target.value) })}
        >
          <option value={0}>
            {blocks.length === 1 ? "All in one block" : `All ${blocks.length} blocks`}
          </option>
          {blocks.length > 1 &&
            blocks.map((each) => (
              <option key={each.number} value={each.number}>
                {describe(each)}
              </option>
            ))}
        </select>
        {!isEnlarged && (
          <Button icon={Maximize2} aria-label="Enlarge the map" onClick={() => openDialog({ id: "map" })} />
        )}
      </div>
      {(broken > 0 || found?.length === 0) && (
        <p className="map-remark muted" role="status">
          {found?.length === 0 ? "Nothing matches." : `Not drawn: ${plural(broken, "rule")} with an error.`}
        </p>
      )}
      {layout ? (
        <Canvas layout={layout} facts={facts} found={found} />
      ) : (
        <div className="empty">
          <AnswerStatus answer={answer} />
        </div>
      )}
    </>
  );
}

function describe(block: Block): string {
  const [first, ...others] = variablesOf(block);
  const about =
    first === undefined ? "" : ` on ${first}${others.length > 0 ? ` and ${others.length} more` : ""}`;
  return plural(block.rules.length, "rule") + about;
}

function searched(nodes: MapNode[], { rules }: Report, search: string): MapNode[] | null {
  const sought = search.trim().toLowerCase();
  if (!sought) return null;
  const onLine = nodes.filter((node) => node.kind === "rule" && String(rules[node.id - 1]?.line) === sought);
  if (onLine.length > 0) return onLine;
  return nodes.filter((node) =>
    (node.kind === "rule" ? rules[node.id - 1] : node)?.name?.toLowerCase().includes(sought),
  );
}
