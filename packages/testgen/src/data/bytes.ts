/** The two hex digits of each byte. */
export const BYTE_TEXT = Array.from({ length: 256 }, (_, byte) => byte.toString(16).padStart(2, "0"));

/** The hex bytes of a doubleword, as memory holds them. */
export function littleEndian(doubleword: bigint): string {
  let text = "";
  for (const half of [doubleword, doubleword >> 32n]) {
    const word = Number(BigInt.asIntN(32, half));
    for (let shift = 0; shift < 32; shift += 8) text += BYTE_TEXT[(word >> shift) & 0xff];
  }
  return text;
}
