group: CAI
title: Capture initialization
messages:
  - id: CAI0001
    text: Capture is switched off
    explanation: >-
      The job has no CAPTURE file, or the TLCTCAPT routine is not linked in. Startup continues, but
      the system captures nothing and CAPTUR gives programs return code 4. Define the file if you
      need capture.
  - id: CAI0002
    text: Capture file {ddName} is not defined in the job control
    operands: [ddName]
    explanation: >-
      The sysparms call for this file, but it has no DD or DLBL statement, so it is skipped. Add the
      statement or correct the capture sysparms.
  - id: CAI0005
    text: "Capture file {ddName}: GENCB of {controlBlock} failed, RC=X'{returnCode}'"
    operands: [ddName, controlBlock, returnCode]
    explanation: >-
      The VSAM control blocks for the file could not be built, so startup skips it and tries the
      next capture file. The VSAM documentation explains the code.
  - id: CAI0007
    text: Capture starts on file {ddName}
    operands: [ddName]
    explanation: >-
      Gives the DD or DLBL name of the capture file that is current.
  - id: CAI0008
    text: Its data set is {dataSet}
    operands: [dataSet]
    explanation: >-
      Adds the data set name of the capture file that the previous message was about.
  - id: CAI0018
    text: MODCB failed with X'{errorCode}' on the capture file named next
    operands: [errorCode]
    explanation: >-
      The file is skipped and capture initialization continues. Look up the VSAM code, and report it
      if it points to a fault in the system.
  - id: CAI0019
    text: The file is {ddName}, data set {dataSet}
    operands: [ddName, dataSet]
    explanation: >-
      Identifies the capture file to which the previous message refers.
