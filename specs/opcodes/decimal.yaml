# Arithmetic and editing of packed numbers. The columns are explained in formats.yaml.
facility: decimal
instructions:
  - { mnemonic: ED,     opcode: 'DE',   format: SS,    operands: 'D1(L,B1),D2(B2)',     name: Edit, attributes: [sets-cc, data, stores] }
  - { mnemonic: EDMK,   opcode: 'DF',   format: SS,    operands: 'D1(L,B1),D2(B2)',     name: Edit and mark, attributes: [sets-cc, data, stores] }
  - { mnemonic: SRP,    opcode: 'F0',   format: SS-c,  operands: 'D1(L1,B1),D2(B2),I3', name: Shift and round decimal, attributes: [sets-cc, data, decimal-overflow, stores] }
  - { mnemonic: ZAP,    opcode: 'F8',   format: SS-b,  operands: 'D1(L1,B1),D2(L2,B2)', name: Zero and add, attributes: [sets-cc, data, decimal-overflow, stores] }
  - { mnemonic: CP,     opcode: 'F9',   format: SS-b,  operands: 'D1(L1,B1),D2(L2,B2)', name: Compare decimal, attributes: [sets-cc, data] }
  - { mnemonic: AP,     opcode: 'FA',   format: SS-b,  operands: 'D1(L1,B1),D2(L2,B2)', name: Add decimal, attributes: [sets-cc, data, decimal-overflow, stores] }
  - { mnemonic: SP,     opcode: 'FB',   format: SS-b,  operands: 'D1(L1,B1),D2(L2,B2)', name: Subtract decimal, attributes: [sets-cc, data, decimal-overflow, stores] }
  - { mnemonic: MP,     opcode: 'FC',   format: SS-b,  operands: 'D1(L1,B1),D2(L2,B2)', name: Multiply decimal, attributes: [specification, data, stores] }
  - { mnemonic: DP,     opcode: 'FD',   format: SS-b,  operands: 'D1(L1,B1),D2(L2,B2)', name: Divide decimal, attributes: [specification, data, decimal-divide, stores] }
