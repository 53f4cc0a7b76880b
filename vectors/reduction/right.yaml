format: svconform/1
vectors:
  - id: reduction/right/n2
    kind: schedule
    title: The right operands of a tree over 2 elements
    rules: [reduction.tree, reduction.loop-ends]
    requires: [reduction]
    svshape: "0x04000006"
    steps: 1
    expected: {indices: [1], loop_ends: [3]}
  - id: reduction/right/n3
    kind: schedule
    title: The right operands of a tree over 3 elements
    rules: [reduction.tree, reduction.any-size, reduction.loop-ends]
    requires: [reduction]
    svshape: "0x08000006"
    steps: 2
    expected: {indices: [1, 2], loop_ends: [1, 3]}
  - id: reduction/right/n4
    kind: schedule
    title: The right operands of a tree over 4 elements
    rules: [reduction.tree, reduction.loop-ends]
    requires: [reduction]
    svshape: "0x0c000006"
    steps: 3
    expected: {indices: [1, 3, 2], loop_ends: [0, 1, 3]}
  - id: reduction/right/n5
    kind: schedule
    title: The right operands of a tree over 5 elements
    rules: [reduction.tree, reduction.any-size, reduction.loop-ends]
    requires: [reduction]
    svshape: "0x10000006"
    steps: 4
    expected: {indices: [1, 3, 2, 4], loop_ends: [0, 1, 1, 3]}
  - id: reduction/right/n6
    kind: schedule
    title: The right operands of a tree over 6 elements
    rules: [reduction.tree, reduction.any-size, reduction.loop-ends]
    requires: [reduction]
    svshape: "0x14000006"
    steps: 5
    expected: {indices: [1, 3, 5, 2, 4], loop_ends: [0, 0, 1, 1, 3]}
  - id: reduction/right/n7
    kind: schedule
    title: The right operands of a tree over 7 elements
    rules: [reduction.tree, reduction.any-size, reduction.loop-ends]
    requires: [reduction]
    svshape: "0x18000006"
    steps: 6
    expected: {indices: [1, 3, 5, 2, 6, 4], loop_ends: [0, 0, 1, 0, 1, 3]}
  - id: reduction/right/n8
    kind: schedule
    title: The right operands of a tree over 8 elements
    rules: [reduction.tree, reduction.loop-ends]
    requires: [reduction]
    svshape: "0x1c000006"
    steps: 7
    expected: {indices: [1, 3, 5, 7, 2, 6, 4], loop_ends: [0, 0, 0, 1, 0, 1, 3]}
  - id: reduction/right/n9
    kind: schedule
    title: The right operands of a tree over 9 elements
    rules: [reduction.tree, reduction.any-size, reduction.loop-ends]
    requires: [reduction]
    svshape: "0x20000006"
    steps: 8
    expected: {indices: [1, 3, 5, 7, 2, 6, 4, 8], loop_ends: [0, 0, 0, 1, 0, 1, 1, 3]}
  - id: reduction/right/n10
    kind: schedule
    title: The right operands of a tree over 10 elements
    rules: [reduction.tree, reduction.any-size, reduction.loop-ends]
    requires: [reduction]
    svshape: "0x24000006"
    steps: 9
    expected: {indices: [1, 3, 5, 7, 9, 2, 6, 4, 8], loop_ends: [0, 0, 0, 0, 1, 0, 1, 1, 3]}
  - id: reduction/right/n11
    kind: schedule
    title: The right operands of a tree over 11 elements
    rules: [reduction.tree, reduction.any-size, reduction.loop-ends]
    requires: [reduction]
    svshape: "0x28000006"
    steps: 10
    expected: {indices: [1, 3, 5, 7, 9, 2, 6, 10, 4, 8], loop_ends: [0, 0, 0, 0, 1, 0, 0, 1, 1, 3]}
  - id: reduction/right/n12
    kind: schedule
    title: The right operands of a tree over 12 elements
    rules: [reduction.tree, reduction.any-size, reduction.loop-ends]
    requires: [reduction]
    svshape: "0x2c000006"
    steps: 11
    expected: {indices: [1, 3, 5, 7, 9, 11, 2, 6, 10, 4, 8], loop_ends: [0, 0, 0, 0, 0, 1, 0, 0, 1, 1, 3]}
  - id: reduction/right/n13
    kind: schedule
    title: The right operands of a tree over 13 elements
    rules: [reduction.tree, reduction.any-size, reduction.loop-ends]
    requires: [reduction]
    svshape: "0x30000006"
    steps: 12
    expected: {indices: [1, 3, 5, 7, 9, 11, 2, 6, 10, 4, 12, 8], loop_ends: [0, 0, 0, 0, 0, 1, 0, 0, 1, 0, 1, 3]}
  - id: reduction/right/n14
    kind: schedule
    title: The right operands of a tree over 14 elements
    rules: [reduction.tree, reduction.any-size, reduction.loop-ends]
    requires: [reduction]
    svshape: "0x34000006"
    steps: 13
    expected: {indices: [1, 3, 5, 7, 9, 11, 13, 2, 6, 10, 4, 12, 8], loop_ends: [0, 0, 0, 0, 0, 0, 1, 0, 0, 1, 0, 1, 3]}
  - id: reduction/right/n15
    kind: schedule
    title: The right operands of a tree over 15 elements
    rules: [reduction.tree, reduction.any-size, reduction.loop-ends]
    requires: [reduction]
    svshape: "0x38000006"
    steps: 14
    expected: {indices: [1, 3, 5, 7, 9, 11, 13, 2, 6, 10, 14, 4, 12, 8], loop_ends: [0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 1, 0, 1, 3]}
  - id: reduction/right/n16
    kind: schedule
    title: The right operands of a tree over 16 elements
    rules: [reduction.tree, reduction.loop-ends]
    requires: [reduction]
    svshape: "0x3c000006"
    steps: 15
    expected: {indices: [1, 3, 5, 7, 9, 11, 13, 15, 2, 6, 10, 14, 4, 12, 8], loop_ends: [0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 1, 0, 1, 3]}
  - id: reduction/right/n17
    kind: schedule
    title: The right operands of a tree over 17 elements
    rules: [reduction.tree, reduction.any-size, reduction.loop-ends]
    requires: [reduction]
    svshape: "0x40000006"
    steps: 16
    expected: {indices: [1, 3, 5, 7, 9, 11, 13, 15, 2, 6, 10, 14, 4, 12, 8, 16], loop_ends: [0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 1, 0, 1, 1, 3]}
  - id: reduction/right/n18
    kind: schedule
    title: The right operands of a tree over 18 elements
    rules: [reduction.tree, reduction.any-size, reduction.loop-ends]
    requires: [reduction]
    svshape: "0x44000006"
    steps: 17
    expected: {indices: [1, 3, 5, 7, 9, 11, 13, 15, 17, 2, 6, 10, 14, 4, 12, 8, 16], loop_ends: [0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 1, 0, 1, 1, 3]}
  - id: reduction/right/n19
    kind: schedule
    title: The right operands of a tree over 19 elements
    rules: [reduction.tree, reduction.any-size, reduction.loop-ends]
    requires: [reduction]
    svshape: "0x48000006"
    steps: 18
    expected: {indices: [1, 3, 5, 7, 9, 11, 13, 15, 17, 2, 6, 10, 14, 18, 4, 12, 8, 16], loop_ends: [0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 1, 1, 3]}
  - id: reduction/right/n20
    kind: schedule
    title: The right operands of a tree over 20 elements
    rules: [reduction.tree, reduction.any-size, reduction.loop-ends]
    requires: [reduction]
    svshape: "0x4c000006"
    steps: 19
    expected: {indices: [1, 3, 5, 7, 9, 11, 13, 15, 17, 19, 2, 6, 10, 14, 18, 4, 12, 8, 16], loop_ends: [0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 1, 1, 3]}
  - id: reduction/right/n21
    kind: schedule
    title: The right operands of a tree over 21 elements
    rules: [reduction.tree, reduction.any-size, reduction.loop-ends]
    requires: [reduction]
    svshape: "0x50000006"
    steps: 20
    expected: {indices: [1, 3, 5, 7, 9, 11, 13, 15, 17, 19, 2, 6, 10, 14, 18, 4, 12, 20, 8, 16], loop_ends: [0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 1, 1, 3]}
  - id: reduction/right/n22
    kind: schedule
    title: The right operands of a tree over 22 elements
    rules: [reduction.tree, reduction.any-size, reduction.loop-ends]
    requires: [reduction]
    svshape: "0x54000006"
    steps: 21
    expected: {indices: [1, 3, 5, 7, 9, 11, 13, 15, 17, 19, 21, 2, 6, 10, 14, 18, 4, 12, 20, 8, 16], loop_ends: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 1, 1, 3]}
  - id: reduction/right/n23
    kind: schedule
    title: The right operands of a tree over 23 elements
    rules: [reduction.tree, reduction.any-size, reduction.loop-ends]
    requires: [reduction]
    svshape: "0x58000006"
    steps: 22
    expected: {indices: [1, 3, 5, 7, 9, 11, 13, 15, 17, 19, 21, 2, 6, 10, 14, 18, 22, 4, 12, 20, 8, 16], loop_ends: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 1, 0, 0, 1, 1, 3]}
  - id: reduction/right/n24
    kind: schedule
    title: The right operands of a tree over 24 elements
    rules: [reduction.tree, reduction.any-size, reduction.loop-ends]
    requires: [reduction]
    svshape: "0x5c000006"
    steps: 23
    expected: {indices: [1, 3, 5, 7, 9, 11, 13, 15, 17, 19, 21, 23, 2, 6, 10, 14, 18, 22, 4, 12, 20, 8, 16], loop_ends: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 1, 0, 0, 1, 1, 3]}
  - id: reduction/right/n25
    kind: schedule
    title: The right operands of a tree over 25 elements
    rules: [reduction.tree, reduction.any-size, reduction.loop-ends]
    requires: [reduction]
    svshape: "0x60000006"
    steps: 24
    expected: {indices: [1, 3, 5, 7, 9, 11, 13, 15, 17, 19, 21, 23, 2, 6, 10, 14, 18, 22, 4, 12, 20, 8, 24, 16], loop_ends: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 1, 0, 0, 1, 0, 1, 3]}
  - id: reduction/right/n26
    kind: schedule
    title: The right operands of a tree over 26 elements
    rules: [reduction.tree, reduction.any-size, reduction.loop-ends]
    requires: [reduction]
    svshape: "0x64000006"
    steps: 25
    expected: {indices: [1, 3, 5, 7, 9, 11, 13, 15, 17, 19, 21, 23, 25, 2, 6, 10, 14, 18, 22, 4, 12, 20, 8, 24, 16], loop_ends: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 1, 0, 0, 1, 0, 1, 3]}
  - id: reduction/right/n27
    kind: schedule
    title: The right operands of a tree over 27 elements
    rules: [reduction.tree, reduction.any-size, reduction.loop-ends]
    requires: [reduction]
    svshape: "0x68000006"
    steps: 26
    expected: {indices: [1, 3, 5, 7, 9, 11, 13, 15, 17, 19, 21, 23, 25, 2, 6, 10, 14, 18, 22, 26, 4, 12, 20, 8, 24, 16], loop_ends: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 1, 0, 0, 1, 0, 1, 3]}
  - id: reduction/right/n28
    kind: schedule
    title: The right operands of a tree over 28 elements
    rules: [reduction.tree, reduction.any-size, reduction.loop-ends]
    requires: [reduction]
    svshape: "0x6c000006"
    steps: 27
    expected: {indices: [1, 3, 5, 7, 9, 11, 13, 15, 17, 19, 21, 23, 25, 27, 2, 6, 10, 14, 18, 22, 26, 4, 12, 20, 8, 24, 16], loop_ends: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 1, 0, 0, 1, 0, 1, 3]}
  - id: reduction/right/n29
    kind: schedule
    title: The right operands of a tree over 29 elements
    rules: [reduction.tree, reduction.any-size, reduction.loop-ends]
    requires: [reduction]
    svshape: "0x70000006"
    steps: 28
    expected: {indices: [1, 3, 5, 7, 9, 11, 13, 15, 17, 19, 21, 23, 25, 27, 2, 6, 10, 14, 18, 22, 26, 4, 12, 20, 28, 8, 24, 16], loop_ends: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 1, 0, 1, 3]}
  - id: reduction/right/n30
    kind: schedule
    title: The right operands of a tree over 30 elements
    rules: [reduction.tree, reduction.any-size, reduction.loop-ends]
    requires: [reduction]
    svshape: "0x74000006"
    steps: 29
    expected: {indices: [1, 3, 5, 7, 9, 11, 13, 15, 17, 19, 21, 23, 25, 27, 29, 2, 6, 10, 14, 18, 22, 26, 4, 12, 20, 28, 8, 24, 16], loop_ends: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 1, 0, 1, 3]}
  - id: reduction/right/n31
    kind: schedule
    title: The right operands of a tree over 31 elements
    rules: [reduction.tree, reduction.any-size, reduction.loop-ends]
    requires: [reduction]
    svshape: "0x78000006"
    steps: 30
    expected: {indices: [1, 3, 5, 7, 9, 11, 13, 15, 17, 19, 21, 23, 25, 27, 29, 2, 6, 10, 14, 18, 22, 26, 30, 4, 12, 20, 28, 8, 24, 16], loop_ends: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 1, 0, 1, 3]}
  - id: reduction/right/n32
    kind: schedule
    title: The right operands of a tree over 32 elements
    rules: [reduction.tree, reduction.loop-ends]
    requires: [reduction]
    svshape: "0x7c000006"
    steps: 31
    expected: {indices: [1, 3, 5, 7, 9, 11, 13, 15, 17, 19, 21, 23, 25, 27, 29, 31, 2, 6, 10, 14, 18, 22, 26, 30, 4, 12, 20, 28, 8, 24, 16], loop_ends: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 1, 0, 1, 3]}
  - id: reduction/right/n33
    kind: schedule
    title: The right operands of a tree over 33 elements
    rules: [reduction.tree, reduction.any-size, reduction.loop-ends]
    requires: [reduction]
    svshape: "0x80000006"
    steps: 32
    expected: {indices: [1, 3, 5, 7, 9, 11, 13, 15, 17, 19, 21, 23, 25, 27, 29, 31, 2, 6, 10, 14, 18, 22, 26, 30, 4, 12, 20, 28, 8, 24, 16, 32], loop_ends: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 1, 0, 1, 1, 3]}
  - id: reduction/right/n34
    kind: schedule
    title: The right operands of a tree over 34 elements
    rules: [reduction.tree, reduction.any-size, reduction.loop-ends]
    requires: [reduction]
    svshape: "0x84000006"
    steps: 33
    expected: {indices: [1, 3, 5, 7, 9, 11, 13, 15, 17, 19, 21, 23, 25, 27, 29, 31, 33, 2, 6, 10, 14, 18, 22, 26, 30, 4, 12, 20, 28, 8, 24, 16, 32], loop_ends: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 1, 0, 1, 1, 3]}
  - id: reduction/right/n35
    kind: schedule
    title: The right operands of a tree over 35 elements
    rules: [reduction.tree, reduction.any-size, reduction.loop-ends]
    requires: [reduction]
    svshape: "0x88000006"
    steps: 34
    expected: {indices: [1, 3, 5, 7, 9, 11, 13, 15, 17, 19, 21, 23, 25, 27, 29, 31, 33, 2, 6, 10, 14, 18, 22, 26, 30, 34, 4, 12, 20, 28, 8, 24, 16, 32], loop_ends: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 1, 0, 1, 1, 3]}
  - id: reduction/right/n36
    kind: schedule
    title: The right operands of a tree over 36 elements
    rules: [reduction.tree, reduction.any-size, reduction.loop-ends]
    requires: [reduction]
    svshape: "0x8c000006"
    steps: 35
    expected: {indices: [1, 3, 5, 7, 9, 11, 13, 15, 17, 19, 21, 23, 25, 27, 29, 31, 33, 35, 2, 6, 10, 14, 18, 22, 26, 30, 34, 4, 12, 20, 28, 8, 24, 16, 32], loop_ends: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 1, 0, 1, 1, 3]}
  - id: reduction/right/n37
    kind: schedule
    title: The right operands of a tree over 37 elements
    rules: [reduction.tree, reduction.any-size, reduction.loop-ends]
    requires: [reduction]
    svshape: "0x90000006"
    steps: 36
    expected: {indices: [1, 3, 5, 7, 9, 11, 13, 15, 17, 19, 21, 23, 25, 27, 29, 31, 33, 35, 2, 6, 10, 14, 18, 22, 26, 30, 34, 4, 12, 20, 28, 36, 8, 24, 16, 32], loop_ends: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 1, 1, 3]}
  - id: reduction/right/n38
    kind: schedule
    title: The right operands of a tree over 38 elements
    rules: [reduction.tree, reduction.any-size, reduction.loop-ends]
    requires: [reduction]
    svshape: "0x94000006"
    steps: 37
    expected: {indices: [1, 3, 5, 7, 9, 11, 13, 15, 17, 19, 21, 23, 25, 27, 29, 31, 33, 35, 37, 2, 6, 10, 14, 18, 22, 26, 30, 34, 4, 12, 20, 28, 36, 8, 24, 16, 32], loop_ends: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 1, 1, 3]}
  - id: reduction/right/n39
    kind: schedule
    title: The right operands of a tree over 39 elements
    rules: [reduction.tree, reduction.any-size, reduction.loop-ends]
    requires: [reduction]
    svshape: "0x98000006"
    steps: 38
    expected: {indices: [1, 3, 5, 7, 9, 11, 13, 15, 17, 19, 21, 23, 25, 27, 29, 31, 33, 35, 37, 2, 6, 10, 14, 18, 22, 26, 30, 34, 38, 4, 12, 20, 28, 36, 8, 24, 16, 32], loop_ends: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 1, 1, 3]}
  - id: reduction/right/n40
    kind: schedule
    title: The right operands of a tree over 40 elements
    rules: [reduction.tree, reduction.any-size, reduction.loop-ends]
    requires: [reduction]
    svshape: "0x9c000006"
    steps: 39
    expected: {indices: [1, 3, 5, 7, 9, 11, 13, 15, 17, 19, 21, 23, 25, 27, 29, 31, 33, 35, 37, 39, 2, 6, 10, 14, 18, 22, 26, 30, 34, 38, 4, 12, 20, 28, 36, 8, 24, 16, 32], loop_ends: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 1, 1, 3]}
  - id: reduction/right/n41
    kind: schedule
    title: The right operands of a tree over 41 elements
    rules: [reduction.tree, reduction.any-size, reduction.loop-ends]
    requires: [reduction]
    svshape: "0xa0000006"
    steps: 40
    expected: {indices: [1, 3, 5, 7, 9, 11, 13, 15, 17, 19, 21, 23, 25, 27, 29, 31, 33, 35, 37, 39, 2, 6, 10, 14, 18, 22, 26, 30, 34, 38, 4, 12, 20, 28, 36, 8, 24, 40, 16, 32], loop_ends: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 1, 1, 3]}
  - id: reduction/right/n42
    kind: schedule
    title: The right operands of a tree over 42 elements
    rules: [reduction.tree, reduction.any-size, reduction.loop-ends]
    requires: [reduction]
    svshape: "0xa4000006"
    steps: 41
    expected: {indices: [1, 3, 5, 7, 9, 11, 13, 15, 17, 19, 21, 23, 25, 27, 29, 31, 33, 35, 37, 39, 41, 2, 6, 10, 14, 18, 22, 26, 30, 34, 38, 4, 12, 20, 28, 36, 8, 24, 40, 16, 32], loop_ends: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 1, 1, 3]}
  - id: reduction/right/n43
    kind: schedule
    title: The right operands of a tree over 43 elements
    rules: [reduction.tree, reduction.any-size, reduction.loop-ends]
    requires: [reduction]
    svshape: "0xa8000006"
    steps: 42
    expected: {indices: [1, 3, 5, 7, 9, 11, 13, 15, 17, 19, 21, 23, 25, 27, 29, 31, 33, 35, 37, 39, 41, 2, 6, 10, 14, 18, 22, 26, 30, 34, 38, 42, 4, 12, 20, 28, 36, 8, 24, 40, 16, 32], loop_ends: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 1, 1, 3]}
  - id: reduction/right/n44
    kind: schedule
    title: The right operands of a tree over 44 elements
    rules: [reduction.tree, reduction.any-size, reduction.loop-ends]
    requires: [reduction]
    svshape: "0xac000006"
    steps: 43
    expected: {indices: [1, 3, 5, 7, 9, 11, 13, 15, 17, 19, 21, 23, 25, 27, 29, 31, 33, 35, 37, 39, 41, 43, 2, 6, 10, 14, 18, 22, 26, 30, 34, 38, 42, 4, 12, 20, 28, 36, 8, 24, 40, 16, 32], loop_ends: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 1, 1, 3]}
  - id: reduction/right/n45
    kind: schedule
    title: The right operands of a tree over 45 elements
    rules: [reduction.tree, reduction.any-size, reduction.loop-ends]
    requires: [reduction]
    svshape: "0xb0000006"
    steps: 44
    expected: {indices: [1, 3, 5, 7, 9, 11, 13, 15, 17, 19, 21, 23, 25, 27, 29, 31, 33, 35, 37, 39, 41, 43, 2, 6, 10, 14, 18, 22, 26, 30, 34, 38, 42, 4, 12, 20, 28, 36, 44, 8, 24, 40, 16, 32], loop_ends: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 1, 0, 0, 1, 1, 3]}
  - id: reduction/right/n46
    kind: schedule
    title: The right operands of a tree over 46 elements
    rules: [reduction.tree, reduction.any-size, reduction.loop-ends]
    requires: [reduction]
    svshape: "0xb4000006"
    steps: 45
    expected: {indices: [1, 3, 5, 7, 9, 11, 13, 15, 17, 19, 21, 23, 25, 27, 29, 31, 33, 35, 37, 39, 41, 43, 45, 2, 6, 10, 14, 18, 22, 26, 30, 34, 38, 42, 4, 12, 20, 28, 36, 44, 8, 24, 40, 16, 32], loop_ends: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 1, 0, 0, 1, 1, 3]}
  - id: reduction/right/n47
    kind: schedule
    title: The right operands of a tree over 47 elements
    rules: [reduction.tree, reduction.any-size, reduction.loop-ends]
    requires: [reduction]
    svshape: "0xb8000006"
    steps: 46
    expected: {indices: [1, 3, 5, 7, 9, 11, 13, 15, 17, 19, 21, 23, 25, 27, 29, 31, 33, 35, 37, 39, 41, 43, 45, 2, 6, 10, 14, 18, 22, 26, 30, 34, 38, 42, 46, 4, 12, 20, 28, 36, 44, 8, 24, 40, 16, 32], loop_ends: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 1, 0, 0, 1, 1, 3]}
  - id: reduction/right/n48
    kind: schedule
    title: The right operands of a tree over 48 elements
    rules: [reduction.tree, reduction.any-size, reduction.loop-ends]
    requires: [reduction]
    svshape: "0xbc000006"
    steps: 47
    expected: {indices: [1, 3, 5, 7, 9, 11, 13, 15, 17, 19, 21, 23, 25, 27, 29, 31, 33, 35, 37, 39, 41, 43, 45, 47, 2, 6, 10, 14, 18, 22, 26, 30, 34, 38, 42, 46, 4, 12, 20, 28, 36, 44, 8, 24, 40, 16, 32], loop_ends: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 1, 0, 0, 1, 1, 3]}
  - id: reduction/right/n49
    kind: schedule
    title: The right operands of a tree over 49 elements
    rules: [reduction.tree, reduction.any-size, reduction.loop-ends]
    requires: [reduction]
    svshape: "0xc0000006"
    steps: 48
    expected: {indices: [1, 3, 5, 7, 9, 11, 13, 15, 17, 19, 21, 23, 25, 27, 29, 31, 33, 35, 37, 39, 41, 43, 45, 47, 2, 6, 10, 14, 18, 22, 26, 30, 34, 38, 42, 46, 4, 12, 20, 28, 36, 44, 8, 24, 40, 16, 48, 32], loop_ends: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 1, 0, 0, 1, 0, 1, 3]}
  - id: reduction/right/n50
    kind: schedule
    title: The right operands of a tree over 50 elements
    rules: [reduction.tree, reduction.any-size, reduction.loop-ends]
    requires: [reduction]
    svshape: "0xc4000006"
    steps: 49
    expected: {indices: [1, 3, 5, 7, 9, 11, 13, 15, 17, 19, 21, 23, 25, 27, 29, 31, 33, 35, 37, 39, 41, 43, 45, 47, 49, 2, 6, 10, 14, 18, 22, 26, 30, 34, 38, 42, 46, 4, 12, 20, 28, 36, 44, 8, 24, 40, 16, 48, 32], loop_ends: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 1, 0, 0, 1, 0, 1, 3]}
  - id: reduction/right/n51
    kind: schedule
    title: The right operands of a tree over 51 elements
    rules: [reduction.tree, reduction.any-size, reduction.loop-ends]
    requires: [reduction]
    svshape: "0xc8000006"
    steps: 50
    expected: {indices: [1, 3, 5, 7, 9, 11, 13, 15, 17, 19, 21, 23, 25, 27, 29, 31, 33, 35, 37, 39, 41, 43, 45, 47, 49, 2, 6, 10, 14, 18, 22, 26, 30, 34, 38, 42, 46, 50, 4, 12, 20, 28, 36, 44, 8, 24, 40, 16, 48, 32], loop_ends: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 1, 0, 0, 1, 0, 1, 3]}
  - id: reduction/right/n52
    kind: schedule
    title: The right operands of a tree over 52 elements
    rules: [reduction.tree, reduction.any-size, reduction.loop-ends]
    requires: [reduction]
    svshape: "0xcc000006"
    steps: 51
    expected: {indices: [1, 3, 5, 7, 9, 11, 13, 15, 17, 19, 21, 23, 25, 27, 29, 31, 33, 35, 37, 39, 41, 43, 45, 47, 49, 51, 2, 6, 10, 14, 18, 22, 26, 30, 34, 38, 42, 46, 50, 4, 12, 20, 28, 36, 44, 8, 24, 40, 16, 48, 32], loop_ends: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 1, 0, 0, 1, 0, 1, 3]}
  - id: reduction/right/n53
    kind: schedule
    title: The right operands of a tree over 53 elements
    rules: [reduction.tree, reduction.any-size, reduction.loop-ends]
    requires: [reduction]
    svshape: "0xd0000006"
    steps: 52
    expected: {indices: [1, 3, 5, 7, 9, 11, 13, 15, 17, 19, 21, 23, 25, 27, 29, 31, 33, 35, 37, 39, 41, 43, 45, 47, 49, 51, 2, 6, 10, 14, 18, 22, 26, 30, 34, 38, 42, 46, 50, 4, 12, 20, 28, 36, 44, 52, 8, 24, 40, 16, 48, 32], loop_ends: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 1, 0, 0, 1, 0, 1, 3]}
  - id: reduction/right/n54
    kind: schedule
    title: The right operands of a tree over 54 elements
    rules: [reduction.tree, reduction.any-size, reduction.loop-ends]
    requires: [reduction]
    svshape: "0xd4000006"
    steps: 53
    expected: {indices: [1, 3, 5, 7, 9, 11, 13, 15, 17, 19, 21, 23, 25, 27, 29, 31, 33, 35, 37, 39, 41, 43, 45, 47, 49, 51, 53, 2, 6, 10, 14, 18, 22, 26, 30, 34, 38, 42, 46, 50, 4, 12, 20, 28, 36, 44, 52, 8, 24, 40, 16, 48, 32], loop_ends: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 1, 0, 0, 1, 0, 1, 3]}
  - id: reduction/right/n55
    kind: schedule
    title: The right operands of a tree over 55 elements
    rules: [reduction.tree, reduction.any-size, reduction.loop-ends]
    requires: [reduction]
    svshape: "0xd8000006"
    steps: 54
    expected: {indices: [1, 3, 5, 7, 9, 11, 13, 15, 17, 19, 21, 23, 25, 27, 29, 31, 33, 35, 37, 39, 41, 43, 45, 47, 49, 51, 53, 2, 6, 10, 14, 18, 22, 26, 30, 34, 38, 42, 46, 50, 54, 4, 12, 20, 28, 36, 44, 52, 8, 24, 40, 16, 48, 32], loop_ends: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 1, 0, 0, 1, 0, 1, 3]}
  - id: reduction/right/n56
    kind: schedule
    title: The right operands of a tree over 56 elements
    rules: [reduction.tree, reduction.any-size, reduction.loop-ends]
    requires: [reduction]
    svshape: "0xdc000006"
    steps: 55
    expected: {indices: [1, 3, 5, 7, 9, 11, 13, 15, 17, 19, 21, 23, 25, 27, 29, 31, 33, 35, 37, 39, 41, 43, 45, 47, 49, 51, 53, 55, 2, 6, 10, 14, 18, 22, 26, 30, 34, 38, 42, 46, 50, 54, 4, 12, 20, 28, 36, 44, 52, 8, 24, 40, 16, 48, 32], loop_ends: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 1, 0, 0, 1, 0, 1, 3]}
  - id: reduction/right/n57
    kind: schedule
    title: The right operands of a tree over 57 elements
    rules: [reduction.tree, reduction.any-size, reduction.loop-ends]
    requires: [reduction]
    svshape: "0xe0000006"
    steps: 56
    expected: {indices: [1, 3, 5, 7, 9, 11, 13, 15, 17, 19, 21, 23, 25, 27, 29, 31, 33, 35, 37, 39, 41, 43, 45, 47, 49, 51, 53, 55, 2, 6, 10, 14, 18, 22, 26, 30, 34, 38, 42, 46, 50, 54, 4, 12, 20, 28, 36, 44, 52, 8, 24, 40, 56, 16, 48, 32], loop_ends: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 1, 0, 1, 3]}
  - id: reduction/right/n58
    kind: schedule
    title: The right operands of a tree over 58 elements
    rules: [reduction.tree, reduction.any-size, reduction.loop-ends]
    requires: [reduction]
    svshape: "0xe4000006"
    steps: 57
    expected: {indices: [1, 3, 5, 7, 9, 11, 13, 15, 17, 19, 21, 23, 25, 27, 29, 31, 33, 35, 37, 39, 41, 43, 45, 47, 49, 51, 53, 55, 57, 2, 6, 10, 14, 18, 22, 26, 30, 34, 38, 42, 46, 50, 54, 4, 12, 20, 28, 36, 44, 52, 8, 24, 40, 56, 16, 48, 32], loop_ends: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 1, 0, 1, 3]}
  - id: reduction/right/n59
    kind: schedule
    title: The right operands of a tree over 59 elements
    rules: [reduction.tree, reduction.any-size, reduction.loop-ends]
    requires: [reduction]
    svshape: "0xe8000006"
    steps: 58
    expected: {indices: [1, 3, 5, 7, 9, 11, 13, 15, 17, 19, 21, 23, 25, 27, 29, 31, 33, 35, 37, 39, 41, 43, 45, 47, 49, 51, 53, 55, 57, 2, 6, 10, 14, 18, 22, 26, 30, 34, 38, 42, 46, 50, 54, 58, 4, 12, 20, 28, 36, 44, 52, 8, 24, 40, 56, 16, 48, 32], loop_ends: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 1, 0, 1, 3]}
  - id: reduction/right/n60
    kind: schedule
    title: The right operands of a tree over 60 elements
    rules: [reduction.tree, reduction.any-size, reduction.loop-ends]
    requires: [reduction]
    svshape: "0xec000006"
    steps: 59
    expected: {indices: [1, 3, 5, 7, 9, 11, 13, 15, 17, 19, 21, 23, 25, 27, 29, 31, 33, 35, 37, 39, 41, 43, 45, 47, 49, 51, 53, 55, 57, 59, 2, 6, 10, 14, 18, 22, 26, 30, 34, 38, 42, 46, 50, 54, 58, 4, 12, 20, 28, 36, 44, 52, 8, 24, 40, 56, 16, 48, 32], loop_ends: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 1, 0, 1, 3]}
  - id: reduction/right/n61
    kind: schedule
    title: The right operands of a tree over 61 elements
    rules: [reduction.tree, reduction.any-size, reduction.loop-ends]
    requires: [reduction]
    svshape: "0xf0000006"
    steps: 60
    expected: {indices: [1, 3, 5, 7, 9, 11, 13, 15, 17, 19, 21, 23, 25, 27, 29, 31, 33, 35, 37, 39, 41, 43, 45, 47, 49, 51, 53, 55, 57, 59, 2, 6, 10, 14, 18, 22, 26, 30, 34, 38, 42, 46, 50, 54, 58, 4, 12, 20, 28, 36, 44, 52, 60, 8, 24, 40, 56, 16, 48, 32], loop_ends: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 1, 0, 1, 3]}
  - id: reduction/right/n62
    kind: schedule
    title: The right operands of a tree over 62 elements
    rules: [reduction.tree, reduction.any-size, reduction.loop-ends]
    requires: [reduction]
    svshape: "0xf4000006"
    steps: 61
    expected: {indices: [1, 3, 5, 7, 9, 11, 13, 15, 17, 19, 21, 23, 25, 27, 29, 31, 33, 35, 37, 39, 41, 43, 45, 47, 49, 51, 53, 55, 57, 59, 61, 2, 6, 10, 14, 18, 22, 26, 30, 34, 38, 42, 46, 50, 54, 58, 4, 12, 20, 28, 36, 44, 52, 60, 8, 24, 40, 56, 16, 48, 32], loop_ends: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 1, 0, 1, 3]}
  - id: reduction/right/n63
    kind: schedule
    title: The right operands of a tree over 63 elements
    rules: [reduction.tree, reduction.any-size, reduction.loop-ends]
    requires: [reduction]
    svshape: "0xf8000006"
    steps: 62
    expected: {indices: [1, 3, 5, 7, 9, 11, 13, 15, 17, 19, 21, 23, 25, 27, 29, 31, 33, 35, 37, 39, 41, 43, 45, 47, 49, 51, 53, 55, 57, 59, 61, 2, 6, 10, 14, 18, 22, 26, 30, 34, 38, 42, 46, 50, 54, 58, 62, 4, 12, 20, 28, 36, 44, 52, 60, 8, 24, 40, 56, 16, 48, 32], loop_ends: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 1, 0, 1, 3]}
  - id: reduction/right/n64
    kind: schedule
    title: The right operands of a tree over 64 elements
    rules: [reduction.tree, reduction.loop-ends]
    requires: [reduction]
    svshape: "0xfc000006"
    steps: 63
    expected: {indices: [1, 3, 5, 7, 9, 11, 13, 15, 17, 19, 21, 23, 25, 27, 29, 31, 33, 35, 37, 39, 41, 43, 45, 47, 49, 51, 53, 55, 57, 59, 61, 63, 2, 6, 10, 14, 18, 22, 26, 30, 34, 38, 42, 46, 50, 54, 58, 62, 4, 12, 20, 28, 36, 44, 52, 60, 8, 24, 40, 56, 16, 48, 32], loop_ends: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 1, 0, 1, 3]}
