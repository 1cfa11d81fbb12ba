// A stop or a limit is never shown as an answer, and the page goes on working.
import { expect } from "@playwright/test";

import { endlessIntegers, test } from "./kit.ts";

test("Stop ends the work", async ({ solver, page }) => {
  await solver.start({ integers: endlessIntegers });
  await expect(page.locator("#status")).toContainText(/Gröbner basis: [\d,]+ vectors/);
  await page.getByRole("button", { name: "Stop" }).click();
  await expect(page.getByRole("alert")).toHaveText("stopped so there is no answer");
  await expect.poll(() => page.workers().length).toBe(0);
  await solver.expectNoAnswer();
  await page.getByLabel("The generators").fill("6 9 20");
  await solver.solve();
  await expect(solver.row("frobenius")).toHaveText(/^43 /);
});

test("so does Escape, and a change of the question", async ({ solver, page }) => {
  await solver.start({ integers: endlessIntegers });
  await page.keyboard.press("Escape");
  await expect(page.getByRole("alert")).toContainText("no answer");
  await page.getByRole("button", { name: "Solve" }).click();
  await expect.poll(() => page.workers().length).toBe(1);
  await page.getByLabel("The generators").fill("3 5");
  await expect.poll(() => page.workers().length).toBe(0);
  await solver.expectNoAnswer();
});

test("the budget counts the memory that the work takes", async ({ solver, page }) => {
  await solver.open();
  await page.getByLabel("Memory").selectOption("64");
  await page.getByLabel("Read as").selectOption("regex");
  await solver.solve("[01]{23,24}|[01]*1[01]{22}");
  await expect(page.getByRole("alert")).toContainText(/memory limit of 64 MB was reached while/);
  await solver.expectNoAnswer();
  await solver.solve("a{2,3}");
  await expect(page.locator("#conclusion")).toHaveText("verified");
});

test("what cannot fit is refused beforehand", async ({ solver, page }) => {
  await solver.open({ m: "3", n: "61" });
  await expect(page.getByRole("alert")).toContainText(/needs .* the memory limit is 512 MB/);
  await solver.expectNoAnswer();
});
