// Starts and stops the worker.
import { byId } from "./dom.ts";
import type { Job, Question, Reply, Unreadable } from "./messages.ts";

async function compile(): Promise<WebAssembly.Module> {
  const text = atob(byId("wasm", HTMLScriptElement).text);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; ++i) bytes[i] = text.charCodeAt(i);
  return WebAssembly.compile(bytes);
}

// All workers share the module, and with it the code that the browser has optimized so far.
const compiled = compile();
const workerAddress = URL.createObjectURL(new Blob([WORKER_SCRIPT], { type: "text/javascript" }));

/**
 * The worker reads a file in pieces. But in WebKit it may not, if the page was opened from a disk.
 * Then the page reads the whole file for it. Returns the bytes, or the reason why there are none.
 */
async function readWhole(file: File, memory: number): Promise<ArrayBuffer | Reply> {
  try {
    if (file.size <= memory) return await file.arrayBuffer();
    await file.slice(0, 1).arrayBuffer(); // The size is not the cause if the file has gone.
    const text =
      `this browser has to hold all of ${file.name}, which is larger than the memory limit ` +
      "(raise the limit under 'Memory', or use the program)";
    return { type: "limit", text };
  } catch {
    const text = `cannot read ${file.name}: it is a folder, or has changed; choose the file again`;
    return { type: "error", text };
  }
}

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
  const send = async (bytes?: ArrayBuffer) => {
    const job: Job = [await compiled, question, bytes];
    worker.postMessage(job, bytes ? [bytes] : []);
  };
  const sendWhole = async (file: File) => {
    const outcome = await readWhole(file, question.memory);
    if (outcome instanceof ArrayBuffer) await send(outcome);
    else take(outcome);
  };
  worker.onmessage = ({ data }: MessageEvent<Reply | Unreadable>) => {
    if (data.type !== "unreadable") take(data);
    else if (question.file) sendWhole(question.file).catch(fail);
  };
  worker.onerror = (event) => fail(event.message);
  send().catch(fail);
  return stop;
}
