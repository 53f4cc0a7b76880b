format: svconform/1
vectors:
  - id: memory/subvl/load-vec2
    title: A remapped load of groups of 2
    rules: [shape.offset, shape.offset-in-elements, matrix.count, matrix.permute, svremap.fields, spr.svshape, setvl.maxvl, setvl.immediate, slot.mi0, slot.disabled, slot.scalar, memory.unit-stride, memory.remapped-load, loop.elements, subvl.groups]
    requires: [svp64, matrix, subvl, load-store, spr-moves]
    program:
      - setvl 0,0,6,0,1,1
      - mtspr 706,5
      - mtspr 707,6
      - svremap 1,1,2,2,2,2,0
      - sv.lhz/vec2 *32,4(9)
    code: ["0x58000bb6", "0x7ca2b3a6", "0x7cc3b3a6", "0x582d5039", "0x05406000", "0xa1090004"]
    initial: {r5: "0x8101010", r6: "0x14000100", r9: "0x20100", r31: "0xa777e5fa9c9a19c0", r32: "0x2bbf20f7c1aa7671", r33: "0x2abbc7529f43d4e", r34: "0x81b3cab216ff8f4f", r35: "0xa63990749138a09b", r36: "0x7d94455a1eeacd86", r37: "0x8b897ca91ce73537", r38: "0xf85b60d55c5150a3", r39: "0x2a348817256c3fe0", r40: "0xd6fe103cdc0b446b", r41: "0x7e33c68daf1b0f12", r42: "0xbd8a1159fb6e2f14", r43: "0x5fe1d480e4c9e91a", r44: "0xe205495ef540249d", memory: {"0x20108": e64621588e27f0d387e88c2666de84fdf9ad4d6f559e6dd8}}
    expected: {r32: "0x46e6", r33: "0x5821", r34: "0xe887", r35: "0x268c", r36: "0xadf9", r37: "0x6f4d", r38: "0x278e", r39: "0xd3f0", r40: "0xde66", r41: "0xfd84", r42: "0x9e55", r43: "0xd86d", svshape1: "0x8101010", svshape2: "0x14000100", svstate: "0xc1800006a800000", pc: "0x18"}
    ignore: {svstate: "0x3e0000"}
  - id: memory/subvl/store-vec2
    title: A store of remapped groups of 2
    rules: [shape.offset, matrix.count, matrix.permute, svremap.fields, spr.svshape, setvl.maxvl, setvl.immediate, slot.mi2, slot.rs, file.gpr, memory.unit-stride, loop.elements, subvl.groups]
    requires: [svp64, matrix, subvl, load-store, spr-moves]
    program:
      - setvl 0,0,6,0,1,1
      - mtspr 705,4
      - mtspr 706,5
      - svremap 4,1,1,0,1,1,0
      - sv.sth/vec2 *32,4(9)
    code: ["0x58000bb6", "0x7c81b3a6", "0x7ca2b3a6", "0x588a2839", "0x05406000", "0xb1090004"]
    initial: {r4: "0x8101010", r5: "0x14000100", r9: "0x20100", r34: "0x2ca5298410570f66", r35: "0xe9e1018717f10d8b", r36: "0xb332b509275d4a35", r37: "0x30b943dd16236ba7", r38: "0x68f507c626638879", r39: "0x7ef6abf9625c74f8", r40: "0xbdb7ff8d44494fde", r41: "0x677764beb2062a93", r42: "0x724b5e8eb4e35018", r43: "0x7b81c391b046fd99", r44: "0x94e470737ac9dc04", r45: "0xf0c08abf97e0aefc", memory: {"0x200f8": "036560821a24ea3419f77647c56a52ef0cdb907c368ce66da26c4eaf02b60abb98e258eca1c1a65a96f4ca531155f2cc"}}
    expected: {svshape0: "0x8101010", svshape1: "0x14000100", svstate: "0xc18000051400000", pc: "0x18", memory: {"0x20100": "19f77647660f8b0d7988f874185099fd354aa76bde4f932a04dcfcaea1c1a65a"}}
    ignore: {svstate: "0x3e0000"}
  - id: memory/subvl/load-vec3
    title: A remapped load of groups of 3
    rules: [shape.offset, shape.offset-in-elements, matrix.count, matrix.permute, svremap.fields, spr.svshape, setvl.maxvl, setvl.immediate, slot.mi0, slot.disabled, slot.scalar, memory.unit-stride, memory.remapped-load, loop.elements, subvl.groups]
    requires: [svp64, matrix, subvl, load-store, spr-moves]
    program:
      - setvl 0,0,6,0,1,1
      - mtspr 706,5
      - mtspr 707,6
      - svremap 1,1,2,2,2,2,0
      - sv.lhz/vec3 *32,4(9)
    code: ["0x58000bb6", "0x7ca2b3a6", "0x7cc3b3a6", "0x582d5039", "0x0540a000", "0xa1090004"]
    initial: {r5: "0x8101010", r6: "0x14000100", r9: "0x20100", r31: "0xaf7c5186bf0301d2", r32: "0x844b807acdfab0eb", r33: "0xad5eb3556babb2c1", r34: "0x2b32c27769aed89b", r35: "0x6783fb4815d1bc0a", r36: "0x290d649a6e1a3ba1", r37: "0x56130c5330c77f0f", r38: "0x4ee79ee3ac1d9061", r39: "0xb420b6721688878a", r40: "0xcc5cfcfe3e683373", r41: "0x9d89dd7857741f45", r42: "0xc954db27f9f8ca25", r43: "0xf66ab58db7e28eed", r44: "0x582846e1f05242a7", r45: "0xe64f4a81f72217a0", r46: "0x3f3ae48291bb1260", r47: "0x4026f5fd0408a3a9", r48: "0x6f4c8f507bb147c8", r49: "0x62d70710dfe5e95d", r50: "0x9319d0218b945a6c", memory: {"0x20108": ff44dc1cba5fc00e2cda4135597037efbe92ec8c06e898f2cb399c7d24755b14d9e0ee6dd54331b8}}
    expected: {r32: "0x1cdc", r33: "0x5fba", r34: "0xec0", r35: "0xef37", r36: "0x92be", r37: "0x8cec", r38: "0x7d9c", r39: "0x7524", r40: "0x145b", r41: "0xda2c", r42: "0x3541", r43: "0x7059", r44: "0xe806", r45: "0xf298", r46: "0x39cb", r47: "0xe0d9", r48: "0x6dee", r49: "0x43d5", svshape1: "0x8101010", svshape2: "0x14000100", svstate: "0xc1800006a800000", pc: "0x18"}
    ignore: {svstate: "0x3e0000"}
  - id: memory/subvl/store-vec3
    title: A store of remapped groups of 3
    rules: [shape.offset, matrix.count, matrix.permute, svremap.fields, spr.svshape, setvl.maxvl, setvl.immediate, slot.mi2, slot.rs, file.gpr, memory.unit-stride, loop.elements, subvl.groups]
    requires: [svp64, matrix, subvl, load-store, spr-moves]
    program:
      - setvl 0,0,6,0,1,1
      - mtspr 705,4
      - mtspr 706,5
      - svremap 4,1,1,0,1,1,0
      - sv.sth/vec3 *32,4(9)
    code: ["0x58000bb6", "0x7c81b3a6", "0x7ca2b3a6", "0x588a2839", "0x0540a000", "0xb1090004"]
    initial: {r4: "0x8101010", r5: "0x14000100", r9: "0x20100", r35: "0x82a2e65e911ecafe", r36: "0x7ecfb70de93d2d68", r37: "0x15f0b4372f71192", r38: "0xdc3e53fc84607dda", r39: "0xa11603952f0990fd", r40: "0x2ee06a625aee122c", r41: "0xf30cc34d8e04d8c1", r42: "0xd77bab108fb10532", r43: "0x55df5140bf7718c0", r44: "0x196eeb315d0ebc17", r45: "0xecffb9c420d1c9f4", r46: "0x87576db2bbfb7a93", r47: "0x735b5c3b1f42dd41", r48: "0x47f5a77513db39fa", r49: "0xa0d338de78cea836", r50: "0xa4897c371479d59f", r51: "0xace26fe8156cb3a9", r52: "0xcc7644c5e158d60f", memory: {"0x200f8": "2594963fe52330ea502abd3464c6a30263b8289b9d54f29c614b0acb481defc2b671a6b41b748b4a7fc78a4e3c06d9edaae48cf0ad9ad221"}}
    expected: {svshape0: "0x8101010", svshape1: "0x14000100", svstate: "0xc18000051400000", pc: "0x18", memory: {"0x20100": "502abd34feca682d9211c1d83205c01841ddfa3936a8da7dfd902c1217bcf4c9937a9fd5a9b30fd6"}}
    ignore: {svstate: "0x3e0000"}
