// The examples, a file, a limit and Stop in Firefox and WebKit. Playwright can drive only its own
// builds of those, so this speaks the W3C's WebDriver protocol. tests/platforms/browsers runs it.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { type AddressInfo, createServer } from "node:net";
import { test, type TestContext } from "node:test";

import { expect } from "@playwright/test";

import { examples } from "../src/examples.ts";
import { linkTo } from "../src/link.ts";
import type { Fields } from "../src/messages.ts";
import { address, endlessIntegers, nativeAnswer, nativeJson, root } from "./kit.ts";

const eventually = expect.configure({ timeout: 60_000 }).poll;

async function freePort(): Promise<number> {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address() as AddressInfo;
  server.close();
  return port;
}

/** Starts a browser for this test. Returns the function that sends it a command. */
async function launch(driver: string, context: TestContext) {
  const port = await freePort();
  const child = spawn(driver, [`--port=${port}`], { stdio: "ignore" });
  let base = `http://127.0.0.1:${port}`;
  const call = async (path: string, body?: object, method = body ? "POST" : "GET") => {
    const headers = { "Content-Type": "application/json" };
    const response = await fetch(base + path, { method, headers, body: JSON.stringify(body) });
    const { value } = (await response.json()) as { value: unknown };
    assert.ok(response.ok, JSON.stringify(value));
    return value;
  };
  context.after(() => call("", undefined, "DELETE").finally(() => child.kill()));
  await eventually(() => call("/status").catch(() => null)).not.toBeNull();
  const { sessionId } = (await call("/session", { capabilities: {} })) as { sessionId: string };
  base += `/session/${sessionId}`;
  return call;
}

// The page's security policy does not let a script fetch a download. So this keeps the text of each.
const keepDownloads = `
  const create = URL.createObjectURL;
  window.downloads = {};
  URL.createObjectURL = (blob) => {
    const url = create(blob);
    window.downloads[url] = blob.text();
    return url;
  };`;

for (const driver of ["geckodriver", "WebKitWebDriver"]) {
  await test(driver, async (context) => {
    const call = await launch(driver, context);
    const run = (script: string) => call("/execute/sync", { script, args: [] });
    const textOf = (id: string) => run(`return document.getElementById("${id}").textContent`);
    const element = async (value: string) => {
      const found = (await call("/element", { using: "css selector", value })) as object;
      return `/element/${Object.values(found).join()}`;
    };
    const start = async (fields: Fields) => {
      await call("/url", { url: "about:blank" });
      await call("/url", { url: address + linkTo({ set: "" }) });
      await run(`${keepDownloads} location.hash = ${JSON.stringify(linkTo(fields))}`);
    };
    const json = async () => {
      const link = `document.querySelector("a[download='answer.json']")`;
      return JSON.parse(
        String(await run(`return window.downloads[${link}?.href] ?? null`)),
      ) as unknown;
    };

    for (const fields of Object.values(examples)) {
      await start(fields);
      await eventually(json).toEqual(nativeAnswer(fields));
    }

    const file = `${root}/tests/data/sets/mixed-7-15.txt`;
    await start({ set: "a" });
    await eventually(json).not.toBeNull();
    await run(`document.getElementById("picker").hidden = false`);
    await call(`${await element("#picker")}/value`, { text: file });
    await eventually(json).toEqual(nativeJson("verify", file));

    await start({ m: "3", n: "200" });
    await eventually(() => textOf("messages")).toContain("the memory limit is 512 MB");

    await start({ integers: endlessIntegers });
    await eventually(() => textOf("status")).toContain("Gröbner basis");
    await call(`${await element("#stop")}/click`, {});
    await eventually(() => textOf("messages")).toContain("so there is no answer");
    assert.equal(await textOf("answer"), "");
  });
}
