# The mutants that the published vectors do not kill. `npm run mutate` fails unless this list is exact.
# equivalent: no defined run can tell it from the model. withheld: a vector could, but the suite must not have one.

- kind: equivalent
  why: "The field is widened over a bit of the opcode that is always 0, or over a bit that is cut off or masked before use."
  mutants:
    instructions/fields.ts:
      - 'export const FRS = field("FRS", [«6 → 5», 10], { kind: "fpr" });'
    state/svshape.ts:
      - "invxyz: [«21 → 20», 23],"
    instructions/branch.ts:
      - 'fields: [field("BO", [«6 → 5», 10]), field("BI", [11, 15], { kind: "cr-bit" }), field("BD", [16, 29], TARGET)],'
    instructions/svshape.ts:
      - 'size("X", [«6 → 5», 10]),'
    instructions/svindex.ts:
      - 'fields: [field("SVG", [«6 → 5», 10]), rmm, SVd, field("ew", [21, 22]), flag("yx", 23), mm, sk],'
      - 'fields: [field("SVG", [6, 10]), rmm, SVd, field("ew", [«21 → 20», 22]), flag("yx", 23), mm, sk],'
      - 'fields: [field("offs", [«6 → 5», 9]), flag("yx", 10), rmm, SVd, sk, mm],'
    instructions/svremap.ts:
      - 'field("SVme", [«6 → 5», 10]),'
    instructions/svstep.ts:
      - 'fields: [RT, RA, size("N", [«16 → 17», 22]), flag("vf", 25)],'
    instructions/whole-cr.ts:
      - "const wholeCr = (xo: number): Opcode => opcode(31, [[«11 → 10», 11], 0], [X_FORM_XO, xo]);"
      - 'fields: [field("FXM", [«12 → 11», 19]), RS],'
    encoding/prefix.ts:
      - "marker1: [«7 → 6», 7],"
      - "marker2: [«9 → 8», 9],"

- kind: equivalent
  why: "It changes only whether a form is refused: what it lets in is illegal, unsupported or UNDEFINED, and so is what it keeps out."
  mutants:
    state/svshape.ts:
      - "«shape.family === FAMILY.matrix && shape.permute >= INDEXED_PERMUTE → shape.permute >= INDEXED_PERMUTE»;"
    instructions/definition.ts:
      - "export const dsForm = (primary: number, xo: number): Opcode => opcode(primary, [[«30 → 31», 31], xo]);"
    instructions/butterfly.ts:
      - "hasRc: «true → false»,"
    instructions/floating.ts:
      - "hasRc: «true → false»,"
      - "hasRc: «true → false»,"
    instructions/rotate.ts:
      - "opcode: opcode(30, [[«27 → 28», 29], 1]),"
    instructions/svstep.ts:
      - "return selector <= «8 → 9» ? { step: STEP_SELECTORS[selector - 5] } : { packing: selector - 12 };"
    execute/predicate.ts:
      - 'return { bits: code === ONE_HOT ? 1n << value : plainOrInverted, file: "gpr", first, count: «1 → 2» };'
      - 'return { bits: code === ONE_HOT ? 1n << value : plainOrInverted, file: "gpr", first, count: «1 → 0» };'
    execute/binding.ts:
      - "length = Math.max(length, schedule.shape.x + «1 → 2»);"
    schedules/run-schedule.ts:
      - 'if («schedule.kind === "reduction" → true») schedule = underPredicate(schedule, BigInt(query.predicate));'

