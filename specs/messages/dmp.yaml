group: DMP
title: Dump utilities
messages:
  - id: DMP0001
    text: TTTLOG asked for a dump that does not exist
    explanation: >-
      The request is ignored and work continues. It shows a fault in the handling of program abends,
      which should be reported.
  - id: DMP0002
    text: A disk error stopped a dump from being read or written
    explanation: >-
      The system carries on without that dump; faulty hardware is the likely cause. If it recurs,
      reinitialize and restore the SD data set.
  - id: DMP0003
    issued: true
    text: UDUMP does not work on this type of terminal
    explanation: >-
      The utility is cancelled. View the dump from a different kind of device.
  - id: DMP0100
    text: The dump number is out of range
    explanation: >-
      TUDUMP met a number that is too long or too large, and stops after the dumps printed so far.
      The dump file or the utility itself is damaged, so tell the system programmer.
  - id: DMP0101
    text: The dump with this number belongs to another program
    explanation: >-
      The name in the dump's header differs from the one that TUDUMP had noted for the number, so
      printing stops here. Have the dump file checked.
  - id: DMP1000
    text: A record of the dump cannot be located
    explanation: >-
      The record number that TUDUMP calculated leads nowhere, so this dump is not printed, though
      earlier ones are. The organization of the dump file may be damaged.
  - id: DMP1001
    text: A record of the dump cannot be read from disk
    explanation: >-
      TUDUMP could not access the record and stops without printing this dump. Tell the system
      programmer, as the dump file may be damaged.
  - id: DMP1002
    text: The addressed record is not valid dump data
    explanation: >-
      TUDUMP could not interpret the record, or found that it is no part of a dump. Output ends with
      the previous dump; have the dump file checked.
