group: UDT
title: Terminal maintenance
messages:
  - id: UDT0001
    issued: true
    text: Choose a subfunction from the menu
    explanation: >-
      The code entered is not one of those on the main menu of TIB maintenance.
  - id: UDT0002
    issued: true
    text: This subfunction needs a valid operand
    explanation: >-
      The operand was left out, or is not one that the subfunction can use. Enter a suitable one.
  - id: UDT0003
    issued: true
    text: There is no terminal {kind} {name}
    operands: [kind, name]
    explanation: >-
      No TIB, TIB definition or TIB group of this name exists. Check the name.
  - id: UDT0004
    issued: true
    text: No terminal {kind} matches your selection
    operands: [kind]
    explanation: >-
      The prefix or number given fits no TIB, TIB definition or TIB group of the kind that the function
      lists. Try a wider selection.
  - id: UDT0005
    issued: true
    text: Terminal {kind} {name} exists already
    operands: [kind, name]
    explanation: >-
      It cannot be created a second time. Update the existing one, or choose another name.
  - id: UDT0006
    issued: true
    text: The value at the cursor is not valid
    explanation: >-
      That TIB parameter cannot take the value entered. Correct it.
  - id: UDT0007
    issued: true
    text: That terminal id is taken
    explanation: >-
      A new TIB needs a number that no other is using. Choose a free one.
  - id: UDT0008
    issued: true
    text: 'Take care: changing a terminal that is in use is unsafe'
    explanation: >-
      This warning comes with every use of the function that updates a TIB. Change an entry of the live
      TIBTAB only when you are sure that nothing else can touch it meanwhile.
  - id: UDT0009
    text: The terminal table is full
    explanation: >-
      The TIB was not added, because the TIBTAB has no free entry.
  - id: UDT0010
    issued: true
    text: The function was cancelled
    explanation: >-
      The user left the terminal maintenance function before completing it.
  - id: UDT0011
    text: 'Cannot access COMSYS: {operation} - {reason}'
    operands: [operation, reason]
    explanation: >-
      The function was not carried out. A duplicate or missing record usually means that another session is
      changing the same item, and the utility carries on. An unexpected VSAM code ends it with a dump; give
      the return and feedback codes to the system programmer.
  - id: UDT0012
    issued: true
    text: Terminal {kind} {name} has been added
    operands: [kind, name]
    explanation: >-
      The new TIB, TIB definition or TIB group now exists.
  - id: UDT0013
    issued: true
    text: Terminal {kind} {name} has been changed
    operands: [kind, name]
    explanation: >-
      The new values of the TIB, TIB definition or TIB group are stored.
  - id: UDT0014
    issued: true
    text: Terminal {kind} {name} has been removed
    operands: [kind, name]
    explanation: >-
      The TIB, TIB definition or TIB group no longer exists.
  - id: UDT0015
    text: The IGNORE operator command can now delete terminal {name}
    operands: [name]
    explanation: >-
      The TIB has been marked as one that may be deleted. Enter IGNORE for it to complete the deletion.
  - id: UDT0016
    issued: true
    text: Deleting a terminal starts with the IGNORE operator command
    explanation: >-
      The delete function only frees a TIB whose status is already deleted. IGNORE gives it that status.
  - id: UDT0017
    text: Press PF5 to allow deletion, then enter the IGNORE command
    explanation: >-
      The TIB cannot be deleted as it stands. PF5 marks it as one that may be, and the operator command then
      deletes it.
  - id: UDT0018
    issued: true
    text: That function works only on the current system
    explanation: >-
      Functions on the live TIBTAB always apply to the system that you are logged on to. Leave the System
      field empty.
  - id: UDT0019
    issued: true
    text: The terminal changed meanwhile; review it and try again
    explanation: >-
      Some field of the TIB, perhaps one that you cannot edit, changed before you pressed PF5. The screen
      now shows the current values: make your changes again, or quit.
  - id: UDT0020
    issued: true
    text: 'Changes are not saved: PF5 keeps them, PF3 discards them'
    explanation: >-
      You asked to leave with changes pending. Save them, or press PF3 a second time to go without them.
