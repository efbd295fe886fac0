area: Mapped input and output
functions:
  - name: WRTM
    code: 0x06
    typescript: terminal.writeMap
    summary: Writes a map, with its variable fields taken from the data area.
    suffixes: [C, D, R]
    surplusFault: MAP0007
    parameters: &mapped
      - { name: request, type: block, block: MapRequest, sets: true, fault: MAP0001, summary: The MRCB }
      - { name: data, type: address, optional: true, summary: "The data area, to which the map's offsets are added" }
      - { name: fieldControls, type: address, optional: true, fault: MAP0009, summary: The field control table }
    returnCodes:
      0: Written
      12: 'With the suffix C: the line has dropped'
      16: 'With the suffix C: the monitor has cancelled the program'

  - name: READM
    code: 0x16
    typescript: terminal.readMap
    summary: >-
      Moves the fields that were entered into the data area, and the key into the MRCB. A field in error is not
      moved; its name and exception code go to the feedback area.
    surplusFault: MAP0007
    parameters: *mapped
    returnCodes: &mappedInput
      0: Every field was valid
      4: At least one field is in error
    ownChoices:
      - The return codes.
      - An erased field becomes blanks, or zero if it is numeric.
      - A field that holds the DUP character, or that the light pen sent without data, is flagged but not moved.

  - name: READMR
    code: 0x17
    typescript: terminal.readMap
    summary: The same as READM, since mapped input can be read any number of times.
    surplusFault: MAP0007
    parameters: *mapped
    returnCodes: *mappedInput
