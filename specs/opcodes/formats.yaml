# A row of the other files in this folder is one instruction:
#   opcode      two, three or four hexadecimal digits
#   operands    the assembler syntax, made of the format's fields: R a register, M a mask, I and UI a value,
#               RI a distance in halfwords, D a displacement, X an index, B a base and L a length
#   attributes  keys of the table below; a privileged or semiprivileged instruction is never executed
#   executed    false if the CPU raises the operation exception instead
#   withdrawn   true if a later instruction has taken over the opcode

attributes:
  sets-cc: Condition code is set
  branch: May branch
  stores: Changes storage
  interruptible: Interruptible
  privileged: Privileged
  semiprivileged: Semiprivileged
  specification: Specification exception
  data: Data exception
  fixed-overflow: Fixed-point overflow exception
  fixed-divide: Fixed-point divide exception
  decimal-overflow: Decimal overflow exception
  decimal-divide: Decimal divide exception
  exponent-overflow: Exponent overflow exception
  exponent-underflow: Exponent underflow exception
  significance: Significance exception
  floating-divide: Floating-point divide exception
  square-root: Square root exception

# A field is [first bit, width], counted from the left. OP holds the opcode's digits after the first two.
# Variants of a format carry a letter after a hyphen. The values in `signed` are in two's complement.
formats:
  E:     { length: 2, fields: { OP: [8, 8] } }
  I:     { length: 2, fields: { I: [8, 8] } }
  RR:    { length: 2, fields: { R1: [8, 4], M1: [8, 4], R2: [12, 4] } }
  RRE:   { length: 4, fields: { OP: [8, 8], R1: [24, 4], R2: [28, 4] } }
  RRF-a: { length: 4, fields: { OP: [8, 8], R1: [16, 4], R3: [24, 4], R2: [28, 4] } }
  RRF-b: { length: 4, fields: { OP: [8, 8], R3: [16, 4], M3: [16, 4], M4: [20, 4], R1: [24, 4], R2: [28, 4] } }
  RX:    { length: 4, fields: { R1: [8, 4], M1: [8, 4], X2: [12, 4], B2: [16, 4], D2: [20, 12] } }
  RXE:   { length: 6, fields: { R1: [8, 4], X2: [12, 4], B2: [16, 4], D2: [20, 12], OP: [40, 8] } }
  RXF:   { length: 6, fields: { R3: [8, 4], X2: [12, 4], B2: [16, 4], D2: [20, 12], R1: [32, 4], OP: [40, 8] } }
  RS:    { length: 4, fields: { R1: [8, 4], R3: [12, 4], M3: [12, 4], B2: [16, 4], D2: [20, 12] } }
  RSE:   { length: 6, fields: { R1: [8, 4], R3: [12, 4], B2: [16, 4], D2: [20, 12], OP: [40, 8] } }
  RSL:   { length: 6, fields: { L1: [8, 4], B1: [16, 4], D1: [20, 12], OP: [40, 8] } }
  RSI:   { length: 4, fields: { R1: [8, 4], R3: [12, 4], RI2: [16, 16] }, signed: [RI2] }
  RI:    { length: 4, fields: { R1: [8, 4], M1: [8, 4], OP: [12, 4], I2: [16, 16], UI2: [16, 16], RI2: [16, 16] }, signed: [I2, RI2] }
  RIL:   { length: 6, fields: { R1: [8, 4], M1: [8, 4], OP: [12, 4], RI2: [16, 32] }, signed: [RI2] }
  SI:    { length: 4, fields: { I2: [8, 8], B1: [16, 4], D1: [20, 12] } }
  S:     { length: 4, fields: { OP: [8, 8], B2: [16, 4], D2: [20, 12] } }
  SS:    { length: 6, fields: { L: [8, 8], B1: [16, 4], D1: [20, 12], B2: [32, 4], D2: [36, 12] } }
  SS-b:  { length: 6, fields: { L1: [8, 4], L2: [12, 4], B1: [16, 4], D1: [20, 12], B2: [32, 4], D2: [36, 12] } }
  SS-c:  { length: 6, fields: { L1: [8, 4], I3: [12, 4], B1: [16, 4], D1: [20, 12], B2: [32, 4], D2: [36, 12] } }
  SS-d:  { length: 6, fields: { R1: [8, 4], R3: [12, 4], B1: [16, 4], D1: [20, 12], B2: [32, 4], D2: [36, 12] } }
  SS-e:  { length: 6, fields: { R1: [8, 4], R3: [12, 4], B2: [16, 4], D2: [20, 12], B4: [32, 4], D4: [36, 12] } }
  SSE:   { length: 6, fields: { OP: [8, 8], B1: [16, 4], D1: [20, 12], B2: [32, 4], D2: [36, 12] } }
