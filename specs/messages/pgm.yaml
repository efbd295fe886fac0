group: PGM
title: Program catalog (ULIB)
messages:
  - id: PGM0001
    issued: true
    text: ULIB has no such subfunction
    explanation: >-
      The code entered is not one of the program catalog's subfunctions. Choose one from the menu.
  - id: PGM0002
    issued: true
    text: Give a valid module name
    explanation: >-
      The function needs the name of a module, and none was given or it is not well formed.
  - id: PGM0003
    issued: true
    text: The catalog has no entry for {module}
    operands: [module]
    explanation: >-
      The function works on an existing catalog entry. Check the name, or catalog the module first.
  - id: PGM0004
    text: No catalog entry matches that name or prefix
    explanation: >-
      The selection found nothing to list. Try a shorter prefix or another name.
  - id: PGM0005
    issued: true
    text: '{module} is in the catalog already'
    operands: [module]
    explanation: >-
      A module can have only one entry. Update the one that exists instead of adding another.
  - id: PGM0006
    issued: true
    text: A value is not valid for its field
    explanation: >-
      One of the program attributes was given a value that it cannot take. Correct it and try again.
  - id: PGM0007
    issued: true
    text: A parameter is not recognized or is malformed
    explanation: >-
      The command holds a parameter that ULIB does not know, or one written wrongly. Check its spelling and
      value.
  - id: PGM0008
    issued: true
    text: The security system refused this request
    explanation: >-
      The user may not carry out this function on the program catalog. Ask the security administrator for
      access.
  - id: PGM0009
    text: That function cannot be used on {module}
    operands: [module]
    explanation: >-
      The function does not apply to this module, and was not carried out.
  - id: PGM0010
    text: The function was cancelled
    explanation: >-
      You left a ULIB function before completing it, so it was not carried out.
  - id: PGM0011
    text: 'Cannot access COMSYS: {operation} - {reason}'
    operands: [operation, reason]
    explanation: >-
      The function was not carried out. A duplicate or missing record usually means that another session is
      changing the same entry, and ULIB carries on. Any other error ends ULIB with a dump; give the VSAM
      return and feedback codes in the reason to the system programmer.
  - id: PGM0012
    issued: true
    text: '{module} is now in the catalog'
    operands: [module]
    explanation: >-
      A catalog entry has been added for the module.
  - id: PGM0013
    issued: true
    text: The catalog entry of {module} has been changed
    operands: [module]
    explanation: >-
      The new attributes of the module are stored.
  - id: PGM0014
    issued: true
    text: '{module} is no longer in the catalog'
    operands: [module]
    explanation: >-
      The module's catalog entry has been removed.
  - id: PGM0015
    issued: true
    text: '{module} will be loaded afresh when next used'
    operands: [module]
    explanation: >-
      The refresh request is noted, so the next use of the module fetches a new copy from its library.
  - id: PGM0016
    text: That function works only on the current system
    explanation: >-
      The request named another local system. Carry it out from a session on that system.
  - id: PGM0017
    issued: true
    text: Only a control user may do this
    explanation: >-
      The function needs control status, which this user does not have. Ask an administrator to carry it
      out.
  - id: PGM0018
    text: Press Enter to see the list with your changes
    explanation: >-
      Entries were changed or deleted, and the display does not show that yet.
