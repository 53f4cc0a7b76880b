format: svconform/1
vectors:
  - id: reduction/inv1/n2-left
    kind: schedule
    title: The left operands of 2 elements with invxyz 1
    rules: [reduction.tree, reduction.mirror, reduction.loop-ends]
    requires: [reduction]
    svshape: "0x04000102"
    steps: 1
    expected: {indices: [1], loop_ends: [3]}
  - id: reduction/inv1/n2-right
    kind: schedule
    title: The right operands of 2 elements with invxyz 1
    rules: [reduction.tree, reduction.mirror, reduction.loop-ends]
    requires: [reduction]
    svshape: "0x04000106"
    steps: 1
    expected: {indices: [0], loop_ends: [3]}
  - id: reduction/inv1/n3-left
    kind: schedule
    title: The left operands of 3 elements with invxyz 1
    rules: [reduction.tree, reduction.any-size, reduction.mirror, reduction.loop-ends]
    requires: [reduction]
    svshape: "0x08000102"
    steps: 2
    expected: {indices: [2, 2], loop_ends: [1, 3]}
  - id: reduction/inv1/n3-right
    kind: schedule
    title: The right operands of 3 elements with invxyz 1
    rules: [reduction.tree, reduction.any-size, reduction.mirror, reduction.loop-ends]
    requires: [reduction]
    svshape: "0x08000106"
    steps: 2
    expected: {indices: [1, 0], loop_ends: [1, 3]}
  - id: reduction/inv1/n4-left
    kind: schedule
    title: The left operands of 4 elements with invxyz 1
    rules: [reduction.tree, reduction.mirror, reduction.loop-ends]
    requires: [reduction]
    svshape: "0x0c000102"
    steps: 3
    expected: {indices: [3, 1, 3], loop_ends: [0, 1, 3]}
  - id: reduction/inv1/n4-right
    kind: schedule
    title: The right operands of 4 elements with invxyz 1
    rules: [reduction.tree, reduction.mirror, reduction.loop-ends]
    requires: [reduction]
    svshape: "0x0c000106"
    steps: 3
    expected: {indices: [2, 0, 1], loop_ends: [0, 1, 3]}
  - id: reduction/inv1/n5-left
    kind: schedule
    title: The left operands of 5 elements with invxyz 1
    rules: [reduction.tree, reduction.any-size, reduction.mirror, reduction.loop-ends]
    requires: [reduction]
    svshape: "0x10000102"
    steps: 4
    expected: {indices: [4, 2, 4, 4], loop_ends: [0, 1, 1, 3]}
  - id: reduction/inv1/n5-right
    kind: schedule
    title: The right operands of 5 elements with invxyz 1
    rules: [reduction.tree, reduction.any-size, reduction.mirror, reduction.loop-ends]
    requires: [reduction]
    svshape: "0x10000106"
    steps: 4
    expected: {indices: [3, 1, 2, 0], loop_ends: [0, 1, 1, 3]}
  - id: reduction/inv1/n6-left
    kind: schedule
    title: The left operands of 6 elements with invxyz 1
    rules: [reduction.tree, reduction.any-size, reduction.mirror, reduction.loop-ends]
    requires: [reduction]
    svshape: "0x14000102"
    steps: 5
    expected: {indices: [5, 3, 1, 5, 5], loop_ends: [0, 0, 1, 1, 3]}
  - id: reduction/inv1/n6-right
    kind: schedule
    title: The right operands of 6 elements with invxyz 1
    rules: [reduction.tree, reduction.any-size, reduction.mirror, reduction.loop-ends]
    requires: [reduction]
    svshape: "0x14000106"
    steps: 5
    expected: {indices: [4, 2, 0, 3, 1], loop_ends: [0, 0, 1, 1, 3]}
  - id: reduction/inv1/n7-left
    kind: schedule
    title: The left operands of 7 elements with invxyz 1
    rules: [reduction.tree, reduction.any-size, reduction.mirror, reduction.loop-ends]
    requires: [reduction]
    svshape: "0x18000102"
    steps: 6
    expected: {indices: [6, 4, 2, 6, 2, 6], loop_ends: [0, 0, 1, 0, 1, 3]}
  - id: reduction/inv1/n7-right
    kind: schedule
    title: The right operands of 7 elements with invxyz 1
    rules: [reduction.tree, reduction.any-size, reduction.mirror, reduction.loop-ends]
    requires: [reduction]
    svshape: "0x18000106"
    steps: 6
    expected: {indices: [5, 3, 1, 4, 0, 2], loop_ends: [0, 0, 1, 0, 1, 3]}
  - id: reduction/inv1/n8-left
    kind: schedule
    title: The left operands of 8 elements with invxyz 1
    rules: [reduction.tree, reduction.mirror, reduction.loop-ends]
    requires: [reduction]
    svshape: "0x1c000102"
    steps: 7
    expected: {indices: [7, 5, 3, 1, 7, 3, 7], loop_ends: [0, 0, 0, 1, 0, 1, 3]}
  - id: reduction/inv1/n8-right
    kind: schedule
    title: The right operands of 8 elements with invxyz 1
    rules: [reduction.tree, reduction.mirror, reduction.loop-ends]
    requires: [reduction]
    svshape: "0x1c000106"
    steps: 7
    expected: {indices: [6, 4, 2, 0, 5, 1, 3], loop_ends: [0, 0, 0, 1, 0, 1, 3]}
  - id: reduction/inv1/n9-left
    kind: schedule
    title: The left operands of 9 elements with invxyz 1
    rules: [reduction.tree, reduction.any-size, reduction.mirror, reduction.loop-ends]
    requires: [reduction]
    svshape: "0x20000102"
    steps: 8
    expected: {indices: [8, 6, 4, 2, 8, 4, 8, 8], loop_ends: [0, 0, 0, 1, 0, 1, 1, 3]}
  - id: reduction/inv1/n9-right
    kind: schedule
    title: The right operands of 9 elements with invxyz 1
    rules: [reduction.tree, reduction.any-size, reduction.mirror, reduction.loop-ends]
    requires: [reduction]
    svshape: "0x20000106"
    steps: 8
    expected: {indices: [7, 5, 3, 1, 6, 2, 4, 0], loop_ends: [0, 0, 0, 1, 0, 1, 1, 3]}
  - id: reduction/inv1/n15-left
    kind: schedule
    title: The left operands of 15 elements with invxyz 1
    rules: [reduction.tree, reduction.any-size, reduction.mirror, reduction.loop-ends]
    requires: [reduction]
    svshape: "0x38000102"
    steps: 14
    expected: {indices: [14, 12, 10, 8, 6, 4, 2, 14, 10, 6, 2, 14, 6, 14], loop_ends: [0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 1, 0, 1, 3]}
  - id: reduction/inv1/n15-right
    kind: schedule
    title: The right operands of 15 elements with invxyz 1
    rules: [reduction.tree, reduction.any-size, reduction.mirror, reduction.loop-ends]
    requires: [reduction]
    svshape: "0x38000106"
    steps: 14
    expected: {indices: [13, 11, 9, 7, 5, 3, 1, 12, 8, 4, 0, 10, 2, 6], loop_ends: [0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 1, 0, 1, 3]}
  - id: reduction/inv1/n16-left
    kind: schedule
    title: The left operands of 16 elements with invxyz 1
    rules: [reduction.tree, reduction.mirror, reduction.loop-ends]
    requires: [reduction]
    svshape: "0x3c000102"
    steps: 15
    expected: {indices: [15, 13, 11, 9, 7, 5, 3, 1, 15, 11, 7, 3, 15, 7, 15], loop_ends: [0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 1, 0, 1, 3]}
  - id: reduction/inv1/n16-right
    kind: schedule
    title: The right operands of 16 elements with invxyz 1
    rules: [reduction.tree, reduction.mirror, reduction.loop-ends]
    requires: [reduction]
    svshape: "0x3c000106"
    steps: 15
    expected: {indices: [14, 12, 10, 8, 6, 4, 2, 0, 13, 9, 5, 1, 11, 3, 7], loop_ends: [0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 1, 0, 1, 3]}
  - id: reduction/inv1/n17-left
    kind: schedule
    title: The left operands of 17 elements with invxyz 1
    rules: [reduction.tree, reduction.any-size, reduction.mirror, reduction.loop-ends]
    requires: [reduction]
    svshape: "0x40000102"
    steps: 16
    expected: {indices: [16, 14, 12, 10, 8, 6, 4, 2, 16, 12, 8, 4, 16, 8, 16, 16], loop_ends: [0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 1, 0, 1, 1, 3]}
  - id: reduction/inv1/n17-right
    kind: schedule
    title: The right operands of 17 elements with invxyz 1
    rules: [reduction.tree, reduction.any-size, reduction.mirror, reduction.loop-ends]
    requires: [reduction]
    svshape: "0x40000106"
    steps: 16
    expected: {indices: [15, 13, 11, 9, 7, 5, 3, 1, 14, 10, 6, 2, 12, 4, 8, 0], loop_ends: [0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 1, 0, 1, 1, 3]}
  - id: reduction/inv1/n31-left
    kind: schedule
    title: The left operands of 31 elements with invxyz 1
    rules: [reduction.tree, reduction.any-size, reduction.mirror, reduction.loop-ends]
    requires: [reduction]
    svshape: "0x78000102"
    steps: 30
    expected: {indices: [30, 28, 26, 24, 22, 20, 18, 16, 14, 12, 10, 8, 6, 4, 2, 30, 26, 22, 18, 14, 10, 6, 2, 30, 22, 14, 6, 30, 14, 30], loop_ends: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 1, 0, 1, 3]}
  - id: reduction/inv1/n31-right
    kind: schedule
    title: The right operands of 31 elements with invxyz 1
    rules: [reduction.tree, reduction.any-size, reduction.mirror, reduction.loop-ends]
    requires: [reduction]
    svshape: "0x78000106"
    steps: 30
    expected: {indices: [29, 27, 25, 23, 21, 19, 17, 15, 13, 11, 9, 7, 5, 3, 1, 28, 24, 20, 16, 12, 8, 4, 0, 26, 18, 10, 2, 22, 6, 14], loop_ends: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 1, 0, 1, 3]}
  - id: reduction/inv1/n32-left
    kind: schedule
    title: The left operands of 32 elements with invxyz 1
    rules: [reduction.tree, reduction.mirror, reduction.loop-ends]
    requires: [reduction]
    svshape: "0x7c000102"
    steps: 31
    expected: {indices: [31, 29, 27, 25, 23, 21, 19, 17, 15, 13, 11, 9, 7, 5, 3, 1, 31, 27, 23, 19, 15, 11, 7, 3, 31, 23, 15, 7, 31, 15, 31], loop_ends: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 1, 0, 1, 3]}
  - id: reduction/inv1/n32-right
    kind: schedule
    title: The right operands of 32 elements with invxyz 1
    rules: [reduction.tree, reduction.mirror, reduction.loop-ends]
    requires: [reduction]
    svshape: "0x7c000106"
    steps: 31
    expected: {indices: [30, 28, 26, 24, 22, 20, 18, 16, 14, 12, 10, 8, 6, 4, 2, 0, 29, 25, 21, 17, 13, 9, 5, 1, 27, 19, 11, 3, 23, 7, 15], loop_ends: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 1, 0, 1, 3]}
  - id: reduction/inv1/n33-left
    kind: schedule
    title: The left operands of 33 elements with invxyz 1
    rules: [reduction.tree, reduction.any-size, reduction.mirror, reduction.loop-ends]
    requires: [reduction]
    svshape: "0x80000102"
    steps: 32
    expected: {indices: [32, 30, 28, 26, 24, 22, 20, 18, 16, 14, 12, 10, 8, 6, 4, 2, 32, 28, 24, 20, 16, 12, 8, 4, 32, 24, 16, 8, 32, 16, 32, 32], loop_ends: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 1, 0, 1, 1, 3]}
  - id: reduction/inv1/n33-right
    kind: schedule
    title: The right operands of 33 elements with invxyz 1
    rules: [reduction.tree, reduction.any-size, reduction.mirror, reduction.loop-ends]
    requires: [reduction]
    svshape: "0x80000106"
    steps: 32
    expected: {indices: [31, 29, 27, 25, 23, 21, 19, 17, 15, 13, 11, 9, 7, 5, 3, 1, 30, 26, 22, 18, 14, 10, 6, 2, 28, 20, 12, 4, 24, 8, 16, 0], loop_ends: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 1, 0, 1, 1, 3]}
  - id: reduction/inv1/n63-left
    kind: schedule
    title: The left operands of 63 elements with invxyz 1
    rules: [reduction.tree, reduction.any-size, reduction.mirror, reduction.loop-ends]
    requires: [reduction]
    svshape: "0xf8000102"
    steps: 62
    expected: {indices: [62, 60, 58, 56, 54, 52, 50, 48, 46, 44, 42, 40, 38, 36, 34, 32, 30, 28, 26, 24, 22, 20, 18, 16, 14, 12, 10, 8, 6, 4, 2, 62, 58, 54, 50, 46, 42, 38, 34, 30, 26, 22, 18, 14, 10, 6, 2, 62, 54, 46, 38, 30, 22, 14, 6, 62, 46, 30, 14, 62, 30, 62], loop_ends: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 1, 0, 1, 3]}
  - id: reduction/inv1/n63-right
    kind: schedule
    title: The right operands of 63 elements with invxyz 1
    rules: [reduction.tree, reduction.any-size, reduction.mirror, reduction.loop-ends]
    requires: [reduction]
    svshape: "0xf8000106"
    steps: 62
    expected: {indices: [61, 59, 57, 55, 53, 51, 49, 47, 45, 43, 41, 39, 37, 35, 33, 31, 29, 27, 25, 23, 21, 19, 17, 15, 13, 11, 9, 7, 5, 3, 1, 60, 56, 52, 48, 44, 40, 36, 32, 28, 24, 20, 16, 12, 8, 4, 0, 58, 50, 42, 34, 26, 18, 10, 2, 54, 38, 22, 6, 46, 14, 30], loop_ends: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 1, 0, 1, 3]}
  - id: reduction/inv1/n64-left
    kind: schedule
    title: The left operands of 64 elements with invxyz 1
    rules: [reduction.tree, reduction.mirror, reduction.loop-ends]
    requires: [reduction]
    svshape: "0xfc000102"
    steps: 63
    expected: {indices: [63, 61, 59, 57, 55, 53, 51, 49, 47, 45, 43, 41, 39, 37, 35, 33, 31, 29, 27, 25, 23, 21, 19, 17, 15, 13, 11, 9, 7, 5, 3, 1, 63, 59, 55, 51, 47, 43, 39, 35, 31, 27, 23, 19, 15, 11, 7, 3, 63, 55, 47, 39, 31, 23, 15, 7, 63, 47, 31, 15, 63, 31, 63], loop_ends: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 1, 0, 1, 3]}
  - id: reduction/inv1/n64-right
    kind: schedule
    title: The right operands of 64 elements with invxyz 1
    rules: [reduction.tree, reduction.mirror, reduction.loop-ends]
    requires: [reduction]
    svshape: "0xfc000106"
    steps: 63
    expected: {indices: [62, 60, 58, 56, 54, 52, 50, 48, 46, 44, 42, 40, 38, 36, 34, 32, 30, 28, 26, 24, 22, 20, 18, 16, 14, 12, 10, 8, 6, 4, 2, 0, 61, 57, 53, 49, 45, 41, 37, 33, 29, 25, 21, 17, 13, 9, 5, 1, 59, 51, 43, 35, 27, 19, 11, 3, 55, 39, 23, 7, 47, 15, 31], loop_ends: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 1, 0, 1, 3]}
