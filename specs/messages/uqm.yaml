group: UQM
title: UQ console display
messages:
  - id: UQM0001
    text: CRWTOTAB was not found
    explanation: >-
      The function ends, because this table has not been installed for XA. The system programmer should
      check that step of the installation.
  - id: UQM0002
    text: CRWTOTAB does not fit in the region
    explanation: >-
      UQ had too little storage to load the table, and ended the function. Catalog UQ with a larger
      region.
  - id: UQM0003
    text: That PF key does nothing here
    explanation: >-
      No function of the console display is assigned to the key that you pressed.
  - id: UQM0004
    text: That program cannot be fetched
    explanation: >-
      The request to leave the console display for another program is not valid. Check the name after the
      asterisk.
  - id: UQM0005
    text: The console display has no such function
    explanation: >-
      The input was not recognized as one of its functions. Correct it and try again.
  - id: UQM0006
    text: The function was abandoned
    explanation: >-
      The console function stopped before it was complete.
  - id: UQM0007
    text: 'Console failure: FUNC={function} RTN={returnCode} RSN={reasonCode} R15={register15}'
    operands: [function, returnCode, reasonCode, register15]
    explanation: >-
      The console service named did not succeed. Give the codes to the system programmer.
  - id: UQM0008
    text: 'Console failure: {reason}'
    operands: [reason]
    explanation: >-
      Access to the console did not succeed, for the reason in the text.
  - id: UQM0009
    text: There is no hardcopy file
    explanation: >-
      VSE is running under VM as a connected user rather than a disconnected one, so the file is not
      available.
