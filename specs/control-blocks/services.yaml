blocks:
  - name: TerminalCharacteristics
    member: CCGETCHR
    symbol: TMGETCHR
    form: copy
    lengthSymbol: TMGETSIZ
    summary: What GETCHR tells. The program's sizes and address are given for the caller's own terminal only.
    ownChoices:
      - The member's name, the letters of TMGETOB and TMGETCTL, and the device types ATTACHED and BATCH.
    fields:
      - { symbol: TMGETTID, name: terminalId, type: H, at: 0, summary: The terminal's number }
      - { symbol: TMGETLLN, name: columns, type: H, at: 2, summary: The length of a line }
      - { symbol: TMGETMDL, name: bufferLength, type: H, at: 4, summary: The positions of the screen }
      - { symbol: TMGETMLN, name: rows, type: H, at: 6, summary: The number of lines }
      - { symbol: TMGETDEV, name: deviceType, type: CL8, at: 8, summary: '3278 R, 3279 R, TTY, ATTACHED or BATCH' }
      - { symbol: TMGETNAM, name: program, type: CL8, at: 16, summary: The program started last }
      - { symbol: TMGETLDT, name: lastLoaded, type: CL8, at: 24, summary: The module loaded last }
      - { symbol: TMGETRS1, type: XL2, summary: Reserved }
      - { symbol: TMGETOB, name: mode, type: CL1, at: 34, summary: 'O online, B batch' }
      - { symbol: TMGETCTL, name: status, type: CL1, at: 35, summary: 'C for a control user, else N' }
      - { symbol: TMGETRS2, type: XL4, summary: Reserved }
      - { symbol: TMGETCAT, name: catalogedBytes, type: F, at: 40, summary: The region that is cataloged }
      - { symbol: TMGETTRU, name: programBytes, type: F, at: 44, summary: The size of the program }
      - { symbol: TMGETREG, name: regionBytes, type: F, at: 48, summary: The region that it has }
      - { symbol: TMGETLPT, name: loadAddress, type: A, at: 52, summary: Where it is loaded }
      - { symbol: TMGETIID, name: installation, type: CL8, at: 56, summary: Sysparm INSTALLATION }
      - { symbol: TMGETRS3, type: XL2, summary: Reserved }
      - { symbol: TMGETSCH, name: hardcopyId, type: H, at: 66, summary: The hardcopy printer's TID or zero }
      - { symbol: TMGETDTE, name: logonDate, type: XL4, at: 68, summary: The date of the logon as DATEJ gives it }
      - { symbol: TMGETNOD, name: node, type: CL2, at: 72, summary: The ACCESS node; blanks }
      - { symbol: TMGETTNM, name: terminalName, type: CL8, at: 74, summary: The terminal's name }
      - { symbol: TMGETUID, name: userId, type: CL8, at: 82, summary: The user id }
      - { symbol: TMGETACC, name: account, type: CL12, at: 90, summary: The account number }
      - { symbol: TMGETAUT, name: authorization, type: H, at: 102, summary: The authorization code }
      - { symbol: TMGETRS4, type: XL3, summary: Reserved }
      - { symbol: TMGETLVL, name: level, type: CL1, at: 107, summary: 'The COM-PASS level, or 0' }
      - { symbol: TMGETTIM, name: logonTime, type: F, at: 108, summary: The time of the logon in hundredths of a second }
      - { symbol: TMGETDTA, name: traffic, type: F, at: 112, summary: Bytes to and from the terminal }
      - { symbol: TMGETMSG, name: spooled, type: F, at: 116, summary: Bytes of messages and printouts since the logon }
      - { symbol: TMGETUSR, name: siteWord, type: F, at: 120, summary: For the site's exits }
      - { symbol: TMGETEXC, type: F, at: 124, summary: Channel programs; zero }

  - name: AbendDetails
    member: CCABXD
    symbol: ABXD
    form: copy
    lengthSymbol: ABXDSIZE
    summary: What an ABEXIT exit is told. At a normal end it is all zeros.
    ownChoices:
      - The whole layout.
    fields:
      - { symbol: ABXDCODE, name: code, type: F, summary: "X'00sss000' for a system abend, the code of a user abend, or -1 for the monitor's" }
      - { symbol: ABXDMSG, name: messageId, type: CL8, summary: 'The message that it would have given, such as ABS0006' }
      - { symbol: ABXDPSW, name: psw, type: XL8, summary: The PSW at the abend }
      - { symbol: ABXDREGS, name: registers, type: XL64, summary: R0 to R15 at the abend }

  - name: CommonStorageRequest
    member: CCCSCB
    symbol: CSCB
    form: copy
    lengthSymbol: CSCBSIZE
    summary: The common storage control block, for COMSTOR.
    ownChoices:
      - The whole layout.
    fields:
      - { symbol: CSCBNAME, name: areaName, type: CL8, summary: The name of the area }
      - { symbol: CSCBFUNC, name: action, type: CL4, summary: 'GEN, PUT, GET or FREE' }
      - { symbol: CSCBLEN, name: length, type: F, summary: 'GEN: its size. PUT and GET: how much, where zero means up to its end' }
      - { symbol: CSCBOFFS, name: offset, type: F, summary: Where PUT and GET start }
      - { symbol: CSCBADDR, name: start, type: A, summary: 'Set: its address, if it exists' }
      - { symbol: CSCBSTAT, name: status, type: F, summary: 'Set: the return code' }

  - name: SnapArea
    member: CMSNAPAR
    symbol: SNAPAREA
    form: dsect
    lengthSymbol: SNAPSIZE
    summary: An area that a SNAP dump is to point out.
    fields:
      - { symbol: SNAPLEN, name: length, type: F, at: 0, summary: Its length; zero ends the list }
      - { symbol: SNAPADDR, name: start, type: A, at: 4, summary: Its address }
      - { symbol: SNAPLABL, name: label, type: CL8, at: 8, summary: Its name in the dump }
