group: ZA1
title: 2740 terminal support
messages:
  - id: ZA10001
    text: Reading from TID {tid} keeps failing, sense {sense}
    operands: [tid, sense]
    explanation: >-
      Four hardware errors came in a row; a program in conversation resumes after its write with return
      code 12. Sense bits 0 to 7 mean command reject, intervention required, bus-out check, equipment
      check, data check, overrun, lost data and timeout. Have the terminal ignored until it is repaired.
  - id: ZA10002
    text: Writing to TID {tid} keeps failing, sense {sense}
    operands: [tid, sense]
    explanation: >-
      After four hardware errors in a row, a program in conversation resumes with return code 12, and
      other output is abandoned. The sense bits are those of ZA10001. If the message recurs, have the
      terminal ignored until the fault is found.
  - id: ZA10003
    text: TID {tid} timed out four times running and is deleted
    operands: [tid]
    explanation: >-
      Hardware errors kept writes from completing. The output is abandoned, and any program in
      conversation with the terminal abends with a dump. Other console messages describe the errors.
