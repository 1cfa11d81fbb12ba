// Links, files, doubts, and letters that look like markup.
import { globSync, mkdirSync, readFileSync, rmSync, truncateSync, writeFileSync } from "node:fs";

import { expect } from "@playwright/test";

import { address, native, root, test } from "./kit.ts";

test("the address follows the question, and leads back to it", async ({ solver, page }) => {
  const set = "++ +& &+ && +++ %%";
  await solver.open();
  await page.getByLabel("Alphabet").fill("+ & %");
  await solver.solve(set);
  const [link, json] = [page.url(), await solver.json()];
  await page.goBack();
  await expect(solver.row("word")).toHaveText("01110000111");
  await page.goto("about:blank");
  await page.goto(link);
  await solver.finished();
  await expect(page.locator("#set")).toHaveValue(set);
  expect(await solver.json()).toEqual(json);
});

test("the links of every release still work", async ({ solver, page }) => {
  const lines = globSync(`${root}/tests/released/*/links.txt`).flatMap((file) =>
    readFileSync(file, "utf8").trim().split("\n"),
  );
  expect(lines).not.toEqual([]);
  for (const line of lines) {
    const [fragment = "", label = "", start = ""] = line.split("\t");
    await page.goto("about:blank");
    await page.goto(`${address}#${fragment}`);
    const row = label === "verdict" ? page.locator("#verdict") : solver.row(label);
    expect((await row.innerText()).slice(0, start.length)).toBe(start);
  }
});

test("a plus in a link is no space", async ({ solver, page }) => {
  await page.goto(`${address}#set=aaa+&as=regex`);
  await solver.finished();
  await expect(solver.row("word")).toHaveText("aa");
});

for (const fragment of ["set=100%", "set=a&b", "set=a&set=b", "set=a&as=x", "set=a&m=3&n=4"]) {
  test(`the link #${fragment} is refused`, async ({ solver, page }) => {
    await page.goto(`${address}#${fragment}`);
    await expect(page.getByRole("alert")).toContainText("the address:");
    await solver.expectNoAnswer();
  });
}

test("an error names its place", async ({ solver, page }) => {
  await solver.open({ set: "alphabet: 01\nwords:\n00\n012" });
  await expect(page.getByRole("alert")).toContainText("set, line 4");
  await solver.expectNoAnswer();
  await solver.solve(" ");
  await expect(page.getByRole("alert")).toContainText("the box is empty");
  await solver.open({ m: "4", n: "6" });
  await expect(page.getByRole("alert")).toContainText("gcd");
  await solver.open({ m: "3.5", n: "6" });
  await expect(page.getByRole("alert")).toContainText("m: found '3.5', expected a whole number");
});

test("a doubt names its place and a control, and qualifies the proof", async ({ solver, page }) => {
  await solver.open({ set: "6, 9, 20" });
  await expect(page.locator(".warning")).toContainText(/set, line 1.*the tab 'Integers'/);
  await expect(page.locator("#conclusion")).toHaveText(/for the set as it was read/);
  await expect(page.locator("#conclusion")).toHaveClass("doubtful");
});

test("an answer is marked as outdated when the question changes", async ({ solver, page }) => {
  await solver.open();
  await page.locator("#set").fill("aa aaa");
  await expect(page.locator("#status")).toContainText("The question has changed");
});

test("a dropped file is read however it was saved", async ({ solver, page }) => {
  await solver.open();
  for (const bytes of [
    Buffer.from("\ufefféé\r\nééé\r\n", "utf16le"),
    Buffer.from("\ufefféé\rééé", "utf8"),
    Buffer.from("éé\nééé\n", "latin1"),
  ]) {
    await solver.drop("words.txt", bytes);
    await expect(solver.row("word")).toHaveText("é");
    await expect(page.locator("#set")).toHaveValue(/^éé\nééé\n?$/);
  }
  await solver.drop("photo.png", Buffer.from("89504e470d0a1a0a0000000d49484452", "hex"));
  await expect(page.getByRole("alert")).toContainText("photo.png");
  await solver.solve("bb bbb");
  await expect(solver.row("word")).toHaveText("b");
});

