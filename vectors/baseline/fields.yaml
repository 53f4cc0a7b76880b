format: svconform/1
vectors:
  - id: baseline/fields/add-odd
    title: add on odd registers, so that every bit of a register's number counts
    rules: [base.integer]
    program:
      - add 21,27,13
    code: ["0x7ebb6a14"]
    initial: {r13: "0x3bbf1e47fcbb1679", r20: "0xe8593aface076883", r21: "0xa70bb03c72392dd5", r22: "0xcb31cca258f27e95", r27: "0x531b8adb487b289d"}
    expected: {r21: "0x8edaa92345363f16", pc: "0x4"}
  - id: baseline/fields/add-even
    title: add on even registers, so that every bit of a register's number counts
    rules: [base.integer]
    program:
      - add 10,4,18
    code: ["0x7d449214"]
    initial: {r4: "0xa17bfe14a98ded1", r9: "0x16ec97eee614489d", r10: "0x990f23c1637cd253", r11: "0x444d525c7026f9b3", r18: "0x184e9f3c46755e09"}
    expected: {r10: "0x22665f1d910e3cda", pc: "0x4"}
  - id: baseline/fields/subf-odd
    title: subf on odd registers, so that every bit of a register's number counts
    rules: [base.integer]
    program:
      - subf 21,27,13
    code: ["0x7ebb6850"]
    initial: {r13: "0x56efde944336c40c", r20: "0xe024399f79afec63", r21: "0x7dc25b67c3bca59", r22: "0x18b7ebf93d2babc9", r27: "0xf499fb29423304b0"}
    expected: {r21: "0x6255e36b0103bf5c", pc: "0x4"}
  - id: baseline/fields/subf-even
    title: subf on even registers, so that every bit of a register's number counts
    rules: [base.integer]
    program:
      - subf 10,4,18
    code: ["0x7d449050"]
    initial: {r4: "0x681ac4b835579253", r9: "0x6da3fbd493dfa7ee", r10: "0x2be078512a698ff7", r11: "0x632dd3b9ce89aff2", r18: "0xcb46bb038174beb0"}
    expected: {r10: "0x632bf64b4c1d2c5d", pc: "0x4"}
  - id: baseline/fields/mulld-odd
    title: mulld on odd registers, so that every bit of a register's number counts
    rules: [base.integer]
    program:
      - mulld 21,27,13
    code: ["0x7ebb69d2"]
    initial: {r13: "0x30c3e2d5d20b63ab", r20: "0x137cdbcf471c9082", r21: "0x5c5a2b3e5d41494a", r22: "0xfc33e5ebdf14610f", r27: "0xad4c203153b43bde"}
    expected: {r21: "0x6fed1e24b14d74a", pc: "0x4"}
  - id: baseline/fields/mulld-even
    title: mulld on even registers, so that every bit of a register's number counts
    rules: [base.integer]
    program:
      - mulld 10,4,18
    code: ["0x7d4491d2"]
    initial: {r4: "0x66f60277e0f2dbd", r9: "0x1bda19b53a372ba7", r10: "0x63e77a3808b39f35", r11: "0x2570e4be30590579", r18: "0x310e897b41ab323c"}
    expected: {r10: "0xe2606d700cbca24c", pc: "0x4"}
  - id: baseline/fields/and-odd
    title: and on odd registers, so that every bit of a register's number counts
    rules: [base.integer]
    program:
      - and 21,27,13
    code: ["0x7f756838"]
    initial: {r13: "0x2cb847f2e01e0e61", r20: "0x25c6ed97f69d08f8", r21: "0x93dd69a1d721c08c", r22: "0x8a2b58599585703e", r27: "0x81fcad49d9db1273"}
    expected: {r21: "0xb80540c01a0261", pc: "0x4"}
  - id: baseline/fields/and-even
    title: and on even registers, so that every bit of a register's number counts
    rules: [base.integer]
    program:
      - and 10,4,18
    code: ["0x7c8a9038"]
    initial: {r4: "0xd9a2684e928551b9", r9: "0xb85ac7cfbf753393", r10: "0x6e9a119808072c41", r11: "0x8e3810b67aeeb444", r18: "0x1d7e7b9d2358c19e"}
    expected: {r10: "0x1922680c02004198", pc: "0x4"}
  - id: baseline/fields/or-odd
    title: or on odd registers, so that every bit of a register's number counts
    rules: [base.integer]
    program:
      - or 21,27,13
    code: ["0x7f756b78"]
    initial: {r13: "0x577d123fa8c08d82", r20: "0x958bbb4913ef3c71", r21: "0xe5ccf453fab7c138", r22: "0x7fdacbf446e029b", r27: "0xaf45ba3bbd0897de"}
    expected: {r21: "0xff7dba3fbdc89fde", pc: "0x4"}
  - id: baseline/fields/or-even
    title: or on even registers, so that every bit of a register's number counts
    rules: [base.integer]
    program:
      - or 10,4,18
    code: ["0x7c8a9378"]
    initial: {r4: "0x6f5054f2f17ee1a6", r9: "0x843a01e6fa434a88", r10: "0x49a1eb3ba553673f", r11: "0x6395571cff27e0fd", r18: "0x59112f3370bd2218"}
    expected: {r10: "0x7f517ff3f1ffe3be", pc: "0x4"}
  - id: baseline/fields/xor-odd
    title: xor on odd registers, so that every bit of a register's number counts
    rules: [base.integer]
    program:
      - xor 21,27,13
    code: ["0x7f756a78"]
    initial: {r13: "0x8752a09f961944ff", r20: "0x6f55e782d707eb61", r21: "0x62dab83a925d7a57", r22: "0x265921085fce9e39", r27: "0xc6372f287cd5d4f2"}
    expected: {r21: "0x41658fb7eacc900d", pc: "0x4"}
  - id: baseline/fields/xor-even
    title: xor on even registers, so that every bit of a register's number counts
    rules: [base.integer]
    program:
      - xor 10,4,18
    code: ["0x7c8a9278"]
    initial: {r4: "0x85da97d888e236d7", r9: "0x6e47f216e192b633", r10: "0xf0d6dd46429dc3ef", r11: "0x9130818db8146680", r18: "0x449017cae56d54a0"}
    expected: {r10: "0xc14a80126d8f6277", pc: "0x4"}
  - id: baseline/fields/nand-odd
    title: nand on odd registers, so that every bit of a register's number counts
    rules: [base.integer]
    program:
      - nand 21,27,13
    code: ["0x7f756bb8"]
    initial: {r13: "0x88bb9ddd4e747b03", r20: "0x3a64cef61928fee9", r21: "0x867aaeab0b53516f", r22: "0x48f718255feaecb4", r27: "0x2ea6b5524149541e"}
    expected: {r21: "0xf75d6aafbfbfaffd", pc: "0x4"}
  - id: baseline/fields/nand-even
    title: nand on even registers, so that every bit of a register's number counts
    rules: [base.integer]
    program:
      - nand 10,4,18
    code: ["0x7c8a93b8"]
    initial: {r4: "0x3c59a39ab1510827", r9: "0xb922982f9c8e04bb", r10: "0xdeb42dd297fc2911", r11: "0xc8d15f539d241f3b", r18: "0x914a768d49c76695"}
    expected: {r10: "0xefb7dd77febefffa", pc: "0x4"}
  - id: baseline/fields/addi-odd
    title: addi on odd registers, so that every bit of a register's number counts
    rules: [base.integer]
    program:
      - addi 21,27,4951
    code: ["0x3abb1357"]
    initial: {r20: "0xf1583b4d0a93265b", r21: "0x1e2c689101d8bdf6", r22: "0x88d641b9445627df", r27: "0xeeebd1991a389013"}
    expected: {r21: "0xeeebd1991a38a36a", pc: "0x4"}
  - id: baseline/fields/addi-even
    title: addi on even registers, so that every bit of a register's number counts
    rules: [base.integer]
    program:
      - addi 10,4,4951
    code: ["0x39441357"]
    initial: {r4: "0x251759c4523e436", r9: "0x58ff9270a29f1f1d", r10: "0x60ce718cc17ee9ab", r11: "0xb8c53098dd4a0df4"}
    expected: {r10: "0x251759c4523f78d", pc: "0x4"}
  - id: baseline/fields/ori-odd
    title: ori on odd registers, so that every bit of a register's number counts
    rules: [base.integer]
    program:
      - ori 21,27,38739
    code: ["0x63759753"]
    initial: {r20: "0x53dc3d81adfc0658", r21: "0x7c99bcb5f5d88249", r22: "0x2af7c83a1e4bebcc", r27: "0x527c12cfed41d64"}
    expected: {r21: "0x527c12cfed49f77", pc: "0x4"}
  - id: baseline/fields/ori-even
    title: ori on even registers, so that every bit of a register's number counts
    rules: [base.integer]
    program:
      - ori 10,4,38739
    code: ["0x608a9753"]
    initial: {r4: "0x7eb2a00e3c71209e", r9: "0xeb488b5e12b4cbd1", r10: "0xf4861efb9876812a", r11: "0x1dd57c4e5ad3bdce"}
    expected: {r10: "0x7eb2a00e3c71b7df", pc: "0x4"}
  - id: baseline/fields/xori-odd
    title: xori on odd registers, so that every bit of a register's number counts
    rules: [base.integer]
    program:
      - xori 21,27,38739
    code: ["0x6b759753"]
    initial: {r20: "0x5133fef669d79907", r21: "0x1dd1acfa88744d14", r22: "0x496cf8615026c0e7", r27: "0x5db930c89e68707e"}
    expected: {r21: "0x5db930c89e68e72d", pc: "0x4"}
  - id: baseline/fields/xori-even
    title: xori on even registers, so that every bit of a register's number counts
    rules: [base.integer]
    program:
      - xori 10,4,38739
    code: ["0x688a9753"]
    initial: {r4: "0xa8d284edeb6fc5d1", r9: "0xb7fb91b5d6691a8d", r10: "0x7642013ee5d96aa0", r11: "0x7095bf69808158f"}
    expected: {r10: "0xa8d284edeb6f5282", pc: "0x4"}
  - id: baseline/fields/neg-odd
    title: neg on odd registers, so that every bit of a register's number counts
    rules: [base.integer]
    program:
      - neg 21,27
    code: ["0x7ebb00d0"]
    initial: {r20: "0x4f508e031f886dfb", r21: "0xc57e45aef0820962", r22: "0x7a4dc1bc36a2e9a1", r27: "0x9658bb2067913285"}
    expected: {r21: "0x69a744df986ecd7b", pc: "0x4"}
  - id: baseline/fields/neg-even
    title: neg on even registers, so that every bit of a register's number counts
    rules: [base.integer]
    program:
      - neg 10,4
    code: ["0x7d4400d0"]
    initial: {r4: "0xfd520b1c50b824fb", r9: "0xf82d9b93cf03b0e", r10: "0x5fae3f6139ce2d3e", r11: "0xb27941224ee7a7e3"}
    expected: {r10: "0x2adf4e3af47db05", pc: "0x4"}
  - id: baseline/fields/extsw-odd
    title: extsw on odd registers, so that every bit of a register's number counts
    rules: [base.integer]
    program:
      - extsw 21,27
    code: ["0x7f7507b4"]
    initial: {r20: "0x462ae0ce5f8e11d0", r21: "0x1de6096bcac1d9f3", r22: "0x195885c47ba2b027", r27: "0x728986f06757a326"}
    expected: {r21: "0x6757a326", pc: "0x4"}
  - id: baseline/fields/extsw-even
    title: extsw on even registers, so that every bit of a register's number counts
    rules: [base.integer]
    program:
      - extsw 10,4
    code: ["0x7c8a07b4"]
    initial: {r4: "0x212c62782afe58b8", r9: "0xa4844bc330c43bf7", r10: "0x1a63561b909818f8", r11: "0x3d6bcb16d667f992"}
    expected: {r10: "0x2afe58b8", pc: "0x4"}
  - id: baseline/fields/addis-odd
    title: addis on odd registers, so that every bit of a register's number counts
    rules: [base.integer]
    program:
      - addis 21,27,4951
    code: ["0x3ebb1357"]
    initial: {r20: "0x804d7858621f86fe", r21: "0xff13ded334531117", r22: "0x1602eb95e812f115", r27: "0x5dd131d0fb555aac"}
    expected: {r21: "0x5dd131d10eac5aac", pc: "0x4"}
  - id: baseline/fields/addis-even
    title: addis on even registers, so that every bit of a register's number counts
    rules: [base.integer]
    program:
      - addis 10,4,4951
    code: ["0x3d441357"]
    initial: {r4: "0xca4381dd9db01a67", r9: "0x3fe85a872664fa65", r10: "0x1525d969c5639216", r11: "0xb36d713a3401f321"}
    expected: {r10: "0xca4381ddb1071a67", pc: "0x4"}
  - id: baseline/fields/oris-odd
    title: oris on odd registers, so that every bit of a register's number counts
    rules: [base.integer]
    program:
      - oris 21,27,38739
    code: ["0x67759753"]
    initial: {r20: "0xfaef654a0b186a72", r21: "0x53284f9fee802b55", r22: "0x32db5de0cc8877a2", r27: "0x894e2c57edbd5b2e"}
    expected: {r21: "0x894e2c57ffff5b2e", pc: "0x4"}
  - id: baseline/fields/oris-even
    title: oris on even registers, so that every bit of a register's number counts
    rules: [base.integer]
    program:
      - oris 10,4,38739
    code: ["0x648a9753"]
    initial: {r4: "0x1b04a280080d57cb", r9: "0x39c0c0f1e2ceeb2", r10: "0x2d7bc847c7f11932", r11: "0x2b16b88dac95a738"}
    expected: {r10: "0x1b04a2809f5f57cb", pc: "0x4"}
  - id: baseline/fields/maddld-odd
    title: maddld on odd registers, so that every bit of a register's number counts
    rules: [base.integer]
    program:
      - maddld 21,27,13,31
    code: ["0x12bb6ff3"]
    initial: {r13: "0x6c9594b22928195a", r20: "0xd496e9697aa1144", r21: "0x3709d390bbf0e7c6", r22: "0x66abfdc803506a4c", r27: "0xe656420620671ba8", r31: "0x2763b9c33d988ddf"}
    expected: {r21: "0xf6c5776eedcbaeef", pc: "0x4"}
  - id: baseline/fields/maddld-even
    title: maddld on even registers, so that every bit of a register's number counts
    rules: [base.integer]
    program:
      - maddld 10,4,18,0
    code: ["0x11449033"]
    initial: {r0: "0xd7d98c6dfc379606", r4: "0x5b1b67332e522b3a", r9: "0x364445575d6e9f5c", r10: "0xfefb8972180b86a2", r11: "0x1e2c6b95bea97538", r18: "0x77e30ac6d8943e43"}
    expected: {r10: "0x7f5bc2e0efb8f234", pc: "0x4"}
  - id: baseline/fields/sld-odd
    title: sld on odd registers, so that every bit of a register's number counts
    rules: [base.rotate]
    program:
      - sld 21,27,13
    code: ["0x7f756836"]
    initial: {r13: "0x5", r20: "0xb1dd75d978a8bff3", r21: "0x48db21c5ac67d6bc", r22: "0x1ede98880b4dc6b9", r27: "0xdf1de48961738799"}
    expected: {r21: "0xe3bc912c2e70f320", pc: "0x4"}
  - id: baseline/fields/sld-even
    title: sld on even registers, so that every bit of a register's number counts
    rules: [base.rotate]
    program:
      - sld 10,4,18
    code: ["0x7c8a9036"]
    initial: {r4: "0x4354cf10c024cb84", r9: "0xdbc4427275c1ac12", r10: "0x68d73f23a9d9b471", r11: "0xf5f4e00283384088", r18: "0x5"}
    expected: {r10: "0x6a99e21804997080", pc: "0x4"}
  - id: baseline/fields/srd-odd
    title: srd on odd registers, so that every bit of a register's number counts
    rules: [base.rotate]
    program:
      - srd 21,27,13
    code: ["0x7f756c36"]
    initial: {r13: "0x5", r20: "0x23f6a50d656005fd", r21: "0x30021a270c48d907", r22: "0xab3de3e5b4f0b90f", r27: "0xad45f875b2aa47da"}
    expected: {r21: "0x56a2fc3ad95523e", pc: "0x4"}
  - id: baseline/fields/srd-even
    title: srd on even registers, so that every bit of a register's number counts
    rules: [base.rotate]
    program:
      - srd 10,4,18
    code: ["0x7c8a9436"]
    initial: {r4: "0x51ba4edb88d96933", r9: "0x96aee375f40cc96c", r10: "0x6e5b8a09c539ccc7", r11: "0x1fc17941541957f0", r18: "0x5"}
    expected: {r10: "0x28dd276dc46cb49", pc: "0x4"}
  - id: baseline/fields/rldcl-odd
    title: rldcl on odd registers, so that every bit of a register's number counts
    rules: [base.rotate]
    program:
      - rldcl 21,27,13,5
    code: ["0x7b756950"]
    initial: {r13: "0x7ceaa0a657b4500a", r20: "0xe2344c27c1d93531", r21: "0x88ef68afb16eaebb", r22: "0x777a5a3d2b7d3a61", r27: "0x92e3106079b0ab70"}
    expected: {r21: "0x44181e6c2adc24b", pc: "0x4"}
  - id: baseline/fields/rldcl-even
    title: rldcl on even registers, so that every bit of a register's number counts
    rules: [base.rotate]
    program:
      - rldcl 10,4,18,5
    code: ["0x788a9150"]
    initial: {r4: "0x115182caa1960a0b", r9: "0xd1134dd6dc665829", r10: "0xa50eaccfd0fd403b", r11: "0x539f4fe41f1b3d9d", r18: "0xb69b50f5be2c5f73"}
    expected: {r10: "0x588a8c16550cb0", pc: "0x4"}
  - id: baseline/fields/rlwnm-odd
    title: rlwnm on odd registers, so that every bit of a register's number counts
    rules: [base.rotate]
    program:
      - rlwnm 21,27,13,5,26
    code: ["0x5f756974"]
    initial: {r13: "0x2ef01e3571137342", r20: "0xd9b5638d34ab69e7", r21: "0x37542d76093c5ee0", r22: "0xaa4a55832a629465", r27: "0xb2a1d2327d7531e8"}
    expected: {r21: "0x5d4c7a0", pc: "0x4"}
  - id: baseline/fields/rlwnm-even
    title: rlwnm on even registers, so that every bit of a register's number counts
    rules: [base.rotate]
    program:
      - rlwnm 10,4,18,5,26
    code: ["0x5c8a9174"]
    initial: {r4: "0xe6d08d2ea6c89caf", r9: "0x30d318351bf04dc3", r10: "0x95bb9baa1423f3e8", r11: "0x74fc540b19ec34ba", r18: "0x3850616dffa8c140"}
    expected: {r10: "0x6c89ca0", pc: "0x4"}
  - id: baseline/fields/rldicr-odd
    title: rldicr on odd registers, so that every bit of a register's number counts
    rules: [base.rotate]
    program:
      - rldicr 21,27,13,26
    code: ["0x7b756e84"]
    initial: {r20: "0x88f1a4a623b1224e", r21: "0x634bed2d3b288056", r22: "0x9993410f5e8bcab9", r27: "0xa729bd85407bf830"}
    expected: {r21: "0x37b0a80000000000", pc: "0x4"}
  - id: baseline/fields/rldicr-even
    title: rldicr on even registers, so that every bit of a register's number counts
    rules: [base.rotate]
    program:
      - rldicr 10,4,13,26
    code: ["0x788a6e84"]
    initial: {r4: "0x75532d7b28b93276", r9: "0xd5e85da3fce7a2bd", r10: "0x9788e91e4057b4c4", r11: "0xd2c0e21754bf71f2"}
    expected: {r10: "0x65af650000000000", pc: "0x4"}
  - id: baseline/fields/cmp-odd
    title: cmp on odd registers, so that every bit of a register's number counts
    rules: [base.condition]
    program:
      - cmp 5,1,27,13
    code: ["0x7ebb6800"]
    initial: {r13: "0x96fe11673016ccff", r27: "0x145295234f1c91c8", cr4: "0xb", cr5: "0xc", cr6: "0x7"}
    expected: {cr5: "0x4", pc: "0x4"}
  - id: baseline/fields/cmp-even
    title: cmp on even registers, so that every bit of a register's number counts
    rules: [base.condition]
    program:
      - cmp 2,1,4,18
    code: ["0x7d249000"]
    initial: {r4: "0x14282327fc382dd2", r18: "0xae5ba13dab942a10", cr1: "0x6", cr2: "0x3", cr3: "0xa"}
    expected: {cr2: "0x4", pc: "0x4"}
  - id: baseline/fields/cmpl-odd
    title: cmpl on odd registers, so that every bit of a register's number counts
    rules: [base.condition]
    program:
      - cmpl 5,1,27,13
    code: ["0x7ebb6840"]
    initial: {r13: "0x8ec429b4d160cd17", r27: "0x75fc327eeb9618d7", cr4: "0xa", cr5: "0x1", cr6: "0xb"}
    expected: {cr5: "0x8", pc: "0x4"}
  - id: baseline/fields/cmpl-even
    title: cmpl on even registers, so that every bit of a register's number counts
    rules: [base.condition]
    program:
      - cmpl 2,1,4,18
    code: ["0x7d249040"]
    initial: {r4: "0x3142acf7f91f2e8b", r18: "0x1070ca5b195ab38f", cr1: "0xb", cr2: "0xe", cr3: "0x3"}
    expected: {cr2: "0x4", pc: "0x4"}
  - id: baseline/fields/cmpi-odd
    title: cmpi on odd registers, so that every bit of a register's number counts
    rules: [base.condition]
    program:
      - cmpi 5,1,27,4951
    code: ["0x2ebb1357"]
    initial: {r27: "0xbdf3abb2a39b379d", cr4: "0x7", cr5: "0xd", cr6: "0x5"}
    expected: {cr5: "0x8", pc: "0x4"}
  - id: baseline/fields/cmpi-even
    title: cmpi on even registers, so that every bit of a register's number counts
    rules: [base.condition]
    program:
      - cmpi 2,1,4,4951
    code: ["0x2d241357"]
    initial: {r4: "0xc55107b0e4d7b150", cr1: "0xb", cr2: "0x9", cr3: "0xc"}
    expected: {cr2: "0x8", pc: "0x4"}
  - id: baseline/fields/crand-odd
    title: crand on odd registers, so that every bit of a register's number counts
    rules: [base.condition]
    program:
      - crand 21,27,13
    code: ["0x4ebb6a02"]
    initial: {cr3: "0x7", cr4: "0x1", cr5: "0xb", cr6: "0x5"}
    expected: {cr5: "0xf", pc: "0x4"}
  - id: baseline/fields/crand-even
    title: crand on even registers, so that every bit of a register's number counts
    rules: [base.condition]
    program:
      - crand 10,4,18
    code: ["0x4d449202"]
    initial: {cr1: "0x1", cr2: "0x9", cr3: "0xf", cr4: "0x3"}
    expected: {pc: "0x4"}
  - id: baseline/fields/cror-odd
    title: cror on odd registers, so that every bit of a register's number counts
    rules: [base.condition]
    program:
      - cror 21,27,13
    code: ["0x4ebb6b82"]
    initial: {cr3: "0xd", cr4: "0xa", cr5: "0x5", cr6: "0x7"}
    expected: {pc: "0x4"}
  - id: baseline/fields/cror-even
    title: cror on even registers, so that every bit of a register's number counts
    rules: [base.condition]
    program:
      - cror 10,4,18
    code: ["0x4d449382"]
    initial: {cr1: "0x3", cr2: "0xe", cr3: "0x5", cr4: "0xf"}
    expected: {pc: "0x4"}
  - id: baseline/fields/crxor-odd
    title: crxor on odd registers, so that every bit of a register's number counts
    rules: [base.condition]
    program:
      - crxor 21,27,13
    code: ["0x4ebb6982"]
    initial: {cr3: "0x1", cr4: "0xa", cr5: "0x9", cr6: "0xe"}
    expected: {pc: "0x4"}
  - id: baseline/fields/crxor-even
    title: crxor on even registers, so that every bit of a register's number counts
    rules: [base.condition]
    program:
      - crxor 10,4,18
    code: ["0x4d449182"]
    initial: {cr1: "0xf", cr2: "0xc", cr3: "0xa", cr4: "0xb"}
    expected: {pc: "0x4"}
  - id: baseline/fields/fadd-odd
    title: fadd on odd registers, so that every bit of a register's number counts
    rules: [base.float]
    requires: [floating-point]
    program:
      - fadd 21,27,13
    code: ["0xfebb682a"]
    initial: {f13: "0x4300d584002ae740", f20: "0xc30f6de6c2550380", f21: "0xc2b10a0bf75f7500", f22: "0x42d2d69b2df7a040", f27: "0x42dd2038015e0980"}
    expected: {f21: "0x4304798b0056a870", pc: "0x4"}
  - id: baseline/fields/fadd-even
    title: fadd on even registers, so that every bit of a register's number counts
    rules: [base.float]
    requires: [floating-point]
    program:
      - fadd 10,4,18
    code: ["0xfd44902a"]
    initial: {f4: "0x430836d0be060730", f9: "0x42e4d9285d0bb560", f10: "0xc30440430db81e70", f11: "0x43076f38681c2480", f18: "0xc2f65fba0202e340"}
    expected: {f10: "0x42fa0de77a092b20", pc: "0x4"}
  - id: baseline/fields/fadds-odd
    title: fadds on odd registers, so that every bit of a register's number counts
    rules: [base.float]
    requires: [floating-point]
    program:
      - fadds 21,27,13
    code: ["0xeebb682a"]
    initial: {f13: "0x416c64e100000000", f20: "0xc151d66940000000", f21: "0x416771e2a0000000", f22: "0xc144a4c700000000", f27: "0xc14fe79d80000000"}
    expected: {f21: "0x41646af9a0000000", pc: "0x4"}
  - id: baseline/fields/fadds-even
    title: fadds on even registers, so that every bit of a register's number counts
    rules: [base.float]
    requires: [floating-point]
    program:
      - fadds 10,4,18
    code: ["0xed44902a"]
    initial: {f4: "0x416a54ec40000000", f9: "0x4168426a60000000", f10: "0xc138f9b200000000", f11: "0x41699da100000000", f18: "0xc160d58c20000000"}
    expected: {f10: "0x4152fec040000000", pc: "0x4"}
  - id: baseline/fields/fsub-odd
    title: fsub on odd registers, so that every bit of a register's number counts
    rules: [base.float]
    requires: [floating-point]
    program:
      - fsub 21,27,13
    code: ["0xfebb6828"]
    initial: {f13: "0xc2fbc5733841e360", f20: "0x4301d2ee77cf9930", f21: "0xc2fb0410963bde50", f22: "0x42f380f314f1b8d0", f27: "0x42f5bec821dbe7a0"}
    expected: {f21: "0x4308c21dad0ee580", pc: "0x4"}
  - id: baseline/fields/fsub-even
    title: fsub on even registers, so that every bit of a register's number counts
    rules: [base.float]
    requires: [floating-point]
    program:
      - fsub 10,4,18
    code: ["0xfd449028"]
    initial: {f4: "0xc302e86e155a78d8", f9: "0x4308d5e0d31d37a8", f10: "0xc2d9db96e40be440", f11: "0x42f280f35051a940", f18: "0x42fb577d60ab97d0"}
    expected: {f10: "0xc3104a1662d82260", pc: "0x4"}
  - id: baseline/fields/fsubs-odd
    title: fsubs on odd registers, so that every bit of a register's number counts
    rules: [base.float]
    requires: [floating-point]
    program:
      - fsubs 21,27,13
    code: ["0xeebb6828"]
    initial: {f13: "0x414ebbe180000000", f20: "0x4131f7d500000000", f21: "0xc16d740c80000000", f22: "0x416b0ecd80000000", f27: "0xc1531da140000000"}
    expected: {f21: "0xc1613dc900000000", pc: "0x4"}
  - id: baseline/fields/fsubs-even
    title: fsubs on even registers, so that every bit of a register's number counts
    rules: [base.float]
    requires: [floating-point]
    program:
      - fsubs 10,4,18
    code: ["0xed449028"]
    initial: {f4: "0xc15ea97c00000000", f9: "0xc150e39640000000", f10: "0xc1533af400000000", f11: "0xc1651f2820000000", f18: "0x41648e1f40000000"}
    expected: {f10: "0xc171f16ea0000000", pc: "0x4"}
  - id: baseline/fields/fmul-odd
    title: fmul on odd registers, so that every bit of a register's number counts
    rules: [base.float]
    requires: [floating-point]
    program:
      - fmul 21,27,13
    code: ["0xfebb0372"]
    initial: {f13: "0xc30ccdd15e3a2a40", f20: "0xc30841305c371360", f21: "0x42e35f20d91ffee0", f22: "0xc30fb1823d713b10", f27: "0xc2efd978e2286a60"}
    expected: {f21: "0x460cab2356726c66", pc: "0x4"}
  - id: baseline/fields/fmul-even
    title: fmul on even registers, so that every bit of a register's number counts
    rules: [base.float]
    requires: [floating-point]
    program:
      - fmul 10,4,18
    code: ["0xfd4404b2"]
    initial: {f4: "0xc305e3a4b06fc518", f9: "0x428e67c170201800", f10: "0x4309b1a5a6edad48", f11: "0xc2f568109b380d20", f18: "0xc2edbe496fc6ffe0"}
    expected: {f10: "0x460458771d825795", pc: "0x4"}
  - id: baseline/fields/fmuls-odd
    title: fmuls on odd registers, so that every bit of a register's number counts
    rules: [base.float]
    requires: [floating-point]
    program:
      - fmuls 21,27,13
    code: ["0xeebb0372"]
    initial: {f13: "0xc16f5960e0000000", f20: "0xc13c8fdd00000000", f21: "0xc16aa47b20000000", f22: "0xc0ed268000000000", f27: "0x40f573e000000000"}
    expected: {f21: "0xc275042c40000000", pc: "0x4"}
  - id: baseline/fields/fmuls-even
    title: fmuls on even registers, so that every bit of a register's number counts
    rules: [base.float]
    requires: [floating-point]
    program:
      - fmuls 10,4,18
    code: ["0xed4404b2"]
    initial: {f4: "0xc154bb1c00000000", f9: "0xc14b8ead80000000", f10: "0xc152e1ef80000000", f11: "0x41612936a0000000", f18: "0xc16bb34200000000"}
    expected: {f10: "0x42d1f20100000000", pc: "0x4"}
  - id: baseline/fields/fmadd-odd
    title: fmadd on odd registers, so that every bit of a register's number counts
    rules: [base.float]
    requires: [floating-point]
    program:
      - fmadd 21,27,13,31
    code: ["0xfebbfb7a"]
    initial: {f13: "0x42ff8690eb7eed90", f20: "0xc2dffb5442db5dc0", f21: "0x42feab03202730b0", f22: "0x430ac7320dac5740", f27: "0x42f6ea38702d6290", f31: "0xc30d9eac56ca9510"}
    expected: {f21: "0x460693433fa2a10b", pc: "0x4"}
  - id: baseline/fields/fmadd-even
    title: fmadd on even registers, so that every bit of a register's number counts
    rules: [base.float]
    requires: [floating-point]
    program:
      - fmadd 10,4,18,0
    code: ["0xfd4404ba"]
    initial: {f0: "0xc2ecbc9f4065e000", f4: "0x42dbee2136269380", f9: "0xc2dbfefdfb4c4540", f10: "0x430411882f2791b0", f11: "0xc30f2be8c8c467d8", f18: "0xc2e231f3e0a5e2c0"}
    expected: {f10: "0xc5cfc3185b610770", pc: "0x4"}
  - id: baseline/fields/fmadds-odd
    title: fmadds on odd registers, so that every bit of a register's number counts
    rules: [base.float]
    requires: [floating-point]
    program:
      - fmadds 21,27,13,31
    code: ["0xeebbfb7a"]
    initial: {f13: "0xc14fabdd80000000", f20: "0xc118ecd800000000", f21: "0x412bd51800000000", f22: "0x416000de80000000", f27: "0xc16b725ae0000000", f31: "0x41608ca080000000"}
    expected: {f21: "0x42cb2a3160000000", pc: "0x4"}
  - id: baseline/fields/fmadds-even
    title: fmadds on even registers, so that every bit of a register's number counts
    rules: [base.float]
    requires: [floating-point]
    program:
      - fmadds 10,4,18,0
    code: ["0xed4404ba"]
    initial: {f0: "0xc14ace1380000000", f4: "0xc161432160000000", f9: "0xc15f4bd640000000", f10: "0x416ff4b520000000", f11: "0xc166b2e4e0000000", f18: "0x4140076400000000"}
    expected: {f10: "0xc2b14b1ae0000000", pc: "0x4"}
  - id: baseline/fields/fmsub-odd
    title: fmsub on odd registers, so that every bit of a register's number counts
    rules: [base.float]
    requires: [floating-point]
    program:
      - fmsub 21,27,13,31
    code: ["0xfebbfb78"]
    initial: {f13: "0x430f2d6d86c12190", f20: "0x430fba0ebf73dbc8", f21: "0x42f0b6ca7a36d960", f22: "0xc309ffa725ae7b78", f27: "0xc2fbfed7d4a18760", f31: "0x430edf7659129fd8"}
    expected: {f21: "0xc61b469f4772c8ce", pc: "0x4"}
  - id: baseline/fields/fmsub-even
    title: fmsub on even registers, so that every bit of a register's number counts
    rules: [base.float]
    requires: [floating-point]
    program:
      - fmsub 10,4,18,0
    code: ["0xfd4404b8"]
    initial: {f0: "0xc2e6bdfb18921c80", f4: "0x42eb9032b1a520e0", f9: "0x42c5015d6deba380", f10: "0x42f56d2362d122d0", f11: "0xc3053959693c9508", f18: "0xc2fd5a86cb3df410"}
    expected: {f10: "0xc5f948a79a75acc0", pc: "0x4"}
  - id: baseline/fields/fmsubs-odd
    title: fmsubs on odd registers, so that every bit of a register's number counts
    rules: [base.float]
    requires: [floating-point]
    program:
      - fmsubs 21,27,13,31
    code: ["0xeebbfb78"]
    initial: {f13: "0x416fe69c00000000", f20: "0x414789bb80000000", f21: "0x414e2de280000000", f22: "0xc157d45380000000", f27: "0xc1615235a0000000", f31: "0xc168e8e8c0000000"}
    expected: {f21: "0xc2e1447720000000", pc: "0x4"}
  - id: baseline/fields/fmsubs-even
    title: fmsubs on even registers, so that every bit of a register's number counts
    rules: [base.float]
    requires: [floating-point]
    program:
      - fmsubs 10,4,18,0
    code: ["0xed4404b8"]
    initial: {f0: "0x4110cfd800000000", f4: "0xc141e77f00000000", f9: "0x415ad48140000000", f10: "0xc147246100000000", f11: "0x4152f36240000000", f18: "0x4162885860000000"}
    expected: {f10: "0xc2b4bd0180000000", pc: "0x4"}
  - id: baseline/fields/fmr-odd
    title: fmr on odd registers, so that every bit of a register's number counts
    rules: [base.float]
    requires: [floating-point]
    program:
      - fmr 21,27
    code: ["0xfea0d890"]
    initial: {f20: "0x42ce8f22dca05080", f21: "0xc2f97d42b5144050", f22: "0x4307edd3b1dee3a8", f27: "0x430e29530dfd5208"}
    expected: {f21: "0x430e29530dfd5208", pc: "0x4"}
  - id: baseline/fields/fmr-even
    title: fmr on even registers, so that every bit of a register's number counts
    rules: [base.float]
    requires: [floating-point]
    program:
      - fmr 10,4
    code: ["0xfd402090"]
    initial: {f4: "0xc30b2473a49f4e00", f9: "0x430376ce45bd7d90", f10: "0xc30b85ab163204b0", f11: "0x42f9de7b25c1f4c0"}
    expected: {f10: "0xc30b2473a49f4e00", pc: "0x4"}
  - id: baseline/fields/fneg-odd
    title: fneg on odd registers, so that every bit of a register's number counts
    rules: [base.float]
    requires: [floating-point]
    program:
      - fneg 21,27
    code: ["0xfea0d850"]
    initial: {f20: "0x430dbc7510b0dda8", f21: "0xc2f68fe032bba410", f22: "0x42adba66d57eca00", f27: "0x42f49a9ec6ef0a60"}
    expected: {f21: "0xc2f49a9ec6ef0a60", pc: "0x4"}
  - id: baseline/fields/fneg-even
    title: fneg on even registers, so that every bit of a register's number counts
    rules: [base.float]
    requires: [floating-point]
    program:
      - fneg 10,4
    code: ["0xfd402050"]
    initial: {f4: "0xc3028437ab1a52b8", f9: "0xc2f1e07e54db64b0", f10: "0xc2f4baceffa1c470", f11: "0x42e1cc4e899b9d40"}
    expected: {f10: "0x43028437ab1a52b8", pc: "0x4"}
  - id: baseline/fields/lbz-odd
    title: lbz on odd registers, so that every bit of a register's number counts
    rules: [base.memory]
    requires: [load-store]
    program:
      - lbz 21,16(27)
    code: ["0x8abb0010"]
    initial: {r20: "0xa2c929b85b18b3c5", r21: "0x272f3bd42cf39b41", r22: "0x2363cf4220cbbc4c", r27: "0x20100", memory: {"0x20110": c63d0dd3d87704e0}}
    expected: {r21: "0xc6", pc: "0x4"}
  - id: baseline/fields/lbz-even
    title: lbz on even registers, so that every bit of a register's number counts
    rules: [base.memory]
    requires: [load-store]
    program:
      - lbz 10,16(4)
    code: ["0x89440010"]
    initial: {r4: "0x20100", r9: "0x729a06f8a0dabefd", r10: "0x5a93f9244566c3fc", r11: "0xfea8ba78f681913a", memory: {"0x20110": "35b346c56216bf55"}}
    expected: {r10: "0x35", pc: "0x4"}
  - id: baseline/fields/lhz-odd
    title: lhz on odd registers, so that every bit of a register's number counts
    rules: [base.memory]
    requires: [load-store]
    program:
      - lhz 21,16(27)
    code: ["0xa2bb0010"]
    initial: {r20: "0x3de3c226b9c02ab3", r21: "0x1e88f682ec289569", r22: "0x23fe519206d024e2", r27: "0x20100", memory: {"0x20110": cff7d118916c5c89}}
    expected: {r21: "0xf7cf", pc: "0x4"}
  - id: baseline/fields/lhz-even
    title: lhz on even registers, so that every bit of a register's number counts
    rules: [base.memory]
    requires: [load-store]
    program:
      - lhz 10,16(4)
    code: ["0xa1440010"]
    initial: {r4: "0x20100", r9: "0x1045b36b5d06ada", r10: "0x94518c8d329375ec", r11: "0xb9993831bfe93b4b", memory: {"0x20110": a60cb06ed85a11ae}}
    expected: {r10: "0xca6", pc: "0x4"}
  - id: baseline/fields/lwz-odd
    title: lwz on odd registers, so that every bit of a register's number counts
    rules: [base.memory]
    requires: [load-store]
    program:
      - lwz 21,16(27)
    code: ["0x82bb0010"]
    initial: {r20: "0x4a4f7eb739720732", r21: "0x40457b2aa1757dc6", r22: "0x4cfb2c49e6387448", r27: "0x20100", memory: {"0x20110": "818b01d9ebbc0f10"}}
    expected: {r21: "0xd9018b81", pc: "0x4"}
  - id: baseline/fields/lwz-even
    title: lwz on even registers, so that every bit of a register's number counts
    rules: [base.memory]
    requires: [load-store]
    program:
      - lwz 10,16(4)
    code: ["0x81440010"]
    initial: {r4: "0x20100", r9: "0x594a2510d96fde27", r10: "0x9ebf9cacd4f439c", r11: "0x851bff897dc0d6c7", memory: {"0x20110": d0dc08f70d2316ce}}
    expected: {r10: "0xf708dcd0", pc: "0x4"}
  - id: baseline/fields/ld-odd
    title: ld on odd registers, so that every bit of a register's number counts
    rules: [base.memory]
    requires: [load-store]
    program:
      - ld 21,16(27)
    code: ["0xeabb0010"]
    initial: {r20: "0x368603e15f45d656", r21: "0x1e40092c3a6be63c", r22: "0x7ddaa9528d34e31f", r27: "0x20100", memory: {"0x20110": e201257e2e82b676}}
    expected: {r21: "0x76b6822e7e2501e2", pc: "0x4"}
  - id: baseline/fields/ld-even
    title: ld on even registers, so that every bit of a register's number counts
    rules: [base.memory]
    requires: [load-store]
    program:
      - ld 10,16(4)
    code: ["0xe9440010"]
    initial: {r4: "0x20100", r9: "0x6f8d3330be6e8a16", r10: "0x4c2e0e26d5d4da99", r11: "0xf89f3b6c8f0b9ad6", memory: {"0x20110": "3154a5e4cc78cedd"}}
    expected: {r10: "0xddce78cce4a55431", pc: "0x4"}
  - id: baseline/fields/ldu-odd
    title: ldu on odd registers, so that every bit of a register's number counts
    rules: [base.memory]
    requires: [load-store]
    program:
      - ldu 21,16(27)
    code: ["0xeabb0011"]
    initial: {r20: "0x3912d620dc56ffbe", r21: "0x74f8d0a1b96ee5e4", r22: "0xb578cc25709dfd37", r26: "0x6ca603552907fcc4", r27: "0x20100", r28: "0x11421fb8cafbdbb6", memory: {"0x20110": "30ec3d83b73e8f68"}}
    expected: {r21: "0x688f3eb7833dec30", r27: "0x20110", pc: "0x4"}
  - id: baseline/fields/ldu-even
    title: ldu on even registers, so that every bit of a register's number counts
    rules: [base.memory]
    requires: [load-store]
    program:
      - ldu 10,16(4)
    code: ["0xe9440011"]
    initial: {r3: "0xfd0504c67c644670", r4: "0x20100", r5: "0xc078db2b59c55215", r9: "0x16eb49240791f484", r10: "0x1b4bf20c855e3b01", r11: "0xef55ff63d602211e", memory: {"0x20110": e772223aa5299461}}
    expected: {r4: "0x20110", r10: "0x619429a53a2272e7", pc: "0x4"}
  - id: baseline/fields/lbzx-odd
    title: lbzx on odd registers, so that every bit of a register's number counts
    rules: [base.memory]
    requires: [load-store]
    program:
      - lbzx 21,27,13
    code: ["0x7ebb68ae"]
    initial: {r13: "0x8", r20: "0x8d4042a79f244377", r21: "0x9029e6ae45c901fb", r22: "0x6deb5c9163e408aa", r27: "0x20100", memory: {"0x20108": "41fe52f30f2c0b9e"}}
    expected: {r21: "0x41", pc: "0x4"}
  - id: baseline/fields/lbzx-even
    title: lbzx on even registers, so that every bit of a register's number counts
    rules: [base.memory]
    requires: [load-store]
    program:
      - lbzx 10,4,18
    code: ["0x7d4490ae"]
    initial: {r4: "0x20100", r9: "0x79ace2867635aedc", r10: "0x8587ced6f420e5aa", r11: "0xf81069969b2842d7", r18: "0x8", memory: {"0x20108": "2ca09e77671efaff"}}
    expected: {r10: "0x2c", pc: "0x4"}
  - id: baseline/fields/ldx-odd
    title: ldx on odd registers, so that every bit of a register's number counts
    rules: [base.memory]
    requires: [load-store]
    program:
      - ldx 21,27,13
    code: ["0x7ebb682a"]
    initial: {r13: "0x8", r20: "0xdb7d4f59c9e84210", r21: "0x5847c116b74e1cf", r22: "0x876f254ad897d0a0", r27: "0x20100", memory: {"0x20108": c0cedf08cb703c17}}
    expected: {r21: "0x173c70cb08dfcec0", pc: "0x4"}
  - id: baseline/fields/ldx-even
    title: ldx on even registers, so that every bit of a register's number counts
    rules: [base.memory]
    requires: [load-store]
    program:
      - ldx 10,4,18
    code: ["0x7d44902a"]
    initial: {r4: "0x20100", r9: "0x1cabe9339d2573ea", r10: "0x81a68db8d5cdde5e", r11: "0xa142416836b6054f", r18: "0x8", memory: {"0x20108": "65c3d02732751bae"}}
    expected: {r10: "0xae1b753227d0c365", pc: "0x4"}
  - id: baseline/fields/lfs-odd
    title: lfs on odd registers, so that every bit of a register's number counts
    rules: [base.memory]
    requires: [floating-point, load-store]
    program:
      - lfs 21,16(27)
    code: ["0xc2bb0010"]
    initial: {r27: "0x20100", f20: "0x42d93b8f7b722180", f21: "0xc2ff3dfa36af1680", f22: "0xc2fdd3a5ca0424c0", memory: {"0x20110": ab967d58fd8909d8}}
    expected: {f21: "0x430fb2d560000000", pc: "0x4"}
  - id: baseline/fields/lfs-even
    title: lfs on even registers, so that every bit of a register's number counts
    rules: [base.memory]
    requires: [floating-point, load-store]
    program:
      - lfs 10,16(4)
    code: ["0xc1440010"]
    initial: {r4: "0x20100", f9: "0x4304c7115ecb77e0", f10: "0x42f0c5a1d7fb0630", f11: "0xc2b1d61acc823000", memory: {"0x20110": d66d715886503958}}
    expected: {f10: "0x430e2dbac0000000", pc: "0x4"}
  - id: baseline/fields/lfd-odd
    title: lfd on odd registers, so that every bit of a register's number counts
    rules: [base.memory]
    requires: [floating-point, load-store]
    program:
      - lfd 21,16(27)
    code: ["0xcabb0010"]
    initial: {r27: "0x20100", f20: "0xc2d89d19bcced3c0", f21: "0x42e5a46a9d062b00", f22: "0x42f63a2e466dae80", memory: {"0x20110": c04c447668caf1c2}}
    expected: {f21: "0xc2f1ca6876444cc0", pc: "0x4"}
  - id: baseline/fields/lfd-even
    title: lfd on even registers, so that every bit of a register's number counts
    rules: [base.memory]
    requires: [floating-point, load-store]
    program:
      - lfd 10,16(4)
    code: ["0xc9440010"]
    initial: {r4: "0x20100", f9: "0xc2f8e903842bbb00", f10: "0x42a3c3175655ce00", f11: "0x42fbe3176258f2f0", memory: {"0x20110": "307480b36f02f342"}}
    expected: {f10: "0x42f3026fb3807430", pc: "0x4"}
  - id: baseline/fields/stb-odd
    title: stb on odd registers, so that every bit of a register's number counts
    rules: [base.memory]
    requires: [load-store]
    program:
      - stb 21,16(27)
    code: ["0x9abb0010"]
    initial: {r21: "0xb4eb6fa38376d2b", r27: "0x20100", memory: {"0x20108": "125346b91854db826189e6b37ef0f7f457f93456e1841e51"}}
    expected: {pc: "0x4", memory: {"0x20110": "2b89e6b37ef0f7f4"}}
  - id: baseline/fields/stb-even
    title: stb on even registers, so that every bit of a register's number counts
    rules: [base.memory]
    requires: [load-store]
    program:
      - stb 10,16(4)
    code: ["0x99440010"]
    initial: {r4: "0x20100", r10: "0x4809fcb5aabad40", memory: {"0x20108": "5eda6d63f201bb3ceb7fe8507630ac434d1ff40d48b358e2"}}
    expected: {pc: "0x4", memory: {"0x20110": "407fe8507630ac43"}}
  - id: baseline/fields/sth-odd
    title: sth on odd registers, so that every bit of a register's number counts
    rules: [base.memory]
    requires: [load-store]
    program:
      - sth 21,16(27)
    code: ["0xb2bb0010"]
    initial: {r21: "0x25826b801b020f0c", r27: "0x20100", memory: {"0x20108": b5e76c345fa5ce10167f86aaf94f120d4d036239a976da2d}}
    expected: {pc: "0x4", memory: {"0x20110": "0c0f86aaf94f120d"}}
  - id: baseline/fields/sth-even
    title: sth on even registers, so that every bit of a register's number counts
    rules: [base.memory]
    requires: [load-store]
    program:
      - sth 10,16(4)
    code: ["0xb1440010"]
    initial: {r4: "0x20100", r10: "0xb998c4d7c57e8b8e", memory: {"0x20108": "4d271da46d877a5d6a54595f349c3a73adb779156bfd9a07"}}
    expected: {pc: "0x4", memory: {"0x20110": "8e8b595f349c3a73"}}
  - id: baseline/fields/stw-odd
    title: stw on odd registers, so that every bit of a register's number counts
    rules: [base.memory]
    requires: [load-store]
    program:
      - stw 21,16(27)
    code: ["0x92bb0010"]
    initial: {r21: "0xddb953fb9d6f6d3c", r27: "0x20100", memory: {"0x20108": a9f77f0949010ccc5ade8cd33040343dc0f8f6064f2a88f2}}
    expected: {pc: "0x4", memory: {"0x20110": "3c6d6f9d3040343d"}}
  - id: baseline/fields/stw-even
    title: stw on even registers, so that every bit of a register's number counts
    rules: [base.memory]
    requires: [load-store]
    program:
      - stw 10,16(4)
    code: ["0x91440010"]
    initial: {r4: "0x20100", r10: "0xe7694e95ca9d28c", memory: {"0x20108": "9931d8b06d4d54beeab9cbb3e84e622dbbf9b47443f5eb95"}}
    expected: {pc: "0x4", memory: {"0x20110": "8cd2a95ce84e622d"}}
  - id: baseline/fields/std-odd
    title: std on odd registers, so that every bit of a register's number counts
    rules: [base.memory]
    requires: [load-store]
    program:
      - std 21,16(27)
    code: ["0xfabb0010"]
    initial: {r21: "0xe3ee0c27b8852496", r27: "0x20100", memory: {"0x20108": e631a03f2a4170eb199a49740e43931fdf55a70116aef4b9}}
    expected: {pc: "0x4", memory: {"0x20110": "962485b8270ceee3"}}
  - id: baseline/fields/std-even
    title: std on even registers, so that every bit of a register's number counts
    rules: [base.memory]
    requires: [load-store]
    program:
      - std 10,16(4)
    code: ["0xf9440010"]
    initial: {r4: "0x20100", r10: "0xebc495d7bc27d6c6", memory: {"0x20108": "34755feff9a7ea44c3dbb6dc4e9107afab18e159433898a6"}}
    expected: {pc: "0x4", memory: {"0x20110": c6d627bcd795c4eb}}
  - id: baseline/fields/stdu-odd
    title: stdu on odd registers, so that every bit of a register's number counts
    rules: [base.memory]
    requires: [load-store]
    program:
      - stdu 21,16(27)
    code: ["0xfabb0011"]
    initial: {r21: "0x7c757ed7affa7302", r26: "0xd8e956d0220fee92", r27: "0x20100", r28: "0x90e77d3394682467", memory: {"0x20108": fcbd5b31f24ec61df84d8081e6a0c227def19574c428e155}}
    expected: {r27: "0x20110", pc: "0x4", memory: {"0x20110": "0273faafd77e757c"}}
  - id: baseline/fields/stdu-even
    title: stdu on even registers, so that every bit of a register's number counts
    rules: [base.memory]
    requires: [load-store]
    program:
      - stdu 10,16(4)
    code: ["0xf9440011"]
    initial: {r3: "0x767c99cd8701de19", r4: "0x20100", r5: "0x30f32cef85d8ae12", r10: "0x478ac19153a692aa", memory: {"0x20108": "1f369ceea715b24c038c81045123b1029d657a4bf156d740"}}
    expected: {r4: "0x20110", pc: "0x4", memory: {"0x20110": aa92a65391c18a47}}
  - id: baseline/fields/stdx-odd
    title: stdx on odd registers, so that every bit of a register's number counts
    rules: [base.memory]
    requires: [load-store]
    program:
      - stdx 21,27,13
    code: ["0x7ebb692a"]
    initial: {r13: "0x8", r21: "0x2453c803de97922c", r27: "0x20100", memory: {"0x20100": "59a86b68948ae980781b84f809c7618f345c4ba0fbced589"}}
    expected: {pc: "0x4", memory: {"0x20108": "2c9297de03c85324"}}
  - id: baseline/fields/stdx-even
    title: stdx on even registers, so that every bit of a register's number counts
    rules: [base.memory]
    requires: [load-store]
    program:
      - stdx 10,4,18
    code: ["0x7d44912a"]
    initial: {r4: "0x20100", r10: "0x3cfd0a4aa17d9af", r18: "0x8", memory: {"0x20100": d673307136f94f4c603f6fa96d50ab49e07d01a7f0ac1d9d}}
    expected: {pc: "0x4", memory: {"0x20108": afd917aaa4d0cf03}}
  - id: baseline/fields/stfs-odd
    title: stfs on odd registers, so that every bit of a register's number counts
    rules: [base.memory]
    requires: [floating-point, load-store]
    program:
      - stfs 21,16(27)
    code: ["0xd2bb0010"]
    initial: {r27: "0x20100", f21: "0xc30f250c4c2b32b0", memory: {"0x20108": e9a620d78bff53d8f3607658ded755d7807d2358c73085d7}}
    expected: {pc: "0x4", memory: {"0x20110": "622879d8ded755d7"}}
  - id: baseline/fields/stfs-even
    title: stfs on even registers, so that every bit of a register's number counts
    rules: [base.memory]
    requires: [floating-point, load-store]
    program:
      - stfs 10,16(4)
    code: ["0xd1440010"]
    initial: {r4: "0x20100", f10: "0x430f23633b5bc768", memory: {"0x20108": "94909cd780aa815781884457c4cb655812d872d8c2e3bfd7"}}
    expected: {pc: "0x4", memory: {"0x20110": "191b7958c4cb6558"}}
  - id: baseline/fields/stfd-odd
    title: stfd on odd registers, so that every bit of a register's number counts
    rules: [base.memory]
    requires: [floating-point, load-store]
    program:
      - stfd 21,16(27)
    code: ["0xdabb0010"]
    initial: {r27: "0x20100", f21: "0x430b0080f848ed50", memory: {"0x20108": "705ac5e913ca01c318f11939f1c70b43c04a1ff264d6da42"}}
    expected: {pc: "0x4", memory: {"0x20110": "50ed48f880000b43"}}
  - id: baseline/fields/stfd-even
    title: stfd on even registers, so that every bit of a register's number counts
    rules: [base.memory]
    requires: [floating-point, load-store]
    program:
      - stfd 10,16(4)
    code: ["0xd9440010"]
    initial: {r4: "0x20100", f10: "0x42f366311cbdf310", memory: {"0x20108": "30e4c75f555302c3d053b38c35bbf4c2409cb22761200e43"}}
    expected: {pc: "0x4", memory: {"0x20110": "10f3bd1c3166f342"}}
