group: UDU
title: Dump display (UDUMP)
messages:
  - id: UDU0000
    text: UDUMP expects a program name or a dump number
    explanation: >-
      The operand has a character that belongs in neither, or is malformed, and UDUMP has ended. Call it
      again with a corrected operand.
  - id: UDU0001
    text: There is no dump of that program
    explanation: >-
      The dump file holds nothing under the name given, and UDUMP has ended. Call it again with another
      program name or a dump number.
  - id: UDU0002
    text: The dump file could not be read from disk
    explanation: >-
      A disk error ended UDUMP. If it happens again, the system programmer should move the SD dataset to
      another place on the disk.
  - id: UDU0003
    text: The directory of this dump is unreadable
    explanation: >-
      UDUMP met an error in the dump's directory and has ended. If it recurs, have the SD dataset moved, and
      call support if that does not help.
  - id: UDU0004
    text: You are not permitted to do that with this dump
    explanation: >-
      A security check refused the request. Ask the security administrator if you need access.
  - id: UDU0005
    text: Could not open the dump printout (PSOPEN)
    explanation: >-
      This failure in UDUMPP should never occur, and the next input from the terminal causes a program
      check. The system programmer should send the resulting dump to support.
  - id: UDU0006
    text: Error while spooling the dump printout (PSPUT)
    explanation: >-
      A spool function reported an error as UDUMP wrote or closed the printout; UDUMP carries on. The system
      programmer should look into why PSPUT or PSCLOS can fail at this site.
  - id: UDU0007
    text: The dump is waiting to print as printout {printoutId}
    operands: [printoutId]
    explanation: >-
      The dump has been spooled to the destination given, under this message number. UDUMP is ready for the
      next command.
  - id: UDU0008
    text: The dump may not be printed there (PSOPEN security)
    explanation: >-
      PSOPEN gave return code 8, and UDUMP has ended. The system programmer should review the send and
      receive message classes and the site's security exits.
  - id: UDU0009
    text: The destination for the dump printout is not known
    explanation: >-
      PSOPEN gave return code 20, so nothing was spooled. Repeat PRINT with a terminal id or a group that
      the TIBTAB defines.
  - id: UDU0010
    text: Printing of the dump was cancelled
    explanation: >-
      Clear or PF3 was pressed on the screen of print options. Press Clear again to return to the dump.
  - id: UDU0011
    text: That address is outside the area now used for relocation
    explanation: >-
      The address does not fall within the current relocation area. Give one that does, or change the
      relocation.
  - id: UDU0012
    text: The dump does not cover that address
    explanation: >-
      The storage asked for is not among the areas that were dumped. Check the address.
