group: UQZ
title: UQ initialization and services
messages:
  - id: UQZ0001
    text: The JES interface could not be started for UQ
    explanation: >-
      The JES interface module answered with return code 8: it supports no UQ function, or failed while
      setting them up. UQ ends; tell the system programmer.
  - id: UQZ0002
    text: 'Loading the exit UUQEX1 failed: COLOAD code {returnCode}'
    operands: [returnCode]
    explanation: >-
      UQ ends, since it cannot load the site's exit. The code gives the reason; commonly the exit or UQ is
      cataloged wrongly, for instance with too small a region or the wrong thread lock.
  - id: UQZ0003
    text: The JES interface does not offer this function
    explanation: >-
      Either the interface module in use lacks it, or JES functions were switched off at startup by an
      empty JES= sysparm or by an error. Tell the system programmer.
  - id: UQZ0004
    text: UQ needs a larger region to start
    explanation: >-
      A request for storage failed, and the utility ends. The system programmer should catalog UQ with a
      larger size.
  - id: UQZ0005
    text: 'Internal error: UQ has no message {messageNumber}'
    operands: [messageNumber]
    explanation: >-
      UQ tried to issue one of its internal messages by a number that it does not know. Keep the dump, and
      report the error with what led to it.
  - id: UQZ0006
    text: 'The devices cannot be listed: UCBSCAN setup failed'
    explanation: >-
      UQ could not prepare its scan of the unit control blocks, so it has no device information to show.
