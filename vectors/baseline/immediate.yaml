format: svconform/1
vectors:
  - id: baseline/immediate/addi-1
    title: addi 4,6,1
    rules: [base.integer]
    program:
      - addi 4,6,1
    code: ["0x38860001"]
    initial: {r3: "0x2951bce1cb1c0f8f", r4: "0xdc7c9d95a4e71b3f", r5: "0xadc8a9d68e5a4bb2", r6: "0x24bd88c2edf23b19"}
    expected: {r4: "0x24bd88c2edf23b1a", pc: "0x4"}
  - id: baseline/immediate/addi-minus1
    title: addi 4,6,-1
    rules: [base.integer]
    program:
      - addi 4,6,-1
    code: ["0x3886ffff"]
    initial: {r3: "0x2ade2547580d12b2", r4: "0x759b279c79f4306e", r5: "0xf71907ec916f3410", r6: "0x5ec64ebaacb082fd"}
    expected: {r4: "0x5ec64ebaacb082fc", pc: "0x4"}
  - id: baseline/immediate/addi-32767
    title: addi 4,6,32767
    rules: [base.integer]
    program:
      - addi 4,6,32767
    code: ["0x38867fff"]
    initial: {r3: "0x6d5f303dc184a5b9", r4: "0xfcc28d0636a91127", r5: "0xc452f267f03a3751", r6: "0xebc5b27254ac3824"}
    expected: {r4: "0xebc5b27254acb823", pc: "0x4"}
  - id: baseline/immediate/addi-minus32768
    title: addi 4,6,-32768
    rules: [base.integer]
    program:
      - addi 4,6,-32768
    code: ["0x38868000"]
    initial: {r3: "0xbb7b2d6be4089213", r4: "0x6a49efa5c6957e4c", r5: "0x8ba157468c59242b", r6: "0xe963d3b668066df9"}
    expected: {r4: "0xe963d3b66805edf9", pc: "0x4"}
  - id: baseline/immediate/addis-1
    title: addis 4,6,1
    rules: [base.integer]
    program:
      - addis 4,6,1
    code: ["0x3c860001"]
    initial: {r3: "0x5992394502610830", r4: "0x9cae567616fde8b0", r5: "0x6b8f4ab733f69aaa", r6: "0xeef475c4cd47adb4"}
    expected: {r4: "0xeef475c4cd48adb4", pc: "0x4"}
  - id: baseline/immediate/addis-minus1
    title: addis 4,6,-1
    rules: [base.integer]
    program:
      - addis 4,6,-1
    code: ["0x3c86ffff"]
    initial: {r3: "0xa6967c82cec92354", r4: "0xdaec22dd55778556", r5: "0x7e7404fba5e74510", r6: "0x3d47a87f2bd7421f"}
    expected: {r4: "0x3d47a87f2bd6421f", pc: "0x4"}
  - id: baseline/immediate/addis-32767
    title: addis 4,6,32767
    rules: [base.integer]
    program:
      - addis 4,6,32767
    code: ["0x3c867fff"]
    initial: {r3: "0xb4287d0d8c662631", r4: "0xc6cd5b14371b58bf", r5: "0x41d2b148d44aafa4", r6: "0xc972ebfea0bce568"}
    expected: {r4: "0xc972ebff20bbe568", pc: "0x4"}
  - id: baseline/immediate/addis-minus32768
    title: addis 4,6,-32768
    rules: [base.integer]
    program:
      - addis 4,6,-32768
    code: ["0x3c868000"]
    initial: {r3: "0x779df81551ec731a", r4: "0x406106e8dedc509a", r5: "0x8aac99693e9e239f", r6: "0xcd3f55d730b36a34"}
    expected: {r4: "0xcd3f55d6b0b36a34", pc: "0x4"}
  - id: baseline/immediate/addi-r0
    title: addi reads r0 as zero
    rules: [base.integer]
    program:
      - addi 4,0,-5
    code: ["0x3880fffb"]
    initial: {r0: "0x1111", r3: "0x55151caa4a3f58d1", r4: "0x5fa2575a5b6bf29f", r5: "0xa0720ac1e8aeda61"}
    expected: {r4: "0xfffffffffffffffb", pc: "0x4"}
  - id: baseline/immediate/addis-r0
    title: addis reads r0 as zero
    rules: [base.integer]
    program:
      - addis 4,0,-5
    code: ["0x3c80fffb"]
    initial: {r0: "0x1111", r3: "0xf0d8812e6ed7f85f", r4: "0xb4ff88eb3884c9de", r5: "0xedc48c3ffe83e489"}
    expected: {r4: "0xfffffffffffb0000", pc: "0x4"}
  - id: baseline/immediate/ori-0
    title: ori 4,6,0x0
    rules: [base.integer]
    program:
      - ori 4,6,0x0
    code: ["0x60c40000"]
    initial: {r3: "0x4a7fca6aac4b0747", r4: "0x967b23d9ec3c602d", r5: "0x34cd2998992069af", r6: "0xeaba386f89949316"}
    expected: {r4: "0xeaba386f89949316", pc: "0x4"}
  - id: baseline/immediate/ori-5a5a
    title: ori 4,6,0x5a5a
    rules: [base.integer]
    program:
      - ori 4,6,0x5a5a
    code: ["0x60c45a5a"]
    initial: {r3: "0xa5a24ee47fb231e6", r4: "0xf1fdd97d243af5c1", r5: "0x1b8195a801bf5233", r6: "0xee8cb66fc6861ebe"}
    expected: {r4: "0xee8cb66fc6865efe", pc: "0x4"}
  - id: baseline/immediate/ori-ffff
    title: ori 4,6,0xffff
    rules: [base.integer]
    program:
      - ori 4,6,0xffff
    code: ["0x60c4ffff"]
    initial: {r3: "0x87bbb00dd8aab40b", r4: "0x1bef8c7beb2bf02a", r5: "0x8daf4ddcb5a25118", r6: "0x81a9c9fa87e22dd"}
    expected: {r4: "0x81a9c9fa87effff", pc: "0x4"}
  - id: baseline/immediate/oris-0
    title: oris 4,6,0x0
    rules: [base.integer]
    program:
      - oris 4,6,0x0
    code: ["0x64c40000"]
    initial: {r3: "0x6b05d168db9f252f", r4: "0x5397b4fbe195b69d", r5: "0x9b1748ac06c28f1f", r6: "0xca5163ab2816dd7d"}
    expected: {r4: "0xca5163ab2816dd7d", pc: "0x4"}
  - id: baseline/immediate/oris-5a5a
    title: oris 4,6,0x5a5a
    rules: [base.integer]
    program:
      - oris 4,6,0x5a5a
    code: ["0x64c45a5a"]
    initial: {r3: "0xcab96c204c0657ba", r4: "0x4617cf7b0829c368", r5: "0x73cb19c306a0c12", r6: "0x2cee6f5ed49e8d5a"}
    expected: {r4: "0x2cee6f5edede8d5a", pc: "0x4"}
  - id: baseline/immediate/oris-ffff
    title: oris 4,6,0xffff
    rules: [base.integer]
    program:
      - oris 4,6,0xffff
    code: ["0x64c4ffff"]
    initial: {r3: "0xf03077187d611b14", r4: "0x41ec1e2d0ac3423a", r5: "0x40a190d86093f970", r6: "0xdf11fe56342719a5"}
    expected: {r4: "0xdf11fe56ffff19a5", pc: "0x4"}
  - id: baseline/immediate/xori-0
    title: xori 4,6,0x0
    rules: [base.integer]
    program:
      - xori 4,6,0x0
    code: ["0x68c40000"]
    initial: {r3: "0x451ecc903db84a87", r4: "0x29dcfab083dfa1ce", r5: "0x5396ef2c0ff86193", r6: "0xbecad8d6b6ede463"}
    expected: {r4: "0xbecad8d6b6ede463", pc: "0x4"}
  - id: baseline/immediate/xori-5a5a
    title: xori 4,6,0x5a5a
    rules: [base.integer]
    program:
      - xori 4,6,0x5a5a
    code: ["0x68c45a5a"]
    initial: {r3: "0xa2581a6a906e8d6d", r4: "0x52af4f6694f47230", r5: "0x243ea688083740d2", r6: "0xb8cd953af18aee9a"}
    expected: {r4: "0xb8cd953af18ab4c0", pc: "0x4"}
  - id: baseline/immediate/xori-ffff
    title: xori 4,6,0xffff
    rules: [base.integer]
    program:
      - xori 4,6,0xffff
    code: ["0x68c4ffff"]
    initial: {r3: "0x66d8514f37fbc35e", r4: "0x2ec56f92fab2abe8", r5: "0xf03550c02432e64c", r6: "0x7c22642502b5af60"}
    expected: {r4: "0x7c22642502b5509f", pc: "0x4"}
  - id: baseline/immediate/ori-r0
    title: ori 4,0,1
    rules: [base.integer]
    program:
      - ori 4,0,1
    code: ["0x60040001"]
    initial: {r0: "0x9108072d02123284", r3: "0x70a1ff0adcb26c57", r4: "0xe9e5fb81895b0413", r5: "0x6dee315af8298c8e"}
    expected: {r4: "0x9108072d02123285", pc: "0x4"}
