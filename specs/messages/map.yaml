group: MAP
title: Terminal mapping
messages:
  - id: MAP0001
    issued: true
    text: Bad MRCB address or feedback area length
    explanation: >-
      The MRCB is at an unusable address or off a fullword boundary, or its feedback area would
      reach past valid storage. The program ends with a dump, in which register 1 points to the word
      holding the MRCB address.
  - id: MAP0002
    issued: true
    text: The address or length of map {map} is wrong
    operands: [map]
    explanation: >-
      A pointer in the chain of resident maps does not lead to a map inside the thread, and the
      program ends with a dump. Check for stores into storage that the program does not own, and for
      an odd MRCB length that misaligns a concatenated map.
  - id: MAP0003
    issued: true
    text: The map that follows the MRCB is not usable
    explanation: >-
      The MRCB says that a map is concatenated to it, but what follows is not a valid one, so the
      program ends with a dump. The map must bear the name given in the MRCB and suit the device in
      use.
  - id: MAP0004
    issued: true
    text: No room in the thread to load map {map}
    operands: [map]
    explanation: >-
      No single piece of free thread storage is big enough for the map, and the program ends with a
      dump. Raise the program's RG= value in the catalog.
  - id: MAP0005
    issued: true
    text: Map name {map} is not valid or does not match the map
    operands: [map]
    explanation: >-
      The name in the map header has illegal characters or disagrees with the module name or the
      MRCB's device type, or the map version is not B; the program ends with a dump. Check the name
      in the MRCB, and note that renaming a module leaves the name inside it unchanged.
  - id: MAP0006
    issued: true
    text: Maps cannot be used on this kind of terminal
    explanation: >-
      A mapping call was made for a device that has no mapping support, and the program ends with a
      dump. Avoid the call on this device, or check that TLSRMPRF and TLSRMPWF are linked into the
      nucleus.
  - id: MAP0007
    issued: true
    text: A mapping call takes no more than three parameters
    explanation: >-
      The list that register 1 points to is longer than that, so the program ends with a dump. In
      assembler, code VL on the CALL macro to mark the last parameter.
  - id: MAP0008
    issued: true
    text: A field of the MRCB holds a value that is not allowed
    explanation: >-
      The version must be B, the reserved fields at offsets 5 and 44 must be blank, and the map
      count must lie between 1 and 16448. A map that lacks its MAPEND macro can also cause the
      version error. The program ends with a dump.
  - id: MAP0009
    issued: true
    text: The FCT lies partly or wholly outside the program area
    explanation: >-
      Either the FCT address is wrong, or the entry count carries the table past the end of the
      program's storage. The program ends with a dump; check both values.
  - id: MAP0013
    issued: true
    text: The library has no map named {map}
    operands: [map]
    explanation: >-
      The map is not cataloged, and the program ends with a dump. Catalog it if the name is right;
      if the name looks wrong, the call probably passed something other than the MRCB.
  - id: MAP0014
    text: Output buffer full in map {map} at field {field}
    operands: [map, field]
    explanation: >-
      The screen is built in the program's free storage, which ran out at this field, so the program
      ends with a dump. Free some storage, keep fewer maps resident (the MRCB map count), or catalog
      a bigger region.
  - id: MAP0015
    issued: true
    text: In map {map}, field {field} falls outside the data area
    operands: [map, field]
    explanation: >-
      The field's offset, added to the data area address of the call, gives an unusable address, and
      the program ends with a dump. Check the offset in the map, and the address, which is in the
      second word of the list at register 1.
  - id: MAP0016
    issued: true
    text: 'Map {map}: the MRCB asks for FCT fields, but has no FCT'
    operands: [map]
    explanation: >-
      The read or write option limits the call to the fields named in the FCT, yet no FCT was passed
      or its count in the MRCB is blank or zero. The program ends with a dump; supply the table or
      change the option.
  - id: MAP0017
    issued: true
    text: There are more lines in map {map} than will fit
    operands: [map]
    explanation: >-
      The map was altered, on disk or in storage, or was cataloged under the wrong name; the program
      ends with a dump. Undisplayable bytes in an alphanumeric or zoned field can have the same
      effect.
  - id: MAP0018
    issued: true
    text: The output built from map {map} holds bad characters
    operands: [map]
    explanation: >-
      A constant in the map, or an alphanumeric or zoned field in the data area, contains data that
      is not valid. This is reported only once the whole buffer is built; in the dump, the second
      word of the list at register 1 addresses the data area.
  - id: MAP0019
    issued: true
    text: Unknown terminal control code used with map {map}
    operands: [map]
    explanation: >-
      The TCC field of the MRCB contains a code that is not defined, and the program ends with a
      dump. The first word of the list at register 1 addresses the MRCB.
  - id: MAP0020
    issued: true
    text: In map {map}, field {field} is given an unknown FDC
    operands: [map, field]
    explanation: >-
      The FCT entry for the field holds a descriptor code that is not defined, and the program ends
      with a dump. The third word of the list at register 1 addresses the ten-byte entries.
  - id: MAP0021
    issued: true
    text: In map {map}, packed field {field} has a bad sign
    operands: [map, field]
    explanation: >-
      The last half-byte of a packed number must be in the range A to F. The program ends with a
      dump; make sure that it gives the field a packed value first.
  - id: MAP0022
    issued: true
    text: In map {map}, packed field {field} has a bad digit
    operands: [map, field]
    explanation: >-
      A digit position of the packed number holds a half-byte above 9. The program ends with a dump,
      where the field's content can be inspected.
  - id: MAP0023
    issued: true
    text: In map {map}, field {field} has a bad screen position
    operands: [map, field]
    explanation: >-
      The map's entry for the field gives a location that is not valid, and the program ends with a
      dump. Check that the map was generated properly and has not been altered since.
  - id: MAP0024
    text: The earlier format of map {map} has been destroyed
    operands: [map]
    explanation: >-
      The old format associated with this map is no longer intact, so mapping cannot rely on it.