- kind: equivalent
  why: "It changes only the trace, the list of consulted readings, the footprint or the assembly text."
  mutants:
    instructions/load-store.ts:
      - "fields: «indexed → false» ? [data, RA, RB] : [data, offset, RA],"
    schedules/prefix-sum.ts:
      - "return [...up, ...down].map((p) => ({ index: hasBit(shape.invxyz, 0) ? n - 1 - p : p, loopEnds: «0 → 1» }));"
    execute/operand.ts:
      - 'this.file = «isBit → false» ? "cr" : (kind as RegisterFile);'
      - "return BigInt(«bit === undefined → false» ? field : (field >> bit) & 1);"
    execute/operate.ts:
      - 'const RC_PORT = port(field("Rc", [], { kind: "cr" }), «"mo0" → "mo1"»);'
      - 'if («result.schedule && machine.reading("rc-field") === "spec" → machine.reading("rc-field") === "spec"») {'
      - "«operand.shape = result.shape → undefined»;"
    execute/run.ts:
      - "if («svstate.RMpst || svstate.SVme === 0 → svstate.RMpst») return false;"

- kind: equivalent
  why: "The value is never read in a run: an extra source, a slot or SUBVL of an instruction with no prefix, a spare element, a default for a field that is always given."
  mutants:
    bits.ts:
      - "return «word >>> 0 → word << 0»;"
    encoding/instruction.ts:
      - "subvl: «1 → 2»,"
      - "subvl: «1 → 0»,"
    state/svstate.ts:
      - "for (const { name, half, range } of FIELDS) halves[half] |= place(fields[name] ?? «0 → 1», range);"
    float/format.ts:
      - "const asDouble = new Float64Array(«1 → 2»);"
    instructions/load-store.ts:
      - '...(«indexed → true» ? [port(RB, "mi1")] : []),'
      - 'sources: «store → true» ? [...address, port(data, "mi2")] : address,'
    instructions/rotate.ts:
      - 'sources: [port(RS, «"mi2" → "mi0"»)],'
      - 'results: [port(RA, «"mo0" → "mo1"»)],'
    schedules/cosine-table.ts:
      - "inner: () => [«0 → 1»],"

- kind: equivalent
  why: "A scalar operand takes up a schedule that nothing then asks for an element."
  mutants:
    instructions/load-store.ts:
      - 'port(RA, "mi0", { orZero: true, strides: «!store && !indexed → !store || !indexed» }),'
      - 'port(RA, "mi0", { orZero: true, strides: «!store && !indexed → !store» }),'
      - 'port(RA, "mi0", { orZero: true, strides: «!store && !indexed → !indexed» }),'
    execute/binding.ts:
      - "if («instruction.prefix && (operand.vector || port.strides) → instruction.prefix») operand.remap();"

- kind: equivalent
  why: "svshape, the only instruction that does not then write SVme itself, uses up a non-persistent REMAP anyway."
  mutants:
    state/svstate.ts:
      - "svstate.SVme = «0 → 1»;"
      - "«svstate.SVme = 0 → undefined»;"

- kind: equivalent
  why: "Both forms give the same number for every input: the two sides of a boundary agree, an axis of size 1 moves, or the extra passes find nothing to do."
  mutants:
    float/exact.ts:
      - "const exponent = exponentOf(value) - «52 → 53»;"
      - "const WIDEST_GAP = «200 → 201»;"
      - "const WIDEST_GAP = «200 → 199»;"
      - "if («a.exponent < b.exponent → a.exponent <= b.exponent») return sum(b, a);"
    float/arithmetic.ts:
      - "fused(precision, a, c, MINUS_ZERO, «1 → 2», 1);"
      - "fused(precision, a, c, MINUS_ZERO, «1 → 0», 1);"
    float/packing.ts:
      - "if (magnitude < powerOfTwo(«1 → 2» - maxExponent)) {"
      - "if («magnitude < powerOfTwo(1 - maxExponent) → magnitude <= powerOfTwo(1 - maxExponent)») {"
    instructions/condition.ts:
      - "return BigInt(«a < b → a <= b» ? CR.LT : CR.GT);"
    schedules/dct-outer.ts:
      - "inner: (size, lane) => range(lane + size / 2, lane + n - size / «2 → 1», size),"
    schedules/indexed.ts:
      - "return matrix({ ...shape, z: 0, permute: transposed ? «2 → 3» : 0, skip: dropFirstAxis ? 1 : 0 }, step);"
      - "return matrix({ ...shape, z: 0, permute: transposed ? 2 : «0 → 1», skip: dropFirstAxis ? 1 : 0 }, step);"
    schedules/reduction.ts:
      - "for (const p of range(0, «n - half → n + half», 2 * half)) {"
    instructions/svstep.ts:
      - "if («selector === 0 → false») return {};"

