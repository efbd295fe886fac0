group: ROI
title: Roll file initialization
messages:
  - id: ROI0001
    text: Roll file {ddName} is on an unsupported kind of disk
    operands: [ddName]
    explanation: >-
      The monitor does not use this roll file. Move it to a supported device type, or take it out of the
      startup JCL.
  - id: ROI0002
    text: Roll file {ddName} would not open
    operands: [ddName]
    explanation: >-
      The file has a DD statement but the open failed, so startup goes on without it. Look for operating
      system messages in the log, then check the dataset's attributes.
  - id: ROI0003
    text: Roll file {ddName} could not be formatted
    operands: [ddName]
    explanation: >-
      An I/O error persisted through five retries, so the file is not used. The hardware is the likely
      cause: examine the file, or allocate it on another device.
  - id: ROI0004
    text: There is no usable roll file
    explanation: >-
      The startup JCL names no roll file, or each one was rejected (see ROI0001 and ROI0003), so startup is
      abandoned. Supply at least one that works.
  - id: ROI0005
    text: Roll file {ddName} is being formatted
    operands: [ddName]
    explanation: >-
      Formatting happens with ROLLFORMAT=YES, or when the file's first and last records cannot be read. That
      is normal for a new roll file.
  - id: ROI0006
    text: VSAM CI size {controlIntervalSize} does not suit roll file {ddName}
    operands: [ddName, controlIntervalSize]
    explanation: >-
      The dataset was defined with a control interval size that a roll file cannot work with. Define it
      again with a suitable one.
