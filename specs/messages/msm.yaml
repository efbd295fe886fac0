group: MSM
title: Message maintenance
messages:
  - id: MSM0001
    issued: true
    text: This entry does not exist yet
    explanation: >-
      The MT, MC or GR entry that you asked to edit is not in the system data set. Type its content
      and press PF5 to store it, or leave with PF3.
  - id: MSM0002
    issued: true
    text: There is no such message
    explanation: >-
      No message is stored under the identification given.
  - id: MSM0003
    issued: true
    text: Your changes are stored
    explanation: >-
      Message maintenance has rewritten an entry that existed already; a new one gives MSM0004.
  - id: MSM0004
    issued: true
    text: The new entry is stored
    explanation: >-
      The entry has been added to the system data set.
  - id: MSM0005
    issued: true
    text: The entry has been deleted
    explanation: >-
      Message maintenance has carried out the purge that you asked for.
  - id: MSM0006
    issued: true
    text: Nothing of this type is stored
    explanation: >-
      There is no entry of the type that you asked for.
  - id: MSM0007
    text: Add the message text (MT) before this entry
    explanation: >-
      The request depends on a message text, and none exists yet.
  - id: MSM0008
    issued: true
    text: Translate (TR) needs two different languages
    explanation: >-
      The source and target language codes are equal. Change one of them.
  - id: MSM0010
    issued: true
    text: '{text}'
    operands: [text]
    explanation: >-
      Carries a line of free-form text from message maintenance.
  - id: MSM0011
    text: You are at the upper limit
    explanation: >-
      Message maintenance cannot page any further up. Page the other way, or choose another range.
  - id: MSM0012
    text: You are at the lower limit
    explanation: >-
      Paging down in message maintenance has come to its end. Go back, or ask for other message numbers.
  - id: MSM0013
    issued: true
    text: 'Unsaved changes: press PF3 or Clear to discard them'
    explanation: >-
      You are leaving an entry that was changed but not stored, and are asked to confirm.
  - id: MSM0014
    issued: true
    text: Texts in language 1 are read-only
    explanation: >-
      Make your changes under another language code.
  - id: MSM0051
    issued: true
    text: This field takes digits only
    explanation: >-
      A numeric field of message maintenance, such as the message number or the language, holds another
      character. Type it again.
  - id: MSM0052
    text: The type must be S (system) or U (user)
    explanation: >-
      Message maintenance keeps the messages of the system apart from those of the site. Say which you mean.
  - id: MSM0053
    issued: true
    text: Message maintenance has no such function
    explanation: >-
      Use one of the codes offered, such as DI (display), ED (edit), LS (list) or TR (translate).
  - id: MSM0054
    issued: true
    text: A valid group ID is needed
    explanation: >-
      The field for the message group is empty or wrong.
  - id: MSM0055
    issued: true
    text: The language must be a number from 1 to 255
    explanation: >-
      The language code entered is outside that range.
  - id: MSM0056
    text: No room in the message table; stored in COMSYS.CATALOG
    explanation: >-
      The table cannot take another entry, so the new message went to the catalog file.
