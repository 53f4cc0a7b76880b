// A device for programs of `addi 3,3,1`. It misbehaves as the first part of a vector's id says.
// Its arguments are a file to which it appends "PID EVENT" lines, and JSON to mix into its greeting.
import { spawn } from "node:child_process";
import { appendFileSync, existsSync, writeFileSync, writeSync } from "node:fs";
import { createInterface } from "node:readline";

const [diary, greeting = "{}"] = process.argv.slice(2);
const note = (event, pid = process.pid) => appendFileSync(diary, `${pid} ${event}\n`);
const say = (message) => console.log(JSON.stringify(message));
const hang = () => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 120_000);

function flood(descriptor, text) {
  for (const end = Date.now() + 60_000; Date.now() < end; ) {
    try {
      writeSync(descriptor, text.repeat(4096));
    } catch (error) {
      if (error.code !== "EAGAIN") return;
    }
  }
}

/** True the first time that any instance of the device asks. */
function firstTime(name) {
  if (existsSync(`${diary}.${name}`)) return false;
  writeFileSync(`${diary}.${name}`, "");
  return true;
}

function hangWithChildren() {
  process.on("SIGTERM", () => {});
  note("child", spawn("sleep", ["120"]).pid);
  // `timeout` leaves our process group.
  note("child", spawn("timeout", ["120", "sleep", "120"]).pid);
  note("hanging");
  hang();
}

const behaviours = {
  good: say,
  slow: (reply) => setTimeout(() => say(reply), 300),
  wrong: (reply) => say({ ...reply, state: { ...reply.state, r3: "0xbad" } }),
  hang,
  stubborn: hangWithChildren,
  "hang-once": (reply) => (firstTime("hung") ? hangWithChildren() : say(reply)),
  crash: () => {
    console.error("assertion failed: \x1b[31mvl < 128");
    process.exit(7);
  },
  quit: () => process.exit(0),
  killed: () => process.kill(process.pid, "SIGKILL"),
  "die-for-good": () => process.exit(Number(firstTime("dead"))),
  garbage: () => console.log("debug: entering the loop"),
  binary: () => writeSync(1, Buffer.from([0xff, 0, 0x1b, 0x80, 0x0a])),
  "wrong-id": (reply) => say({ ...reply, id: "good/other" }),
  "wrong-type": ({ id }) => say({ type: "indices", id, indices: [] }),
  twice: (reply) => writeSync(1, `${JSON.stringify(reply)}\n`.repeat(2)),
  flood: () => flood(1, "x"),
  "flood-blank": () => flood(1, "\n"),
  "flood-stderr": () => flood(2, "noise\n"),
  "half-line": (reply) => {
    writeSync(1, JSON.stringify(reply).slice(0, 20));
    process.exit(0);
  },
  "no-state": ({ type, id }) => say({ type, id }),
  "no-newline": (reply) => writeSync(1, JSON.stringify(reply)),
  "bad-register": (reply) => say({ ...reply, state: { ...reply.state, r128: "0x1" } }),
  echo: (reply, request) => say({ ...reply, state: request.expected ?? request.initial }),
  decline: ({ id }) => say({ type: "unsupported", id, reason: "no adder" }),
  complain: ({ id }) => say({ type: "error", id, message: "bus fault <at> 0x0 & \u0001" }),
  // As C and Python print: decimal past 53 bits, upper case, padding, CRLF and a blank line.
  loose: ({ id, state }) =>
    writeSync(
      1,
      `\ufeff{"type": "state", "id": "${id}", "state": {"R3": ${BigInt(state.r3)}, "pc": "0X0004", "r9": 0}}\r\n\r\n`,
    ),
};

for await (const line of createInterface({ input: process.stdin })) {
  const request = JSON.parse(line);
  note(request.id ?? "start");
  if (request.type !== "hello") {
    const state = {
      ...request.initial,
      r3: `0x${(BigInt(request.initial.r3) + 1n).toString(16)}`,
      pc: "0x4",
    };
    behaviours[request.id.split("/")[0]]({ type: "state", id: request.id, state }, request);
  } else if (existsSync(`${diary}.dead`)) process.exit(1);
  else
    say({
      type: "hello",
      protocol: 1,
      name: "broken",
      version: "1",
      kinds: ["program"],
      ...JSON.parse(greeting),
    });
}
