// The file itself, and its use by keyboard, on a phone and in the dark.
import { statSync } from "node:fs";

import { expect } from "@playwright/test";

import { native, pageFile, test } from "./kit.ts";

test("it is one small file, with its version and its licences", async ({ solver, page }) => {
  expect(statSync(pageFile).size).toBeLessThan(6_000_000);
  await solver.open();
  await expect(page.locator("footer")).toContainText(native(["--version"]).trim());
  const licences = page.locator("#licences details");
  for (const name of ["frobenius", "GMP", "RE2", "utf8proc", "fmt", "nlohmann", "musl", "dagre"]) {
    const licence = licences.filter({ has: page.locator("summary", { hasText: name }) });
    await expect(licence).toContainText(/copyright/i);
  }
});

test("it works by keyboard alone", async ({ solver, page }) => {
  const press = async (...keys: string[]) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  await solver.open();
  await press("Tab", "Tab", "Control+a");
  await page.keyboard.type("aaa aaaaa");
  await press("Control+Enter");
  await expect(solver.row("longest")).toHaveText("7 letters");
  await press("Shift+Tab", "ArrowRight", "ArrowRight", "Tab", "3", "Tab", "5", "Enter");
  await expect(solver.row("longest")).toHaveText("25 letters");
});

test("nothing is wider than a phone", async ({ solver, page }) => {
  await page.setViewportSize({ width: 320, height: 640 });
  const questions: Record<string, string>[] = [{}, { m: "5", n: "12" }, { integers: "6 9 20" }];
  for (const fields of questions) {
    await solver.open(fields);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
  }
  await expect(solver.row("frobenius")).toBeInViewport();
});

test("it follows the colour scheme", async ({ solver, page }) => {
  const redOfPage = () =>
    page.evaluate(() => Number(/\d+/.exec(getComputedStyle(document.body).backgroundColor)));
  await solver.open();
  expect(await redOfPage()).toBeGreaterThan(200);
  await page.emulateMedia({ colorScheme: "dark" });
  expect(await redOfPage()).toBeLessThan(50);
});
