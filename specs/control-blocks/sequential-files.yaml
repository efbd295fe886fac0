blocks:
  - name: Dcb
    member: OS$DCB
    symbol: IHADCB
    form: dsect
    lengthSymbol: DCBLNGQS
    summary: The data control block of a sequential file, at the offsets of z/OS. DCBD maps it.
    ownChoices:
      - DCBDDNAM keeps the name while the DCB is open.
    fields:
      - { symbol: DCBDCBE, name: extension, type: A, at: 0, summary: 'The DCBE, if DCBH0 and DCBH1 are on' }
      - { symbol: DCBFDAD, type: XL12, at: 4, summary: Not used here }
      - { symbol: DCBKEYLE, type: AL1, at: 16, summary: Not used here }
      - { symbol: DCBDEVT, type: AL1, at: 17, summary: Not used here }
      - { symbol: DCBTRBAL, type: H, at: 18, summary: Not used here }
      - { symbol: DCBBUFCB, type: A, at: 20, overlay: true, summary: The next two fields }
      - { symbol: DCBBUFNO, type: AL1, at: 20, summary: Not used here }
      - { symbol: DCBBUFCA, name: bufferPool, type: AL3, at: 21, summary: The buffer pool; odd if there is none }
      - { symbol: DCBBUFL, type: H, at: 24, summary: Not used here }
      - { symbol: DCBDSORG, type: XL2, at: 26, overlay: true, summary: The next two fields }
      - symbol: DCBDSRG1
        name: organization
        type: AL1
        at: 26
        summary: How the data set is organized
        values:
          - { symbol: DCBDSGPS, name: sequential, value: 0x40, summary: PS }
          - { symbol: DCBDSGDA, name: direct, value: 0x20, summary: DA }
          - { symbol: DCBDSGPO, name: partitioned, value: 0x02, summary: PO }
      - { symbol: DCBDSRG2, type: AL1, at: 27, summary: Not used here }
      - { symbol: DCBIOBAD, type: A, at: 28, summary: Not used here }
      - { symbol: DCBEODAD, type: A, at: 32, overlay: true, summary: The next two fields }
      - { symbol: DCBHIARC, type: AL1, at: 32, overlay: true, summary: Another name for the next field }
      - symbol: DCBBFTEK
        name: buffering
        type: AL1
        at: 32
        summary: Flags
        values:
          - { symbol: DCBH1, name: extendedHigh, value: 0x80, summary: 'With DCBH0: there is a DCBE' }
          - { symbol: DCBH0, name: extendedLow, value: 0x04, summary: 'With DCBH1: there is a DCBE' }
      - { symbol: DCBEODA, name: endOfData, type: AL3, at: 33, summary: The EODAD routine; 1 if there is none }
      - { symbol: DCBEXLST, type: A, at: 36, overlay: true, summary: The next two fields }
      - symbol: DCBRECFM
        name: recordFormat
        type: AL1
        at: 36
        summary: RECFM
        values:
          - { symbol: DCBRECF, name: fixed, value: 0x80, summary: F }
          - { symbol: DCBRECV, name: variable, value: 0x40, summary: V }
          - { symbol: DCBRECU, name: undefined, value: 0xC0, summary: U }
          - { symbol: DCBRECL, name: kind, value: 0xC0, summary: 'The bits of F, V and U' }
          - { symbol: DCBRECBR, name: blocked, value: 0x10, summary: B }
          - { symbol: DCBRECSB, name: spanned, value: 0x08, summary: S }
          - { symbol: DCBRECCC, name: control, value: 0x06, summary: The bits of A and M }
          - { symbol: DCBRECCA, name: asa, value: 0x04, summary: A }
          - { symbol: DCBRECCM, name: machine, value: 0x02, summary: M }
      - { symbol: DCBEXLSA, name: exitList, type: AL3, at: 37, summary: The exit list }
      - { symbol: DCBDDNAM, name: ddName, type: CL8, at: 40, overlay: true, summary: The DD name }
      - { symbol: DCBTIOT, type: H, at: 40, summary: Not used here }
      - { symbol: DCBMACRF, type: XL2, at: 42, summary: Not used here }
      - { symbol: DCBDEBAD, type: A, at: 44, summary: Not used here }
      - { symbol: DCBGET, type: A, at: 48, overlay: true, summary: The next two fields }
      - { symbol: DCBPUT, type: A, at: 48, overlay: true, summary: The next two fields }
      - symbol: DCBOFLGS
        name: openFlags
        type: AL1
        at: 48
        summary: Flags
        values:
          - { symbol: DCBOFLWR, name: output, value: 0x80, summary: It is open for output }
          - { symbol: DCBOFOPN, name: open, value: 0x10, summary: It is open }
          - { symbol: DCBOFUEX, name: exitReturned, value: 0x02, summary: No exit is running }
      - { symbol: DCBGETA, name: routine, type: AL3, at: 49, overlay: true, summary: 'While open: the GET or PUT routine' }
      - { symbol: DCBPUTA, type: AL3, at: 49, overlay: true, summary: The same }
      - { symbol: DCBIFLG, type: AL1, at: 49, summary: Not used here }
      - { symbol: DCBMACR, type: XL2, at: 50, overlay: true, summary: 'While closed: the next two fields' }
      - symbol: DCBMACR1
        name: inputMacros
        type: AL1
        at: 50
        summary: 'MACRF, for input'
        values:
          - { symbol: DCBMRGET, name: get, value: 0x40, summary: G }
          - { symbol: DCBMRRD, name: read, value: 0x20, summary: R }
          - { symbol: DCBMRMVG, name: move, value: 0x10, summary: GM }
          - { symbol: DCBMRLCG, name: locate, value: 0x08, summary: GL }
          - { symbol: DCBMRDMG, name: data, value: 0x01, summary: GD }
      - symbol: DCBMACR2
        name: outputMacros
        type: AL1
        at: 51
        summary: 'MACRF, for output'
        values:
          - { symbol: DCBMRPUT, name: put, value: 0x40, summary: P }
          - { symbol: DCBMRWRT, name: write, value: 0x20, summary: W }
          - { symbol: DCBMRMVP, name: move, value: 0x10, summary: PM }
          - { symbol: DCBMRLCP, name: locate, value: 0x08, summary: PL }
          - { symbol: DCBMRDMD, name: data, value: 0x01, summary: PD }
      - { symbol: DCBOPTCD, type: AL1, at: 52, summary: Not used here }
      - { symbol: DCBGERRA, type: AL3, at: 53, summary: Not used here }
      - { symbol: DCBSYNAD, type: A, at: 56, overlay: true, summary: The next two fields }
      - { symbol: DCBIOBL, type: AL1, at: 56, summary: Not used here }
      - { symbol: DCBSYNA, name: errorRoutine, type: AL3, at: 57, summary: The SYNAD routine; 1 if there is none }
      - { symbol: DCBCIND1, type: AL1, at: 60, summary: Not used here }
      - { symbol: DCBCIND2, type: AL1, at: 61, summary: Not used here }
      - { symbol: DCBBLKSI, name: blockSize, type: AL2, at: 62, summary: BLKSIZE }
      - { symbol: DCBWCPO, type: XL4, at: 64, summary: Not used here }
      - { symbol: DCBIOBA, type: A, at: 68, summary: Not used here }
      - { symbol: DCBEOBAD, type: A, at: 72, summary: Not used here }
      - { symbol: DCBRECAD, name: recordAddress, type: A, at: 76, summary: 'In locate mode, the current record' }
      - { symbol: DCBQSWS, type: H, at: 80, summary: Not used here }
      - { symbol: DCBLRECL, name: recordLength, type: AL2, at: 82, summary: 'LRECL; for V and U, the length of the record just read' }
      - symbol: DCBEROPT
        name: errorOption
        type: AL1
        at: 84
        summary: EROPT
        values:
          - { symbol: DCBERACC, name: accept, value: 0x80, summary: ACC }
          - { symbol: DCBERSKP, name: skip, value: 0x40, summary: SKP }
          - { symbol: DCBERABE, name: abend, value: 0x20, summary: ABE }
      - { symbol: DCBCNTRA, type: AL3, at: 85, summary: Not used here }
      - { symbol: DCBPRECL, type: XL4, at: 88, summary: Not used here }
      - { symbol: DCBEOB, type: A, at: 92, summary: Not used here }

  - name: DcbExtension
    member: IHADCBE
    symbol: DCBE
    form: dsect
    lengthSymbol: DCBEMINL
    summary: The extension of a DCB, for routines with 31-bit addresses.
    fields:
      - { symbol: DCBEID, name: eyeCatcher, type: CL4, at: 0, summary: The word DCBE }
      - { symbol: DCBELEN, type: H, at: 4, summary: Its length }
      - { symbol: DCBERSV1, type: XL2, at: 6, summary: Reserved }
      - { symbol: DCBEDCB, type: A, at: 8, summary: Not used here }
      - { symbol: DCBERSV2, type: XL16, at: 12, summary: Not used here }
      - { symbol: DCBEBLKS, name: blockSize, type: F, at: 28, summary: BLKSIZE }
      - { symbol: DCBERSV3, type: XL8, at: 32, summary: Not used here }
      - { symbol: DCBEEODA, name: endOfData, type: A, at: 40, summary: 'The EODAD routine, or zero' }
      - { symbol: DCBESYNA, name: errorRoutine, type: A, at: 44, summary: 'The SYNAD routine, or zero' }
      - { symbol: DCBERSV4, type: XL8, at: 48, summary: Not used here }
