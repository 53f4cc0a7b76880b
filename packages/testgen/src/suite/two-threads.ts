// Work in numbered parts that depend on no other, shared with one helper thread. A part is the same whoever makes it.
import type { Briefing, HelperThread } from "@svconform/formats";

export interface Parts<Part> {
  count: number;
  /** How many parts may be made before they are used, which bounds the memory. */
  lead: number;
  make(number: number): Part;
}

/** The places of two marks that the threads share: the first part that neither has taken on, and the first not yet used. */
const [FIRST_FREE, FIRST_UNUSED] = [0, 1];

/** The helper's side: it makes the next free part and sends it, until none is left. */
export function help<Part>(
  { count, lead, make }: Parts<Part>,
  marks: Int32Array,
  port: Briefing<unknown>["port"],
): void {
  for (
    let number = Atomics.add(marks, FIRST_FREE, 1);
    number < count;
    number = Atomics.add(marks, FIRST_FREE, 1)
  ) {
    for (let unused = 0; number >= unused + lead; unused = Atomics.load(marks, FIRST_UNUSED))
      Atomics.wait(marks, FIRST_UNUSED, unused);
    port.postMessage([number, make(number)]);
  }
}

/** Marks for a job that has not begun. */
export const newMarks = (): Int32Array => new Int32Array(new SharedArrayBuffer(8));

/**
 * The parts in their order. If the helper's is late, this thread makes a later one, or else that one too.
 * So an error in a part is thrown here, as it would be without a helper.
 */
export function* inOrder<Part>(
  { count, lead, make }: Parts<Part>,
  marks: Int32Array,
  helper: Pick<HelperThread<[number, Part]>, "receive"> | undefined,
): Generator<Part> {
  function nextMade(wanted: number): [number, Part] {
    const received = helper?.receive();
    if (received) return received;
    const mayLead = Atomics.load(marks, FIRST_FREE) < wanted + lead;
    const free = mayLead ? Atomics.add(marks, FIRST_FREE, 1) : wanted;
    const number = free < count ? free : wanted;
    return [number, make(number)];
  }

  const early = new Map<number, Part>();
  for (let wanted = 0; wanted < count; wanted++) {
    while (!early.has(wanted)) {
      const [number, part] = nextMade(wanted);
      if (number >= wanted) early.set(number, part);
    }
    yield early.get(wanted) as Part;
    early.delete(wanted);
    Atomics.store(marks, FIRST_UNUSED, wanted + 1);
    Atomics.notify(marks, FIRST_UNUSED);
  }
}
