// The page's answers are the native program's.
import { expect } from "@playwright/test";

import { examples } from "../src/examples.ts";
import { native, nativeAnswer, nativeJson, seeded, test } from "./kit.ts";

test("it opens on a worked example", async ({ solver, page }) => {
  await solver.open();
  await expect(page.locator("#verdict")).toHaveText(/^co-finite: finitely many/);
  await expect(page.locator("#conclusion")).toHaveText("verified");
  await expect(solver.row("set")).toContainText("23 words of lengths 3 and 4");
  await expect(solver.row("word")).toHaveText("01110000111");
  await expect(solver.row("counts")).toHaveText("8 of that length, 78 omitted in all");
  await expect(solver.row("bound")).toHaveText("g(3, 7) = 11, attained");
});

test("the figures show the program's counts and automaton", async ({ solver, page }) => {
  const set = "{0,1}^3 ∪ {0,1}^4 \\ {0111}";
  await solver.open({ set });
  const lines = (...args: string[]) =>
    native([...args, "--set", set])
      .trim()
      .split("\n");
  await expect(page.locator("#chart rect title")).toHaveText(
    lines("omitted", "--by-length").map((line) => `length ${line.replace("\t", ": ")}`),
  );
  const att = lines("automaton", "--language", "omitted").map((line) => line.split("\t"));
  const arcs = new Set(
    att.filter((line) => line.length > 1).map((line) => line.slice(0, 2).join()),
  );
  await expect(page.locator("#automaton .state")).toHaveCount(new Set(att.map(([q]) => q)).size);
  await expect(page.locator("#automaton .letters")).toHaveCount(arcs.size);
  await expect(page.locator("#automaton .accepting text")).toHaveText(
    att.filter((line) => line.length === 1).flat(),
  );
});

test("no label of an automaton is cut off", async ({ solver, page }) => {
  await solver.open({ set: "(ab|c)*d|a|e{2}|fgh", as: "regex" });
  const edges = (picture: SVGSVGElement) =>
    [picture.getBBox(), picture.viewBox.baseVal].map(({ x, width }) => x + width);
  const [drawn = NaN, shown = NaN] = await page.locator("#automaton svg").evaluate(edges);
  expect(drawn).toBeLessThanOrEqual(shown);
});

for (const [title, fields] of Object.entries(examples)) {
  test(`the example "${title}"`, async ({ solver, page }) => {
    await solver.open({ set: "a" });
    await page.getByRole("link", { name: title }).click();
    await expect(page.locator("#set")).not.toHaveValue("a");
    await solver.finished();
    await expect(page.locator("#messages")).toBeEmpty();
    expect(await solver.json()).toEqual(nativeAnswer(fields));
  });
}

test("seeded sets", async ({ solver }) => {
  const below = seeded(2024);
  const verdicts = new Set<unknown>();
  await solver.open();
  for (let i = 0; i < 40; ++i) {
    const letters = 1 + (i % 3);
    const shortest = 2 + below(2);
    const lengths = [shortest, shortest + 1, shortest + 2].slice(0, 2 + below(2));
    const words = lengths.flatMap((length) =>
      Array.from({ length: letters ** length }, (_, k) =>
        letters === 1 ? "0".repeat(length) : k.toString(letters).padStart(length, "0"),
      ).filter(() => length === shortest || below(100) < 93),
    );
    await solver.solve(words.join(" "));
    const expected = nativeJson("verify", "--set", words.join(" ")) as Record<string, unknown>;
    expect(await solver.json()).toEqual(expected);
    verdicts.add(`${String(expected.engine)} ${String(expected.cofinite)}`);
  }
  expect(verdicts.size).toBeGreaterThanOrEqual(5);
});

test("seeded integers, up to thirty digits", async ({ solver }) => {
  const below = seeded(7);
  for (const digits of [2, 4, 5, 9, 20, 30]) {
    const number = () => "1" + Array.from({ length: digits }, () => below(10)).join("");
    const integers = Array.from({ length: 3 + below(3) }, number).join(" ");
    const sum = number() + number();
    await solver.open({ integers, sum, invariants: "1" });
    expect(await solver.json()).toEqual(
      nativeJson("integer", integers, "--represent", sum, "--invariants"),
    );
  }
});

test("an extremal set is the program's, and reads back", async ({ solver, page }) => {
  await solver.open({ m: "4", n: "9", alphabet: "abc" });
  await expect(page.locator("#conclusion")).toHaveText("verified");
  const bound = await solver.row("bound").innerText();
  const file = await solver.download("The set");
  expect(file).toBe(native(["extremal", "-m", "4", "-n", "9", "--alphabet", "abc"]));
  await solver.open({ set: file });
  await expect(solver.row("bound")).toHaveText(bound);
});

test("the set is saved as it was read, unless it is infinite", async ({ solver, page }) => {
  await solver.open({ set: "{a,b}^2 \\ {ab}", alphabet: "abc" });
  expect(await solver.download("The set")).toBe("alphabet: a b c\nwords:\naa\nba\nbb\n");
  await solver.open({ set: "a(aa)+", as: "regex" });
  await expect(page.getByText("There is no set file to save")).toBeVisible();
  await expect(page.getByRole("link", { name: "The set" })).toHaveCount(0);
});

test("a word is factored, or is said to be omitted", async ({ solver, page }) => {
  await solver.open({ set: "0 01 11", word: "0011101" });
  await expect(page.locator("#factors li")).toHaveText(["0", "01", "11", "01"]);
  await page.getByLabel("The word to factor").fill("0010001111101x");
  await solver.solve();
  await expect(page.locator("#verdict")).toHaveText(/^omitted: no word of the set has the letter/);
  await expect(page.locator("#factors li")).toHaveCount(0);
});
