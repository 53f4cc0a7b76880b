// A device whose greeting and replies are in a JSON file.
import { readFileSync } from "node:fs";
import { createInterface } from "node:readline";

const { greeting, replies } = JSON.parse(readFileSync(process.argv[2], "utf8"));
for await (const line of createInterface({ input: process.stdin })) {
  const { type, id } = JSON.parse(line);
  console.log(JSON.stringify(type === "hello" ? { type, protocol: 1, ...greeting } : { id, ...replies[id] }));
}
