group: RSM
title: Resource manager
messages:
  - id: RSM0001
    text: Resource pool {pool} is ready
    operands: [pool]
    explanation: >-
      The pool has been created as requested and can now be used.
  - id: RSM0002
    text: Could not create resource pool {pool}, rc={returnCode} fdbk={feedbackCode}
    operands: [pool, returnCode, feedbackCode]
    explanation: >-
      The codes come from the fixed buffer pool manager and most often mean a storage shortage. Startup
      fails if the pool is the general one, GEN-RESR; otherwise the subsystem that wanted the pool may work
      badly or not at all.
  - id: RSM0003
    text: Resource pool {pool} is gone
    operands: [pool]
    explanation: >-
      The pool has been deleted as requested and can no longer be used.
  - id: RSM0004
    text: 'Pool {pool}, call {request}: rc={returnCode} fdbk={feedbackCode} reta={returnAddress}'
    operands: [pool, request, returnCode, feedbackCode, returnAddress]
    explanation: >-
      A request on a resource pool, made from the address shown, ended with a return code other than zero.
      Code 4 is only for the record. Anything higher is an internal error, to be reported with the steps
      that led to it.
