format: svconform/1
vectors:
  - id: baseline/fneg/number
    title: "fneg: number"
    rules: [base.float]
    requires: [floating-point]
    program:
      - fneg 2,6
    code: ["0xfc403050"]
    initial: {f1: "0xc30de1b9a4b07d10", f2: "0x4305e51ee7510f20", f3: "0xc30ede54d71cdb40", f6: "0x3fd5555555555555"}
    expected: {f2: "0xbfd5555555555555", pc: "0x4"}
  - id: baseline/fneg/negative
    title: "fneg: negative"
    rules: [base.float]
    requires: [floating-point]
    program:
      - fneg 2,6
    code: ["0xfc403050"]
    initial: {f1: "0xc2c74ce296e8be00", f2: "0x42f03611d7d38f70", f3: "0x42efda81a1323340", f6: "0xc01c000000000000"}
    expected: {f2: "0x401c000000000000", pc: "0x4"}
  - id: baseline/fneg/zero
    title: "fneg: zero"
    rules: [base.float, base.float-corners]
    requires: [floating-point]
    program:
      - fneg 2,6
    code: ["0xfc403050"]
    initial: {f1: "0xc302bd15d270eb10", f2: "0x42ffeb9bd33ea0c0", f3: "0xc305a7e97fd985e0", f6: "0x0"}
    expected: {f2: "0x8000000000000000", pc: "0x4"}
  - id: baseline/fneg/subnormal
    title: "fneg: subnormal"
    rules: [base.float, base.float-corners]
    requires: [floating-point]
    program:
      - fneg 2,6
    code: ["0xfc403050"]
    initial: {f1: "0x429e45e10cef7800", f2: "0x42f1e374cd503010", f3: "0x430e04330894caa8", f6: "0x1"}
    expected: {f2: "0x8000000000000001", pc: "0x4"}
  - id: baseline/fneg/signalling
    title: "fneg: signalling"
    rules: [base.float, base.float-corners]
    requires: [floating-point]
    program:
      - fneg 2,6
    code: ["0xfc403050"]
    initial: {f1: "0x42f0d4187fa8bd70", f2: "0xc303a2e09fd99420", f3: "0xc30880a2fbd72390", f6: "0xfff0789000000000"}
    expected: {f2: "0x7ff0789000000000", pc: "0x4"}
