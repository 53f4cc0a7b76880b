# The mutants that the published vectors do not kill. `npm run mutate` fails unless this list is exact.
# equivalent: no defined run can tell it from the model. withheld: a vector could, but the suite must not have one.

- kind: equivalent
  why: "The field is widened over a bit that is always 0, or over a bit that is cut off or masked before use."
  mutants:
    encoding/prefix-fields.ts:
      - "marker1: [«7 → 6», 7],"
      - "marker2: [«9 → 8», 9],"
    state/svshape.ts:
      - "invxyz: [«21 → 20», 23],"
    instructions/branch.ts:
      - 'fields: [field("BO", [«6 → 5», 10]), BI, field("BD", [16, 29], TARGET)],'
    instructions/load-store.ts:
      - 'ofSingle(transfer("lfsx", extended31(535), «32 → 33», FRT, RB)),'
      - 'transfer("lfdx", extended31(599), «64 → 65», FRT, RB),'
      - 'transfer("stfdx", extended31(727), «64 → 65», FRS, RB),'
    instructions/selection.ts:
      - 'fields: [RT, RA, RB, field("MMM", [«21 → 20», 23])],'
    instructions/svshape.ts:
      - 'size("X", [«6 → 5», 10]),'
    instructions/svindex.ts:
      - 'fields: [field("SVG", [«6 → 5», 10]), rmm, SVd, field("ew", [21, 22]), flag("yx", 23), mm, sk],'
      - 'fields: [field("SVG", [6, 10]), rmm, SVd, field("ew", [«21 → 20», 22]), flag("yx", 23), mm, sk],'
      - 'fields: [field("offs", [«6 → 5», 9]), flag("yx", 10), rmm, SVd, sk, mm],'
    instructions/svremap.ts:
      - 'field("SVme", [«6 → 5», 10]),'
    instructions/whole-cr.ts:
      - 'fields: [field("FXM", [«12 → 11», 19]), RS],'

- kind: equivalent
  why: "It changes only whether or why a form is refused, and no form that is defined or must trap changes sides."
  mutants:
    encoding/prefix-fields.ts:
      - "marker1: [«7 → 8», 7],"
      - "marker1: [7, «7 → 6»],"
      - "marker2: [«9 → 10», 9],"
      - "marker2: [9, «9 → 8»],"
    state/svshape.ts:
      - "«shape.family === FAMILY.matrix && shape.permute >= INDEXED_PERMUTE → shape.permute >= INDEXED_PERMUTE»;"
    instructions/definition.ts:
      - "export const dsForm = (primary: number, xo: number): Opcode => opcode(primary, [[«30 → 31», 31], xo]);"
    instructions/integer.ts:
      - 'signExtension("extsw", 986, 32, «32 → 31»),'
      - 'signExtension("extsb", 954, 8, «64 → 63»),'
      - 'signExtension("extsh", 922, 16, «64 → 63»),'
      - '{ ...unary("popcntd", extended31(506), [RA, RS], countOnes), hasRc: «false → true» },'
      - '{ ...unary("gbbd", xForm(22, 374), [RT, RA], transposeBits), hasRc: «false → true», narrowest: 64, draft: true },'
    instructions/butterfly.ts:
      - "hasRc: «true → false»,"
    instructions/floating.ts:
      - 'const TO_FRT = { type: "operation", hasRc: «true → false», results: [port(FRT, "mo0")], narrowest: 16 } as const;'
    instructions/rotate.ts:
      - "opcode: opcode(30, [[«27 → 28», 29], xo]),"
    instructions/selection.ts:
      - "opcode: opcode(19, [[«25 → 26», 30], 3]),"
      - "opcode: opcode(19, [[«25 → 24», 30], 3]),"
    instructions/svstep.ts:
      - "return selector <= «8 → 9» ? { step: STEP_SELECTORS[selector - 5] } : { packing: selector - 12 };"
      - 'fields: [RT, RA, size("N", [«16 → 17», 22]), flag("vf", 25)],'
    execute/predicate.ts:
      - 'return { bits: code === ONE_HOT ? 1n << (value % 64n) : plainOrInverted, file: "gpr", first, count: «1 → 0» };'
    execute/element-loop.ts:
      - "return MODES[prefix.mode.kind].finish?.(binding, «stepsAtStart - budget.steps → stepsAtStart + budget.steps», prefix.mode) ?? GO_ON;"

