// Runs the solver on one question. Each question has a new worker, so all its memory is given back.
import load from "solver";

import type { Job, Reply, Unreadable } from "./messages.ts";

const post = (reply: Reply | Unreadable) => self.postMessage(reply);

// The solver keeps to its budget by counting. This cap is behind that, and leaves room for the
// holes in a heap. Past it an allocation fails, which the solver also reports.
function memoryFor(budget: number): WebAssembly.Memory {
  const page = 1 << 16;
  const initial = (32 << 20) / page;
  const maximum = Math.min(initial + Math.ceil((2 * budget) / page), 1 << 16);
  return new WebAssembly.Memory({ initial, maximum });
}

async function answer([module, { fields, file, memory }, bytes]: Job) {
  const solver = await new Promise<Awaited<ReturnType<typeof load>>>((resolve, reject) => {
    load({
      wasmMemory: memoryFor(memory),
      instantiateWasm: (imports, receive) => {
        WebAssembly.instantiate(module, imports).then(receive, reject);
      },
    }).then(resolve, reject);
  });
  solver.ask({
    field: (name) => fields[name] ?? "",
    file: file && {
      name: file.name,
      size: file.size,
      read: (start, into) => {
        const end = start + into.length;
        const piece =
          bytes?.slice(start, end) ??
          new FileReaderSync().readAsArrayBuffer(file.slice(start, end));
        into.set(new Int8Array(piece));
      },
    },
    memory,
    post: (json) => post(JSON.parse(json) as Reply),
  });
}

function report(failure: unknown, [, { file }, bytes]: Job) {
  if (failure instanceof DOMException && file && !bytes) post({ type: "unreadable" });
  else post({ type: "error", text: `the solver failed: ${String(failure)}` });
}

self.onmessage = ({ data }: MessageEvent<Job>) => {
  answer(data).then(
    () => post({ type: "done", text: "" }),
    (failure: unknown) => report(failure, data),
  );
};
