group: VLI
title: VSE library initialization
messages:
  - id: VLI0001
    text: There is no storage for the file ID table
    explanation: >-
      The table of VSE libraries could not be allocated, so it cannot be built. Make more storage
      available in the partition.
  - id: VLI0002
    text: U2SPLA could not be loaded
    explanation: >-
      Setting up the VSE libraries needs this module. Check that it is in the load library chain.
  - id: VLI0003
    text: MAXLIBS is zero
    explanation: >-
      The startup parameters leave no room for any library in the file ID table. Raise MAXLIBS if
      libraries are to be used.
  - id: VLI0004
    text: Setting up the library ID table failed
    explanation: >-
      An error occurred while the table was being built. Look for other VLI messages that give the cause.
  - id: VLI0005
    text: There is no storage for a work area
    explanation: >-
      Library initialization could not get its working storage. Make more available in the partition.
  - id: VLI0006
    text: There is no storage for the library work area
    explanation: >-
      The area used for access to the VSE libraries could not be allocated. Make more storage available in
      the partition.
  - id: VLI0007
    text: TLSRLIBR gave an unexpected return code
    explanation: >-
      This module answered in a way that library initialization does not provide for. Tell the system
      programmer.
  - id: VLI0008
    text: LOCK gave an unexpected return code
    explanation: >-
      The VSE LOCK macro answered in a way that library initialization does not provide for. Tell the
      system programmer.
  - id: VLI0009
    text: UEDTB1 could not be loaded
    explanation: >-
      This module is the table of library codes. Check that it is in the load library chain.
  - id: VLI0010
    text: Releasing storage with FREEVIS failed
    explanation: >-
      VSE reported an error when library initialization gave back an area.
  - id: VLI0011
    text: The file ID table has no free entry
    explanation: >-
      The table in storage cannot take another library. Check the MAXLIBS startup parameter.
  - id: VLI0012
    text: The library work area has no space left
    explanation: >-
      The area used for access to the VSE libraries has been used up.
  - id: VLI0013
    text: 'Reading labels failed: return code {returnCode}, reason {reasonCode}'
    operands: [returnCode, reasonCode]
    explanation: >-
      The label information for a library could not be processed. The two codes identify the cause.
  - id: VLI0020
    text: Building the file ID table
    explanation: >-
      Marks the start of the work on the table of VSE libraries. VLI0022 follows when it is ready.
  - id: VLI0021
    text: Building the file ID table is being stopped
    explanation: >-
      The work on the table is ending. Look for an earlier VLI message that gives a reason.
  - id: VLI0022
    text: The file ID table is ready
    explanation: >-
      The table of VSE libraries has been built.
  - id: VLI0023
    text: Reading the file labels
    explanation: >-
      A progress report: library initialization is working through the label information.
  - id: VLI0024
    text: The file ID table was built earlier
    explanation: >-
      Initialization was requested for a table that is set up already.
  - id: VLI0025
    text: There is no file ID table
    explanation: >-
      The table of VSE libraries was needed but not found. Check the startup log for VLI messages about
      building it.
  - id: VLI0030
    text: Volume {volume} is the wrong one
    operands: [volume]
    explanation: >-
      The volume serial does not fit a library being set up. VLI0031 names the data set concerned.
  - id: VLI0031
    text: The data set concerned is {dataSet}
    operands: [dataSet]
    explanation: >-
      Continues VLI0030 by naming the library whose volume serial is wrong.
