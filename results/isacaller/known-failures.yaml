# The vectors that ISACaller (openpower-isa 3cb597b9) fails. Each reason names its vector in reproducers.yaml.
format: svconform-known-failures/1
failures:
  - reason: SVSHAPE0-2 always follow srcstep and SVSHAPE3 dststep, whichever operand they serve (isacaller/step-by-shape-number)
    ids:
      - elwidth/masked/w16-dz
      - elwidth/masked/w32-dz
      - elwidth/masked/w8-dz
      - interrupt/masked/indexed-twin
      - interrupt/masked/matrix-twin
      - interrupt/subvl/pack-after11
      - interrupt/subvl/pack-after2
      - interrupt/subvl/pack-after3
      - interrupt/subvl/pack-after4
      - interrupt/subvl/pack-after7
      - interrupt/subvl/unpack-after11
      - interrupt/subvl/unpack-after2
      - interrupt/subvl/unpack-after3
      - interrupt/subvl/unpack-after4
      - interrupt/subvl/unpack-after7
      - memory/masked/gather
      - memory/masked/load-*-r10
      - pack/cosine-table/pack-mo0
      - pack/cosine-table/unpack-mo0
      - pack/dct-*/pack-mo0
      - pack/dct-*/unpack-mo0
      - pack/fft/pack-mo0
      - pack/fft/unpack-mo0
      - pack/half-swap/pack-mo0
      - pack/half-swap/unpack-mo0
      - pack/masked/pack
      - pack/masked/unpack
      - pack/matrix/pack-mo0
      - pack/matrix/unpack-mo0
      - predication/extremes/splat
      - predication/indexed/twin-mi0-mo0-dz
      - predication/indexed/twin-mi0-mo0-skip
      - predication/indexed/twin-mi0-mo0-sz
      - predication/matrix/mo0-dz
      - predication/matrix/mo0-sz
      - predication/matrix/twin-mi0-mo0-dz
      - predication/matrix/twin-mi0-mo0-skip
      - predication/matrix/twin-mi0-mo0-sz
      - predication/matrix/twin-mo0-dz
      - predication/matrix/twin-mo0-skip
      - predication/matrix/twin-mo0-sz
      - predication/twin/addi
      - predication/twin/cmpi
      - predication/twin/compress
      - predication/twin/destination-ends-first
      - predication/twin/expand
      - predication/twin/extsw
      - predication/twin/ori
      - predication/twin/source-ends-first
      - resume/masked/indexed-source-ahead
      - resume/masked/indexed-twin
      - resume/masked/matrix-source-ahead
      - resume/masked/matrix-twin
      - resume/subvl/pack-from1
      - resume/subvl/pack-from2
      - resume/subvl/pack-from3
      - resume/subvl/pack-from4
      - resume/subvl/pack-from7
      - resume/subvl/unpack-from1
      - resume/subvl/unpack-from2
      - resume/subvl/unpack-from3
      - resume/subvl/unpack-from4
      - resume/subvl/unpack-from7
      - subvl/masked/indexed-m-r3-dz
      - subvl/masked/indexed-sm-r3-dm-r10
      - subvl/masked/matrix-m-r3-dz
      - subvl/masked/matrix-sm-r3-dm-r10
      - svstep/shape/3
      - vertical-first/corners/steps-apart
  - reason: An enabled all-zero shape does not give the step itself (isacaller/zero-shape)
    ids:
      - instructions/fdmadds/mi0
      - instructions/fdmadds/mi2
      - instructions/fdmadds/mo0
      - instructions/fdmadds/mo1
      - instructions/ffadds/mi0
      - instructions/ffadds/mo0
      - instructions/ffadds/mo1
      - instructions/ffmadds/mi0
      - instructions/ffmadds/mi2
      - instructions/ffmadds/mo0
      - instructions/ffmadds/mo1
      - interrupt/corners/ffmadds
      - persistence/installers/svindex-0-again
      - persistence/installers/svshape2-0-again
      - predication/extremes/butterfly
      - slots/*/fpr-mo1
      - slots/scalars/zero-shape
  - reason: CR Field operands are not remapped (isacaller/cr-not-remapped)
    ids:
      - instructions/cmp/mo0
      - instructions/cmpi/mo0
      - instructions/cmpl/mo0
      - reduction/variants/cr-bits
      - slots/*/cr-mo0
  - reason: A predicate masks the operations of a reduction, not its elements (isacaller/reduction-predicate)
    ids:
      - kernels/masks/reduce-then-move-34
      - kernels/masks/reduce-then-move-3f
      - reduction/predicated/apart
      - reduction/predicated/cr-n4/libresoc
      - reduction/predicated/inverse-mask
      - reduction/predicated/n5-mask1
      - reduction/predicated/n5-mask11
      - reduction/predicated/n5-mask12
      - reduction/predicated/n5-mask13
      - reduction/predicated/n5-mask14
      - reduction/predicated/n5-mask15
      - reduction/predicated/n5-mask16
      - reduction/predicated/n5-mask17
      - reduction/predicated/n5-mask18
      - reduction/predicated/n5-mask19
      - reduction/predicated/n5-mask1a
      - reduction/predicated/n5-mask1b
      - reduction/predicated/n5-mask1c
      - reduction/predicated/n5-mask1d
      - reduction/predicated/n5-mask1e
      - reduction/predicated/n5-mask2
      - reduction/predicated/n5-mask3
      - reduction/predicated/n5-mask4
      - reduction/predicated/n5-mask5
      - reduction/predicated/n5-mask6
      - reduction/predicated/n5-mask7
      - reduction/predicated/n5-mask8
      - reduction/predicated/n5-mask9
      - reduction/predicated/n5-maska
      - reduction/predicated/n5-maskb
      - reduction/predicated/n5-maskc
      - reduction/predicated/n5-maskd
      - reduction/predicated/n5-maske
      - reduction/predicated/n5-maskf
      - reduction/predicated/n64
      - reduction/predicated/n8-mask7e-*
      - reduction/predicated/n8-maskb6-*
      - reduction/predicated/n8-maskc8-inv0
      - reduction/predicated/n8-maskc8-inv1
      - reduction/predicated/n8-maskc8-inv3
      - reduction/predicated/offset
      - reduction/predicated/one-hot
      - reduction/predicated/rc/libresoc
      - reduction/predicated/two-masks
      - reduction/predicated/vec2
  - reason: Horizontal reduction (SVM), an optional feature, is absent (isacaller/svm)
    ids:
      - reduction/horizontal/*
  - reason: A load's address is remapped although mi0 is disabled (isacaller/load-without-mi0)
    ids:
      - memory/*-mo0
      - memory/corners/scalar-result
      - vertical-first/corners/load-store
  - reason: A remapped load's address ignores SUBVL (isacaller/load-remap-subvl)
    ids:
      - memory/subvl/lhz-*
      - memory/subvl/load-vec2
      - memory/subvl/load-vec3
  - reason: A non-persistent REMAP outlives a prefixed instruction, svstep or nop (isacaller/remap-outlives)
    ids:
      - kernels/rearrange/rotate-*
      - kernels/rearrange/transpose-3x4
      - persistence/between/scalar-prefixed-pst0
      - persistence/between/svstep-pst0
      - persistence/ending/last-use
      - persistence/installers/*-0-twice
      - persistence/schedules/*-pst0
      - vertical-first/corners/svremap-inside
  - reason: A non-persistent REMAP cannot be resumed from SVSTATE (isacaller/remap-not-from-svstate)
    ids:
      - resume/*/not-persistent
  - reason: The half-swap ignores the offset (isacaller/half-swap-offset)
    ids:
      - dct/half-swap-fields/n8-order-*-stride2
  - reason: The cosine table crashes when invxyz bit 2 is set (isacaller/cosine-invxyz)
    ids:
      - dct/cosine-table-reversed/*-inv7
      - dct/cosine-table-reversed/n8-*-order0-inv4
      - dct/cosine-table-reversed/n8-*-order0-inv5
      - dct/cosine-table-reversed/n8-*-order0-inv6
  - reason: svshape crashes on a 32-point transform (isacaller/transform-32)
    ids:
      - dct/*-n32/libresoc
      - dct/passes/dct-outer-n32
      - dct/passes/idct-outer-n32
      - fft/passes/fft-n32/libresoc
      - fft/whole/fft-n32/libresoc
      - svshape/transforms/*-n32/libresoc
      - svshape/transforms/cosine-table-n32
      - svshape/transforms/dct-outer-n32
      - svshape/transforms/idct-outer-n32
      - svshape/transforms/inverse-cosine-table-n32
  - reason: svindex and svshape2 hang on SVd=32 (isacaller/svd-32)
    ids:
      - indexed/use/longer-than-vl/libresoc
      - svindex/second-size/*-svd32
      - svindex/svd/32
      - svshape2/second-size/*-svd32
      - svshape2/svd/32
  - reason: svindex and svshape2 hang when MAXVL/SVd is above 63 (isacaller/second-size-hang)
    ids:
      - svindex/second-size/maxvl127-svd2
      - svindex/second-size/maxvl64-svd1
      - svshape2/second-size/maxvl127-svd2
      - svshape2/second-size/maxvl64-svd1
  - reason: setvl. never clears SO in CR0 (isacaller/setvl-so)
    ids:
      - setvl/busy/*-ms0-rc1
      - setvl/busy/*-vs1-ms1-rc1
      - setvl/from-ctr/0
      - setvl/from-ctr/14
      - setvl/from-ra/0
      - setvl/from-ra/1
      - setvl/from-ra/13
      - setvl/from-ra/14
      - setvl/limit/larger-maxvl
  - reason: mtspr and mfspr do not reach the live SVSTATE (isacaller/svstate-spr)
    ids:
      - spr/svstate/*
  - reason: svstep with vf=1 ends a Vertical-First loop at its last element, and steps outside one (isacaller/svstep-read-ends-loop)
    ids:
      - svstep/read/*-other-bits
  - reason: An unpredicated loop stops after 64 elements (isacaller/64-elements)
    ids:
      - interrupt/corners/after126
      - interrupt/corners/after64
      - kernels/matrix-multiply/maddld-6x7x3
      - limits/large-shapes/dct-64-mi0
      - limits/large-shapes/dct-64-mo0
      - limits/vl/126
      - limits/vl/126-indexed
      - limits/vl/126-matrix
      - limits/vl/127
      - limits/vl/127-*
      - limits/vl/65
      - limits/vl/65-indexed
      - limits/vl/65-matrix
      - prefix-sum/in-place/n64
      - resume/corners/from126
      - resume/corners/from63
      - resume/corners/from64
      - svstep/advance/*-rc1
      - svstep/advance/from125-rc0
      - svstep/advance/from63-rc0
  - reason: An element number above 127 wraps (isacaller/element-above-127)
    ids:
      - limits/large-shapes/index-*
      - limits/large-shapes/stride-64-mi0
      - limits/large-shapes/stride-64-mo0
  - reason: Floating point has no element widths (isacaller/fp-widths)
    ids:
      - elwidth/float/fadd-w16
      - elwidth/float/fadd-w32
      - elwidth/float/fmr-w16
      - elwidth/float/fmr-w32
      - elwidth/float/fmul-w16
      - elwidth/float/fmul-w32
      - elwidth/float/fneg-w16
      - elwidth/float/fneg-w32
      - elwidth/float/fsub-w16
      - elwidth/float/fsub-w32
  - reason: Double-precision fmadd and fmsub crash (isacaller/no-fmadd)
    ids:
      - baseline/fields/fmadd-even
      - baseline/fields/fmadd-odd
      - baseline/fields/fmsub-even
      - baseline/fields/fmsub-odd
      - baseline/fmadd/*
      - baseline/fmsub/*
      - elwidth/float/fmadd-w16
      - elwidth/float/fmadd-w32
      - elwidth/float/fmsub-w16
      - elwidth/float/fmsub-w32
      - instructions/extra-order/fmadd-1
      - instructions/extra-order/fmadd-2
      - instructions/extra-order/fmsub-1
      - instructions/extra-order/fmsub-2
      - instructions/fmadd/*
      - instructions/fmsub/*
      - kernels/matrix-multiply/fmadd-3x3x3
  - reason: fmadds and fmsubs round more than once (isacaller/fmadds-rounds-twice)
    ids:
      - baseline/fmadds/sticky-addend
      - baseline/fmadds/sticky-below
      - baseline/fmsubs/sticky-addend
      - baseline/fmsubs/sticky-below
  - reason: NaN results follow the host, not Power (isacaller/host-nan)
    ids:
      - baseline/*/invalid
      - baseline/fadd/signalling
      - baseline/fadd/two-nans
      - baseline/fadds/signalling
      - baseline/fadds/two-nans
      - baseline/fmadds/invalid-*
      - baseline/fmadds/nan-a-before-b
      - baseline/fmsubs/invalid-*
      - baseline/fmsubs/nan-b-before-c
      - baseline/fmul/signalling
      - baseline/fmul/two-nans
      - baseline/fmuls/signalling
      - baseline/fmuls/two-nans
    except: [baseline/fmadds/invalid-with-nan]
  - reason: mulld. sets SO in CR0 on overflow, without OE (isacaller/mulld-so)
    ids:
      - baseline/integer/mulld-rc-extremes
      - baseline/integer/mulld-rc-words
      - rc/instructions/mulld/libresoc
  - reason: rldcl takes five bits of the count, not six (isacaller/rldcl-count)
    ids:
      - baseline/fields/rldcl-even
      - baseline/rotate/rldcl-by127
      - baseline/rotate/rldcl-by32
      - baseline/rotate/rldcl-by63
      - instructions/extra-order/rldcl-1
      - instructions/rldcl/*
      - rc/instructions/rldcl/libresoc
  - reason: After mtspr to an SVSHAPE, set-up instructions no longer write it (isacaller/shape-after-mtspr)
    ids:
      - spr/svshape/before-svshape-*
  - reason: svstep returns the shape's number, not its index, unless REMAP is persistent or just set up (isacaller/svstep-stale)
    ids:
      - svstep/shape/*-without-svremap
  - reason: A twin-predicated instruction goes on after writing a scalar destination (isacaller/scalar-destination-loops)
    ids:
      - slots/scalars/sv-neg-sv
  - reason: With SUBVL, a mask with no bit left below VL runs an element past the end (isacaller/subvl-overrun)
    ids:
      - subvl/masked/none-below-vl
  - reason: CR Field operands ignore SUBVL (isacaller/cr-subvl)
    ids:
      - subvl/plain/vec*-compare
  - reason: A prefixed ld or std with a negative offset uses the wrong address (isacaller/negative-ds)
    ids:
      - memory/corners/negative-ds-*
  - reason: sv.ori is dropped when its suffix is the word for nop (isacaller/suffix-nop)
    ids:
      - limits/extra/suffix-is-nop
