group: UTM
title: Timer utility
messages:
  - id: UTM0001
    text: The exit UTMEX1 could not be loaded
    explanation: >-
      Loading the timer exit ended in a system error. Tell the system programmer.
  - id: UTM0002
    text: The region is too small for the exit UTMEX1
    explanation: >-
      The system programmer should use ULIB to give UTIMRM a larger region.
  - id: UTM0003
    text: Someone else is using the timer SD file
    explanation: >-
      Requests for the timer monitor are kept in one SD file, which another user holds at present. Try
      again later.
  - id: UTM0004
    issued: true
    text: The timer has no room for another request
    explanation: >-
      The request was not added. Up to 1000 requests can wait, and up to 100 of one user. Delete one from
      the list in UTIMER.
