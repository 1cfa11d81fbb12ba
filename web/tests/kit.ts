// Drives the built page as a user does, and runs the native program to compare with.
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";

import { test as plainTest, expect, type Page } from "@playwright/test";

import type { Fields } from "../src/messages.ts";

export const root = resolve(import.meta.dirname, "../..");
export const pageFile = resolve(root, "build/web/frobenius.html");
export const address = pathToFileURL(pageFile).href;

export function native(args: string[], input = ""): string {
  const program = resolve(root, "build/release/frobenius");
  return spawnSync(program, args, { input, encoding: "utf8", maxBuffer: 1 << 28 }).stdout;
}

export const nativeJson = (...args: string[]): unknown =>
  JSON.parse(native([...args, "--json", "--max-memory", "512M"]));

/** The JSON of the command that asks what one of the page's examples does. */
export function nativeAnswer({ set = "", as, word, m, n = "", integers, sum = "" }: Fields) {
  if (word) return nativeJson("factor", "--set", set, "--word", word);
  if (m) return nativeJson("extremal", "-m", m, "-n", n, "--verify");
  if (integers) return nativeJson("integer", integers, "--represent", sum);
  return nativeJson("verify", as ? `--${as}` : "--set", set);
}

export class Solver {
  readonly page: Page;

  constructor(page: Page) {
    this.page = page;
  }

  async finished() {
    await expect(this.page.locator("#results")).toHaveAttribute("data-state", "ready");
  }

  /** Loads the page anew, with these fields in its address, and does not wait. */
  async start(fields: Record<string, string> = {}) {
    const pairs = Object.entries(fields).map(([name, x]) => `${name}=${encodeURIComponent(x)}`);
    await this.page.goto("about:blank");
    await this.page.goto(`${address}#${pairs.join("&")}`);
  }

  async open(fields: Record<string, string> = {}) {
    await this.start(fields);
    await this.finished();
  }

  async solve(set?: string) {
    if (set !== undefined) await this.page.locator("#set").fill(set);
    await this.page.getByRole("button", { name: "Solve" }).click();
    await this.finished();
  }

  async drop(name: string, bytes: Buffer) {
    const dataTransfer = await this.page.evaluateHandle(
      ([name, base64]) => {
        const transfer = new DataTransfer();
        transfer.items.add(new File([Uint8Array.from(atob(base64), (c) => c.charCodeAt(0))], name));
        return transfer;
      },
      [name, bytes.toString("base64")] as const,
    );
    await this.page.locator("#set").dispatchEvent("drop", { dataTransfer });
    await this.finished();
  }

  row(label: string) {
    return this.page.locator(`#results [data-label="${label}"] dd`);
  }

  async download(label: string): Promise<string> {
    const saving = this.page.waitForEvent("download");
    await this.page.getByRole("link", { name: label }).click();
    return readFileSync(await (await saving).path(), "utf8");
  }

  async json(): Promise<unknown> {
    return JSON.parse(await this.download("The JSON"));
  }

  async expectNoAnswer() {
    for (const id of ["#answer", "#figures", "#proof", "#downloads"]) {
      await expect(this.page.locator(id)).toBeEmpty();
    }
  }
}

/** Every test also fails if the page makes a request, opens a dialog or logs an error. */
export const test = plainTest.extend<{ solver: Solver }>({
  solver: async ({ page }, use) => {
    const faults: string[] = [];
    page.on("request", (request) => {
      const url = request.url();
      if (!url.startsWith(address) && !/^(blob|data):/.test(url)) faults.push(url);
    });
    page.on("dialog", (dialog) => faults.push(dialog.message()));
    page.on("pageerror", (error) => faults.push(error.message));
    page.on("console", (entry) => {
      if (entry.type() === "error") faults.push(entry.text());
    });
    await use(new Solver(page));
    expect(faults).toEqual([]);
  },
});

/** Whole numbers below a bound, by the generator of Park and Miller. */
export function seeded(seed: number): (bound: number) => number {
  let state = seed;
  return (bound) => {
    state = (state * 48271) % 0x7fffffff;
    return state % bound;
  };
}

const below = seeded(3);
const thirtyDigits = () => Array.from({ length: 30 }, () => 1 + below(9)).join("");

/** No method ever finishes with these. */
export const endlessIntegers = Array.from({ length: 20 }, thirtyDigits).join(" ");
