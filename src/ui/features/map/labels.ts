/** Which names fit at a given zoom. Names keep their size on screen, so zooming in makes room for more. */
import { ensure } from "../../../common/collections";
import { cutShort } from "../../../common/words";
import { type Box, type Frame, type MapNode, RADIUS, TITLE_ROOM } from "./layout";

export const LABEL = { fontSize: 11, characterWidth: 6.7, height: 13, shortest: 8, longest: 26 };

export interface Label extends Box {
  key: string;
  text: string;
}

/** Long names in one set tend to differ at their ends, so the middle gives way. */
export function shortened(name: string): string {
  const letters = [...name];
  const half = LABEL.longest / 2;
  return letters.length <= LABEL.longest
    ? name
    : [...letters.slice(0, half), "…", ...letters.slice(1 - half)].join("");
}

/** As much of the title as fits in the frame's top. */
export function fittedTitle({ title, width }: Frame, zoom: number): string {
  const room = Math.floor((width * zoom) / LABEL.characterWidth) - 1;
  if ((TITLE_ROOM + RADIUS.rule) * zoom < LABEL.fontSize || room < LABEL.shortest) return "";
  return cutShort(title, room);
}

/**
 * Labels the variables, most used first, leaving out any label that would cover a node or another label.
 * With `frames`, each also stays inside its own, below the title.
 */
export function placeLabels(nodes: MapNode[], zoom: number, frames?: Frame[]): Label[] {
  const taken = new Occupied(nodes.map(boxOf));
  const variables = nodes.filter((node) => node.kind === "variable");
  return variables
    .sort((a, b) => b.neighbours.length - a.neighbours.length)
    .flatMap(({ key, name, x, y }) => {
      const text = shortened(name);
      const frame = frames?.find((each) => overlap(each, { x, y, width: 1, height: 1 }));
      const [width, height] = [(text.length * LABEL.characterWidth) / zoom, LABEL.height / zoom];
      const gap = RADIUS.variable + 2 / zoom;
      const box = [
        { x: x + gap, y: y - height / 2 },
        { x: x - gap - width, y: y - height / 2 },
        ...[y + gap, y - gap - height].flatMap((top) =>
          [0.5, 0, 1].map((share) => ({ x: x - share * width, y: top })),
        ),
      ]
        .map((corner) => ({ ...corner, width, height }))
        .find((each) => (!frame || isBelowTitle(each, frame)) && taken.isFree(each));
      if (box) taken.add(box);
      return box ? [{ key, text, ...box }] : [];
    });
}

const isBelowTitle = ({ x, y, width, height }: Box, frame: Frame) =>
  x >= frame.x &&
  x + width <= frame.x + frame.width &&
  y >= frame.y + TITLE_ROOM &&
  y + height <= frame.y + frame.height;

function boxOf({ x, y, kind }: MapNode): Box {
  const radius = RADIUS[kind];
  return { x: x - radius, y: y - radius, width: 2 * radius, height: 2 * radius };
}

export const overlap = (a: Box, b: Box): boolean =>
  a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;

/** Boxes filed by the cells of a grid, so that a label is tried only against those near it. */
class Occupied {
  private readonly cells = new Map<string, Box[]>();

  constructor(boxes: Box[]) {
    for (const box of boxes) this.add(box);
  }

  add(box: Box): void {
    for (const cell of cellsUnder(box)) ensure(this.cells, cell, () => []).push(box);
  }

  isFree(box: Box): boolean {
    for (const cell of cellsUnder(box)) {
      if (this.cells.get(cell)?.some((other) => overlap(box, other))) return false;
    }
    return true;
  }
}

function* cellsUnder({ x, y, width, height }: Box): Generator<string> {
  const size = 100;
  for (let column = Math.floor(x / size); column * size < x + width; column++) {
    for (let row = Math.floor(y / size); row * size < y + height; row++) yield `${column} ${row}`;
  }
}
