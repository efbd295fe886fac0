blocks:
  - name: MapRequest
    member: CCMRCB
    symbol: MRCB
    form: copy
    lengthSymbol: MRCBSIZE
    summary: The mapping request control block. Its feedback area follows it directly.
    ownChoices:
      - The layout from offset 14 on, but for the reserved bytes at 44.
      - The enter codes, the option letters, and the feedback entries of six bytes of name and two of exception code.
      - The letters Y and A of MRCBCONC.
      - Any other count that holds blanks is taken as zero, so an MRCB may start out all blank.
    fields:
      - { symbol: MRCBNAME, name: mapName, type: CL8, at: 0, summary: "The map: 'ABCDB' or, with a device code, 'ABCDF2'" }
      - { symbol: MRCBMCNT, name: mapCount, type: H, at: 8, summary: 'Maps to keep loaded after the call; blanks mean 2' }
      - { symbol: MRCBFCNT, name: fieldControlCount, type: H, at: 10, summary: Entries in the FCT }
      - { symbol: MRCBFFMT, name: fieldControlFormat, type: CL1, at: 12, summary: 'Their form: S or blank, L, E' }
      - { symbol: MRCBCONC, name: concatenation, type: CL1, at: 13, summary: 'Where the map is: N or blank the library, Y after the feedback area, A at MRCBMADR' }
      - { symbol: MRCBWOPT, name: writeOption, type: CL1, summary: 'O: write only the fields in the FCT' }
      - { symbol: MRCBROPT, name: readOption, type: CL1, summary: 'O: read only the fields in the FCT' }
      - { symbol: MRCBTCC, name: terminalControls, type: CL8, summary: "Terminal control codes, after the map's" }
      - { symbol: MRCBCOUT, name: cursorOut, type: CL6, summary: The field to put the cursor in }
      - { symbol: MRCBCIN, name: cursorIn, type: CL6, summary: 'Set: the field that the cursor was in' }
      - { symbol: MRCBECDE, name: enterCode, type: CL2, summary: 'Set: 00 Enter, 01-24 PF, A1-A3 PA, CL Clear, LP light pen' }
      - { symbol: MRCBNRED, name: fieldsRead, type: H, summary: 'Set: how many fields were entered' }
      - { symbol: MRCBNERR, name: fieldsInError, type: H, summary: 'Set: how many fields are in error' }
      - { symbol: MRCBFLEN, name: feedbackLength, type: H, summary: The size of the feedback area }
      - { symbol: MRCBRSV1, name: reserved, type: CL8, at: 44, summary: Blanks }
      - { symbol: MAPMVER, name: version, type: CL1, summary: B when the name has a device code }
      - { symbol: MRCBRSV2, type: CL3, summary: Reserved }
      - { symbol: MRCBMADR, name: mapAddress, type: A, summary: 'The map, if MRCBCONC is A' }

  - name: FieldControl
    member: CMFCTE
    symbol: FCTE
    form: dsect
    lengthSymbol: FCTESIZE
    summary: An entry of the field control table. Form S ends after 6 bytes and form L after 10.
    ownChoices:
      - The colour codes, which are those of MAPF.
    fields:
      - { symbol: FCTENAME, name: fieldName, type: CL6, at: 0, summary: A field of the map }
      - { symbol: FCTEFLAG, name: inputFlag, type: CL1, at: 6, summary: 'Set: blank valid, N not entered, I invalid, O too long, U too many decimals, S selected, D DUP key' }
      - { symbol: FCTEFDC, name: descriptors, type: CL3, at: 7, summary: "Field descriptor codes, after the map's; I skips the entry" }
      - { symbol: FCTECOLR, name: color, type: CL2, at: 10, summary: "A colour in place of the map's" }
      - { symbol: FCTESYMS, type: CL1, at: 12, summary: Symbol set; not used here }

  - name: MapHeader
    member: CMMAPHDR
    symbol: MAPHDR
    form: dsect
    lengthSymbol: MAPHSIZE
    summary: The start of an assembled map, as MAPSTART builds it. Its fields follow.
    ownChoices:
      - The whole layout.
    fields:
      - { symbol: MAPHNAME, name: mapName, type: CL6, summary: The name with its device code }
      - { symbol: MAPHVER, name: version, type: CL1, summary: 'B, put there by MAPEND' }
      - { symbol: MAPHFMT, name: format, type: AL1, summary: 'The version of this layout: 1' }
      - { symbol: MAPHTCC, name: terminalControls, type: CL8, summary: Terminal control codes }
      - { symbol: MAPHFDC, name: descriptors, type: CL6, summary: Field descriptor codes for all fields }
      - { symbol: MAPHFCNT, name: fieldCount, type: H, summary: How many fields follow }

  - name: MapFieldEntry
    member: CMMAPFLD
    symbol: MAPFLD
    form: dsect
    lengthSymbol: MAPFSIZE
    summary: One field of an assembled map, as MAPF builds it. The text of a constant follows it.
    ownChoices:
      - The whole layout.
    fields:
      - { symbol: MAPFNAME, name: fieldName, type: CL6, summary: 'Its name, or blanks' }
      - { symbol: MAPFROW, name: row, type: AL1, summary: 'Its row, from 1' }
      - { symbol: MAPFCOL, name: column, type: AL1, summary: 'Its first column, from 1' }
      - { symbol: MAPFLEN, name: length, type: H, summary: Its length on the screen }
      - { symbol: MAPFOFFS, name: offset, type: H, summary: Its place in the data area }
      - { symbol: MAPFTYPE, name: type, type: CL1, summary: 'A, Z, P, H, F, or T for constant text' }
      - { symbol: MAPFDECS, name: decimals, type: AL1, summary: Digits after the decimal point }
      - { symbol: MAPFILEN, name: packedLength, type: AL1, summary: The bytes of a packed field }
      - { symbol: MAPFFDC, name: descriptors, type: CL6, summary: Field descriptor codes }
      - { symbol: MAPFCOLR, name: color, type: CL2, summary: Its colour code }
