/** Reading the editor as the eye does: by what is drawn where. */
import { type App, expect } from "./app";

interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

/** Each line in view from the top, with the middle of each of its characters. */
function linesInView(app: App) {
  return app.editor.locator(".view-line").evaluateAll((lines) =>
    lines
      .map((line) => {
        const middles: number[] = [];
        const walker = document.createTreeWalker(line, NodeFilter.SHOW_TEXT);
        const range = document.createRange();
        for (let node; (node = walker.nextNode());) {
          for (let at = 0; at < node.textContent!.length; at++) {
            range.setStart(node, at);
            range.setEnd(node, at + 1);
            const { left, right } = range.getBoundingClientRect();
            middles.push((left + right) / 2);
          }
        }
        const { top, bottom } = line.getBoundingClientRect();
        return { text: line.textContent!.replaceAll("\u00a0", " "), middles, y: (top + bottom) / 2 };
      })
      .sort((a, b) => a.y - b.y),
  );
}

/** The stretches of text under the marks with this class, such as `squiggly-warning`, from the top. */
export async function marked(app: App, className: string) {
  const boxes: Box[] = await app.editor
    .locator(`.${className}`)
    .evaluateAll((marks) => marks.map((mark) => mark.getBoundingClientRect().toJSON()));
  return (await linesInView(app)).flatMap(({ text, middles, y }) =>
    boxes
      .filter((box) => box.y < y && y < box.y + box.height)
      .sort((a, b) => a.x - b.x)
      .map((box) =>
        text
          .split("")
          .filter((_, at) => box.x < middles[at]! && middles[at]! < box.x + box.width)
          .join(""),
      ),
  );
}

/** Points at the first character of this text, and gives the hover that appears. */
export async function hoverOver(app: App, text: string) {
  const hover = app.page.locator(".monaco-hover:visible");
  await app.page.mouse.move(0, 0);
  await app.page.keyboard.press("Escape");
  await expect(hover).toBeHidden();
  await expect(async () => {
    const line = (await linesInView(app)).find((each) => each.text.includes(text))!;
    await app.page.mouse.move(0, 0);
    await app.page.mouse.move(line.middles[line.text.indexOf(text)]!, line.y, { steps: 2 });
    await expect(hover).toBeVisible({ timeout: 5000 });
  }).toPass({ timeout: 30_000 });
  return hover;
}
