group: EBP
title: Editor reading and saving
messages:
  - id: EBP0001
    text: Member exceeds the {capacity} lines of the work file; enlarging it
    operands: [capacity]
    explanation: >-
      The editor makes an SD work file of twice the size and reads the member again. To save that
      step, ask for a big enough file at the outset, up to 32000 lines.
  - id: EBP0002
    text: 'Library in use: Enter retries, WAIT waits, Clear gives up'
    explanation: >-
      Another user or job holds the library. Clear returns to the menu, from where RECOVER resumes
      the edit. On a local terminal, an attention interrupt ends a WAIT.
  - id: EBP0003
    text: The editor cannot start without table UEDTB1
    explanation: >-
      This table maps library IDs to data set names, and it failed to load. Make sure that it is
      cataloged.
  - id: EBP0004
    text: The member has been written to {library}
    operands: [library]
    explanation: >-
      The work file was saved. If a warning that the library is almost full is added, compress it
      soon.
  - id: EBP0005
    text: 'Escape is now off: a line starts with the escape character'
    explanation: >-
      Immediate commands are disabled so that the member's own text is not taken for them. To use
      them, choose another escape character with SET.
  - id: EBP0006
    text: 'The member will be saved as follows:'
    explanation: >-
      The member name, library ID, data set or volume has changed since the member was read. Press
      Enter to save, or Clear not to.
  - id: EBP0007
    text: 'A work file from an earlier edit exists:'
    explanation: >-
      Enter starts the new session and destroys that work file. Clear leaves it intact so that it
      can be recovered.
  - id: EBP0008
    text: 'The work file to recover holds this member:'
    explanation: >-
      Press Enter to go on with the recovery. Clear stops, and keeps the work file for later.
  - id: EBP0009
    text: Reading of the member was interrupted from the terminal
    explanation: >-
      An attention interrupt arrived while the editor was loading the member into its work file.
  - id: EBP0010
    text: Overwrite the member last saved {savedAt} by {userId}?
    operands: [savedAt, userId]
    explanation: >-
      The save goes to a different name or library than the one read, and a member exists there.
      Enter replaces it and Clear cancels the save.
