group: SDF
title: SD files
messages:
  - id: SDF0001
    issued: true
    text: The SD file is not open
    explanation: >-
      SDREAD, SDWRT, SDCLOS and SDDEL need an earlier SDOPEN with the same file name and terminal id. The
      program abends with a dump, in which register 1 points to the parameter list; its first word addresses
      the name.
  - id: SDF0002
    issued: true
    text: SDREAD or SDWRT was given a bad record number
    explanation: >-
      The number is negative, is past the file's last record, or is stored outside the program's storage.
      The program abends with a dump, in which register 1 points to the parameter list; its third word
      addresses the number.
  - id: SDF0003
    issued: true
    text: SDREAD or SDWRT was given a bad area or length
    explanation: >-
      The area or length is missing or reaches outside the program's storage, or the length is negative or
      above the largest record size. The program abends with a dump. Register 1 there points to the
      parameter list, whose second word addresses the area and whose fifth the length.
  - id: SDF0004
    text: This session has no room for another temporary SD file
    explanation: >-
      SDOPEN found the thread's SQA used up by control information for loaded modules, open SD files and the
      like. The program abends with a dump; it must keep fewer of these at once.
  - id: SDF0005
    issued: true
    text: That is not a valid SD file name
    explanation: >-
      The program abends with a dump, in which register 1 points to the parameter list; its first word
      addresses the name. One cause is a program with six-byte name fields that was built with libraries
      expecting eight bytes.
  - id: SDF0006
    issued: true
    text: The SD dataset has no room for a file this large
    explanation: >-
      SDOPEN asked for more space than is free, and the program abends with a dump. Ask for fewer or shorter
      records, or have old SD files deleted or the dataset enlarged.
  - id: SDF0007
    text: COMSD is full; the record was not written
    explanation: >-
      The SD dataset has no free block left, so the program abends with a dump. Back up and delete old SD
      files, or enlarge the dataset.
  - id: SDF0008
    text: The SD directory has no room for another file
    explanation: >-
      SDOPEN could not create the file, and the program abends with a dump. Delete old SD files regularly.
      For a larger directory, back up the files, initialize the dataset again and restore them.
  - id: SDF0010
    issued: true
    text: You are not permitted to open this SD file
    explanation: >-
      The SDOPEN did not meet the site's security rules for the file, and the program abends with a dump.
      Ask the person responsible for the program whether your user id should have access.
  - id: SDF0011
    text: SD files are switched off in this system
    explanation: >-
      The monitor was set up without its SD functions, so a program that calls SDOPEN abends with a dump.
      Ask the system programmer about enabling them.
  - id: SDF0013
    issued: true
    text: A program can have only five SD files open
    explanation: >-
      SDOPEN was called for a sixth file, and the program abends with a dump. Close one file before opening
      the next.
  - id: SDF0014
    text: An SD function could not read or write COMSD
    explanation: >-
      The access method reported an error or the SD directory in storage is damaged; the program abends with
      a dump. Restart the monitor soon. If the error returns, initialize the SD dataset afresh and restore
      it from the latest backup.
  - id: SDF0015
    issued: true
    text: 'Cannot delete the SD file: its directory entry is gone'
    explanation: >-
      The program had opened the file, so the SD dataset or its directory in storage has been damaged since.
      The program abends with a dump. If a restart does not cure this, initialize the dataset again and
      restore the latest backup.
  - id: SDF0016
    text: Too little storage for the SD file's buffers
    explanation: >-
      SDOPEN needed buffers and control blocks, but the buffer pool could not grow any further. The program
      abends with a dump; the monitor needs more main storage.
  - id: SDF0017
    text: SD file {fileName}.{terminalId} is corrupt at record {recordNumber}, RBN {blockNumber}
    operands: [fileName, terminalId, recordNumber, blockNumber]
    explanation: >-
      The program abends with a dump. The SD dataset may have run out of space or become fragmented:
      compress it, and allocate a larger one if that is not enough.
  - id: SDF0018
    text: 'Cannot free SD block {blockNumber}: it is not part of the file'
    operands: [blockNumber]
    explanation: >-
      SDDEL met a block that is invalid or already free, which means that the directory or a file's control
      block was overwritten. Work goes on, but stop the monitor soon: the next start keeps the sound SD
      files and deletes the damaged ones. Restore those with TUSDUTIL.
  - id: SDF0019
    issued: true
    text: An SD function was given a bad parameter list
    explanation: >-
      The arguments are not the set that the function takes. The program abends with a dump, in which
      register 1 points to the list.
  - id: SDF0020
    issued: true
    text: The SD file name is outside the program's storage
    explanation: >-
      The first word of the parameter list should address the name, but points to storage that the program
      may not use. The program abends with a dump, in which register 1 points to the list.
  - id: SDF0021
    issued: true
    text: An SD function was given a bad terminal id
    explanation: >-
      The value is not allowed or is stored outside the program's storage, and the program abends with a
      dump. The id is the fourth parameter of SDOPEN, SDREAD and SDWRT, and the second of SDCLOS and SDDEL;
      register 1 points to the list.
  - id: SDF0023
    issued: true
    text: SDOPEN was given a bad length, count or high record field
    explanation: >-
      The record length and record count must be above zero, and they and the highest-record field must be
      in the program's storage. The program abends with a dump. Register 1 there points to the parameter
      list, in which they come second, third and fifth.
  - id: SDF0025
    text: Could not clean up SD file '{fileName}' of terminal '{terminalId}'
    operands: [fileName, terminalId]
    explanation: >-
      At the end of a program, the monitor failed to close or delete this file. The program still ends
      normally, but the system programmer should be told.
  - id: SDF0027
    text: 'Cannot close the SD file: its directory entry is gone'
    explanation: >-
      The program has the file open, yet the SD directory no longer lists it, and the program abends with a
      dump. The SD dataset may be damaged and need restoring.
  - id: SDF0050
    text: The SD files are inconsistent and are being checked
    explanation: >-
      Startup found an error in COMSD and is searching for damaged files. It deletes and reports each one
      and then goes on; restore those that are needed from the latest backup.
  - id: SDF0051
    text: SD files are ready; {percentFull} % of COMSD is in use
    operands: [percentFull]
    explanation: >-
      The subsystem for SD files, paging and online dumps has started. If the figure is high, back up and
      delete old SD files, because programs that add to a full dataset abend.
  - id: SDF0052
    text: Too little storage to open COMSD
    explanation: >-
      The region has no room for the control blocks and buffers of the SD subsystem, so startup is
      abandoned. Enlarge the region.
  - id: SDF0053
    text: An I/O error on COMSD stopped startup
    explanation: >-
      The SD dataset could not be read or written while its subsystem was starting. Other messages usually
      give the details.
  - id: SDF0054
    text: COMSD is damaged or was never initialized
    explanation: >-
      Startup is abandoned, because the SD dataset is not in a usable state. Initialize it with TUSDUTIL
      before starting again.
  - id: SDF0055
    text: SD file {fileName} {terminalId} was corrupt and has been deleted
    operands: [fileName, terminalId]
    explanation: >-
      Startup removed the unreadable file so that no program runs into it, and then went on. Restore it from
      the latest backup with TUSDUTIL.
  - id: SDF0056
    text: SD file {fileName} {terminalId} was left open and has been recovered
    operands: [fileName, terminalId]
    explanation: >-
      The file was in use when the monitor last ended abnormally. It can be used again, but the last write
      to it may be missing.
  - id: SDF0057
    text: 'COMSD is filling up: {percentFull} % in use'
    operands: [percentFull]
    explanation: >-
      SD and page files work normally until the dataset is full, after which programs that create or extend
      them abend. Back up and delete old SD files, or enlarge the dataset.
  - id: SDF0081
    text: "{operation} of COMSD failed, RF=X'{returnCode}', FDBK=X'{feedbackCode}'"
    operands: [operation, returnCode, feedbackCode]
    explanation: >-
      A VSAM OPEN, CLOSE, PUT or ENDREQ failed during the INIT function of TUSDUTIL, which ends with that
      return code and leaves the dataset unusable. Look up the two VSAM codes, remove the cause and run the
      job again.
  - id: SDF0082
    text: COMSD needs room for {recordCount} records or more
    operands: [recordCount]
    explanation: >-
      The dataset is too small for what the TUSDUTIL parameters ask, so INIT failed and the dataset cannot
      be used. Allocate more space or ask for less, and run the job again.
  - id: SDF0083
    text: Bad parameters for initializing COMSD
    explanation: >-
      TUSDUTIL could not accept its parameters and ended with a return code other than zero. Correct them
      and run it again.
  - id: SDF0084
    text: COMSD cannot have a record size of {recordSize}
    operands: [recordSize]
    explanation: >-
      The VSAM record size does not meet the rules for an SD dataset, so the INIT function of TUSDUTIL
      failed. Define the dataset again with a valid size and repeat the job.
  - id: SDF0101
    text: The startup job does not define COMSD
    explanation: >-
      The SD dataset needs a DD or DLBL statement named COMSD, and startup is abandoned without one. Add the
      statement and start again.
  - id: SDF0102
    text: COMSD needs a larger LPL area
    explanation: >-
      The LPL area cannot hold what the monitor needs in order to use the SD dataset. Report this to the
      system programmer.
  - id: SDF0103
    text: The LPL of COMSD holds bad data
    explanation: >-
      The monitor could not use the LPL for the SD dataset. Have the system programmer check how COMSD is
      defined.
  - id: SDF0104
    text: Too little storage to work with COMSD
    explanation: >-
      The monitor could not get the storage that it needs for the SD dataset. Enlarge the region or
      partition.
  - id: SDF0105
    text: COMSD has to be a VSAM dataset
    explanation: >-
      The COMSD DD or DLBL statement points to another kind of dataset, so startup is abandoned. Define a
      VSAM dataset for it and initialize that.
  - id: SDF0106
    text: VSAM {operation} of COMSD gave error X'{errorCode}', Rc=X'{returnCode}'
    operands: [operation, errorCode, returnCode]
    explanation: >-
      An OPEN or CLOSE of the SD dataset did not end with return code zero. After an OPEN, code 4 lets
      startup go on and a higher code ends it. The VSAM documentation explains both values.
  - id: SDF0107
    text: SHOWCB failed for COMSD
    explanation: >-
      The monitor could not get the SD dataset's attributes from VSAM while opening it, so startup is
      abandoned. Look for related operating system messages.
  - id: SDF0108
    text: COMSD needs records of 256 bytes or more
    explanation: >-
      The SD dataset has a smaller LRECL, so startup is abandoned. Allocate it again with a large enough
      one.
  - id: SDF0109
    text: Each control interval of COMSD holds several records
    explanation: >-
      The SD subsystem expects one record in each control interval. SDF0110 follows and gives the
      consequence.
  - id: SDF0110
    text: All but one record in each COMSD control interval is unused
    explanation: >-
      The SD subsystem works with just the first record of a control interval. It runs correctly, but the
      rest of the space is wasted until the dataset is defined with one record in each.
  - id: SDF0111
    text: Too little storage for the data buffers of COMSD
    explanation: >-
      The region has no room for the SD subsystem's buffers, so startup is abandoned. Allow for them in the
      region size.
  - id: SDF0112
    text: GENCB could not build an RPL for COMSD
    explanation: >-
      VSAM failed to generate a request parameter list for the SD dataset, so startup is abandoned. The
      operating system often issues a message with the cause.
  - id: SDF0113
    text: COMSD is empty and needs initializing
    explanation: >-
      The SD dataset has no records at all, so startup is abandoned. Run the INIT function of TUSDUTIL on it
      first.
  - id: SDF0114
    text: GENCB could not build an ACB for COMSD
    explanation: >-
      VSAM failed to generate the access control block for the SD dataset, so startup is abandoned. Check
      the log for operating system messages about it.
  - id: SDF0115
    text: VSAM {operation} on COMSD failed, FBDK=X'{feedbackCode}', RC=X'{returnCode}'
    operands: [operation, feedbackCode, returnCode]
    explanation: >-
      A GET, PUT or ENDREQ on the SD dataset failed. The monitor keeps running, but further trouble is
      likely. Look up the VSAM codes; if the site is not at fault, report them together with the SDF0116
      that follows.
  - id: SDF0116
    text: 'Failed COMSD request: RPL={rplAddress}, RBA={relativeByteAddress}, IND={indexAddress}'
    operands: [rplAddress, relativeByteAddress, indexAddress]
    explanation: >-
      Follows SDF0115 with the address of the request's RPL, the RBA of the current data buffer and the
      address of the current index buffer. When reporting the error, include a printout of that RPL.
  - id: SDF0117
    text: A record beyond COMSD was requested, R0={recordNumber}
    operands: [recordNumber]
    explanation: >-
      An internal inconsistency made the monitor try to read or write outside the SD dataset. It keeps
      running but should be restarted soon. Call support if the error comes back.
  - id: SDF0118
    text: COMSD registers R0={register0} R1={register1} R6={register6} RE={register14} RF={register15}
    operands: [register0, register1, register6, register14, register15]
    explanation: >-
      Shows five general registers for diagnosing an error on the SD dataset. Include the line when
      reporting the SDF messages around it.
  - id: SDF1000
    text: SD files are separate datasets, named {prefix}name.Ttid
    operands: [prefix]
    explanation: >-
      Appears at startup when SD files are allocated dynamically instead of being kept in COMSD. The
      SD-PREFIX sysparm supplies the start of each dataset name.
  - id: SDF1001
    text: 'SD file {fileName}: {function} met an unforeseen error in {subfunction}'
    operands: [fileName, function, subfunction]
    explanation: >-
      An internal step of the API function failed on a dynamic SD file, named here without its SD-PREFIX.
      The program abends; report the three values to support.
  - id: SDF1002
    issued: true
    text: 'Cannot do {function}: something else is using SD file {fileName}'
    operands: [fileName, function]
    explanation: >-
      The dynamic SD file's VSAM attributes do not allow the sharing needed. Monitors should have the same
      SD-PREFIX only when they share a VTAMGENERIC name in a sysplex. There, a failed session of the same
      user can hold the file: set SD-RLS=YES or change the share options of the SMS data class.
  - id: SDF1003
    text: Dataset {datasetName} is named like an SD file but is not one
    operands: [datasetName]
    explanation: >-
      Its attributes are not those of a dynamic SD file, so the program abends. Keep other datasets from
      using the SD-PREFIX, or choose another prefix and rename or delete the existing SD files.
  - id: SDF1004
    text: "SD file {fileName}: {function} failed, RF=X'{returnCode}' FDBK=X'{feedbackCode}'"
    operands: [fileName, function, returnCode, feedbackCode]
    explanation: >-
      VSAM answered a request on a dynamic SD file with codes that the monitor does not handle, and the
      program abends. The name is shown without its SD-PREFIX. Report the whole line to support.
