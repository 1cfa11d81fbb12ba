// Puts the page, its scripts, the solver and the licences into one file.
// Usage: node bundle.ts BUILD_FOLDER EMSCRIPTEN_FOLDER
import { createHash } from "node:crypto";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";

import { buildSync, type BuildOptions } from "esbuild";

const [built = "", emscripten = ""] = process.argv.slice(2);
const here = import.meta.dirname;
const read = (...path: string[]) => readFileSync(resolve(here, ...path), "utf8");

function bundled(entry: string, options: BuildOptions = {}): string {
  const { outputFiles = [] } = buildSync({
    entryPoints: [resolve(here, "src", entry)],
    bundle: true,
    minify: true,
    target: ["chrome100", "firefox102", "safari16.4"],
    legalComments: "none", // The licences are on the page in full.
    write: false,
    ...options,
  });
  return outputFiles.map((file) => file.text).join("");
}

const escaped = (text: string) => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;");

function licences(): string {
  const libraries = resolve(built, "libraries/licences");
  const system = (path: string) => read(emscripten, "system/lib", path);
  const texts = {
    frobenius: read("../LICENSE"),
    ...Object.fromEntries(readdirSync(libraries).map((name) => [name, read(libraries, name)])),
    Emscripten: read(emscripten, "LICENSE"),
    musl: system("libc/musl/COPYRIGHT"),
    "libc++, libc++abi, libunwind and compiler-rt": system("libcxx/LICENSE.TXT"),
    dagre: read("node_modules/@dagrejs/dagre/LICENSE"),
    graphlib: read("node_modules/@dagrejs/graphlib/LICENSE"),
  };
  return Object.entries(texts)
    .map(
      ([name, text]) => `<details><summary>${name}</summary><pre>${escaped(text)}</pre></details>`,
    )
    .join("\n");
}

const worker = bundled("worker.ts", { alias: { solver: resolve(built, "objects/solver.js") } });
const script = bundled("main.ts", { define: { WORKER_SCRIPT: JSON.stringify(worker) } });
const style = bundled("style.css");
const hash = (text: string) => `'sha256-${createHash("sha256").update(text).digest("base64")}'`;

const parts: Record<string, string | undefined> = {
  // With this policy the browser itself refuses every request, and any script but ours.
  policy:
    `default-src 'none'; script-src ${hash(script)} 'wasm-unsafe-eval'; worker-src blob:; ` +
    `style-src ${hash(style)}; img-src data:; base-uri 'none'; form-action 'none'`,
  version: /\n {2}VERSION (\S+)/.exec(read("../CMakeLists.txt"))?.[1],
  style,
  script,
  wasm: readFileSync(resolve(built, "objects/solver.wasm"), "base64"),
  licences: licences(),
};

const page = read("src/index.html").replace(/\{\{([a-z]+)\}\}/g, (_, name: string) => {
  const part = parts[name];
  if (part === undefined) throw new Error(`index.html asks for '${name}', which is missing`);
  return part;
});
writeFileSync(resolve(built, "frobenius.html"), page);
