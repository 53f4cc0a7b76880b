format: svconform/1
vectors:
  - id: baseline/edges/hinted-branch-taken
    title: A hint in BO does not change which bit a branch tests
    rules: [base.integer, base.branch]
    program:
      - bc 15,2,8
      - li 4,1
      - li 5,2
    code: ["0x41e20008", "0x38800001", "0x38a00002"]
    initial: {r4: "0xc7aedc48a1b16b81", r5: "0xc0e2104ef54480a9", r6: "0xb5cb8c760f6f4fd8", cr0: "0x2"}
    expected: {r5: "0x2", pc: "0xc"}
  - id: baseline/edges/hinted-branch-not-taken
    title: A hint in BO does not change which bit a branch tests
    rules: [base.integer, base.branch]
    program:
      - bc 15,2,8
      - li 4,1
      - li 5,2
    code: ["0x41e20008", "0x38800001", "0x38a00002"]
    initial: {r3: "0xe136b39603e98d6a", r4: "0x1ac107892a582670", r5: "0xb1518bb28a7e0f2", r6: "0xf7a2439acdaf551d", cr0: "0x0"}
    expected: {r4: "0x1", r5: "0x2", pc: "0xc"}
  - id: baseline/edges/mfcr-clear-so
    title: mfcr with the last bit of CR clear
    program:
      - mfcr 4
    code: ["0x7c800026"]
    initial: {r3: "0x1665f724a22b4b84", r4: "0x51efe1a905cee466", r5: "0x7211331d5ddf08d2", cr0: "0xd", cr1: "0x3", cr2: "0x5", cr3: "0x1", cr4: "0xa", cr5: "0x7", cr6: "0xc", cr7: "0xe"}
    expected: {r4: "0xd351a7ce", pc: "0x4"}
