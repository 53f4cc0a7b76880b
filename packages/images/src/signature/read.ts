import { hex, type State } from "@svconform/spec-model";
import type { Image } from "../image";
import { MAGIC, memorySlots, registerSlots, SIGNATURE, SLOT, STATUS } from "./layout";
import { decodeState } from "./state";

/** What a run left behind is no final state of this image. */
export class SignatureError extends Error {}

/** The interrupts that an instruction which the core lacks can raise. */
const ILLEGAL_INSTRUCTION_VECTORS = [0x700n, 0xe40n];

/** The final state in the bytes of a signature. */
export function stateInSignature(signature: Buffer, image: Image): State {
  if (!signature.subarray(SLOT.magic).equals(MAGIC)) {
    throw new SignatureError("the signature area was not written: the image did not start");
  }
  if (signature.readBigUInt64LE(SLOT.token) !== image.token) {
    throw new SignatureError("the signature is another image's: this one was not loaded, or did not start");
  }
  const status = Number(signature.readBigUInt64LE(SLOT.status));
  if (status === STATUS.interrupted) {
    const vector = signature.readBigUInt64LE(SLOT.detail);
    const cause = ILLEGAL_INSTRUCTION_VECTORS.includes(vector) ? "illegal instruction: " : "";
    throw new SignatureError(`${cause}the core took the interrupt at ${hex(vector)}`);
  }
  if (status !== STATUS.pass && status !== STATUS.fail && status !== STATUS.unchecked) {
    throw new SignatureError("the image started but did not finish");
  }
  return decodeState(signature, image.parts);
}

/** Lines of one 32-bit or 64-bit word, as `$writememh` writes them. Any other line is passed over. */
function bytesOfHexLines(output: Buffer, unknownDigit: string): Buffer {
  const words = output.toString("latin1").matchAll(/^[ \t]*(?:0x)?((?:[\dA-FXZ]{8}){1,2})[ \t]*$/gim);
  return Buffer.concat(
    [...words].map(([, word]) => Buffer.from(word.replace(/[xz]/gi, unknownDigit), "hex").reverse()),
  );
}

function lastSignatureIn(bytes: Buffer): Buffer | undefined {
  const magicAt = bytes.lastIndexOf(MAGIC);
  if (magicAt < 0) return undefined;
  if (magicAt < SLOT.magic) {
    throw new SignatureError(`the signature lacks ${SLOT.magic - magicAt} of its ${SIGNATURE.size} bytes`);
  }
  return bytes.subarray(magicAt - SLOT.magic, magicAt + MAGIC.length);
}

/** The final state in what a command wrote: a signature as bytes or as hex lines, amid any other output. */
export function stateInOutput(output: Buffer, image: Image): State {
  const raw = lastSignatureIn(output);
  if (raw) return stateInSignature(raw, image);

  const [low, high] = ["0", "f"].map((digit) => lastSignatureIn(bytesOfHexLines(output, digit)));
  if (!low || !high) throw new SignatureError("no signature came back");
  const state = stateInSignature(low, image);
  const unknown = [...memorySlots(image.parts), ...registerSlots(image.parts)].find(
    (slot) => low.readBigUInt64LE(slot) !== high.readBigUInt64LE(slot),
  );
  if (unknown === undefined) return state;
  throw new SignatureError(`the signature has X or Z bits at ${hex(SIGNATURE.address + unknown)}`);
}
