group: DBG
title: Debugger (UDEBUG)
messages:
  - id: DBG0001
    issued: true
    text: There is no storage at {address}
    operands: [address]
    explanation: >-
      The address, whether typed or computed from an expression, does not exist. Enter a different
      one.
  - id: DBG0002
    issued: true
    text: Name the DSECT that you want to see
    explanation: >-
      CBI was entered before any DSECT had been chosen. Give a name on the command or under D/Csect
      on the symbol screen; it is remembered until you change it.
  - id: DBG0003
    issued: true
    text: No DSECT named {dsect} is known
    operands: [dsect]
    explanation: >-
      No loaded module, no member that READ has read and none of the monitor's control blocks has a
      section of that name. Check the spelling, or READ a module that has it.
  - id: DBG0004
    issued: true
    text: There is no {symbolType} named {symbol}
    operands: [symbolType, symbol]
    explanation: >-
      Check the spelling of the symbol, or define it before referring to it.
  - id: DBG0005
    text: DSECT {dsect} has no base address yet
    operands: [dsect]
    explanation: >-
      Its fields cannot be located until a USING command says where it lies.
  - id: DBG0006
    issued: true
    text: '{command} needs more operands'
    operands: [command]
    explanation: >-
      At least one required operand was left out. Enter the command again in full.
  - id: DBG0007
    issued: true
    text: '{operand} is not an operand of {command}'
    operands: [operand, command]
    explanation: >-
      The command cannot use this value. Correct it and try again.
  - id: DBG0008
    issued: true
    text: There is no stopped program for GO to resume
    explanation: >-
      GO and STEP work only while the program under test is stopped. RUN starts a program on the
      test level.
  - id: DBG0009
    issued: true
    text: Type a UDEBUG command
    explanation: >-
      The input was not a command that UDEBUG knows.
  - id: DBG0010
    issued: true
    text: No terminal has the name or TID {terminal}
    operands: [terminal]
    explanation: >-
      No connected terminal has that name or number. Correct it on the session screen.
  - id: DBG0011
    issued: true
    text: The expression is nested too deeply to evaluate
    explanation: >-
      An expression may have 16 pointers inside one another. EQUATE can name a part of it.
  - id: DBG0012
    issued: true
    text: Expression {expression} has a syntax error
    operands: [expression]
    explanation: >-
      Look for a slip such as a bracket that is never closed, and enter it again.
  - id: DBG0013
    issued: true
    text: The name {symbol} is longer than a symbol may be
    operands: [symbol]
    explanation: >-
      Correct the symbol in the expression and repeat the command.
  - id: DBG0014
    issued: true
    text: Use Enter or a key from PF1 to PF24
    explanation: >-
      UDEBUG has no use for any other attention key.
  - id: DBG0015
    issued: true
    text: You may not use that function
    explanation: >-
      Another terminal needs UPDATE access in the class DEBUG, and a module or profile library needs
      READ access. Only a control user may debug a control user or a PV program.
  - id: DBG0016
    text: 'No help is available: UHELP did not load'
    explanation: >-
      The help command relies on the program UHELP. Check that it is in the libraries.
  - id: DBG0017
    text: The command needs more operands
    explanation: >-
      Fewer operands were typed than the command requires.
  - id: DBG0018
    text: This request produced several messages
    explanation: >-
      They do not fit on the message line; the messages screen lists them all.
  - id: DBG0019
    issued: true
    text: The address of {symbol} is not known
    operands: [symbol]
    explanation: >-
      The symbol is defined, but its module is not loaded or its DSECT has no base. Give it one with
      EQUATE or USING. A base in a register counts only while the program is stopped.
  - id: DBG0020
    issued: true
    text: The command takes fewer operands
    explanation: >-
      More operands were typed than the command accepts.
  - id: DBG0021
    issued: true
    text: "SET cannot use '{character}': it has another meaning"
    operands: [character]
    explanation: >-
      Each special character of UDEBUG has to be different, so the setting is unchanged. Pick
      another, or first reassign the one that holds this character.
  - id: DBG0022
    text: Tracing is on
    explanation: >-
      Confirms that the trace function has been started.
  - id: DBG0023
    issued: true
    text: 'Some messages were lost: the message area is full'
    explanation: >-
      Several commands at once, or a long profile, produced more messages than can be kept. Enter
      the commands singly to see the rest.
  - id: DBG0024
    text: The tested program's storage cannot be reached now
    explanation: >-
      Either the roll buffer had no room for its thread image, in which case the breakpoint is lost
      and the buffer needs enlarging, or the program has not run since its level became the test
      level. In the second case, resume that level once and suspend it again.
  - id: DBG0025
    issued: true
    text: A symbol named {symbol} exists
    operands: [symbol]
    explanation: >-
      To give the name a new meaning, delete the old definition first.
  - id: DBG0026
    issued: true
    text: No more local symbols can be defined
    explanation: >-
      A session may have 2000 equates. Delete some that you no longer use.
  - id: DBG0027
    text: The symbol table is empty
    explanation: >-
      There are no symbols to work with until some are defined or read in.
  - id: DBG0028
    issued: true
    text: Symbols of {memberOrSublibrary} {member} are loaded already ({scope})
    operands: [memberOrSublibrary, member, scope]
    explanation: >-
      The symbols were not read again. Delete them to replace them, or read them locally if the
      existing ones are global.
  - id: DBG0029
    issued: true
    text: Read {memberOrSublibrary} {member} from {ddName} ({scope}), {recordCount} records
    operands: [memberOrSublibrary, member, ddName, scope, recordCount]
    explanation: >-
      LMODULE or READ has finished. The count is that of the sections and fields that it found.
  - id: DBG0030
    issued: true
    text: Stopped at breakpoint {breakpointId}, {program}+x{offset}
    operands: [breakpointId, program, offset]
    explanation: >-
      The program under test has reached this breakpoint, at the offset shown within the module.
  - id: DBG0031
    issued: true
    text: "'{level}' is not a level of that terminal"
    operands: [level]
    explanation: >-
      A level is a number from 1 to 9, or 0 at a terminal without COM-PASS.
  - id: DBG0032
    issued: true
    text: The count for the breakpoint is not valid
    explanation: >-
      Correct the count operand and set the breakpoint again.
  - id: DBG0033
    text: Someone else is using that terminal
    explanation: >-
      The TIB is taken by another user. Choose a different one or wait until it is free.
  - id: DBG0034
    text: The {command} command is not available in this system
    operands: [command]
    explanation: >-
      The UDEBUG module behind it was missing at startup, as the first messages screen shows. The
      debugger's modules normally belong in the resident program list.
  - id: DBG0035
    issued: true
    text: There is no program under test
    explanation: >-
      The request makes sense only while a load module is running on the test level.
  - id: DBG0036
    text: A valid destination is needed
    explanation: >-
      The destination code was left out or is not one that can be used.
  - id: DBG0037
    issued: true
    text: File {ddName} is not allocated to the system
    operands: [ddName]
    explanation: >-
      Symbols come from COMPLIB, for which COMDBTXT is another name. A library of profiles is a
      folder with the DD name in the folder udebug of the home.
  - id: DBG0038
    issued: true
    text: There is no member {memberOrSublibrary} {member} in {ddName}
    operands: [memberOrSublibrary, member, ddName]
    explanation: >-
      Check the name. A module has to be assembled into COMPLIB first, and a profile is a text file
      in the folder of its DD name.
  - id: DBG0039
    issued: true
    text: The {command} command failed
    operands: [command]
    explanation: >-
      The rest of the message line says why. Nothing has changed.
  - id: DBG0040
    text: The thread has no room for {purpose}
    operands: [purpose]
    explanation: >-
      UDEBUG could not get the storage within its own region. Have it cataloged with a larger size.
  - id: DBG0041
    text: No USING is active
    explanation: >-
      No DSECT has been given a base address in this session.
  - id: DBG0042
    text: UDEBUG cannot find its module {module}
    operands: [module]
    explanation: >-
      The debugger ends if the module is essential, and otherwise does without it. Make it resident
      through the sysparms or PROGRAM LOAD; APPLYMOD 79 or 80 allows loading from COMPLIB instead,
      at the cost of much more thread storage.
  - id: DBG0043
    text: 'UDEBUG cannot start: none of its control blocks is free'
    explanation: >-
      Each session needs one of the blocks created at startup. The sysparms ask for none, which
      disables the debugger, or for too few.
  - id: DBG0044
    text: UDEBUG cannot start unless it is cataloged as PV
    explanation: >-
      The debugger has to run privileged. Catalog it again with the PV attribute.
  - id: DBG0045
    text: Internal UDEBUG fault at {module}+x{offset}
    operands: [module, offset]
    explanation: >-
      The debugger reached a state that it does not expect. Take a dump of the session and report it
      with this message.
  - id: DBG0046
    issued: true
    text: Cannot set a breakpoint in unknown program {program}
    operands: [program]
    explanation: >-
      The load library has no module of that name. Programs in TypeScript or Natural cannot be
      stopped by UDEBUG.
  - id: DBG0047
    issued: true
    text: Breakpoint {breakpointId} is set
    operands: [breakpointId]
    explanation: >-
      Confirms that the breakpoint has been added under this ID.
  - id: DBG0048
    issued: true
    text: UDEBUG cannot stop its own level
    explanation: >-
      Run the program to be tested on another level, and set the breakpoint there.
  - id: DBG0049
    issued: true
    text: TID {tid} is being debugged from TID {debuggerTid}
    operands: [tid, debuggerTid]
    explanation: >-
      A terminal is tested from one terminal at a time, and each of its levels by one session.
      Choose another, or have that session ended.
  - id: DBG0050
    issued: true
    text: Choose the TID and level to test before using AT
    explanation: >-
      Set both with the SESSINFO command, and then add the breakpoint.
  - id: DBG0051
    issued: true
    text: Profile {memberOrSublibrary} {member} calls itself; the call was skipped
    operands: [memberOrSublibrary, member]
    explanation: >-
      A nested PROFILE command named a profile that is still running further up. Take the circular
      call out of the profiles.
  - id: DBG0052
    issued: true
    text: '{command} is done'
    operands: [command]
    explanation: >-
      The command ran to its end without error.
  - id: DBG0053
    issued: true
    text: File {ddName} has the wrong format for {command}
    operands: [ddName, command]
    explanation: >-
      A profile is a text file of at most 64K. Name another, or shorten this one.
  - id: DBG0054
    text: The string for SCAN or CHANGE is not valid
    explanation: >-
      Correct the search or replacement string and repeat the command.
  - id: DBG0055
    issued: true
    text: Nothing is assigned to PF{keyNumber}
    operands: [keyNumber]
    explanation: >-
      Define the key, or press the one that has the function you want.
  - id: DBG0056
    issued: true
    text: '{item} has been changed'
    operands: [item]
    explanation: >-
      The update, made by a command or by typing on the screen, has taken effect.
  - id: DBG0057
    issued: true
    text: '{item} cannot take that value'
    operands: [item]
    explanation: >-
      The value given by command or typed on the screen was rejected. Enter one that suits the
      field.
  - id: DBG0058
    text: An end address is needed
    explanation: >-
      The request covers a range of storage, but only its start was given.
  - id: DBG0059
    text: The end of the address range has been reached
    explanation: >-
      The operation has come to the end address and goes no further.
  - id: DBG0060
    text: The PF key utility UPF has no entry for UDEBUG
    explanation: >-
      Your global PF keys could not be fetched because the profile system does not know the
      debugger. Check that the system data containers are up to date, and report the fault if they
      are.
  - id: DBG0061
    text: That command is not permitted
    explanation: >-
      UDEBUG refused to carry out the command that was entered.
  - id: DBG0062
    text: There is no register with that number
    explanation: >-
      Correct the register operand and enter the command again.
  - id: DBG0063
    text: System data could not be accessed for {item}
    operands: [item]
    explanation: >-
      SDAM failed on the PF key definitions, which are then unavailable for the session, or on a
      profile, which is then not run. A console message gives the cause; correct it and retry,
      restarting UDEBUG for PF keys.
  - id: DBG0064
    issued: true
    text: "'{name}' cannot be the name of a program"
    operands: [name]
    explanation: >-
      Correct the program name and enter the command again.
  - id: DBG0065
    issued: true
    text: No breakpoint can be placed at '{location}'
    operands: [location]
    explanation: >-
      The place has to be on a halfword boundary. An address has to lie in a resident program or in
      the tested program's thread; an offset needs its program.
  - id: DBG0066
    issued: true
    text: No more breakpoints can be set
    explanation: >-
      A session may have 500 breakpoints. Remove some with OFF.
  - id: DBG0067
    issued: true
    text: TID {tid} level {level} has no breakpoints
    operands: [tid, level]
    explanation: >-
      The request to delete all breakpoints found none to delete.
  - id: DBG0068
    issued: true
    text: There is no breakpoint {breakpointId}
    operands: [breakpointId]
    explanation: >-
      The ID was never defined, or its breakpoint is already marked for deletion.
  - id: DBG0069
    issued: true
    text: The tested session has not stopped at a breakpoint
    explanation: >-
      BP has nothing to show until the program reaches one.
  - id: DBG0070
    issued: true
    text: Breakpoint number '{breakpointNumber}' is the same as this one
    operands: [breakpointNumber]
    explanation: >-
      An identical breakpoint exists, so there is no need to add another.
  - id: DBG0071
    issued: true
    text: That level number cannot be used
    explanation: >-
      Enter a level from 1 to 9. Level 0 is only for a terminal without COM-PASS.
  - id: DBG0072
    issued: true
    text: '{breakpointId} cannot identify a breakpoint'
    operands: [breakpointId]
    explanation: >-
      Use the breakpoint's number, or a name of up to eight characters that does not begin with a
      digit.
  - id: DBG0073
    text: UDEBUG has run out of storage
    explanation: >-
      There was too little free storage to carry out the request.
  - id: DBG0074
    text: That file name cannot be used
    explanation: >-
      Correct the name of the file and repeat the command.
  - id: DBG0075
    text: Duplicate {symbolType} {symbol} ({scope}) at record {recordNumber}
    operands: [symbolType, symbol, scope, recordNumber]
    explanation: >-
      The TESTRAN member defines a section twice, or a symbol twice in one section, and the repeat
      is skipped. Check the assembly that produced it for errors.
  - id: DBG0076
    text: One READ cannot be started inside another
    explanation: >-
      A READ was requested while an earlier one was still in progress.
  - id: DBG0077
    text: That breakpoint number cannot be used
    explanation: >-
      Give the number of one of the session's breakpoints.
  - id: DBG0078
    text: 'UDEBUG could not switch key: MODIFY returned {returnCode}'
    operands: [returnCode]
    explanation: >-
      The debugger calls MODIFY as it starts, in order to run in the system's storage key. The
      description of MODIFY explains the code.
  - id: DBG0079
    issued: true
    text: Breakpoint {breakpointId} (number {breakpointNumber}) is removed
    operands: [breakpointId, breakpointNumber]
    explanation: >-
      The deletion is complete, and nothing of the breakpoint remains.
  - id: DBG0080
    issued: true
    text: Breakpoint {breakpointId} (number {breakpointNumber}) will be removed later
    operands: [breakpointId, breakpointNumber]
    explanation: >-
      A program is stopped there now. The breakpoint is deleted as soon as that program moves on.
  - id: DBG0081
    issued: true
    text: This session has a breakpoint named {breakpointId}
    operands: [breakpointId]
    explanation: >-
      Choose another ID for the new breakpoint, or delete the old one first.
  - id: DBG0082
    issued: true
    text: Address {address} is out of reach in 24-bit mode
    operands: [address]
    explanation: >-
      The restart address needs 31 bits. Restart in 31-bit mode, or give an address below the line.
  - id: DBG0083
    issued: true
    text: Reached the breakpoint at {location}
    operands: [location]
    explanation: >-
      Shows where the program under test has stopped.
  - id: DBG0084
    issued: true
    text: "'{value}' is not hexadecimal"
    operands: [value]
    explanation: >-
      Use only the digits 0 to 9 and the letters A to F.
  - id: DBG0085
    issued: true
    text: '{item} was changed in two places at once'
    operands: [item]
    explanation: >-
      The screen shows this value in more than one format. Type the change over just one of them.
  - id: DBG0086
    issued: true
    text: Could not write to storage at {address}
    operands: [address]
    explanation: >-
      Only the tested program's modules and the storage that it has been given can be changed. Low
      storage and free storage cannot.
  - id: DBG0087
    issued: true
    text: Type CONFIRM to apply the highlighted changes
    explanation: >-
      The changes take effect only if CONFIRM is the very next command. Any other command discards
      them.
  - id: DBG0088
    issued: true
    text: The data at {address} has been changed
    operands: [address]
    explanation: >-
      Confirms that your alteration was written to storage.
  - id: DBG0089
    text: UDEBUG could not serialize, status X'{status}'
    operands: [status]
    explanation: >-
      The resource manager answered with an unexpected error. Report the status and the steps that
      led to it.
  - id: DBG0090
    text: No thread is big enough for {program}
    operands: [program]
    explanation: >-
      The breakpoint is refused because the program could never run. Catalog it with a smaller
      region, or define a larger thread.
  - id: DBG0091
    text: There is no trace to display
    explanation: >-
      TRCEDISP shows only what has been copied. Run TRCECOPY first.
  - id: DBG0092
    text: 'SD file {file}: {operation} returned {returnCode}'
    operands: [file, operation, returnCode]
    explanation: >-
      TRCECOPY stops, and trace data copied earlier is kept. Look up the code under that SD
      function; lack of space on a write is one likely cause.
  - id: DBG0093
    text: The trace in storage has been copied
    explanation: >-
      TRCECOPY has finished, and TRCEDISP can now show the data.
  - id: DBG0094
    text: The system keeps no trace buffers in storage
    explanation: >-
      TRCECOPY had nothing to copy, as happens when the TRACEBUFFERS sysparm is 0. An earlier copy
      is left as it was.
  - id: DBG0095
    text: Member {sublibrary} {member} in {ddName} holds no trace data
    operands: [sublibrary, member, ddName]
    explanation: >-
      The member has to contain trace records written by capture. What TRCECOPY copied earlier is
      kept.
  - id: DBG0096
    text: 'No breakpoint set: the processor group of {program} is missing'
    operands: [program]
    explanation: >-
      The program is cataloged for a group that is not defined or was deleted. Define the group, or
      take it out of the catalog entry.
  - id: DBG0097
    text: 'No breakpoint set: {program} may not run during a quiesce'
    operands: [program]
    explanation: >-
      The system is quiescing. A ULIB catalog option can allow the program to run at such times.
