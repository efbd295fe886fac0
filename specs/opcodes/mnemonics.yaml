# Other names for instructions. Where several fit, the disassembler shows the first.

# A branch on condition whose mask is part of its name. Each pattern is combined with each condition.
conditionalBranches:
  patterns:
    - { pattern: 'B*',   of: BC }
    - { pattern: 'B*R',  of: BCR }
    - { pattern: 'J*',   of: BRC }
    - { pattern: 'BR*',  of: BRC }
    - { pattern: 'JL*',  of: BRCL }
    - { pattern: 'BR*L', of: BRCL }
  conditions:
    - { letters: O,  mask: 1,  name: overflow or ones }
    - { letters: H,  mask: 2,  name: high }
    - { letters: P,  mask: 2,  name: plus }
    - { letters: L,  mask: 4,  name: low }
    - { letters: M,  mask: 4,  name: minus or mixed }
    - { letters: NE, mask: 7,  name: not equal }
    - { letters: NZ, mask: 7,  name: not zero }
    - { letters: E,  mask: 8,  name: equal }
    - { letters: Z,  mask: 8,  name: zero }
    - { letters: NL, mask: 11, name: not low }
    - { letters: NM, mask: 11, name: not minus or not mixed }
    - { letters: NH, mask: 13, name: not high }
    - { letters: NP, mask: 13, name: not plus }
    - { letters: NO, mask: 14, name: no overflow or not ones }

# With a mask, the alias supplies the first operand.
aliases:
  - { mnemonic: B,     of: BC, mask: 15, name: Branch always }
  - { mnemonic: BR,    of: BCR, mask: 15, name: Branch always }
  - { mnemonic: J,     of: BRC, mask: 15, name: Branch always }
  - { mnemonic: BRU,   of: BRC, mask: 15, name: Branch always }
  - { mnemonic: JLU,   of: BRCL, mask: 15, name: Branch always }
  - { mnemonic: BRUL,  of: BRCL, mask: 15, name: Branch always }
  - { mnemonic: NOP,   of: BC, mask: 0, name: No operation }
  - { mnemonic: NOPR,  of: BCR, mask: 0, name: No operation }
  - { mnemonic: JNOP,  of: BRC, mask: 0, name: No operation }
  - { mnemonic: JLNOP, of: BRCL, mask: 0, name: No operation }
  - { mnemonic: JC,    of: BRC }
  - { mnemonic: JLC,   of: BRCL }
  - { mnemonic: JAS,   of: BRAS }
  - { mnemonic: JASL,  of: BRASL }
  - { mnemonic: JCT,   of: BRCT }
  - { mnemonic: JXH,   of: BRXH }
  - { mnemonic: JXLE,  of: BRXLE }
  - { mnemonic: TMLH,  of: TMH }
  - { mnemonic: TMLL,  of: TML }
  - { mnemonic: LDXR,  of: LRDR }
  - { mnemonic: LEDR,  of: LRER }
  - { mnemonic: MDER,  of: MER }
  - { mnemonic: MDE,   of: ME }
  - { mnemonic: CU21,  of: CUUTF }
  - { mnemonic: CU12,  of: CUTFU }
