/** The page, driven as a user drives it. Tests take `test` and `expect` from here, and get `app`. */
import { test as base, expect, type Locator, type Page } from "@playwright/test";
import type axeCore from "axe-core";
import { readFile } from "node:fs/promises";
import { createRequire } from "node:module";

export { expect };

interface PickedFile {
  name: string;
  content: string | Uint8Array;
}

export class App {
  readonly editor: Locator;
  readonly panel: Locator;
  readonly dialog: Locator;
  readonly status: Locator;
  readonly notices: Locator;
  readonly setMenu: Locator;
  /** Uncaught errors that a test plants on purpose, by a part of their message. */
  readonly expectedErrors: string[] = [];

  constructor(readonly page: Page) {
    this.editor = page.locator(".main-editor");
    this.panel = page.getByRole("complementary");
    this.dialog = page.getByRole("dialog").and(page.locator(".dialog"));
    this.status = page.locator(".status-line");
    this.notices = page.getByRole("region", { name: "Notices" });
    this.setMenu = page.getByRole("button", { name: /^Rule set:/ });
  }

  /** Opens the page, with these rules in the editor if given, and waits for their analysis. */
  async start(rules?: string) {
    await this.page.goto("./");
    if (rules !== undefined) await this.setRules(rules);
    await this.analysed();
  }

  /** The page in a second tab of the same browser. */
  async openOtherTab() {
    const other = new App(await this.page.context().newPage());
    await other.start();
    return other;
  }

  async analysed() {
    await expect(this.status).toHaveAttribute("data-analysis", "done");
  }

  async setRules(rules: string) {
    await this.paste(this.editor.getByRole("textbox", { name: "Rules", exact: true }), rules);
  }

  /** Replaces the text of any Monaco field, found by its role `textbox`. */
  async paste(textbox: Locator, text: string) {
    await textbox.focus();
    await this.page.keyboard.press("ControlOrMeta+a");
    if (!text) return this.page.keyboard.press("Delete");
    await textbox.evaluate((element, pasted) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData("text/plain", pasted);
      element.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
    }, text);
  }

  /** The editor's whole text, by selecting and copying it. */
  async rules() {
    const textbox = this.editor.getByRole("textbox", { name: "Rules", exact: true });
    await textbox.focus();
    await this.page.keyboard.press("ControlOrMeta+a");
    const text = await textbox.evaluate((element) => {
      const clipboardData = new DataTransfer();
      element.dispatchEvent(new ClipboardEvent("copy", { clipboardData, bubbles: true, cancelable: true }));
      return clipboardData.getData("text/plain");
    });
    await this.page.keyboard.press("ArrowLeft");
    return text;
  }

  async expectRules(rules: string) {
    await expect.poll(() => this.rules()).toBe(rules);
  }

  async expectCursorOnLine(line: number) {
    await expect(this.editor.locator(".active-line-number")).toHaveText(String(line));
  }

  /** Puts the cursor at the start of a line, then presses any further keys. Lines above it must not wrap. */
  async goToLine(line: number, ...keys: string[]) {
    await this.editor.getByRole("textbox", { name: "Rules", exact: true }).focus();
    for (const key of ["ControlOrMeta+Home", ...Array(line - 1).fill("ArrowDown"), ...keys])
      await this.page.keyboard.press(key);
  }

  /** Picks an item in the menu of rule sets. */
  async chooseForSet(name: string | RegExp) {
    await this.setMenu.click();
    await this.page.getByRole("menuitem", { name }).click();
    if (String(name).endsWith("…")) await expect(this.dialog).toBeVisible();
  }

  async showTab(name: string) {
    await this.panel.getByRole("tab", { name }).click();
  }

  /** Presses a button in the header. */
  async press(name: string) {
    await this.page.getByRole("banner").getByRole("button", { name, exact: true }).click();
  }

  async openFiles(...files: PickedFile[]) {
    await this.pickFiles(
      this.page.getByRole("banner").getByRole("button", { name: "Open", exact: true }),
      ...files,
    );
  }

  /** Presses a button that opens the file picker, and picks these. */
  async pickFiles(button: Locator, ...files: PickedFile[]) {
    const [chooser] = await Promise.all([this.page.waitForEvent("filechooser"), button.click()]);
    await chooser.setFiles(
      files.map(({ name, content }) => ({ name, mimeType: "", buffer: Buffer.from(content) })),
    );
  }

  /** On a frame, the file lands on what the frame shows. */
  async drop(target: Locator, { name, content }: PickedFile) {
    await target.evaluate(
      (element, { name, bytes }) => {
        const dataTransfer = new DataTransfer();
        dataTransfer.items.add(new File([Uint8Array.from(bytes)], name));
        const under = element instanceof HTMLIFrameElement ? element.contentDocument!.body : element;
        for (const type of ["dragover", "drop"])
          under.dispatchEvent(new DragEvent(type, { dataTransfer, bubbles: true, cancelable: true }));
      },
      { name, bytes: [...Buffer.from(content)] },
    );
  }

  /** The file that pressing this button downloads. */
  async download(button: Locator) {
    const [download] = await Promise.all([this.page.waitForEvent("download"), button.click()]);
    const bytes = await readFile(await download.path());
    return { name: download.suggestedFilename(), bytes, text: bytes.toString() };
  }

  /** No serious or critical violation under axe, in what is on screen now. */
  async expectAccessible() {
    await this.page.evaluate(await readFile(createRequire(import.meta.url).resolve("axe-core"), "utf8"));
    const { violations } = await this.page.evaluate(() =>
      (window as unknown as { axe: typeof axeCore }).axe.run({ resultTypes: ["violations"] }),
    );
    const serious = violations.filter(({ impact }) => impact === "serious" || impact === "critical");
    expect(serious.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`))).toEqual([]);
  }
}

/** An uncaught error in the page fails the test. */
export const test = base.extend<{ app: App }>({
  app: async ({ page }, use) => {
    const errors: string[] = [];
    page.on("pageerror", (error) => errors.push(error.stack ?? error.message));
    const app = new App(page);
    await use(app);
    expect(errors.filter((error) => !app.expectedErrors.some((part) => error.includes(part)))).toEqual([]);
  },
});
