group: OVL
title: Program control requests
messages:
  - id: OVL0001
    issued: true
    text: '{program} passed a bad parameter list to program control'
    operands: [program]
    explanation: >-
      On a request such as FETCH or COLOAD, register 1 pointed to an unusable location. The program
      ends with a dump; check how it builds the list.
  - id: OVL0002
    text: The binder could not load {module}, reason X'{reasonCode}'
    operands: [module, reasonCode]
    explanation: >-
      Some modules are loaded through the IBM binder, which rejected this one, so the module may be
      faulty. IBM's DFSMS program management manual explains the reason code.
  - id: OVL0003
    issued: true
    text: "{program} asked for '{module}', which is in no library"
    operands: [program, module]
    explanation: >-
      The target of a request such as FETCH or COLOAD was not found, and the caller ends with a
      dump. Check the name, which the first word of the list at register 1 addresses, and that the
      module is in a library that the system searches.
  - id: OVL0004
    issued: true
    text: '{program} cannot start {module} until a user logs on'
    operands: [program, module]
    explanation: >-
      With accounting active, most programs run only for a logged-on user, so the caller was
      abended. Log on first, or use ULIB to let the module run without a logon.
  - id: OVL0006
    issued: true
    text: '{program} gave program control a bad area or length'
    operands: [program]
    explanation: >-
      The area or its length on a request such as FETCH or COLINK is not valid, and the program ends
      with a dump. The second and third words of the list at register 1 address the two.
  - id: OVL0007
    issued: true
    text: '{program} may not fetch {module} for this user'
    operands: [program, module]
    explanation: >-
      The user has no access to the target of the FETCH, so the caller ends with a dump. The system
      administrator can grant it.
  - id: OVL0008
    text: '{module} is tied to a different thread than its caller'
    operands: [module]
    explanation: >-
      The module is locked to one thread while the calling program runs in another, so the caller
      ends with a dump. Give both the same thread lock in ULIB.
  - id: OVL0009
    issued: true
    text: "{program} asked for '{name}', which is not a program name"
    operands: [program, name]
    explanation: >-
      A request such as FETCH or ATTACH carried a malformed name, and the caller ends with a dump.
      One cause is a six-byte name field in a program built with libraries that expect eight bytes.
  - id: OVL0010
    issued: true
    text: A site exit denied {program} the use of {module}
    operands: [program, module]
    explanation: >-
      The site's security rules for FETCH, LOAD and LOADT were not met, and the caller ends with a
      dump. Ask the security administrator whether the user ID, or this function of the program, is
      restricted.
  - id: OVL0011
    issued: true
    text: BLDL or LOAD of '{module}' failed, reason X'{reasonCode}'
    operands: [module, reasonCode]
    explanation: >-
      An operating system load issued by the program failed, and the program ends with a dump. The
      reason is the abend code of the LOAD, or register 0 after the BLDL; read it together with the
      operating system's messages.
  - id: OVL0012
    text: Loading '{module}' failed, code X'{returnCode}' reason X'{reasonCode}'
    operands: [module, returnCode, reasonCode]
    explanation: >-
      The LOAD carried out for the program abended, most often on an I/O error, and the program is
      ended. The codes and the operating system's messages give the cause.
  - id: OVL0013
    text: '{program} could not start {module}: no buffer storage'
    operands: [program, module]
    explanation: >-
      The general buffer pool had no room for the FETCH or LOAD and could not grow, so the caller is
      ended. The system needs a larger region.
  - id: OVL0014
    issued: true
    text: '{program} could not fetch {module}: no thread is big enough'
    operands: [program, module]
    explanation: >-
      The target is cataloged with a region that exceeds every available thread, and the caller is
      ended. Lower the size with ULIB, or define a larger thread.
  - id: OVL0015
    text: '{program} has an overlay structure, which cannot be loaded'
    operands: [program]
    explanation: >-
      Modules linked as planned overlays are not supported. Link the program again without the
      overlay structure.
  - id: OVL0016
    issued: true
    text: The thread has too little free storage to load {module}
    operands: [module]
    explanation: >-
      The module does not fit in what remains of the caller's region. Free some storage, or catalog
      the caller with a larger region.
  - id: OVL0017
    issued: true
    text: '{program} could not start {module}: its task group is missing'
    operands: [program, module]
    explanation: >-
      The target is cataloged for a processor group that was never defined or has been deleted.
      Define the group, or change the program's entry with ULIB.
  - id: OVL0018
    issued: true
    text: '{program} could not start {module} while the system quiesces'
    operands: [program, module]
    explanation: >-
      During a quiesce only programs marked for it may start. If this one should be among them, set
      that option with ULIB.
