import type { App } from "./app";
import { expect } from "./app";

/** A name, a category and a label that would show, link or run if they were taken for markup. */
export const MARKUP = {
  name: "<img src=x onerror=alert(1)>",
  category: "[click](https://example.org) <b>bold</b>",
  label: "</td><script>alert(2)</script>",
};

export const RULES_WITH_MARKUP = [
  `#@ label: ${MARKUP.label}`,
  `\`${MARKUP.name}\` >= 18`,
  `\`${MARKUP.name}\` >= 0`,
  `kind IN ("${MARKUP.category}", "plain")`,
  `IF kind = "${MARKUP.category}" THEN \`${MARKUP.name}\` <= 65`,
].join("\n");

export async function expectAccessibleInBothThemes(app: App) {
  for (const colorScheme of ["dark", "light"] as const) {
    await app.page.emulateMedia({ colorScheme });
    await expect(app.page.locator("html")).toHaveAttribute("data-theme", colorScheme);
    await app.expectAccessible();
  }
}
