// What the build provides: Emscripten's loader of the solver, and the worker as text.

declare module "solver" {
  /** How web/front/main.cpp reaches the question, and replies. */
  interface Host {
    field(name: string): string;
    file: { name: string; size: number; read(start: number, into: Int8Array): void } | null;
    memory: number;
    post(json: string): void;
  }

  export default function load(options: {
    wasmMemory: WebAssembly.Memory;
    instantiateWasm(
      imports: WebAssembly.Imports,
      receive: (instance: WebAssembly.Instance) => void,
    ): void;
  }): Promise<{ ask(host: Host): void }>;
}

declare const WORKER_SCRIPT: string;

/** Only workers have it, and TypeScript cannot load their types beside those of a page. */
declare class FileReaderSync {
  readAsArrayBuffer(blob: Blob): ArrayBuffer;
}
