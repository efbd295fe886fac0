group: ZA5
title: Local 3286 printer support
messages:
  - id: ZA50001
    text: Local 3286 at TID {tid} reports S/S={senseAndStatus}
    operands: [tid, senseAndStatus]
    explanation: >-
      Output to the printer met an unusual error and is retried; other messages give details. Often the
      device is just switched off, and printing resumes when it is switched on.
