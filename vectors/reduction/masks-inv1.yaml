format: svconform/1
vectors:
  - id: reduction/masks-inv1/n5-mask3-inv1-left
    kind: schedule
    title: The left operands of 5 elements under mask 0x3, invxyz 1
    rules: [reduction.tree, reduction.any-size, reduction.mirror, reduction.predicate, reduction.loop-ends]
    requires: [reduction, predication]
    svshape: "0x10000102"
    steps: 1
    predicate: "0x3"
    expected: {indices: [1], loop_ends: [3]}
  - id: reduction/masks-inv1/n5-mask3-inv1-right
    kind: schedule
    title: The right operands of 5 elements under mask 0x3, invxyz 1
    rules: [reduction.tree, reduction.any-size, reduction.mirror, reduction.predicate, reduction.loop-ends]
    requires: [reduction, predication]
    svshape: "0x10000106"
    steps: 1
    predicate: "0x3"
    expected: {indices: [0], loop_ends: [3]}
  - id: reduction/masks-inv1/n5-mask5-inv1-left
    kind: schedule
    title: The left operands of 5 elements under mask 0x5, invxyz 1
    rules: [reduction.tree, reduction.any-size, reduction.mirror, reduction.predicate, reduction.loop-ends]
    requires: [reduction, predication]
    svshape: "0x10000102"
    steps: 1
    predicate: "0x5"
    expected: {indices: [2], loop_ends: [3]}
  - id: reduction/masks-inv1/n5-mask5-inv1-right
    kind: schedule
    title: The right operands of 5 elements under mask 0x5, invxyz 1
    rules: [reduction.tree, reduction.any-size, reduction.mirror, reduction.predicate, reduction.loop-ends]
    requires: [reduction, predication]
    svshape: "0x10000106"
    steps: 1
    predicate: "0x5"
    expected: {indices: [0], loop_ends: [3]}
  - id: reduction/masks-inv1/n5-mask6-inv1-left
    kind: schedule
    title: The left operands of 5 elements under mask 0x6, invxyz 1
    rules: [reduction.tree, reduction.any-size, reduction.mirror, reduction.predicate, reduction.loop-ends]
    requires: [reduction, predication]
    svshape: "0x10000102"
    steps: 1
    predicate: "0x6"
    expected: {indices: [2], loop_ends: [1]}
  - id: reduction/masks-inv1/n5-mask6-inv1-right
    kind: schedule
    title: The right operands of 5 elements under mask 0x6, invxyz 1
    rules: [reduction.tree, reduction.any-size, reduction.mirror, reduction.predicate, reduction.loop-ends]
    requires: [reduction, predication]
    svshape: "0x10000106"
    steps: 1
    predicate: "0x6"
    expected: {indices: [1], loop_ends: [1]}
  - id: reduction/masks-inv1/n5-mask7-inv1-left
    kind: schedule
    title: The left operands of 5 elements under mask 0x7, invxyz 1
    rules: [reduction.tree, reduction.any-size, reduction.mirror, reduction.predicate, reduction.loop-ends]
    requires: [reduction, predication]
    svshape: "0x10000102"
    steps: 2
    predicate: "0x7"
    expected: {indices: [2, 2], loop_ends: [1, 3]}
  - id: reduction/masks-inv1/n5-mask7-inv1-right
    kind: schedule
    title: The right operands of 5 elements under mask 0x7, invxyz 1
    rules: [reduction.tree, reduction.any-size, reduction.mirror, reduction.predicate, reduction.loop-ends]
    requires: [reduction, predication]
    svshape: "0x10000106"
    steps: 2
    predicate: "0x7"
    expected: {indices: [1, 0], loop_ends: [1, 3]}
  - id: reduction/masks-inv1/n5-mask9-inv1-left
    kind: schedule
    title: The left operands of 5 elements under mask 0x9, invxyz 1
    rules: [reduction.tree, reduction.any-size, reduction.mirror, reduction.predicate, reduction.loop-ends]
    requires: [reduction, predication]
    svshape: "0x10000102"
    steps: 1
    predicate: "0x9"
    expected: {indices: [3], loop_ends: [3]}
  - id: reduction/masks-inv1/n5-mask9-inv1-right
    kind: schedule
    title: The right operands of 5 elements under mask 0x9, invxyz 1
    rules: [reduction.tree, reduction.any-size, reduction.mirror, reduction.predicate, reduction.loop-ends]
    requires: [reduction, predication]
    svshape: "0x10000106"
    steps: 1
    predicate: "0x9"
    expected: {indices: [0], loop_ends: [3]}
  - id: reduction/masks-inv1/n5-maska-inv1-left
    kind: schedule
    title: The left operands of 5 elements under mask 0xa, invxyz 1
    rules: [reduction.tree, reduction.any-size, reduction.mirror, reduction.predicate, reduction.loop-ends]
    requires: [reduction, predication]
    svshape: "0x10000102"
    steps: 1
    predicate: "0xa"
    expected: {indices: [3], loop_ends: [1]}
  - id: reduction/masks-inv1/n5-maska-inv1-right
    kind: schedule
    title: The right operands of 5 elements under mask 0xa, invxyz 1
    rules: [reduction.tree, reduction.any-size, reduction.mirror, reduction.predicate, reduction.loop-ends]
    requires: [reduction, predication]
    svshape: "0x10000106"
    steps: 1
    predicate: "0xa"
    expected: {indices: [1], loop_ends: [1]}
  - id: reduction/masks-inv1/n5-maskb-inv1-left
    kind: schedule
    title: The left operands of 5 elements under mask 0xb, invxyz 1
    rules: [reduction.tree, reduction.any-size, reduction.mirror, reduction.predicate, reduction.loop-ends]
    requires: [reduction, predication]
    svshape: "0x10000102"
    steps: 2
    predicate: "0xb"
    expected: {indices: [3, 3], loop_ends: [1, 3]}
  - id: reduction/masks-inv1/n5-maskb-inv1-right
    kind: schedule
    title: The right operands of 5 elements under mask 0xb, invxyz 1
    rules: [reduction.tree, reduction.any-size, reduction.mirror, reduction.predicate, reduction.loop-ends]
    requires: [reduction, predication]
    svshape: "0x10000106"
    steps: 2
    predicate: "0xb"
    expected: {indices: [1, 0], loop_ends: [1, 3]}
  - id: reduction/masks-inv1/n5-maskc-inv1-left
    kind: schedule
    title: The left operands of 5 elements under mask 0xc, invxyz 1
    rules: [reduction.tree, reduction.any-size, reduction.mirror, reduction.predicate, reduction.loop-ends]
    requires: [reduction, predication]
    svshape: "0x10000102"
    steps: 1
    predicate: "0xc"
    expected: {indices: [3], loop_ends: [1]}
  - id: reduction/masks-inv1/n5-maskc-inv1-right
    kind: schedule
    title: The right operands of 5 elements under mask 0xc, invxyz 1
    rules: [reduction.tree, reduction.any-size, reduction.mirror, reduction.predicate, reduction.loop-ends]
    requires: [reduction, predication]
    svshape: "0x10000106"
    steps: 1
    predicate: "0xc"
    expected: {indices: [2], loop_ends: [1]}
  - id: reduction/masks-inv1/n5-maskd-inv1-left
    kind: schedule
    title: The left operands of 5 elements under mask 0xd, invxyz 1
    rules: [reduction.tree, reduction.any-size, reduction.mirror, reduction.predicate, reduction.loop-ends]
    requires: [reduction, predication]
    svshape: "0x10000102"
    steps: 2
    predicate: "0xd"
    expected: {indices: [3, 3], loop_ends: [1, 3]}
  - id: reduction/masks-inv1/n5-maskd-inv1-right
    kind: schedule
    title: The right operands of 5 elements under mask 0xd, invxyz 1
    rules: [reduction.tree, reduction.any-size, reduction.mirror, reduction.predicate, reduction.loop-ends]
    requires: [reduction, predication]
    svshape: "0x10000106"
    steps: 2
    predicate: "0xd"
    expected: {indices: [2, 0], loop_ends: [1, 3]}
  - id: reduction/masks-inv1/n5-maske-inv1-left
    kind: schedule
    title: The left operands of 5 elements under mask 0xe, invxyz 1
    rules: [reduction.tree, reduction.any-size, reduction.mirror, reduction.predicate, reduction.loop-ends]
    requires: [reduction, predication]
    svshape: "0x10000102"
    steps: 2
    predicate: "0xe"
    expected: {indices: [2, 3], loop_ends: [1, 1]}
  - id: reduction/masks-inv1/n5-maske-inv1-right
    kind: schedule
    title: The right operands of 5 elements under mask 0xe, invxyz 1
    rules: [reduction.tree, reduction.any-size, reduction.mirror, reduction.predicate, reduction.loop-ends]
    requires: [reduction, predication]
    svshape: "0x10000106"
    steps: 2
    predicate: "0xe"
    expected: {indices: [1, 2], loop_ends: [1, 1]}
  - id: reduction/masks-inv1/n5-maskf-inv1-left
    kind: schedule
    title: The left operands of 5 elements under mask 0xf, invxyz 1
    rules: [reduction.tree, reduction.any-size, reduction.mirror, reduction.predicate, reduction.loop-ends]
    requires: [reduction, predication]
    svshape: "0x10000102"
    steps: 3
    predicate: "0xf"
    expected: {indices: [2, 3, 3], loop_ends: [1, 1, 3]}
  - id: reduction/masks-inv1/n5-maskf-inv1-right
    kind: schedule
    title: The right operands of 5 elements under mask 0xf, invxyz 1
    rules: [reduction.tree, reduction.any-size, reduction.mirror, reduction.predicate, reduction.loop-ends]
    requires: [reduction, predication]
    svshape: "0x10000106"
    steps: 3
    predicate: "0xf"
    expected: {indices: [1, 2, 0], loop_ends: [1, 1, 3]}
  - id: reduction/masks-inv1/n5-mask11-inv1-left
    kind: schedule
    title: The left operands of 5 elements under mask 0x11, invxyz 1
    rules: [reduction.tree, reduction.any-size, reduction.mirror, reduction.predicate, reduction.loop-ends]
    requires: [reduction, predication]
    svshape: "0x10000102"
    steps: 1
    predicate: "0x11"
    expected: {indices: [4], loop_ends: [3]}
  - id: reduction/masks-inv1/n5-mask11-inv1-right
    kind: schedule
    title: The right operands of 5 elements under mask 0x11, invxyz 1
    rules: [reduction.tree, reduction.any-size, reduction.mirror, reduction.predicate, reduction.loop-ends]
    requires: [reduction, predication]
    svshape: "0x10000106"
    steps: 1
    predicate: "0x11"
    expected: {indices: [0], loop_ends: [3]}
  - id: reduction/masks-inv1/n5-mask12-inv1-left
    kind: schedule
    title: The left operands of 5 elements under mask 0x12, invxyz 1
    rules: [reduction.tree, reduction.any-size, reduction.mirror, reduction.predicate, reduction.loop-ends]
    requires: [reduction, predication]
    svshape: "0x10000102"
    steps: 1
    predicate: "0x12"
    expected: {indices: [4], loop_ends: [1]}
  - id: reduction/masks-inv1/n5-mask12-inv1-right
    kind: schedule
    title: The right operands of 5 elements under mask 0x12, invxyz 1
    rules: [reduction.tree, reduction.any-size, reduction.mirror, reduction.predicate, reduction.loop-ends]
    requires: [reduction, predication]
    svshape: "0x10000106"
    steps: 1
    predicate: "0x12"
    expected: {indices: [1], loop_ends: [1]}
  - id: reduction/masks-inv1/n5-mask13-inv1-left
    kind: schedule
    title: The left operands of 5 elements under mask 0x13, invxyz 1
    rules: [reduction.tree, reduction.any-size, reduction.mirror, reduction.predicate, reduction.loop-ends]
    requires: [reduction, predication]
    svshape: "0x10000102"
    steps: 2
    predicate: "0x13"
    expected: {indices: [4, 4], loop_ends: [1, 3]}
  - id: reduction/masks-inv1/n5-mask13-inv1-right
    kind: schedule
    title: The right operands of 5 elements under mask 0x13, invxyz 1
    rules: [reduction.tree, reduction.any-size, reduction.mirror, reduction.predicate, reduction.loop-ends]
    requires: [reduction, predication]
    svshape: "0x10000106"
    steps: 2
    predicate: "0x13"
    expected: {indices: [1, 0], loop_ends: [1, 3]}
  - id: reduction/masks-inv1/n5-mask14-inv1-left
    kind: schedule
    title: The left operands of 5 elements under mask 0x14, invxyz 1
    rules: [reduction.tree, reduction.any-size, reduction.mirror, reduction.predicate, reduction.loop-ends]
    requires: [reduction, predication]
    svshape: "0x10000102"
    steps: 1
    predicate: "0x14"
    expected: {indices: [4], loop_ends: [1]}
  - id: reduction/masks-inv1/n5-mask14-inv1-right
    kind: schedule
    title: The right operands of 5 elements under mask 0x14, invxyz 1
    rules: [reduction.tree, reduction.any-size, reduction.mirror, reduction.predicate, reduction.loop-ends]
    requires: [reduction, predication]
    svshape: "0x10000106"
    steps: 1
    predicate: "0x14"
    expected: {indices: [2], loop_ends: [1]}
  - id: reduction/masks-inv1/n5-mask15-inv1-left
    kind: schedule
    title: The left operands of 5 elements under mask 0x15, invxyz 1
    rules: [reduction.tree, reduction.any-size, reduction.mirror, reduction.predicate, reduction.loop-ends]
    requires: [reduction, predication]
    svshape: "0x10000102"
    steps: 2
    predicate: "0x15"
    expected: {indices: [4, 4], loop_ends: [1, 3]}
  - id: reduction/masks-inv1/n5-mask15-inv1-right
    kind: schedule
    title: The right operands of 5 elements under mask 0x15, invxyz 1
    rules: [reduction.tree, reduction.any-size, reduction.mirror, reduction.predicate, reduction.loop-ends]
    requires: [reduction, predication]
    svshape: "0x10000106"
    steps: 2
    predicate: "0x15"
    expected: {indices: [2, 0], loop_ends: [1, 3]}
  - id: reduction/masks-inv1/n5-mask16-inv1-left
    kind: schedule
    title: The left operands of 5 elements under mask 0x16, invxyz 1
    rules: [reduction.tree, reduction.any-size, reduction.mirror, reduction.predicate, reduction.loop-ends]
    requires: [reduction, predication]
    svshape: "0x10000102"
    steps: 2
    predicate: "0x16"
    expected: {indices: [2, 4], loop_ends: [1, 1]}
  - id: reduction/masks-inv1/n5-mask16-inv1-right
    kind: schedule
    title: The right operands of 5 elements under mask 0x16, invxyz 1
    rules: [reduction.tree, reduction.any-size, reduction.mirror, reduction.predicate, reduction.loop-ends]
    requires: [reduction, predication]
    svshape: "0x10000106"
    steps: 2
    predicate: "0x16"
    expected: {indices: [1, 2], loop_ends: [1, 1]}
  - id: reduction/masks-inv1/n5-mask17-inv1-left
    kind: schedule
    title: The left operands of 5 elements under mask 0x17, invxyz 1
    rules: [reduction.tree, reduction.any-size, reduction.mirror, reduction.predicate, reduction.loop-ends]
    requires: [reduction, predication]
    svshape: "0x10000102"
    steps: 3
    predicate: "0x17"
    expected: {indices: [2, 4, 4], loop_ends: [1, 1, 3]}
  - id: reduction/masks-inv1/n5-mask17-inv1-right
    kind: schedule
    title: The right operands of 5 elements under mask 0x17, invxyz 1
    rules: [reduction.tree, reduction.any-size, reduction.mirror, reduction.predicate, reduction.loop-ends]
    requires: [reduction, predication]
    svshape: "0x10000106"
    steps: 3
    predicate: "0x17"
    expected: {indices: [1, 2, 0], loop_ends: [1, 1, 3]}
  - id: reduction/masks-inv1/n5-mask18-inv1-left
    kind: schedule
    title: The left operands of 5 elements under mask 0x18, invxyz 1
    rules: [reduction.tree, reduction.any-size, reduction.mirror, reduction.predicate, reduction.loop-ends]
    requires: [reduction, predication]
    svshape: "0x10000102"
    steps: 1
    predicate: "0x18"
    expected: {indices: [4], loop_ends: [1]}
  - id: reduction/masks-inv1/n5-mask18-inv1-right
    kind: schedule
    title: The right operands of 5 elements under mask 0x18, invxyz 1
    rules: [reduction.tree, reduction.any-size, reduction.mirror, reduction.predicate, reduction.loop-ends]
    requires: [reduction, predication]
    svshape: "0x10000106"
    steps: 1
    predicate: "0x18"
    expected: {indices: [3], loop_ends: [1]}
  - id: reduction/masks-inv1/n5-mask19-inv1-left
    kind: schedule
    title: The left operands of 5 elements under mask 0x19, invxyz 1
    rules: [reduction.tree, reduction.any-size, reduction.mirror, reduction.predicate, reduction.loop-ends]
    requires: [reduction, predication]
    svshape: "0x10000102"
    steps: 2
    predicate: "0x19"
    expected: {indices: [4, 4], loop_ends: [1, 3]}
  - id: reduction/masks-inv1/n5-mask19-inv1-right
    kind: schedule
    title: The right operands of 5 elements under mask 0x19, invxyz 1
    rules: [reduction.tree, reduction.any-size, reduction.mirror, reduction.predicate, reduction.loop-ends]
    requires: [reduction, predication]
    svshape: "0x10000106"
    steps: 2
    predicate: "0x19"
    expected: {indices: [3, 0], loop_ends: [1, 3]}
  - id: reduction/masks-inv1/n5-mask1a-inv1-left
    kind: schedule
    title: The left operands of 5 elements under mask 0x1a, invxyz 1
    rules: [reduction.tree, reduction.any-size, reduction.mirror, reduction.predicate, reduction.loop-ends]
    requires: [reduction, predication]
    svshape: "0x10000102"
    steps: 2
    predicate: "0x1a"
    expected: {indices: [4, 4], loop_ends: [1, 1]}
  - id: reduction/masks-inv1/n5-mask1a-inv1-right
    kind: schedule
    title: The right operands of 5 elements under mask 0x1a, invxyz 1
    rules: [reduction.tree, reduction.any-size, reduction.mirror, reduction.predicate, reduction.loop-ends]
    requires: [reduction, predication]
    svshape: "0x10000106"
    steps: 2
    predicate: "0x1a"
    expected: {indices: [3, 1], loop_ends: [1, 1]}
  - id: reduction/masks-inv1/n5-mask1b-inv1-left
    kind: schedule
    title: The left operands of 5 elements under mask 0x1b, invxyz 1
    rules: [reduction.tree, reduction.any-size, reduction.mirror, reduction.predicate, reduction.loop-ends]
    requires: [reduction, predication]
    svshape: "0x10000102"
    steps: 3
    predicate: "0x1b"
    expected: {indices: [4, 4, 4], loop_ends: [1, 1, 3]}
  - id: reduction/masks-inv1/n5-mask1b-inv1-right
    kind: schedule
    title: The right operands of 5 elements under mask 0x1b, invxyz 1
    rules: [reduction.tree, reduction.any-size, reduction.mirror, reduction.predicate, reduction.loop-ends]
    requires: [reduction, predication]
    svshape: "0x10000106"
    steps: 3
    predicate: "0x1b"
    expected: {indices: [3, 1, 0], loop_ends: [1, 1, 3]}
  - id: reduction/masks-inv1/n5-mask1c-inv1-left
    kind: schedule
    title: The left operands of 5 elements under mask 0x1c, invxyz 1
    rules: [reduction.tree, reduction.any-size, reduction.mirror, reduction.predicate, reduction.loop-ends]
    requires: [reduction, predication]
    svshape: "0x10000102"
    steps: 2
    predicate: "0x1c"
    expected: {indices: [4, 4], loop_ends: [1, 1]}
  - id: reduction/masks-inv1/n5-mask1c-inv1-right
    kind: schedule
    title: The right operands of 5 elements under mask 0x1c, invxyz 1
    rules: [reduction.tree, reduction.any-size, reduction.mirror, reduction.predicate, reduction.loop-ends]
    requires: [reduction, predication]
    svshape: "0x10000106"
    steps: 2
    predicate: "0x1c"
    expected: {indices: [3, 2], loop_ends: [1, 1]}
  - id: reduction/masks-inv1/n5-mask1d-inv1-left
    kind: schedule
    title: The left operands of 5 elements under mask 0x1d, invxyz 1
    rules: [reduction.tree, reduction.any-size, reduction.mirror, reduction.predicate, reduction.loop-ends]
    requires: [reduction, predication]
    svshape: "0x10000102"
    steps: 3
    predicate: "0x1d"
    expected: {indices: [4, 4, 4], loop_ends: [1, 1, 3]}
  - id: reduction/masks-inv1/n5-mask1d-inv1-right
    kind: schedule
    title: The right operands of 5 elements under mask 0x1d, invxyz 1
    rules: [reduction.tree, reduction.any-size, reduction.mirror, reduction.predicate, reduction.loop-ends]
    requires: [reduction, predication]
    svshape: "0x10000106"
    steps: 3
    predicate: "0x1d"
    expected: {indices: [3, 2, 0], loop_ends: [1, 1, 3]}
  - id: reduction/masks-inv1/n5-mask1e-inv1-left
    kind: schedule
    title: The left operands of 5 elements under mask 0x1e, invxyz 1
    rules: [reduction.tree, reduction.any-size, reduction.mirror, reduction.predicate, reduction.loop-ends]
    requires: [reduction, predication]
    svshape: "0x10000102"
    steps: 3
    predicate: "0x1e"
    expected: {indices: [4, 2, 4], loop_ends: [0, 1, 1]}
  - id: reduction/masks-inv1/n5-mask1e-inv1-right
    kind: schedule
    title: The right operands of 5 elements under mask 0x1e, invxyz 1
    rules: [reduction.tree, reduction.any-size, reduction.mirror, reduction.predicate, reduction.loop-ends]
    requires: [reduction, predication]
    svshape: "0x10000106"
    steps: 3
    predicate: "0x1e"
    expected: {indices: [3, 1, 2], loop_ends: [0, 1, 1]}
  - id: reduction/masks-inv1/n5-mask1f-inv1-left
    kind: schedule
    title: The left operands of 5 elements under mask 0x1f, invxyz 1
    rules: [reduction.tree, reduction.any-size, reduction.mirror, reduction.loop-ends]
    requires: [reduction, predication]
    svshape: "0x10000102"
    steps: 4
    predicate: "0x1f"
    expected: {indices: [4, 2, 4, 4], loop_ends: [0, 1, 1, 3]}
  - id: reduction/masks-inv1/n5-mask1f-inv1-right
    kind: schedule
    title: The right operands of 5 elements under mask 0x1f, invxyz 1
    rules: [reduction.tree, reduction.any-size, reduction.mirror, reduction.loop-ends]
    requires: [reduction, predication]
    svshape: "0x10000106"
    steps: 4
    predicate: "0x1f"
    expected: {indices: [3, 1, 2, 0], loop_ends: [0, 1, 1, 3]}
