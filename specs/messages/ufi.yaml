group: UFI
title: File catalog maintenance
messages:
  - id: UFI0001
    issued: true
    text: Choose a function from the menu
    explanation: >-
      The entry is not one of the two-character codes on the file maintenance menu.
  - id: UFI0002
    issued: true
    text: Give the file's DD name
    explanation: >-
      This function works on one file. Type its DD or DLBL name as the operand.
  - id: UFI0003
    issued: true
    text: The catalog has no file {ddName}
    operands: [ddName]
    explanation: >-
      No file is cataloged to the monitor under this DD or DLBL name. Check the spelling, or catalog the
      file.
  - id: UFI0004
    text: That system has no cataloged files
    explanation: >-
      The catalog holds no entry for the system id given. Check the id.
  - id: UFI0005
    text: That access method is not supported
    explanation: >-
      A file cannot be cataloged with the access method entered. Choose a supported one.
  - id: UFI0006
    issued: true
    text: File {ddName} is in the catalog already
    operands: [ddName]
    explanation: >-
      A DD name can be cataloged only once. Update the existing entry, or use another name.
  - id: UFI0007
    issued: true
    text: Allow at least one of retrieval, update and add
    explanation: >-
      A file cannot be cataloged with every kind of access forbidden.
  - id: UFI0008
    issued: true
    text: That text cannot serve as a password
    explanation: >-
      The file's password was not accepted. Enter a different one.
  - id: UFI0009
    issued: true
    text: '{parameter} cannot have that value'
    operands: [parameter]
    explanation: >-
      The cursor is on the field at fault. Correct its value.
  - id: UFI0010
    text: Only a control user may set MACRF={option}
    operands: [option]
    explanation: >-
      This option needs control status. Leave it out, or ask an administrator to set it.
  - id: UFI0011
    text: 'Cannot access COMSYS: {operation} - {reason}'
    operands: [operation, reason]
    explanation: >-
      The function was not carried out. A duplicate or missing record usually means that another session is
      changing the same file entry, and the utility carries on. Any other error ends it with a dump; give
      the VSAM return and feedback codes in the reason to the system programmer.
  - id: UFI0012
    issued: true
    text: File {ddName} is now in the catalog
    operands: [ddName]
    explanation: >-
      The definition of the file has been added.
  - id: UFI0013
    issued: true
    text: File {ddName} is no longer in the catalog
    operands: [ddName]
    explanation: >-
      The definition of the file has been removed.
  - id: UFI0015
    issued: true
    text: The catalog entry of file {ddName} has been changed
    operands: [ddName]
    explanation: >-
      The new definition of the file is stored.
  - id: UFI0016
    issued: true
    text: Saved, but the open file still uses its old settings
    explanation: >-
      The file is open online, so the changed definition applies only once it has been closed, by request or
      at shutdown, and opened again.
  - id: UFI0017
    issued: true
    text: 'Take care: another system owns this file and may be using it'
    explanation: >-
      The definition belongs to a local system other than yours. Make sure that system is not using the file
      before you change it.
  - id: UFI0018
    issued: true
    text: That function works only on the current system
    explanation: >-
      It applies to files defined as global or for the system that you are logged on to, and another system
      id was given.
  - id: UFI0019
    issued: true
    text: The file is open; changes apply only after it is closed
    explanation: >-
      You can alter the definition now, but programs see the new values only after the file has been closed
      and opened again.
  - id: UFI0021
    issued: true
    text: File {ddName} is now reserved for batch (BATCH)
    operands: [ddName]
    explanation: >-
      The file is closed and online programs cannot use it. It has also been deallocated, unless a DD
      statement or UDDYN allocates it permanently.
  - id: UFI0022
    issued: true
    text: File {ddName} is now available online (ONLINE)
    operands: [ddName]
    explanation: >-
      Online programs may use the file. This step alone does not allocate, enqueue or open it.
  - id: UFI0023
    text: File {ddName} is now shared (SHARED)
    operands: [ddName]
    explanation: >-
      The monitor has released its ENQ on the file. The SHR function that does this is best avoided.
  - id: UFI0024
    issued: true
    text: File {ddName} is now closed
    operands: [ddName]
    explanation: >-
      Programs that still take the file to be open get errors, and the next OPEN by a program opens it
      again. The dataset has been deallocated, unless a DD statement or UDDYN allocates it permanently.
  - id: UFI0025
    issued: true
    text: File {ddName} is open; give it BATCH status first
    operands: [ddName]
    explanation: >-
      The function cannot run while online programs have access to the file. BATCH status closes it.
  - id: UFI0026
    issued: true
    text: File {ddName} was open before this request
    operands: [ddName]
    explanation: >-
      There was nothing to do, and the file stays open.
  - id: UFI0027
    issued: true
    text: File {ddName} is now open
    operands: [ddName]
    explanation: >-
      The request to open the file succeeded.
  - id: UFI0028
    text: File {ddName} is open, with VSAM warning {reasonCode}
    operands: [ddName, reasonCode]
    explanation: >-
      OPEN ended with return code 4, so the file can be used. The VSAM reason code says what the warning is
      about.
  - id: UFI0029
    issued: true
    text: File {ddName} would not open, reason {reasonCode}
    operands: [ddName, reasonCode]
    explanation: >-
      Either OPEN ended with return code 8 and this VSAM reason code, or the monitor found an error and set
      a code of its own. The console usually has more details.
  - id: UFI0030
    text: Could not release the ENQ on file {ddName}
    operands: [ddName]
    explanation: >-
      The DEQ for the file failed. The function that issues it is best avoided.
  - id: UFI0031
    text: VSAM support is not active in this system
    explanation: >-
      A VSAM file cannot be opened, because the monitor was started without the sysparm
      SUBSYS-ACTIVATE=VSAM. Ask the system programmer to add it.
  - id: UFI0032
    issued: true
    text: Press PF5 to remove this file from the catalog
    explanation: >-
      A file definition is deleted only after this confirmation.
  - id: UFI0033
    text: That function needs a VSAM file
    explanation: >-
      The file named uses another access method, so the function was not carried out.
  - id: UFI0034
    text: File {ddName} has to be open for this function
    operands: [ddName]
    explanation: >-
      The file is closed at present. Open it, then repeat the function.
  - id: UFI0036
    text: File {ddName} could not be closed
    operands: [ddName]
    explanation: >-
      The request to close the file did not succeed.
