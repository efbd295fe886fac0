group: STG
title: Storage initialization
messages:
  - id: STG0001
    text: Startup could not get storage for {purpose}
    operands: [purpose]
    explanation: >-
      The monitor may go on if it can do without this storage, but further shortages are likely. Work out
      how much it needs, then adjust the sysparms or the region size.
  - id: STG0002
    text: Cannot fix pages in real storage; reply R (retry) or E (end)
    explanation: >-
      Too few real page frames were free to fix the threads or the TIBTAB. R tries again and E ends startup.
      Start when more real storage is free, or use fewer or smaller threads.
  - id: STG0003
    text: Program {program} was ended because storage is short
    operands: [program]
    explanation: >-
      The monitor as a whole ran low on storage and ended this program. Review the region size and the
      storage sysparms if it happens again.
  - id: STG0004
    text: >-
      Thread {threadNumber} has {sizeBelow} below and {sizeAbove} above the line, key {storageKey}
      {restriction}
    operands: [threadNumber, sizeBelow, sizeAbove, storageKey, restriction]
    explanation: >-
      Startup writes one such line for each thread: its storage on each side of 16 MB, its protection key in
      hexadecimal, and any limit on its use. The THREADS, THSIZEABOVE and PROTECTKEYS sysparms determine
      these.
  - id: STG0005
    text: Reserved {kilobytes}K for {purpose} {location}
    operands: [kilobytes, purpose, location]
    explanation: >-
      Tells how much storage was obtained for this purpose. (ABOVE) at the end means that all or most of it
      lies above the 16 MB line.
  - id: STG0006
    text: 'No PAN interface: COMPAN or COMPAM would not load'
    explanation: >-
      The interface depends on these modules and has been switched off. If it is needed, make them available
      in the monitor's load libraries and restart.
  - id: STG0007
    text: >-
      Built subpool {subpoolNumber} {pool}, E-sz {elementSize} {elementSizeUnit} E-no {elementCount}
      {elementCountUnit} total {totalSize} {totalSizeUnit} {location}
    operands:
      - subpoolNumber
      - pool
      - elementSize
      - elementSizeUnit
      - elementCount
      - elementCountUnit
      - totalSize
      - totalSizeUnit
      - location
    explanation: >-
      Describes a new subpool of a buffer pool: the size of one element, the number of elements and the
      total size. ABOVE at the end means that it lies above the 16 MB line.
  - id: STG0008
    text: Using the WTO table that is already active
    explanation: >-
      On an XA system, startup found a WTO table in operation. It adopts that table and goes on.
  - id: STG0009
    text: Subsystem {subsystem} is ready
    operands: [subsystem]
    explanation: >-
      Appears at startup when the subsystem named has been initialized.
  - id: STG0010
    text: "Cannot start the subsystem: it has no entry '{entryName}'"
    operands: [entryName]
    explanation: >-
      Initializing a subsystem needs this entry, which could not be found. Check that it is defined and
      spelled correctly.
  - id: STG0011
    text: The WTO table is ready
    explanation: >-
      On MVS/XA or later, the operating system has a subsystem entry named COMP for the monitor, and the
      setup that depends on it succeeded.
  - id: STG0012
    text: The operating system has no subsystem '{subsystem}'
    operands: [subsystem]
    explanation: >-
      Without that subsystem, UQ M shows the ordinary copy of the master console instead of its extended
      display. Ignore this unless you want that display; if you do, check the subsystem's name in the MVS
      definitions.
