// A device that costs next to nothing: for each line that it reads, it prints the next line of a file.
import { readFileSync } from "node:fs";

const replies = readFileSync(process.argv[2], "utf8").split("\n").values();
process.stdin.on("data", (bytes) => {
  if (bytes.at(-1) === 0x0a) process.stdout.write(`${replies.next().value}\n`);
});
