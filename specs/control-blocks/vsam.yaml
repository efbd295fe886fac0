# The offsets and symbols are IBM's, so that programs can test these fields directly.
blocks:
  - name: Acb
    member: IFGACB
    symbol: IFGACB
    form: dsect
    ignoredKeywords: [AM]
    lengthSymbol: ACBSIZE
    summary: The access method control block, which stands for a VSAM file.
    ownChoices:
      - ACBDDNM keeps the DD name while the file is open.
    fields:
      - symbol: ACBID
        name: identifier
        type: AL1
        summary: Marks the block
        values: [{ symbol: ACBIDVAL, name: acb, value: 0xA0, summary: An ACB }]
      - { symbol: ACBSTYP, name: subtype, type: AL1, summary: "X'10' for VSAM" }
      - { symbol: ACBLENG, name: length, type: H, summary: Of the block }
      - { symbol: ACBAMBL, type: A, summary: Not used here }
      - { symbol: ACBINRTN, name: routine, type: A, at: 8, summary: The entry for requests while it is open }
      - { symbol: ACBMACRF, type: XL2, overlay: true, summary: The first two option bytes }
      - symbol: ACBMACR1
        name: options1
        type: AL1
        summary: MACRF
        values:
          - { symbol: ACBKEY, name: keyed, value: 0x80, summary: KEY }
          - { symbol: ACBADR, name: addressed, value: 0x40, summary: ADR }
          - { symbol: ACBCNV, name: intervals, value: 0x20, summary: CNV }
          - { symbol: ACBSEQ, name: sequential, value: 0x10, summary: SEQ }
          - { symbol: ACBDIR, name: direct, value: 0x08, summary: DIR }
          - { symbol: ACBIN, name: input, value: 0x04, summary: IN }
          - { symbol: ACBOUT, name: output, value: 0x02, summary: OUT }
      - symbol: ACBMACR2
        name: options2
        type: AL1
        summary: More of MACRF
        values:
          - { symbol: ACBSKP, name: skipping, value: 0x10, summary: SKP }
          - { symbol: ACBRST, name: reset, value: 0x04, summary: RST }
          - { symbol: ACBAIX, name: indexItself, value: 0x01, summary: AIX }
      - { symbol: ACBBSTNO, name: baseStrings, type: AL1, summary: BSTRNO }
      - { symbol: ACBSTRNO, name: strings, type: AL1, summary: STRNO }
      - { symbol: ACBBUFND, name: dataBuffers, type: AL2, summary: BUFND }
      - { symbol: ACBBUFNI, name: indexBuffers, type: AL2, summary: BUFNI }
      - { symbol: ACBMACR3, name: options3, type: AL1, at: 20, summary: The rest of MACRF }
      - { symbol: ACBSHRP, name: sharedPool, type: AL1, summary: SHRPOOL }
      - { symbol: ACBJBUF, type: XL4, summary: Not used here }
      - { symbol: ACBDSORG, name: organization, type: AL2, summary: "X'0008'" }
      - { symbol: ACBMSGAR, name: messageArea, type: A, summary: MAREA }
      - { symbol: ACBPASSW, name: password, type: A, at: 32, summary: 'PASSWD: a length byte and the text' }
      - { symbol: ACBEXLST, name: exitList, type: A, summary: EXLST }
      - { symbol: ACBDDNM, name: ddName, type: CL8, at: 40, summary: DDNAME }
      - symbol: ACBOFLGS
        name: openFlags
        type: AL1
        at: 48
        summary: The state
        values: [{ symbol: ACBOPEN, name: open, value: 0x10, summary: It is open }]
      - { symbol: ACBERFLG, name: errorCode, type: AL1, summary: 'Set: the error code of OPEN or CLOSE' }
      - { symbol: ACBINFLG, type: XL6, summary: Not used here }
      - { symbol: ACBBUFSP, name: bufferSpace, type: F, at: 56, summary: BUFSP }
      - { symbol: ACBMSGLN, name: messageLength, type: AL2, summary: MLEN }
      - { symbol: ACBLRECL, type: H, summary: Not used here }
      - { symbol: ACBUAPTR, type: A, summary: For the program's own use }
      - { symbol: ACBCBMWA, type: XL8, summary: Not used here }

  - name: Rpl
    member: IFGRPL
    symbol: IFGRPL
    form: dsect
    ignoredKeywords: [AM]
    lengthSymbol: RPLSIZE
    summary: The request parameter list, which describes a VSAM request and has a position of its own.
    ownChoices:
      - The message area receives the cause of any failed request in words, padded with blanks.
    fields:
      - { symbol: RPLID, name: identifier, type: AL1, summary: Zero }
      - { symbol: RPLSTYP, name: subtype, type: AL1, summary: "X'10' for VSAM" }
      - symbol: RPLREQ
        name: request
        type: AL1
        summary: 'Set: the last request'
        values:
          - { symbol: RPLGET, name: get, value: 0, summary: GET }
          - { symbol: RPLPUT, name: put, value: 1, summary: PUT }
          - { symbol: RPLCHECK, name: check, value: 2, summary: CHECK }
          - { symbol: RPLPOINT, name: point, value: 3, summary: POINT }
          - { symbol: RPLENDRE, name: endRequest, value: 4, summary: ENDREQ }
          - { symbol: RPLERASE, name: erase, value: 5, summary: ERASE }
      - { symbol: RPLLEN, name: length, type: AL1, summary: Of the block }
      - { symbol: RPLPLHPT, type: A, summary: Not used here }
      - { symbol: RPLECB, name: ecb, type: A, summary: "An ECB, or with RPLECBSW an ECB's address" }
      - { symbol: RPLFDBWD, type: XL4, overlay: true, summary: The feedback word }
      - { symbol: RPLSTAT, type: XL1, at: 12, summary: Zero }
      - { symbol: RPLFDBK, type: XL3, overlay: true, summary: Its last three bytes }
      - { symbol: RPLERREG, type: XL1, overlay: true, summary: The same as RPLRTNCD }
      - symbol: RPLRTNCD
        name: returnCode
        type: AL1
        summary: 'Set: the return code'
        values:
          - { symbol: RPLNOERR, name: done, value: 0, summary: Done }
          - { symbol: RPLBLKER, name: active, value: 4, summary: The request was not accepted }
          - { symbol: RPLLOGER, name: logicalError, value: 8, summary: A logical error }
          - { symbol: RPLPHYER, name: physicalError, value: 12, summary: A physical error }
      - { symbol: RPLCNDCD, type: XL2, overlay: true, summary: Function and feedback code }
      - { symbol: RPLFDB2, type: XL1, overlay: true, summary: The same as RPLCMPON }
      - { symbol: RPLCMPON, name: component, type: AL1, summary: FTNCD }
      - { symbol: RPLFDB3, type: XL1, overlay: true, summary: The same as RPLERRCD }
      - symbol: RPLERRCD
        name: feedback
        type: AL1
        summary: 'Set: the feedback code'
        values:
          - { symbol: RPLEODER, name: endOfData, value: 4, summary: The end of the data }
          - { symbol: RPLDUP, name: duplicateKey, value: 8, summary: A duplicate key }
          - { symbol: RPLSEQCK, name: outOfSequence, value: 12, summary: A key out of sequence }
      - { symbol: RPLKEYL, type: XL2, overlay: true, summary: The same as RPLKEYLE }
      - { symbol: RPLKEYLE, name: keyLength, type: H, summary: KEYLEN }
      - { symbol: RPLSTRID, name: transaction, type: H, summary: TRANSID }
      - { symbol: RPLCCHAR, type: A, summary: Not used here }
      - { symbol: RPLDACB, name: acb, type: A, at: 24, summary: ACB }
      - { symbol: RPLTCBPT, type: A, summary: Not used here }
      - { symbol: RPLAREA, name: area, type: A, summary: AREA }
      - { symbol: RPLARG, name: argument, type: A, summary: ARG }
      - { symbol: RPLOPTCD, type: XL4, overlay: true, summary: All option bytes }
      - symbol: RPLOPT1
        name: options1
        type: AL1
        at: 40
        summary: OPTCD
        values:
          - { symbol: RPLLOC, name: locate, value: 0x80, summary: LOC }
          - { symbol: RPLDIR, name: direct, value: 0x40, summary: DIR }
          - { symbol: RPLSEQ, name: sequential, value: 0x20, summary: SEQ }
          - { symbol: RPLSKP, name: skipping, value: 0x10, summary: SKP }
          - { symbol: RPLASY, name: asynchronous, value: 0x08, summary: ASY }
          - { symbol: RPLKGE, name: orGreater, value: 0x04, summary: KGE }
          - { symbol: RPLGEN, name: generic, value: 0x02, summary: GEN }
          - { symbol: RPLECBSW, name: externalEcb, value: 0x01, summary: ECB was given }
      - symbol: RPLOPT2
        name: options2
        type: AL1
        summary: More of OPTCD
        values:
          - { symbol: RPLKEY, name: keyed, value: 0x80, summary: KEY }
          - { symbol: RPLADR, name: addressed, value: 0x40, summary: ADR }
          - { symbol: RPLCNV, name: intervals, value: 0x20, summary: CNV }
          - { symbol: RPLBWD, name: backward, value: 0x10, summary: BWD }
          - { symbol: RPLLRD, name: lastRecord, value: 0x08, summary: LRD }
          - { symbol: RPLUPD, name: update, value: 0x02, summary: UPD }
          - { symbol: RPLNSP, name: keepPosition, value: 0x01, summary: NSP }
      - { symbol: RPLOPT3, name: options3, type: AL1, summary: The rest of OPTCD }
      - { symbol: RPLOPT4, type: XL1, summary: Not used here }
      - { symbol: RPLCHAIN, type: XL4, overlay: true, summary: The same as RPLNXTRP }
      - { symbol: RPLNXTRP, name: next, type: A, summary: NXTRPL }
      - { symbol: RPLRLEN, name: recordLength, type: F, at: 48, summary: 'RECLEN; set by GET' }
      - { symbol: RPLBUFL, name: areaLength, type: F, summary: AREALEN }
      - { symbol: RPLOPTC2, type: XL4, summary: Not used here }
      - { symbol: RPLRBAR, type: XL8, overlay: true, summary: The next two fields }
      - { symbol: RPLAIXPC, type: XL4, summary: Not used here }
      - { symbol: RPLDDDD, name: recordAddress, type: A, at: 64, summary: "Set: an entry-sequenced record's RBA" }
      - { symbol: RPLEXTDS, type: XL1, summary: Not used here }
      - { symbol: RPLACTIV, name: active, type: AL1, summary: "Set: X'FF' until an ASY request is checked" }
      - { symbol: RPLEMLEN, name: messageLength, type: AL2, summary: MSGLEN }
      - { symbol: RPLERMSA, name: messageArea, type: A, at: 72, summary: MSGAREA }

  - name: ExitList
    member: IFGEXLST
    symbol: IFGEXLST
    form: dsect
    ignoredKeywords: [AM]
    lengthSymbol: EXLSIZE
    summary: The exit routines of an ACB.
    ownChoices:
      - Every list has room for all the exits.
    fields:
      - symbol: EXLID
        name: identifier
        type: AL1
        summary: Marks the block
        values: [{ symbol: EXLIDD, name: exitList, value: 0x81, summary: An exit list }]
      - { symbol: EXLSTYP, name: subtype, type: AL1, summary: "X'10' for VSAM" }
      - { symbol: EXLLEN, name: length, type: H, summary: Of the block }
      - { symbol: EXLRSV1, type: XL1, summary: Reserved }
      - symbol: EXLEODF
        name: endOfDataFlags
        type: AL1
        summary: The flags of EODAD
        values:
          - { symbol: EXLPRES, name: present, value: 0x80, summary: The exit has an address }
          - { symbol: EXLACTV, name: active, value: 0x40, summary: A }
          - { symbol: EXLLINK, name: named, value: 0x20, summary: "L, the address is that of a module's name" }
      - { symbol: EXLEODP, name: endOfData, type: AL4, summary: EODAD }
      - { symbol: EXLSYNF, name: physicalErrorFlags, type: AL1, at: 10, summary: The flags of SYNAD }
      - { symbol: EXLSYNP, name: physicalError, type: AL4, summary: SYNAD }
      - { symbol: EXLLERF, name: logicalErrorFlags, type: AL1, at: 15, summary: The flags of LERAD }
      - { symbol: EXLLERP, name: logicalError, type: AL4, summary: LERAD }
      - { symbol: EXLUPADF, name: waitFlags, type: AL1, summary: The flags of UPAD }
      - { symbol: EXLUPADP, name: wait, type: AL4, summary: UPAD }
      - { symbol: EXLRSV2, type: XL5, summary: Reserved }
      - { symbol: EXLJRNF, name: journalFlags, type: AL1, at: 30, summary: The flags of JRNAD }
      - { symbol: EXLJRNP, name: journal, type: AL4, summary: JRNAD }
      - { symbol: EXLRSV3, type: XL5, summary: Reserved }
