# Where complete370-codegen reads the tables, and where each kind of output goes.
specs: specs
outputs:
  code-pages:
    typescript: packages/ebcdic/src/generated
  messages:
    typescript: packages/messages/src/generated
    docs: docs/reference
  abend-codes:
    typescript: packages/messages/src/generated
    docs: docs/reference
  applymods:
    typescript: packages/messages/src/generated
    docs: docs/reference
  terminals:
    typescript: packages/tn3270/src/generated
    docs: docs/reference
  opcodes:
    typescript: packages/cpu370/src/generated
    docs: docs/reference
