group: UMP
title: COM-PASS
messages:
  - id: UMP0001
    issued: true
    text: That level is occupied
    explanation: >-
      The level named with LEVEL= holds a program, so the command was ignored. Choose a free level.
  - id: UMP0002
    issued: true
    text: No such program on the menu; start any other with *NAME
    explanation: >-
      The name matches neither a suspended program nor a service program, and nothing was started. Check
      its spelling.
  - id: UMP0003
    issued: true
    text: The number must be from 1 to 9
    explanation: >-
      The number entered cannot be a level, since levels run from 1 to 9. The entry was ignored.
  - id: UMP0004
    issued: true
    text: LEVEL= takes a number from 1 to 9
    explanation: >-
      The command was ignored because the value after LEVEL= is not one of the nine levels. Repeat it with
      a single digit other than 0.
  - id: UMP0005
    text: The input for the new program has the wrong length
    explanation: >-
      COM-PASS did not fetch the program because of the length of the entry. Keep it to six characters or
      fewer.
  - id: UMP0006
    issued: true
    text: That PF key cannot be used
    explanation: >-
      The definition gives a key number outside 1 to 24, or repeats a key, and was ignored. Pick an unused
      key in that range.
  - id: UMP0007
    issued: true
    text: A PF key is assigned twice
    explanation: >-
      One or more keys occur in two definitions, so the change was ignored. Give each key a single
      definition.
  - id: UMP0008
    issued: true
    text: No program is assigned to that PF key
    explanation: >-
      The key pressed has nothing to start. Assign it a program, or call the program by name.
  - id: UMP0009
    issued: true
    text: That level holds no suspended program
    explanation: >-
      You asked to resume a level that is free. Look on the menu for the level where your program is
      waiting.
  - id: UMP0010
    issued: true
    text: There is no suspended program to recall
    explanation: >-
      RECALL resumes the program suspended most recently. With every level free it does nothing.
  - id: UMP0011
    issued: true
    text: The case must be L or U
    explanation: >-
      The C column takes L for lower case or U for upper case. Any other entry there is ignored.
  - id: UMP0012
    issued: true
    text: The menu has no such page
    explanation: >-
      PAGE (or P) takes a number from 1 to that of the last page. A menu of nine programs or fewer has
      only one page.
  - id: UMP0013
    issued: true
    text: End your suspended programs before using DISABLE
    explanation: >-
      Stacking cannot be switched off while any level holds a program. The command was ignored.
  - id: UMP0014
    issued: true
    text: The setting has been changed
    explanation: >-
      A COM-PASS command that changes a setting has taken effect.
  - id: UMP0015
    issued: true
    text: No such hardcopy device
    explanation: >-
      No device has the name or TID given, so the setting stays as it was. Enter HC ? or *USCHC to pick
      one from a list.
  - id: UMP0016
    issued: true
    text: The command needs a valid parameter
    explanation: >-
      A built-in COM-PASS command was entered without its parameter, or with one that it does not accept,
      and was ignored. Check the syntax of the command.
  - id: UMP0017
    text: This system has no expert mode
    explanation: >-
      The alternate COM-PASS mode needs the UTAB modules, and USTACK was linked without them. The current
      mode stays in force.
  - id: UMP0018
    issued: true
    text: Enter M=E (expert), M=S (standard) or M=T (TPF)
    explanation: >-
      The M command was not understood, and the mode is unchanged. Repeat it in one of the three forms
      shown.
  - id: UMP0019
    text: This terminal cannot handle double-byte characters
    explanation: >-
      The KANJI command works only on a terminal with DBCS support.
  - id: UMP0020
    issued: true
    text: 'Previous defaults: {defaults}'
    operands: [defaults]
    explanation: >-
      Shows the defaults that were last in force.
  - id: UMP0021
    text: 'The previous defaults are in error: {defaults}'
    operands: [defaults]
    explanation: >-
      COM-PASS found a fault in the defaults that were last in force. The message shows what it found.
  - id: UMP0022
    text: The SD file with the previous defaults is busy
    explanation: >-
      The last defaults are kept in an SD file, and something else is using that file at the moment.
  - id: UMP0023
    issued: true
    text: You are not authorized to run that program
    explanation: >-
      Security refused the program to your user ID. If you need it, ask the system administrator for
      access.
  - id: UMP0024
    text: 'Internal error: unexpected return code from a subfunction'
    explanation: >-
      One part of the utility gave another a result that it cannot interpret. Report this to the system
      administrator, with the steps that led to it.
  - id: UMP0025
    text: No thread is large enough for that program
    explanation: >-
      The region size in the catalog entry of the program exceeds the size of every thread. Catalog it
      with a smaller region, or define a larger thread in the sysparms.
  - id: UMP0026
    text: The processor group of that program is unavailable
    explanation: >-
      The ULIB catalog entry ties the program to a processor group that is undefined or is being deleted.
      Make the group available, or take it out of the entry.
  - id: UMP0027
    text: That program cannot start while the system is quiescing
    explanation: >-
      The operator has quiesced the system ahead of a shutdown. A program that must stay usable during
      that time needs its catalog options changed with ULIB.
  - id: UMP0028
    issued: true
    text: 'Shutdown is coming: complete your work and log off'
    explanation: >-
      The operator has quiesced the system, which is the first step in stopping it. USTACK shows this
      warning whenever it has no error to report.
  - id: UMP1000
    text: COM-PASS has started
    explanation: >-
      Confirms that COM-PASS was asked for and is now running.
  - id: UMP1001
    text: COM-PASS was requested, but there is no menu data
    explanation: >-
      COM-PASS depends on the sysparm ACCOUNTING=YES. Startup goes on without COM-PASS; set the sysparm to
      have it included.
  - id: UMP1002
    text: COM-PASS is short of {bytes} bytes of storage
    operands: [bytes]
    explanation: >-
      The tables of COM-PASS do not fit in the region, so startup goes on without it. Enlarge the region.
  - id: UMP1003
    issued: true
    text: SUSPENDKEY equals HARDCOPYKEY; PA1 and PA2 are used instead
    explanation: >-
      One key cannot both suspend a program and print the screen. This run uses SUSPENDKEY=PA1 and
      HARDCOPYKEY=PA2; give the two sysparms different keys.
  - id: UMP1004
    text: '{accessError}'
    operands: [accessError]
    explanation: >-
      Access to the system data failed, and the text is the error as the access method gave it. The system
      carries on, with COM-PASS switched off for this run. Pass the full text to support.
  - id: UMP1006
    issued: true
    text: The suspend and recall characters clash; both are set to NO
    explanation: >-
      SUSPENDCHAR and RECALLCHAR name the same character, so neither is in force for this run. Make them
      differ.
