import { hasBit } from "../bits";
import { TRANSFORMS } from "../schedules/kinds";
import { FAMILY } from "../state/svshape";
import { onShape, rulesIn } from "./rule";

const { page, pseudoCode } = rulesIn("transforms");
const INNER = ["dct-inner-on-the-fly", "dct-inner-table"] as const;
const TRIPLE_LOOPS = ["fft", "dct-outer", ...INNER] as const;

export const TRANSFORM_RULES = {
  "fft.butterflies": page(
    "The FFT schedule gives j, j+half or the coefficient k of each radix-2 butterfly, by submode.",
    onShape("fft"),
  ),
  "dct.inner-pairs": page(
    "Submodes 0 and 1 of a DCT inner schedule give the lower and upper element of each butterfly.",
    onShape(INNER, ({ skip }) => skip < 2),
  ),
  "dct.inner-in-place": pseudoCode(
    "Each inner stage leaves the upper half of its blocks mirrored, and later stages follow the data.",
    onShape(INNER, ({ skip, x, steps }) => skip < 2 && x >= 3 && steps > (x + 1) / 2),
  ),
  "dct.inner-bit-reversed": page(
    "With submode2 1, the inner butterflies work on data in bit-reversed Gray order.",
    onShape(INNER, ({ skip, permute }) => skip < 2 && permute === 1),
  ),
  "dct.inner-inverse": pseudoCode(
    "With submode2 3, the upper element runs forwards and positions are Gray-decoded.",
    onShape(INNER, ({ skip, permute }) => skip < 2 && permute === 3),
  ),
  "dct.inner-on-the-fly": page(
    "On the fly, submodes 2 and 3 give the count and the size from which a cosine is computed.",
    onShape("dct-inner-on-the-fly", ({ skip }) => skip >= 2),
  ),
  "dct.inner-table": pseudoCode(
    "With a table, submode 2 gives the cosine's place among those of all stages.",
    onShape("dct-inner-table", ({ skip }) => skip === 2),
  ),
  "dct.outer-pairs": page(
    "Submodes 0 and 1 of the outer schedule give the two neighbours that are added.",
    onShape("dct-outer", ({ skip }) => skip < 2),
  ),
  "dct.outer-order": pseudoCode(
    "In the outer schedule, submode2 1 reverses the bits of a position and 3 then Gray-decodes it.",
    onShape("dct-outer", ({ skip, permute }) => skip < 2 && (permute === 1 || permute === 3)),
  ),
  "dct.outer-counts": pseudoCode(
    "Submodes 2 and 3 of the outer schedule give the inner count and the size.",
    onShape("dct-outer", ({ skip }) => skip >= 2),
  ),
  "dct.cosine-table": pseudoCode(
    "The cosine-table schedule gives each coefficient's place, count or size.",
    onShape("cosine-table"),
  ),
  "fft.half-swap": pseudoCode(
    "In family 1, half-swap is bit reversal.",
    onShape("half-swap", ({ family }) => family === FAMILY.transform),
  ),
  "dct.half-swap": pseudoCode(
    "In family 3, half-swap gives the load order of the DCT, or with submode2 1 of its inverse.",
    onShape("half-swap", ({ family }) => family === FAMILY.inverse),
  ),
  "transform.stride": page(
    "A transform's index is multiplied by z+1, which lets it work on a column.",
    onShape(TRANSFORMS, ({ z }) => z),
  ),
  "transform.reverse-outer": pseudoCode(
    "Bit 0 of invxyz runs a transform's outer loop backwards.",
    onShape(TRANSFORMS, ({ invxyz }) => hasBit(invxyz, 0)),
  ),
  "transform.reverse-middle": pseudoCode(
    "Bit 1 of invxyz runs its middle loop backwards.",
    onShape(TRIPLE_LOOPS, ({ invxyz }) => hasBit(invxyz, 1)),
  ),
  "transform.reverse-inner": pseudoCode(
    "Bit 2 of invxyz runs its inner loop backwards.",
    onShape(TRIPLE_LOOPS, ({ invxyz }) => hasBit(invxyz, 2)),
  ),
  "transform.one-reversal": pseudoCode(
    "The cosine table and half-swap take no notice of bits 1 and 2 of invxyz.",
    onShape(["cosine-table", "half-swap"], ({ invxyz }) => invxyz > 1),
  ),
  "transform.loop-ends": pseudoCode(
    "A transform's loop-end bits tell when its inner, middle and outer loops finish.",
    onShape(TRANSFORMS, ({ loopEnds }) => loopEnds),
  ),
};