test("a file is read as was chosen, and is not mistaken for a link", async ({ solver, page }) => {
  await solver.open();
  await page.getByLabel("Read as").selectOption("regex");
  await solver.drop("expression.txt", Buffer.from("[01]{2,3}\r\n"));
  await expect(solver.row("counts")).toHaveText("2 of that length, 2 omitted in all");
  await page.reload();
  await expect(page.getByRole("alert")).toContainText("a file or a very long set is not kept");
  await solver.expectNoAnswer();
});

test("the page reads a file that its worker may not", async ({ solver, page }, { outputDir }) => {
  // Every worker behaves as WebKit's do, when the page is opened from a disk.
  await page.addInitScript(() => {
    const refusal =
      "FileReaderSync.prototype.readAsArrayBuffer = () => { throw new DOMException };";
    window.Blob = class extends Blob {
      constructor(parts: BlobPart[] = [], options?: BlobPropertyBag) {
        super(options?.type === "text/javascript" ? [refusal, ...parts] : parts, options);
      }
    };
  });
  await solver.open();
  await solver.drop("long.txt", Buffer.from(`aa\n${"# A comment.\n".repeat(400_000)}aaaaa\n`));
  await expect(solver.row("word")).toHaveText("aaa");

  const path = `${outputDir}/large.txt`;
  mkdirSync(outputDir, { recursive: true });
  writeFileSync(path, "a");
  truncateSync(path, 513 << 20);
  await page.locator("#picker").setInputFiles(path);
  await expect(page.getByRole("alert")).toContainText("has to hold all of large.txt");
  await solver.expectNoAnswer();
});

test("a file that has gone is asked for again", async ({ solver, page }, { outputDir }) => {
  const path = `${outputDir}/gone.txt`;
  mkdirSync(outputDir, { recursive: true });
  writeFileSync(path, "bb bbb");
  await solver.open();
  await page.locator("#picker").setInputFiles(path);
  await expect(solver.row("word")).toHaveText("b");
  rmSync(path);
  await solver.solve();
  await expect(page.getByRole("alert")).toContainText("cannot read gone.txt");
});

test("a large file, and an automaton", async ({ solver, page }) => {
  await solver.open();
  await solver.drop("large.txt", Buffer.from(native(["extremal", "-m", "19", "-n", "36"])));
  await expect(solver.row("bound")).toHaveText(/, attained$/);
  await expect(page.locator("#conclusion")).toHaveText("verified");
  await expect(page.locator("#set")).toHaveValue("");
  const att = Buffer.from("0 1 a\n1 2 a\n2 3 a\n2\n3\n");
  await page.locator("#picker").setInputFiles({ name: "s.att", mimeType: "", buffer: att });
  await expect(solver.row("set")).toContainText("an automaton");
  await expect(solver.row("word")).toHaveText("a");
});

test("markup stays text in the rows, the pictures and the messages", async ({ solver, page }) => {
  const tag = "<img/src=x/onerror=alert(1)>";
  await solver.open({ set: `0 1 ${tag}\n1 2 ${tag}\n2 3 ${tag}\n2\n3\n`, as: "automaton" });
  await expect(solver.row("word")).toHaveText(tag);
  await expect(page.locator("#automaton .letters")).toHaveText([tag]);
  await expect(page.locator("img")).toHaveCount(0);
  await solver.open({ set: "x<b>y x</b>y", word: "x<b>yx</b>y", alphabet: "x y < > / b" });
  await expect(page.locator("#factors li")).toHaveText(["x<b>y", "x</b>y"]);
  await solver.open();
  await solver.drop(`${tag}.txt`, Buffer.from([0, 1, 2, 3, 0, 0, 0]));
  await expect(page.getByRole("alert")).toContainText(tag);
  await expect(page.locator("img")).toHaveCount(0);
});
