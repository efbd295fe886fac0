group: USD
title: SD file maintenance
messages:
  - id: USD0001
    issued: true
    text: The selected SD files are deleted or flagged for deletion
    explanation: >-
      Every file that you marked has either been removed or been flagged to be removed later.
  - id: USD0002
    issued: true
    text: Type D beside each SD file to be deleted
    explanation: >-
      Files are chosen for deletion by marking their lines in the list.
  - id: USD0003
    issued: true
    text: Put the cursor on an SD file and press PF5 to view it
    explanation: >-
      The position of the cursor in the list decides whose records are shown.
  - id: USD0004
    issued: true
    text: Nothing has been stored in this record
    explanation: >-
      The SD file has a place for the record, but no program has written to it.
  - id: USD0005
    issued: true
    text: No such SD file
    explanation: >-
      The file asked for does not exist. It may have been deleted since the list was built.
  - id: USD0006
    issued: true
    text: The input is not valid
    explanation: >-
      A field on the screen holds a value that the utility cannot use. Correct it and try again.
  - id: USD0007
    issued: true
    text: The input is well formed; PF5 writes the record
    explanation: >-
      Your changes have passed the format check, but are not stored until you press PF5.
  - id: USD0008
    issued: true
    text: The record has been rewritten
    explanation: >-
      Your changes are now stored in the SD file.
  - id: USD0009
    text: The exit UUSEX1 could not be loaded
    explanation: >-
      The utility failed to load the site's exit routine. The system programmer should check that the
      module is available.
  - id: USD0010
    issued: true
    text: You may not do that to this SD file
    explanation: >-
      The request was refused, and the file is unchanged.
  - id: USD0011
    text: This utility cannot handle the site's kind of SD file
    explanation: >-
      Here each SD file is a VSAM relative record data set of its own. Manage them with ordinary tools
      such as IDCAMS or ISPF.
