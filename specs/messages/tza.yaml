group: TZA
title: Zaps to modules
messages:
  - id: TZA0001
    text: The zap is good and takes effect when {module} is next loaded
    operands: [module]
    explanation: >-
      The zap passed its checks. The change is made at the time the module is loaded.
  - id: TZA0002
    text: Name the module to zap
    explanation: >-
      The module name was left out or is not well formed. Enter a valid one.
  - id: TZA0003
    text: Give a valid displacement for the zap
    explanation: >-
      The offset of the change within the module was left out or cannot be read. Enter it again.
  - id: TZA0004
    text: Give valid VER data
    explanation: >-
      The verify data, which states what the module now holds at the displacement, was left out or cannot be
      read.
  - id: TZA0005
    text: Give valid REP data
    explanation: >-
      The replacement data, which states what the module should hold afterwards, was left out or cannot be
      read.
  - id: TZA0006
    text: VER and REP must be equally long
    explanation: >-
      A zap replaces exactly the bytes that it verifies. Lengthen or shorten one of the two.
  - id: TZA0007
    text: There is no module {module} to zap
    operands: [module]
    explanation: >-
      The module could not be found. Check its name and that it is in a load library.
  - id: TZA0008
    text: The displacement is past the end of the module
    explanation: >-
      The offset does not fall inside the module. Check it against the listing of this version of the
      module.
  - id: TZA0009
    text: VER does not match; the module holds {actualData}
    operands: [actualData]
    explanation: >-
      The bytes at the displacement are not the ones that the zap expects. Check the displacement, the
      verify data and the module's version.
  - id: TZA0010
    text: Could not load {module} to check the zap
    operands: [module]
    explanation: >-
      An error occurred while the module was being loaded. Check the module and its library.
  - id: TZA0011
    text: 'Zap saved unverified: {module} is too big to check here'
    operands: [module]
    explanation: >-
      The module is too large for its contents to be compared with the VER data now. The zap is kept, and
      trying it will show whether it matches.
  - id: TZA0012
    text: A disabled zap covers some of the same bytes
    explanation: >-
      The new zap overlaps one that is switched off. Enable or delete that one, then enter the new zap
      again.
  - id: TZA0013
    text: An entry is not valid for its field
    explanation: >-
      Something typed in the zap dialog cannot be used. Correct it and try again.
  - id: TZA0014
    text: 'Zaps now exported to the SD file: {zapCount}'
    operands: [zapCount]
    explanation: >-
      Follows an export, and tells how many zaps the SD file holds in all.
  - id: TZA0015
    text: A zap failed its VER check at {module}+X'{displacement}'
    operands: [module, displacement]
    explanation: >-
      The module does not hold the expected bytes at this offset. The zap may have been written for another
      version of it.
  - id: TZA0016
    text: That length cannot be used
    explanation: >-
      The value given for the length parameter is not valid. Correct it and try again.
  - id: TZA0017
    text: The thread has no room to load {module}
    operands: [module]
    explanation: >-
      The module has to be brought into the thread, which has too little free storage. A larger region for
      the utility would make room.
  - id: TZA0018
    text: A zap has a length of at most 120
    explanation: >-
      The data is longer than one zap can hold. Split the change over several zaps.
  - id: TZA0019
    text: 'Cannot access COMSYS: {reason}'
    operands: [reason]
    explanation: >-
      The zap function could not read or write the system dataset. Give the reason shown to the system
      programmer.
  - id: TZA0020
    text: The buffer pool has no space for the zap request
    explanation: >-
      Storage from the monitor's buffer pool could not be obtained. Try later, or have the pool enlarged.
  - id: TZA0021
    text: The zap buffer cannot take one more zap
    explanation: >-
      The buffer that holds the zaps is full. Delete zaps that are no longer needed.
  - id: TZA0022
    text: Cannot export zaps while the SD file is in use
    explanation: >-
      Something else has the SD file open, so nothing was written to it. Try again when it is free.
