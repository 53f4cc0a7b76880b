format: svconform/1
vectors:
  - id: reduction/offset/1
    kind: schedule
    title: A mirrored tree with offset 1
    rules: [shape.offset, reduction.tree, reduction.any-size, reduction.mirror, reduction.loop-ends]
    requires: [reduction]
    svshape: "0x10000116"
    steps: 4
    expected: {indices: [4, 2, 3, 1], loop_ends: [0, 1, 1, 3]}
  - id: reduction/offset/2
    kind: schedule
    title: A mirrored tree with offset 2
    rules: [shape.offset, reduction.tree, reduction.any-size, reduction.mirror, reduction.loop-ends]
    requires: [reduction]
    svshape: "0x10000122"
    steps: 4
    expected: {indices: [6, 4, 6, 6], loop_ends: [0, 1, 1, 3]}
  - id: reduction/offset/3
    kind: schedule
    title: A mirrored tree with offset 3
    rules: [shape.offset, reduction.tree, reduction.any-size, reduction.mirror, reduction.loop-ends]
    requires: [reduction]
    svshape: "0x10000136"
    steps: 4
    expected: {indices: [6, 4, 5, 3], loop_ends: [0, 1, 1, 3]}
  - id: reduction/offset/4
    kind: schedule
    title: A mirrored tree with offset 4
    rules: [shape.offset, reduction.tree, reduction.any-size, reduction.mirror, reduction.loop-ends]
    requires: [reduction]
    svshape: "0x10000142"
    steps: 4
    expected: {indices: [8, 6, 8, 8], loop_ends: [0, 1, 1, 3]}
  - id: reduction/offset/5
    kind: schedule
    title: A mirrored tree with offset 5
    rules: [shape.offset, reduction.tree, reduction.any-size, reduction.mirror, reduction.loop-ends]
    requires: [reduction]
    svshape: "0x10000156"
    steps: 4
    expected: {indices: [8, 6, 7, 5], loop_ends: [0, 1, 1, 3]}
  - id: reduction/offset/6
    kind: schedule
    title: A mirrored tree with offset 6
    rules: [shape.offset, reduction.tree, reduction.any-size, reduction.mirror, reduction.loop-ends]
    requires: [reduction]
    svshape: "0x10000162"
    steps: 4
    expected: {indices: [10, 8, 10, 10], loop_ends: [0, 1, 1, 3]}
  - id: reduction/offset/7
    kind: schedule
    title: A mirrored tree with offset 7
    rules: [shape.offset, reduction.tree, reduction.any-size, reduction.mirror, reduction.loop-ends]
    requires: [reduction]
    svshape: "0x10000176"
    steps: 4
    expected: {indices: [10, 8, 9, 7], loop_ends: [0, 1, 1, 3]}
  - id: reduction/offset/8
    kind: schedule
    title: A mirrored tree with offset 8
    rules: [shape.offset, reduction.tree, reduction.any-size, reduction.mirror, reduction.loop-ends]
    requires: [reduction]
    svshape: "0x10000182"
    steps: 4
    expected: {indices: [12, 10, 12, 12], loop_ends: [0, 1, 1, 3]}
  - id: reduction/offset/9
    kind: schedule
    title: A mirrored tree with offset 9
    rules: [shape.offset, reduction.tree, reduction.any-size, reduction.mirror, reduction.loop-ends]
    requires: [reduction]
    svshape: "0x10000196"
    steps: 4
    expected: {indices: [12, 10, 11, 9], loop_ends: [0, 1, 1, 3]}
  - id: reduction/offset/10
    kind: schedule
    title: A mirrored tree with offset 10
    rules: [shape.offset, reduction.tree, reduction.any-size, reduction.mirror, reduction.loop-ends]
    requires: [reduction]
    svshape: "0x100001a2"
    steps: 4
    expected: {indices: [14, 12, 14, 14], loop_ends: [0, 1, 1, 3]}
  - id: reduction/offset/11
    kind: schedule
    title: A mirrored tree with offset 11
    rules: [shape.offset, reduction.tree, reduction.any-size, reduction.mirror, reduction.loop-ends]
    requires: [reduction]
    svshape: "0x100001b6"
    steps: 4
    expected: {indices: [14, 12, 13, 11], loop_ends: [0, 1, 1, 3]}
  - id: reduction/offset/12
    kind: schedule
    title: A mirrored tree with offset 12
    rules: [shape.offset, reduction.tree, reduction.any-size, reduction.mirror, reduction.loop-ends]
    requires: [reduction]
    svshape: "0x100001c2"
    steps: 4
    expected: {indices: [16, 14, 16, 16], loop_ends: [0, 1, 1, 3]}
  - id: reduction/offset/13
    kind: schedule
    title: A mirrored tree with offset 13
    rules: [shape.offset, reduction.tree, reduction.any-size, reduction.mirror, reduction.loop-ends]
    requires: [reduction]
    svshape: "0x100001d6"
    steps: 4
    expected: {indices: [16, 14, 15, 13], loop_ends: [0, 1, 1, 3]}
  - id: reduction/offset/14
    kind: schedule
    title: A mirrored tree with offset 14
    rules: [shape.offset, reduction.tree, reduction.any-size, reduction.mirror, reduction.loop-ends]
    requires: [reduction]
    svshape: "0x100001e2"
    steps: 4
    expected: {indices: [18, 16, 18, 18], loop_ends: [0, 1, 1, 3]}
  - id: reduction/offset/15
    kind: schedule
    title: A mirrored tree with offset 15
    rules: [shape.offset, reduction.tree, reduction.any-size, reduction.mirror, reduction.loop-ends]
    requires: [reduction]
    svshape: "0x100001f6"
    steps: 4
    expected: {indices: [18, 16, 17, 15], loop_ends: [0, 1, 1, 3]}
  - id: reduction/offset/masked
    kind: schedule
    title: The predicate counts elements before the offset
    rules: [shape.offset, reduction.tree, reduction.any-size, reduction.predicate, reduction.loop-ends]
    requires: [reduction, predication]
    svshape: "0x14000036"
    steps: 3
    predicate: "0x2e"
    expected: {indices: [6, 5, 8], loop_ends: [1, 1, 3]}
