// For the benchmark: times the page from the choice of a file, or from a press of Solve, until the
// answer shows. Prints the median seconds of three newly loaded pages, and then the JSON.
// Usage: node time.ts set FILE, or node time.ts integers TEXT
import { chromium } from "@playwright/test";

import config from "../playwright.config.ts";
import { Solver } from "./kit.ts";

const [kind, question = ""] = process.argv.slice(2);
const times: number[] = [];
let json = "";
for (let i = 0; i < 3; ++i) {
  // A new browser has none of the code that an earlier run has optimized.
  const browser = await chromium.launch(config.use?.launchOptions);
  const page = await browser.newPage();
  const solver = new Solver(page);
  await solver.open(kind === "set" ? {} : { integers: "6 9 20" });
  await page.getByLabel("Memory").selectOption("2048");
  if (kind !== "set") await page.getByLabel("The generators").fill(question);
  const timing = await page.evaluateHandle(() => ({
    seconds: new Promise<number>((resolve) => {
      let start = 0;
      for (const type of ["change", "submit"]) {
        addEventListener(type, () => (start = performance.now()), { capture: true });
      }
      new MutationObserver(() => {
        if (document.querySelector("#answer dl")) resolve((performance.now() - start) / 1000);
      }).observe(document.getElementById("answer") ?? document, { childList: true });
    }),
  }));
  if (kind === "set") await page.locator("#picker").setInputFiles(question);
  else await page.getByRole("button", { name: "Solve" }).click();
  times.push(await timing.evaluate(({ seconds }) => seconds));
  json = await solver.download("The JSON");
  await browser.close();
}
console.log(times.sort((x, y) => x - y)[1]);
console.log(json);
