group: ROL
title: Rolling programs out and in
messages:
  - id: ROL0002
    text: 'Terminal {terminalId}: no space to roll the program out'
    operands: [terminalId]
    explanation: >-
      Neither the roll buffer nor any roll file had enough contiguous room; the user is told at the next
      roll-in. Too many programs are active at once, as each one on each level takes space. Try again in a
      few minutes, and have the roll space enlarged.
  - id: ROL0008
    text: 'Terminal {terminalId}: the thread could not be relocated'
    operands: [terminalId]
    explanation: >-
      Preparing the program to move to another thread failed at roll-out, so it ends with a dump. The
      program may have overwritten control blocks in its thread, such as the free queue element chain. If
      the dump shows no such damage, send it to support.
  - id: ROL0009
    text: 'Terminal {terminalId}: internal roll error in {phase}'
    operands: [terminalId, phase]
    explanation: >-
      The roll subsystem found a fault in its own logic; the user is told, and the program may end with a
      dump. The terminal shown is affected but need not be the cause. Send the job log and any dumps to
      support.
  - id: ROL0010
    text: 'Terminal {terminalId}: program lost for lack of roll space'
    operands: [terminalId]
    explanation: >-
      The program could not be saved at its last roll-out (ROL0002), so it cannot be resumed and has ended.
      The site should recalculate how much roll space it needs.
  - id: ROL0011
    text: 'Terminal {terminalId}: cannot start, the thread was not vacated'
    operands: [terminalId]
    explanation: >-
      The program that occupied the thread could not be rolled out, and the monitor refused the new program
      rather than end that one. The accompanying messages say why the roll-out failed.
  - id: ROL0012
    text: 'Terminal {terminalId}: the wrong program image was rolled in'
    operands: [terminalId]
    explanation: >-
      The image belongs to another terminal or level than the one expected, and the program ends with a
      dump. This is a fault in the monitor: send the dump and the job log to support.
  - id: ROL0013
    text: 'Terminal {terminalId}: rolled in to the wrong thread'
    operands: [terminalId]
    explanation: >-
      The thread's number differs from the one recorded for the terminal, and the program ends with a dump.
      Support needs that dump and the job log, as the error is internal.
  - id: ROL0014
    text: 'Terminal {terminalId}: program lost to an internal roll error'
    operands: [terminalId]
    explanation: >-
      The program's last roll-out failed on the error reported earlier by ROL0009, so it cannot be resumed
      and has ended. Curing that error cures this one.
  - id: ROL0020
    text: Terminal {terminalId} rolled out during a request on VSAM file {ddName}
    operands: [terminalId, ddName]
    explanation: >-
      If the request is an update and the monitor serializes updates to the file, it takes a snap dump,
      issues ENDREQ and abends the program; otherwise this is a warning of possible deadlock. Programs
      should release VSAM resources before terminal I/O or a roll-out.
  - id: ROL0022
    text: 'Terminal {terminalId}: the ROLL exit made the roll-out fail'
    operands: [terminalId]
    explanation: >-
      An error occurred in the exit routine that runs when a program is rolled out. Correct the exit.
