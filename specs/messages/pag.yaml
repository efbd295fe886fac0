group: PAG
title: Terminal paging
messages:
  - id: PAG0001
    issued: true
    text: Paging call made before POPEN
    explanation: >-
      PREAD, PWRT and PLIMIT work only on an open page file, and the program abends with a dump. Make it
      call POPEN first.
  - id: PAG0002
    issued: true
    text: PREAD or PWRT was given a bad page number
    explanation: >-
      The number is negative, names no page of the file, or is stored outside the program's storage. The
      program abends with a dump, in which register 1 points to the parameter list; its second word
      addresses the page number.
  - id: PAG0003
    issued: true
    text: A paging call was given a bad area or length
    explanation: >-
      A parameter lies outside the program's storage, or the length exceeds the largest page allowed or the
      page length given to POPEN. The program abends with a dump. Register 1 there points to the parameter
      list, whose first word addresses the page area or, for POPEN, the page length.
  - id: PAG0005
    issued: true
    text: POPEN was given a bad page length or page count
    explanation: >-
      POPEN takes two parameters, both inside the program's storage, both above zero and neither over its
      maximum. The program abends with a dump, in which register 1 points to the addresses of the length and
      the count.
  - id: PAG0006
    text: The SD dataset has no room for a page file this large
    explanation: >-
      POPEN asked for more space (page length times page count) than is free, and the program abends with a
      dump. Ask for less, or have old SD files deleted or the dataset enlarged.
  - id: PAG0007
    text: Too little storage for the page file's buffers
    explanation: >-
      The monitor's region had no room for the control blocks and buffers that a page file needs, so the
      program abends with a dump. Report the shortage to the system programmer.
  - id: PAG0008
    issued: true
    text: Wrong number of parameters in a paging call
    explanation: >-
      The call has more or fewer parameters than the function takes, and the program abends with a dump.
      Register 1 there points to the list that was passed.
  - id: PAG0009
    issued: true
    text: A result field of PLIMIT is outside the program's storage
    explanation: >-
      PLIMIT returns the highest, the current and the last displayed page number, in that order, and one of
      the three fields cannot be reached. The program abends with a dump, in which register 1 points to
      their addresses.
  - id: PAG0011
    text: Terminal paging is switched off in this system
    explanation: >-
      The monitor was generated without paging, or changed to ignore it, so a program that calls a paging
      function abends with a dump. Tell the operator and the system programmer.
  - id: PAG0012
    text: COMSD is full; the page was not written
    explanation: >-
      Page files live in the SD dataset, which has no free block left, so the program abends with a dump.
      Back up and delete old SD files, or enlarge the dataset.
  - id: PAG0013
    text: Paging could not read or write COMSD
    explanation: >-
      The access method reported an error or the page file's control block is damaged; the program abends
      with a dump. Restart the monitor soon. If the error returns, initialize the SD dataset afresh and
      restore it from the latest backup.
  - id: PAG0020
    issued: true
    text: The page holds more than this terminal can show
    explanation: >-
      The device type sets how much data a page may have, and this page was not displayed. Run the program
      again at a terminal with a larger screen, or ask its programmer for smaller pages.
  - id: PAG0021
    issued: true
    text: That page is outside the page file
    explanation: >-
      The number is beyond the limits that the program set with POPEN, so nothing was displayed. If the page
      ought to exist, the program must open a larger page file.
  - id: PAG0022
    issued: true
    text: The last program never wrote that page
    explanation: >-
      The page is within the page file, but the terminal's latest program did no PWRT for it, so nothing was
      displayed. If it ought to be there, the program has a fault.
  - id: PAG0023
    text: The page could not be read from disk
    explanation: >-
      A permanent I/O error occurred on the disk that holds the SD dataset, so the page was not displayed.
      This is a serious hardware fault; the console shows its sense and status data.
