group: SDA
title: System data access method (SDAM)
messages:
  - id: SDA0004
    issued: true
    text: No such record
    explanation: >-
      SDAM return code 4: the system data has no record with the key asked for.
  - id: SDA0008
    issued: true
    text: A record with that key exists already
    explanation: >-
      SDAM return code 8: the record was not added, because its key is in use.
  - id: SDA0012
    issued: true
    text: No more records
    explanation: >-
      SDAM return code 12: reading has passed the last record.
  - id: SDA0016
    issued: true
    text: The data container has no space left
    explanation: >-
      SDAM return code 16: a new record did not fit and was not added. Enlarge the system data container
      concerned.
  - id: SDA0036
    issued: true
    text: The SAC is damaged or was never set up
    explanation: >-
      SDAM return code 36: the SAC control block passed with the request is not usable. The caller must
      initialize it and must not overwrite it.
  - id: SDA0040
    issued: true
    text: SDAM has no such operation
    explanation: >-
      SDAM return code 40: the request holds an operation code that is not defined. Correct the calling
      program.
  - id: SDA0044
    issued: true
    text: SDAM has no view of that name
    explanation: >-
      SDAM return code 44: the view name in the request is malformed or not defined. Correct the calling
      program.
  - id: SDA0048
    issued: true
    text: The physical record id is not valid
    explanation: >-
      SDAM return code 48: the request identifies a physical record by an id that cannot be used.
  - id: SDA0052
    issued: true
    text: There is no data container to use
    explanation: >-
      SDAM return code 52: no system data container is available for the request. Check the COMSYS datasets.
  - id: SDA0056
    issued: true
    text: The request has no record area
    explanation: >-
      SDAM return code 56: the caller gave no storage for the record. Pass an area with the request.
  - id: SDA0064
    issued: true
    text: UPDATE needs a READ of the record first
    explanation: >-
      SDAM return code 64: the update was ignored, because the program had not retrieved the record. Read
      it, then update it.
  - id: SDA0068
    issued: true
    text: Someone else changed the record after it was read
    explanation: >-
      SDAM return code 68: the update was ignored, so that it does not wipe out the other change. Read the
      record again and redo the work.
  - id: SDA0080
    issued: true
    text: That record is reserved for the monitor
    explanation: >-
      SDAM return code 80: some vital records may be read only by the monitor's own functions and utilities.
      The request was ignored.
  - id: SDA0208
    issued: true
    text: The record was altered outside SDAM
    explanation: >-
      SDAM return code 208: the integrity check shows a change made by other means, and the record can no
      longer be accessed. Change system data through SDAM only.
  - id: SDA9001
    text: >-
      Need LRECL={requiredLength} in container {containerPart1}/{containerPart2}/{containerPart3}, found
      {actualLength}
    operands: [requiredLength, containerPart1, containerPart2, containerPart3, actualLength]
    explanation: >-
      A COMSYS data container has records that are too short, so the monitor cannot start. The container was
      built wrongly or is damaged; build it again.
  - id: SDA9003
    text: Code X'{vsamCodes}' while reading the subsystem record
    operands: [vsamCodes]
    explanation: >-
      Records that startup depends on could not be read from the BASE COMSYS file, which is probably damaged
      or was built wrongly. The value holds the VSAM return and reason codes. The monitor cannot start.
  - id: SDA9004
    text: >-
      VSAM {operation} gave X'{vsamCodes}' for container {containerPart1}/{containerPart2}/{containerPart3}
    operands: [operation, vsamCodes, containerPart1, containerPart2, containerPart3]
    explanation: >-
      GENCB or OPEN failed for a COMSYS data container, so the monitor cannot start. Look up the return
      code, and the reason code if there is one, in the VSAM documentation.
