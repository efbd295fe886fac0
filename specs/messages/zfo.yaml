group: ZFO
title: OPEN, CLOSE and SYSOUT support
messages:
  - id: ZFO0001
    issued: true
    text: The OPEN or CLOSE parameter list has a bad address
    explanation: >-
      The list is misaligned, lies partly or wholly outside the thread, or lacks the X'80' flag on its
      last entry. The program abends with a dump, in which R1 addresses the list.
  - id: ZFO0002
    issued: true
    text: An OPEN or CLOSE list entry has a bad address
    explanation: >-
      An entry points partly or wholly outside the thread, is misaligned, or addresses something that is
      no ACB or DSCB, so the program abends with a dump. R1 there addresses the list: fullwords, the last
      flagged by X'80' in its first byte.
  - id: ZFO0003
    issued: true
    text: Programs may not open or close this kind of file
    explanation: >-
      OPEN and CLOSE serve only a VSAM ACB, a SYSOUT DCB or a SYSLST DTF; anything else abends the
      program, with R1 in the dump addressing the list. For printed output, use the DD name SYSOUT, SYSPRT
      or SYSLST, or one that the site has set aside for it.
  - id: ZFO0004
    text: 'Cannot open {file}: PSOPEN gave return code {returnCode}'
    operands: [file, returnCode]
    explanation: >-
      SYSOUT goes to a printout spool file, which could not be opened. The program abends, and R15 in its
      dump also holds the code; see the PSOPEN function for its meaning.
  - id: ZFO0005
    text: The thread has no room for the SYSOUT DCB
    explanation: >-
      The program abends, with the GETMAIN return code in R15 of its dump. Raise its region size (RG) in
      ULIB.
  - id: ZFO0006
    issued: true
    text: The SYSOUT record length is not valid
    explanation: >-
      DCBLRECL in the SYSOUT DCB holds an unusable value; the most allowed is 240. The program abends with
      a dump.
  - id: ZFO0007
    text: CLOSE found the SYSOUT DCB damaged
    explanation: >-
      The printout could not be closed, and the program abends with a dump. Most likely it changed the DCB
      after opening it, or overwrote the access module U2SOUT in its thread.
  - id: ZFO0008
    text: The DCB open exit has a bad address
    explanation: >-
      The printout for SYSOUT could not be opened, and the program abends with a dump. Check the exit
      addresses, and look for stores into the DCB or into the access module U2SOUT in the thread.
  - id: ZFO0009
    text: Writing to SYSOUT failed
    explanation: >-
      A SYSLST write that the system reissued on behalf of the program did not succeed, and the program
      abends with a dump. Examine each PUT and EXCP that it directs to SYSLST.
