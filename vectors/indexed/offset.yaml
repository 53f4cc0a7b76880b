format: svconform/1
vectors:
  - id: indexed/offset/1
    kind: schedule
    title: Offset 1 is added to the index, not to its slot
    rules: [shape.offset, matrix.loop-ends, indexed.lookup]
    requires: [indexed]
    svshape: "0x0c013010"
    steps: 4
    initial: {r8: "0x1", r9: "0x2", r10: "0x0", r11: "0x3", svstate: "0xe10000000000000"}
    expected: {indices: [2, 3, 1, 4], loop_ends: [0, 0, 0, 7]}
  - id: indexed/offset/2
    kind: schedule
    title: Offset 2 is added to the index, not to its slot
    rules: [shape.offset, matrix.loop-ends, indexed.lookup]
    requires: [indexed]
    svshape: "0x0c013020"
    steps: 4
    initial: {r8: "0x0", r9: "0x2", r10: "0x3", r11: "0x5", svstate: "0xe10000000000000"}
    expected: {indices: [2, 4, 5, 7], loop_ends: [0, 0, 0, 7]}
  - id: indexed/offset/3
    kind: schedule
    title: Offset 3 is added to the index, not to its slot
    rules: [shape.offset, matrix.loop-ends, indexed.lookup]
    requires: [indexed]
    svshape: "0x0c013030"
    steps: 4
    initial: {r8: "0x6", r9: "0x4", r10: "0x0", r11: "0x5", svstate: "0xe10000000000000"}
    expected: {indices: [9, 7, 3, 8], loop_ends: [0, 0, 0, 7]}
  - id: indexed/offset/4
    kind: schedule
    title: Offset 4 is added to the index, not to its slot
    rules: [shape.offset, matrix.loop-ends, indexed.lookup]
    requires: [indexed]
    svshape: "0x0c013040"
    steps: 4
    initial: {r8: "0x2", r9: "0x5", r10: "0x6", r11: "0x3", svstate: "0xe10000000000000"}
    expected: {indices: [6, 9, 10, 7], loop_ends: [0, 0, 0, 7]}
  - id: indexed/offset/5
    kind: schedule
    title: Offset 5 is added to the index, not to its slot
    rules: [shape.offset, matrix.loop-ends, indexed.lookup]
    requires: [indexed]
    svshape: "0x0c013050"
    steps: 4
    initial: {r8: "0x5", r9: "0x3", r10: "0x6", r11: "0x1", svstate: "0xe10000000000000"}
    expected: {indices: [10, 8, 11, 6], loop_ends: [0, 0, 0, 7]}
  - id: indexed/offset/6
    kind: schedule
    title: Offset 6 is added to the index, not to its slot
    rules: [shape.offset, matrix.loop-ends, indexed.lookup]
    requires: [indexed]
    svshape: "0x0c013060"
    steps: 4
    initial: {r8: "0x4", r9: "0x2", r10: "0x6", r11: "0x5", svstate: "0xe10000000000000"}
    expected: {indices: [10, 8, 12, 11], loop_ends: [0, 0, 0, 7]}
  - id: indexed/offset/7
    kind: schedule
    title: Offset 7 is added to the index, not to its slot
    rules: [shape.offset, matrix.loop-ends, indexed.lookup]
    requires: [indexed]
    svshape: "0x0c013070"
    steps: 4
    initial: {r8: "0x6", r9: "0x5", r10: "0x0", r11: "0x2", svstate: "0xe10000000000000"}
    expected: {indices: [13, 12, 7, 9], loop_ends: [0, 0, 0, 7]}
  - id: indexed/offset/8
    kind: schedule
    title: Offset 8 is added to the index, not to its slot
    rules: [shape.offset, matrix.loop-ends, indexed.lookup]
    requires: [indexed]
    svshape: "0x0c013080"
    steps: 4
    initial: {r8: "0x2", r9: "0x6", r10: "0x4", r11: "0x3", svstate: "0xe10000000000000"}
    expected: {indices: [10, 14, 12, 11], loop_ends: [0, 0, 0, 7]}
  - id: indexed/offset/9
    kind: schedule
    title: Offset 9 is added to the index, not to its slot
    rules: [shape.offset, matrix.loop-ends, indexed.lookup]
    requires: [indexed]
    svshape: "0x0c013090"
    steps: 4
    initial: {r8: "0x4", r9: "0x1", r10: "0x2", r11: "0x5", svstate: "0xe10000000000000"}
    expected: {indices: [13, 10, 11, 14], loop_ends: [0, 0, 0, 7]}
  - id: indexed/offset/10
    kind: schedule
    title: Offset 10 is added to the index, not to its slot
    rules: [shape.offset, matrix.loop-ends, indexed.lookup]
    requires: [indexed]
    svshape: "0x0c0130a0"
    steps: 4
    initial: {r8: "0x1", r9: "0x5", r10: "0x2", r11: "0x3", svstate: "0xe10000000000000"}
    expected: {indices: [11, 15, 12, 13], loop_ends: [0, 0, 0, 7]}
  - id: indexed/offset/11
    kind: schedule
    title: Offset 11 is added to the index, not to its slot
    rules: [shape.offset, matrix.loop-ends, indexed.lookup]
    requires: [indexed]
    svshape: "0x0c0130b0"
    steps: 4
    initial: {r8: "0x6", r9: "0x1", r10: "0x4", r11: "0x2", svstate: "0xe10000000000000"}
    expected: {indices: [17, 12, 15, 13], loop_ends: [0, 0, 0, 7]}
  - id: indexed/offset/12
    kind: schedule
    title: Offset 12 is added to the index, not to its slot
    rules: [shape.offset, matrix.loop-ends, indexed.lookup]
    requires: [indexed]
    svshape: "0x0c0130c0"
    steps: 4
    initial: {r8: "0x3", r9: "0x5", r10: "0x6", r11: "0x0", svstate: "0xe10000000000000"}
    expected: {indices: [15, 17, 18, 12], loop_ends: [0, 0, 0, 7]}
  - id: indexed/offset/13
    kind: schedule
    title: Offset 13 is added to the index, not to its slot
    rules: [shape.offset, matrix.loop-ends, indexed.lookup]
    requires: [indexed]
    svshape: "0x0c0130d0"
    steps: 4
    initial: {r8: "0x1", r9: "0x4", r10: "0x0", r11: "0x2", svstate: "0xe10000000000000"}
    expected: {indices: [14, 17, 13, 15], loop_ends: [0, 0, 0, 7]}
  - id: indexed/offset/14
    kind: schedule
    title: Offset 14 is added to the index, not to its slot
    rules: [shape.offset, matrix.loop-ends, indexed.lookup]
    requires: [indexed]
    svshape: "0x0c0130e0"
    steps: 4
    initial: {r8: "0x1", r9: "0x0", r10: "0x2", r11: "0x3", svstate: "0xe10000000000000"}
    expected: {indices: [15, 14, 16, 17], loop_ends: [0, 0, 0, 7]}
  - id: indexed/offset/15
    kind: schedule
    title: Offset 15 is added to the index, not to its slot
    rules: [shape.offset, matrix.loop-ends, indexed.lookup]
    requires: [indexed]
    svshape: "0x0c0130f0"
    steps: 4
    initial: {r8: "0x0", r9: "0x6", r10: "0x5", r11: "0x1", svstate: "0xe10000000000000"}
    expected: {indices: [15, 21, 20, 16], loop_ends: [0, 0, 0, 7]}
