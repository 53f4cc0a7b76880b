format: svconform/1
vectors:
  - id: matrix/permute2/skip0-inv0
    kind: schedule
    title: A 2x3x4 walk with permute 2, skip 0 and invxyz 0
    rules: [matrix.count, matrix.permute, matrix.loop-ends]
    requires: [matrix]
    svshape: "0x0420d000"
    steps: 24
    expected: {indices: [0, 3, 1, 4, 2, 5, 6, 9, 7, 10, 8, 11, 12, 15, 13, 16, 14, 17, 18, 21, 19, 22, 20, 23], loop_ends: [0, 1, 0, 1, 0, 3, 0, 1, 0, 1, 0, 3, 0, 1, 0, 1, 0, 3, 0, 1, 0, 1, 0, 7]}
  - id: matrix/permute2/skip0-inv1
    kind: schedule
    title: A 2x3x4 walk with permute 2, skip 0 and invxyz 1
    rules: [matrix.count, matrix.permute, matrix.mirror-x, matrix.loop-ends]
    requires: [matrix]
    svshape: "0x0420d100"
    steps: 24
    expected: {indices: [3, 0, 4, 1, 5, 2, 9, 6, 10, 7, 11, 8, 15, 12, 16, 13, 17, 14, 21, 18, 22, 19, 23, 20], loop_ends: [0, 1, 0, 1, 0, 3, 0, 1, 0, 1, 0, 3, 0, 1, 0, 1, 0, 3, 0, 1, 0, 1, 0, 7]}
  - id: matrix/permute2/skip0-inv2
    kind: schedule
    title: A 2x3x4 walk with permute 2, skip 0 and invxyz 2
    rules: [matrix.count, matrix.permute, matrix.mirror-y, matrix.loop-ends]
    requires: [matrix]
    svshape: "0x0420d200"
    steps: 24
    expected: {indices: [2, 5, 1, 4, 0, 3, 8, 11, 7, 10, 6, 9, 14, 17, 13, 16, 12, 15, 20, 23, 19, 22, 18, 21], loop_ends: [0, 1, 0, 1, 0, 3, 0, 1, 0, 1, 0, 3, 0, 1, 0, 1, 0, 3, 0, 1, 0, 1, 0, 7]}
  - id: matrix/permute2/skip0-inv3
    kind: schedule
    title: A 2x3x4 walk with permute 2, skip 0 and invxyz 3
    rules: [matrix.count, matrix.permute, matrix.mirror-x, matrix.mirror-y, matrix.loop-ends]
    requires: [matrix]
    svshape: "0x0420d300"
    steps: 24
    expected: {indices: [5, 2, 4, 1, 3, 0, 11, 8, 10, 7, 9, 6, 17, 14, 16, 13, 15, 12, 23, 20, 22, 19, 21, 18], loop_ends: [0, 1, 0, 1, 0, 3, 0, 1, 0, 1, 0, 3, 0, 1, 0, 1, 0, 3, 0, 1, 0, 1, 0, 7]}
  - id: matrix/permute2/skip0-inv4
    kind: schedule
    title: A 2x3x4 walk with permute 2, skip 0 and invxyz 4
    rules: [matrix.count, matrix.permute, matrix.mirror-z, matrix.loop-ends]
    requires: [matrix]
    svshape: "0x0420d400"
    steps: 24
    expected: {indices: [18, 21, 19, 22, 20, 23, 12, 15, 13, 16, 14, 17, 6, 9, 7, 10, 8, 11, 0, 3, 1, 4, 2, 5], loop_ends: [0, 1, 0, 1, 0, 3, 0, 1, 0, 1, 0, 3, 0, 1, 0, 1, 0, 3, 0, 1, 0, 1, 0, 7]}
  - id: matrix/permute2/skip0-inv5
    kind: schedule
    title: A 2x3x4 walk with permute 2, skip 0 and invxyz 5
    rules: [matrix.count, matrix.permute, matrix.mirror-x, matrix.mirror-z, matrix.loop-ends]
    requires: [matrix]
    svshape: "0x0420d500"
    steps: 24
    expected: {indices: [21, 18, 22, 19, 23, 20, 15, 12, 16, 13, 17, 14, 9, 6, 10, 7, 11, 8, 3, 0, 4, 1, 5, 2], loop_ends: [0, 1, 0, 1, 0, 3, 0, 1, 0, 1, 0, 3, 0, 1, 0, 1, 0, 3, 0, 1, 0, 1, 0, 7]}
  - id: matrix/permute2/skip0-inv6
    kind: schedule
    title: A 2x3x4 walk with permute 2, skip 0 and invxyz 6
    rules: [matrix.count, matrix.permute, matrix.mirror-y, matrix.mirror-z, matrix.loop-ends]
    requires: [matrix]
    svshape: "0x0420d600"
    steps: 24
    expected: {indices: [20, 23, 19, 22, 18, 21, 14, 17, 13, 16, 12, 15, 8, 11, 7, 10, 6, 9, 2, 5, 1, 4, 0, 3], loop_ends: [0, 1, 0, 1, 0, 3, 0, 1, 0, 1, 0, 3, 0, 1, 0, 1, 0, 3, 0, 1, 0, 1, 0, 7]}
  - id: matrix/permute2/skip0-inv7
    kind: schedule
    title: A 2x3x4 walk with permute 2, skip 0 and invxyz 7
    rules: [matrix.count, matrix.permute, matrix.mirror-x, matrix.mirror-y, matrix.mirror-z, matrix.loop-ends]
    requires: [matrix]
    svshape: "0x0420d700"
    steps: 24
    expected: {indices: [23, 20, 22, 19, 21, 18, 17, 14, 16, 13, 15, 12, 11, 8, 10, 7, 9, 6, 5, 2, 4, 1, 3, 0], loop_ends: [0, 1, 0, 1, 0, 3, 0, 1, 0, 1, 0, 3, 0, 1, 0, 1, 0, 3, 0, 1, 0, 1, 0, 7]}
  - id: matrix/permute2/skip1-inv0
    kind: schedule
    title: A 2x3x4 walk with permute 2, skip 1 and invxyz 0
    rules: [matrix.count, matrix.permute, matrix.skip-first, matrix.loop-ends]
    requires: [matrix]
    svshape: "0x0420d004"
    steps: 24
    expected: {indices: [0, 1, 0, 1, 0, 1, 2, 3, 2, 3, 2, 3, 4, 5, 4, 5, 4, 5, 6, 7, 6, 7, 6, 7], loop_ends: [0, 1, 0, 1, 0, 3, 0, 1, 0, 1, 0, 3, 0, 1, 0, 1, 0, 3, 0, 1, 0, 1, 0, 7]}
  - id: matrix/permute2/skip1-inv1
    kind: schedule
    title: A 2x3x4 walk with permute 2, skip 1 and invxyz 1
    rules: [matrix.count, matrix.permute, matrix.skip-first, matrix.mirror-x, matrix.loop-ends]
    requires: [matrix]
    svshape: "0x0420d104"
    steps: 24
    expected: {indices: [1, 0, 1, 0, 1, 0, 3, 2, 3, 2, 3, 2, 5, 4, 5, 4, 5, 4, 7, 6, 7, 6, 7, 6], loop_ends: [0, 1, 0, 1, 0, 3, 0, 1, 0, 1, 0, 3, 0, 1, 0, 1, 0, 3, 0, 1, 0, 1, 0, 7]}
  - id: matrix/permute2/skip1-inv2
    kind: schedule
    title: A 2x3x4 walk with permute 2, skip 1 and invxyz 2
    rules: [matrix.count, matrix.permute, matrix.skip-first, matrix.loop-ends]
    requires: [matrix]
    svshape: "0x0420d204"
    steps: 24
    expected: {indices: [0, 1, 0, 1, 0, 1, 2, 3, 2, 3, 2, 3, 4, 5, 4, 5, 4, 5, 6, 7, 6, 7, 6, 7], loop_ends: [0, 1, 0, 1, 0, 3, 0, 1, 0, 1, 0, 3, 0, 1, 0, 1, 0, 3, 0, 1, 0, 1, 0, 7]}
  - id: matrix/permute2/skip1-inv3
    kind: schedule
    title: A 2x3x4 walk with permute 2, skip 1 and invxyz 3
    rules: [matrix.count, matrix.permute, matrix.skip-first, matrix.mirror-x, matrix.loop-ends]
    requires: [matrix]
    svshape: "0x0420d304"
    steps: 24
    expected: {indices: [1, 0, 1, 0, 1, 0, 3, 2, 3, 2, 3, 2, 5, 4, 5, 4, 5, 4, 7, 6, 7, 6, 7, 6], loop_ends: [0, 1, 0, 1, 0, 3, 0, 1, 0, 1, 0, 3, 0, 1, 0, 1, 0, 3, 0, 1, 0, 1, 0, 7]}
  - id: matrix/permute2/skip1-inv4
    kind: schedule
    title: A 2x3x4 walk with permute 2, skip 1 and invxyz 4
    rules: [matrix.count, matrix.permute, matrix.skip-first, matrix.mirror-z, matrix.loop-ends]
    requires: [matrix]
    svshape: "0x0420d404"
    steps: 24
    expected: {indices: [6, 7, 6, 7, 6, 7, 4, 5, 4, 5, 4, 5, 2, 3, 2, 3, 2, 3, 0, 1, 0, 1, 0, 1], loop_ends: [0, 1, 0, 1, 0, 3, 0, 1, 0, 1, 0, 3, 0, 1, 0, 1, 0, 3, 0, 1, 0, 1, 0, 7]}
  - id: matrix/permute2/skip1-inv5
    kind: schedule
    title: A 2x3x4 walk with permute 2, skip 1 and invxyz 5
    rules: [matrix.count, matrix.permute, matrix.skip-first, matrix.mirror-x, matrix.mirror-z, matrix.loop-ends]
    requires: [matrix]
    svshape: "0x0420d504"
    steps: 24
    expected: {indices: [7, 6, 7, 6, 7, 6, 5, 4, 5, 4, 5, 4, 3, 2, 3, 2, 3, 2, 1, 0, 1, 0, 1, 0], loop_ends: [0, 1, 0, 1, 0, 3, 0, 1, 0, 1, 0, 3, 0, 1, 0, 1, 0, 3, 0, 1, 0, 1, 0, 7]}
  - id: matrix/permute2/skip1-inv6
    kind: schedule
    title: A 2x3x4 walk with permute 2, skip 1 and invxyz 6
    rules: [matrix.count, matrix.permute, matrix.skip-first, matrix.mirror-z, matrix.loop-ends]
    requires: [matrix]
    svshape: "0x0420d604"
    steps: 24
    expected: {indices: [6, 7, 6, 7, 6, 7, 4, 5, 4, 5, 4, 5, 2, 3, 2, 3, 2, 3, 0, 1, 0, 1, 0, 1], loop_ends: [0, 1, 0, 1, 0, 3, 0, 1, 0, 1, 0, 3, 0, 1, 0, 1, 0, 3, 0, 1, 0, 1, 0, 7]}
  - id: matrix/permute2/skip1-inv7
    kind: schedule
    title: A 2x3x4 walk with permute 2, skip 1 and invxyz 7
    rules: [matrix.count, matrix.permute, matrix.skip-first, matrix.mirror-x, matrix.mirror-z, matrix.loop-ends]
    requires: [matrix]
    svshape: "0x0420d704"
    steps: 24
    expected: {indices: [7, 6, 7, 6, 7, 6, 5, 4, 5, 4, 5, 4, 3, 2, 3, 2, 3, 2, 1, 0, 1, 0, 1, 0], loop_ends: [0, 1, 0, 1, 0, 3, 0, 1, 0, 1, 0, 3, 0, 1, 0, 1, 0, 3, 0, 1, 0, 1, 0, 7]}
  - id: matrix/permute2/skip2-inv0
    kind: schedule
    title: A 2x3x4 walk with permute 2, skip 2 and invxyz 0
    rules: [matrix.count, matrix.permute, matrix.skip-second, matrix.loop-ends]
    requires: [matrix]
    svshape: "0x0420d008"
    steps: 24
    expected: {indices: [0, 0, 1, 1, 2, 2, 3, 3, 4, 4, 5, 5, 6, 6, 7, 7, 8, 8, 9, 9, 10, 10, 11, 11], loop_ends: [0, 1, 0, 1, 0, 3, 0, 1, 0, 1, 0, 3, 0, 1, 0, 1, 0, 3, 0, 1, 0, 1, 0, 7]}
  - id: matrix/permute2/skip2-inv1
    kind: schedule
    title: A 2x3x4 walk with permute 2, skip 2 and invxyz 1
    rules: [matrix.count, matrix.permute, matrix.skip-second, matrix.loop-ends]
    requires: [matrix]
    svshape: "0x0420d108"
    steps: 24
    expected: {indices: [0, 0, 1, 1, 2, 2, 3, 3, 4, 4, 5, 5, 6, 6, 7, 7, 8, 8, 9, 9, 10, 10, 11, 11], loop_ends: [0, 1, 0, 1, 0, 3, 0, 1, 0, 1, 0, 3, 0, 1, 0, 1, 0, 3, 0, 1, 0, 1, 0, 7]}
  - id: matrix/permute2/skip2-inv2
    kind: schedule
    title: A 2x3x4 walk with permute 2, skip 2 and invxyz 2
    rules: [matrix.count, matrix.permute, matrix.skip-second, matrix.mirror-y, matrix.loop-ends]
    requires: [matrix]
    svshape: "0x0420d208"
    steps: 24
    expected: {indices: [2, 2, 1, 1, 0, 0, 5, 5, 4, 4, 3, 3, 8, 8, 7, 7, 6, 6, 11, 11, 10, 10, 9, 9], loop_ends: [0, 1, 0, 1, 0, 3, 0, 1, 0, 1, 0, 3, 0, 1, 0, 1, 0, 3, 0, 1, 0, 1, 0, 7]}
  - id: matrix/permute2/skip2-inv3
    kind: schedule
    title: A 2x3x4 walk with permute 2, skip 2 and invxyz 3
    rules: [matrix.count, matrix.permute, matrix.skip-second, matrix.mirror-y, matrix.loop-ends]
    requires: [matrix]
    svshape: "0x0420d308"
    steps: 24
    expected: {indices: [2, 2, 1, 1, 0, 0, 5, 5, 4, 4, 3, 3, 8, 8, 7, 7, 6, 6, 11, 11, 10, 10, 9, 9], loop_ends: [0, 1, 0, 1, 0, 3, 0, 1, 0, 1, 0, 3, 0, 1, 0, 1, 0, 3, 0, 1, 0, 1, 0, 7]}
  - id: matrix/permute2/skip2-inv4
    kind: schedule
    title: A 2x3x4 walk with permute 2, skip 2 and invxyz 4
    rules: [matrix.count, matrix.permute, matrix.skip-second, matrix.mirror-z, matrix.loop-ends]
    requires: [matrix]
    svshape: "0x0420d408"
    steps: 24
    expected: {indices: [9, 9, 10, 10, 11, 11, 6, 6, 7, 7, 8, 8, 3, 3, 4, 4, 5, 5, 0, 0, 1, 1, 2, 2], loop_ends: [0, 1, 0, 1, 0, 3, 0, 1, 0, 1, 0, 3, 0, 1, 0, 1, 0, 3, 0, 1, 0, 1, 0, 7]}
  - id: matrix/permute2/skip2-inv5
    kind: schedule
    title: A 2x3x4 walk with permute 2, skip 2 and invxyz 5
    rules: [matrix.count, matrix.permute, matrix.skip-second, matrix.mirror-z, matrix.loop-ends]
    requires: [matrix]
    svshape: "0x0420d508"
    steps: 24
    expected: {indices: [9, 9, 10, 10, 11, 11, 6, 6, 7, 7, 8, 8, 3, 3, 4, 4, 5, 5, 0, 0, 1, 1, 2, 2], loop_ends: [0, 1, 0, 1, 0, 3, 0, 1, 0, 1, 0, 3, 0, 1, 0, 1, 0, 3, 0, 1, 0, 1, 0, 7]}
  - id: matrix/permute2/skip2-inv6
    kind: schedule
    title: A 2x3x4 walk with permute 2, skip 2 and invxyz 6
    rules: [matrix.count, matrix.permute, matrix.skip-second, matrix.mirror-y, matrix.mirror-z, matrix.loop-ends]
    requires: [matrix]
    svshape: "0x0420d608"
    steps: 24
    expected: {indices: [11, 11, 10, 10, 9, 9, 8, 8, 7, 7, 6, 6, 5, 5, 4, 4, 3, 3, 2, 2, 1, 1, 0, 0], loop_ends: [0, 1, 0, 1, 0, 3, 0, 1, 0, 1, 0, 3, 0, 1, 0, 1, 0, 3, 0, 1, 0, 1, 0, 7]}
  - id: matrix/permute2/skip2-inv7
    kind: schedule
    title: A 2x3x4 walk with permute 2, skip 2 and invxyz 7
    rules: [matrix.count, matrix.permute, matrix.skip-second, matrix.mirror-y, matrix.mirror-z, matrix.loop-ends]
    requires: [matrix]
    svshape: "0x0420d708"
    steps: 24
    expected: {indices: [11, 11, 10, 10, 9, 9, 8, 8, 7, 7, 6, 6, 5, 5, 4, 4, 3, 3, 2, 2, 1, 1, 0, 0], loop_ends: [0, 1, 0, 1, 0, 3, 0, 1, 0, 1, 0, 3, 0, 1, 0, 1, 0, 3, 0, 1, 0, 1, 0, 7]}
  - id: matrix/permute2/skip3-inv0
    kind: schedule
    title: A 2x3x4 walk with permute 2, skip 3 and invxyz 0
    rules: [matrix.count, matrix.permute, matrix.skip-third, matrix.loop-ends]
    requires: [matrix]
    svshape: "0x0420d00c"
    steps: 24
    expected: {indices: [0, 3, 1, 4, 2, 5, 0, 3, 1, 4, 2, 5, 0, 3, 1, 4, 2, 5, 0, 3, 1, 4, 2, 5], loop_ends: [0, 1, 0, 1, 0, 3, 0, 1, 0, 1, 0, 3, 0, 1, 0, 1, 0, 3, 0, 1, 0, 1, 0, 7]}
  - id: matrix/permute2/skip3-inv1
    kind: schedule
    title: A 2x3x4 walk with permute 2, skip 3 and invxyz 1
    rules: [matrix.count, matrix.permute, matrix.skip-third, matrix.mirror-x, matrix.loop-ends]
    requires: [matrix]
    svshape: "0x0420d10c"
    steps: 24
    expected: {indices: [3, 0, 4, 1, 5, 2, 3, 0, 4, 1, 5, 2, 3, 0, 4, 1, 5, 2, 3, 0, 4, 1, 5, 2], loop_ends: [0, 1, 0, 1, 0, 3, 0, 1, 0, 1, 0, 3, 0, 1, 0, 1, 0, 3, 0, 1, 0, 1, 0, 7]}
  - id: matrix/permute2/skip3-inv2
    kind: schedule
    title: A 2x3x4 walk with permute 2, skip 3 and invxyz 2
    rules: [matrix.count, matrix.permute, matrix.skip-third, matrix.mirror-y, matrix.loop-ends]
    requires: [matrix]
    svshape: "0x0420d20c"
    steps: 24
    expected: {indices: [2, 5, 1, 4, 0, 3, 2, 5, 1, 4, 0, 3, 2, 5, 1, 4, 0, 3, 2, 5, 1, 4, 0, 3], loop_ends: [0, 1, 0, 1, 0, 3, 0, 1, 0, 1, 0, 3, 0, 1, 0, 1, 0, 3, 0, 1, 0, 1, 0, 7]}
  - id: matrix/permute2/skip3-inv3
    kind: schedule
    title: A 2x3x4 walk with permute 2, skip 3 and invxyz 3
    rules: [matrix.count, matrix.permute, matrix.skip-third, matrix.mirror-x, matrix.mirror-y, matrix.loop-ends]
    requires: [matrix]
    svshape: "0x0420d30c"
    steps: 24
    expected: {indices: [5, 2, 4, 1, 3, 0, 5, 2, 4, 1, 3, 0, 5, 2, 4, 1, 3, 0, 5, 2, 4, 1, 3, 0], loop_ends: [0, 1, 0, 1, 0, 3, 0, 1, 0, 1, 0, 3, 0, 1, 0, 1, 0, 3, 0, 1, 0, 1, 0, 7]}
  - id: matrix/permute2/skip3-inv4
    kind: schedule
    title: A 2x3x4 walk with permute 2, skip 3 and invxyz 4
    rules: [matrix.count, matrix.permute, matrix.skip-third, matrix.loop-ends]
    requires: [matrix]
    svshape: "0x0420d40c"
    steps: 24
    expected: {indices: [0, 3, 1, 4, 2, 5, 0, 3, 1, 4, 2, 5, 0, 3, 1, 4, 2, 5, 0, 3, 1, 4, 2, 5], loop_ends: [0, 1, 0, 1, 0, 3, 0, 1, 0, 1, 0, 3, 0, 1, 0, 1, 0, 3, 0, 1, 0, 1, 0, 7]}
  - id: matrix/permute2/skip3-inv5
    kind: schedule
    title: A 2x3x4 walk with permute 2, skip 3 and invxyz 5
    rules: [matrix.count, matrix.permute, matrix.skip-third, matrix.mirror-x, matrix.loop-ends]
    requires: [matrix]
    svshape: "0x0420d50c"
    steps: 24
    expected: {indices: [3, 0, 4, 1, 5, 2, 3, 0, 4, 1, 5, 2, 3, 0, 4, 1, 5, 2, 3, 0, 4, 1, 5, 2], loop_ends: [0, 1, 0, 1, 0, 3, 0, 1, 0, 1, 0, 3, 0, 1, 0, 1, 0, 3, 0, 1, 0, 1, 0, 7]}
  - id: matrix/permute2/skip3-inv6
    kind: schedule
    title: A 2x3x4 walk with permute 2, skip 3 and invxyz 6
    rules: [matrix.count, matrix.permute, matrix.skip-third, matrix.mirror-y, matrix.loop-ends]
    requires: [matrix]
    svshape: "0x0420d60c"
    steps: 24
    expected: {indices: [2, 5, 1, 4, 0, 3, 2, 5, 1, 4, 0, 3, 2, 5, 1, 4, 0, 3, 2, 5, 1, 4, 0, 3], loop_ends: [0, 1, 0, 1, 0, 3, 0, 1, 0, 1, 0, 3, 0, 1, 0, 1, 0, 3, 0, 1, 0, 1, 0, 7]}
  - id: matrix/permute2/skip3-inv7
    kind: schedule
    title: A 2x3x4 walk with permute 2, skip 3 and invxyz 7
    rules: [matrix.count, matrix.permute, matrix.skip-third, matrix.mirror-x, matrix.mirror-y, matrix.loop-ends]
    requires: [matrix]
    svshape: "0x0420d70c"
    steps: 24
    expected: {indices: [5, 2, 4, 1, 3, 0, 5, 2, 4, 1, 3, 0, 5, 2, 4, 1, 3, 0, 5, 2, 4, 1, 3, 0], loop_ends: [0, 1, 0, 1, 0, 3, 0, 1, 0, 1, 0, 3, 0, 1, 0, 1, 0, 3, 0, 1, 0, 1, 0, 7]}