- kind: equivalent
  why: "It changes only the record of a run: the trace, the readings consulted, the bits left open, a message, or whether a refusal is due."
  mutants:
    state/svstate.ts:
      - "for (const { name, half, range } of FIELDS) halves[half] |= place(fields[name] ?? «0 → 1», range);"
    execute/operand.ts:
      - "return BigInt(«bit === undefined → false» ? field : (field >> bit) & 1);"
    execute/operate.ts:
      - 'const RC_PORT = port(field("Rc", [], { kind: "cr" }), «"mo0" → "mo1"»);'
      - 'if («result.schedule && machine.reading("rc-field") === "spec" → machine.reading("rc-field") === "spec"») {'
      - "«operand.shape = result.shape → undefined»;"
    modes/fail-first.ts:
      - "if («test.records && !(kept && instruction.rc) → test.records») recordCondition(pass, field);"
      - '«binding.action.type !== "operation" && binding.machine.reading("fail-first-memory") === "libresoc" → binding.action.type !== "operation"»;'
    modes/reverse-gear.ts:
      - "binding.reversed = «true → false»;"
      - "«binding.reversed = true → undefined»;"
    execute/binding.ts:
      - "recordsInCr0: «instruction.rc && action.recordsInCr0?.(machine) === true → action.recordsInCr0?.(machine) === true»,"
    execute/run.ts:
      - "if («svstate.RMpst || svstate.SVme === 0 → svstate.RMpst») return false;"
    schedules/run-schedule.ts:
      - "return asRefused(error, «0 → 1»);"

- kind: equivalent
  why: "Only the assembler, the feature labels or the model's tests read it."
  mutants:
    instructions/definition.ts:
      - "definitions.map((definition) => ({ ...definition, optIn: «true → false» }));"
    instructions/integer.ts:
      - '{ ...unary("gbbd", xForm(22, 374), [RT, RA], transposeBits), hasRc: false, narrowest: 64, draft: «true → false» },'
    instructions/floating.ts:
      - '{ ...singleOf("fcoss", 620, floatCosine), draft: «true → false» },'
    instructions/load-store.ts:
      - "fields: «indexed → false» ? [data, RA, RB] : [data, offset, RA],"
    instructions/selection.ts:
      - "draft: «true → false»,"

- kind: equivalent
  why: "No result depends on the value: a spare element or bit, an extra scalar source, the width of a branch, or SUBVL and zeroing with no prefix."
  mutants:
    bits.ts:
      - "return «word >>> 0 → word << 0»;"
    encoding/prefix-fields.ts:
      - "subvl: «1 → 0»,"
      - "sz: «false → true»,"
      - "dz: «false → true»,"
    float/format.ts:
      - "const asDouble = new Float64Array(«1 → 2»);"
    instructions/load-store.ts:
      - '...(«indexed → true» ? [port(RB, "mi1")] : []),'
    schedules/cosine-table.ts:
      - "inner: () => [«0 → 1»],"
    encoding/prefix.ts:
      - 'const width = (code: number): Width => WIDTHS[«modeClass === "branch" → false» ? 0 : code];'
      - 'const width = (code: number): Width => WIDTHS[modeClass === "branch" ? «0 → 1» : code];'

- kind: equivalent
  why: "The decoder counts the mode's cells from its first bit, so no row reads a bit that is added at its end."
  mutants:
    encoding/prefix-fields.ts:
      - "mode: rm(19, «23 → 24»),"

- kind: equivalent
  why: "svshape, the only instruction that does not then write SVme itself, uses up a non-persistent REMAP anyway."
  mutants:
    state/svstate.ts:
      - "svstate.SVme = «0 → 1»;"
      - "«svstate.SVme = 0 → undefined»;"

- kind: equivalent
  why: "Both forms give the same number for every input: the two sides of a boundary agree, an axis of size 1 moves, or the extra passes find nothing to do."
  mutants:
    instructions/integer.ts:
      - "for (let bit = «0n → -1n»; bit < 64n; bit++) result |= ((value >> bit) & 1n) << (8n * (bit % 8n) + bit / 8n);"
      - "for (let bit = 0n; bit < «64n → 65n»; bit++) result |= ((value >> bit) & 1n) << (8n * (bit % 8n) + bit / 8n);"
      - "for (let bit = 0n; «bit < 64n → bit <= 64n»; bit++) result |= ((value >> bit) & 1n) << (8n * (bit % 8n) + bit / 8n);"
    float/exact.ts:
      - "const WIDEST_GAP = «200 → 201»;"
      - "const WIDEST_GAP = «200 → 199»;"
      - "if («a.exponent < b.exponent → a.exponent <= b.exponent») return sum(b, a);"
    float/packing.ts:
      - "if («magnitude < powerOfTwo(minExponent) → magnitude <= powerOfTwo(minExponent)») {"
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
  why: "Under dct-inner-svrm=libresoc, SVRM 2 and 10 are reserved only in that ISACaller has no mode there. It does not trap on them, and no text that we have says to."
  mutants:
    instructions/svshape-modes.ts:
      - 'if ((svrm === 2 || svrm === «10 → 9») && machine.reading("dct-inner-svrm") === "libresoc") {'
      - 'if ((«svrm === 2 || svrm === 10 → (svrm === 2) && (svrm === 10)») && machine.reading("dct-inner-svrm") === "libresoc") {'
      - 'if ((«svrm === 2 || svrm === 10 → svrm === 2») && machine.reading("dct-inner-svrm") === "libresoc") {'
      - 'if ((«svrm === 2 || svrm === 10 → svrm === 10») && machine.reading("dct-inner-svrm") === "libresoc") {'
      - 'if («(svrm === 2 || svrm === 10) && machine.reading("dct-inner-svrm") === "libresoc" → false») {'

