format: svconform/1
vectors:
  - id: matrix/permute4/skip0-inv0
    kind: schedule
    title: A 2x3x4 walk with permute 4, skip 0 and invxyz 0
    rules: [matrix.count, matrix.permute, matrix.loop-ends]
    requires: [matrix]
    svshape: "0x0420e000"
    steps: 24
    expected: {indices: [0, 4, 8, 12, 16, 20, 1, 5, 9, 13, 17, 21, 2, 6, 10, 14, 18, 22, 3, 7, 11, 15, 19, 23], loop_ends: [0, 1, 0, 1, 0, 3, 0, 1, 0, 1, 0, 3, 0, 1, 0, 1, 0, 3, 0, 1, 0, 1, 0, 7]}
  - id: matrix/permute4/skip0-inv1
    kind: schedule
    title: A 2x3x4 walk with permute 4, skip 0 and invxyz 1
    rules: [matrix.count, matrix.permute, matrix.mirror-x, matrix.loop-ends]
    requires: [matrix]
    svshape: "0x0420e100"
    steps: 24
    expected: {indices: [4, 0, 12, 8, 20, 16, 5, 1, 13, 9, 21, 17, 6, 2, 14, 10, 22, 18, 7, 3, 15, 11, 23, 19], loop_ends: [0, 1, 0, 1, 0, 3, 0, 1, 0, 1, 0, 3, 0, 1, 0, 1, 0, 3, 0, 1, 0, 1, 0, 7]}
  - id: matrix/permute4/skip0-inv2
    kind: schedule
    title: A 2x3x4 walk with permute 4, skip 0 and invxyz 2
    rules: [matrix.count, matrix.permute, matrix.mirror-y, matrix.loop-ends]
    requires: [matrix]
    svshape: "0x0420e200"
    steps: 24
    expected: {indices: [16, 20, 8, 12, 0, 4, 17, 21, 9, 13, 1, 5, 18, 22, 10, 14, 2, 6, 19, 23, 11, 15, 3, 7], loop_ends: [0, 1, 0, 1, 0, 3, 0, 1, 0, 1, 0, 3, 0, 1, 0, 1, 0, 3, 0, 1, 0, 1, 0, 7]}
  - id: matrix/permute4/skip0-inv3
    kind: schedule
    title: A 2x3x4 walk with permute 4, skip 0 and invxyz 3
    rules: [matrix.count, matrix.permute, matrix.mirror-x, matrix.mirror-y, matrix.loop-ends]
    requires: [matrix]
    svshape: "0x0420e300"
    steps: 24
    expected: {indices: [20, 16, 12, 8, 4, 0, 21, 17, 13, 9, 5, 1, 22, 18, 14, 10, 6, 2, 23, 19, 15, 11, 7, 3], loop_ends: [0, 1, 0, 1, 0, 3, 0, 1, 0, 1, 0, 3, 0, 1, 0, 1, 0, 3, 0, 1, 0, 1, 0, 7]}
  - id: matrix/permute4/skip0-inv4
    kind: schedule
    title: A 2x3x4 walk with permute 4, skip 0 and invxyz 4
    rules: [matrix.count, matrix.permute, matrix.mirror-z, matrix.loop-ends]
    requires: [matrix]
    svshape: "0x0420e400"
    steps: 24
    expected: {indices: [3, 7, 11, 15, 19, 23, 2, 6, 10, 14, 18, 22, 1, 5, 9, 13, 17, 21, 0, 4, 8, 12, 16, 20], loop_ends: [0, 1, 0, 1, 0, 3, 0, 1, 0, 1, 0, 3, 0, 1, 0, 1, 0, 3, 0, 1, 0, 1, 0, 7]}
  - id: matrix/permute4/skip0-inv5
    kind: schedule
    title: A 2x3x4 walk with permute 4, skip 0 and invxyz 5
    rules: [matrix.count, matrix.permute, matrix.mirror-x, matrix.mirror-z, matrix.loop-ends]
    requires: [matrix]
    svshape: "0x0420e500"
    steps: 24
    expected: {indices: [7, 3, 15, 11, 23, 19, 6, 2, 14, 10, 22, 18, 5, 1, 13, 9, 21, 17, 4, 0, 12, 8, 20, 16], loop_ends: [0, 1, 0, 1, 0, 3, 0, 1, 0, 1, 0, 3, 0, 1, 0, 1, 0, 3, 0, 1, 0, 1, 0, 7]}
  - id: matrix/permute4/skip0-inv6
    kind: schedule
    title: A 2x3x4 walk with permute 4, skip 0 and invxyz 6
    rules: [matrix.count, matrix.permute, matrix.mirror-y, matrix.mirror-z, matrix.loop-ends]
    requires: [matrix]
    svshape: "0x0420e600"
    steps: 24
    expected: {indices: [19, 23, 11, 15, 3, 7, 18, 22, 10, 14, 2, 6, 17, 21, 9, 13, 1, 5, 16, 20, 8, 12, 0, 4], loop_ends: [0, 1, 0, 1, 0, 3, 0, 1, 0, 1, 0, 3, 0, 1, 0, 1, 0, 3, 0, 1, 0, 1, 0, 7]}
  - id: matrix/permute4/skip0-inv7
    kind: schedule
    title: A 2x3x4 walk with permute 4, skip 0 and invxyz 7
    rules: [matrix.count, matrix.permute, matrix.mirror-x, matrix.mirror-y, matrix.mirror-z, matrix.loop-ends]
    requires: [matrix]
    svshape: "0x0420e700"
    steps: 24
    expected: {indices: [23, 19, 15, 11, 7, 3, 22, 18, 14, 10, 6, 2, 21, 17, 13, 9, 5, 1, 20, 16, 12, 8, 4, 0], loop_ends: [0, 1, 0, 1, 0, 3, 0, 1, 0, 1, 0, 3, 0, 1, 0, 1, 0, 3, 0, 1, 0, 1, 0, 7]}
  - id: matrix/permute4/skip1-inv0
    kind: schedule
    title: A 2x3x4 walk with permute 4, skip 1 and invxyz 0
    rules: [matrix.count, matrix.permute, matrix.skip-first, matrix.loop-ends]
    requires: [matrix]
    svshape: "0x0420e004"
    steps: 24
    expected: {indices: [0, 1, 2, 3, 4, 5, 0, 1, 2, 3, 4, 5, 0, 1, 2, 3, 4, 5, 0, 1, 2, 3, 4, 5], loop_ends: [0, 1, 0, 1, 0, 3, 0, 1, 0, 1, 0, 3, 0, 1, 0, 1, 0, 3, 0, 1, 0, 1, 0, 7]}
  - id: matrix/permute4/skip1-inv1
    kind: schedule
    title: A 2x3x4 walk with permute 4, skip 1 and invxyz 1
    rules: [matrix.count, matrix.permute, matrix.skip-first, matrix.mirror-x, matrix.loop-ends]
    requires: [matrix]
    svshape: "0x0420e104"
    steps: 24
    expected: {indices: [1, 0, 3, 2, 5, 4, 1, 0, 3, 2, 5, 4, 1, 0, 3, 2, 5, 4, 1, 0, 3, 2, 5, 4], loop_ends: [0, 1, 0, 1, 0, 3, 0, 1, 0, 1, 0, 3, 0, 1, 0, 1, 0, 3, 0, 1, 0, 1, 0, 7]}
  - id: matrix/permute4/skip1-inv2
    kind: schedule
    title: A 2x3x4 walk with permute 4, skip 1 and invxyz 2
    rules: [matrix.count, matrix.permute, matrix.skip-first, matrix.mirror-y, matrix.loop-ends]
    requires: [matrix]
    svshape: "0x0420e204"
    steps: 24
    expected: {indices: [4, 5, 2, 3, 0, 1, 4, 5, 2, 3, 0, 1, 4, 5, 2, 3, 0, 1, 4, 5, 2, 3, 0, 1], loop_ends: [0, 1, 0, 1, 0, 3, 0, 1, 0, 1, 0, 3, 0, 1, 0, 1, 0, 3, 0, 1, 0, 1, 0, 7]}
  - id: matrix/permute4/skip1-inv3
    kind: schedule
    title: A 2x3x4 walk with permute 4, skip 1 and invxyz 3
    rules: [matrix.count, matrix.permute, matrix.skip-first, matrix.mirror-x, matrix.mirror-y, matrix.loop-ends]
    requires: [matrix]
    svshape: "0x0420e304"
    steps: 24
    expected: {indices: [5, 4, 3, 2, 1, 0, 5, 4, 3, 2, 1, 0, 5, 4, 3, 2, 1, 0, 5, 4, 3, 2, 1, 0], loop_ends: [0, 1, 0, 1, 0, 3, 0, 1, 0, 1, 0, 3, 0, 1, 0, 1, 0, 3, 0, 1, 0, 1, 0, 7]}
  - id: matrix/permute4/skip1-inv4
    kind: schedule
    title: A 2x3x4 walk with permute 4, skip 1 and invxyz 4
    rules: [matrix.count, matrix.permute, matrix.skip-first, matrix.loop-ends]
    requires: [matrix]
    svshape: "0x0420e404"
    steps: 24
    expected: {indices: [0, 1, 2, 3, 4, 5, 0, 1, 2, 3, 4, 5, 0, 1, 2, 3, 4, 5, 0, 1, 2, 3, 4, 5], loop_ends: [0, 1, 0, 1, 0, 3, 0, 1, 0, 1, 0, 3, 0, 1, 0, 1, 0, 3, 0, 1, 0, 1, 0, 7]}
  - id: matrix/permute4/skip1-inv5
    kind: schedule
    title: A 2x3x4 walk with permute 4, skip 1 and invxyz 5
    rules: [matrix.count, matrix.permute, matrix.skip-first, matrix.mirror-x, matrix.loop-ends]
    requires: [matrix]
    svshape: "0x0420e504"
    steps: 24
    expected: {indices: [1, 0, 3, 2, 5, 4, 1, 0, 3, 2, 5, 4, 1, 0, 3, 2, 5, 4, 1, 0, 3, 2, 5, 4], loop_ends: [0, 1, 0, 1, 0, 3, 0, 1, 0, 1, 0, 3, 0, 1, 0, 1, 0, 3, 0, 1, 0, 1, 0, 7]}
  - id: matrix/permute4/skip1-inv6
    kind: schedule
    title: A 2x3x4 walk with permute 4, skip 1 and invxyz 6
    rules: [matrix.count, matrix.permute, matrix.skip-first, matrix.mirror-y, matrix.loop-ends]
    requires: [matrix]
    svshape: "0x0420e604"
    steps: 24
    expected: {indices: [4, 5, 2, 3, 0, 1, 4, 5, 2, 3, 0, 1, 4, 5, 2, 3, 0, 1, 4, 5, 2, 3, 0, 1], loop_ends: [0, 1, 0, 1, 0, 3, 0, 1, 0, 1, 0, 3, 0, 1, 0, 1, 0, 3, 0, 1, 0, 1, 0, 7]}
  - id: matrix/permute4/skip1-inv7
    kind: schedule
    title: A 2x3x4 walk with permute 4, skip 1 and invxyz 7
    rules: [matrix.count, matrix.permute, matrix.skip-first, matrix.mirror-x, matrix.mirror-y, matrix.loop-ends]
    requires: [matrix]
    svshape: "0x0420e704"
    steps: 24
    expected: {indices: [5, 4, 3, 2, 1, 0, 5, 4, 3, 2, 1, 0, 5, 4, 3, 2, 1, 0, 5, 4, 3, 2, 1, 0], loop_ends: [0, 1, 0, 1, 0, 3, 0, 1, 0, 1, 0, 3, 0, 1, 0, 1, 0, 3, 0, 1, 0, 1, 0, 7]}
  - id: matrix/permute4/skip2-inv0
    kind: schedule
    title: A 2x3x4 walk with permute 4, skip 2 and invxyz 0
    rules: [matrix.count, matrix.permute, matrix.skip-second, matrix.loop-ends]
    requires: [matrix]
    svshape: "0x0420e008"
    steps: 24
    expected: {indices: [0, 0, 4, 4, 8, 8, 1, 1, 5, 5, 9, 9, 2, 2, 6, 6, 10, 10, 3, 3, 7, 7, 11, 11], loop_ends: [0, 1, 0, 1, 0, 3, 0, 1, 0, 1, 0, 3, 0, 1, 0, 1, 0, 3, 0, 1, 0, 1, 0, 7]}
  - id: matrix/permute4/skip2-inv1
    kind: schedule
    title: A 2x3x4 walk with permute 4, skip 2 and invxyz 1
    rules: [matrix.count, matrix.permute, matrix.skip-second, matrix.loop-ends]
    requires: [matrix]
    svshape: "0x0420e108"
    steps: 24
    expected: {indices: [0, 0, 4, 4, 8, 8, 1, 1, 5, 5, 9, 9, 2, 2, 6, 6, 10, 10, 3, 3, 7, 7, 11, 11], loop_ends: [0, 1, 0, 1, 0, 3, 0, 1, 0, 1, 0, 3, 0, 1, 0, 1, 0, 3, 0, 1, 0, 1, 0, 7]}
  - id: matrix/permute4/skip2-inv2
    kind: schedule
    title: A 2x3x4 walk with permute 4, skip 2 and invxyz 2
    rules: [matrix.count, matrix.permute, matrix.skip-second, matrix.mirror-y, matrix.loop-ends]
    requires: [matrix]
    svshape: "0x0420e208"
    steps: 24
    expected: {indices: [8, 8, 4, 4, 0, 0, 9, 9, 5, 5, 1, 1, 10, 10, 6, 6, 2, 2, 11, 11, 7, 7, 3, 3], loop_ends: [0, 1, 0, 1, 0, 3, 0, 1, 0, 1, 0, 3, 0, 1, 0, 1, 0, 3, 0, 1, 0, 1, 0, 7]}
  - id: matrix/permute4/skip2-inv3
    kind: schedule
    title: A 2x3x4 walk with permute 4, skip 2 and invxyz 3
    rules: [matrix.count, matrix.permute, matrix.skip-second, matrix.mirror-y, matrix.loop-ends]
    requires: [matrix]
    svshape: "0x0420e308"
    steps: 24
    expected: {indices: [8, 8, 4, 4, 0, 0, 9, 9, 5, 5, 1, 1, 10, 10, 6, 6, 2, 2, 11, 11, 7, 7, 3, 3], loop_ends: [0, 1, 0, 1, 0, 3, 0, 1, 0, 1, 0, 3, 0, 1, 0, 1, 0, 3, 0, 1, 0, 1, 0, 7]}
  - id: matrix/permute4/skip2-inv4
    kind: schedule
    title: A 2x3x4 walk with permute 4, skip 2 and invxyz 4
    rules: [matrix.count, matrix.permute, matrix.skip-second, matrix.mirror-z, matrix.loop-ends]
    requires: [matrix]
    svshape: "0x0420e408"
    steps: 24
    expected: {indices: [3, 3, 7, 7, 11, 11, 2, 2, 6, 6, 10, 10, 1, 1, 5, 5, 9, 9, 0, 0, 4, 4, 8, 8], loop_ends: [0, 1, 0, 1, 0, 3, 0, 1, 0, 1, 0, 3, 0, 1, 0, 1, 0, 3, 0, 1, 0, 1, 0, 7]}
  - id: matrix/permute4/skip2-inv5
    kind: schedule
    title: A 2x3x4 walk with permute 4, skip 2 and invxyz 5
    rules: [matrix.count, matrix.permute, matrix.skip-second, matrix.mirror-z, matrix.loop-ends]
    requires: [matrix]
    svshape: "0x0420e508"
    steps: 24
    expected: {indices: [3, 3, 7, 7, 11, 11, 2, 2, 6, 6, 10, 10, 1, 1, 5, 5, 9, 9, 0, 0, 4, 4, 8, 8], loop_ends: [0, 1, 0, 1, 0, 3, 0, 1, 0, 1, 0, 3, 0, 1, 0, 1, 0, 3, 0, 1, 0, 1, 0, 7]}
  - id: matrix/permute4/skip2-inv6
    kind: schedule
    title: A 2x3x4 walk with permute 4, skip 2 and invxyz 6
    rules: [matrix.count, matrix.permute, matrix.skip-second, matrix.mirror-y, matrix.mirror-z, matrix.loop-ends]
    requires: [matrix]
    svshape: "0x0420e608"
    steps: 24
    expected: {indices: [11, 11, 7, 7, 3, 3, 10, 10, 6, 6, 2, 2, 9, 9, 5, 5, 1, 1, 8, 8, 4, 4, 0, 0], loop_ends: [0, 1, 0, 1, 0, 3, 0, 1, 0, 1, 0, 3, 0, 1, 0, 1, 0, 3, 0, 1, 0, 1, 0, 7]}
  - id: matrix/permute4/skip2-inv7
    kind: schedule
    title: A 2x3x4 walk with permute 4, skip 2 and invxyz 7
    rules: [matrix.count, matrix.permute, matrix.skip-second, matrix.mirror-y, matrix.mirror-z, matrix.loop-ends]
    requires: [matrix]
    svshape: "0x0420e708"
    steps: 24
    expected: {indices: [11, 11, 7, 7, 3, 3, 10, 10, 6, 6, 2, 2, 9, 9, 5, 5, 1, 1, 8, 8, 4, 4, 0, 0], loop_ends: [0, 1, 0, 1, 0, 3, 0, 1, 0, 1, 0, 3, 0, 1, 0, 1, 0, 3, 0, 1, 0, 1, 0, 7]}
  - id: matrix/permute4/skip3-inv0
    kind: schedule
    title: A 2x3x4 walk with permute 4, skip 3 and invxyz 0
    rules: [matrix.count, matrix.permute, matrix.skip-third, matrix.loop-ends]
    requires: [matrix]
    svshape: "0x0420e00c"
    steps: 24
    expected: {indices: [0, 4, 0, 4, 0, 4, 1, 5, 1, 5, 1, 5, 2, 6, 2, 6, 2, 6, 3, 7, 3, 7, 3, 7], loop_ends: [0, 1, 0, 1, 0, 3, 0, 1, 0, 1, 0, 3, 0, 1, 0, 1, 0, 3, 0, 1, 0, 1, 0, 7]}
  - id: matrix/permute4/skip3-inv1
    kind: schedule
    title: A 2x3x4 walk with permute 4, skip 3 and invxyz 1
    rules: [matrix.count, matrix.permute, matrix.skip-third, matrix.mirror-x, matrix.loop-ends]
    requires: [matrix]
    svshape: "0x0420e10c"
    steps: 24
    expected: {indices: [4, 0, 4, 0, 4, 0, 5, 1, 5, 1, 5, 1, 6, 2, 6, 2, 6, 2, 7, 3, 7, 3, 7, 3], loop_ends: [0, 1, 0, 1, 0, 3, 0, 1, 0, 1, 0, 3, 0, 1, 0, 1, 0, 3, 0, 1, 0, 1, 0, 7]}
  - id: matrix/permute4/skip3-inv2
    kind: schedule
    title: A 2x3x4 walk with permute 4, skip 3 and invxyz 2
    rules: [matrix.count, matrix.permute, matrix.skip-third, matrix.loop-ends]
    requires: [matrix]
    svshape: "0x0420e20c"
    steps: 24
    expected: {indices: [0, 4, 0, 4, 0, 4, 1, 5, 1, 5, 1, 5, 2, 6, 2, 6, 2, 6, 3, 7, 3, 7, 3, 7], loop_ends: [0, 1, 0, 1, 0, 3, 0, 1, 0, 1, 0, 3, 0, 1, 0, 1, 0, 3, 0, 1, 0, 1, 0, 7]}
  - id: matrix/permute4/skip3-inv3
    kind: schedule
    title: A 2x3x4 walk with permute 4, skip 3 and invxyz 3
    rules: [matrix.count, matrix.permute, matrix.skip-third, matrix.mirror-x, matrix.loop-ends]
    requires: [matrix]
    svshape: "0x0420e30c"
    steps: 24
    expected: {indices: [4, 0, 4, 0, 4, 0, 5, 1, 5, 1, 5, 1, 6, 2, 6, 2, 6, 2, 7, 3, 7, 3, 7, 3], loop_ends: [0, 1, 0, 1, 0, 3, 0, 1, 0, 1, 0, 3, 0, 1, 0, 1, 0, 3, 0, 1, 0, 1, 0, 7]}
  - id: matrix/permute4/skip3-inv4
    kind: schedule
    title: A 2x3x4 walk with permute 4, skip 3 and invxyz 4
    rules: [matrix.count, matrix.permute, matrix.skip-third, matrix.mirror-z, matrix.loop-ends]
    requires: [matrix]
    svshape: "0x0420e40c"
    steps: 24
    expected: {indices: [3, 7, 3, 7, 3, 7, 2, 6, 2, 6, 2, 6, 1, 5, 1, 5, 1, 5, 0, 4, 0, 4, 0, 4], loop_ends: [0, 1, 0, 1, 0, 3, 0, 1, 0, 1, 0, 3, 0, 1, 0, 1, 0, 3, 0, 1, 0, 1, 0, 7]}
  - id: matrix/permute4/skip3-inv5
    kind: schedule
    title: A 2x3x4 walk with permute 4, skip 3 and invxyz 5
    rules: [matrix.count, matrix.permute, matrix.skip-third, matrix.mirror-x, matrix.mirror-z, matrix.loop-ends]
    requires: [matrix]
    svshape: "0x0420e50c"
    steps: 24
    expected: {indices: [7, 3, 7, 3, 7, 3, 6, 2, 6, 2, 6, 2, 5, 1, 5, 1, 5, 1, 4, 0, 4, 0, 4, 0], loop_ends: [0, 1, 0, 1, 0, 3, 0, 1, 0, 1, 0, 3, 0, 1, 0, 1, 0, 3, 0, 1, 0, 1, 0, 7]}
  - id: matrix/permute4/skip3-inv6
    kind: schedule
    title: A 2x3x4 walk with permute 4, skip 3 and invxyz 6
    rules: [matrix.count, matrix.permute, matrix.skip-third, matrix.mirror-z, matrix.loop-ends]
    requires: [matrix]
    svshape: "0x0420e60c"
    steps: 24
    expected: {indices: [3, 7, 3, 7, 3, 7, 2, 6, 2, 6, 2, 6, 1, 5, 1, 5, 1, 5, 0, 4, 0, 4, 0, 4], loop_ends: [0, 1, 0, 1, 0, 3, 0, 1, 0, 1, 0, 3, 0, 1, 0, 1, 0, 3, 0, 1, 0, 1, 0, 7]}
  - id: matrix/permute4/skip3-inv7
    kind: schedule
    title: A 2x3x4 walk with permute 4, skip 3 and invxyz 7
    rules: [matrix.count, matrix.permute, matrix.skip-third, matrix.mirror-x, matrix.mirror-z, matrix.loop-ends]
    requires: [matrix]
    svshape: "0x0420e70c"
    steps: 24
    expected: {indices: [7, 3, 7, 3, 7, 3, 6, 2, 6, 2, 6, 2, 5, 1, 5, 1, 5, 1, 4, 0, 4, 0, 4, 0], loop_ends: [0, 1, 0, 1, 0, 3, 0, 1, 0, 1, 0, 3, 0, 1, 0, 1, 0, 3, 0, 1, 0, 1, 0, 7]}
