import { Maximize2 } from "lucide-react";
import { shortPlaceOf } from "../../../analysis/citing";
import { useMemo } from "react";
import type { Assessment, OutlineItem } from "../../../analysis/results";
import { some } from "../../../common/words";
import { WorkerClient } from "../../../worker/client";
import { AnswerStatus } from "../../components/answer-status";
import { Button } from "../../components/button";
import { type Option, Select } from "../../components/select";
import { openDialog } from "../../store/navigation";
import { perRuleSet } from "../../store/per-rule-set";
import type { Analysed } from "../../store/store";
import { useAnswer } from "../../store/use-answer";
import { Canvas } from "./canvas";
import { type Block, blocksOf, titleOf } from "./graph";
import type { layOut, MapNode } from "./layout";
import "./map.css";
import { findingsByRule } from "./marks";
import { around } from "./routes";
import { RoutingMap } from "./routing-map";

/** A worker of its own, so that drawing holds up neither typing nor the analysis. */
const draughtsman = new WorkerClient<{ layOut: typeof layOut }>(
  () => new Worker(new URL("./layout.worker.ts", import.meta.url), { type: "module", name: "map" }),
);

/** Blocks count from 1. */
const ALL_BLOCKS = 0;
/** The questionnaire, or without one all blocks. */
const ROUTING = -1;

/** The width of the space to fill, over its height. */
const ASPECTS = { panel: 0.95, enlarged: 2.2 };

const [useFocus, setFocus] = perRuleSet({ search: "", block: ROUTING });

export function RuleMap({ assessment, isEnlarged = false }: Analysed & { isEnlarged?: boolean }) {
  const { search, block } = useFocus();
  const blocks = useMemo(() => blocksOf(assessment), [assessment]);
  const facts = useMemo(() => ({ assessment, findings: findingsByRule(assessment) }), [assessment]);
  const chosen = blocks.find(({ number }) => number === block);
  const { outline } = assessment;
  const isRouting = outline !== undefined && (block === ROUTING || blocks.length === 0);
  const items = useMemo(
    () => outline && searchedItems(outline, assessment, search),
    [outline, assessment, search],
  );
  const aspect = isEnlarged ? ASPECTS.enlarged : ASPECTS.panel;
  const answer = useAnswer(
    draughtsman,
    "layOut",
    blocks.length > 0 && !isRouting ? [chosen ? [chosen] : blocks, aspect] : null,
  );
  // An earlier layout numbers its rules as an earlier text did, so it can't be shown with this assessment.
  const layout = answer.result;
  const found = useMemo(
    () => (layout ? searched(layout.nodes, assessment, search) : null),
    [layout, assessment, search],
  );
  const broken = assessment.rules.filter((rule) => rule.block === null).length;
  const isInVain = (isRouting ? items : found)?.length === 0;
  if (blocks.length === 0 && !outline)
    return <p className="empty">Once there are rules that can be read, this shows how they hang together.</p>;
  return (
    <>
      <div className="map-tools row">
        <input
          className="input"
          type="search"
          aria-label="Find a variable, a rule's name or a line"
          placeholder="Name or line"
          value={search}
          onChange={({ target }) => setFocus({ search: target.value })}
        />
        {blocks.length > 0 && (
          <Select
            aria-label="Block"
            value={String(isRouting ? ROUTING : (chosen?.number ?? ALL_BLOCKS))}
            options={optionsFor(blocks, outline !== undefined)}
            onChange={(number) => setFocus({ block: Number(number) })}
          />
        )}
        {!isEnlarged && (
          <Button icon={Maximize2} aria-label="Enlarge the map" onClick={() => openDialog({ id: "map" })} />
        )}
      </div>
      {(broken > 0 || isInVain) && (
        <p className="map-remark muted" role="status">
          {isInVain ? "Nothing matches." : `Not drawn: ${some(broken, "rule")} with an error.`}
        </p>
      )}
      {isRouting && items ? (
        <RoutingMap items={items} facts={facts} />
      ) : layout ? (
        <Canvas layout={layout} facts={facts} found={found} />
      ) : (
        <div className="empty">
          <AnswerStatus answer={answer} />
        </div>
      )}
    </>
  );
}

function optionsFor(blocks: Block[], hasOutline = false): Option[] {
  if (hasOutline)
    return [
      [String(ROUTING), "The questionnaire"],
      [String(ALL_BLOCKS), "The other rules"],
      ...optionsFor(blocks).slice(1),
    ];
  if (blocks.length === 1) return [[String(ALL_BLOCKS), "All in one block"]];
  const each = blocks.map((block): Option => [String(block.number), titleOf(block)]);
  return [[String(ALL_BLOCKS), `All ${blocks.length} blocks`], ...each];
}

function searched(nodes: MapNode[], { rules }: Assessment, search: string): MapNode[] | null {
  const sought = search.trim().toLowerCase();
  if (!sought) return null;
  const ids = new Set(rules.filter((rule) => shortPlaceOf(rule) === sought).map(({ id }) => id));
  const onLine = nodes.filter((node) => node.kind === "rule" && ids.has(node.id));
  if (onLine.length > 0) return onLine;
  return nodes.filter((node) =>
    (node.kind === "rule" ? rules[node.id - 1] : node)?.name?.toLowerCase().includes(sought),
  );
}

function searchedItems(outline: OutlineItem[], { rules }: Assessment, search: string): OutlineItem[] {
  const sought = search.trim().toLowerCase();
  if (!sought) return outline;
  const ids = new Set(rules.filter((rule) => shortPlaceOf(rule) === sought).map(({ id }) => id));
  const onLine = outline.filter((item) => item.rules.some((id) => ids.has(id)));
  const named = outline.filter(({ name, label }) => `${name} ${label ?? ""}`.toLowerCase().includes(sought));
  return around(outline, onLine.length > 0 ? onLine : named);
}
