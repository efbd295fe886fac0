group: ZNB
title: Natural buffer pool
messages:
  - id: ZNB0001
    text: 'No Natural V2 buffer pool: its size is under 100K'
    explanation: >-
      Natural 2 cannot work with a smaller pool, so the system runs without one. Allot at least 100K if
      you need it.
  - id: ZNB0002
    text: 'No Natural V2 buffer pool: it has under 10 directory entries'
    explanation: >-
      The system runs without the pool. If you need it, ask for 10 entries or more in the sysparms.
  - id: ZNB0003
    text: 'No Natural V2 buffer pool: its directory does not fit'
    explanation: >-
      Directory entries are taken out of the pool's own storage, and the system runs without a pool. Make
      it large enough for the number of entries requested.
  - id: ZNB0004
    text: 'No Natural V2 buffer pool: storage is short'
    explanation: >-
      The amount requested could not be obtained, so the system runs without the pool. Check the size, and
      that this much is free at startup.
  - id: ZNB0005
    text: The Natural V2 buffer pool is not in use
    explanation: >-
      This system is running without a buffer pool for Natural 2.
  - id: ZNB0006
    text: 'No Natural V2 buffer pool: TEXTLEN is not 1K, 2K or 4K'
    explanation: >-
      The sysparms give some other text length, so the system runs without the pool. Choose one of these
      three.
  - id: ZNB0007
    text: The buffer pool size must be a number
    explanation: >-
      The size given for the Natural buffer pool contains something other than digits. Correct the
      sysparm.
  - id: ZNB0008
    text: Too many directory entries were requested
    explanation: >-
      The number given for the directory of the Natural buffer pool is above what it can have. Lower it.
  - id: ZNB0009
    text: The count of directory entries must be a number
    explanation: >-
      The value given for the directory of the Natural buffer pool contains something other than digits.
      Correct the sysparm.
  - id: ZNB0010
    text: 'The pool goes below the line: ABOVE is not possible here'
    explanation: >-
      This environment cannot place the Natural buffer pool above the 16 MB line, so BELOW is used
      instead.
  - id: ZNB0011
    text: A buffer pool parameter exceeds 6 characters
    explanation: >-
      One value in the definition of the Natural buffer pool is too long. Shorten it.
  - id: ZNB0012
    text: The text block length must be 1, 2 or 4
    explanation: >-
      The Natural buffer pool is divided into blocks of 1K, 2K or 4K, and the definition gives another
      size.
  - id: ZNB0020
    text: Obtained {kilobytes}K for {pool} {location}
    operands: [kilobytes, pool, location]
    explanation: >-
      Reports at startup how much storage the Natural buffer pool was given.
  - id: ZNB2001
    text: The buffer pool has no type
    explanation: >-
      A definition of a Natural buffer pool omits its type. Add it.
  - id: ZNB2002
    text: The first buffer pool must have type 1
    explanation: >-
      The Natural buffer definitions begin with another type. Put the one of type 1 first.
  - id: ZNB2003
    text: A buffer parameter exceeds 6 characters
    explanation: >-
      One value in the definition of a typed Natural buffer is too long. Shorten it.
  - id: ZNB2004
    text: The buffer length must be a number
    explanation: >-
      The length given for a Natural buffer contains something other than digits. Correct the definition.
  - id: ZNB2005
    text: 'The buffer goes below the line: ABOVE is not possible here'
    explanation: >-
      This environment cannot place a Natural buffer above the 16 MB line, so BELOW is used instead.
  - id: ZNB2006
    text: No such buffer type
    explanation: >-
      The definition gives a type that Natural buffers do not have. Correct it.
  - id: ZNB2007
    text: The table of Natural buffers has no free entry
    explanation: >-
      More buffers are defined than the table can hold. Remove some definitions.
  - id: ZNB2008
    text: There is no storage for the Natural buffer
    explanation: >-
      The GETMAIN for it failed. Reduce its size, or enlarge the region.
  - id: ZNB2009
    text: A Natural buffer needs 100K or more
    explanation: >-
      The size in the definition is below that minimum. Raise it.
  - id: ZNB2010
    text: Obtained {kilobytes}K for the Natural buffer of type {bufferType} {location}
    operands: [kilobytes, bufferType, location]
    explanation: >-
      Reports at startup how much storage a Natural buffer of this type was given.
