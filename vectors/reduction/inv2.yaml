format: svconform/1
vectors:
  - id: reduction/inv2/n2-left
    kind: schedule
    title: The left operands of 2 elements with invxyz 2
    rules: [reduction.tree, reduction.loop-ends]
    requires: [reduction]
    svshape: "0x04000202"
    steps: 1
    expected: {indices: [0], loop_ends: [3]}
  - id: reduction/inv2/n2-right
    kind: schedule
    title: The right operands of 2 elements with invxyz 2
    rules: [reduction.tree, reduction.loop-ends]
    requires: [reduction]
    svshape: "0x04000206"
    steps: 1
    expected: {indices: [1], loop_ends: [3]}
  - id: reduction/inv2/n3-left
    kind: schedule
    title: The left operands of 3 elements with invxyz 2
    rules: [reduction.tree, reduction.any-size, reduction.widest-first, reduction.loop-ends]
    requires: [reduction]
    svshape: "0x08000202"
    steps: 2
    expected: {indices: [0, 0], loop_ends: [1, 3]}
  - id: reduction/inv2/n3-right
    kind: schedule
    title: The right operands of 3 elements with invxyz 2
    rules: [reduction.tree, reduction.any-size, reduction.widest-first, reduction.loop-ends]
    requires: [reduction]
    svshape: "0x08000206"
    steps: 2
    expected: {indices: [2, 1], loop_ends: [1, 3]}
  - id: reduction/inv2/n4-left
    kind: schedule
    title: The left operands of 4 elements with invxyz 2
    rules: [reduction.tree, reduction.widest-first, reduction.loop-ends]
    requires: [reduction]
    svshape: "0x0c000202"
    steps: 3
    expected: {indices: [0, 0, 2], loop_ends: [1, 0, 3]}
  - id: reduction/inv2/n4-right
    kind: schedule
    title: The right operands of 4 elements with invxyz 2
    rules: [reduction.tree, reduction.widest-first, reduction.loop-ends]
    requires: [reduction]
    svshape: "0x0c000206"
    steps: 3
    expected: {indices: [2, 1, 3], loop_ends: [1, 0, 3]}
  - id: reduction/inv2/n5-left
    kind: schedule
    title: The left operands of 5 elements with invxyz 2
    rules: [reduction.tree, reduction.any-size, reduction.widest-first, reduction.loop-ends]
    requires: [reduction]
    svshape: "0x10000202"
    steps: 4
    expected: {indices: [0, 0, 0, 2], loop_ends: [1, 1, 0, 3]}
  - id: reduction/inv2/n5-right
    kind: schedule
    title: The right operands of 5 elements with invxyz 2
    rules: [reduction.tree, reduction.any-size, reduction.widest-first, reduction.loop-ends]
    requires: [reduction]
    svshape: "0x10000206"
    steps: 4
    expected: {indices: [4, 2, 1, 3], loop_ends: [1, 1, 0, 3]}
  - id: reduction/inv2/n6-left
    kind: schedule
    title: The left operands of 6 elements with invxyz 2
    rules: [reduction.tree, reduction.any-size, reduction.widest-first, reduction.loop-ends]
    requires: [reduction]
    svshape: "0x14000202"
    steps: 5
    expected: {indices: [0, 0, 0, 2, 4], loop_ends: [1, 1, 0, 0, 3]}
  - id: reduction/inv2/n6-right
    kind: schedule
    title: The right operands of 6 elements with invxyz 2
    rules: [reduction.tree, reduction.any-size, reduction.widest-first, reduction.loop-ends]
    requires: [reduction]
    svshape: "0x14000206"
    steps: 5
    expected: {indices: [4, 2, 1, 3, 5], loop_ends: [1, 1, 0, 0, 3]}
  - id: reduction/inv2/n7-left
    kind: schedule
    title: The left operands of 7 elements with invxyz 2
    rules: [reduction.tree, reduction.any-size, reduction.widest-first, reduction.loop-ends]
    requires: [reduction]
    svshape: "0x18000202"
    steps: 6
    expected: {indices: [0, 0, 4, 0, 2, 4], loop_ends: [1, 0, 1, 0, 0, 3]}
  - id: reduction/inv2/n7-right
    kind: schedule
    title: The right operands of 7 elements with invxyz 2
    rules: [reduction.tree, reduction.any-size, reduction.widest-first, reduction.loop-ends]
    requires: [reduction]
    svshape: "0x18000206"
    steps: 6
    expected: {indices: [4, 2, 6, 1, 3, 5], loop_ends: [1, 0, 1, 0, 0, 3]}
  - id: reduction/inv2/n8-left
    kind: schedule
    title: The left operands of 8 elements with invxyz 2
    rules: [reduction.tree, reduction.widest-first, reduction.loop-ends]
    requires: [reduction]
    svshape: "0x1c000202"
    steps: 7
    expected: {indices: [0, 0, 4, 0, 2, 4, 6], loop_ends: [1, 0, 1, 0, 0, 0, 3]}
  - id: reduction/inv2/n8-right
    kind: schedule
    title: The right operands of 8 elements with invxyz 2
    rules: [reduction.tree, reduction.widest-first, reduction.loop-ends]
    requires: [reduction]
    svshape: "0x1c000206"
    steps: 7
    expected: {indices: [4, 2, 6, 1, 3, 5, 7], loop_ends: [1, 0, 1, 0, 0, 0, 3]}
  - id: reduction/inv2/n9-left
    kind: schedule
    title: The left operands of 9 elements with invxyz 2
    rules: [reduction.tree, reduction.any-size, reduction.widest-first, reduction.loop-ends]
    requires: [reduction]
    svshape: "0x20000202"
    steps: 8
    expected: {indices: [0, 0, 0, 4, 0, 2, 4, 6], loop_ends: [1, 1, 0, 1, 0, 0, 0, 3]}
  - id: reduction/inv2/n9-right
    kind: schedule
    title: The right operands of 9 elements with invxyz 2
    rules: [reduction.tree, reduction.any-size, reduction.widest-first, reduction.loop-ends]
    requires: [reduction]
    svshape: "0x20000206"
    steps: 8
    expected: {indices: [8, 4, 2, 6, 1, 3, 5, 7], loop_ends: [1, 1, 0, 1, 0, 0, 0, 3]}
  - id: reduction/inv2/n15-left
    kind: schedule
    title: The left operands of 15 elements with invxyz 2
    rules: [reduction.tree, reduction.any-size, reduction.widest-first, reduction.loop-ends]
    requires: [reduction]
    svshape: "0x38000202"
    steps: 14
    expected: {indices: [0, 0, 8, 0, 4, 8, 12, 0, 2, 4, 6, 8, 10, 12], loop_ends: [1, 0, 1, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 3]}
  - id: reduction/inv2/n15-right
    kind: schedule
    title: The right operands of 15 elements with invxyz 2
    rules: [reduction.tree, reduction.any-size, reduction.widest-first, reduction.loop-ends]
    requires: [reduction]
    svshape: "0x38000206"
    steps: 14
    expected: {indices: [8, 4, 12, 2, 6, 10, 14, 1, 3, 5, 7, 9, 11, 13], loop_ends: [1, 0, 1, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 3]}
  - id: reduction/inv2/n16-left
    kind: schedule
    title: The left operands of 16 elements with invxyz 2
    rules: [reduction.tree, reduction.widest-first, reduction.loop-ends]
    requires: [reduction]
    svshape: "0x3c000202"
    steps: 15
    expected: {indices: [0, 0, 8, 0, 4, 8, 12, 0, 2, 4, 6, 8, 10, 12, 14], loop_ends: [1, 0, 1, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 3]}
  - id: reduction/inv2/n16-right
    kind: schedule
    title: The right operands of 16 elements with invxyz 2
    rules: [reduction.tree, reduction.widest-first, reduction.loop-ends]
    requires: [reduction]
    svshape: "0x3c000206"
    steps: 15
    expected: {indices: [8, 4, 12, 2, 6, 10, 14, 1, 3, 5, 7, 9, 11, 13, 15], loop_ends: [1, 0, 1, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 3]}
  - id: reduction/inv2/n17-left
    kind: schedule
    title: The left operands of 17 elements with invxyz 2
    rules: [reduction.tree, reduction.any-size, reduction.widest-first, reduction.loop-ends]
    requires: [reduction]
    svshape: "0x40000202"
    steps: 16
    expected: {indices: [0, 0, 0, 8, 0, 4, 8, 12, 0, 2, 4, 6, 8, 10, 12, 14], loop_ends: [1, 1, 0, 1, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 3]}
  - id: reduction/inv2/n17-right
    kind: schedule
    title: The right operands of 17 elements with invxyz 2
    rules: [reduction.tree, reduction.any-size, reduction.widest-first, reduction.loop-ends]
    requires: [reduction]
    svshape: "0x40000206"
    steps: 16
    expected: {indices: [16, 8, 4, 12, 2, 6, 10, 14, 1, 3, 5, 7, 9, 11, 13, 15], loop_ends: [1, 1, 0, 1, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 3]}
  - id: reduction/inv2/n31-left
    kind: schedule
    title: The left operands of 31 elements with invxyz 2
    rules: [reduction.tree, reduction.any-size, reduction.widest-first, reduction.loop-ends]
    requires: [reduction]
    svshape: "0x78000202"
    steps: 30
    expected: {indices: [0, 0, 16, 0, 8, 16, 24, 0, 4, 8, 12, 16, 20, 24, 28, 0, 2, 4, 6, 8, 10, 12, 14, 16, 18, 20, 22, 24, 26, 28], loop_ends: [1, 0, 1, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 3]}
  - id: reduction/inv2/n31-right
    kind: schedule
    title: The right operands of 31 elements with invxyz 2
    rules: [reduction.tree, reduction.any-size, reduction.widest-first, reduction.loop-ends]
    requires: [reduction]
    svshape: "0x78000206"
    steps: 30
    expected: {indices: [16, 8, 24, 4, 12, 20, 28, 2, 6, 10, 14, 18, 22, 26, 30, 1, 3, 5, 7, 9, 11, 13, 15, 17, 19, 21, 23, 25, 27, 29], loop_ends: [1, 0, 1, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 3]}
  - id: reduction/inv2/n32-left
    kind: schedule
    title: The left operands of 32 elements with invxyz 2
    rules: [reduction.tree, reduction.widest-first, reduction.loop-ends]
    requires: [reduction]
    svshape: "0x7c000202"
    steps: 31
    expected: {indices: [0, 0, 16, 0, 8, 16, 24, 0, 4, 8, 12, 16, 20, 24, 28, 0, 2, 4, 6, 8, 10, 12, 14, 16, 18, 20, 22, 24, 26, 28, 30], loop_ends: [1, 0, 1, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 3]}
  - id: reduction/inv2/n32-right
    kind: schedule
    title: The right operands of 32 elements with invxyz 2
    rules: [reduction.tree, reduction.widest-first, reduction.loop-ends]
    requires: [reduction]
    svshape: "0x7c000206"
    steps: 31
    expected: {indices: [16, 8, 24, 4, 12, 20, 28, 2, 6, 10, 14, 18, 22, 26, 30, 1, 3, 5, 7, 9, 11, 13, 15, 17, 19, 21, 23, 25, 27, 29, 31], loop_ends: [1, 0, 1, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 3]}
  - id: reduction/inv2/n33-left
    kind: schedule
    title: The left operands of 33 elements with invxyz 2
    rules: [reduction.tree, reduction.any-size, reduction.widest-first, reduction.loop-ends]
    requires: [reduction]
    svshape: "0x80000202"
    steps: 32
    expected: {indices: [0, 0, 0, 16, 0, 8, 16, 24, 0, 4, 8, 12, 16, 20, 24, 28, 0, 2, 4, 6, 8, 10, 12, 14, 16, 18, 20, 22, 24, 26, 28, 30], loop_ends: [1, 1, 0, 1, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 3]}
  - id: reduction/inv2/n33-right
    kind: schedule
    title: The right operands of 33 elements with invxyz 2
    rules: [reduction.tree, reduction.any-size, reduction.widest-first, reduction.loop-ends]
    requires: [reduction]
    svshape: "0x80000206"
    steps: 32
    expected: {indices: [32, 16, 8, 24, 4, 12, 20, 28, 2, 6, 10, 14, 18, 22, 26, 30, 1, 3, 5, 7, 9, 11, 13, 15, 17, 19, 21, 23, 25, 27, 29, 31], loop_ends: [1, 1, 0, 1, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 3]}
  - id: reduction/inv2/n63-left
    kind: schedule
    title: The left operands of 63 elements with invxyz 2
    rules: [reduction.tree, reduction.any-size, reduction.widest-first, reduction.loop-ends]
    requires: [reduction]
    svshape: "0xf8000202"
    steps: 62
    expected: {indices: [0, 0, 32, 0, 16, 32, 48, 0, 8, 16, 24, 32, 40, 48, 56, 0, 4, 8, 12, 16, 20, 24, 28, 32, 36, 40, 44, 48, 52, 56, 60, 0, 2, 4, 6, 8, 10, 12, 14, 16, 18, 20, 22, 24, 26, 28, 30, 32, 34, 36, 38, 40, 42, 44, 46, 48, 50, 52, 54, 56, 58, 60], loop_ends: [1, 0, 1, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 3]}
  - id: reduction/inv2/n63-right
    kind: schedule
    title: The right operands of 63 elements with invxyz 2
    rules: [reduction.tree, reduction.any-size, reduction.widest-first, reduction.loop-ends]
    requires: [reduction]
    svshape: "0xf8000206"
    steps: 62
    expected: {indices: [32, 16, 48, 8, 24, 40, 56, 4, 12, 20, 28, 36, 44, 52, 60, 2, 6, 10, 14, 18, 22, 26, 30, 34, 38, 42, 46, 50, 54, 58, 62, 1, 3, 5, 7, 9, 11, 13, 15, 17, 19, 21, 23, 25, 27, 29, 31, 33, 35, 37, 39, 41, 43, 45, 47, 49, 51, 53, 55, 57, 59, 61], loop_ends: [1, 0, 1, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 3]}
  - id: reduction/inv2/n64-left
    kind: schedule
    title: The left operands of 64 elements with invxyz 2
    rules: [reduction.tree, reduction.widest-first, reduction.loop-ends]
    requires: [reduction]
    svshape: "0xfc000202"
    steps: 63
    expected: {indices: [0, 0, 32, 0, 16, 32, 48, 0, 8, 16, 24, 32, 40, 48, 56, 0, 4, 8, 12, 16, 20, 24, 28, 32, 36, 40, 44, 48, 52, 56, 60, 0, 2, 4, 6, 8, 10, 12, 14, 16, 18, 20, 22, 24, 26, 28, 30, 32, 34, 36, 38, 40, 42, 44, 46, 48, 50, 52, 54, 56, 58, 60, 62], loop_ends: [1, 0, 1, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 3]}
  - id: reduction/inv2/n64-right
    kind: schedule
    title: The right operands of 64 elements with invxyz 2
    rules: [reduction.tree, reduction.widest-first, reduction.loop-ends]
    requires: [reduction]
    svshape: "0xfc000206"
    steps: 63
    expected: {indices: [32, 16, 48, 8, 24, 40, 56, 4, 12, 20, 28, 36, 44, 52, 60, 2, 6, 10, 14, 18, 22, 26, 30, 34, 38, 42, 46, 50, 54, 58, 62, 1, 3, 5, 7, 9, 11, 13, 15, 17, 19, 21, 23, 25, 27, 29, 31, 33, 35, 37, 39, 41, 43, 45, 47, 49, 51, 53, 55, 57, 59, 61, 63], loop_ends: [1, 0, 1, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 3]}
