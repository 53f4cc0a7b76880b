format: svconform/1
vectors:
  - id: baseline/memory/lbz-above
    title: lbz 4,24(6)
    rules: [base.memory]
    requires: [load-store]
    program:
      - lbz 4,24(6)
    code: ["0x88860018"]
    initial: {r3: "0x7182294e80aecb64", r4: "0x3ac6146aca892c28", r5: "0xfd69bf207d2148cd", r6: "0x20100", memory: {"0x20118": "50e0013c8efaec62"}}
    expected: {r4: "0x50", pc: "0x4"}
  - id: baseline/memory/lbz-below
    title: lbz 4,-8(6)
    rules: [base.memory]
    requires: [load-store]
    program:
      - lbz 4,-8(6)
    code: ["0x8886fff8"]
    initial: {r3: "0x956e87969bfeafa0", r4: "0x4eb6d5136a7dd8b1", r5: "0x6091ca6793ecb2ed", r6: "0x20100", memory: {"0x200f8": b792acd44c58f13d}}
    expected: {r4: "0xb7", pc: "0x4"}
  - id: baseline/memory/lhz-above
    title: lhz 4,24(6)
    rules: [base.memory]
    requires: [load-store]
    program:
      - lhz 4,24(6)
    code: ["0xa0860018"]
    initial: {r3: "0x7f1ace438df9d8e7", r4: "0x9b6fffece01186c8", r5: "0x1ce82c09baa615de", r6: "0x20100", memory: {"0x20118": "024414164cb2bc32"}}
    expected: {r4: "0x4402", pc: "0x4"}
  - id: baseline/memory/lhz-below
    title: lhz 4,-8(6)
    rules: [base.memory]
    requires: [load-store]
    program:
      - lhz 4,-8(6)
    code: ["0xa086fff8"]
    initial: {r3: "0x4b3d2cf9b6aedcee", r4: "0x3f23fe6ee2deb347", r5: "0x317fc634628cbfa1", r6: "0x20100", memory: {"0x200f8": "4c73183e95643c16"}}
    expected: {r4: "0x734c", pc: "0x4"}
  - id: baseline/memory/lwz-above
    title: lwz 4,24(6)
    rules: [base.memory]
    requires: [load-store]
    program:
      - lwz 4,24(6)
    code: ["0x80860018"]
    initial: {r3: "0xca788fa8dc51441b", r4: "0x4fcbd6649592257d", r5: "0xbf0bc8cceee6a1e1", r6: "0x20100", memory: {"0x20118": "9b9e8afdacd4321c"}}
    expected: {r4: "0xfd8a9e9b", pc: "0x4"}
  - id: baseline/memory/lwz-below
    title: lwz 4,-8(6)
    rules: [base.memory]
    requires: [load-store]
    program:
      - lwz 4,-8(6)
    code: ["0x8086fff8"]
    initial: {r3: "0xd38105e7b56d997", r4: "0x72259cae2bc3401d", r5: "0x1c06c91261f5c671", r6: "0x20100", memory: {"0x200f8": ff65791a733d6728}}
    expected: {r4: "0x1a7965ff", pc: "0x4"}
  - id: baseline/memory/ld-above
    title: ld 4,24(6)
    rules: [base.memory]
    requires: [load-store]
    program:
      - ld 4,24(6)
    code: ["0xe8860018"]
    initial: {r3: "0x1fd0dd7f0338fc0a", r4: "0x8baec91075866dc4", r5: "0xf78932c6da12ada7", r6: "0x20100", memory: {"0x20118": "7ebc0879bdbaf997"}}
    expected: {r4: "0x97f9babd7908bc7e", pc: "0x4"}
  - id: baseline/memory/ld-below
    title: ld 4,-8(6)
    rules: [base.memory]
    requires: [load-store]
    program:
      - ld 4,-8(6)
    code: ["0xe886fff8"]
    initial: {r3: "0x1d0486929858791b", r4: "0xb312d60cd0686d40", r5: "0x109fe01a24dea5b4", r6: "0x20100", memory: {"0x200f8": "3d5626eb1978f17d"}}
    expected: {r4: "0x7df17819eb26563d", pc: "0x4"}
  - id: baseline/memory/ldu-above
    title: ldu 4,24(6)
    rules: [base.memory]
    requires: [load-store]
    program:
      - ldu 4,24(6)
    code: ["0xe8860019"]
    initial: {r3: "0x62532eb7a0d1467", r4: "0x919cd8f3c907ed4", r5: "0x76874ad324988be0", r6: "0x20100", r7: "0xeae5047d5fe9b0c3", memory: {"0x20118": "583b80c9a0f8e28e"}}
    expected: {r4: "0x8ee2f8a0c9803b58", r6: "0x20118", pc: "0x4"}
  - id: baseline/memory/ldu-below
    title: ldu 4,-8(6)
    rules: [base.memory]
    requires: [load-store]
    program:
      - ldu 4,-8(6)
    code: ["0xe886fff9"]
    initial: {r3: "0x7a30ea1e95e68536", r4: "0x50f08907498dbdc9", r5: "0x22cfdbe40e66fd0a", r6: "0x20100", r7: "0xb8696f47b93bbbcb", memory: {"0x200f8": "7ff8a16d19e8f975"}}
    expected: {r4: "0x75f9e8196da1f87f", r6: "0x200f8", pc: "0x4"}
  - id: baseline/memory/lfd-above
    title: lfd 4,24(6)
    rules: [base.memory]
    requires: [floating-point, load-store]
    program:
      - lfd 4,24(6)
    code: ["0xc8860018"]
    initial: {r6: "0x20100", f3: "0x42f67e3716c30fd0", f4: "0x42d1fbf9e7b620c0", f5: "0xc2e22b93fd6ac100", memory: {"0x20118": "40b64a56b037dbc2"}}
    expected: {f4: "0xc2db37b0564ab640", pc: "0x4"}
  - id: baseline/memory/lfd-below
    title: lfd 4,-8(6)
    rules: [base.memory]
    requires: [floating-point, load-store]
    program:
      - lfd 4,-8(6)
    code: ["0xc886fff8"]
    initial: {r6: "0x20100", f3: "0x430c54066c6fa720", f4: "0xc2d0e738230bda40", f5: "0xc303738f6e1153c0", memory: {"0x200f8": "807e90f744c7d342"}}
    expected: {f4: "0x42d3c744f7907e80", pc: "0x4"}
  - id: baseline/memory/stb-above
    title: stb 4,24(6)
    rules: [base.memory]
    requires: [load-store]
    program:
      - stb 4,24(6)
    code: ["0x98860018"]
    initial: {r4: "0xbbb1f881c22a7655", r6: "0x20100", memory: {"0x20110": "85caeb8c78dfb26b0e0bf11fa789be2342ae338875fb21cd"}}
    expected: {pc: "0x4", memory: {"0x20118": "550bf11fa789be23"}}
  - id: baseline/memory/stb-below
    title: stb 4,-8(6)
    rules: [base.memory]
    requires: [load-store]
    program:
      - stb 4,-8(6)
    code: ["0x9886fff8"]
    initial: {r4: "0x2f4d0cd93c759d4c", r6: "0x20100", memory: {"0x200f0": f91ec799a0cb5e69373fc63a3e6023c80a0116b915e4b7c4}}
    expected: {pc: "0x4", memory: {"0x200f8": "4c3fc63a3e6023c8"}}
  - id: baseline/memory/sth-above
    title: sth 4,24(6)
    rules: [base.memory]
    requires: [load-store]
    program:
      - sth 4,24(6)
    code: ["0xb0860018"]
    initial: {r4: "0xab3268e36c464720", r6: "0x20100", memory: {"0x20110": "098f60bc0a77c4e73a9541afa94a38d783826929aa745512"}}
    expected: {pc: "0x4", memory: {"0x20118": "204741afa94a38d7"}}
  - id: baseline/memory/sth-below
    title: sth 4,-8(6)
    rules: [base.memory]
    requires: [load-store]
    program:
      - sth 4,-8(6)
    code: ["0xb086fff8"]
    initial: {r4: "0x4969815446cdd177", r6: "0x20100", memory: {"0x200f0": "89e240b0015cbd30c3e091ceda25e966714441249d1f907c"}}
    expected: {pc: "0x4", memory: {"0x200f8": "77d191ceda25e966"}}
  - id: baseline/memory/stw-above
    title: stw 4,24(6)
    rules: [base.memory]
    requires: [load-store]
    program:
      - stw 4,24(6)
    code: ["0x90860018"]
    initial: {r4: "0x46a75527ce1ad2f5", r6: "0x20100", memory: {"0x20110": "202ddf3252b373d1fe3c5d6035439cedc8a6a9ee2880193e"}}
    expected: {pc: "0x4", memory: {"0x20118": f5d21ace35439ced}}
  - id: baseline/memory/stw-below
    title: stw 4,-8(6)
    rules: [base.memory]
    requires: [load-store]
    program:
      - stw 4,-8(6)
    code: ["0x9086fff8"]
    initial: {r4: "0x840f9515a3cd4c01", r6: "0x20100", memory: {"0x200f0": bdd5ebf70451abcf4ebbd07e2b13b6312f91a49392fdc1fb}}
    expected: {pc: "0x4", memory: {"0x200f8": "014ccda32b13b631"}}
  - id: baseline/memory/std-above
    title: std 4,24(6)
    rules: [base.memory]
    requires: [load-store]
    program:
      - std 4,24(6)
    code: ["0xf8860018"]
    initial: {r4: "0x78ba4139f729d3e0", r6: "0x20100", memory: {"0x20110": bb3d8d6c71a39f50b45642e419a293313c611e8ba18cdef6}}
    expected: {pc: "0x4", memory: {"0x20118": e0d329f73941ba78}}
  - id: baseline/memory/std-below
    title: std 4,-8(6)
    rules: [base.memory]
    requires: [load-store]
    program:
      - std 4,-8(6)
    code: ["0xf886fff8"]
    initial: {r4: "0xb584c955d819f24d", r6: "0x20100", memory: {"0x200f0": c02c1301b360ce7a598377fc021cc3cd70182ac19554928a}}
    expected: {pc: "0x4", memory: {"0x200f8": "4df219d855c984b5"}}
  - id: baseline/memory/stdu-above
    title: stdu 4,24(6)
    rules: [base.memory]
    requires: [load-store]
    program:
      - stdu 4,24(6)
    code: ["0xf8860019"]
    initial: {r4: "0xdaee405819d80450", r5: "0x641fe9f3fae0732a", r6: "0x20100", r7: "0xe6c25905546d140e", memory: {"0x20110": f9cfa6092883fd76d0f425673ec0235fb6ffc8380fc7123d}}
    expected: {r6: "0x20118", pc: "0x4", memory: {"0x20118": "5004d8195840eeda"}}
  - id: baseline/memory/stdu-below
    title: stdu 4,-8(6)
    rules: [base.memory]
    requires: [load-store]
    program:
      - stdu 4,-8(6)
    code: ["0xf886fff9"]
    initial: {r4: "0x609bc1f94f730e27", r5: "0x490cacd19d2113aa", r6: "0x20100", r7: "0xbee5b8e8e1f0b2cc", memory: {"0x200f0": "880fd62822f6d9dc18de086a1c99ab64e48fa91ac8ca0654"}}
    expected: {r6: "0x200f8", pc: "0x4", memory: {"0x200f8": "270e734ff9c19b60"}}
  - id: baseline/memory/stfd-above
    title: stfd 4,24(6)
    rules: [base.memory]
    requires: [floating-point, load-store]
    program:
      - stfd 4,24(6)
    code: ["0xd8860018"]
    initial: {r6: "0x20100", f4: "0x4307183beb3ccd50", memory: {"0x20110": "28266ec895cb02c3e80e04bd4acb0ec3b84a3a8b83a500c3"}}
    expected: {pc: "0x4", memory: {"0x20118": "50cd3ceb3b180743"}}
  - id: baseline/memory/stfd-below
    title: stfd 4,-8(6)
    rules: [base.memory]
    requires: [floating-point, load-store]
    program:
      - stfd 4,-8(6)
    code: ["0xd886fff8"]
    initial: {r6: "0x20100", f4: "0xc30e7cd7f8f4ff98", memory: {"0x200f0": d8ee570f80e10bc36000dc7114a70b43d09ef7daa8b207c3}}
    expected: {pc: "0x4", memory: {"0x200f8": "98fff4f8d77c0ec3"}}
  - id: baseline/memory/lbz-zero-extends
    title: lbz 4,0(6)
    rules: [base.memory]
    requires: [load-store]
    program:
      - lbz 4,0(6)
    code: ["0x88860000"]
    initial: {r3: "0xc0019b14338cce51", r4: "0xdf71e9f788a72404", r5: "0xdc1a673d4f91cc49", r6: "0x20100", memory: {"0x20100": f1f2f3f4f5f6f7f8}}
    expected: {r4: "0xf1", pc: "0x4"}
  - id: baseline/memory/lhz-zero-extends
    title: lhz 4,0(6)
    rules: [base.memory]
    requires: [load-store]
    program:
      - lhz 4,0(6)
    code: ["0xa0860000"]
    initial: {r3: "0xf53cddd7aa7effee", r4: "0xbd03985e930ff154", r5: "0x1ce32c67997052d5", r6: "0x20100", memory: {"0x20100": f1f2f3f4f5f6f7f8}}
    expected: {r4: "0xf2f1", pc: "0x4"}
  - id: baseline/memory/lwz-zero-extends
    title: lwz 4,0(6)
    rules: [base.memory]
    requires: [load-store]
    program:
      - lwz 4,0(6)
    code: ["0x80860000"]
    initial: {r3: "0x272f64186c66cc9e", r4: "0x79c452ad1defc79", r5: "0xbc1f611d5492408d", r6: "0x20100", memory: {"0x20100": f1f2f3f4f5f6f7f8}}
    expected: {r4: "0xf4f3f2f1", pc: "0x4"}
  - id: baseline/memory/lbz-inside
    title: lbz 4,3(6)
    rules: [base.memory]
    requires: [load-store]
    program:
      - lbz 4,3(6)
    code: ["0x88860003"]
    initial: {r3: "0x5487581afdd96943", r4: "0xccda5ed588d2ea1e", r5: "0x1531861f3b036a10", r6: "0x20100", memory: {"0x20100": a4990fceed04ff0e}}
    expected: {r4: "0xce", pc: "0x4"}
  - id: baseline/memory/lhz-inside
    title: lhz 4,6(6)
    rules: [base.memory]
    requires: [load-store]
    program:
      - lhz 4,6(6)
    code: ["0xa0860006"]
    initial: {r3: "0xb7598a65042575d", r4: "0x45e06a7cc908a096", r5: "0x97c02e5ff787be69", r6: "0x20100", memory: {"0x20100": "093bedc86e6c2328"}}
    expected: {r4: "0x2823", pc: "0x4"}
  - id: baseline/memory/lwz-inside
    title: lwz 4,4(6)
    rules: [base.memory]
    requires: [load-store]
    program:
      - lwz 4,4(6)
    code: ["0x80860004"]
    initial: {r3: "0x2a158caa7768fa83", r4: "0xae719b27f23314bb", r5: "0xd6488861b0eab491", r6: "0x20100", memory: {"0x20100": "96522d75786e2902"}}
    expected: {r4: "0x2296e78", pc: "0x4"}
  - id: baseline/memory/lfs-inside
    title: lfs 4,4(6)
    rules: [base.memory]
    requires: [floating-point, load-store]
    program:
      - lfs 4,4(6)
    code: ["0xc0860004"]
    initial: {r6: "0x20100", f3: "0x430ee00ef218f860", f4: "0x43076bcb25cfe310", f5: "0x42f2c621700be120", memory: {"0x20100": "0000803fdb0f4940"}}
    expected: {f4: "0x400921fb60000000", pc: "0x4"}
  - id: baseline/memory/stb-inside
    title: stb 4,5(6)
    rules: [base.memory]
    requires: [load-store]
    program:
      - stb 4,5(6)
    code: ["0x98860005"]
    initial: {r4: "0x860206c4fac1c07e", r6: "0x20100", memory: {"0x200f8": "12fc7c6d330467a8706519b7523556668d081c1a790d39b3"}}
    expected: {pc: "0x4", memory: {"0x20100": "706519b7527e5666"}}
  - id: baseline/memory/sth-inside
    title: sth 4,2(6)
    rules: [base.memory]
    requires: [load-store]
    program:
      - sth 4,2(6)
    code: ["0xb0860002"]
    initial: {r4: "0x7b7a7edaf9c93ac4", r6: "0x20100", memory: {"0x200f8": e9c11937792b6346445c5be0ce62115e746ae44d992fc613}}
    expected: {pc: "0x4", memory: {"0x20100": "445cc43ace62115e"}}
  - id: baseline/memory/stw-inside
    title: stw 4,4(6)
    rules: [base.memory]
    requires: [load-store]
    program:
      - stw 4,4(6)
    code: ["0x90860004"]
    initial: {r4: "0x23a57c54dbfdd5ad", r6: "0x20100", memory: {"0x200f8": "924ec437cfc29cdea915347eb84722a7e6c3604d64b55c1f"}}
    expected: {pc: "0x4", memory: {"0x20100": a915347eadd5fddb}}
  - id: baseline/memory/ld-first
    title: ld 4,-32768(6)
    rules: [base.memory]
    requires: [load-store]
    program:
      - ld 4,-32768(6)
    code: ["0xe8868000"]
    initial: {r3: "0x9241e467d833f2a7", r4: "0x665b362c0adf01e3", r5: "0x26b672a98ae948cf", r6: "0x28000", memory: {"0x20000": "8c6819dc035a18b2"}}
    expected: {r4: "0xb2185a03dc19688c", pc: "0x4"}
  - id: baseline/memory/ld-last
    title: ld 4,32764(6)
    rules: [base.memory]
    requires: [load-store]
    program:
      - ld 4,32764(6)
    code: ["0xe8867ffc"]
    initial: {r3: "0xd427f44dd6baa3c5", r4: "0x7d238aca5fa6acef", r5: "0x39413bbcccebfc9d", r6: "0x18ffc", memory: {"0x20ff8": "0b8c4ec0191d405b"}}
    expected: {r4: "0x5b401d19c04e8c0b", pc: "0x4"}
  - id: baseline/memory/std-first
    title: std 4,-32768(6)
    rules: [base.memory]
    requires: [load-store]
    program:
      - std 4,-32768(6)
    code: ["0xf8868000"]
    initial: {r4: "0x38c7ebce616fb432", r6: "0x28000", memory: {"0x20000": "772194b71d35b886f43417457414e8e6"}}
    expected: {pc: "0x4", memory: {"0x20000": "32b46f61ceebc738"}}
  - id: baseline/memory/std-last
    title: std 4,32764(6)
    rules: [base.memory]
    requires: [load-store]
    program:
      - std 4,32764(6)
    code: ["0xf8867ffc"]
    initial: {r4: "0x16410dbb15283389", r6: "0x18ffc", memory: {"0x20ff0": "788ac70b7db32bda653eca2cacd54fa3"}}
    expected: {pc: "0x4", memory: {"0x20ff8": "89332815bb0d4116"}}
  - id: baseline/memory/lbzx-sum
    title: lbzx 4,6,7
    rules: [base.memory]
    requires: [load-store]
    program:
      - lbzx 4,6,7
    code: ["0x7c8638ae"]
    initial: {r3: "0x4f810f970d418ab4", r4: "0x2f462dea7eb24db1", r5: "0x943b5b11dd798834", r6: "0x20100", r7: "0xfffffffffffffff0", memory: {"0x200f0": e1d2d1ad1db6cf3c}}
    expected: {r4: "0xe1", pc: "0x4"}
  - id: baseline/memory/lbzx-r0
    title: lbzx 4,0,6
    rules: [base.memory]
    requires: [load-store]
    program:
      - lbzx 4,0,6
    code: ["0x7c8030ae"]
    initial: {r0: "0x40", r3: "0x563837a0b603a5ff", r4: "0xc96b3cc2f5ed57c6", r5: "0x8a150b61ee1a9802", r6: "0x20100", memory: {"0x20100": "21a3057b5b2dea99"}}
    expected: {r4: "0x21", pc: "0x4"}
  - id: baseline/memory/ldx-sum
    title: ldx 4,6,7
    rules: [base.memory]
    requires: [load-store]
    program:
      - ldx 4,6,7
    code: ["0x7c86382a"]
    initial: {r3: "0xb41aadaa0ef8fccd", r4: "0x2ca3cade8dcf0add", r5: "0xd847267eeedb2a36", r6: "0x20100", r7: "0xfffffffffffffff0", memory: {"0x200f0": dc3f8f462be179ea}}
    expected: {r4: "0xea79e12b468f3fdc", pc: "0x4"}
  - id: baseline/memory/ldx-r0
    title: ldx 4,0,6
    rules: [base.memory]
    requires: [load-store]
    program:
      - ldx 4,0,6
    code: ["0x7c80302a"]
    initial: {r0: "0x40", r3: "0x3160bdf35261c8a5", r4: "0x386fde3d3e37a120", r5: "0xce8ae762a0fd6a3", r6: "0x20100", memory: {"0x20100": "32cde9cb43c679c5"}}
    expected: {r4: "0xc579c643cbe9cd32", pc: "0x4"}
  - id: baseline/memory/stdx-sum
    title: stdx 4,6,7
    rules: [base.memory]
    requires: [load-store]
    program:
      - stdx 4,6,7
    code: ["0x7c86392a"]
    initial: {r4: "0x6e58152ff69a9c09", r6: "0x20100", r7: "0xfffffffffffffff0", memory: {"0x200e8": "7c41c21a81eb7302f031ba547baa19994df30f084ff477a4"}}
    expected: {pc: "0x4", memory: {"0x200f0": "099c9af62f15586e"}}
  - id: baseline/memory/stdx-r0
    title: stdx 4,0,6
    rules: [base.memory]
    requires: [load-store]
    program:
      - stdx 4,0,6
    code: ["0x7c80312a"]
    initial: {r0: "0x40", r4: "0xfbe468959089e7a6", r6: "0x20100", memory: {"0x200f8": f1999663e82483c4d542e0af26c30ab632eb47aad9f9c198}}
    expected: {pc: "0x4", memory: {"0x20100": a6e789909568e4fb}}
  - id: baseline/memory/ld-own-base
    title: ld 6,8(6)
    rules: [base.memory]
    requires: [load-store]
    program:
      - ld 6,8(6)
    code: ["0xe8c60008"]
    initial: {r5: "0xfe752c79f5f4d8d2", r6: "0x20100", r7: "0xcd38c39d98ac8934", memory: {"0x20108": "4e0964e983c67f9a"}}
    expected: {r6: "0x9a7fc683e964094e", pc: "0x4"}
  - id: baseline/memory/stdu-own-base
    title: stdu 6,8(6)
    rules: [base.memory]
    requires: [load-store]
    program:
      - stdu 6,8(6)
    code: ["0xf8c60009"]
    initial: {r5: "0x6c95789b41327422", r6: "0x20100", r7: "0x3d0e26313b9efc7d", memory: {"0x20100": "6456db40e4cff32862ff5cec479870fa3cb4d73a8d1373ba"}}
    expected: {r6: "0x20108", pc: "0x4", memory: {"0x20108": "0001020000000000"}}
  - id: baseline/memory/lfs-number
    title: lfs 4,0(6)
    rules: [base.memory]
    requires: [floating-point, load-store]
    program:
      - lfs 4,0(6)
    code: ["0xc0860000"]
    initial: {r6: "0x20100", f3: "0x42f465336f330190", f4: "0xc2ddaa62e56f4d80", f5: "0x43049331678548f0", memory: {"0x20100": abaaaabe00000000}}
    expected: {f4: "0xbfd5555560000000", pc: "0x4"}
  - id: baseline/memory/stfs-number
    title: stfs 4,0(6)
    rules: [base.memory]
    requires: [floating-point, load-store]
    program:
      - stfs 4,0(6)
    code: ["0xd0860000"]
    initial: {r6: "0x20100", f4: "0xbfd5555560000000", memory: {"0x200f8": "7a4b24589d030ad81d2eddd7d7954dd8a4154758fc9bdc57"}}
    expected: {pc: "0x4", memory: {"0x20100": abaaaabed7954dd8}}
  - id: baseline/memory/lfs-minus-zero
    title: lfs 4,0(6)
    rules: [base.memory]
    requires: [floating-point, load-store]
    program:
      - lfs 4,0(6)
    code: ["0xc0860000"]
    initial: {r6: "0x20100", f3: "0x42edc8f70c660820", f4: "0x430d2b86f8336d08", f5: "0xc30ee201ddc5ec98", memory: {"0x20100": "0000008000000000"}}
    expected: {f4: "0x8000000000000000", pc: "0x4"}
  - id: baseline/memory/stfs-minus-zero
    title: stfs 4,0(6)
    rules: [base.memory]
    requires: [floating-point, load-store]
    program:
      - stfs 4,0(6)
    code: ["0xd0860000"]
    initial: {r6: "0x20100", f4: "0x8000000000000000", memory: {"0x200f8": f40036d8d58e7fd63ddd19d8907054d861bc6c5866387158}}
    expected: {pc: "0x4", memory: {"0x20100": "00000080907054d8"}}
  - id: baseline/memory/lfs-least-subnormal
    title: lfs 4,0(6)
    rules: [base.memory]
    requires: [floating-point, load-store]
    program:
      - lfs 4,0(6)
    code: ["0xc0860000"]
    initial: {r6: "0x20100", f3: "0x4307af2bf408e208", f4: "0x42ff760a6e595c10", f5: "0x430f88b3a61670a0", memory: {"0x20100": "0100000000000000"}}
    expected: {f4: "0x36a0000000000000", pc: "0x4"}
  - id: baseline/memory/stfs-least-subnormal
    title: stfs 4,0(6)
    rules: [base.memory]
    requires: [floating-point, load-store]
    program:
      - stfs 4,0(6)
    code: ["0xd0860000"]
    initial: {r6: "0x20100", f4: "0x36a0000000000000", memory: {"0x200f8": aac61358a0c7d6d7577dc5d6ff0f3e5797493ed819c06fd8}}
    expected: {pc: "0x4", memory: {"0x20100": "01000000ff0f3e57"}}
  - id: baseline/memory/lfs-greatest-subnormal
    title: lfs 4,0(6)
    rules: [base.memory]
    requires: [floating-point, load-store]
    program:
      - lfs 4,0(6)
    code: ["0xc0860000"]
    initial: {r6: "0x20100", f3: "0x42f5749b75c54a10", f4: "0xc2cc007178574780", f5: "0x42f23f502dbf6b70", memory: {"0x20100": ffff7f8000000000}}
    expected: {f4: "0xb80fffffc0000000", pc: "0x4"}
  - id: baseline/memory/stfs-greatest-subnormal
    title: stfs 4,0(6)
    rules: [base.memory]
    requires: [floating-point, load-store]
    program:
      - stfs 4,0(6)
    code: ["0xd0860000"]
    initial: {r6: "0x20100", f4: "0xb80fffffc0000000", memory: {"0x200f8": a2fb57d862bb85d747400ad8a5dbe75763a03a58056f26d8}}
    expected: {pc: "0x4", memory: {"0x20100": ffff7f80a5dbe757}}
  - id: baseline/memory/lfs-least-normal
    title: lfs 4,0(6)
    rules: [base.memory]
    requires: [floating-point, load-store]
    program:
      - lfs 4,0(6)
    code: ["0xc0860000"]
    initial: {r6: "0x20100", f3: "0xc301b94a2a077ce0", f4: "0x430da6aff8236f08", f5: "0xc2f7e62821cebf30", memory: {"0x20100": "0000800000000000"}}
    expected: {f4: "0x3810000000000000", pc: "0x4"}
  - id: baseline/memory/stfs-least-normal
    title: stfs 4,0(6)
    rules: [base.memory]
    requires: [floating-point, load-store]
    program:
      - stfs 4,0(6)
    code: ["0xd0860000"]
    initial: {r6: "0x20100", f4: "0x3810000000000000", memory: {"0x200f8": "602f33d779744d58ca3d86d7c35647d844906758268b73d7"}}
    expected: {pc: "0x4", memory: {"0x20100": "00008000c35647d8"}}
  - id: baseline/memory/lfs-greatest
    title: lfs 4,0(6)
    rules: [base.memory]
    requires: [floating-point, load-store]
    program:
      - lfs 4,0(6)
    code: ["0xc0860000"]
    initial: {r6: "0x20100", f3: "0xc2f85cd5b91f8630", f4: "0xc30e33d8c7404230", f5: "0xc2ba804a6a6ac800", memory: {"0x20100": ffff7f7f00000000}}
    expected: {f4: "0x47efffffe0000000", pc: "0x4"}
  - id: baseline/memory/stfs-greatest
    title: stfs 4,0(6)
    rules: [base.memory]
    requires: [floating-point, load-store]
    program:
      - stfs 4,0(6)
    code: ["0xd0860000"]
    initial: {r6: "0x20100", f4: "0x47efffffe0000000", memory: {"0x200f8": "7a5ae1d7fea66c576316f9d5282a55576a1beed73b0c1358"}}
    expected: {pc: "0x4", memory: {"0x20100": ffff7f7f282a5557}}
  - id: baseline/memory/lfs-infinity
    title: lfs 4,0(6)
    rules: [base.memory]
    requires: [floating-point, load-store]
    program:
      - lfs 4,0(6)
    code: ["0xc0860000"]
    initial: {r6: "0x20100", f3: "0xc2dc6ae79a538240", f4: "0x42cbe17ea0b2fe00", f5: "0x42f832cfa2f91b40", memory: {"0x20100": "000080ff00000000"}}
    expected: {f4: "0xfff0000000000000", pc: "0x4"}
  - id: baseline/memory/stfs-infinity
    title: stfs 4,0(6)
    rules: [base.memory]
    requires: [floating-point, load-store]
    program:
      - stfs 4,0(6)
    code: ["0xd0860000"]
    initial: {r6: "0x20100", f4: "0xfff0000000000000", memory: {"0x200f8": "080727d8569a505896e13b58361f21d8d0534dd87453a257"}}
    expected: {pc: "0x4", memory: {"0x20100": "000080ff361f21d8"}}
  - id: baseline/memory/lfs-quiet
    title: lfs 4,0(6)
    rules: [base.memory]
    requires: [floating-point, load-store]
    program:
      - lfs 4,0(6)
    code: ["0xc0860000"]
    initial: {r6: "0x20100", f3: "0x430da9fedf8c3dc8", f4: "0x42e55d1a6cf42240", f5: "0x430be5ea0fb22350", memory: {"0x20100": "4523c17f00000000"}}
    expected: {f4: "0x7ff82468a0000000", pc: "0x4"}
  - id: baseline/memory/stfs-quiet
    title: stfs 4,0(6)
    rules: [base.memory]
    requires: [floating-point, load-store]
    program:
      - stfs 4,0(6)
    code: ["0xd0860000"]
    initial: {r6: "0x20100", f4: "0x7ff82468a0000000", memory: {"0x200f8": f2a0905754117658824a99d7408278580ae71858606ed6d7}}
    expected: {pc: "0x4", memory: {"0x20100": "4523c17f40827858"}}
  - id: baseline/memory/lfs-signalling
    title: lfs 4,0(6)
    rules: [base.memory]
    requires: [floating-point, load-store]
    program:
      - lfs 4,0(6)
    code: ["0xc0860000"]
    initial: {r6: "0x20100", f3: "0x42c3c29f76455e80", f4: "0xc30d3fd55d3516d8", f5: "0x43015e4e7f2aa838", memory: {"0x20100": "4523817f00000000"}}
    expected: {f4: "0x7ff02468a0000000", pc: "0x4"}
  - id: baseline/memory/stfs-signalling
    title: stfs 4,0(6)
    rules: [base.memory]
    requires: [floating-point, load-store]
    program:
      - stfs 4,0(6)
    code: ["0xd0860000"]
    initial: {r6: "0x20100", f4: "0x7ff02468a0000000", memory: {"0x200f8": "7a0a78d790ade6d7d76b70d8d10d7d57d91119d899304dd8"}}
    expected: {pc: "0x4", memory: {"0x20100": "4523817fd10d7d57"}}
  - id: baseline/memory/lfd-signalling
    title: lfd 4,0(6)
    rules: [base.memory]
    requires: [floating-point, load-store]
    program:
      - lfd 4,0(6)
    code: ["0xc8860000"]
    initial: {r6: "0x20100", f3: "0x4303b6a0a873dfa8", f4: "0x42e20f247926bae0", f5: "0x42b608fb50246d00", memory: {"0x20100": "230100000000f07f"}}
    expected: {f4: "0x7ff0000000000123", pc: "0x4"}
  - id: baseline/memory/stfd-signalling
    title: stfd 4,0(6)
    rules: [base.memory]
    requires: [floating-point, load-store]
    program:
      - stfd 4,0(6)
    code: ["0xd8860000"]
    initial: {r6: "0x20100", f4: "0x7ff0000000000123", memory: {"0x200f8": "000020de534de3c2189b4bb3db110cc380f44e6b0d17f8c2"}}
    expected: {pc: "0x4", memory: {"0x20100": "230100000000f07f"}}
  - id: baseline/memory/stfs-cuts-subnormal
    title: stfs drops the bits that a subnormal single cannot hold
    rules: [base.memory]
    requires: [floating-point, load-store]
    program:
      - stfs 4,0(6)
    code: ["0xd0860000"]
    initial: {r6: "0x20100", f4: "0x36c7000000000000", memory: {"0x200f8": fb772c58de9103d8e5bb74d803c836d8108777d891c1bcd7}}
    expected: {pc: "0x4", memory: {"0x20100": "0500000003c836d8"}}
  - id: baseline/memory/ldu-at-end
    title: ldu 4,8(6) on the last bytes of memory
    rules: [base.memory]
    requires: [load-store]
    program:
      - ldu 4,8(6)
    code: ["0xe8860009"]
    initial: {r3: "0xd29961c3e72a142c", r4: "0xce738450c126bc83", r5: "0xf215fe3e442e8d25", r6: "0x20ff0", r7: "0x8", memory: {"0x20ff8": "966a40517a41c5c0"}}
    expected: {r4: "0xc0c5417a51406a96", r6: "0x20ff8", pc: "0x4"}
  - id: baseline/memory/ldx-at-end
    title: ldx 4,6,7 on the last bytes of memory
    rules: [base.memory]
    requires: [load-store]
    program:
      - ldx 4,6,7
    code: ["0x7c86382a"]
    initial: {r3: "0xc97aa431f363bc77", r4: "0x7eae9bf86a069fcc", r5: "0xa5e6cb60715957e7", r6: "0x20ff0", r7: "0x8", memory: {"0x20ff8": "300fbb055041ba12"}}
    expected: {r4: "0x12ba415005bb0f30", pc: "0x4"}
  - id: baseline/memory/lfd-at-end
    title: lfd 4,8(6) on the last bytes of memory
    rules: [base.memory]
    requires: [floating-point, load-store]
    program:
      - lfd 4,8(6)
    code: ["0xc8860008"]
    initial: {r6: "0x20ff0", r7: "0x8", f3: "0x430a3ddfac98c9f0", f4: "0x430c9b2edbf144a0", f5: "0xc30b5e1e2f6be3c0", memory: {"0x20ff8": b8d4187074b90043}}
    expected: {f4: "0x4300b9747018d4b8", pc: "0x4"}
  - id: baseline/memory/stdu-at-end
    title: stdu 4,8(6) on the last bytes of memory
    rules: [base.memory]
    requires: [load-store]
    program:
      - stdu 4,8(6)
    code: ["0xf8860009"]
    initial: {r4: "0xe0ed0ed0d19b63bf", r5: "0x98efce6d275cff2d", r6: "0x20ff0", r7: "0x8", memory: {"0x20ff0": a755c4c91a6c3e9297b276b05b43f00c}}
    expected: {r6: "0x20ff8", pc: "0x4", memory: {"0x20ff8": bf639bd1d00eede0}}
  - id: baseline/memory/stdx-at-end
    title: stdx 4,6,7 on the last bytes of memory
    rules: [base.memory]
    requires: [load-store]
    program:
      - stdx 4,6,7
    code: ["0x7c86392a"]
    initial: {r4: "0xeb54c56ef4da9e61", r6: "0x20ff0", r7: "0x8", memory: {"0x20ff0": eafce89b16f09ab049c81d778093bc39}}
    expected: {pc: "0x4", memory: {"0x20ff8": "619edaf46ec554eb"}}
  - id: baseline/memory/stfd-at-end
    title: stfd 4,8(6) on the last bytes of memory
    rules: [base.memory]
    requires: [floating-point, load-store]
    program:
      - stfd 4,8(6)
    code: ["0xd8860008"]
    initial: {r6: "0x20ff0", r7: "0x8", f4: "0xc2e2e9db4019a8e0", memory: {"0x20ff0": "0012d25ae777bd42f829c02f96cc0343"}}
    expected: {pc: "0x4", memory: {"0x20ff8": e0a81940dbe9e2c2}}
  - id: baseline/memory/lbz-at-end
    title: lbz 4,8(6) on the last bytes of memory
    rules: [base.memory]
    requires: [load-store]
    program:
      - lbz 4,8(6)
    code: ["0x88860008"]
    initial: {r3: "0xf98f3ff59409b26a", r4: "0x7de51d78317f1d3", r5: "0x2fc90c31a711558a", r6: "0x20ff7", r7: "0x8", memory: {"0x20ff8": f8c1a10652636d99}}
    expected: {r4: "0x99", pc: "0x4"}
  - id: baseline/memory/stb-at-end
    title: stb 4,8(6) on the last bytes of memory
    rules: [base.memory]
    requires: [load-store]
    program:
      - stb 4,8(6)
    code: ["0x98860008"]
    initial: {r4: "0xed527613b30f95dd", r6: "0x20ff7", r7: "0x8", memory: {"0x20ff0": f0bbce745dc38e54d3e2691d6bdf2409}}
    expected: {pc: "0x4", memory: {"0x20ff8": d3e2691d6bdf24dd}}
