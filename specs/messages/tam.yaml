group: TAM
title: Terminal access method
messages:
  - id: TAM0001
    issued: true
    text: No program is running at this terminal
    explanation: >-
      The terminal sent an empty line, plain data, *EOJ or *CANCEL while no program was in conversation with
      it, so the entry was ignored. Start a program by typing an asterisk and then its name, such as *UDUMP.
  - id: TAM0002
    issued: true
    text: All stacking levels are taken
    explanation: >-
      No free level is left in which to suspend a program. Carry on with the current transaction.
  - id: TAM0003
    issued: true
    text: No program named {program} is in the library
    operands: [program]
    explanation: >-
      The name after the asterisk matches no member of the program library, so the entry was ignored. Check
      the spelling, or have the program linked into the library.
  - id: TAM0004
    issued: true
    text: Disk error while loading program {program}
    operands: [program]
    explanation: >-
      Reading the program from its library failed, and the entry was ignored. A hardware fault is the likely
      cause; the system programmer should move the whole library elsewhere.
  - id: TAM0005
    issued: true
    text: A page number is made of digits only
    explanation: >-
      The page display request had something other than a digit in its page number and was ignored. Type the
      request again with a plain number.
  - id: TAM0006
    issued: true
    text: That page lies beyond the last one written
    explanation: >-
      The program that made the page file did not write that many pages, so the request was ignored. Ask for
      a lower number, or enter *UP/H to see the last page.
  - id: TAM0007
    issued: true
    text: This terminal has no pages to show
    explanation: >-
      A page was asked for, but no program has written a page file for this terminal. If the program should
      have written one, tell its programmer.
  - id: TAM0008
    issued: true
    text: '{program} cannot be the name of a program'
    operands: [program]
    explanation: >-
      A program name holds only the letters A to Z and the digits 0 to 9, and does not begin with a digit.
      The entry was ignored; type it again with a name of that form.
  - id: TAM0009
    issued: true
    text: Too many characters in the program name
    explanation: >-
      The name after the asterisk is longer than a program name may be, so the entry was ignored. Type the
      name again, and separate any data from it.
  - id: TAM0010
    text: Terminal {terminalId} keeps failing, Sense={sense}, CSWSTAT={channelStatus}
    operands: [terminalId, sense, channelStatus]
    explanation: >-
      Three reads or writes in a row failed; the device's hardware manual decodes the sense data and the
      channel status. A program waiting for the operation resumes with an error return code, while the
      output of a WRTD is lost and TAM0012 follows. Set the terminal to IGNORE until the fault is found.
  - id: TAM0011
    text: Terminal {terminalId} keeps failing
    operands: [terminalId]
    explanation: >-
      Three reads or writes in a row failed, and an accompanying message has the details. A program waiting
      for the operation resumes with an error return code, while the output of a WRTD is lost and TAM0012
      follows. Set the terminal to IGNORE until the fault is found.
  - id: TAM0012
    text: Final write (DISP=DONE) to terminal {terminalId} was lost
    operands: [terminalId]
    explanation: >-
      A program's closing write failed three times running. The program had already ended with that write
      and cannot be told, so the error is dropped. An accompanying message describes the fault.
  - id: TAM0014
    text: Terminal {terminalId} needs attention and is now ignored
    operands: [terminalId]
    explanation: >-
      Writes to the device failed repeatedly because it needs someone to attend to it. The write had
      disposition DONE, so the program was not told. The accompanying messages say what is wrong with the
      device.
  - id: TAM0015
    issued: true
    text: Idle user logged off, User={userId}, Tid={terminalId} {detail}
    operands: [userId, terminalId, detail]
    explanation: >-
      Automatic logoff ended this user's session at the terminal shown. The AUTOLOGOFF sysparm sets how long
      a terminal may go without input.
  - id: TAM0016
    issued: true
    text: '{text}'
    operands: [text]
    explanation: >-
      Carries output, such as an abend message, from an attached task that has no attaching terminal to
      receive it. That is usual for tasks started by the USER operator command or the STARTUPPGM sysparm,
      and does not happen with the ATTACH function.
  - id: TAM0017
    text: Program ended by *CANCEL from its terminal
    explanation: >-
      The user typed *CANCEL, which forces the running program to abend. Nothing needs correcting.
  - id: TAM0018
    issued: true
    text: Program {program} is too large for every thread
    operands: [program]
    explanation: >-
      The region size in the program's catalog entry exceeds the size of each thread in the system. Lower it
      with ULIB, or define a thread that can hold it.
  - id: TAM0019
    issued: true
    text: Log on with '*ULOG ON' before starting {program}
    operands: [program]
    explanation: >-
      With ACCOUNTING=YES, only programs cataloged as usable before logon can run without a user. Log on
      first, or have that option set for the program in ULIB.
  - id: TAM0020
    issued: true
    text: You are not permitted to run {program}
    operands: [program]
    explanation: >-
      The COM-PASS definition of this user id does not include the program. An administrator can add it,
      which takes effect at the user's next logon, or open the program to everyone through its ULIB catalog
      options.
  - id: TAM0021
    issued: true
    text: 'Cannot start {program}: its processor group is unavailable'
    operands: [program]
    explanation: >-
      The program's ULIB catalog entry ties it to a processor group that is inactive or quiescing. Ask the
      administrator to make that group available or to catalog the program for another.
  - id: TAM0022
    issued: true
    text: Cannot start {program} while the system quiesces
    operands: [program]
    explanation: >-
      The operator has asked the system to quiesce, so it accepts no new programs. A program that must still
      start in this state needs the matching catalog option in ULIB.
  - id: TAM0023
    text: 'Cannot start {program}: an internal buffer is unavailable'
    operands: [program]
    explanation: >-
      The monitor could not get the storage that it needs to start a program. An earlier message from the
      fixed buffer pool manager gives the reason; pass both to the administrator.
