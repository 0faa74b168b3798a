/** In pixels. A longer cell is cut short, and shown in full on hover. */
const CELL = { least: 56, most: 280, padding: 30 };

let ruler: CanvasRenderingContext2D | null | undefined;

/** Wide enough for each of these texts in bold, as a heading and a value to change are set. */
export function widthFor(...texts: string[]): number {
  if (ruler === undefined) {
    ruler = document.createElement("canvas").getContext("2d");
    if (ruler) ruler.font = `600 13px ${getComputedStyle(document.body).fontFamily}`;
  }
  const widest = Math.max(...texts.map((text) => ruler?.measureText(text).width ?? CELL.most));
  return Math.ceil(Math.min(Math.max(CELL.padding + widest, CELL.least), CELL.most));
}
