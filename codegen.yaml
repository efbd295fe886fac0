# Where complete370-codegen reads the tables, and where each kind of output goes.
specs: specs
outputs:
  code-pages:
    typescript: packages/ebcdic/src/generated
