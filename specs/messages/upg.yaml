group: UPG
title: Program catalog maintenance
messages:
  - id: UPG0001
    issued: true
    text: No such subfunction
    explanation: >-
      The code entered is not one that program catalog maintenance offers. Choose another.
  - id: UPG0002
    text: Give a valid module name
    explanation: >-
      The function acts on a module, and its name is absent or badly formed.
  - id: UPG0003
    issued: true
    text: The catalog has no entry for {module}
    operands: [module]
    explanation: >-
      The function needs a module that is already cataloged. Check the name, or catalog the module first.
  - id: UPG0004
    issued: true
    text: No catalog entry has that name or prefix
    explanation: >-
      The search matched nothing. Check the name, or try a shorter prefix.
  - id: UPG0005
    issued: true
    text: '{module} is in the catalog already'
    operands: [module]
    explanation: >-
      A module has only one entry. Update the existing one instead of adding another.
  - id: UPG0006
    issued: true
    text: A value is not valid
    explanation: >-
      Something entered for the catalog entry is unacceptable in its field. Correct it and try again.
  - id: UPG0007
    text: A parameter is unknown or not valid
    explanation: >-
      The request has a parameter that this function does not take. Check its spelling, or leave it out.
  - id: UPG0008
    text: The security system refused the request
    explanation: >-
      Your user ID lacks the authority for this catalog function. The security administrator can grant it.
  - id: UPG0009
    text: This function cannot be used on {target}
    operands: [target]
    explanation: >-
      The function chosen has no meaning for the item named, so it was not carried out.
  - id: UPG0010
    issued: true
    text: You cancelled the function
    explanation: >-
      The catalog function was left at your request before it was complete.
  - id: UPG0011
    text: 'Access to COMSYS failed: {errorCode} - {errorText}'
    operands: [errorCode, errorText]
    explanation: >-
      The catalog is kept in the system data set, which could not be read or written. Give both values to
      the system programmer.
  - id: UPG0012
    text: Added {module} to the catalog
    operands: [module]
    explanation: >-
      The module now has a catalog entry with the attributes that you gave.
  - id: UPG0013
    text: Updated the catalog entry of {module}
    operands: [module]
    explanation: >-
      Your changes to the attributes of the module have been stored.
  - id: UPG0014
    text: Removed {module} from the catalog
    operands: [module]
    explanation: >-
      The catalog entry of the module has been deleted, as you asked.
  - id: UPG0015
    text: '{module} will be loaded afresh when next used'
    operands: [module]
    explanation: >-
      The module is flagged for refresh, so the next call fetches a new copy from the library.
  - id: UPG0016
    issued: true
    text: This function works only on the current system
    explanation: >-
      It was aimed at the local definitions of a different system. Run it on that system instead.
  - id: UPG0017
    text: Only control users may do this
    explanation: >-
      The function requires control status, which your user ID does not have.
