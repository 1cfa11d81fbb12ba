// Runs the solver on one question. Each question has a new worker, so all its memory is given back.
import load from "solver";

import type { Question, Reply } from "./messages.ts";

const post = (reply: Reply) => self.postMessage(reply);

// The solver keeps to its budget by counting. This cap is behind that, and leaves room for the
// holes in a heap. Past it an allocation fails, which the solver also reports.
function memoryFor(budget: number): WebAssembly.Memory {
  const page = 1 << 16;
  const initial = (32 << 20) / page;
  const maximum = Math.min(initial + Math.ceil((2 * budget) / page), 1 << 16);
  return new WebAssembly.Memory({ initial, maximum });
}

async function answer(module: WebAssembly.Module, { fields, file, memory }: Question) {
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
        const piece = file.slice(start, start + into.length);
        into.set(new Int8Array(new FileReaderSync().readAsArrayBuffer(piece)));
      },
    },
    memory,
    post: (json) => post(JSON.parse(json) as Reply),
  });
}

function explain(failure: unknown, file: File | null): string {
  return failure instanceof DOMException && file
    ? `cannot read ${file.name}: it is a folder, or has changed; choose the file again`
    : `the solver failed: ${String(failure)}`;
}

self.onmessage = ({ data: [module, question] }: MessageEvent<[WebAssembly.Module, Question]>) => {
  answer(module, question).then(
    () => post({ type: "done", text: "" }),
    (failure: unknown) => post({ type: "error", text: explain(failure, question.file) }),
  );
};
