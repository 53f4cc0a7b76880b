import type { Transfer } from "../instructions/definition";
import { undefinedBehaviour } from "../outcome";
import { DOUBLEWORD } from "../state/register-bank";
import { type Element, elementNumber, type Position, readSource, writeResults } from "./element-access";
import type { Access } from "./trace";

interface Address {
  value: bigint;
  /** The element number, if it came from one and not from registers. */
  element?: number;
}

/** `side` is the walk on memory's side: the source walk of a load, the destination walk of a store. */
function effectiveAddress(transfer: Transfer, pass: Element, side: Position): Address {
  const { sources, operands, prefix } = pass.binding;
  const base = readSource(pass, sources[0], false);
  const plus = (offset: bigint | number): bigint => (base + BigInt(offset)) & DOUBLEWORD;
  if (transfer.indexed) return { value: plus(readSource(pass, sources[1], false)) };
  if (sources[0].vector) return { value: plus(operands.D) };
  const k = elementNumber(pass.binding, sources[0], side);
  return { value: plus(prefix.els ? operands.D * k : operands.D + (k * transfer.width) / 8), element: k };
}

function memoryAccess(
  transfer: Transfer,
  pass: Element,
  address: Address,
  value: bigint,
  zeroed: boolean,
): Access {
  const isLoad = transfer.type === "load";
  const element = pass.binding.instruction.prefix && address.element;
  const throughMi0 = isLoad && element !== undefined;
  return {
    operand: "memory",
    role: isLoad ? "read" : "write",
    location: Number(address.value),
    shift: 0,
    width: transfer.width,
    value: BigInt.asUintN(transfer.width, value),
    element,
    slot: throughMi0 ? "mi0" : undefined,
    shape: throughMi0 ? pass.binding.sources[0].shape : undefined,
    zeroed,
  };
}

const converted = ({ convert }: Transfer, value: bigint): bigint => (convert ? convert(value) : value);

function load(transfer: Transfer, pass: Element): void {
  const zeroed = pass.source.maskedOut;
  const address = effectiveAddress(transfer, pass, pass.source);
  const bits = zeroed ? 0n : pass.binding.machine.memory.read(address.value, transfer.width);
  pass.accesses?.push(memoryAccess(transfer, pass, address, bits, zeroed));
  writeResults(pass, [converted(transfer, bits), address.value]);
}

function store(transfer: Transfer, pass: Element): void {
  const { sources, machine } = pass.binding;
  const zeroed = pass.destination.maskedOut;
  const address = effectiveAddress(transfer, pass, pass.destination);
  const data = readSource(pass, sources[sources.length - 1], pass.source.maskedOut);
  const bits = zeroed ? 0n : converted(transfer, data);
  machine.memory.write(address.value, transfer.width, bits);
  pass.accesses?.push(memoryAccess(transfer, pass, address, bits, zeroed));
  if (transfer.update) writeResults(pass, [address.value]);
}

/** One element of a load or a store. Zeroing acts on the data, never on the address. */
export function transferElement(transfer: Transfer, pass: Element): void {
  if (transfer.update && (pass.source.maskedOut || pass.destination.maskedOut)) {
    throw undefinedBehaviour("zeroed-second-result");
  }
  if (transfer.type === "load") load(transfer, pass);
  else store(transfer, pass);
}
