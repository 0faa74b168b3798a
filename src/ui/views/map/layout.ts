/** Where each rule and variable stands. The same blocks always give the same picture. */
import { forceCollide, forceLink, forceManyBody, forceSimulation, forceX, forceY } from "d3-force";
import type { Task } from "../../../analysis/report";
import { type Block, ruleKey, variableKey, variablesOf } from "./graph";

export interface Point {
  x: number;
  y: number;
}

export interface Box extends Point {
  width: number;
  height: number;
}

export type MapNode = Point & { key: string; neighbours: string[] } & (
    { kind: "rule"; id: number } | { kind: "variable"; name: string }
  );

export interface Layout extends Box {
  frames: (Box & { block: number })[];
  nodes: MapNode[];
}

export const RADIUS = { rule: 12, variable: 4.5 };

/** Between a frame and the centres of its nodes, and between frames. */
const PADDING = 36;
const GUTTER = 16;
/** The number of steps in which d3 lets a simulation cool. */
const TICKS = 300;

export function* layOut(blocks: Block[]): Task<Layout> {
  const placed: { block: number; nodes: MapNode[]; box: Box }[] = [];
  for (const block of blocks) {
    const nodes = yield* settle(block);
    placed.push({ block: block.number, nodes, box: boxAround(nodes, PADDING) });
  }
  const corners = shelve(placed.map(({ box }) => box));
  const layout: Pick<Layout, "frames" | "nodes"> = { frames: [], nodes: [] };
  placed.forEach(({ block, nodes, box }, index) => {
    const { x, y } = corners[index] ?? box;
    layout.frames.push({ ...box, x, y, block });
    for (const node of nodes) layout.nodes.push({ ...node, x: node.x + x - box.x, y: node.y + y - box.y });
  });
  const farCorners = layout.frames.map(({ x, y, width, height }) => ({ x: x + width, y: y + height }));
  return { ...layout, ...boxAround([{ x: 0, y: 0 }, ...farCorners], 0) };
}

export function boxAround(points: Point[], padding: number): Box {
  const extent = (axis: keyof Point) => {
    const least = points.reduce((so, point) => Math.min(so, point[axis]), Infinity);
    const most = points.reduce((so, point) => Math.max(so, point[axis]), -Infinity);
    return [least - padding, most - least + 2 * padding] as const;
  };
  const [[x, width], [y, height]] = [extent("x"), extent("y")];
  return { x, y, width, height };
}

function* settle(block: Block): Task<MapNode[]> {
  const nodes = nodesOf(block);
  const links = block.rules.flatMap(({ id, variables }) =>
    variables.map((name) => ({ source: ruleKey(id), target: variableKey(name) })),
  );
  const simulation = forceSimulation(nodes)
    .stop()
    .force(
      "link",
      forceLink<MapNode, (typeof links)[number]>(links)
        .id(({ key }) => key)
        .distance(34),
    )
    .force("apart", forceManyBody().strength(-70))
    .force("x", forceX().strength(0.07))
    .force("y", forceY().strength(0.07));
  for (let tick = 0; tick < TICKS; tick++) {
    // Nodes must slip past each other to untangle, so they take up room only at the end.
    if (tick === TICKS - 100)
      simulation.force("room", forceCollide<MapNode>(({ kind }) => RADIUS[kind] + 4).iterations(3));
    simulation.tick();
    yield { stage: "Drawing the map", fraction: tick / TICKS };
  }
  return nodes;
}

/** NaN tells d3 to choose the starting places. */
function nodesOf(block: Block): MapNode[] {
  const unplaced = { x: NaN, y: NaN };
  const users = new Map(variablesOf(block).map((name) => [name, [] as string[]]));
  const rules = block.rules.map(({ id, variables }): MapNode => {
    for (const name of variables) users.get(name)?.push(ruleKey(id));
    return { kind: "rule", id, key: ruleKey(id), neighbours: variables.map(variableKey), ...unplaced };
  });
  const variables = [...users].map(([name, neighbours]): MapNode => ({
    kind: "variable",
    name,
    key: variableKey(name),
    neighbours,
    ...unplaced,
  }));
  return [...rules, ...variables];
}

/** Sets the boxes in rows, like books on shelves, and gives the top left corner of each. */
function shelve(boxes: Box[]): Point[] {
  const area = boxes.reduce((sum, { width, height }) => sum + (width + GUTTER) * (height + GUTTER), 0);
  const shelfWidth = boxes.reduce((widest, { width }) => Math.max(widest, width), 1.1 * Math.sqrt(area));
  let [x, y, shelfHeight] = [0, 0, 0];
  return boxes.map(({ width, height }) => {
    if (x + width > shelfWidth) [x, y, shelfHeight] = [0, y + shelfHeight + GUTTER, 0];
    const corner = { x, y };
    x += width + GUTTER;
    shelfHeight = Math.max(shelfHeight, height);
    return corner;
  });
}
