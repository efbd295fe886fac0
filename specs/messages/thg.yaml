group: THG
title: Group selection
messages:
  - id: THG0001
    text: 'PF9 picks a group: put the cursor on one'
    explanation: >-
      The cursor was not on a group, so the selection was ignored. Move it to a group and press PF9 again.
