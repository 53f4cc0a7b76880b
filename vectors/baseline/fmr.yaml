format: svconform/1
vectors:
  - id: baseline/fmr/number
    title: "fmr: number"
    rules: [base.float]
    requires: [floating-point]
    program:
      - fmr 2,6
    code: ["0xfc403090"]
    initial: {f1: "0x4309ec0e5f9cd3f8", f2: "0xc2b9bdb76e44d500", f3: "0xc2db7012a83db900", f6: "0x3fd5555555555555"}
    expected: {f2: "0x3fd5555555555555", pc: "0x4"}
  - id: baseline/fmr/negative
    title: "fmr: negative"
    rules: [base.float]
    requires: [floating-point]
    program:
      - fmr 2,6
    code: ["0xfc403090"]
    initial: {f1: "0xc2e7d4fff90d5560", f2: "0x430b2f20137a8d20", f3: "0xc302d25b12afbae8", f6: "0xc01c000000000000"}
    expected: {f2: "0xc01c000000000000", pc: "0x4"}
  - id: baseline/fmr/zero
    title: "fmr: zero"
    rules: [base.float, base.float-corners]
    requires: [floating-point]
    program:
      - fmr 2,6
    code: ["0xfc403090"]
    initial: {f1: "0xc30bfbcadaf6bbe8", f2: "0x42df3fd57d5796c0", f3: "0x42edec23b42affa0", f6: "0x0"}
    expected: {pc: "0x4", f2: "0x0"}
  - id: baseline/fmr/subnormal
    title: "fmr: subnormal"
    rules: [base.float, base.float-corners]
    requires: [floating-point]
    program:
      - fmr 2,6
    code: ["0xfc403090"]
    initial: {f1: "0x430b04c6f938a360", f2: "0x42f1bd71fe8fc410", f3: "0xc307f681e07e92a0", f6: "0x1"}
    expected: {f2: "0x1", pc: "0x4"}
  - id: baseline/fmr/signalling
    title: "fmr: signalling"
    rules: [base.float, base.float-corners]
    requires: [floating-point]
    program:
      - fmr 2,6
    code: ["0xfc403090"]
    initial: {f1: "0xc2e89a6437d79640", f2: "0xc3073c29c0d28888", f3: "0x42ef3ffb5eeaf4e0", f6: "0xfff0789000000000"}
    expected: {f2: "0xfff0789000000000", pc: "0x4"}
