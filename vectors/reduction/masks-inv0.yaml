format: svconform/1
vectors:
  - id: reduction/masks-inv0/n5-mask3-inv0-left
    kind: schedule
    title: The left operands of 5 elements under mask 0x3, invxyz 0
    rules: [reduction.tree, reduction.any-size, reduction.predicate, reduction.loop-ends]
    requires: [reduction, predication]
    svshape: "0x10000002"
    steps: 1
    predicate: "0x3"
    expected: {indices: [0], loop_ends: [1]}
  - id: reduction/masks-inv0/n5-mask3-inv0-right
    kind: schedule
    title: The right operands of 5 elements under mask 0x3, invxyz 0
    rules: [reduction.tree, reduction.any-size, reduction.predicate, reduction.loop-ends]
    requires: [reduction, predication]
    svshape: "0x10000006"
    steps: 1
    predicate: "0x3"
    expected: {indices: [1], loop_ends: [1]}
  - id: reduction/masks-inv0/n5-mask5-inv0-left
    kind: schedule
    title: The left operands of 5 elements under mask 0x5, invxyz 0
    rules: [reduction.tree, reduction.any-size, reduction.predicate, reduction.loop-ends]
    requires: [reduction, predication]
    svshape: "0x10000002"
    steps: 1
    predicate: "0x5"
    expected: {indices: [0], loop_ends: [1]}
  - id: reduction/masks-inv0/n5-mask5-inv0-right
    kind: schedule
    title: The right operands of 5 elements under mask 0x5, invxyz 0
    rules: [reduction.tree, reduction.any-size, reduction.predicate, reduction.loop-ends]
    requires: [reduction, predication]
    svshape: "0x10000006"
    steps: 1
    predicate: "0x5"
    expected: {indices: [2], loop_ends: [1]}
  - id: reduction/masks-inv0/n5-mask6-inv0-left
    kind: schedule
    title: The left operands of 5 elements under mask 0x6, invxyz 0
    rules: [reduction.tree, reduction.any-size, reduction.predicate, reduction.loop-ends]
    requires: [reduction, predication]
    svshape: "0x10000002"
    steps: 1
    predicate: "0x6"
    expected: {indices: [1], loop_ends: [1]}
  - id: reduction/masks-inv0/n5-mask6-inv0-right
    kind: schedule
    title: The right operands of 5 elements under mask 0x6, invxyz 0
    rules: [reduction.tree, reduction.any-size, reduction.predicate, reduction.loop-ends]
    requires: [reduction, predication]
    svshape: "0x10000006"
    steps: 1
    predicate: "0x6"
    expected: {indices: [2], loop_ends: [1]}
  - id: reduction/masks-inv0/n5-mask7-inv0-left
    kind: schedule
    title: The left operands of 5 elements under mask 0x7, invxyz 0
    rules: [reduction.tree, reduction.any-size, reduction.predicate, reduction.loop-ends]
    requires: [reduction, predication]
    svshape: "0x10000002"
    steps: 2
    predicate: "0x7"
    expected: {indices: [0, 0], loop_ends: [1, 1]}
  - id: reduction/masks-inv0/n5-mask7-inv0-right
    kind: schedule
    title: The right operands of 5 elements under mask 0x7, invxyz 0
    rules: [reduction.tree, reduction.any-size, reduction.predicate, reduction.loop-ends]
    requires: [reduction, predication]
    svshape: "0x10000006"
    steps: 2
    predicate: "0x7"
    expected: {indices: [1, 2], loop_ends: [1, 1]}
  - id: reduction/masks-inv0/n5-mask9-inv0-left
    kind: schedule
    title: The left operands of 5 elements under mask 0x9, invxyz 0
    rules: [reduction.tree, reduction.any-size, reduction.predicate, reduction.loop-ends]
    requires: [reduction, predication]
    svshape: "0x10000002"
    steps: 1
    predicate: "0x9"
    expected: {indices: [0], loop_ends: [1]}
  - id: reduction/masks-inv0/n5-mask9-inv0-right
    kind: schedule
    title: The right operands of 5 elements under mask 0x9, invxyz 0
    rules: [reduction.tree, reduction.any-size, reduction.predicate, reduction.loop-ends]
    requires: [reduction, predication]
    svshape: "0x10000006"
    steps: 1
    predicate: "0x9"
    expected: {indices: [3], loop_ends: [1]}
  - id: reduction/masks-inv0/n5-maska-inv0-left
    kind: schedule
    title: The left operands of 5 elements under mask 0xa, invxyz 0
    rules: [reduction.tree, reduction.any-size, reduction.predicate, reduction.loop-ends]
    requires: [reduction, predication]
    svshape: "0x10000002"
    steps: 1
    predicate: "0xa"
    expected: {indices: [1], loop_ends: [1]}
  - id: reduction/masks-inv0/n5-maska-inv0-right
    kind: schedule
    title: The right operands of 5 elements under mask 0xa, invxyz 0
    rules: [reduction.tree, reduction.any-size, reduction.predicate, reduction.loop-ends]
    requires: [reduction, predication]
    svshape: "0x10000006"
    steps: 1
    predicate: "0xa"
    expected: {indices: [3], loop_ends: [1]}
  - id: reduction/masks-inv0/n5-maskb-inv0-left
    kind: schedule
    title: The left operands of 5 elements under mask 0xb, invxyz 0
    rules: [reduction.tree, reduction.any-size, reduction.predicate, reduction.loop-ends]
    requires: [reduction, predication]
    svshape: "0x10000002"
    steps: 2
    predicate: "0xb"
    expected: {indices: [0, 0], loop_ends: [1, 1]}
  - id: reduction/masks-inv0/n5-maskb-inv0-right
    kind: schedule
    title: The right operands of 5 elements under mask 0xb, invxyz 0
    rules: [reduction.tree, reduction.any-size, reduction.predicate, reduction.loop-ends]
    requires: [reduction, predication]
    svshape: "0x10000006"
    steps: 2
    predicate: "0xb"
    expected: {indices: [1, 3], loop_ends: [1, 1]}
  - id: reduction/masks-inv0/n5-maskc-inv0-left
    kind: schedule
    title: The left operands of 5 elements under mask 0xc, invxyz 0
    rules: [reduction.tree, reduction.any-size, reduction.predicate, reduction.loop-ends]
    requires: [reduction, predication]
    svshape: "0x10000002"
    steps: 1
    predicate: "0xc"
    expected: {indices: [2], loop_ends: [1]}
  - id: reduction/masks-inv0/n5-maskc-inv0-right
    kind: schedule
    title: The right operands of 5 elements under mask 0xc, invxyz 0
    rules: [reduction.tree, reduction.any-size, reduction.predicate, reduction.loop-ends]
    requires: [reduction, predication]
    svshape: "0x10000006"
    steps: 1
    predicate: "0xc"
    expected: {indices: [3], loop_ends: [1]}
  - id: reduction/masks-inv0/n5-maskd-inv0-left
    kind: schedule
    title: The left operands of 5 elements under mask 0xd, invxyz 0
    rules: [reduction.tree, reduction.any-size, reduction.predicate, reduction.loop-ends]
    requires: [reduction, predication]
    svshape: "0x10000002"
    steps: 2
    predicate: "0xd"
    expected: {indices: [2, 0], loop_ends: [1, 1]}
  - id: reduction/masks-inv0/n5-maskd-inv0-right
    kind: schedule
    title: The right operands of 5 elements under mask 0xd, invxyz 0
    rules: [reduction.tree, reduction.any-size, reduction.predicate, reduction.loop-ends]
    requires: [reduction, predication]
    svshape: "0x10000006"
    steps: 2
    predicate: "0xd"
    expected: {indices: [3, 2], loop_ends: [1, 1]}
  - id: reduction/masks-inv0/n5-maske-inv0-left
    kind: schedule
    title: The left operands of 5 elements under mask 0xe, invxyz 0
    rules: [reduction.tree, reduction.any-size, reduction.predicate, reduction.loop-ends]
    requires: [reduction, predication]
    svshape: "0x10000002"
    steps: 2
    predicate: "0xe"
    expected: {indices: [2, 1], loop_ends: [1, 1]}
  - id: reduction/masks-inv0/n5-maske-inv0-right
    kind: schedule
    title: The right operands of 5 elements under mask 0xe, invxyz 0
    rules: [reduction.tree, reduction.any-size, reduction.predicate, reduction.loop-ends]
    requires: [reduction, predication]
    svshape: "0x10000006"
    steps: 2
    predicate: "0xe"
    expected: {indices: [3, 2], loop_ends: [1, 1]}
  - id: reduction/masks-inv0/n5-maskf-inv0-left
    kind: schedule
    title: The left operands of 5 elements under mask 0xf, invxyz 0
    rules: [reduction.tree, reduction.any-size, reduction.predicate, reduction.loop-ends]
    requires: [reduction, predication]
    svshape: "0x10000002"
    steps: 3
    predicate: "0xf"
    expected: {indices: [0, 2, 0], loop_ends: [0, 1, 1]}
  - id: reduction/masks-inv0/n5-maskf-inv0-right
    kind: schedule
    title: The right operands of 5 elements under mask 0xf, invxyz 0
    rules: [reduction.tree, reduction.any-size, reduction.predicate, reduction.loop-ends]
    requires: [reduction, predication]
    svshape: "0x10000006"
    steps: 3
    predicate: "0xf"
    expected: {indices: [1, 3, 2], loop_ends: [0, 1, 1]}
  - id: reduction/masks-inv0/n5-mask11-inv0-left
    kind: schedule
    title: The left operands of 5 elements under mask 0x11, invxyz 0
    rules: [reduction.tree, reduction.any-size, reduction.predicate, reduction.loop-ends]
    requires: [reduction, predication]
    svshape: "0x10000002"
    steps: 1
    predicate: "0x11"
    expected: {indices: [0], loop_ends: [3]}
  - id: reduction/masks-inv0/n5-mask11-inv0-right
    kind: schedule
    title: The right operands of 5 elements under mask 0x11, invxyz 0
    rules: [reduction.tree, reduction.any-size, reduction.predicate, reduction.loop-ends]
    requires: [reduction, predication]
    svshape: "0x10000006"
    steps: 1
    predicate: "0x11"
    expected: {indices: [4], loop_ends: [3]}
  - id: reduction/masks-inv0/n5-mask12-inv0-left
    kind: schedule
    title: The left operands of 5 elements under mask 0x12, invxyz 0
    rules: [reduction.tree, reduction.any-size, reduction.predicate, reduction.loop-ends]
    requires: [reduction, predication]
    svshape: "0x10000002"
    steps: 1
    predicate: "0x12"
    expected: {indices: [1], loop_ends: [3]}
  - id: reduction/masks-inv0/n5-mask12-inv0-right
    kind: schedule
    title: The right operands of 5 elements under mask 0x12, invxyz 0
    rules: [reduction.tree, reduction.any-size, reduction.predicate, reduction.loop-ends]
    requires: [reduction, predication]
    svshape: "0x10000006"
    steps: 1
    predicate: "0x12"
    expected: {indices: [4], loop_ends: [3]}
  - id: reduction/masks-inv0/n5-mask13-inv0-left
    kind: schedule
    title: The left operands of 5 elements under mask 0x13, invxyz 0
    rules: [reduction.tree, reduction.any-size, reduction.predicate, reduction.loop-ends]
    requires: [reduction, predication]
    svshape: "0x10000002"
    steps: 2
    predicate: "0x13"
    expected: {indices: [0, 0], loop_ends: [1, 3]}
  - id: reduction/masks-inv0/n5-mask13-inv0-right
    kind: schedule
    title: The right operands of 5 elements under mask 0x13, invxyz 0
    rules: [reduction.tree, reduction.any-size, reduction.predicate, reduction.loop-ends]
    requires: [reduction, predication]
    svshape: "0x10000006"
    steps: 2
    predicate: "0x13"
    expected: {indices: [1, 4], loop_ends: [1, 3]}
  - id: reduction/masks-inv0/n5-mask14-inv0-left
    kind: schedule
    title: The left operands of 5 elements under mask 0x14, invxyz 0
    rules: [reduction.tree, reduction.any-size, reduction.predicate, reduction.loop-ends]
    requires: [reduction, predication]
    svshape: "0x10000002"
    steps: 1
    predicate: "0x14"
    expected: {indices: [2], loop_ends: [3]}
  - id: reduction/masks-inv0/n5-mask14-inv0-right
    kind: schedule
    title: The right operands of 5 elements under mask 0x14, invxyz 0
    rules: [reduction.tree, reduction.any-size, reduction.predicate, reduction.loop-ends]
    requires: [reduction, predication]
    svshape: "0x10000006"
    steps: 1
    predicate: "0x14"
    expected: {indices: [4], loop_ends: [3]}
  - id: reduction/masks-inv0/n5-mask15-inv0-left
    kind: schedule
    title: The left operands of 5 elements under mask 0x15, invxyz 0
    rules: [reduction.tree, reduction.any-size, reduction.predicate, reduction.loop-ends]
    requires: [reduction, predication]
    svshape: "0x10000002"
    steps: 2
    predicate: "0x15"
    expected: {indices: [0, 0], loop_ends: [1, 3]}
  - id: reduction/masks-inv0/n5-mask15-inv0-right
    kind: schedule
    title: The right operands of 5 elements under mask 0x15, invxyz 0
    rules: [reduction.tree, reduction.any-size, reduction.predicate, reduction.loop-ends]
    requires: [reduction, predication]
    svshape: "0x10000006"
    steps: 2
    predicate: "0x15"
    expected: {indices: [2, 4], loop_ends: [1, 3]}
  - id: reduction/masks-inv0/n5-mask16-inv0-left
    kind: schedule
    title: The left operands of 5 elements under mask 0x16, invxyz 0
    rules: [reduction.tree, reduction.any-size, reduction.predicate, reduction.loop-ends]
    requires: [reduction, predication]
    svshape: "0x10000002"
    steps: 2
    predicate: "0x16"
    expected: {indices: [1, 1], loop_ends: [1, 3]}
  - id: reduction/masks-inv0/n5-mask16-inv0-right
    kind: schedule
    title: The right operands of 5 elements under mask 0x16, invxyz 0
    rules: [reduction.tree, reduction.any-size, reduction.predicate, reduction.loop-ends]
    requires: [reduction, predication]
    svshape: "0x10000006"
    steps: 2
    predicate: "0x16"
    expected: {indices: [2, 4], loop_ends: [1, 3]}
  - id: reduction/masks-inv0/n5-mask17-inv0-left
    kind: schedule
    title: The left operands of 5 elements under mask 0x17, invxyz 0
    rules: [reduction.tree, reduction.any-size, reduction.predicate, reduction.loop-ends]
    requires: [reduction, predication]
    svshape: "0x10000002"
    steps: 3
    predicate: "0x17"
    expected: {indices: [0, 0, 0], loop_ends: [1, 1, 3]}
  - id: reduction/masks-inv0/n5-mask17-inv0-right
    kind: schedule
    title: The right operands of 5 elements under mask 0x17, invxyz 0
    rules: [reduction.tree, reduction.any-size, reduction.predicate, reduction.loop-ends]
    requires: [reduction, predication]
    svshape: "0x10000006"
    steps: 3
    predicate: "0x17"
    expected: {indices: [1, 2, 4], loop_ends: [1, 1, 3]}
  - id: reduction/masks-inv0/n5-mask18-inv0-left
    kind: schedule
    title: The left operands of 5 elements under mask 0x18, invxyz 0
    rules: [reduction.tree, reduction.any-size, reduction.predicate, reduction.loop-ends]
    requires: [reduction, predication]
    svshape: "0x10000002"
    steps: 1
    predicate: "0x18"
    expected: {indices: [3], loop_ends: [3]}
  - id: reduction/masks-inv0/n5-mask18-inv0-right
    kind: schedule
    title: The right operands of 5 elements under mask 0x18, invxyz 0
    rules: [reduction.tree, reduction.any-size, reduction.predicate, reduction.loop-ends]
    requires: [reduction, predication]
    svshape: "0x10000006"
    steps: 1
    predicate: "0x18"
    expected: {indices: [4], loop_ends: [3]}
  - id: reduction/masks-inv0/n5-mask19-inv0-left
    kind: schedule
    title: The left operands of 5 elements under mask 0x19, invxyz 0
    rules: [reduction.tree, reduction.any-size, reduction.predicate, reduction.loop-ends]
    requires: [reduction, predication]
    svshape: "0x10000002"
    steps: 2
    predicate: "0x19"
    expected: {indices: [0, 0], loop_ends: [1, 3]}
  - id: reduction/masks-inv0/n5-mask19-inv0-right
    kind: schedule
    title: The right operands of 5 elements under mask 0x19, invxyz 0
    rules: [reduction.tree, reduction.any-size, reduction.predicate, reduction.loop-ends]
    requires: [reduction, predication]
    svshape: "0x10000006"
    steps: 2
    predicate: "0x19"
    expected: {indices: [3, 4], loop_ends: [1, 3]}
  - id: reduction/masks-inv0/n5-mask1a-inv0-left
    kind: schedule
    title: The left operands of 5 elements under mask 0x1a, invxyz 0
    rules: [reduction.tree, reduction.any-size, reduction.predicate, reduction.loop-ends]
    requires: [reduction, predication]
    svshape: "0x10000002"
    steps: 2
    predicate: "0x1a"
    expected: {indices: [1, 1], loop_ends: [1, 3]}
  - id: reduction/masks-inv0/n5-mask1a-inv0-right
    kind: schedule
    title: The right operands of 5 elements under mask 0x1a, invxyz 0
    rules: [reduction.tree, reduction.any-size, reduction.predicate, reduction.loop-ends]
    requires: [reduction, predication]
    svshape: "0x10000006"
    steps: 2
    predicate: "0x1a"
    expected: {indices: [3, 4], loop_ends: [1, 3]}
  - id: reduction/masks-inv0/n5-mask1b-inv0-left
    kind: schedule
    title: The left operands of 5 elements under mask 0x1b, invxyz 0
    rules: [reduction.tree, reduction.any-size, reduction.predicate, reduction.loop-ends]
    requires: [reduction, predication]
    svshape: "0x10000002"
    steps: 3
    predicate: "0x1b"
    expected: {indices: [0, 0, 0], loop_ends: [1, 1, 3]}
  - id: reduction/masks-inv0/n5-mask1b-inv0-right
    kind: schedule
    title: The right operands of 5 elements under mask 0x1b, invxyz 0
    rules: [reduction.tree, reduction.any-size, reduction.predicate, reduction.loop-ends]
    requires: [reduction, predication]
    svshape: "0x10000006"
    steps: 3
    predicate: "0x1b"
    expected: {indices: [1, 3, 4], loop_ends: [1, 1, 3]}
  - id: reduction/masks-inv0/n5-mask1c-inv0-left
    kind: schedule
    title: The left operands of 5 elements under mask 0x1c, invxyz 0
    rules: [reduction.tree, reduction.any-size, reduction.predicate, reduction.loop-ends]
    requires: [reduction, predication]
    svshape: "0x10000002"
    steps: 2
    predicate: "0x1c"
    expected: {indices: [2, 2], loop_ends: [1, 3]}
  - id: reduction/masks-inv0/n5-mask1c-inv0-right
    kind: schedule
    title: The right operands of 5 elements under mask 0x1c, invxyz 0
    rules: [reduction.tree, reduction.any-size, reduction.predicate, reduction.loop-ends]
    requires: [reduction, predication]
    svshape: "0x10000006"
    steps: 2
    predicate: "0x1c"
    expected: {indices: [3, 4], loop_ends: [1, 3]}
  - id: reduction/masks-inv0/n5-mask1d-inv0-left
    kind: schedule
    title: The left operands of 5 elements under mask 0x1d, invxyz 0
    rules: [reduction.tree, reduction.any-size, reduction.predicate, reduction.loop-ends]
    requires: [reduction, predication]
    svshape: "0x10000002"
    steps: 3
    predicate: "0x1d"
    expected: {indices: [2, 0, 0], loop_ends: [1, 1, 3]}
  - id: reduction/masks-inv0/n5-mask1d-inv0-right
    kind: schedule
    title: The right operands of 5 elements under mask 0x1d, invxyz 0
    rules: [reduction.tree, reduction.any-size, reduction.predicate, reduction.loop-ends]
    requires: [reduction, predication]
    svshape: "0x10000006"
    steps: 3
    predicate: "0x1d"
    expected: {indices: [3, 2, 4], loop_ends: [1, 1, 3]}
  - id: reduction/masks-inv0/n5-mask1e-inv0-left
    kind: schedule
    title: The left operands of 5 elements under mask 0x1e, invxyz 0
    rules: [reduction.tree, reduction.any-size, reduction.predicate, reduction.loop-ends]
    requires: [reduction, predication]
    svshape: "0x10000002"
    steps: 3
    predicate: "0x1e"
    expected: {indices: [2, 1, 1], loop_ends: [1, 1, 3]}
  - id: reduction/masks-inv0/n5-mask1e-inv0-right
    kind: schedule
    title: The right operands of 5 elements under mask 0x1e, invxyz 0
    rules: [reduction.tree, reduction.any-size, reduction.predicate, reduction.loop-ends]
    requires: [reduction, predication]
    svshape: "0x10000006"
    steps: 3
    predicate: "0x1e"
    expected: {indices: [3, 2, 4], loop_ends: [1, 1, 3]}
  - id: reduction/masks-inv0/n5-mask1f-inv0-left
    kind: schedule
    title: The left operands of 5 elements under mask 0x1f, invxyz 0
    rules: [reduction.tree, reduction.any-size, reduction.loop-ends]
    requires: [reduction, predication]
    svshape: "0x10000002"
    steps: 4
    predicate: "0x1f"
    expected: {indices: [0, 2, 0, 0], loop_ends: [0, 1, 1, 3]}
  - id: reduction/masks-inv0/n5-mask1f-inv0-right
    kind: schedule
    title: The right operands of 5 elements under mask 0x1f, invxyz 0
    rules: [reduction.tree, reduction.any-size, reduction.loop-ends]
    requires: [reduction, predication]
    svshape: "0x10000006"
    steps: 4
    predicate: "0x1f"
    expected: {indices: [1, 3, 2, 4], loop_ends: [0, 1, 1, 3]}
