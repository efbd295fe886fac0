group: ZTR
title: Trace settings
messages:
  - id: ZTR0004
    text: The DYNALLOC message level is now {level}, set by user {userId}
    operands: [level, userId]
    explanation: >-
      Records a change to the value that the DYNALLOC-MSGLEVEL sysparm gave at startup.
  - id: ZTR0005
    text: '{name} trace {kind} was set {state} by user {userId}'
    operands: [name, kind, state, userId]
    explanation: >-
      Records who switched a trace setting. The word after "trace" says whether it is a class or an
      option.
  - id: ZTR0006
    text: Tracing now follows TID {tid}, set by user {userId}
    operands: [tid, userId]
    explanation: >-
      Records a change of the terminal whose activity is traced.
