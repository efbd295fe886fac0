group: ABE
title: Abnormal ends of the system
messages:
  - id: ABE0001
    text: '{address} - {firstWord} {secondWord} {thirdWord} {fourthWord} *{characters}*'
    operands: [address, firstWord, secondWord, thirdWord, fourthWord, characters]
    explanation: >-
      Shows 16 bytes near the failing PSW or a register: their address, their hexadecimal value and
      their characters. Keep these lines with the other ABE messages for a problem report.
  - id: ABE0002
    text: Task {task} failed with system code {systemCode}, user code {userCode}
    operands: [task, systemCode, userCode]
    explanation: >-
      One of the system's own subtasks has abended. The ABE messages that follow hold the
      diagnostics, and all of them belong in a problem report.
  - id: ABE0003
    text: Diagnostics are limited because there is no SDWA
    explanation: >-
      MVS could not build the control block that describes the abend, most often for want of storage
      in the region. Handling of the abend goes on with what little can be shown.
  - id: ABE0004
    text: A dump of task {task} is about to be written
    operands: [task]
    explanation: >-
      The task has abended, and recovery or termination will now try to dump it. Tell the system
      programmer.
  - id: ABE0005
    text: Trying to recover task {task}
    operands: [task]
    explanation: >-
      Recovery is attempted after every subtask abend unless it is found to be looping. When a dump
      was announced first, recovery waits for the dump and may take a while.
  - id: ABE0006
    text: 'PSW at the failure: {firstWord} {secondWord} {thirdWord} {fourthWord}'
    operands: [firstWord, secondWord, thirdWord, fourthWord]
    explanation: >-
      The first two words are the PSW of the system abend, and the last two are PSW2 at that moment.
  - id: ABE0007
    text: R0={register0} R1={register1} R2={register2} R3={register3}
    operands: [register0, register1, register2, register3]
    explanation: >-
      Gives general registers 0 to 3 as they stood when the system abended.
  - id: ABE0008
    text: R4={register4} R5={register5} R6={register6} R7={register7}
    operands: [register4, register5, register6, register7]
    explanation: >-
      Gives general registers 4 to 7 as they stood when the system abended.
  - id: ABE0009
    text: R8={register8} R9={register9} RA={register10} RB={register11}
    operands: [register8, register9, register10, register11]
    explanation: >-
      Gives general registers 8 to 11 as they stood when the system abended.
  - id: ABE0010
    text: RC={register12} RD={register13} RE={register14} RF={register15}
    operands: [register12, register13, register14, register15]
    explanation: >-
      Gives general registers 12 to 15 as they stood when the system abended.
  - id: ABE0011
    text: Storage at {address} cannot be shown
    operands: [address]
    explanation: >-
      The location was unallocated or paged out when the areas around the PSW and registers were
      printed. This is no further error, and paged-out storage still appears in the dump itself.
  - id: ABE0012
    text: The dump failed at step {step}, reason '{reasonCode}'
    operands: [step, reasonCode]
    explanation: >-
      GETSTOR means no room in the general buffer pool, with an internal code as the reason.
      DYNALLOC means that the dump data set was not allocated, with that service's codes; OPEN means
      that it did not open, with a reason of zero. Work continues if recovery succeeds.
  - id: ABE0013
    text: Internal fault at {module}+X'{offset}' for TID {tid}, LU {terminalName}
    operands: [module, offset, tid, terminalName]
    explanation: >-
      The nucleus met an impossible state while serving this terminal, which may be unusable until
      LOGOFF or FORCE frees it. Report the fault with the messages before it and the diagnostics
      after it.
  - id: ABE0014
    issued: true
    text: '{text}'
    operands: [text]
    explanation: >-
      Names an error that no program's run caught, such as one from a timer that a site's program left
      behind. The nucleus goes on. The stack trace follows, unless applymod 75 is on.
  - id: ABE0015
    text: 'No dump is taken: the last one was for the same error'
    explanation: >-
      The error message equals that of the previous dump, so use that dump to study the failure.
