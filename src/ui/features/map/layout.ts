/** Where each rule and variable stands. The same blocks always give the same picture. */
import { forceCollide, forceLink, forceManyBody, forceSimulation, forceX, forceY } from "d3-force";
import type { Task } from "../../../analysis/task";
import { type Block, ruleKey, titleOf, variableKey, variablesOf } from "./graph";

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

export interface Frame extends Box {
  block: number;
  title: string;
}

export interface Layout extends Box {
  frames: Frame[];
  nodes: MapNode[];
}

export const RADIUS = { rule: 12, variable: 4.5 };

/** Between a frame and the centres of its nodes, and between frames. */
const PADDING = 30;
const GUTTER = 16;
/** Added at the top of a frame. */
export const TITLE_ROOM = 26;
/** The number of steps in which d3 lets a simulation cool. */
const TICKS = 300;

/** `aspect` is the width of the space to fill, over its height. */
export function* layOut(blocks: Block[], aspect: number): Task<Layout> {
  const placed: { block: Block; nodes: MapNode[]; box: Box }[] = [];
  for (const block of blocks) {
    const nodes = yield* settle(block);
    const box = boxAround(nodes, PADDING);
    placed.push({ block, nodes, box: { ...box, y: box.y - TITLE_ROOM, height: box.height + TITLE_ROOM } });
  }
  const { boxes, ...size } = pack(
    placed.map(({ box }) => box),
    aspect,
  );
  const layout: Layout = { x: 0, y: 0, ...size, frames: [], nodes: [] };
  placed.forEach(({ block, nodes, box }, index) => {
    const frame = boxes[index] ?? box;
    layout.frames.push({ ...frame, block: block.number, title: titleOf(block) });
    for (const node of nodes)
      layout.nodes.push({ ...node, x: node.x + frame.x - box.x, y: node.y + frame.y - box.y });
  });
  return layout;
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
  // A wide start with little friction leaves about a third fewer crossings than d3's defaults do.
  const apart = forceManyBody().strength(-200);
  const simulation = forceSimulation(nodes)
    .stop()
    .velocityDecay(0.1)
    .force(
      "link",
      forceLink<MapNode, (typeof links)[number]>(links)
        .id(({ key }) => key)
        .distance(34),
    )
    .force("apart", apart)
    .force("x", forceX().strength(0.07))
    .force("y", forceY().strength(0.07));
  for (let tick = 0; tick < TICKS; tick++) {
    // Nodes must slip past each other to untangle, so they take up room only at the end.
    if (tick === (2 * TICKS) / 3)
      simulation.force("room", forceCollide<MapNode>(({ kind }) => RADIUS[kind] + 4).iterations(3));
    if (tick === TICKS / 3) apart.strength(-70);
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

/** Of several widths of shelf, the one on which the boxes can be shown largest. */
function pack(boxes: Box[], aspect: number) {
  const area = boxes.reduce((sum, { width, height }) => sum + (width + GUTTER) * (height + GUTTER), 0);
  const sizeOf = ({ width, height }: { width: number; height: number }) => Math.max(width, height * aspect);
  return [0.8, 0.9, 1, 1.1, 1.2, 1.3, 1.5]
    .map((slack) => shelve(boxes, slack * Math.sqrt(area * aspect)))
    .reduce((best, each) => (sizeOf(each) < sizeOf(best) ? each : best));
}

/** Sets the boxes in rows, like books on shelves. Low boxes are piled up beside a high one. */
function shelve(unplaced: Box[], shelfWidth: number) {
  const shelves = { boxes: [] as Box[], width: 0, height: 0 };
  let [x, y, shelfTop, pileRight] = [0, 0, 0, 0];
  for (const { width, height } of unplaced) {
    if (y + height > shelves.height || x + width > shelfWidth) [x, y] = [pileRight, shelfTop];
    if (x > 0 && x + width > shelfWidth) {
      shelfTop = shelves.height + GUTTER;
      [x, y, pileRight] = [0, shelfTop, 0];
    }
    shelves.boxes.push({ x, y, width, height });
    shelves.width = Math.max(shelves.width, x + width);
    shelves.height = Math.max(shelves.height, y + height);
    pileRight = Math.max(pileRight, x + width + GUTTER);
    y += height + GUTTER;
  }
  return shelves;
}
