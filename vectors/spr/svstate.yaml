format: svconform/1
vectors:
  - id: spr/svstate/to-some-bits
    title: mtspr sets every field of SVSTATE
    rules: [spr.svstate]
    requires: [svp64, vertical-first, spr-moves]
    tags: [smoke]
    program:
      - mtspr 704,9
    code: ["0x7d20b3a6"]
    initial: {r9: "0x565450d96e6c0757"}
    expected: {svstate: "0x565450d96e6c0757", pc: "0x4"}
  - id: spr/svstate/to-other-bits
    title: mtspr sets every field of SVSTATE
    rules: [spr.svstate]
    requires: [svp64, spr-moves]
    program:
      - mtspr 704,9
    code: ["0x7d20b3a6"]
    initial: {r9: "0xa92a2c26919202a8"}
    expected: {svstate: "0xa92a2c26919202a8", pc: "0x4"}
  - id: spr/svstate/to-zero
    title: mtspr clears every field of SVSTATE
    rules: [spr.svstate]
    requires: [svp64, spr-moves, preload]
    program:
      - mtspr 704,9
    code: ["0x7d20b3a6"]
    initial: {r9: "0x0", svshape0: "0x8106c24", svshape1: "0x4201a3c", svshape2: "0xc004d50", svshape3: "0x10305998", svstate: "0x565450d96e6c0757"}
    expected: {pc: "0x4", svstate: "0x0"}
  - id: spr/svstate/from-busy
    title: mfspr reads every field of SVSTATE
    rules: [spr.svstate]
    requires: [svp64, spr-moves, preload]
    program:
      - mfspr 9,704
    code: ["0x7d20b2a6"]
    initial: {r8: "0x42f447414b3e4cbb", r9: "0x3f87d8a0799410e1", r10: "0x59579b82150b3b0e", svshape0: "0x8106c24", svshape1: "0x4201a3c", svshape2: "0xc004d50", svshape3: "0x10305998", svstate: "0x565450d96e6c0757"}
    expected: {r9: "0x565450d96e6c0757", pc: "0x4"}
  - id: spr/svstate/from-other-bits
    title: mfspr reads the other bits of each field
    rules: [spr.svstate]
    requires: [svp64, spr-moves, preload]
    program:
      - mfspr 9,704
    code: ["0x7d20b2a6"]
    initial: {r8: "0x3f38e9ef77ffcb14", r9: "0xa0c5bf3b8fb6ad43", r10: "0x846aea7a4cf9f665", svshape0: "0x8106c24", svshape1: "0x4201a3c", svshape2: "0xc004d50", svshape3: "0x10305998", svstate: "0xa92a2c26919202aa"}
    expected: {r9: "0xa92a2c26919202aa", pc: "0x4"}
  - id: spr/svstate/after-set-up
    title: mfspr reads what svshape and svremap set
    rules: [svshape.matrix, svremap.fields, spr.svstate]
    requires: [svp64, matrix, spr-moves]
    program:
      - svshape 5,4,3,0,0
      - svremap 15,1,2,3,0,0,1
      - mfspr 9,704
    code: ["0x58831019", "0x59ed8439", "0x7d20b2a6"]
    initial: {r8: "0x796ed51b707c33d4", r9: "0x36b2ed9fe252fb15", r10: "0x51650bd79cd3191f"}
    expected: {r9: "0x78f000006c1e0002", svshape0: "0x1030800c", svshape1: "0x10308804", svshape2: "0x1030880c", svshape3: "0x1030800c", svstate: "0x78f000006c1e0002", pc: "0xc"}
  - id: spr/svstate/takes-effect-pst0
    title: A REMAP written with mtspr applies to the next instruction
    rules: [shape.offset, matrix.count, matrix.permute, matrix.mirror-y, spr.svshape, spr.svstate, slot.mi0, slot.mo0, slot.disabled, slot.independent, file.gpr, loop.elements]
    requires: [svp64, matrix, spr-moves]
    program:
      - mtspr 705,10
      - mtspr 706,11
      - mtspr 707,12
      - mtspr 708,13
      - mtspr 704,9
      - sv.subf *32,*64,*96
    code: ["0x7d41b3a6", "0x7d62b3a6", "0x7d83b3a6", "0x7da4b3a6", "0x7d20b3a6", "0x05402480", "0x7d10c050"]
    initial: {r9: "0xc18000029920000", r10: "0x8101010", r11: "0x4200200", r12: "0x14000100", r13: "0x0", r31: "0xb9edf5c15192c84b", r32: "0x3fce5e35e62b5a9b", r33: "0xa002a167872a7088", r34: "0xc7c67fc02d045f61", r35: "0xf9236ccc47faca6b", r36: "0xcfd015dc9772b482", r37: "0xfb11188559acba08", r38: "0xaed14d28740e4336", r65: "0xff1248ab56b5eb44", r66: "0x9cdd91cba5654e29", r67: "0x353efcdd8fe60e8", r68: "0x27251a40787775f3", r69: "0x10667326900c9e55", r70: "0x6da6f7211cb09369", r96: "0xf0d67dea3ddf5c80", r97: "0x62a9c95d19149f0d", r98: "0xbb1f0181da8ca35b", r99: "0x8ff87cc557d33cb1", r100: "0xde8363e03beeaa39", r101: "0x2e6ae4b82f06e56e"}
    expected: {r32: "0xb75e499fc3773446", r33: "0xc0c3ed9712565205", r34: "0xaab88e5b4a800506", r35: "0xf31aeaf9b26dee88", r36: "0xf1c4353ee729713c", r37: "0x5f55d98f40163e25", svshape0: "0x8101010", svshape1: "0x4200200", svshape2: "0x14000100", svstate: "0xc18000029800000", pc: "0x1c"}
    ignore: {svstate: "0x3e0000"}
  - id: spr/svstate/takes-effect-pst1
    title: A REMAP written with mtspr applies to the next instruction
    rules: [shape.offset, matrix.count, matrix.permute, matrix.mirror-y, spr.svshape, spr.svstate, slot.mi0, slot.mo0, slot.disabled, slot.independent, file.gpr, loop.elements]
    requires: [svp64, matrix, spr-moves]
    program:
      - mtspr 705,10
      - mtspr 706,11
      - mtspr 707,12
      - mtspr 708,13
      - mtspr 704,9
      - sv.subf *32,*64,*96
    code: ["0x7d41b3a6", "0x7d62b3a6", "0x7d83b3a6", "0x7da4b3a6", "0x7d20b3a6", "0x05402480", "0x7d10c050"]
    initial: {r9: "0xc18000029920002", r10: "0x8101010", r11: "0x4200200", r12: "0x14000100", r13: "0x0", r31: "0x4ac4721371c717ef", r32: "0xe740c8ce8a5951e8", r33: "0xbab70c9592ea83c5", r34: "0x12b02d48ddcaee15", r35: "0x81d1b6a19f68b9f2", r36: "0x96bf0f2abe38fe24", r37: "0xed028fa91f93c2d6", r38: "0xb5534f5779f36ee5", r65: "0x4eae6c9787013fa7", r66: "0xb1895b9ec6b88b36", r67: "0x6710db0482b43760", r68: "0x356676c0e1618c19", r69: "0xfd07435e1ecc0858", r70: "0x841c9941fb3a7ca6", r96: "0x5569f0325c9da505", r97: "0x163e0998ec780db2", r98: "0xf4e0d47056cfac1b", r99: "0xa88846e230391a3b", r100: "0x4563d73cb3f147fa", r101: "0xb2564d2d32218eb"}
    expected: {r32: "0xffd607bd28fbbe1", r33: "0x8708cb90d7e79c45", r34: "0xf7d991123803a3c3", r35: "0xf6feeb4369808f05", r36: "0x6bb839ad59c655e", r37: "0xaf2d2e9469c3d652", svshape0: "0x8101010", svshape1: "0x4200200", svshape2: "0x14000100", svstate: "0xc18000029920002", pc: "0x1c"}
