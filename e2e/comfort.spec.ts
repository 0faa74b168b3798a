import { test } from "./testing/app";

test("the page passes axe in both themes", async ({ app, page }) => {
  await page.goto("./");
  await app.setRules("age >= 18\nIF job = 'none' THEN pay = 0");
  await app.expectRules("age >= 18\nIF job = 'none' THEN pay = 0");
  await app.expectAccessible();
  await page.emulateMedia({ colorScheme: "dark" });
  await app.expectAccessible();
});
