format: svconform/1
vectors:
  - id: baseline/integer/add-data
    title: add 4,6,7
    rules: [base.integer]
    program:
      - add 4,6,7
    code: ["0x7c863a14"]
    initial: {r3: "0x968a410ee6b09fa4", r4: "0x3bb4a52aa994e303", r5: "0x592e80f62572d46b", r6: "0xd55a1b9ceeeb6ca6", r7: "0x65dbe04f79467f9a"}
    expected: {r4: "0x3b35fbec6831ec40", pc: "0x4"}
  - id: baseline/integer/add-rc-equal
    title: add. 4,6,7 on 77 and 77
    rules: [base.integer, base.rc]
    program:
      - add. 4,6,7
    code: ["0x7c863a15"]
    initial: {r3: "0x9cd088202642f035", r4: "0x8db50f516460f3a7", r5: "0x5295d2f125a89497", r6: "0x4d", r7: "0x4d", cr0: "0x1", cr1: "0xb"}
    expected: {r4: "0x9a", cr0: "0x4", pc: "0x4"}
  - id: baseline/integer/add-rc-carry
    title: add. 4,6,7 on -1 and 1
    rules: [base.integer, base.rc]
    program:
      - add. 4,6,7
    code: ["0x7c863a15"]
    initial: {r3: "0xcc49c7375c75f2f3", r4: "0x6b536cfeaf423670", r5: "0xb221d39a82d56334", r6: "0xffffffffffffffff", r7: "0x1", cr0: "0xb", cr1: "0xe"}
    expected: {cr0: "0x2", pc: "0x4", r4: "0x0"}
  - id: baseline/integer/add-rc-overflow
    title: add. 4,6,7 on 9223372036854775807 and 1
    rules: [base.integer, base.rc]
    program:
      - add. 4,6,7
    code: ["0x7c863a15"]
    initial: {r3: "0x39ed52faaa270465", r4: "0xe4bd9c3fdfacdb11", r5: "0xfb9d3a015fe3a923", r6: "0x7fffffffffffffff", r7: "0x1", cr0: "0xf", cr1: "0xe"}
    expected: {r4: "0x8000000000000000", cr0: "0x8", pc: "0x4"}
  - id: baseline/integer/add-rc-extremes
    title: add. 4,6,7 on -9223372036854775808 and 9223372036854775807
    rules: [base.integer, base.rc]
    program:
      - add. 4,6,7
    code: ["0x7c863a15"]
    initial: {r3: "0xb459947d778bfff8", r4: "0x5b7f7968e48cbd3e", r5: "0xd1a45ffe8f722fb6", r6: "0x8000000000000000", r7: "0x7fffffffffffffff", cr0: "0xf", cr1: "0x6"}
    expected: {r4: "0xffffffffffffffff", cr0: "0x8", pc: "0x4"}
  - id: baseline/integer/add-rc-words
    title: add. 4,6,7 on 6442450944 and 10737418239
    rules: [base.integer, base.rc]
    program:
      - add. 4,6,7
    code: ["0x7c863a15"]
    initial: {r3: "0xf3b6655952ac5abc", r4: "0x5d182b5fe597148b", r5: "0x6d22b8c4be1d48cf", r6: "0x180000000", r7: "0x27fffffff", cr0: "0xc", cr1: "0xf"}
    expected: {r4: "0x3ffffffff", cr0: "0x4", pc: "0x4"}
  - id: baseline/integer/subf-data
    title: subf 4,6,7
    rules: [base.integer]
    program:
      - subf 4,6,7
    code: ["0x7c863850"]
    initial: {r3: "0xf141074bf37ef94f", r4: "0xe371b0a3b260858b", r5: "0xaa520d0a48359be0", r6: "0xc01ca78a6dfdf0d2", r7: "0xb15dd51959bbde2c"}
    expected: {r4: "0xf1412d8eebbded5a", pc: "0x4"}
  - id: baseline/integer/subf-rc-equal
    title: subf. 4,6,7 on 77 and 77
    rules: [base.integer, base.rc]
    program:
      - subf. 4,6,7
    code: ["0x7c863851"]
    initial: {r3: "0xf6a22d44a96fa6c4", r4: "0xf513f4605e38f0f3", r5: "0x4d47d21a54cdda78", r6: "0x4d", r7: "0x4d", cr0: "0xe", cr1: "0xc"}
    expected: {cr0: "0x2", pc: "0x4", r4: "0x0"}
  - id: baseline/integer/subf-rc-carry
    title: subf. 4,6,7 on -1 and 1
    rules: [base.integer, base.rc]
    program:
      - subf. 4,6,7
    code: ["0x7c863851"]
    initial: {r3: "0x29c81206b91ce3f8", r4: "0xfe873b94bac972cb", r5: "0x1821904e4050d4d7", r6: "0xffffffffffffffff", r7: "0x1", cr0: "0x1", cr1: "0xc"}
    expected: {r4: "0x2", cr0: "0x4", pc: "0x4"}
  - id: baseline/integer/subf-rc-overflow
    title: subf. 4,6,7 on 9223372036854775807 and 1
    rules: [base.integer, base.rc]
    program:
      - subf. 4,6,7
    code: ["0x7c863851"]
    initial: {r3: "0xe7b3892248297561", r4: "0x5fe3ea60eecb9fc5", r5: "0x2a7fc0d8e09a6793", r6: "0x7fffffffffffffff", r7: "0x1", cr0: "0x3", cr1: "0xf"}
    expected: {r4: "0x8000000000000002", cr0: "0x8", pc: "0x4"}
  - id: baseline/integer/subf-rc-extremes
    title: subf. 4,6,7 on -9223372036854775808 and 9223372036854775807
    rules: [base.integer, base.rc]
    program:
      - subf. 4,6,7
    code: ["0x7c863851"]
    initial: {r3: "0xc40b3768ae51c743", r4: "0x724a90a02d4df75", r5: "0xd7111ff1a58c989", r6: "0x8000000000000000", r7: "0x7fffffffffffffff", cr0: "0xa", cr1: "0xb"}
    expected: {r4: "0xffffffffffffffff", cr0: "0x8", pc: "0x4"}
  - id: baseline/integer/subf-rc-words
    title: subf. 4,6,7 on 6442450944 and 10737418239
    rules: [base.integer, base.rc]
    program:
      - subf. 4,6,7
    code: ["0x7c863851"]
    initial: {r3: "0x6c2143baf5b2be8a", r4: "0x263f6949d28c47e3", r5: "0xc43b4ed41417198b", r6: "0x180000000", r7: "0x27fffffff", cr0: "0xa", cr1: "0x1"}
    expected: {r4: "0xffffffff", cr0: "0x4", pc: "0x4"}
  - id: baseline/integer/mulld-data
    title: mulld 4,6,7
    rules: [base.integer]
    program:
      - mulld 4,6,7
    code: ["0x7c8639d2"]
    initial: {r3: "0x5e26186209a66395", r4: "0x8baee07a1c91814f", r5: "0x1593c946026aa2c8", r6: "0x299e4e10c4a394b3", r7: "0xb8d9717c27c5b1fd"}
    expected: {r4: "0x5de305c42238b7e7", pc: "0x4"}
  - id: baseline/integer/mulld-rc-equal
    title: mulld. 4,6,7 on 77 and 77
    rules: [base.integer, base.rc]
    program:
      - mulld. 4,6,7
    code: ["0x7c8639d3"]
    initial: {r3: "0xe3551819dfe812b0", r4: "0x6b0864b77dcdc84e", r5: "0x6c67801e754c022b", r6: "0x4d", r7: "0x4d", cr0: "0x1", cr1: "0xf"}
    expected: {r4: "0x1729", cr0: "0x4", pc: "0x4"}
  - id: baseline/integer/mulld-rc-carry
    title: mulld. 4,6,7 on -1 and 1
    rules: [base.integer, base.rc]
    program:
      - mulld. 4,6,7
    code: ["0x7c8639d3"]
    initial: {r3: "0x2c80ed6a5934b0fe", r4: "0x428994f2a85e1ee7", r5: "0x15244c0b3badb476", r6: "0xffffffffffffffff", r7: "0x1", cr0: "0x6", cr1: "0xa"}
    expected: {r4: "0xffffffffffffffff", cr0: "0x8", pc: "0x4"}
  - id: baseline/integer/mulld-rc-overflow
    title: mulld. 4,6,7 on 9223372036854775807 and 1
    rules: [base.integer, base.rc]
    program:
      - mulld. 4,6,7
    code: ["0x7c8639d3"]
    initial: {r3: "0x44d12a58aa78e521", r4: "0x1f0cd556c1e195ae", r5: "0x755cfba4edda6834", r6: "0x7fffffffffffffff", r7: "0x1", cr0: "0x5", cr1: "0xe"}
    expected: {r4: "0x7fffffffffffffff", cr0: "0x4", pc: "0x4"}
  - id: baseline/integer/mulld-rc-extremes
    title: mulld. 4,6,7 on -9223372036854775808 and 9223372036854775807
    rules: [base.integer, base.rc]
    program:
      - mulld. 4,6,7
    code: ["0x7c8639d3"]
    initial: {r3: "0xcedc64b19fa251ca", r4: "0xdb03c079022afee", r5: "0x960f2a586bf45b26", r6: "0x8000000000000000", r7: "0x7fffffffffffffff", cr0: "0xa", cr1: "0x9"}
    expected: {r4: "0x8000000000000000", cr0: "0x8", pc: "0x4"}
  - id: baseline/integer/mulld-rc-words
    title: mulld. 4,6,7 on 6442450944 and 10737418239
    rules: [base.integer, base.rc]
    program:
      - mulld. 4,6,7
    code: ["0x7c8639d3"]
    initial: {r3: "0xb519d15bed3033af", r4: "0x361c6331052c38f6", r5: "0xd440998373d6a15a", r6: "0x180000000", r7: "0x27fffffff", cr0: "0xb", cr1: "0x1"}
    expected: {r4: "0xbffffffe80000000", cr0: "0x8", pc: "0x4"}
  - id: baseline/integer/and-data
    title: and 4,6,7
    rules: [base.integer]
    program:
      - and 4,6,7
    code: ["0x7cc43838"]
    initial: {r3: "0x97d8c231178aa333", r4: "0x7e2679bbddf5b24c", r5: "0x2b5e90ed59b53663", r6: "0xf7f38c8e03146bd3", r7: "0xfa88bf737d405de2"}
    expected: {r4: "0xf2808c02010049c2", pc: "0x4"}
  - id: baseline/integer/and-rc-equal
    title: and. 4,6,7 on 77 and 77
    rules: [base.integer, base.rc]
    program:
      - and. 4,6,7
    code: ["0x7cc43839"]
    initial: {r3: "0x7325e9465dce076d", r4: "0x6b649ca47a873cfc", r5: "0xeadf89963dd53eae", r6: "0x4d", r7: "0x4d", cr0: "0x3", cr1: "0xe"}
    expected: {r4: "0x4d", cr0: "0x4", pc: "0x4"}
  - id: baseline/integer/and-rc-carry
    title: and. 4,6,7 on -1 and 1
    rules: [base.integer, base.rc]
    program:
      - and. 4,6,7
    code: ["0x7cc43839"]
    initial: {r3: "0x866f3d839bf3a79", r4: "0xfb2d480d427c7e5d", r5: "0x83fd63e9e75a9fb6", r6: "0xffffffffffffffff", r7: "0x1", cr0: "0x9", cr1: "0x3"}
    expected: {r4: "0x1", cr0: "0x4", pc: "0x4"}
  - id: baseline/integer/and-rc-overflow
    title: and. 4,6,7 on 9223372036854775807 and 1
    rules: [base.integer, base.rc]
    program:
      - and. 4,6,7
    code: ["0x7cc43839"]
    initial: {r3: "0xec6f56ac4f97a637", r4: "0x13bdd09f1b4db410", r5: "0x6c5d70b0962f993c", r6: "0x7fffffffffffffff", r7: "0x1", cr0: "0x6", cr1: "0xf"}
    expected: {r4: "0x1", cr0: "0x4", pc: "0x4"}
  - id: baseline/integer/and-rc-extremes
    title: and. 4,6,7 on -9223372036854775808 and 9223372036854775807
    rules: [base.integer, base.rc]
    program:
      - and. 4,6,7
    code: ["0x7cc43839"]
    initial: {r3: "0x7d5325e73f5737a9", r4: "0x50c6c1323e556fa5", r5: "0x755b0fcec07fab2b", r6: "0x8000000000000000", r7: "0x7fffffffffffffff", cr0: "0x1", cr1: "0xd"}
    expected: {cr0: "0x2", pc: "0x4", r4: "0x0"}
  - id: baseline/integer/and-rc-words
    title: and. 4,6,7 on 6442450944 and 10737418239
    rules: [base.integer, base.rc]
    program:
      - and. 4,6,7
    code: ["0x7cc43839"]
    initial: {r3: "0xbf49895571412137", r4: "0x32aa465b86b26b2d", r5: "0x1813eecd190ffaf0", r6: "0x180000000", r7: "0x27fffffff", cr0: "0xf", cr1: "0x1"}
    expected: {cr0: "0x2", pc: "0x4", r4: "0x0"}
  - id: baseline/integer/or-data
    title: or 4,6,7
    rules: [base.integer]
    program:
      - or 4,6,7
    code: ["0x7cc43b78"]
    initial: {r3: "0x82633ee2ef664a90", r4: "0x2612f6f9f4adf8bc", r5: "0x75de2cfa60dab461", r6: "0x7629b791c4029ab0", r7: "0x3bea28eda42ed9a9"}
    expected: {r4: "0x7febbffde42edbb9", pc: "0x4"}
  - id: baseline/integer/or-rc-equal
    title: or. 4,6,7 on 77 and 77
    rules: [base.integer, base.rc]
    program:
      - or. 4,6,7
    code: ["0x7cc43b79"]
    initial: {r3: "0x3d2899469bb4d16d", r4: "0x224cb54871c770b", r5: "0xb2fb965d7a788288", r6: "0x4d", r7: "0x4d", cr0: "0xe", cr1: "0x9"}
    expected: {r4: "0x4d", cr0: "0x4", pc: "0x4"}
  - id: baseline/integer/or-rc-carry
    title: or. 4,6,7 on -1 and 1
    rules: [base.integer, base.rc]
    program:
      - or. 4,6,7
    code: ["0x7cc43b79"]
    initial: {r3: "0xc1f8311b2275e8cf", r4: "0xe952fe5b3a259c83", r5: "0xd01191684d0549a", r6: "0xffffffffffffffff", r7: "0x1", cr0: "0xf", cr1: "0x5"}
    expected: {r4: "0xffffffffffffffff", cr0: "0x8", pc: "0x4"}
  - id: baseline/integer/or-rc-overflow
    title: or. 4,6,7 on 9223372036854775807 and 1
    rules: [base.integer, base.rc]
    program:
      - or. 4,6,7
    code: ["0x7cc43b79"]
    initial: {r3: "0xd142ed9d1a297e8e", r4: "0xa94d854a63e29618", r5: "0x1d565b3c233da4b9", r6: "0x7fffffffffffffff", r7: "0x1", cr0: "0xf", cr1: "0x9"}
    expected: {r4: "0x7fffffffffffffff", cr0: "0x4", pc: "0x4"}
  - id: baseline/integer/or-rc-extremes
    title: or. 4,6,7 on -9223372036854775808 and 9223372036854775807
    rules: [base.integer, base.rc]
    program:
      - or. 4,6,7
    code: ["0x7cc43b79"]
    initial: {r3: "0xf58ea1dba41ba272", r4: "0x713a7c97b389d937", r5: "0x55a58752670b73b6", r6: "0x8000000000000000", r7: "0x7fffffffffffffff", cr0: "0xc", cr1: "0x1"}
    expected: {r4: "0xffffffffffffffff", cr0: "0x8", pc: "0x4"}
  - id: baseline/integer/or-rc-words
    title: or. 4,6,7 on 6442450944 and 10737418239
    rules: [base.integer, base.rc]
    program:
      - or. 4,6,7
    code: ["0x7cc43b79"]
    initial: {r3: "0x5fefd28ab88f3c33", r4: "0xf5d77a37dff90fe", r5: "0xdba1c71cb9f1f0ca", r6: "0x180000000", r7: "0x27fffffff", cr0: "0xf", cr1: "0x1"}
    expected: {r4: "0x3ffffffff", cr0: "0x4", pc: "0x4"}
  - id: baseline/integer/xor-data
    title: xor 4,6,7
    rules: [base.integer]
    program:
      - xor 4,6,7
    code: ["0x7cc43a78"]
    initial: {r3: "0xaccb747a08b1f818", r4: "0x4deff52d5ee4859b", r5: "0xcc6cc4013dabc15c", r6: "0x9fde50433a52083", r7: "0xedbc1cd7488ad8fc"}
    expected: {r4: "0xe441f9d37b2ff87f", pc: "0x4"}
  - id: baseline/integer/xor-rc-equal
    title: xor. 4,6,7 on 77 and 77
    rules: [base.integer, base.rc]
    program:
      - xor. 4,6,7
    code: ["0x7cc43a79"]
    initial: {r3: "0xfdfc1dc8a497c976", r4: "0xd4f2e32cc4f4a6b7", r5: "0xbf529023deec8f6c", r6: "0x4d", r7: "0x4d", cr0: "0xf", cr1: "0xa"}
    expected: {cr0: "0x2", pc: "0x4", r4: "0x0"}
  - id: baseline/integer/xor-rc-carry
    title: xor. 4,6,7 on -1 and 1
    rules: [base.integer, base.rc]
    program:
      - xor. 4,6,7
    code: ["0x7cc43a79"]
    initial: {r3: "0x45239c907feb24ec", r4: "0xef3a4e27d5f8c82a", r5: "0x120481adcaa4fcab", r6: "0xffffffffffffffff", r7: "0x1", cr0: "0x3", cr1: "0x9"}
    expected: {r4: "0xfffffffffffffffe", cr0: "0x8", pc: "0x4"}
  - id: baseline/integer/xor-rc-overflow
    title: xor. 4,6,7 on 9223372036854775807 and 1
    rules: [base.integer, base.rc]
    program:
      - xor. 4,6,7
    code: ["0x7cc43a79"]
    initial: {r3: "0x570df955b64ae2d1", r4: "0x4616fb1b45db9f5a", r5: "0xe674be4efa5d5f6d", r6: "0x7fffffffffffffff", r7: "0x1", cr0: "0x6", cr1: "0x5"}
    expected: {r4: "0x7ffffffffffffffe", cr0: "0x4", pc: "0x4"}
  - id: baseline/integer/xor-rc-extremes
    title: xor. 4,6,7 on -9223372036854775808 and 9223372036854775807
    rules: [base.integer, base.rc]
    program:
      - xor. 4,6,7
    code: ["0x7cc43a79"]
    initial: {r3: "0xe6f5f9b9513c67e8", r4: "0x54a7b11375bef487", r5: "0x9c062c89e77e64ef", r6: "0x8000000000000000", r7: "0x7fffffffffffffff", cr0: "0xb", cr1: "0x1"}
    expected: {r4: "0xffffffffffffffff", cr0: "0x8", pc: "0x4"}
  - id: baseline/integer/xor-rc-words
    title: xor. 4,6,7 on 6442450944 and 10737418239
    rules: [base.integer, base.rc]
    program:
      - xor. 4,6,7
    code: ["0x7cc43a79"]
    initial: {r3: "0xce7b63953b110720", r4: "0xf189cb9ba7760dc9", r5: "0xa818eb1ef8afdd97", r6: "0x180000000", r7: "0x27fffffff", cr0: "0xd", cr1: "0xb"}
    expected: {r4: "0x3ffffffff", cr0: "0x4", pc: "0x4"}
  - id: baseline/integer/nand-data
    title: nand 4,6,7
    rules: [base.integer]
    program:
      - nand 4,6,7
    code: ["0x7cc43bb8"]
    initial: {r3: "0x32bd94f18e2df80c", r4: "0x9e260b33b0d76556", r5: "0xea716866379086eb", r6: "0x2e2abb0a75c22740", r7: "0xe3d54be85e6c936f"}
    expected: {r4: "0xddfff4f7abbffcbf", pc: "0x4"}
  - id: baseline/integer/nand-rc-equal
    title: nand. 4,6,7 on 77 and 77
    rules: [base.integer, base.rc]
    program:
      - nand. 4,6,7
    code: ["0x7cc43bb9"]
    initial: {r3: "0xd5012fcd0d3d781", r4: "0x2b32c985262d75fe", r5: "0xbb0fb33d2476ad68", r6: "0x4d", r7: "0x4d", cr0: "0x9", cr1: "0x3"}
    expected: {r4: "0xffffffffffffffb2", cr0: "0x8", pc: "0x4"}
  - id: baseline/integer/nand-rc-carry
    title: nand. 4,6,7 on -1 and 1
    rules: [base.integer, base.rc]
    program:
      - nand. 4,6,7
    code: ["0x7cc43bb9"]
    initial: {r3: "0x2923a66a02f5ff4a", r4: "0xf6666519e830a521", r5: "0xd9132bcecada1ef1", r6: "0xffffffffffffffff", r7: "0x1", cr0: "0x6", cr1: "0x1"}
    expected: {r4: "0xfffffffffffffffe", cr0: "0x8", pc: "0x4"}
  - id: baseline/integer/nand-rc-overflow
    title: nand. 4,6,7 on 9223372036854775807 and 1
    rules: [base.integer, base.rc]
    program:
      - nand. 4,6,7
    code: ["0x7cc43bb9"]
    initial: {r3: "0x3d5074fc6b303fc4", r4: "0x7c5afbc57d455921", r5: "0xd4bc00ec9ae2cd8", r6: "0x7fffffffffffffff", r7: "0x1", cr0: "0xf", cr1: "0xd"}
    expected: {r4: "0xfffffffffffffffe", cr0: "0x8", pc: "0x4"}
  - id: baseline/integer/nand-rc-extremes
    title: nand. 4,6,7 on -9223372036854775808 and 9223372036854775807
    rules: [base.integer, base.rc]
    program:
      - nand. 4,6,7
    code: ["0x7cc43bb9"]
    initial: {r3: "0x5c8723f3ba36f8d4", r4: "0x6a5390da42467961", r5: "0xb1b871cfaea53ffa", r6: "0x8000000000000000", r7: "0x7fffffffffffffff", cr0: "0x3", cr1: "0x5"}
    expected: {r4: "0xffffffffffffffff", cr0: "0x8", pc: "0x4"}
  - id: baseline/integer/nand-rc-words
    title: nand. 4,6,7 on 6442450944 and 10737418239
    rules: [base.integer, base.rc]
    program:
      - nand. 4,6,7
    code: ["0x7cc43bb9"]
    initial: {r3: "0x78dc826c6648a10d", r4: "0x1e3914e544f84a76", r5: "0x35c6683643bf67b9", r6: "0x180000000", r7: "0x27fffffff", cr0: "0x9", cr1: "0xc"}
    expected: {r4: "0xffffffffffffffff", cr0: "0x8", pc: "0x4"}
  - id: baseline/integer/neg-data
    title: neg 4,6
    rules: [base.integer]
    program:
      - neg 4,6
    code: ["0x7c8600d0"]
    initial: {r3: "0x5dbdc07cb83c8fb6", r4: "0x4e840ee38267b288", r5: "0xf62d9a83cbe53a19", r6: "0x4634201329d9a721"}
    expected: {r4: "0xb9cbdfecd62658df", pc: "0x4"}
  - id: baseline/integer/neg-rc-zero
    title: neg. 4,6 on 0
    rules: [base.integer, base.rc]
    program:
      - neg. 4,6
    code: ["0x7c8600d1"]
    initial: {r3: "0xab3fa21c37258f8a", r4: "0x968e9dc75343f936", r5: "0x420403a531850b9e", r6: "0x0", cr0: "0xd", cr1: "0x3"}
    expected: {cr0: "0x2", pc: "0x4", r4: "0x0"}
  - id: baseline/integer/neg-rc-min
    title: neg. 4,6 on -9223372036854775808
    rules: [base.integer, base.rc]
    program:
      - neg. 4,6
    code: ["0x7c8600d1"]
    initial: {r3: "0x9908855e70b1ad8a", r4: "0x372431489ff42bf1", r5: "0x2141bf5c7b1d1ae8", r6: "0x8000000000000000", cr0: "0xd", cr1: "0x6"}
    expected: {r4: "0x8000000000000000", cr0: "0x8", pc: "0x4"}
  - id: baseline/integer/neg-rc-word-sign
    title: neg. 4,6 on 1311768467015204864
    rules: [base.integer, base.rc]
    program:
      - neg. 4,6
    code: ["0x7c8600d1"]
    initial: {r3: "0xab9bfe8c2e94537", r4: "0x24cf9daa0d8e7c03", r5: "0x355385b1ca3aee21", r6: "0x1234567880000000", cr0: "0xa", cr1: "0x5"}
    expected: {r4: "0xedcba98780000000", cr0: "0x8", pc: "0x4"}
  - id: baseline/integer/neg-rc-word-plus
    title: neg. 4,6 on -1311768467015204865
    rules: [base.integer, base.rc]
    program:
      - neg. 4,6
    code: ["0x7c8600d1"]
    initial: {r3: "0x2ba41fc68302ddf0", r4: "0x1b1e824cc8bd04a0", r5: "0x3a9b29fe9d808aa5", r6: "0xedcba9877fffffff", cr0: "0xc", cr1: "0x9"}
    expected: {r4: "0x1234567880000001", cr0: "0x4", pc: "0x4"}
  - id: baseline/integer/extsw-data
    title: extsw 4,6
    rules: [base.integer]
    program:
      - extsw 4,6
    code: ["0x7cc407b4"]
    initial: {r3: "0x2beaee2c4bb264c1", r4: "0x41be22a2b914406a", r5: "0x4ac6ecface839799", r6: "0x48902fa95e8b1d3a"}
    expected: {r4: "0x5e8b1d3a", pc: "0x4"}
  - id: baseline/integer/extsw-rc-zero
    title: extsw. 4,6 on 0
    rules: [base.integer, base.rc]
    program:
      - extsw. 4,6
    code: ["0x7cc407b5"]
    initial: {r3: "0x168f9884820cf96a", r4: "0x4f1cee4c97320abf", r5: "0x7bbce27229fe3528", r6: "0x0", cr0: "0xd", cr1: "0x1"}
    expected: {cr0: "0x2", pc: "0x4", r4: "0x0"}
  - id: baseline/integer/extsw-rc-min
    title: extsw. 4,6 on -9223372036854775808
    rules: [base.integer, base.rc]
    program:
      - extsw. 4,6
    code: ["0x7cc407b5"]
    initial: {r3: "0x6f5dc3c05916bdf4", r4: "0x6c83c738314d2f40", r5: "0x2e8a0511705c850", r6: "0x8000000000000000", cr0: "0xc", cr1: "0xf"}
    expected: {cr0: "0x2", pc: "0x4", r4: "0x0"}
  - id: baseline/integer/extsw-rc-word-sign
    title: extsw. 4,6 on 1311768467015204864
    rules: [base.integer, base.rc]
    program:
      - extsw. 4,6
    code: ["0x7cc407b5"]
    initial: {r3: "0x2d7c15905479b1e0", r4: "0x69c1cf659536abdf", r5: "0xdd2c4483faa1bad4", r6: "0x1234567880000000", cr0: "0xe", cr1: "0x9"}
    expected: {r4: "0xffffffff80000000", cr0: "0x8", pc: "0x4"}
  - id: baseline/integer/extsw-rc-word-plus
    title: extsw. 4,6 on -1311768467015204865
    rules: [base.integer, base.rc]
    program:
      - extsw. 4,6
    code: ["0x7cc407b5"]
    initial: {r3: "0xde16d140a07e9b6f", r4: "0x8c97832851dcf215", r5: "0x244dcde484b74ba2", r6: "0xedcba9877fffffff", cr0: "0x7", cr1: "0xf"}
    expected: {r4: "0x7fffffff", cr0: "0x4", pc: "0x4"}
  - id: baseline/integer/maddld-data
    title: maddld 4,6,7,8
    rules: [base.integer]
    program:
      - maddld 4,6,7,8
    code: ["0x10863a33"]
    initial: {r3: "0x19467e086e95cc9", r4: "0x6c056dd578283e5d", r5: "0x90c2e324dd4a771", r6: "0x39505fb735edc507", r7: "0x73caac0d1049d351", r8: "0x1588a1c8eb769a83"}
    expected: {r4: "0x4f71deac9415b6ba", pc: "0x4"}
  - id: baseline/integer/maddld-negative
    title: maddld 4,6,7,8 on -3 and 5 and -7
    rules: [base.integer]
    program:
      - maddld 4,6,7,8
    code: ["0x10863a33"]
    initial: {r3: "0x3389c2139f1f6b7f", r4: "0x8b7469711aebc726", r5: "0xa2d3884eed75f928", r6: "0xfffffffffffffffd", r7: "0x5", r8: "0xfffffffffffffff9"}
    expected: {r4: "0xffffffffffffffea", pc: "0x4"}
  - id: baseline/integer/add-r0
    title: add 4,0,7
    rules: [base.integer]
    program:
      - add 4,0,7
    code: ["0x7c803a14"]
    initial: {r0: "0x7ef79d52899c3950", r3: "0x735e3ac7081b1c5d", r4: "0x590a8555f0a3d0b6", r5: "0xbcac91443f0c7f64", r7: "0xfaa52b33778df603"}
    expected: {r4: "0x799cc886012a2f53", pc: "0x4"}
  - id: baseline/integer/subf-r31
    title: subf 31,30,29
    rules: [base.integer]
    program:
      - subf 31,30,29
    code: ["0x7ffee850"]
    initial: {r29: "0x9febfd6ce92dab9b", r30: "0x82c9162e58090828", r31: "0x6672f9a678e64388"}
    expected: {r31: "0x1d22e73e9124a373", pc: "0x4"}
