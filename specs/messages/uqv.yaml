group: UQV
title: UQ volume display
messages:
  - id: UQV0001
    text: The thread has no room for the volume list
    explanation: >-
      The V function could not get storage for its table, perhaps because the thread is fragmented. Leave
      UQ, start it again and retry; tell the system programmer if it always fails.
