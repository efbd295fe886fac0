blocks:
  - name: Sacb
    member: CMSACB
    symbol: SACB
    form: dsect
    lengthSymbol: SACSIZE
    summary: The SDAM control block. Text fields may be filled with blanks or with zeros.
    ownChoices:
      - The order and sizes of the fields, and that operations and options are words.
      - SACRLEN and SACFSYS.
    fields:
      - { symbol: SACRCOD, name: returnCode, type: F, summary: 'Set: the return code, also in R15' }
      - { symbol: SACFDBK, name: feedback, type: F, summary: "Set: VSAM's return code times 256, plus its feedback" }
      - { symbol: SACMESS, name: message, type: CL80, summary: 'Set: the SDA message, or blanks' }
      - { symbol: SACWORK, name: token, type: F, summary: Set by OPEN; leave it alone }
      - { symbol: SACSYST, name: system, type: CL1, summary: "A patch character, or X'00' or blank for global" }
      - { symbol: SACOBID, name: object, type: XL12, summary: The object id; set by a sequential READ }
      - { symbol: SACSUBI, name: subrecord, type: AL1, summary: The subrecord id; set by a sequential READ }
      - { symbol: SACVIEW, name: view, type: CL8, summary: The view }
      - { symbol: SACOPER, name: operation, type: CL8, summary: 'OPEN, CLOSE, READ, WRITE, UPDATE, DELETE, POINT or ENDREQ' }
      - { symbol: SACFLG1, name: firstOption, type: CL8, summary: 'SYSOK, NEWCOPY, FULLKEY or blanks' }
      - { symbol: SACFLGS, name: moreOptions, type: CL56, summary: Seven more elements of SACFLG1 }
      - { symbol: SACTSTM, name: timeStamp, type: XL8, summary: "Set: the TOD clock at the record's last change" }
      - { symbol: SACARLN, name: areaLength, type: H, summary: The length of the record area }
      - { symbol: SACOCCR, name: occurrence, type: H, summary: 'Which item of a table, from 1; 0 for all' }
      - { symbol: SACGENL, name: genericLength, type: H, summary: 'For POINT: the bytes of SACOBID that must match' }
      - { symbol: SACRLEN, name: recordLength, type: AL4, summary: 'Set by READ: the length of the data' }
      - { symbol: SACFSYS, name: foundSystem, type: CL1, summary: 'Set by READ: the system of the record' }
      - { symbol: SACRSV1, type: XL11, summary: Reserved }

  - name: UserRecord
    member: SDAV0080
    symbol: SDAVUSER
    form: dsect
    lengthSymbol: SDAUSIZE
    summary: The record of the view USERID.
    ownChoices:
      - The whole layout. Only SDAUCTL can be changed.
    fields:
      - { symbol: SDAUID, name: userId, type: CL8, summary: The user id }
      - { symbol: SDAUCTL, name: control, type: CL1, summary: 'Y for a control user, else N' }
      - { symbol: SDAULSYS, name: lastSystem, type: CL1, summary: The patch character of the last logon }
      - { symbol: SDAULTID, name: lastTerminal, type: AL2, summary: Its TID }
      - { symbol: SDAULTIM, name: lastTime, type: CL20, summary: 'Its time, such as 2031-12-24T18:00:00Z' }

  - name: SiteRecord
    member: SDAVF000
    symbol: SDAVCUST
    form: dsect
    lengthSymbol: SDACSIZE
    summary: The longest record of the view CUSTDATA.
    ownChoices:
      - The length.
    fields:
      - { symbol: SDACDATA, type: XL4032, summary: Whatever the site keeps }
