group: LID
title: Library identifiers
messages:
  - id: LID0001
    issued: true
    text: '{text}'
    operands: [text]
    explanation: >-
      Carries a line of free-form text from the maintenance of library IDs.
  - id: LID0002
    issued: true
    text: A table of library IDs is being created
    explanation: >-
      A new table is being set up to hold the IDs that you enter.
  - id: LID0003
    issued: true
    text: 'Unsaved changes: press PF3 or Clear to discard them'
    explanation: >-
      You are leaving after changing library IDs without storing them, and are asked to confirm.
  - id: LID0004
    issued: true
    text: Nothing has changed, so nothing was stored
    explanation: >-
      An update was requested, but the library IDs are as they were.
  - id: LID0005
    issued: true
    text: Your library IDs are stored
    explanation: >-
      Confirms that the changes to the table have been saved.
  - id: LID0006
    issued: true
    text: Use every line of this page before starting the next
    explanation: >-
      You can page forward only when the current page of library IDs is full.