- kind: withheld
  why: "No source says what the reserved bits of SVSTATE hold."
  mutants:
    state/svstate.ts:
      - "reserved: [«47 → 48», 52],"
      - "reserved: [47, «52 → 51»],"
      - "pack: [«53 → 52», 53],"

- kind: withheld
  why: "No source settles element widths on loads, stores and compares."
  mutants:
    execute/binding.ts:
      - 'const isAddress = action.type !== "operation" && port.field !== action.fields[«0 → 1»];'
      - 'const isAddress = action.type !== "operation" && «port.field !== action.fields[0] → port.field === action.fields[0]»;'
      - 'const isAddress = «action.type !== "operation" && port.field !== action.fields[0] → action.type !== "operation"»;'
      - "const operand = new Operand(machine, port, instruction, «isAddress → false» ? 64 : width);"

- kind: withheld
  why: "The sources differ on zeroing in a store. In a load, the source's zero shows only under two different masks, which none settles."
  mutants:
    execute/transfer.ts:
      - "const bits = «zeroed → false» ? 0n : pass.binding.machine.memory.read(address.value, transfer.width);"
      - "const bits = zeroed ? «0n → 1n» : pass.binding.machine.memory.read(address.value, transfer.width);"
      - "const bits = zeroed ? «0n → -1n» : pass.binding.machine.memory.read(address.value, transfer.width);"
      - "const bits = «zeroed → false» ? 0n : converted(transfer, data);"
      - "const bits = zeroed ? «0n → 1n» : converted(transfer, data);"
      - "const bits = zeroed ? «0n → -1n» : converted(transfer, data);"

- kind: withheld
  why: "The sources differ on a vector that starts at r0 as an (RA|0) operand."
  mutants:
    execute/operand.ts:
      - "return «this.port.orZero && !this.vector → this.port.orZero» && this.base === 0;"

- kind: withheld
  why: "No source settles svstep with an RA, with srcstep and dststep apart at the last element, or with vf=0 outside Vertical-First mode."
  mutants:
    instructions/svstep.ts:
      - 'fields: [RT, RA, size("N", [«16 → 15», 22]), flag("vf", 25)],'
      - "const last = «Math.max(svstate.srcstep, svstate.dststep) → Math.min(svstate.srcstep, svstate.dststep)» >= svstate.vl - 1;"
      - "} else if («!vf && svstate.vfirst → !vf») {"

- kind: withheld
  why: "No source settles a predicated reduction with an operand under another kind of schedule."
  mutants:
    execute/binding.ts:
      - 'if («operand.schedule?.kind !== "reduction" → false») continue;'

- kind: withheld
  why: "The sources differ on the CR Field of Rc=1 beside a scalar result under a prefix."
  mutants:
    execute/operate.ts:
      - "const element = «fields.vector && !fields.schedule → !fields.schedule» ? destination.step : resultElement;"

- kind: withheld
  why: "It shows only if SVSTATE has VL=0 with a step that is not 0, or if the instruction would be UNDEFINED at any other VL."
  mutants:
    execute/run.ts:
      - "} else if («machine.svstate.vl > 0 → machine.svstate.vl >= 0») {"
      - "} else if («machine.svstate.vl > 0 → true») {"

- kind: withheld
  why: "No source settles a prefixed store whose registers are all scalars."
  mutants:
    execute/element-loop.ts:
      - 'action.type === "store" ? «instruction.vectors.length > 0 → instruction.vectors.length >= 0» : results[0].vector;'

- kind: withheld
  why: "It needs a butterfly on an infinity, and vectors about REMAP keep to exact, finite values."
  mutants:
    float/arithmetic.ts:
      - "return Number.isNaN(infinite) ? DEFAULT_NAN : floatBits(«resultSign * infinite → resultSign + infinite»);"
