// Starts and stops the worker.
import { byId } from "./dom.ts";
import type { Question, Reply } from "./messages.ts";

async function compile(): Promise<WebAssembly.Module> {
  const text = atob(byId("wasm", HTMLScriptElement).text);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; ++i) bytes[i] = text.charCodeAt(i);
  return WebAssembly.compile(bytes);
}

// All workers share the module, and with it the code that the browser has optimized so far.
const compiled = compile();
const workerAddress = URL.createObjectURL(new Blob([WORKER_SCRIPT], { type: "text/javascript" }));

export const isLast = ({ type }: Reply) => type === "done" || type === "error" || type === "limit";

/** Returns a function that stops the work. No reply is received after that. */
export function run(question: Question, receive: (reply: Reply) => void): () => void {
  const worker = new Worker(workerAddress);
  let isRunning = true;
  const stop = () => {
    isRunning = false;
    worker.terminate();
  };
  const take = (reply: Reply) => {
    if (!isRunning) return;
    if (isLast(reply)) stop();
    receive(reply);
  };
  const fail = (reason: unknown) =>
    take({ type: "error", text: `this browser cannot run the solver: ${String(reason)}` });
  worker.onmessage = ({ data }: MessageEvent<Reply>) => take(data);
  worker.onerror = (event) => fail(event.message);
  compiled.then((module) => worker.postMessage([module, question])).catch(fail);
  return stop;
}
