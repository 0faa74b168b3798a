/** The parts of the picture. They hold no state, so a layer is drawn again only when what it shows changes. */
import { memo } from "react";
import { placeOf, shortPlaceOf } from "../../../analysis/citing";
import { capitalise } from "../../../common/words";
import type { Finding, Assessment } from "../../../analysis/results";
import { LABEL, placeLabels, fittedTitle } from "./labels";
import { type Frame, type MapNode, RADIUS } from "./layout";
import { gravest, MARKS } from "./marks";
import "./drawing.css";

export interface MapFacts {
  assessment: Assessment;
  findings: Map<number, Finding[]>;
}

/** The id of a node's element, from its place among the nodes. */
export const elementId = (prefix: string, index: number): string => `${prefix}-${index}`;

export const Links = memo(function Links({ nodes }: { nodes: MapNode[] }) {
  const byKey = new Map(nodes.map((node) => [node.key, node]));
  const lines = nodes
    .filter(({ kind }) => kind === "rule")
    .flatMap((rule) =>
      rule.neighbours
        .flatMap((key) => byKey.get(key) ?? [])
        .map(({ x, y }) => `M${rule.x} ${rule.y}L${x} ${y}`),
    );
  return <path className="map-links" d={lines.join("")} />;
});

interface NodesProps {
  nodes: MapNode[];
  facts: MapFacts;
  /** Makes the nodes options of the map's list box. Without it they are only a picture. */
  idPrefix?: string;
}

export const Nodes = memo(function Nodes({ nodes, facts, idPrefix }: NodesProps) {
  return nodes.map((node, index) => {
    const summary = node.kind === "rule" && facts.assessment.rules[node.id - 1];
    const rule = summary && {
      place: placeOf(summary),
      number: shortPlaceOf(summary),
      mark: gravest(facts.findings.get(summary.id)).mark,
    };
    return <Node key={node.key} node={node} index={index} idPrefix={idPrefix} {...rule} />;
  });
});

interface NodeProps {
  node: MapNode;
  index: number;
  idPrefix?: string;
  place?: string;
  number?: string;
  mark?: keyof typeof MARKS;
}

/** Each keystroke brings a new assessment, in which nearly every node looks as it did. */
const Node = memo(function Node({
  node,
  index,
  idPrefix,
  place = "",
  number = "",
  mark = "fine",
}: NodeProps) {
  const label =
    node.kind === "variable" ? `Variable ${node.name}` : `${capitalise(place)}, ${MARKS[mark].label}`;
  const common = {
    transform: `translate(${node.x} ${node.y})`,
    ...(idPrefix && {
      id: elementId(idPrefix, index),
      role: "option",
      "aria-label": label,
      "data-index": index,
    }),
  };
  if (node.kind === "variable") return <circle {...common} className="map-variable" r={RADIUS.variable} />;
  return (
    <g {...common} className={`map-rule ${mark}`}>
      <path d={MARKS[mark].path} />
      <text fontSize={number.length > 3 ? 8 : 10}>{number}</text>
    </g>
  );
});

export const Frames = memo(function Frames({ frames, scale }: { frames: Frame[]; scale: number }) {
  return frames.map((frame) => (
    <g key={frame.block} transform={`translate(${frame.x} ${frame.y})`} aria-hidden>
      <rect className="map-frame" rx={6 / scale} width={frame.width} height={frame.height} />
      <text className="map-title" x={5 / scale} y={13 / scale} fontSize={LABEL.fontSize / scale}>
        {fittedTitle(frame, scale)}
      </text>
    </g>
  ));
});

interface LabelsProps {
  nodes: MapNode[];
  scale: number;
  within?: Frame[];
}

export const Labels = memo(function Labels({ nodes, scale, within }: LabelsProps) {
  return (
    <g className="map-labels" fontSize={LABEL.fontSize / scale} strokeWidth={3 / scale} aria-hidden>
      {placeLabels(nodes, scale, within).map(({ key, text, x, y, height }) => (
        <text key={key} x={x} y={y + height / 2}>
          {text}
        </text>
      ))}
    </g>
  );
});
