format: svconform/1
vectors:
  - id: indexed/svgpr/0
    kind: schedule
    title: Indices start at r0
    rules: [matrix.loop-ends, indexed.lookup, indexed.width]
    requires: [indexed]
    svshape: "0x1c003008"
    steps: 8
    initial: {r0: "0x1000a00040008", r1: "0x900050002", svstate: "0x1620000000000000"}
    expected: {indices: [8, 4, 10, 1, 2, 5, 9, 0], loop_ends: [0, 0, 0, 0, 0, 0, 0, 7]}
  - id: indexed/svgpr/1
    kind: schedule
    title: Indices start at r2
    rules: [matrix.loop-ends, indexed.lookup, indexed.width]
    requires: [indexed]
    svshape: "0x1c007008"
    steps: 8
    initial: {r2: "0x400080005000a", r3: "0x1000600070000", svstate: "0x1620000000000000"}
    expected: {indices: [10, 5, 8, 4, 0, 7, 6, 1], loop_ends: [0, 0, 0, 0, 0, 0, 0, 7]}
  - id: indexed/svgpr/2
    kind: schedule
    title: Indices start at r4
    rules: [matrix.loop-ends, indexed.lookup, indexed.width]
    requires: [indexed]
    svshape: "0x1c00b008"
    steps: 8
    initial: {r4: "0x1000000040007", r5: "0x50003000a0008", svstate: "0x1620000000000000"}
    expected: {indices: [7, 4, 0, 1, 8, 10, 3, 5], loop_ends: [0, 0, 0, 0, 0, 0, 0, 7]}
  - id: indexed/svgpr/3
    kind: schedule
    title: Indices start at r6
    rules: [matrix.loop-ends, indexed.lookup, indexed.width]
    requires: [indexed]
    svshape: "0x1c00f008"
    steps: 8
    initial: {r6: "0x200000003000a", r7: "0x9000400060001", svstate: "0x1620000000000000"}
    expected: {indices: [10, 3, 0, 2, 1, 6, 4, 9], loop_ends: [0, 0, 0, 0, 0, 0, 0, 7]}
  - id: indexed/svgpr/4
    kind: schedule
    title: Indices start at r8
    rules: [matrix.loop-ends, indexed.lookup, indexed.width]
    requires: [indexed]
    svshape: "0x1c013008"
    steps: 8
    initial: {r8: "0x6000000010007", r9: "0x4000200050008", svstate: "0x1620000000000000"}
    expected: {indices: [7, 1, 0, 6, 8, 5, 2, 4], loop_ends: [0, 0, 0, 0, 0, 0, 0, 7]}
  - id: indexed/svgpr/5
    kind: schedule
    title: Indices start at r10
    rules: [matrix.loop-ends, indexed.lookup, indexed.width]
    requires: [indexed]
    svshape: "0x1c017008"
    steps: 8
    initial: {r10: "0x8000a00030007", r11: "0x2000500000006", svstate: "0x1620000000000000"}
    expected: {indices: [7, 3, 10, 8, 6, 0, 5, 2], loop_ends: [0, 0, 0, 0, 0, 0, 0, 7]}
  - id: indexed/svgpr/6
    kind: schedule
    title: Indices start at r12
    rules: [matrix.loop-ends, indexed.lookup, indexed.width]
    requires: [indexed]
    svshape: "0x1c01b008"
    steps: 8
    initial: {r12: "0xa000300000006", r13: "0x4000200050008", svstate: "0x1620000000000000"}
    expected: {indices: [6, 0, 3, 10, 8, 5, 2, 4], loop_ends: [0, 0, 0, 0, 0, 0, 0, 7]}
  - id: indexed/svgpr/7
    kind: schedule
    title: Indices start at r14
    rules: [matrix.loop-ends, indexed.lookup, indexed.width]
    requires: [indexed]
    svshape: "0x1c01f008"
    steps: 8
    initial: {r14: "0x600030009", r15: "0x4000800050001", svstate: "0x1620000000000000"}
    expected: {indices: [9, 3, 6, 0, 1, 5, 8, 4], loop_ends: [0, 0, 0, 0, 0, 0, 0, 7]}
  - id: indexed/svgpr/8
    kind: schedule
    title: Indices start at r16
    rules: [matrix.loop-ends, indexed.lookup, indexed.width]
    requires: [indexed]
    svshape: "0x1c023008"
    steps: 8
    initial: {r16: "0x1000500060002", r17: "0x300070008000a", svstate: "0x1620000000000000"}
    expected: {indices: [2, 6, 5, 1, 10, 8, 7, 3], loop_ends: [0, 0, 0, 0, 0, 0, 0, 7]}
  - id: indexed/svgpr/9
    kind: schedule
    title: Indices start at r18
    rules: [matrix.loop-ends, indexed.lookup, indexed.width]
    requires: [indexed]
    svshape: "0x1c027008"
    steps: 8
    initial: {r18: "0x1000a00020008", r19: "0x9000400060000", svstate: "0x1620000000000000"}
    expected: {indices: [8, 2, 10, 1, 0, 6, 4, 9], loop_ends: [0, 0, 0, 0, 0, 0, 0, 7]}
  - id: indexed/svgpr/10
    kind: schedule
    title: Indices start at r20
    rules: [matrix.loop-ends, indexed.lookup, indexed.width]
    requires: [indexed]
    svshape: "0x1c02b008"
    steps: 8
    initial: {r20: "0x8000200070005", r21: "0x3000100000006", svstate: "0x1620000000000000"}
    expected: {indices: [5, 7, 2, 8, 6, 0, 1, 3], loop_ends: [0, 0, 0, 0, 0, 0, 0, 7]}
  - id: indexed/svgpr/11
    kind: schedule
    title: Indices start at r22
    rules: [matrix.loop-ends, indexed.lookup, indexed.width]
    requires: [indexed]
    svshape: "0x1c02f008"
    steps: 8
    initial: {r22: "0x9000700020004", r23: "0x30005000a", svstate: "0x1620000000000000"}
    expected: {indices: [4, 2, 7, 9, 10, 5, 3, 0], loop_ends: [0, 0, 0, 0, 0, 0, 0, 7]}
  - id: indexed/svgpr/12
    kind: schedule
    title: Indices start at r24
    rules: [matrix.loop-ends, indexed.lookup, indexed.width]
    requires: [indexed]
    svshape: "0x1c033008"
    steps: 8
    initial: {r24: "0x8000300020007", r25: "0xa000900040001", svstate: "0x1620000000000000"}
    expected: {indices: [7, 2, 3, 8, 1, 4, 9, 10], loop_ends: [0, 0, 0, 0, 0, 0, 0, 7]}
  - id: indexed/svgpr/13
    kind: schedule
    title: Indices start at r26
    rules: [matrix.loop-ends, indexed.lookup, indexed.width]
    requires: [indexed]
    svshape: "0x1c037008"
    steps: 8
    initial: {r26: "0x1000700000009", r27: "0xa000600050002", svstate: "0x1620000000000000"}
    expected: {indices: [9, 0, 7, 1, 2, 5, 6, 10], loop_ends: [0, 0, 0, 0, 0, 0, 0, 7]}
  - id: indexed/svgpr/14
    kind: schedule
    title: Indices start at r28
    rules: [matrix.loop-ends, indexed.lookup, indexed.width]
    requires: [indexed]
    svshape: "0x1c03b008"
    steps: 8
    initial: {r28: "0x3000500000007", r29: "0xa000800010002", svstate: "0x1620000000000000"}
    expected: {indices: [7, 0, 5, 3, 2, 1, 8, 10], loop_ends: [0, 0, 0, 0, 0, 0, 0, 7]}
  - id: indexed/svgpr/15
    kind: schedule
    title: Indices start at r30
    rules: [matrix.loop-ends, indexed.lookup, indexed.width]
    requires: [indexed]
    svshape: "0x1c03f008"
    steps: 8
    initial: {r30: "0xa000900040005", r31: "0x200060007", svstate: "0x1620000000000000"}
    expected: {indices: [5, 4, 9, 10, 7, 6, 2, 0], loop_ends: [0, 0, 0, 0, 0, 0, 0, 7]}
  - id: indexed/svgpr/16
    kind: schedule
    title: Indices start at r32
    rules: [matrix.loop-ends, indexed.lookup, indexed.width]
    requires: [indexed]
    svshape: "0x1c043008"
    steps: 8
    initial: {r32: "0x5000400000003", r33: "0x2000100070006", svstate: "0x1620000000000000"}
    expected: {indices: [3, 0, 4, 5, 6, 7, 1, 2], loop_ends: [0, 0, 0, 0, 0, 0, 0, 7]}
  - id: indexed/svgpr/17
    kind: schedule
    title: Indices start at r34
    rules: [matrix.loop-ends, indexed.lookup, indexed.width]
    requires: [indexed]
    svshape: "0x1c047008"
    steps: 8
    initial: {r34: "0x1000200090007", r35: "0x6000800000004", svstate: "0x1620000000000000"}
    expected: {indices: [7, 9, 2, 1, 4, 0, 8, 6], loop_ends: [0, 0, 0, 0, 0, 0, 0, 7]}
  - id: indexed/svgpr/18
    kind: schedule
    title: Indices start at r36
    rules: [matrix.loop-ends, indexed.lookup, indexed.width]
    requires: [indexed]
    svshape: "0x1c04b008"
    steps: 8
    initial: {r36: "0x5000800010006", r37: "0x30009000a0002", svstate: "0x1620000000000000"}
    expected: {indices: [6, 1, 8, 5, 2, 10, 9, 3], loop_ends: [0, 0, 0, 0, 0, 0, 0, 7]}
  - id: indexed/svgpr/19
    kind: schedule
    title: Indices start at r38
    rules: [matrix.loop-ends, indexed.lookup, indexed.width]
    requires: [indexed]
    svshape: "0x1c04f008"
    steps: 8
    initial: {r38: "0xa000300040008", r39: "0x100060009", svstate: "0x1620000000000000"}
    expected: {indices: [8, 4, 3, 10, 9, 6, 1, 0], loop_ends: [0, 0, 0, 0, 0, 0, 0, 7]}
  - id: indexed/svgpr/20
    kind: schedule
    title: Indices start at r40
    rules: [matrix.loop-ends, indexed.lookup, indexed.width]
    requires: [indexed]
    svshape: "0x1c053008"
    steps: 8
    initial: {r40: "0xa000200050001", r41: "0x400030009", svstate: "0x1620000000000000"}
    expected: {indices: [1, 5, 2, 10, 9, 3, 4, 0], loop_ends: [0, 0, 0, 0, 0, 0, 0, 7]}
  - id: indexed/svgpr/21
    kind: schedule
    title: Indices start at r42
    rules: [matrix.loop-ends, indexed.lookup, indexed.width]
    requires: [indexed]
    svshape: "0x1c057008"
    steps: 8
    initial: {r42: "0x10002000a0006", r43: "0x8000700040000", svstate: "0x1620000000000000"}
    expected: {indices: [6, 10, 2, 1, 0, 4, 7, 8], loop_ends: [0, 0, 0, 0, 0, 0, 0, 7]}
  - id: indexed/svgpr/22
    kind: schedule
    title: Indices start at r44
    rules: [matrix.loop-ends, indexed.lookup, indexed.width]
    requires: [indexed]
    svshape: "0x1c05b008"
    steps: 8
    initial: {r44: "0x70006000a0001", r45: "0x8000200040009", svstate: "0x1620000000000000"}
    expected: {indices: [1, 10, 6, 7, 9, 4, 2, 8], loop_ends: [0, 0, 0, 0, 0, 0, 0, 7]}
  - id: indexed/svgpr/23
    kind: schedule
    title: Indices start at r46
    rules: [matrix.loop-ends, indexed.lookup, indexed.width]
    requires: [indexed]
    svshape: "0x1c05f008"
    steps: 8
    initial: {r46: "0x2000700080001", r47: "0x4000a00050006", svstate: "0x1620000000000000"}
    expected: {indices: [1, 8, 7, 2, 6, 5, 10, 4], loop_ends: [0, 0, 0, 0, 0, 0, 0, 7]}
  - id: indexed/svgpr/24
    kind: schedule
    title: Indices start at r48
    rules: [matrix.loop-ends, indexed.lookup, indexed.width]
    requires: [indexed]
    svshape: "0x1c063008"
    steps: 8
    initial: {r48: "0xa000600050009", r49: "0x3000800010000", svstate: "0x1620000000000000"}
    expected: {indices: [9, 5, 6, 10, 0, 1, 8, 3], loop_ends: [0, 0, 0, 0, 0, 0, 0, 7]}
  - id: indexed/svgpr/25
    kind: schedule
    title: Indices start at r50
    rules: [matrix.loop-ends, indexed.lookup, indexed.width]
    requires: [indexed]
    svshape: "0x1c067008"
    steps: 8
    initial: {r50: "0x2000600050007", r51: "0x40003000a0001", svstate: "0x1620000000000000"}
    expected: {indices: [7, 5, 6, 2, 1, 10, 3, 4], loop_ends: [0, 0, 0, 0, 0, 0, 0, 7]}
  - id: indexed/svgpr/26
    kind: schedule
    title: Indices start at r52
    rules: [matrix.loop-ends, indexed.lookup, indexed.width]
    requires: [indexed]
    svshape: "0x1c06b008"
    steps: 8
    initial: {r52: "0x7000200040005", r53: "0x9000a0008", svstate: "0x1620000000000000"}
    expected: {indices: [5, 4, 2, 7, 8, 10, 9, 0], loop_ends: [0, 0, 0, 0, 0, 0, 0, 7]}
  - id: indexed/svgpr/27
    kind: schedule
    title: Indices start at r54
    rules: [matrix.loop-ends, indexed.lookup, indexed.width]
    requires: [indexed]
    svshape: "0x1c06f008"
    steps: 8
    initial: {r54: "0x700050003", r55: "0x1000200060009", svstate: "0x1620000000000000"}
    expected: {indices: [3, 5, 7, 0, 9, 6, 2, 1], loop_ends: [0, 0, 0, 0, 0, 0, 0, 7]}
  - id: indexed/svgpr/28
    kind: schedule
    title: Indices start at r56
    rules: [matrix.loop-ends, indexed.lookup, indexed.width]
    requires: [indexed]
    svshape: "0x1c073008"
    steps: 8
    initial: {r56: "0xa000700090000", r57: "0x5000100020008", svstate: "0x1620000000000000"}
    expected: {indices: [0, 9, 7, 10, 8, 2, 1, 5], loop_ends: [0, 0, 0, 0, 0, 0, 0, 7]}
  - id: indexed/svgpr/29
    kind: schedule
    title: Indices start at r58
    rules: [matrix.loop-ends, indexed.lookup, indexed.width]
    requires: [indexed]
    svshape: "0x1c077008"
    steps: 8
    initial: {r58: "0x5000a00020004", r59: "0x8000600090007", svstate: "0x1620000000000000"}
    expected: {indices: [4, 2, 10, 5, 7, 9, 6, 8], loop_ends: [0, 0, 0, 0, 0, 0, 0, 7]}
  - id: indexed/svgpr/30
    kind: schedule
    title: Indices start at r60
    rules: [matrix.loop-ends, indexed.lookup, indexed.width]
    requires: [indexed]
    svshape: "0x1c07b008"
    steps: 8
    initial: {r60: "0x200010003000a", r61: "0x8000900000007", svstate: "0x1620000000000000"}
    expected: {indices: [10, 3, 1, 2, 7, 0, 9, 8], loop_ends: [0, 0, 0, 0, 0, 0, 0, 7]}
  - id: indexed/svgpr/31
    kind: schedule
    title: Indices start at r62
    rules: [matrix.loop-ends, indexed.lookup, indexed.width]
    requires: [indexed]
    svshape: "0x1c07f008"
    steps: 8
    initial: {r62: "0x400090008", r63: "0xa000200050001", svstate: "0x1620000000000000"}
    expected: {indices: [8, 9, 4, 0, 1, 5, 2, 10], loop_ends: [0, 0, 0, 0, 0, 0, 0, 7]}
  - id: indexed/svgpr/32
    kind: schedule
    title: Indices start at r64
    rules: [matrix.loop-ends, indexed.lookup, indexed.width]
    requires: [indexed]
    svshape: "0x1c083008"
    steps: 8
    initial: {r64: "0x500040009000a", r65: "0x6000700010002", svstate: "0x1620000000000000"}
    expected: {indices: [10, 9, 4, 5, 2, 1, 7, 6], loop_ends: [0, 0, 0, 0, 0, 0, 0, 7]}
  - id: indexed/svgpr/33
    kind: schedule
    title: Indices start at r66
    rules: [matrix.loop-ends, indexed.lookup, indexed.width]
    requires: [indexed]
    svshape: "0x1c087008"
    steps: 8
    initial: {r66: "0x6000300040001", r67: "0x7000900080002", svstate: "0x1620000000000000"}
    expected: {indices: [1, 4, 3, 6, 2, 8, 9, 7], loop_ends: [0, 0, 0, 0, 0, 0, 0, 7]}
  - id: indexed/svgpr/34
    kind: schedule
    title: Indices start at r68
    rules: [matrix.loop-ends, indexed.lookup, indexed.width]
    requires: [indexed]
    svshape: "0x1c08b008"
    steps: 8
    initial: {r68: "0x300010002", r69: "0x6000a00040005", svstate: "0x1620000000000000"}
    expected: {indices: [2, 1, 3, 0, 5, 4, 10, 6], loop_ends: [0, 0, 0, 0, 0, 0, 0, 7]}
  - id: indexed/svgpr/35
    kind: schedule
    title: Indices start at r70
    rules: [matrix.loop-ends, indexed.lookup, indexed.width]
    requires: [indexed]
    svshape: "0x1c08f008"
    steps: 8
    initial: {r70: "0x700040003", r71: "0x9000200060005", svstate: "0x1620000000000000"}
    expected: {indices: [3, 4, 7, 0, 5, 6, 2, 9], loop_ends: [0, 0, 0, 0, 0, 0, 0, 7]}
  - id: indexed/svgpr/36
    kind: schedule
    title: Indices start at r72
    rules: [matrix.loop-ends, indexed.lookup, indexed.width]
    requires: [indexed]
    svshape: "0x1c093008"
    steps: 8
    initial: {r72: "0x80004000a", r73: "0x9000500070006", svstate: "0x1620000000000000"}
    expected: {indices: [10, 4, 8, 0, 6, 7, 5, 9], loop_ends: [0, 0, 0, 0, 0, 0, 0, 7]}
  - id: indexed/svgpr/37
    kind: schedule
    title: Indices start at r74
    rules: [matrix.loop-ends, indexed.lookup, indexed.width]
    requires: [indexed]
    svshape: "0x1c097008"
    steps: 8
    initial: {r74: "0x300050001", r75: "0xa000600090002", svstate: "0x1620000000000000"}
    expected: {indices: [1, 5, 3, 0, 2, 9, 6, 10], loop_ends: [0, 0, 0, 0, 0, 0, 0, 7]}
  - id: indexed/svgpr/38
    kind: schedule
    title: Indices start at r76
    rules: [matrix.loop-ends, indexed.lookup, indexed.width]
    requires: [indexed]
    svshape: "0x1c09b008"
    steps: 8
    initial: {r76: "0x6000200010008", r77: "0x500000004000a", svstate: "0x1620000000000000"}
    expected: {indices: [8, 1, 2, 6, 10, 4, 0, 5], loop_ends: [0, 0, 0, 0, 0, 0, 0, 7]}
  - id: indexed/svgpr/39
    kind: schedule
    title: Indices start at r78
    rules: [matrix.loop-ends, indexed.lookup, indexed.width]
    requires: [indexed]
    svshape: "0x1c09f008"
    steps: 8
    initial: {r78: "0x1000900070008", r79: "0x3000200040006", svstate: "0x1620000000000000"}
    expected: {indices: [8, 7, 9, 1, 6, 4, 2, 3], loop_ends: [0, 0, 0, 0, 0, 0, 0, 7]}
  - id: indexed/svgpr/40
    kind: schedule
    title: Indices start at r80
    rules: [matrix.loop-ends, indexed.lookup, indexed.width]
    requires: [indexed]
    svshape: "0x1c0a3008"
    steps: 8
    initial: {r80: "0x3000700090005", r81: "0x6000000080001", svstate: "0x1620000000000000"}
    expected: {indices: [5, 9, 7, 3, 1, 8, 0, 6], loop_ends: [0, 0, 0, 0, 0, 0, 0, 7]}
  - id: indexed/svgpr/41
    kind: schedule
    title: Indices start at r82
    rules: [matrix.loop-ends, indexed.lookup, indexed.width]
    requires: [indexed]
    svshape: "0x1c0a7008"
    steps: 8
    initial: {r82: "0x6000100000009", r83: "0x3000a00070008", svstate: "0x1620000000000000"}
    expected: {indices: [9, 0, 1, 6, 8, 7, 10, 3], loop_ends: [0, 0, 0, 0, 0, 0, 0, 7]}
  - id: indexed/svgpr/42
    kind: schedule
    title: Indices start at r84
    rules: [matrix.loop-ends, indexed.lookup, indexed.width]
    requires: [indexed]
    svshape: "0x1c0ab008"
    steps: 8
    initial: {r84: "0x8000300050006", r85: "0x4000100020007", svstate: "0x1620000000000000"}
    expected: {indices: [6, 5, 3, 8, 7, 2, 1, 4], loop_ends: [0, 0, 0, 0, 0, 0, 0, 7]}
  - id: indexed/svgpr/43
    kind: schedule
    title: Indices start at r86
    rules: [matrix.loop-ends, indexed.lookup, indexed.width]
    requires: [indexed]
    svshape: "0x1c0af008"
    steps: 8
    initial: {r86: "0x8000600000004", r87: "0x7000a00010005", svstate: "0x1620000000000000"}
    expected: {indices: [4, 0, 6, 8, 5, 1, 10, 7], loop_ends: [0, 0, 0, 0, 0, 0, 0, 7]}
  - id: indexed/svgpr/44
    kind: schedule
    title: Indices start at r88
    rules: [matrix.loop-ends, indexed.lookup, indexed.width]
    requires: [indexed]
    svshape: "0x1c0b3008"
    steps: 8
    initial: {r88: "0x4000000010007", r89: "0x9000200060005", svstate: "0x1620000000000000"}
    expected: {indices: [7, 1, 0, 4, 5, 6, 2, 9], loop_ends: [0, 0, 0, 0, 0, 0, 0, 7]}
  - id: indexed/svgpr/45
    kind: schedule
    title: Indices start at r90
    rules: [matrix.loop-ends, indexed.lookup, indexed.width]
    requires: [indexed]
    svshape: "0x1c0b7008"
    steps: 8
    initial: {r90: "0x3000800020005", r91: "0x9000a0001", svstate: "0x1620000000000000"}
    expected: {indices: [5, 2, 8, 3, 1, 10, 9, 0], loop_ends: [0, 0, 0, 0, 0, 0, 0, 7]}
  - id: indexed/svgpr/46
    kind: schedule
    title: Indices start at r92
    rules: [matrix.loop-ends, indexed.lookup, indexed.width]
    requires: [indexed]
    svshape: "0x1c0bb008"
    steps: 8
    initial: {r92: "0x50008000a0003", r93: "0x2000100040006", svstate: "0x1620000000000000"}
    expected: {indices: [3, 10, 8, 5, 6, 4, 1, 2], loop_ends: [0, 0, 0, 0, 0, 0, 0, 7]}
  - id: indexed/svgpr/47
    kind: schedule
    title: Indices start at r94
    rules: [matrix.loop-ends, indexed.lookup, indexed.width]
    requires: [indexed]
    svshape: "0x1c0bf008"
    steps: 8
    initial: {r94: "0x4000a00070002", r95: "0x9000000030008", svstate: "0x1620000000000000"}
    expected: {indices: [2, 7, 10, 4, 8, 3, 0, 9], loop_ends: [0, 0, 0, 0, 0, 0, 0, 7]}
  - id: indexed/svgpr/48
    kind: schedule
    title: Indices start at r96
    rules: [matrix.loop-ends, indexed.lookup, indexed.width]
    requires: [indexed]
    svshape: "0x1c0c3008"
    steps: 8
    initial: {r96: "0x6000a00030000", r97: "0x4000500010008", svstate: "0x1620000000000000"}
    expected: {indices: [0, 3, 10, 6, 8, 1, 5, 4], loop_ends: [0, 0, 0, 0, 0, 0, 0, 7]}
  - id: indexed/svgpr/49
    kind: schedule
    title: Indices start at r98
    rules: [matrix.loop-ends, indexed.lookup, indexed.width]
    requires: [indexed]
    svshape: "0x1c0c7008"
    steps: 8
    initial: {r98: "0x7000400060002", r99: "0x9000a00080000", svstate: "0x1620000000000000"}
    expected: {indices: [2, 6, 4, 7, 0, 8, 10, 9], loop_ends: [0, 0, 0, 0, 0, 0, 0, 7]}
  - id: indexed/svgpr/50
    kind: schedule
    title: Indices start at r100
    rules: [matrix.loop-ends, indexed.lookup, indexed.width]
    requires: [indexed]
    svshape: "0x1c0cb008"
    steps: 8
    initial: {r100: "0x4000500020003", r101: "0x8000000090007", svstate: "0x1620000000000000"}
    expected: {indices: [3, 2, 5, 4, 7, 9, 0, 8], loop_ends: [0, 0, 0, 0, 0, 0, 0, 7]}
  - id: indexed/svgpr/51
    kind: schedule
    title: Indices start at r102
    rules: [matrix.loop-ends, indexed.lookup, indexed.width]
    requires: [indexed]
    svshape: "0x1c0cf008"
    steps: 8
    initial: {r102: "0x7000900080004", r103: "0x6000300020000", svstate: "0x1620000000000000"}
    expected: {indices: [4, 8, 9, 7, 0, 2, 3, 6], loop_ends: [0, 0, 0, 0, 0, 0, 0, 7]}
  - id: indexed/svgpr/52
    kind: schedule
    title: Indices start at r104
    rules: [matrix.loop-ends, indexed.lookup, indexed.width]
    requires: [indexed]
    svshape: "0x1c0d3008"
    steps: 8
    initial: {r104: "0x2000a00010009", r105: "0x8000700040005", svstate: "0x1620000000000000"}
    expected: {indices: [9, 1, 10, 2, 5, 4, 7, 8], loop_ends: [0, 0, 0, 0, 0, 0, 0, 7]}
  - id: indexed/svgpr/53
    kind: schedule
    title: Indices start at r106
    rules: [matrix.loop-ends, indexed.lookup, indexed.width]
    requires: [indexed]
    svshape: "0x1c0d7008"
    steps: 8
    initial: {r106: "0x4000000020008", r107: "0x9000600030005", svstate: "0x1620000000000000"}
    expected: {indices: [8, 2, 0, 4, 5, 3, 6, 9], loop_ends: [0, 0, 0, 0, 0, 0, 0, 7]}
  - id: indexed/svgpr/54
    kind: schedule
    title: Indices start at r108
    rules: [matrix.loop-ends, indexed.lookup, indexed.width]
    requires: [indexed]
    svshape: "0x1c0db008"
    steps: 8
    initial: {r108: "0x50006000a0000", r109: "0x2000900080004", svstate: "0x1620000000000000"}
    expected: {indices: [0, 10, 6, 5, 4, 8, 9, 2], loop_ends: [0, 0, 0, 0, 0, 0, 0, 7]}
  - id: indexed/svgpr/55
    kind: schedule
    title: Indices start at r110
    rules: [matrix.loop-ends, indexed.lookup, indexed.width]
    requires: [indexed]
    svshape: "0x1c0df008"
    steps: 8
    initial: {r110: "0x4000200010005", r111: "0x70008000a", svstate: "0x1620000000000000"}
    expected: {indices: [5, 1, 2, 4, 10, 8, 7, 0], loop_ends: [0, 0, 0, 0, 0, 0, 0, 7]}
  - id: indexed/svgpr/56
    kind: schedule
    title: Indices start at r112
    rules: [matrix.loop-ends, indexed.lookup, indexed.width]
    requires: [indexed]
    svshape: "0x1c0e3008"
    steps: 8
    initial: {r112: "0xa000300050001", r113: "0x9000800020000", svstate: "0x1620000000000000"}
    expected: {indices: [1, 5, 3, 10, 0, 2, 8, 9], loop_ends: [0, 0, 0, 0, 0, 0, 0, 7]}
  - id: indexed/svgpr/57
    kind: schedule
    title: Indices start at r114
    rules: [matrix.loop-ends, indexed.lookup, indexed.width]
    requires: [indexed]
    svshape: "0x1c0e7008"
    steps: 8
    initial: {r114: "0x8000700030002", r115: "0x5000100060000", svstate: "0x1620000000000000"}
    expected: {indices: [2, 3, 7, 8, 0, 6, 1, 5], loop_ends: [0, 0, 0, 0, 0, 0, 0, 7]}
  - id: indexed/svgpr/58
    kind: schedule
    title: Indices start at r116
    rules: [matrix.loop-ends, indexed.lookup, indexed.width]
    requires: [indexed]
    svshape: "0x1c0eb008"
    steps: 8
    initial: {r116: "0x500040003000a", r117: "0x2000000080007", svstate: "0x1620000000000000"}
    expected: {indices: [10, 3, 4, 5, 7, 8, 0, 2], loop_ends: [0, 0, 0, 0, 0, 0, 0, 7]}
  - id: indexed/svgpr/59
    kind: schedule
    title: Indices start at r118
    rules: [matrix.loop-ends, indexed.lookup, indexed.width]
    requires: [indexed]
    svshape: "0x1c0ef008"
    steps: 8
    initial: {r118: "0x5000300080004", r119: "0x6000200090000", svstate: "0x1620000000000000"}
    expected: {indices: [4, 8, 3, 5, 0, 9, 2, 6], loop_ends: [0, 0, 0, 0, 0, 0, 0, 7]}
  - id: indexed/svgpr/60
    kind: schedule
    title: Indices start at r120
    rules: [matrix.loop-ends, indexed.lookup, indexed.width]
    requires: [indexed]
    svshape: "0x1c0f3008"
    steps: 8
    initial: {r120: "0x100000005000a", r121: "0x6000400080003", svstate: "0x1620000000000000"}
    expected: {indices: [10, 5, 0, 1, 3, 8, 4, 6], loop_ends: [0, 0, 0, 0, 0, 0, 0, 7]}
  - id: indexed/svgpr/61
    kind: schedule
    title: Indices start at r122
    rules: [matrix.loop-ends, indexed.lookup, indexed.width]
    requires: [indexed]
    svshape: "0x1c0f7008"
    steps: 8
    initial: {r122: "0x8000400060001", r123: "0x200070000000a", svstate: "0x1620000000000000"}
    expected: {indices: [1, 6, 4, 8, 10, 0, 7, 2], loop_ends: [0, 0, 0, 0, 0, 0, 0, 7]}
  - id: indexed/svgpr/62
    kind: schedule
    title: Indices start at r124
    rules: [matrix.loop-ends, indexed.lookup, indexed.width]
    requires: [indexed]
    svshape: "0x1c0fb008"
    steps: 8
    initial: {r124: "0x40001000a", r125: "0x7000800050003", svstate: "0x1620000000000000"}
    expected: {indices: [10, 1, 4, 0, 3, 5, 8, 7], loop_ends: [0, 0, 0, 0, 0, 0, 0, 7]}
  - id: indexed/svgpr/63
    kind: schedule
    title: Indices start at r126
    rules: [matrix.loop-ends, indexed.lookup, indexed.width]
    requires: [indexed]
    svshape: "0x1c0ff008"
    steps: 8
    initial: {r126: "0x700060008000a", r127: "0x500040001", svstate: "0x1620000000000000"}
    expected: {indices: [10, 8, 6, 7, 1, 4, 5, 0], loop_ends: [0, 0, 0, 0, 0, 0, 0, 7]}
