group: CAP
title: Capture
messages:
  - id: CAP0001
    issued: true
    text: CAPTUR was called with the wrong number of parameters
    explanation: >-
      The call must give both the location and the length of the data. The program ends with a dump,
      in which register 1 points to the list.
  - id: CAP0002
    issued: true
    text: The CAPTUR length must be from 5 to 32767
    explanation: >-
      The length is outside that range, and the program ends with a dump. The second word of the
      list at register 1 addresses it.
  - id: CAP0003
    issued: true
    text: The data for CAPTUR is not all in the program's storage
    explanation: >-
      The area starts outside the program's storage, or its length carries it past the end. The
      program ends with a dump; check both parameters.
  - id: CAP0004
    issued: true
    text: The CAPTUR identifier is at a bad address
    explanation: >-
      The capture ID lies outside the program's storage, and the program ends with a dump. Its
      address is the third word of the list at register 1.
  - id: CAP0005
    issued: true
    text: The CAPTUR length field is at a bad address
    explanation: >-
      The field that should hold the length lies outside the program's storage, and the program ends
      with a dump.
  - id: CAP0006
    text: No buffer is free to build the capture record
    explanation: >-
      Adding the capture header takes a buffer from the general pool, which had none, so the program
      is ended. Give that pool more room.
  - id: CAP0007
    text: Capture is writing to file {ddName}
    operands: [ddName]
    explanation: >-
      Gives the DD or DLBL name of the capture file now in use.
  - id: CAP0008
    text: The capture data set in use is {dataSet}
    operands: [dataSet]
    explanation: >-
      Gives the data set name behind the current capture file.
  - id: CAP0009
    text: Capture data set {dataSet} is full and has been closed
    operands: [dataSet]
    explanation: >-
      The system moves on to the next capture file, if there is one. Back this one up if your site
      needs the data before it is reused.
  - id: CAP0010
    text: 'All capture files are full: save one, then answer S'
    explanation: >-
      Everything that writes capture records, system tasks included, waits until the answer S is
      given. This happens without the REUSE option when files are not emptied in time; more or
      larger files prevent it.
  - id: CAP0011
    text: Cannot open capture file {ddName}, RF=X'{returnCode}' FDBK=X'{feedbackCode}'
    operands: [ddName, returnCode, feedbackCode]
    explanation: >-
      OPEN failed unexpectedly, and all capturing stops. Look up the two VSAM codes and any related
      operating system messages.
  - id: CAP0012
    text: Cannot write capture file {ddName}, RF=X'{returnCode}' FDBK=X'{feedbackCode}'
    operands: [ddName, returnCode, feedbackCode]
    explanation: >-
      A PUT failed, so the file is closed and nothing more is captured. The VSAM return and feedback
      codes give the reason.
  - id: CAP0013
    text: ENDREQ failed on capture file {ddName}, RF=X'{returnCode}' FDBK=X'{feedbackCode}'
    operands: [ddName, returnCode, feedbackCode]
    explanation: >-
      VSAM could not end a request on the file, and capture is switched off. Tell the system
      programmer at once, quoting both codes.
  - id: CAP0014
    text: Cannot close capture file {ddName}, RF=X'{returnCode}' FDBK=X'{feedbackCode}'
    operands: [ddName, returnCode, feedbackCode]
    explanation: >-
      CLOSE failed with the VSAM codes shown, and capture is switched off. The operating system may
      have logged more about it.
  - id: CAP0015
    text: Cannot read capture file {ddName}, RF=X'{returnCode}' FDBK=X'{feedbackCode}'
    operands: [ddName, returnCode, feedbackCode]
    explanation: >-
      A GET failed, which puts an end to all capturing. The VSAM return and feedback codes give the
      reason.
  - id: CAP0016
    text: MODCB for a write to capture file {ddName} failed, RF=X'{returnCode}'
    operands: [ddName, returnCode]
    explanation: >-
      The VSAM request could not be set up for a PUT, and capture is switched off. Look up the
      return code under MODCB.
