format: svconform/1
vectors:
  - id: elwidth/mixed/subf-64-to-32
    title: subf from 64 to 32 bits
    rules: [shape.offset, matrix.count, matrix.permute, matrix.mirror-y, svremap.fields, spr.svshape, setvl.maxvl, setvl.immediate, slot.mi0, slot.mo0, slot.disabled, slot.independent, file.gpr, loop.elements, width.packing, width.mixed]
    requires: [svp64, matrix, elwidth, spr-moves]
    program:
      - setvl 0,0,6,0,1,1
      - mtspr 705,4
      - mtspr 706,5
      - mtspr 707,6
      - svremap 9,0,2,2,1,2,0
      - sv.subf/sw=64/dw=32 *32,*64,*96
    code: ["0x58000bb6", "0x7c81b3a6", "0x7ca2b3a6", "0x7cc3b3a6", "0x59253039", "0x05442480", "0x7d10c050"]
    initial: {r4: "0x8101010", r5: "0x4200200", r6: "0x14000100", r31: "0x75f5b93885cf1f23", r32: "0x4bd33528f64f2d05", r33: "0x28680eadf8178d2", r34: "0x6e06b4cd706a8b62", r35: "0x53766bc6d488f758", r65: "0x73ca3f5d267dc84a", r66: "0x3bae8dcceb42aa6f", r67: "0x8e21831251791cac", r68: "0xffbd7252a79d1d97", r69: "0x5b570bb06122c269", r70: "0x16e8109547a4de77", r96: "0x36bfc01bc97cd8fd", r97: "0xba740f913d01a81a", r98: "0x4d4c186871045e64", r99: "0xf49b29134915fcc5", r100: "0xc4e0a1f3ec89ee3c", r101: "0xefbe5f3365940937"}
    expected: {r32: "0x1def2ac044ecd0a5", r33: "0x5dd352560fe19bfb", r34: "0xeb888b6ea2ff10b3", svshape0: "0x8101010", svshape1: "0x4200200", svshape2: "0x14000100", svstate: "0xc18000029800000", pc: "0x1c"}
    ignore: {svstate: "0x3e0000"}
  - id: elwidth/mixed/mulld-64-to-32
    title: mulld from 64 to 32 bits
    rules: [shape.offset, matrix.count, matrix.permute, matrix.mirror-y, svremap.fields, spr.svshape, setvl.maxvl, setvl.immediate, slot.mi0, slot.mo0, slot.disabled, slot.independent, file.gpr, loop.elements, width.packing, width.mixed]
    requires: [svp64, matrix, elwidth, spr-moves]
    program:
      - setvl 0,0,6,0,1,1
      - mtspr 705,4
      - mtspr 706,5
      - mtspr 707,6
      - svremap 9,0,2,2,1,2,0
      - sv.mulld/sw=64/dw=32 *32,*64,*96
    code: ["0x58000bb6", "0x7c81b3a6", "0x7ca2b3a6", "0x7cc3b3a6", "0x59253039", "0x05442480", "0x7d10c1d2"]
    initial: {r4: "0x8101010", r5: "0x4200200", r6: "0x14000100", r31: "0xd4503058bf0781ed", r32: "0x9ac02123b03dcb0b", r33: "0xa243c9984f98b06", r34: "0x532d1b370dfd5b91", r35: "0x9eef04fa3b0917f1", r65: "0x883cd8710f690ba", r66: "0xc12e54c857a0a90f", r67: "0x92b3355c38029422", r68: "0x4c7df77914bd27a2", r69: "0x713148e641d5d205", r70: "0xd72f0e6f5a511f8c", r96: "0x73609fa470e8036d", r97: "0xd0197e8aff61ea47", r98: "0xd3ee2862787b8f4d", r99: "0x5f97fcbbf0349dc3", r100: "0x268d1aa795ca6cce", r101: "0x75f4b22bdc9bb180"}
    expected: {r32: "0xa92392000cc23c5c", r33: "0xae1af96d7e07f681", r34: "0xe300296ea53dcd32", svshape0: "0x8101010", svshape1: "0x4200200", svshape2: "0x14000100", svstate: "0xc18000029800000", pc: "0x1c"}
    ignore: {svstate: "0x3e0000"}
  - id: elwidth/mixed/subf-64-to-16
    title: subf from 64 to 16 bits
    rules: [shape.offset, matrix.count, matrix.permute, matrix.mirror-y, svremap.fields, spr.svshape, setvl.maxvl, setvl.immediate, slot.mi0, slot.mo0, slot.disabled, slot.independent, file.gpr, loop.elements, width.packing, width.mixed]
    requires: [svp64, matrix, elwidth, spr-moves]
    program:
      - setvl 0,0,6,0,1,1
      - mtspr 705,4
      - mtspr 706,5
      - mtspr 707,6
      - svremap 9,0,2,2,1,2,0
      - sv.subf/sw=64/dw=16 *32,*64,*96
    code: ["0x58000bb6", "0x7c81b3a6", "0x7ca2b3a6", "0x7cc3b3a6", "0x59253039", "0x05482480", "0x7d10c050"]
    initial: {r4: "0x8101010", r5: "0x4200200", r6: "0x14000100", r31: "0x6aea918b6e0f684d", r32: "0xfa84139463602b9a", r33: "0xbaefc4883b30048d", r34: "0xa3f6cc4859362efd", r65: "0x14c5b15d164a5729", r66: "0x82b3ab2783caaa69", r67: "0xd99bcc97ffc9639", r68: "0xe0cb65a058ce1f28", r69: "0x7c38be4cfb4f4986", r70: "0x15a5a7a942d56bf7", r96: "0xa25131d2061823a6", r97: "0x7b9f126c5f7ddc2c", r98: "0x2d37b546e49b9021", r99: "0x1720bd5eb4d141db", r100: "0x10935ccf50ff7a4e", r101: "0x755308782440e90c"}
    expected: {r32: "0x9772469b7d155b26", r33: "0xbaefc48845f3cc7d", svshape0: "0x8101010", svshape1: "0x4200200", svshape2: "0x14000100", svstate: "0xc18000029800000", pc: "0x1c"}
    ignore: {svstate: "0x3e0000"}
  - id: elwidth/mixed/mulld-64-to-16
    title: mulld from 64 to 16 bits
    rules: [shape.offset, matrix.count, matrix.permute, matrix.mirror-y, svremap.fields, spr.svshape, setvl.maxvl, setvl.immediate, slot.mi0, slot.mo0, slot.disabled, slot.independent, file.gpr, loop.elements, width.packing, width.mixed]
    requires: [svp64, matrix, elwidth, spr-moves]
    program:
      - setvl 0,0,6,0,1,1
      - mtspr 705,4
      - mtspr 706,5
      - mtspr 707,6
      - svremap 9,0,2,2,1,2,0
      - sv.mulld/sw=64/dw=16 *32,*64,*96
    code: ["0x58000bb6", "0x7c81b3a6", "0x7ca2b3a6", "0x7cc3b3a6", "0x59253039", "0x05482480", "0x7d10c1d2"]
    initial: {r4: "0x8101010", r5: "0x4200200", r6: "0x14000100", r31: "0xb44f0e8b811ea038", r32: "0xf83d9950d3af9580", r33: "0xaa029685553e7f79", r34: "0x4146097a3a084db1", r65: "0x54fdab4787c07052", r66: "0x570311e4a6d61b0a", r67: "0x27c8651fd4693cb5", r68: "0xc6eb325c3b31fe01", r69: "0xf056f69b346cdaef", r70: "0xcbecb6bf6076d97b", r96: "0x916ebdffee59c704", r97: "0x3562281ae90cf37e", r98: "0xe2f76da5bb8e14a2", r99: "0xbe2e1682a38630ad", r100: "0x63455dba7d842098", r101: "0x6bd20d2537ed4c58"}
    expected: {r32: "0x25c2373e4648f098", r33: "0xaa029685b0167f48", svshape0: "0x8101010", svshape1: "0x4200200", svshape2: "0x14000100", svstate: "0xc18000029800000", pc: "0x1c"}
    ignore: {svstate: "0x3e0000"}
  - id: elwidth/mixed/subf-64-to-8
    title: subf from 64 to 8 bits
    rules: [shape.offset, matrix.count, matrix.permute, matrix.mirror-y, svremap.fields, spr.svshape, setvl.maxvl, setvl.immediate, slot.mi0, slot.mo0, slot.disabled, slot.independent, file.gpr, loop.elements, width.packing, width.mixed]
    requires: [svp64, matrix, elwidth, spr-moves]
    program:
      - setvl 0,0,6,0,1,1
      - mtspr 705,4
      - mtspr 706,5
      - mtspr 707,6
      - svremap 9,0,2,2,1,2,0
      - sv.subf/sw=64/dw=8 *32,*64,*96
    code: ["0x58000bb6", "0x7c81b3a6", "0x7ca2b3a6", "0x7cc3b3a6", "0x59253039", "0x054c2480", "0x7d10c050"]
    initial: {r4: "0x8101010", r5: "0x4200200", r6: "0x14000100", r31: "0xcc5f325b20e91a62", r32: "0x9746eeb2e2bd7bb8", r33: "0x5a452b08cef1a956", r65: "0x8e4f9da7ec9ecab5", r66: "0x3f33f91465615837", r67: "0x52d0ed10b1937844", r68: "0xff9b8953646a488a", r69: "0x7085349f1f9a4194", r70: "0x9001d8664088db02", r96: "0xcdba51154b3d5487", r97: "0xc8ea3a8c19956083", r98: "0xf724996e35a13ba0", r99: "0xb40eaa22c263df13", r100: "0x2ad4210be5110742", r101: "0x3c5980f46c278bb0"}
    expected: {r32: "0x97463fd2dc0caeb8", svshape0: "0x8101010", svshape1: "0x4200200", svshape2: "0x14000100", svstate: "0xc18000029800000", pc: "0x1c"}
    ignore: {svstate: "0x3e0000"}
  - id: elwidth/mixed/mulld-64-to-8
    title: mulld from 64 to 8 bits
    rules: [shape.offset, matrix.count, matrix.permute, matrix.mirror-y, svremap.fields, spr.svshape, setvl.maxvl, setvl.immediate, slot.mi0, slot.mo0, slot.disabled, slot.independent, file.gpr, loop.elements, width.packing, width.mixed]
    requires: [svp64, matrix, elwidth, spr-moves]
    program:
      - setvl 0,0,6,0,1,1
      - mtspr 705,4
      - mtspr 706,5
      - mtspr 707,6
      - svremap 9,0,2,2,1,2,0
      - sv.mulld/sw=64/dw=8 *32,*64,*96
    code: ["0x58000bb6", "0x7c81b3a6", "0x7ca2b3a6", "0x7cc3b3a6", "0x59253039", "0x054c2480", "0x7d10c1d2"]
    initial: {r4: "0x8101010", r5: "0x4200200", r6: "0x14000100", r31: "0x6ce29dc52856db6d", r32: "0x158288a996e40442", r33: "0xb00b0e3bd52074a1", r65: "0xab994569a323f85d", r66: "0x771cbf5f3c2575f1", r67: "0xf703e65e48027aa4", r68: "0xef67a73840fb7157", r69: "0xb236bbd2504f8039", r70: "0x3f58e02f6f97652a", r96: "0xe57ece21d63d6aae", r97: "0xb40d2b2e060833c7", r98: "0x625990891701b922", r99: "0x3edfccb1e7a6f0e9", r100: "0x4eeaac4a5ad976f4", r101: "0xd33260661a9b1f7b"}
    expected: {r32: "0x15827c3659922eec", svshape0: "0x8101010", svshape1: "0x4200200", svshape2: "0x14000100", svstate: "0xc18000029800000", pc: "0x1c"}
    ignore: {svstate: "0x3e0000"}
  - id: elwidth/mixed/subf-32-to-64
    title: subf from 32 to 64 bits
    rules: [shape.offset, shape.offset-in-elements, matrix.count, matrix.permute, matrix.mirror-y, svremap.fields, spr.svshape, setvl.maxvl, setvl.immediate, slot.mi0, slot.mo0, slot.disabled, slot.independent, file.gpr, loop.elements, width.packing, width.mixed]
    requires: [svp64, matrix, elwidth, spr-moves]
    program:
      - setvl 0,0,6,0,1,1
      - mtspr 705,4
      - mtspr 706,5
      - mtspr 707,6
      - svremap 9,0,2,2,1,2,0
      - sv.subf/sw=32/dw=64 *32,*64,*96
    code: ["0x58000bb6", "0x7c81b3a6", "0x7ca2b3a6", "0x7cc3b3a6", "0x59253039", "0x05412480", "0x7d10c050"]
    initial: {r4: "0x8101010", r5: "0x4200200", r6: "0x14000100", r31: "0xa05ab750d5f815e1", r32: "0x142353092958a208", r33: "0xd7454426add19211", r34: "0xceab6a5105c67563", r35: "0xf414bb68deaa799", r36: "0x875de0801e281c56", r37: "0x646bed102c06e948", r38: "0x6e86f66695a97c76", r64: "0x24a60cfedd36bd85", r65: "0xb3cd6c5c65a10a35", r66: "0x32db01520e3a47ae", r67: "0x88685b8ba857ca49", r96: "0xe47220cf978ce5ee", r97: "0x4dd8eb5e70bcd24f", r98: "0x318a381fdb82217"}
    expected: {r32: "0xef7dda69", r33: "0xffffffff5ac0d938", r34: "0x3de1d0fd", r35: "0xffffffffe837e129", r36: "0x72e6d8f0", r37: "0x30a4b473", svshape0: "0x8101010", svshape1: "0x4200200", svshape2: "0x14000100", svstate: "0xc18000029800000", pc: "0x1c"}
    ignore: {svstate: "0x3e0000"}
  - id: elwidth/mixed/mulld-32-to-64
    title: mulld from 32 to 64 bits
    rules: [shape.offset, shape.offset-in-elements, matrix.count, matrix.permute, matrix.mirror-y, svremap.fields, spr.svshape, setvl.maxvl, setvl.immediate, slot.mi0, slot.mo0, slot.disabled, slot.independent, file.gpr, loop.elements, width.packing, width.mixed]
    requires: [svp64, matrix, elwidth, spr-moves]
    program:
      - setvl 0,0,6,0,1,1
      - mtspr 705,4
      - mtspr 706,5
      - mtspr 707,6
      - svremap 9,0,2,2,1,2,0
      - sv.mulld/sw=32/dw=64 *32,*64,*96
    code: ["0x58000bb6", "0x7c81b3a6", "0x7ca2b3a6", "0x7cc3b3a6", "0x59253039", "0x05412480", "0x7d10c1d2"]
    initial: {r4: "0x8101010", r5: "0x4200200", r6: "0x14000100", r31: "0xd3b96f06111bd6a4", r32: "0x5fd21fffbe40a504", r33: "0x6e2c2ddc7348bb63", r34: "0x7b0379f5ce4c6b1", r35: "0x9c0c5e2e9194a16a", r36: "0x350b29b8288e1c3a", r37: "0x629eec17b78accc1", r38: "0xcae0e53d8405ab2f", r64: "0x88e898df7f4a02ea", r65: "0x4909e308a36cd53c", r66: "0x581d24f282d19638", r67: "0xe9eb3f7e86c26866", r96: "0xf44e8113af127de7", r97: "0xc0443b649769c74c", r98: "0xc936714285e6f125"}
    expected: {r32: "0x446ce69245056e18", r33: "0x69eb4c98a9b7f04c", r34: "0x341d9957b5a115d8", r35: "0x7abd2ebf8f981f70", r36: "0x5da0e4304d34d439", r37: "0x45b3d23a3392e198", svshape0: "0x8101010", svshape1: "0x4200200", svshape2: "0x14000100", svstate: "0xc18000029800000", pc: "0x1c"}
    ignore: {svstate: "0x3e0000"}
  - id: elwidth/mixed/subf-32-to-16
    title: subf from 32 to 16 bits
    rules: [shape.offset, shape.offset-in-elements, matrix.count, matrix.permute, matrix.mirror-y, svremap.fields, spr.svshape, setvl.maxvl, setvl.immediate, slot.mi0, slot.mo0, slot.disabled, slot.independent, file.gpr, loop.elements, width.packing, width.mixed]
    requires: [svp64, matrix, elwidth, spr-moves]
    program:
      - setvl 0,0,6,0,1,1
      - mtspr 705,4
      - mtspr 706,5
      - mtspr 707,6
      - svremap 9,0,2,2,1,2,0
      - sv.subf/sw=32/dw=16 *32,*64,*96
    code: ["0x58000bb6", "0x7c81b3a6", "0x7ca2b3a6", "0x7cc3b3a6", "0x59253039", "0x05492480", "0x7d10c050"]
    initial: {r4: "0x8101010", r5: "0x4200200", r6: "0x14000100", r31: "0x659110f18e183c5c", r32: "0x550dd9da88f071f3", r33: "0xa31eba9337803b4", r34: "0x802549a4c0f76152", r64: "0xefbe96ce21974dd8", r65: "0x692b6a4ec8f443ad", r66: "0x6b408d77a582d7e9", r67: "0xc15372cbfe4faf9c", r96: "0xa01c50383ad37644", r97: "0x11c247b0749afc8f", r98: "0x791b42353d9b3b3f"}
    expected: {r32: "0x4036f1892996356", r33: "0xa31eba9e5eadf76", svshape0: "0x8101010", svshape1: "0x4200200", svshape2: "0x14000100", svstate: "0xc18000029800000", pc: "0x1c"}
    ignore: {svstate: "0x3e0000"}
  - id: elwidth/mixed/mulld-32-to-16
    title: mulld from 32 to 16 bits
    rules: [shape.offset, shape.offset-in-elements, matrix.count, matrix.permute, matrix.mirror-y, svremap.fields, spr.svshape, setvl.maxvl, setvl.immediate, slot.mi0, slot.mo0, slot.disabled, slot.independent, file.gpr, loop.elements, width.packing, width.mixed]
    requires: [svp64, matrix, elwidth, spr-moves]
    program:
      - setvl 0,0,6,0,1,1
      - mtspr 705,4
      - mtspr 706,5
      - mtspr 707,6
      - svremap 9,0,2,2,1,2,0
      - sv.mulld/sw=32/dw=16 *32,*64,*96
    code: ["0x58000bb6", "0x7c81b3a6", "0x7ca2b3a6", "0x7cc3b3a6", "0x59253039", "0x05492480", "0x7d10c1d2"]
    initial: {r4: "0x8101010", r5: "0x4200200", r6: "0x14000100", r31: "0x4769c83e59dbc59f", r32: "0x2498f18b63e1c1c9", r33: "0xb4d090d27b255245", r34: "0xb59bfc019951c6ef", r64: "0xe0a187af7c21cb0e", r65: "0xb694d823386d60aa", r66: "0xdf0944700665cd72", r67: "0x155c664df8bdecc0", r96: "0xab036c4c07de1fa9", r97: "0x14f7dd0b6f1a978d", r98: "0x405835686b49c457"}
    expected: {r32: "0xe94ec1b0ee0019be", r33: "0xb4d090d2ee64c387", svshape0: "0x8101010", svshape1: "0x4200200", svshape2: "0x14000100", svstate: "0xc18000029800000", pc: "0x1c"}
    ignore: {svstate: "0x3e0000"}
  - id: elwidth/mixed/subf-32-to-8
    title: subf from 32 to 8 bits
    rules: [shape.offset, shape.offset-in-elements, matrix.count, matrix.permute, matrix.mirror-y, svremap.fields, spr.svshape, setvl.maxvl, setvl.immediate, slot.mi0, slot.mo0, slot.disabled, slot.independent, file.gpr, loop.elements, width.packing, width.mixed]
    requires: [svp64, matrix, elwidth, spr-moves]
    tags: [smoke]
    program:
      - setvl 0,0,6,0,1,1
      - mtspr 705,4
      - mtspr 706,5
      - mtspr 707,6
      - svremap 9,0,2,2,1,2,0
      - sv.subf/sw=32/dw=8 *32,*64,*96
    code: ["0x58000bb6", "0x7c81b3a6", "0x7ca2b3a6", "0x7cc3b3a6", "0x59253039", "0x054d2480", "0x7d10c050"]
    initial: {r4: "0x8101010", r5: "0x4200200", r6: "0x14000100", r31: "0x681e8b51336fe2ca", r32: "0xc9d9e081fe978e7b", r33: "0x4f2731fb4d2957e4", r64: "0x35ba3e21ee9d5875", r65: "0x9ba309d86aa4e88c", r66: "0x6101a65d498d847f", r67: "0xcf42b359321044a2", r96: "0x93aa7347f1f20f6c", r97: "0x6e787a9483c7de2c", r98: "0x2306ce405ae97c65"}
    expected: {r32: "0xc9d96f4b08cf9ee6", svshape0: "0x8101010", svshape1: "0x4200200", svshape2: "0x14000100", svstate: "0xc18000029800000", pc: "0x1c"}
    ignore: {svstate: "0x3e0000"}
  - id: elwidth/mixed/mulld-32-to-8
    title: mulld from 32 to 8 bits
    rules: [shape.offset, shape.offset-in-elements, matrix.count, matrix.permute, matrix.mirror-y, svremap.fields, spr.svshape, setvl.maxvl, setvl.immediate, slot.mi0, slot.mo0, slot.disabled, slot.independent, file.gpr, loop.elements, width.packing, width.mixed]
    requires: [svp64, matrix, elwidth, spr-moves]
    program:
      - setvl 0,0,6,0,1,1
      - mtspr 705,4
      - mtspr 706,5
      - mtspr 707,6
      - svremap 9,0,2,2,1,2,0
      - sv.mulld/sw=32/dw=8 *32,*64,*96
    code: ["0x58000bb6", "0x7c81b3a6", "0x7ca2b3a6", "0x7cc3b3a6", "0x59253039", "0x054d2480", "0x7d10c1d2"]
    initial: {r4: "0x8101010", r5: "0x4200200", r6: "0x14000100", r31: "0xaf27bbbc653e8fb2", r32: "0x135c4c0d644febcf", r33: "0x7252687431cc2b63", r64: "0x71789e89e822ae8d", r65: "0xdb53d40110587d6f", r66: "0xd76d47a5fdf015fa", r67: "0xce4e9970e87d251", r96: "0x739d2854bd0238a1", r97: "0x792fedbfe5dd85f6", r98: "0x57120f80500a42c1"}
    expected: {r32: "0x135c5429d18e807a", svshape0: "0x8101010", svshape1: "0x4200200", svshape2: "0x14000100", svstate: "0xc18000029800000", pc: "0x1c"}
    ignore: {svstate: "0x3e0000"}
  - id: elwidth/mixed/subf-16-to-64
    title: subf from 16 to 64 bits
    rules: [shape.offset, shape.offset-in-elements, matrix.count, matrix.permute, matrix.mirror-y, svremap.fields, spr.svshape, setvl.maxvl, setvl.immediate, slot.mi0, slot.mo0, slot.disabled, slot.independent, file.gpr, loop.elements, width.packing, width.mixed]
    requires: [svp64, matrix, elwidth, spr-moves]
    program:
      - setvl 0,0,6,0,1,1
      - mtspr 705,4
      - mtspr 706,5
      - mtspr 707,6
      - svremap 9,0,2,2,1,2,0
      - sv.subf/sw=16/dw=64 *32,*64,*96
    code: ["0x58000bb6", "0x7c81b3a6", "0x7ca2b3a6", "0x7cc3b3a6", "0x59253039", "0x05422480", "0x7d10c050"]
    initial: {r4: "0x8101010", r5: "0x4200200", r6: "0x14000100", r31: "0xb1d73c9b3b4638f0", r32: "0x5a73c9da2779e6bf", r33: "0xc713fa5677198683", r34: "0x1b24ad858bfc82b9", r35: "0xe8d20c360fb8084f", r36: "0x6f76a18f929a051a", r37: "0x4b7eefd0aa395399", r38: "0xf3b31109447f4edb", r64: "0x6e6017d89f3ef632", r65: "0x89f1e91da5a6cf3d", r96: "0xfbccc3f90d21d55f", r97: "0x908e651fa00be35e"}
    expected: {r32: "0x1421", r33: "0xffffffffffffb6ee", r34: "0x1e53", r35: "0xe3f4", r36: "0x3621", r37: "0xffffffffffff9ec1", svshape0: "0x8101010", svshape1: "0x4200200", svshape2: "0x14000100", svstate: "0xc18000029800000", pc: "0x1c"}
    ignore: {svstate: "0x3e0000"}
  - id: elwidth/mixed/mulld-16-to-64
    title: mulld from 16 to 64 bits
    rules: [shape.offset, shape.offset-in-elements, matrix.count, matrix.permute, matrix.mirror-y, svremap.fields, spr.svshape, setvl.maxvl, setvl.immediate, slot.mi0, slot.mo0, slot.disabled, slot.independent, file.gpr, loop.elements, width.packing, width.mixed]
    requires: [svp64, matrix, elwidth, spr-moves]
    program:
      - setvl 0,0,6,0,1,1
      - mtspr 705,4
      - mtspr 706,5
      - mtspr 707,6
      - svremap 9,0,2,2,1,2,0
      - sv.mulld/sw=16/dw=64 *32,*64,*96
    code: ["0x58000bb6", "0x7c81b3a6", "0x7ca2b3a6", "0x7cc3b3a6", "0x59253039", "0x05422480", "0x7d10c1d2"]
    initial: {r4: "0x8101010", r5: "0x4200200", r6: "0x14000100", r31: "0x1437bc6dc72a3df0", r32: "0xf819c9185c817e78", r33: "0x73edb549e407beb9", r34: "0xb77cf4428ff0d9e", r35: "0x70d2fd2633481a06", r36: "0x93c6db270ffe8a6e", r37: "0x221276c43ee68f85", r38: "0xa56097dcbdfc9dda", r64: "0xc341e24317b8c0ce", r65: "0xd6eb694a38d98bdd", r96: "0x131b99094039f672", r97: "0x86a3084ba0afca3b"}
    expected: {r32: "0x6e7c9def", r33: "0x42163996", r34: "0x21fbb0a1", r35: "0x10e2d611", r36: "0x16d55ff0", r37: "0x30fbb979", svshape0: "0x8101010", svshape1: "0x4200200", svshape2: "0x14000100", svstate: "0xc18000029800000", pc: "0x1c"}
    ignore: {svstate: "0x3e0000"}
  - id: elwidth/mixed/subf-16-to-32
    title: subf from 16 to 32 bits
    rules: [shape.offset, shape.offset-in-elements, matrix.count, matrix.permute, matrix.mirror-y, svremap.fields, spr.svshape, setvl.maxvl, setvl.immediate, slot.mi0, slot.mo0, slot.disabled, slot.independent, file.gpr, loop.elements, width.packing, width.mixed]
    requires: [svp64, matrix, elwidth, spr-moves]
    program:
      - setvl 0,0,6,0,1,1
      - mtspr 705,4
      - mtspr 706,5
      - mtspr 707,6
      - svremap 9,0,2,2,1,2,0
      - sv.subf/sw=16/dw=32 *32,*64,*96
    code: ["0x58000bb6", "0x7c81b3a6", "0x7ca2b3a6", "0x7cc3b3a6", "0x59253039", "0x05462480", "0x7d10c050"]
    initial: {r4: "0x8101010", r5: "0x4200200", r6: "0x14000100", r31: "0x3beff816fa9f7e4f", r32: "0x9c3d525ee665b5d3", r33: "0xcbeb1f8c472995f3", r34: "0x99e3fdf943e17f5f", r35: "0x875bbef40144820a", r64: "0x2ea112b06f170fa2", r65: "0x4b96c0deeae811d8", r96: "0xa6b7547732b8103c", r97: "0x9b07e2626475ff6e"}
    expected: {r32: "0xffffa3970000ed96", r33: "0x9407ffff698f", r34: "0x417ffffa125", svshape0: "0x8101010", svshape1: "0x4200200", svshape2: "0x14000100", svstate: "0xc18000029800000", pc: "0x1c"}
    ignore: {svstate: "0x3e0000"}
  - id: elwidth/mixed/mulld-16-to-32
    title: mulld from 16 to 32 bits
    rules: [shape.offset, shape.offset-in-elements, matrix.count, matrix.permute, matrix.mirror-y, svremap.fields, spr.svshape, setvl.maxvl, setvl.immediate, slot.mi0, slot.mo0, slot.disabled, slot.independent, file.gpr, loop.elements, width.packing, width.mixed]
    requires: [svp64, matrix, elwidth, spr-moves]
    program:
      - setvl 0,0,6,0,1,1
      - mtspr 705,4
      - mtspr 706,5
      - mtspr 707,6
      - svremap 9,0,2,2,1,2,0
      - sv.mulld/sw=16/dw=32 *32,*64,*96
    code: ["0x58000bb6", "0x7c81b3a6", "0x7ca2b3a6", "0x7cc3b3a6", "0x59253039", "0x05462480", "0x7d10c1d2"]
    initial: {r4: "0x8101010", r5: "0x4200200", r6: "0x14000100", r31: "0xb1553b92caf3eaf4", r32: "0x21dd16b2bafc9d4b", r33: "0x9a4df70ff86e60b4", r34: "0x2e72702a761b1f0e", r35: "0xbecd484c8336ed96", r64: "0x71c5df5c49dbc894", r65: "0xd4bdb7869f74deec", r96: "0xe2c70c8d7798c3c9", r97: "0x4a7f451dda5b10e9"}
    expected: {r32: "0x9c8958a20eb9a4cc", r33: "0xc5dcd88407d142e4", r34: "0x35261ff8387bcdf3", svshape0: "0x8101010", svshape1: "0x4200200", svshape2: "0x14000100", svstate: "0xc18000029800000", pc: "0x1c"}
    ignore: {svstate: "0x3e0000"}
  - id: elwidth/mixed/subf-16-to-8
    title: subf from 16 to 8 bits
    rules: [shape.offset, shape.offset-in-elements, matrix.count, matrix.permute, matrix.mirror-y, svremap.fields, spr.svshape, setvl.maxvl, setvl.immediate, slot.mi0, slot.mo0, slot.disabled, slot.independent, file.gpr, loop.elements, width.packing, width.mixed]
    requires: [svp64, matrix, elwidth, spr-moves]
    program:
      - setvl 0,0,6,0,1,1
      - mtspr 705,4
      - mtspr 706,5
      - mtspr 707,6
      - svremap 9,0,2,2,1,2,0
      - sv.subf/sw=16/dw=8 *32,*64,*96
    code: ["0x58000bb6", "0x7c81b3a6", "0x7ca2b3a6", "0x7cc3b3a6", "0x59253039", "0x054e2480", "0x7d10c050"]
    initial: {r4: "0x8101010", r5: "0x4200200", r6: "0x14000100", r31: "0xe6a1dbd15867d8f6", r32: "0xf8632a28e49bd447", r33: "0x26976e424da0b1d0", r64: "0xfaea997968e5251d", r65: "0x30dea8d7ae098a5a", r96: "0x7e4a57733c59139c", r97: "0xb707bb2fb36ff5c0"}
    expected: {r32: "0xf8636fb7d16a9866", svshape0: "0x8101010", svshape1: "0x4200200", svshape2: "0x14000100", svstate: "0xc18000029800000", pc: "0x1c"}
    ignore: {svstate: "0x3e0000"}
  - id: elwidth/mixed/mulld-16-to-8
    title: mulld from 16 to 8 bits
    rules: [shape.offset, shape.offset-in-elements, matrix.count, matrix.permute, matrix.mirror-y, svremap.fields, spr.svshape, setvl.maxvl, setvl.immediate, slot.mi0, slot.mo0, slot.disabled, slot.independent, file.gpr, loop.elements, width.packing, width.mixed]
    requires: [svp64, matrix, elwidth, spr-moves]
    program:
      - setvl 0,0,6,0,1,1
      - mtspr 705,4
      - mtspr 706,5
      - mtspr 707,6
      - svremap 9,0,2,2,1,2,0
      - sv.mulld/sw=16/dw=8 *32,*64,*96
    code: ["0x58000bb6", "0x7c81b3a6", "0x7ca2b3a6", "0x7cc3b3a6", "0x59253039", "0x054e2480", "0x7d10c1d2"]
    initial: {r4: "0x8101010", r5: "0x4200200", r6: "0x14000100", r31: "0xb9870b7ac5d94268", r32: "0xb34558cdf306df3c", r33: "0x1079bb046c3adbc6", r64: "0xfa7677410f0197f1", r65: "0xaee36ff4ffc8842f", r96: "0xcac24fcbb6bddcfc", r97: "0x884ef2b8be7857c1"}
    expected: {r32: "0xb3451efc4298606f", svshape0: "0x8101010", svshape1: "0x4200200", svshape2: "0x14000100", svstate: "0xc18000029800000", pc: "0x1c"}
    ignore: {svstate: "0x3e0000"}
  - id: elwidth/mixed/subf-8-to-64
    title: subf from 8 to 64 bits
    rules: [shape.offset, shape.offset-in-elements, matrix.count, matrix.permute, matrix.mirror-y, svremap.fields, spr.svshape, setvl.maxvl, setvl.immediate, slot.mi0, slot.mo0, slot.disabled, slot.independent, file.gpr, loop.elements, width.packing, width.mixed]
    requires: [svp64, matrix, elwidth, spr-moves]
    program:
      - setvl 0,0,6,0,1,1
      - mtspr 705,4
      - mtspr 706,5
      - mtspr 707,6
      - svremap 9,0,2,2,1,2,0
      - sv.subf/sw=8/dw=64 *32,*64,*96
    code: ["0x58000bb6", "0x7c81b3a6", "0x7ca2b3a6", "0x7cc3b3a6", "0x59253039", "0x05432480", "0x7d10c050"]
    initial: {r4: "0x8101010", r5: "0x4200200", r6: "0x14000100", r31: "0x9d14173f7094819a", r32: "0xc86172b6448f6e43", r33: "0x6f22b22390c346af", r34: "0x8cf4f8bd35f9c7e9", r35: "0x68203e1e76493a05", r36: "0x8cb26b46c82048e", r37: "0xc0b85e87eade5ab9", r38: "0x8d77673dbb01c447", r64: "0x37ab9928d2ce419b", r96: "0xc1dd541fef031bac"}
    expected: {r32: "0xfffffffffffffff7", r33: "0xffffffffffffffa9", r34: "0xffffffffffffff6a", r35: "0x21", r36: "0x6b", r37: "0xffffffffffffff49", svshape0: "0x8101010", svshape1: "0x4200200", svshape2: "0x14000100", svstate: "0xc18000029800000", pc: "0x1c"}
    ignore: {svstate: "0x3e0000"}
  - id: elwidth/mixed/mulld-8-to-64
    title: mulld from 8 to 64 bits
    rules: [shape.offset, shape.offset-in-elements, matrix.count, matrix.permute, matrix.mirror-y, svremap.fields, spr.svshape, setvl.maxvl, setvl.immediate, slot.mi0, slot.mo0, slot.disabled, slot.independent, file.gpr, loop.elements, width.packing, width.mixed]
    requires: [svp64, matrix, elwidth, spr-moves]
    program:
      - setvl 0,0,6,0,1,1
      - mtspr 705,4
      - mtspr 706,5
      - mtspr 707,6
      - svremap 9,0,2,2,1,2,0
      - sv.mulld/sw=8/dw=64 *32,*64,*96
    code: ["0x58000bb6", "0x7c81b3a6", "0x7ca2b3a6", "0x7cc3b3a6", "0x59253039", "0x05432480", "0x7d10c1d2"]
    initial: {r4: "0x8101010", r5: "0x4200200", r6: "0x14000100", r31: "0x7a3ab38893db955e", r32: "0x4a9981064c823de8", r33: "0x1adf8e96bb5b3ec3", r34: "0x2bf248b4f89cec26", r35: "0x1d30a0f729f325ce", r36: "0x7d2440e9120ae779", r37: "0xac8bb0f9f5711cfe", r38: "0x6baade9410612ee3", r64: "0xeb9b21babe2d749f", r96: "0x568fd70292345c84"}
    expected: {r32: "0x174", r33: "0x822d", r34: "0x6b4", r35: "0x19aa", r36: "0x3bd0", r37: "0x4448", svshape0: "0x8101010", svshape1: "0x4200200", svshape2: "0x14000100", svstate: "0xc18000029800000", pc: "0x1c"}
    ignore: {svstate: "0x3e0000"}
  - id: elwidth/mixed/subf-8-to-32
    title: subf from 8 to 32 bits
    rules: [shape.offset, shape.offset-in-elements, matrix.count, matrix.permute, matrix.mirror-y, svremap.fields, spr.svshape, setvl.maxvl, setvl.immediate, slot.mi0, slot.mo0, slot.disabled, slot.independent, file.gpr, loop.elements, width.packing, width.mixed]
    requires: [svp64, matrix, elwidth, spr-moves]
    program:
      - setvl 0,0,6,0,1,1
      - mtspr 705,4
      - mtspr 706,5
      - mtspr 707,6
      - svremap 9,0,2,2,1,2,0
      - sv.subf/sw=8/dw=32 *32,*64,*96
    code: ["0x58000bb6", "0x7c81b3a6", "0x7ca2b3a6", "0x7cc3b3a6", "0x59253039", "0x05472480", "0x7d10c050"]
    initial: {r4: "0x8101010", r5: "0x4200200", r6: "0x14000100", r31: "0x4e66554a1eca475e", r32: "0x2b8a162d263d969a", r33: "0x2fa08d6735fac6f6", r34: "0xfdcd1f38594c3cc8", r35: "0x9c94dc29fbd4c373", r64: "0x7a909e82f21de6e5", r96: "0xcb3e37e9725cef4f"}
    expected: {r32: "0xffffffa700000067", r33: "0x55ffffffbe", r34: "0xfffffffdffffff69", svshape0: "0x8101010", svshape1: "0x4200200", svshape2: "0x14000100", svstate: "0xc18000029800000", pc: "0x1c"}
    ignore: {svstate: "0x3e0000"}
  - id: elwidth/mixed/mulld-8-to-32
    title: mulld from 8 to 32 bits
    rules: [shape.offset, shape.offset-in-elements, matrix.count, matrix.permute, matrix.mirror-y, svremap.fields, spr.svshape, setvl.maxvl, setvl.immediate, slot.mi0, slot.mo0, slot.disabled, slot.independent, file.gpr, loop.elements, width.packing, width.mixed]
    requires: [svp64, matrix, elwidth, spr-moves]
    program:
      - setvl 0,0,6,0,1,1
      - mtspr 705,4
      - mtspr 706,5
      - mtspr 707,6
      - svremap 9,0,2,2,1,2,0
      - sv.mulld/sw=8/dw=32 *32,*64,*96
    code: ["0x58000bb6", "0x7c81b3a6", "0x7ca2b3a6", "0x7cc3b3a6", "0x59253039", "0x05472480", "0x7d10c1d2"]
    initial: {r4: "0x8101010", r5: "0x4200200", r6: "0x14000100", r31: "0x3e52dcfa4c6130d0", r32: "0x5dabc3c9d757e0bb", r33: "0xb8df32cb3cd59da1", r34: "0xd3c42458f40b84d9", r35: "0x4e07980e768d144a", r64: "0x5302b42a1da67215", r96: "0x5e482b5fadb14fb9"}
    expected: {r32: "0x5600000f96", r33: "0x702e00007c74", r34: "0x8f300005262", svshape0: "0x8101010", svshape1: "0x4200200", svshape2: "0x14000100", svstate: "0xc18000029800000", pc: "0x1c"}
    ignore: {svstate: "0x3e0000"}
  - id: elwidth/mixed/subf-8-to-16
    title: subf from 8 to 16 bits
    rules: [shape.offset, shape.offset-in-elements, matrix.count, matrix.permute, matrix.mirror-y, svremap.fields, spr.svshape, setvl.maxvl, setvl.immediate, slot.mi0, slot.mo0, slot.disabled, slot.independent, file.gpr, loop.elements, width.packing, width.mixed]
    requires: [svp64, matrix, elwidth, spr-moves]
    program:
      - setvl 0,0,6,0,1,1
      - mtspr 705,4
      - mtspr 706,5
      - mtspr 707,6
      - svremap 9,0,2,2,1,2,0
      - sv.subf/sw=8/dw=16 *32,*64,*96
    code: ["0x58000bb6", "0x7c81b3a6", "0x7ca2b3a6", "0x7cc3b3a6", "0x59253039", "0x054b2480", "0x7d10c050"]
    initial: {r4: "0x8101010", r5: "0x4200200", r6: "0x14000100", r31: "0xeb2c4b78b96e6293", r32: "0x5e37c269dfdeef82", r33: "0x7ea7a53079519f21", r34: "0x2922153bbff85f19", r64: "0x74644c59588be3b4", r96: "0xdddbaa0a4a4e1708"}
    expected: {r32: "0xffbf00020046ffb1", r33: "0x7ea7a530ffbfff25", svshape0: "0x8101010", svshape1: "0x4200200", svshape2: "0x14000100", svstate: "0xc18000029800000", pc: "0x1c"}
    ignore: {svstate: "0x3e0000"}
  - id: elwidth/mixed/mulld-8-to-16
    title: mulld from 8 to 16 bits
    rules: [shape.offset, shape.offset-in-elements, matrix.count, matrix.permute, matrix.mirror-y, svremap.fields, spr.svshape, setvl.maxvl, setvl.immediate, slot.mi0, slot.mo0, slot.disabled, slot.independent, file.gpr, loop.elements, width.packing, width.mixed]
    requires: [svp64, matrix, elwidth, spr-moves]
    program:
      - setvl 0,0,6,0,1,1
      - mtspr 705,4
      - mtspr 706,5
      - mtspr 707,6
      - svremap 9,0,2,2,1,2,0
      - sv.mulld/sw=8/dw=16 *32,*64,*96
    code: ["0x58000bb6", "0x7c81b3a6", "0x7ca2b3a6", "0x7cc3b3a6", "0x59253039", "0x054b2480", "0x7d10c1d2"]
    initial: {r4: "0x8101010", r5: "0x4200200", r6: "0x14000100", r31: "0xc8131701f9925f5c", r32: "0xfc454d44badbad6e", r33: "0x41430d62d1f495a7", r34: "0x56b92c0f108a1ce5", r64: "0xb0e8f3ff89fbc65b", r96: "0x9d74c4a38edddcf1"}
    expected: {r32: "0x8b3ad1c7b1a0a25d", r33: "0x41430d6275bcba66", svshape0: "0x8101010", svshape1: "0x4200200", svshape2: "0x14000100", svstate: "0xc18000029800000", pc: "0x1c"}
    ignore: {svstate: "0x3e0000"}
  - id: elwidth/mixed/extsw-32-to-64
    title: extsw widens packed words
    rules: [shape.offset, shape.offset-in-elements, matrix.count, matrix.permute, matrix.mirror-y, svremap.fields, spr.svshape, setvl.maxvl, setvl.immediate, slot.mi0, slot.mo0, slot.independent, slot.rs, file.gpr, loop.elements, width.packing, width.mixed]
    requires: [svp64, matrix, elwidth, spr-moves]
    program:
      - setvl 0,0,6,0,1,1
      - mtspr 705,4
      - mtspr 706,5
      - mtspr 707,6
      - svremap 9,0,2,2,1,2,0
      - sv.extsw/sw=32 *32,*64
    code: ["0x58000bb6", "0x7c81b3a6", "0x7ca2b3a6", "0x7cc3b3a6", "0x59253039", "0x05412400", "0x7e0807b4"]
    initial: {r4: "0x8101010", r5: "0x4200200", r6: "0x14000100", r31: "0xf7693af174205e5c", r32: "0x2b918506caf38879", r33: "0x6b8ea4d7026a351b", r34: "0xb2e3beffc57127ae", r35: "0x61c3df1338e655e7", r36: "0x90a82d81bae1ea86", r37: "0x229793a68d3c3e4d", r38: "0xd5db1a4711ee5b57", r64: "0xbf1fcd1e05e07068", r65: "0xf03f30faf4366c6f", r66: "0x3bb1b37584e21494", r67: "0x8c2adc5444a92465"}
    expected: {r32: "0xffffffff84e21494", r33: "0x44a92465", r34: "0x3bb1b375", r35: "0xfffffffff4366c6f", r36: "0xffffffffbf1fcd1e", r37: "0xfffffffff03f30fa", svshape0: "0x8101010", svshape1: "0x4200200", svshape2: "0x14000100", svstate: "0xc18000029800000", pc: "0x1c"}
    ignore: {svstate: "0x3e0000"}
