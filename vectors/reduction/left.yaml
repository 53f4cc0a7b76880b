format: svconform/1
vectors:
  - id: reduction/left/n2
    kind: schedule
    title: The left operands of a tree over 2 elements
    rules: [reduction.tree, reduction.loop-ends]
    requires: [reduction]
    svshape: "0x04000002"
    steps: 1
    expected: {indices: [0], loop_ends: [3]}
  - id: reduction/left/n3
    kind: schedule
    title: The left operands of a tree over 3 elements
    rules: [reduction.tree, reduction.any-size, reduction.loop-ends]
    requires: [reduction]
    svshape: "0x08000002"
    steps: 2
    expected: {indices: [0, 0], loop_ends: [1, 3]}
  - id: reduction/left/n4
    kind: schedule
    title: The left operands of a tree over 4 elements
    rules: [reduction.tree, reduction.loop-ends]
    requires: [reduction]
    svshape: "0x0c000002"
    steps: 3
    expected: {indices: [0, 2, 0], loop_ends: [0, 1, 3]}
  - id: reduction/left/n5
    kind: schedule
    title: The left operands of a tree over 5 elements
    rules: [reduction.tree, reduction.any-size, reduction.loop-ends]
    requires: [reduction]
    svshape: "0x10000002"
    steps: 4
    expected: {indices: [0, 2, 0, 0], loop_ends: [0, 1, 1, 3]}
  - id: reduction/left/n6
    kind: schedule
    title: The left operands of a tree over 6 elements
    rules: [reduction.tree, reduction.any-size, reduction.loop-ends]
    requires: [reduction]
    svshape: "0x14000002"
    steps: 5
    expected: {indices: [0, 2, 4, 0, 0], loop_ends: [0, 0, 1, 1, 3]}
  - id: reduction/left/n7
    kind: schedule
    title: The left operands of a tree over 7 elements
    rules: [reduction.tree, reduction.any-size, reduction.loop-ends]
    requires: [reduction]
    svshape: "0x18000002"
    steps: 6
    expected: {indices: [0, 2, 4, 0, 4, 0], loop_ends: [0, 0, 1, 0, 1, 3]}
  - id: reduction/left/n8
    kind: schedule
    title: The left operands of a tree over 8 elements
    rules: [reduction.tree, reduction.loop-ends]
    requires: [reduction]
    svshape: "0x1c000002"
    steps: 7
    expected: {indices: [0, 2, 4, 6, 0, 4, 0], loop_ends: [0, 0, 0, 1, 0, 1, 3]}
  - id: reduction/left/n9
    kind: schedule
    title: The left operands of a tree over 9 elements
    rules: [reduction.tree, reduction.any-size, reduction.loop-ends]
    requires: [reduction]
    svshape: "0x20000002"
    steps: 8
    expected: {indices: [0, 2, 4, 6, 0, 4, 0, 0], loop_ends: [0, 0, 0, 1, 0, 1, 1, 3]}
  - id: reduction/left/n10
    kind: schedule
    title: The left operands of a tree over 10 elements
    rules: [reduction.tree, reduction.any-size, reduction.loop-ends]
    requires: [reduction]
    svshape: "0x24000002"
    steps: 9
    expected: {indices: [0, 2, 4, 6, 8, 0, 4, 0, 0], loop_ends: [0, 0, 0, 0, 1, 0, 1, 1, 3]}
  - id: reduction/left/n11
    kind: schedule
    title: The left operands of a tree over 11 elements
    rules: [reduction.tree, reduction.any-size, reduction.loop-ends]
    requires: [reduction]
    svshape: "0x28000002"
    steps: 10
    expected: {indices: [0, 2, 4, 6, 8, 0, 4, 8, 0, 0], loop_ends: [0, 0, 0, 0, 1, 0, 0, 1, 1, 3]}
  - id: reduction/left/n12
    kind: schedule
    title: The left operands of a tree over 12 elements
    rules: [reduction.tree, reduction.any-size, reduction.loop-ends]
    requires: [reduction]
    svshape: "0x2c000002"
    steps: 11
    expected: {indices: [0, 2, 4, 6, 8, 10, 0, 4, 8, 0, 0], loop_ends: [0, 0, 0, 0, 0, 1, 0, 0, 1, 1, 3]}
  - id: reduction/left/n13
    kind: schedule
    title: The left operands of a tree over 13 elements
    rules: [reduction.tree, reduction.any-size, reduction.loop-ends]
    requires: [reduction]
    svshape: "0x30000002"
    steps: 12
    expected: {indices: [0, 2, 4, 6, 8, 10, 0, 4, 8, 0, 8, 0], loop_ends: [0, 0, 0, 0, 0, 1, 0, 0, 1, 0, 1, 3]}
  - id: reduction/left/n14
    kind: schedule
    title: The left operands of a tree over 14 elements
    rules: [reduction.tree, reduction.any-size, reduction.loop-ends]
    requires: [reduction]
    svshape: "0x34000002"
    steps: 13
    expected: {indices: [0, 2, 4, 6, 8, 10, 12, 0, 4, 8, 0, 8, 0], loop_ends: [0, 0, 0, 0, 0, 0, 1, 0, 0, 1, 0, 1, 3]}
  - id: reduction/left/n15
    kind: schedule
    title: The left operands of a tree over 15 elements
    rules: [reduction.tree, reduction.any-size, reduction.loop-ends]
    requires: [reduction]
    svshape: "0x38000002"
    steps: 14
    expected: {indices: [0, 2, 4, 6, 8, 10, 12, 0, 4, 8, 12, 0, 8, 0], loop_ends: [0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 1, 0, 1, 3]}
  - id: reduction/left/n16
    kind: schedule
    title: The left operands of a tree over 16 elements
    rules: [reduction.tree, reduction.loop-ends]
    requires: [reduction]
    svshape: "0x3c000002"
    steps: 15
    expected: {indices: [0, 2, 4, 6, 8, 10, 12, 14, 0, 4, 8, 12, 0, 8, 0], loop_ends: [0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 1, 0, 1, 3]}
  - id: reduction/left/n17
    kind: schedule
    title: The left operands of a tree over 17 elements
    rules: [reduction.tree, reduction.any-size, reduction.loop-ends]
    requires: [reduction]
    svshape: "0x40000002"
    steps: 16
    expected: {indices: [0, 2, 4, 6, 8, 10, 12, 14, 0, 4, 8, 12, 0, 8, 0, 0], loop_ends: [0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 1, 0, 1, 1, 3]}
  - id: reduction/left/n18
    kind: schedule
    title: The left operands of a tree over 18 elements
    rules: [reduction.tree, reduction.any-size, reduction.loop-ends]
    requires: [reduction]
    svshape: "0x44000002"
    steps: 17
    expected: {indices: [0, 2, 4, 6, 8, 10, 12, 14, 16, 0, 4, 8, 12, 0, 8, 0, 0], loop_ends: [0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 1, 0, 1, 1, 3]}
  - id: reduction/left/n19
    kind: schedule
    title: The left operands of a tree over 19 elements
    rules: [reduction.tree, reduction.any-size, reduction.loop-ends]
    requires: [reduction]
    svshape: "0x48000002"
    steps: 18
    expected: {indices: [0, 2, 4, 6, 8, 10, 12, 14, 16, 0, 4, 8, 12, 16, 0, 8, 0, 0], loop_ends: [0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 1, 1, 3]}
  - id: reduction/left/n20
    kind: schedule
    title: The left operands of a tree over 20 elements
    rules: [reduction.tree, reduction.any-size, reduction.loop-ends]
    requires: [reduction]
    svshape: "0x4c000002"
    steps: 19
    expected: {indices: [0, 2, 4, 6, 8, 10, 12, 14, 16, 18, 0, 4, 8, 12, 16, 0, 8, 0, 0], loop_ends: [0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 1, 1, 3]}
  - id: reduction/left/n21
    kind: schedule
    title: The left operands of a tree over 21 elements
    rules: [reduction.tree, reduction.any-size, reduction.loop-ends]
    requires: [reduction]
    svshape: "0x50000002"
    steps: 20
    expected: {indices: [0, 2, 4, 6, 8, 10, 12, 14, 16, 18, 0, 4, 8, 12, 16, 0, 8, 16, 0, 0], loop_ends: [0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 1, 1, 3]}
  - id: reduction/left/n22
    kind: schedule
    title: The left operands of a tree over 22 elements
    rules: [reduction.tree, reduction.any-size, reduction.loop-ends]
    requires: [reduction]
    svshape: "0x54000002"
    steps: 21
    expected: {indices: [0, 2, 4, 6, 8, 10, 12, 14, 16, 18, 20, 0, 4, 8, 12, 16, 0, 8, 16, 0, 0], loop_ends: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 1, 1, 3]}
  - id: reduction/left/n23
    kind: schedule
    title: The left operands of a tree over 23 elements
    rules: [reduction.tree, reduction.any-size, reduction.loop-ends]
    requires: [reduction]
    svshape: "0x58000002"
    steps: 22
    expected: {indices: [0, 2, 4, 6, 8, 10, 12, 14, 16, 18, 20, 0, 4, 8, 12, 16, 20, 0, 8, 16, 0, 0], loop_ends: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 1, 0, 0, 1, 1, 3]}
  - id: reduction/left/n24
    kind: schedule
    title: The left operands of a tree over 24 elements
    rules: [reduction.tree, reduction.any-size, reduction.loop-ends]
    requires: [reduction]
    svshape: "0x5c000002"
    steps: 23
    expected: {indices: [0, 2, 4, 6, 8, 10, 12, 14, 16, 18, 20, 22, 0, 4, 8, 12, 16, 20, 0, 8, 16, 0, 0], loop_ends: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 1, 0, 0, 1, 1, 3]}
  - id: reduction/left/n25
    kind: schedule
    title: The left operands of a tree over 25 elements
    rules: [reduction.tree, reduction.any-size, reduction.loop-ends]
    requires: [reduction]
    svshape: "0x60000002"
    steps: 24
    expected: {indices: [0, 2, 4, 6, 8, 10, 12, 14, 16, 18, 20, 22, 0, 4, 8, 12, 16, 20, 0, 8, 16, 0, 16, 0], loop_ends: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 1, 0, 0, 1, 0, 1, 3]}
  - id: reduction/left/n26
    kind: schedule
    title: The left operands of a tree over 26 elements
    rules: [reduction.tree, reduction.any-size, reduction.loop-ends]
    requires: [reduction]
    svshape: "0x64000002"
    steps: 25
    expected: {indices: [0, 2, 4, 6, 8, 10, 12, 14, 16, 18, 20, 22, 24, 0, 4, 8, 12, 16, 20, 0, 8, 16, 0, 16, 0], loop_ends: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 1, 0, 0, 1, 0, 1, 3]}
  - id: reduction/left/n27
    kind: schedule
    title: The left operands of a tree over 27 elements
    rules: [reduction.tree, reduction.any-size, reduction.loop-ends]
    requires: [reduction]
    svshape: "0x68000002"
    steps: 26
    expected: {indices: [0, 2, 4, 6, 8, 10, 12, 14, 16, 18, 20, 22, 24, 0, 4, 8, 12, 16, 20, 24, 0, 8, 16, 0, 16, 0], loop_ends: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 1, 0, 0, 1, 0, 1, 3]}
  - id: reduction/left/n28
    kind: schedule
    title: The left operands of a tree over 28 elements
    rules: [reduction.tree, reduction.any-size, reduction.loop-ends]
    requires: [reduction]
    svshape: "0x6c000002"
    steps: 27
    expected: {indices: [0, 2, 4, 6, 8, 10, 12, 14, 16, 18, 20, 22, 24, 26, 0, 4, 8, 12, 16, 20, 24, 0, 8, 16, 0, 16, 0], loop_ends: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 1, 0, 0, 1, 0, 1, 3]}
  - id: reduction/left/n29
    kind: schedule
    title: The left operands of a tree over 29 elements
    rules: [reduction.tree, reduction.any-size, reduction.loop-ends]
    requires: [reduction]
    svshape: "0x70000002"
    steps: 28
    expected: {indices: [0, 2, 4, 6, 8, 10, 12, 14, 16, 18, 20, 22, 24, 26, 0, 4, 8, 12, 16, 20, 24, 0, 8, 16, 24, 0, 16, 0], loop_ends: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 1, 0, 1, 3]}
  - id: reduction/left/n30
    kind: schedule
    title: The left operands of a tree over 30 elements
    rules: [reduction.tree, reduction.any-size, reduction.loop-ends]
    requires: [reduction]
    svshape: "0x74000002"
    steps: 29
    expected: {indices: [0, 2, 4, 6, 8, 10, 12, 14, 16, 18, 20, 22, 24, 26, 28, 0, 4, 8, 12, 16, 20, 24, 0, 8, 16, 24, 0, 16, 0], loop_ends: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 1, 0, 1, 3]}
  - id: reduction/left/n31
    kind: schedule
    title: The left operands of a tree over 31 elements
    rules: [reduction.tree, reduction.any-size, reduction.loop-ends]
    requires: [reduction]
    svshape: "0x78000002"
    steps: 30
    expected: {indices: [0, 2, 4, 6, 8, 10, 12, 14, 16, 18, 20, 22, 24, 26, 28, 0, 4, 8, 12, 16, 20, 24, 28, 0, 8, 16, 24, 0, 16, 0], loop_ends: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 1, 0, 1, 3]}
  - id: reduction/left/n32
    kind: schedule
    title: The left operands of a tree over 32 elements
    rules: [reduction.tree, reduction.loop-ends]
    requires: [reduction]
    svshape: "0x7c000002"
    steps: 31
    expected: {indices: [0, 2, 4, 6, 8, 10, 12, 14, 16, 18, 20, 22, 24, 26, 28, 30, 0, 4, 8, 12, 16, 20, 24, 28, 0, 8, 16, 24, 0, 16, 0], loop_ends: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 1, 0, 1, 3]}
  - id: reduction/left/n33
    kind: schedule
    title: The left operands of a tree over 33 elements
    rules: [reduction.tree, reduction.any-size, reduction.loop-ends]
    requires: [reduction]
    svshape: "0x80000002"
    steps: 32
    expected: {indices: [0, 2, 4, 6, 8, 10, 12, 14, 16, 18, 20, 22, 24, 26, 28, 30, 0, 4, 8, 12, 16, 20, 24, 28, 0, 8, 16, 24, 0, 16, 0, 0], loop_ends: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 1, 0, 1, 1, 3]}
  - id: reduction/left/n34
    kind: schedule
    title: The left operands of a tree over 34 elements
    rules: [reduction.tree, reduction.any-size, reduction.loop-ends]
    requires: [reduction]
    svshape: "0x84000002"
    steps: 33
    expected: {indices: [0, 2, 4, 6, 8, 10, 12, 14, 16, 18, 20, 22, 24, 26, 28, 30, 32, 0, 4, 8, 12, 16, 20, 24, 28, 0, 8, 16, 24, 0, 16, 0, 0], loop_ends: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 1, 0, 1, 1, 3]}
  - id: reduction/left/n35
    kind: schedule
    title: The left operands of a tree over 35 elements
    rules: [reduction.tree, reduction.any-size, reduction.loop-ends]
    requires: [reduction]
    svshape: "0x88000002"
    steps: 34
    expected: {indices: [0, 2, 4, 6, 8, 10, 12, 14, 16, 18, 20, 22, 24, 26, 28, 30, 32, 0, 4, 8, 12, 16, 20, 24, 28, 32, 0, 8, 16, 24, 0, 16, 0, 0], loop_ends: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 1, 0, 1, 1, 3]}
  - id: reduction/left/n36
    kind: schedule
    title: The left operands of a tree over 36 elements
    rules: [reduction.tree, reduction.any-size, reduction.loop-ends]
    requires: [reduction]
    svshape: "0x8c000002"
    steps: 35
    expected: {indices: [0, 2, 4, 6, 8, 10, 12, 14, 16, 18, 20, 22, 24, 26, 28, 30, 32, 34, 0, 4, 8, 12, 16, 20, 24, 28, 32, 0, 8, 16, 24, 0, 16, 0, 0], loop_ends: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 1, 0, 1, 1, 3]}
  - id: reduction/left/n37
    kind: schedule
    title: The left operands of a tree over 37 elements
    rules: [reduction.tree, reduction.any-size, reduction.loop-ends]
    requires: [reduction]
    svshape: "0x90000002"
    steps: 36
    expected: {indices: [0, 2, 4, 6, 8, 10, 12, 14, 16, 18, 20, 22, 24, 26, 28, 30, 32, 34, 0, 4, 8, 12, 16, 20, 24, 28, 32, 0, 8, 16, 24, 32, 0, 16, 0, 0], loop_ends: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 1, 1, 3]}
  - id: reduction/left/n38
    kind: schedule
    title: The left operands of a tree over 38 elements
    rules: [reduction.tree, reduction.any-size, reduction.loop-ends]
    requires: [reduction]
    svshape: "0x94000002"
    steps: 37
    expected: {indices: [0, 2, 4, 6, 8, 10, 12, 14, 16, 18, 20, 22, 24, 26, 28, 30, 32, 34, 36, 0, 4, 8, 12, 16, 20, 24, 28, 32, 0, 8, 16, 24, 32, 0, 16, 0, 0], loop_ends: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 1, 1, 3]}
  - id: reduction/left/n39
    kind: schedule
    title: The left operands of a tree over 39 elements
    rules: [reduction.tree, reduction.any-size, reduction.loop-ends]
    requires: [reduction]
    svshape: "0x98000002"
    steps: 38
    expected: {indices: [0, 2, 4, 6, 8, 10, 12, 14, 16, 18, 20, 22, 24, 26, 28, 30, 32, 34, 36, 0, 4, 8, 12, 16, 20, 24, 28, 32, 36, 0, 8, 16, 24, 32, 0, 16, 0, 0], loop_ends: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 1, 1, 3]}
  - id: reduction/left/n40
    kind: schedule
    title: The left operands of a tree over 40 elements
    rules: [reduction.tree, reduction.any-size, reduction.loop-ends]
    requires: [reduction]
    svshape: "0x9c000002"
    steps: 39
    expected: {indices: [0, 2, 4, 6, 8, 10, 12, 14, 16, 18, 20, 22, 24, 26, 28, 30, 32, 34, 36, 38, 0, 4, 8, 12, 16, 20, 24, 28, 32, 36, 0, 8, 16, 24, 32, 0, 16, 0, 0], loop_ends: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 1, 1, 3]}
  - id: reduction/left/n41
    kind: schedule
    title: The left operands of a tree over 41 elements
    rules: [reduction.tree, reduction.any-size, reduction.loop-ends]
    requires: [reduction]
    svshape: "0xa0000002"
    steps: 40
    expected: {indices: [0, 2, 4, 6, 8, 10, 12, 14, 16, 18, 20, 22, 24, 26, 28, 30, 32, 34, 36, 38, 0, 4, 8, 12, 16, 20, 24, 28, 32, 36, 0, 8, 16, 24, 32, 0, 16, 32, 0, 0], loop_ends: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 1, 1, 3]}
  - id: reduction/left/n42
    kind: schedule
    title: The left operands of a tree over 42 elements
    rules: [reduction.tree, reduction.any-size, reduction.loop-ends]
    requires: [reduction]
    svshape: "0xa4000002"
    steps: 41
    expected: {indices: [0, 2, 4, 6, 8, 10, 12, 14, 16, 18, 20, 22, 24, 26, 28, 30, 32, 34, 36, 38, 40, 0, 4, 8, 12, 16, 20, 24, 28, 32, 36, 0, 8, 16, 24, 32, 0, 16, 32, 0, 0], loop_ends: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 1, 1, 3]}
  - id: reduction/left/n43
    kind: schedule
    title: The left operands of a tree over 43 elements
    rules: [reduction.tree, reduction.any-size, reduction.loop-ends]
    requires: [reduction]
    svshape: "0xa8000002"
    steps: 42
    expected: {indices: [0, 2, 4, 6, 8, 10, 12, 14, 16, 18, 20, 22, 24, 26, 28, 30, 32, 34, 36, 38, 40, 0, 4, 8, 12, 16, 20, 24, 28, 32, 36, 40, 0, 8, 16, 24, 32, 0, 16, 32, 0, 0], loop_ends: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 1, 1, 3]}
  - id: reduction/left/n44
    kind: schedule
    title: The left operands of a tree over 44 elements
    rules: [reduction.tree, reduction.any-size, reduction.loop-ends]
    requires: [reduction]
    svshape: "0xac000002"
    steps: 43
    expected: {indices: [0, 2, 4, 6, 8, 10, 12, 14, 16, 18, 20, 22, 24, 26, 28, 30, 32, 34, 36, 38, 40, 42, 0, 4, 8, 12, 16, 20, 24, 28, 32, 36, 40, 0, 8, 16, 24, 32, 0, 16, 32, 0, 0], loop_ends: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 1, 1, 3]}
  - id: reduction/left/n45
    kind: schedule
    title: The left operands of a tree over 45 elements
    rules: [reduction.tree, reduction.any-size, reduction.loop-ends]
    requires: [reduction]
    svshape: "0xb0000002"
    steps: 44
    expected: {indices: [0, 2, 4, 6, 8, 10, 12, 14, 16, 18, 20, 22, 24, 26, 28, 30, 32, 34, 36, 38, 40, 42, 0, 4, 8, 12, 16, 20, 24, 28, 32, 36, 40, 0, 8, 16, 24, 32, 40, 0, 16, 32, 0, 0], loop_ends: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 1, 0, 0, 1, 1, 3]}
  - id: reduction/left/n46
    kind: schedule
    title: The left operands of a tree over 46 elements
    rules: [reduction.tree, reduction.any-size, reduction.loop-ends]
    requires: [reduction]
    svshape: "0xb4000002"
    steps: 45
    expected: {indices: [0, 2, 4, 6, 8, 10, 12, 14, 16, 18, 20, 22, 24, 26, 28, 30, 32, 34, 36, 38, 40, 42, 44, 0, 4, 8, 12, 16, 20, 24, 28, 32, 36, 40, 0, 8, 16, 24, 32, 40, 0, 16, 32, 0, 0], loop_ends: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 1, 0, 0, 1, 1, 3]}
  - id: reduction/left/n47
    kind: schedule
    title: The left operands of a tree over 47 elements
    rules: [reduction.tree, reduction.any-size, reduction.loop-ends]
    requires: [reduction]
    svshape: "0xb8000002"
    steps: 46
    expected: {indices: [0, 2, 4, 6, 8, 10, 12, 14, 16, 18, 20, 22, 24, 26, 28, 30, 32, 34, 36, 38, 40, 42, 44, 0, 4, 8, 12, 16, 20, 24, 28, 32, 36, 40, 44, 0, 8, 16, 24, 32, 40, 0, 16, 32, 0, 0], loop_ends: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 1, 0, 0, 1, 1, 3]}
  - id: reduction/left/n48
    kind: schedule
    title: The left operands of a tree over 48 elements
    rules: [reduction.tree, reduction.any-size, reduction.loop-ends]
    requires: [reduction]
    svshape: "0xbc000002"
    steps: 47
    expected: {indices: [0, 2, 4, 6, 8, 10, 12, 14, 16, 18, 20, 22, 24, 26, 28, 30, 32, 34, 36, 38, 40, 42, 44, 46, 0, 4, 8, 12, 16, 20, 24, 28, 32, 36, 40, 44, 0, 8, 16, 24, 32, 40, 0, 16, 32, 0, 0], loop_ends: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 1, 0, 0, 1, 1, 3]}
  - id: reduction/left/n49
    kind: schedule
    title: The left operands of a tree over 49 elements
    rules: [reduction.tree, reduction.any-size, reduction.loop-ends]
    requires: [reduction]
    svshape: "0xc0000002"
    steps: 48
    expected: {indices: [0, 2, 4, 6, 8, 10, 12, 14, 16, 18, 20, 22, 24, 26, 28, 30, 32, 34, 36, 38, 40, 42, 44, 46, 0, 4, 8, 12, 16, 20, 24, 28, 32, 36, 40, 44, 0, 8, 16, 24, 32, 40, 0, 16, 32, 0, 32, 0], loop_ends: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 1, 0, 0, 1, 0, 1, 3]}
  - id: reduction/left/n50
    kind: schedule
    title: The left operands of a tree over 50 elements
    rules: [reduction.tree, reduction.any-size, reduction.loop-ends]
    requires: [reduction]
    svshape: "0xc4000002"
    steps: 49
    expected: {indices: [0, 2, 4, 6, 8, 10, 12, 14, 16, 18, 20, 22, 24, 26, 28, 30, 32, 34, 36, 38, 40, 42, 44, 46, 48, 0, 4, 8, 12, 16, 20, 24, 28, 32, 36, 40, 44, 0, 8, 16, 24, 32, 40, 0, 16, 32, 0, 32, 0], loop_ends: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 1, 0, 0, 1, 0, 1, 3]}
  - id: reduction/left/n51
    kind: schedule
    title: The left operands of a tree over 51 elements
    rules: [reduction.tree, reduction.any-size, reduction.loop-ends]
    requires: [reduction]
    svshape: "0xc8000002"
    steps: 50
    expected: {indices: [0, 2, 4, 6, 8, 10, 12, 14, 16, 18, 20, 22, 24, 26, 28, 30, 32, 34, 36, 38, 40, 42, 44, 46, 48, 0, 4, 8, 12, 16, 20, 24, 28, 32, 36, 40, 44, 48, 0, 8, 16, 24, 32, 40, 0, 16, 32, 0, 32, 0], loop_ends: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 1, 0, 0, 1, 0, 1, 3]}
  - id: reduction/left/n52
    kind: schedule
    title: The left operands of a tree over 52 elements
    rules: [reduction.tree, reduction.any-size, reduction.loop-ends]
    requires: [reduction]
    svshape: "0xcc000002"
    steps: 51
    expected: {indices: [0, 2, 4, 6, 8, 10, 12, 14, 16, 18, 20, 22, 24, 26, 28, 30, 32, 34, 36, 38, 40, 42, 44, 46, 48, 50, 0, 4, 8, 12, 16, 20, 24, 28, 32, 36, 40, 44, 48, 0, 8, 16, 24, 32, 40, 0, 16, 32, 0, 32, 0], loop_ends: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 1, 0, 0, 1, 0, 1, 3]}
  - id: reduction/left/n53
    kind: schedule
    title: The left operands of a tree over 53 elements
    rules: [reduction.tree, reduction.any-size, reduction.loop-ends]
    requires: [reduction]
    svshape: "0xd0000002"
    steps: 52
    expected: {indices: [0, 2, 4, 6, 8, 10, 12, 14, 16, 18, 20, 22, 24, 26, 28, 30, 32, 34, 36, 38, 40, 42, 44, 46, 48, 50, 0, 4, 8, 12, 16, 20, 24, 28, 32, 36, 40, 44, 48, 0, 8, 16, 24, 32, 40, 48, 0, 16, 32, 0, 32, 0], loop_ends: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 1, 0, 0, 1, 0, 1, 3]}
  - id: reduction/left/n54
    kind: schedule
    title: The left operands of a tree over 54 elements
    rules: [reduction.tree, reduction.any-size, reduction.loop-ends]
    requires: [reduction]
    svshape: "0xd4000002"
    steps: 53
    expected: {indices: [0, 2, 4, 6, 8, 10, 12, 14, 16, 18, 20, 22, 24, 26, 28, 30, 32, 34, 36, 38, 40, 42, 44, 46, 48, 50, 52, 0, 4, 8, 12, 16, 20, 24, 28, 32, 36, 40, 44, 48, 0, 8, 16, 24, 32, 40, 48, 0, 16, 32, 0, 32, 0], loop_ends: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 1, 0, 0, 1, 0, 1, 3]}
  - id: reduction/left/n55
    kind: schedule
    title: The left operands of a tree over 55 elements
    rules: [reduction.tree, reduction.any-size, reduction.loop-ends]
    requires: [reduction]
    svshape: "0xd8000002"
    steps: 54
    expected: {indices: [0, 2, 4, 6, 8, 10, 12, 14, 16, 18, 20, 22, 24, 26, 28, 30, 32, 34, 36, 38, 40, 42, 44, 46, 48, 50, 52, 0, 4, 8, 12, 16, 20, 24, 28, 32, 36, 40, 44, 48, 52, 0, 8, 16, 24, 32, 40, 48, 0, 16, 32, 0, 32, 0], loop_ends: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 1, 0, 0, 1, 0, 1, 3]}
  - id: reduction/left/n56
    kind: schedule
    title: The left operands of a tree over 56 elements
    rules: [reduction.tree, reduction.any-size, reduction.loop-ends]
    requires: [reduction]
    svshape: "0xdc000002"
    steps: 55
    expected: {indices: [0, 2, 4, 6, 8, 10, 12, 14, 16, 18, 20, 22, 24, 26, 28, 30, 32, 34, 36, 38, 40, 42, 44, 46, 48, 50, 52, 54, 0, 4, 8, 12, 16, 20, 24, 28, 32, 36, 40, 44, 48, 52, 0, 8, 16, 24, 32, 40, 48, 0, 16, 32, 0, 32, 0], loop_ends: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 1, 0, 0, 1, 0, 1, 3]}
  - id: reduction/left/n57
    kind: schedule
    title: The left operands of a tree over 57 elements
    rules: [reduction.tree, reduction.any-size, reduction.loop-ends]
    requires: [reduction]
    svshape: "0xe0000002"
    steps: 56
    expected: {indices: [0, 2, 4, 6, 8, 10, 12, 14, 16, 18, 20, 22, 24, 26, 28, 30, 32, 34, 36, 38, 40, 42, 44, 46, 48, 50, 52, 54, 0, 4, 8, 12, 16, 20, 24, 28, 32, 36, 40, 44, 48, 52, 0, 8, 16, 24, 32, 40, 48, 0, 16, 32, 48, 0, 32, 0], loop_ends: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 1, 0, 1, 3]}
  - id: reduction/left/n58
    kind: schedule
    title: The left operands of a tree over 58 elements
    rules: [reduction.tree, reduction.any-size, reduction.loop-ends]
    requires: [reduction]
    svshape: "0xe4000002"
    steps: 57
    expected: {indices: [0, 2, 4, 6, 8, 10, 12, 14, 16, 18, 20, 22, 24, 26, 28, 30, 32, 34, 36, 38, 40, 42, 44, 46, 48, 50, 52, 54, 56, 0, 4, 8, 12, 16, 20, 24, 28, 32, 36, 40, 44, 48, 52, 0, 8, 16, 24, 32, 40, 48, 0, 16, 32, 48, 0, 32, 0], loop_ends: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 1, 0, 1, 3]}
  - id: reduction/left/n59
    kind: schedule
    title: The left operands of a tree over 59 elements
    rules: [reduction.tree, reduction.any-size, reduction.loop-ends]
    requires: [reduction]
    svshape: "0xe8000002"
    steps: 58
    expected: {indices: [0, 2, 4, 6, 8, 10, 12, 14, 16, 18, 20, 22, 24, 26, 28, 30, 32, 34, 36, 38, 40, 42, 44, 46, 48, 50, 52, 54, 56, 0, 4, 8, 12, 16, 20, 24, 28, 32, 36, 40, 44, 48, 52, 56, 0, 8, 16, 24, 32, 40, 48, 0, 16, 32, 48, 0, 32, 0], loop_ends: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 1, 0, 1, 3]}
  - id: reduction/left/n60
    kind: schedule
    title: The left operands of a tree over 60 elements
    rules: [reduction.tree, reduction.any-size, reduction.loop-ends]
    requires: [reduction]
    svshape: "0xec000002"
    steps: 59
    expected: {indices: [0, 2, 4, 6, 8, 10, 12, 14, 16, 18, 20, 22, 24, 26, 28, 30, 32, 34, 36, 38, 40, 42, 44, 46, 48, 50, 52, 54, 56, 58, 0, 4, 8, 12, 16, 20, 24, 28, 32, 36, 40, 44, 48, 52, 56, 0, 8, 16, 24, 32, 40, 48, 0, 16, 32, 48, 0, 32, 0], loop_ends: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 1, 0, 1, 3]}
  - id: reduction/left/n61
    kind: schedule
    title: The left operands of a tree over 61 elements
    rules: [reduction.tree, reduction.any-size, reduction.loop-ends]
    requires: [reduction]
    svshape: "0xf0000002"
    steps: 60
    expected: {indices: [0, 2, 4, 6, 8, 10, 12, 14, 16, 18, 20, 22, 24, 26, 28, 30, 32, 34, 36, 38, 40, 42, 44, 46, 48, 50, 52, 54, 56, 58, 0, 4, 8, 12, 16, 20, 24, 28, 32, 36, 40, 44, 48, 52, 56, 0, 8, 16, 24, 32, 40, 48, 56, 0, 16, 32, 48, 0, 32, 0], loop_ends: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 1, 0, 1, 3]}
  - id: reduction/left/n62
    kind: schedule
    title: The left operands of a tree over 62 elements
    rules: [reduction.tree, reduction.any-size, reduction.loop-ends]
    requires: [reduction]
    svshape: "0xf4000002"
    steps: 61
    expected: {indices: [0, 2, 4, 6, 8, 10, 12, 14, 16, 18, 20, 22, 24, 26, 28, 30, 32, 34, 36, 38, 40, 42, 44, 46, 48, 50, 52, 54, 56, 58, 60, 0, 4, 8, 12, 16, 20, 24, 28, 32, 36, 40, 44, 48, 52, 56, 0, 8, 16, 24, 32, 40, 48, 56, 0, 16, 32, 48, 0, 32, 0], loop_ends: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 1, 0, 1, 3]}
  - id: reduction/left/n63
    kind: schedule
    title: The left operands of a tree over 63 elements
    rules: [reduction.tree, reduction.any-size, reduction.loop-ends]
    requires: [reduction]
    svshape: "0xf8000002"
    steps: 62
    expected: {indices: [0, 2, 4, 6, 8, 10, 12, 14, 16, 18, 20, 22, 24, 26, 28, 30, 32, 34, 36, 38, 40, 42, 44, 46, 48, 50, 52, 54, 56, 58, 60, 0, 4, 8, 12, 16, 20, 24, 28, 32, 36, 40, 44, 48, 52, 56, 60, 0, 8, 16, 24, 32, 40, 48, 56, 0, 16, 32, 48, 0, 32, 0], loop_ends: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 1, 0, 1, 3]}
  - id: reduction/left/n64
    kind: schedule
    title: The left operands of a tree over 64 elements
    rules: [reduction.tree, reduction.loop-ends]
    requires: [reduction]
    svshape: "0xfc000002"
    steps: 63
    expected: {indices: [0, 2, 4, 6, 8, 10, 12, 14, 16, 18, 20, 22, 24, 26, 28, 30, 32, 34, 36, 38, 40, 42, 44, 46, 48, 50, 52, 54, 56, 58, 60, 62, 0, 4, 8, 12, 16, 20, 24, 28, 32, 36, 40, 44, 48, 52, 56, 60, 0, 8, 16, 24, 32, 40, 48, 56, 0, 16, 32, 48, 0, 32, 0], loop_ends: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 1, 0, 1, 3]}
