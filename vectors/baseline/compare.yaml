format: svconform/1
vectors:
  - id: baseline/compare/cmp-l0-equal
    title: cmp 0,0,6,7 on 77 and 77
    rules: [base.condition]
    program:
      - cmp 0,0,6,7
    code: ["0x7c063800"]
    initial: {r6: "0x4d", r7: "0x4d", cr0: "0xe", cr1: "0xa"}
    expected: {cr0: "0x2", pc: "0x4"}
  - id: baseline/compare/cmp-l0-carry
    title: cmp 1,0,6,7 on -1 and 1
    rules: [base.condition]
    program:
      - cmp 1,0,6,7
    code: ["0x7c863800"]
    initial: {r6: "0xffffffffffffffff", r7: "0x1", cr0: "0x5", cr1: "0xe", cr2: "0x1"}
    expected: {cr1: "0x8", pc: "0x4"}
  - id: baseline/compare/cmp-l0-overflow
    title: cmp 2,0,6,7 on 9223372036854775807 and 1
    rules: [base.condition]
    program:
      - cmp 2,0,6,7
    code: ["0x7d063800"]
    initial: {r6: "0x7fffffffffffffff", r7: "0x1", cr1: "0xc", cr2: "0x6", cr3: "0x7"}
    expected: {cr2: "0x8", pc: "0x4"}
  - id: baseline/compare/cmp-l0-extremes
    title: cmp 3,0,6,7 on -9223372036854775808 and 9223372036854775807
    rules: [base.condition]
    program:
      - cmp 3,0,6,7
    code: ["0x7d863800"]
    initial: {r6: "0x8000000000000000", r7: "0x7fffffffffffffff", cr2: "0xc", cr3: "0x5", cr4: "0x7"}
    expected: {cr3: "0x4", pc: "0x4"}
  - id: baseline/compare/cmp-l0-words
    title: cmp 4,0,6,7 on 6442450944 and 10737418239
    rules: [base.condition]
    program:
      - cmp 4,0,6,7
    code: ["0x7e063800"]
    initial: {r6: "0x180000000", r7: "0x27fffffff", cr3: "0x5", cr4: "0xf", cr5: "0xe"}
    expected: {cr4: "0x8", pc: "0x4"}
  - id: baseline/compare/cmp-l0-low-words-equal
    title: cmp 5,0,6,7 on 4294967301 and 8589934597
    rules: [base.condition]
    program:
      - cmp 5,0,6,7
    code: ["0x7e863800"]
    initial: {r6: "0x100000005", r7: "0x200000005", cr4: "0x6", cr5: "0xe", cr6: "0xa"}
    expected: {cr5: "0x2", pc: "0x4"}
  - id: baseline/compare/cmp-l1-equal
    title: cmp 2,1,6,7 on 77 and 77
    rules: [base.condition]
    program:
      - cmp 2,1,6,7
    code: ["0x7d263800"]
    initial: {r6: "0x4d", r7: "0x4d", cr1: "0x3", cr2: "0x5", cr3: "0x7"}
    expected: {cr2: "0x2", pc: "0x4"}
  - id: baseline/compare/cmp-l1-carry
    title: cmp 3,1,6,7 on -1 and 1
    rules: [base.condition]
    program:
      - cmp 3,1,6,7
    code: ["0x7da63800"]
    initial: {r6: "0xffffffffffffffff", r7: "0x1", cr2: "0xa", cr3: "0x5", cr4: "0x6"}
    expected: {cr3: "0x8", pc: "0x4"}
  - id: baseline/compare/cmp-l1-overflow
    title: cmp 4,1,6,7 on 9223372036854775807 and 1
    rules: [base.condition]
    program:
      - cmp 4,1,6,7
    code: ["0x7e263800"]
    initial: {r6: "0x7fffffffffffffff", r7: "0x1", cr3: "0xe", cr4: "0x1", cr5: "0x6"}
    expected: {cr4: "0x4", pc: "0x4"}
  - id: baseline/compare/cmp-l1-extremes
    title: cmp 5,1,6,7 on -9223372036854775808 and 9223372036854775807
    rules: [base.condition]
    program:
      - cmp 5,1,6,7
    code: ["0x7ea63800"]
    initial: {r6: "0x8000000000000000", r7: "0x7fffffffffffffff", cr4: "0xa", cr5: "0x3", cr6: "0xf"}
    expected: {cr5: "0x8", pc: "0x4"}
  - id: baseline/compare/cmp-l1-words
    title: cmp 6,1,6,7 on 6442450944 and 10737418239
    rules: [base.condition]
    program:
      - cmp 6,1,6,7
    code: ["0x7f263800"]
    initial: {r6: "0x180000000", r7: "0x27fffffff", cr5: "0xa", cr6: "0xb", cr7: "0x3"}
    expected: {cr6: "0x8", pc: "0x4"}
  - id: baseline/compare/cmp-l1-low-words-equal
    title: cmp 7,1,6,7 on 4294967301 and 8589934597
    rules: [base.condition]
    program:
      - cmp 7,1,6,7
    code: ["0x7fa63800"]
    initial: {r6: "0x100000005", r7: "0x200000005", cr6: "0xc", cr7: "0x5"}
    expected: {cr7: "0x8", pc: "0x4"}
  - id: baseline/compare/cmpl-l0-equal
    title: cmpl 0,0,6,7 on 77 and 77
    rules: [base.condition]
    program:
      - cmpl 0,0,6,7
    code: ["0x7c063840"]
    initial: {r6: "0x4d", r7: "0x4d", cr0: "0x6", cr1: "0xa"}
    expected: {cr0: "0x2", pc: "0x4"}
  - id: baseline/compare/cmpl-l0-carry
    title: cmpl 1,0,6,7 on -1 and 1
    rules: [base.condition]
    program:
      - cmpl 1,0,6,7
    code: ["0x7c863840"]
    initial: {r6: "0xffffffffffffffff", r7: "0x1", cr0: "0xb", cr1: "0x7", cr2: "0xd"}
    expected: {cr1: "0x4", pc: "0x4"}
  - id: baseline/compare/cmpl-l0-overflow
    title: cmpl 2,0,6,7 on 9223372036854775807 and 1
    rules: [base.condition]
    program:
      - cmpl 2,0,6,7
    code: ["0x7d063840"]
    initial: {r6: "0x7fffffffffffffff", r7: "0x1", cr1: "0x6", cr2: "0xe", cr3: "0xf"}
    expected: {cr2: "0x4", pc: "0x4"}
  - id: baseline/compare/cmpl-l0-extremes
    title: cmpl 3,0,6,7 on -9223372036854775808 and 9223372036854775807
    rules: [base.condition]
    program:
      - cmpl 3,0,6,7
    code: ["0x7d863840"]
    initial: {r6: "0x8000000000000000", r7: "0x7fffffffffffffff", cr2: "0x9", cr3: "0xd", cr4: "0x7"}
    expected: {cr3: "0x8", pc: "0x4"}
  - id: baseline/compare/cmpl-l0-words
    title: cmpl 4,0,6,7 on 6442450944 and 10737418239
    rules: [base.condition]
    program:
      - cmpl 4,0,6,7
    code: ["0x7e063840"]
    initial: {r6: "0x180000000", r7: "0x27fffffff", cr3: "0x3", cr4: "0x7", cr5: "0xf"}
    expected: {cr4: "0x4", pc: "0x4"}
  - id: baseline/compare/cmpl-l0-low-words-equal
    title: cmpl 5,0,6,7 on 4294967301 and 8589934597
    rules: [base.condition]
    program:
      - cmpl 5,0,6,7
    code: ["0x7e863840"]
    initial: {r6: "0x100000005", r7: "0x200000005", cr4: "0x3", cr5: "0x5", cr6: "0xe"}
    expected: {cr5: "0x2", pc: "0x4"}
  - id: baseline/compare/cmpl-l1-equal
    title: cmpl 2,1,6,7 on 77 and 77
    rules: [base.condition]
    program:
      - cmpl 2,1,6,7
    code: ["0x7d263840"]
    initial: {r6: "0x4d", r7: "0x4d", cr1: "0x5", cr2: "0x1", cr3: "0x7"}
    expected: {cr2: "0x2", pc: "0x4"}
  - id: baseline/compare/cmpl-l1-carry
    title: cmpl 3,1,6,7 on -1 and 1
    rules: [base.condition]
    program:
      - cmpl 3,1,6,7
    code: ["0x7da63840"]
    initial: {r6: "0xffffffffffffffff", r7: "0x1", cr2: "0x1", cr3: "0xd", cr4: "0xc"}
    expected: {cr3: "0x4", pc: "0x4"}
  - id: baseline/compare/cmpl-l1-overflow
    title: cmpl 4,1,6,7 on 9223372036854775807 and 1
    rules: [base.condition]
    program:
      - cmpl 4,1,6,7
    code: ["0x7e263840"]
    initial: {r6: "0x7fffffffffffffff", r7: "0x1", cr3: "0x1", cr4: "0xc", cr5: "0xa"}
    expected: {cr4: "0x4", pc: "0x4"}
  - id: baseline/compare/cmpl-l1-extremes
    title: cmpl 5,1,6,7 on -9223372036854775808 and 9223372036854775807
    rules: [base.condition]
    program:
      - cmpl 5,1,6,7
    code: ["0x7ea63840"]
    initial: {r6: "0x8000000000000000", r7: "0x7fffffffffffffff", cr4: "0x6", cr5: "0x3", cr6: "0x5"}
    expected: {cr5: "0x4", pc: "0x4"}
  - id: baseline/compare/cmpl-l1-words
    title: cmpl 6,1,6,7 on 6442450944 and 10737418239
    rules: [base.condition]
    program:
      - cmpl 6,1,6,7
    code: ["0x7f263840"]
    initial: {r6: "0x180000000", r7: "0x27fffffff", cr5: "0x3", cr6: "0xe", cr7: "0x9"}
    expected: {cr6: "0x8", pc: "0x4"}
  - id: baseline/compare/cmpl-l1-low-words-equal
    title: cmpl 7,1,6,7 on 4294967301 and 8589934597
    rules: [base.condition]
    program:
      - cmpl 7,1,6,7
    code: ["0x7fa63840"]
    initial: {r6: "0x100000005", r7: "0x200000005", cr6: "0x7", cr7: "0x3"}
    expected: {cr7: "0x8", pc: "0x4"}
  - id: baseline/compare/cmpi-l0-fffffffffffffffa
    title: cmpi 2,0,6,-5 on -6
    rules: [base.condition]
    program:
      - cmpi 2,0,6,-5
    code: ["0x2d06fffb"]
    initial: {r6: "0xfffffffffffffffa", cr1: "0x3", cr2: "0xb", cr3: "0xe"}
    expected: {cr2: "0x8", pc: "0x4"}
  - id: baseline/compare/cmpi-l0-fffffffffffffffb
    title: cmpi 2,0,6,-5 on -5
    rules: [base.condition]
    program:
      - cmpi 2,0,6,-5
    code: ["0x2d06fffb"]
    initial: {r6: "0xfffffffffffffffb", cr1: "0xa", cr2: "0x9", cr3: "0x5"}
    expected: {cr2: "0x2", pc: "0x4"}
  - id: baseline/compare/cmpi-l0-5
    title: cmpi 2,0,6,-5 on 5
    rules: [base.condition]
    program:
      - cmpi 2,0,6,-5
    code: ["0x2d06fffb"]
    initial: {r6: "0x5", cr1: "0xd", cr2: "0x1", cr3: "0x6"}
    expected: {cr2: "0x4", pc: "0x4"}
  - id: baseline/compare/cmpi-l0-fffffffb
    title: cmpi 2,0,6,-5 on 4294967291
    rules: [base.condition]
    program:
      - cmpi 2,0,6,-5
    code: ["0x2d06fffb"]
    initial: {r6: "0xfffffffb", cr1: "0xe", cr2: "0x9", cr3: "0xb"}
    expected: {cr2: "0x2", pc: "0x4"}
  - id: baseline/compare/cmpi-l0-100000000
    title: cmpi 2,0,6,-5 on 4294967296
    rules: [base.condition]
    program:
      - cmpi 2,0,6,-5
    code: ["0x2d06fffb"]
    initial: {r6: "0x100000000", cr1: "0x1", cr2: "0xb", cr3: "0x3"}
    expected: {cr2: "0x4", pc: "0x4"}
  - id: baseline/compare/cmpi-l1-fffffffffffffffa
    title: cmpi 2,1,6,-5 on -6
    rules: [base.condition]
    program:
      - cmpi 2,1,6,-5
    code: ["0x2d26fffb"]
    initial: {r6: "0xfffffffffffffffa", cr1: "0x3", cr2: "0xd", cr3: "0x5"}
    expected: {cr2: "0x8", pc: "0x4"}
  - id: baseline/compare/cmpi-l1-fffffffffffffffb
    title: cmpi 2,1,6,-5 on -5
    rules: [base.condition]
    program:
      - cmpi 2,1,6,-5
    code: ["0x2d26fffb"]
    initial: {r6: "0xfffffffffffffffb", cr1: "0xc", cr2: "0xd", cr3: "0xb"}
    expected: {cr2: "0x2", pc: "0x4"}
  - id: baseline/compare/cmpi-l1-5
    title: cmpi 2,1,6,-5 on 5
    rules: [base.condition]
    program:
      - cmpi 2,1,6,-5
    code: ["0x2d26fffb"]
    initial: {r6: "0x5", cr1: "0x5", cr2: "0xa", cr3: "0x3"}
    expected: {cr2: "0x4", pc: "0x4"}
  - id: baseline/compare/cmpi-l1-fffffffb
    title: cmpi 2,1,6,-5 on 4294967291
    rules: [base.condition]
    program:
      - cmpi 2,1,6,-5
    code: ["0x2d26fffb"]
    initial: {r6: "0xfffffffb", cr1: "0x1", cr2: "0xc", cr3: "0x7"}
    expected: {cr2: "0x4", pc: "0x4"}
  - id: baseline/compare/cmpi-l1-100000000
    title: cmpi 2,1,6,-5 on 4294967296
    rules: [base.condition]
    program:
      - cmpi 2,1,6,-5
    code: ["0x2d26fffb"]
    initial: {r6: "0x100000000", cr1: "0x5", cr2: "0xd", cr3: "0x9"}
    expected: {cr2: "0x4", pc: "0x4"}
  - id: baseline/compare/cmpi-r0
    title: cmpi 0,1,0,0
    rules: [base.condition]
    program:
      - cmpi 0,1,0,0
    code: ["0x2c200000"]
    initial: {r0: "0xf47d8d68df2e6766", cr0: "0xe", cr1: "0xd"}
    expected: {cr0: "0x8", pc: "0x4"}
