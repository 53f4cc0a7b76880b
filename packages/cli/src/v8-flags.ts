/** The settings of V8 that the command changes. */
const V8_FLAGS = {
  // With memory to spare, V8 lets the heap reach four times what is live. A farm's jobs have none to spare.
  "heap-growing-percent": 40,
  // By default the model is inlined into each of its callers, and compiling that is a third of a command's CPU time.
  "max-inlined-bytecode-size-cumulative": 150,
};

/** Applies them, once a command is about to work. */
export async function tuneV8(): Promise<void> {
  const { setFlagsFromString } = await import("node:v8");
  for (const [name, value] of Object.entries(V8_FLAGS)) setFlagsFromString(`--${name}=${value}`);
}