- kind: withheld
  why: "No source settles svstep with an RA, with srcstep and dststep apart at the last element, or advancing outside Vertical-First mode."
  mutants:
    instructions/svstep.ts:
      - "«Math.max(srcstep, dststep) → Math.min(srcstep, dststep)» >= vl - 1;"
      - 'fields: [RT, RA, size("N", [«16 → 15», 22]), flag("vf", 25)],'
      - "} else if («advances(machine, vf) && svstate.vfirst → advances(machine, vf)») {"

- kind: withheld
  why: "No source fixes the loop ends of a prefix sum, nor under svstep-ends=spec those of a selector that is no shape."
  mutants:
    schedules/prefix-sum.ts:
      - "return [...up, ...down].map((p) => ({ index: hasBit(shape.invxyz, 0) ? n - 1 - p : p, loopEnds: «0 → 1» }));"
    instructions/svstep.ts:
      - "return («shape === undefined → false» ? 0 : shown << 1) | Number(isLast(machine));"

- kind: withheld
  why: "The sources differ on the CR Field of an element that fails without VLi, so it is not compared."
  mutants:
    modes/fail-first.ts:
      - "if («kept || writesCr → kept») commit(pass, computed);"
      - "if (test.records && !(«kept && instruction.rc → instruction.rc»)) recordCondition(pass, field);"

- kind: withheld
  why: "No source says at which width a fail-first store takes the sign of narrow data."
  mutants:
    execute/operate.ts:
      - 'action.type === "store" ? sources[sources.length - «1 → 2»] : results[0];'
      - "const value = store ? «BigInt.asUintN(store.transfer.width, store.bits) → BigInt.asIntN(store.transfer.width, store.bits)» : values[0];"

- kind: withheld
  why: "The sources differ on zeroing in a store."
  mutants:
    execute/transfer.ts:
      - "const bits = «pass.destination.maskedOut → false» ? 0n : converted(transfer, data);"
      - "const bits = pass.destination.maskedOut ? «0n → 1n» : converted(transfer, data);"
      - "const bits = pass.destination.maskedOut ? «0n → -1n» : converted(transfer, data);"

- kind: withheld
  why: "No source settles a prefixed store whose registers are all scalars."
  mutants:
    execute/binding.ts:
      - '): boolean => (action.type === "store" ? «vectors.length > 0 → vectors.length >= 0» : result?.vector === true);'

- kind: withheld
  why: "It shows only in the stride of an update form with a prefixed scalar base, which no source settles."
  mutants:
    instructions/load-store.ts:
      - 'ofSingle(transfer("lfsu", opcode(49), «32 → 33», FRT, D)),'

- kind: withheld
  why: "The sources differ on a vector that starts at r0 as an (RA|0) operand."
  mutants:
    execute/operand.ts:
      - "return «this.port.orZero && !this.vector → this.port.orZero» && this.base === 0;"

- kind: withheld
  why: "No source settles two narrow widths at once on extsw."
  mutants:
    instructions/integer.ts:
      - 'signExtension("extsw", 986, 32, «32 → 33»),'

- kind: withheld
  why: "It needs a scalar whose slot names a shape that would be UNDEFINED, or a tree that would take the predicate, on a vector. No source says whether such a shape counts, though no corner forbids it."
  mutants:
    execute/binding.ts:
      - "if («instruction.prefix && (operand.vector || port.strides) → instruction.prefix») operand.remap();"

- kind: withheld
  why: "The format gives a predicate only to the schedule of a reduction."
  mutants:
    schedules/run-schedule.ts:
      - 'if («schedule.kind === "reduction" → true») schedule = underPredicate(schedule, BigInt(query.predicate));'

- kind: withheld
  why: "It needs a butterfly on an infinity, and vectors about REMAP keep to exact, finite values."
  mutants:
    float/arithmetic.ts:
      - "return Number.isNaN(infinite) ? DEFAULT_NAN : floatBits(«resultSign * infinite → resultSign + infinite»);"
