group: ULG
title: Logon and logoff (ULOG)
messages:
  - id: ULG0001
    text: 'No logon at terminal {terminalId} (LU={logicalUnit}): U2QUERY I/O error'
    operands: [terminalId, logicalUnit]
    explanation: >-
      An I/O error occurred while U2QUERY was querying the terminal, and the logon could not go on. Check
      the connection and the terminal, then connect again.
  - id: ULG0003
    issued: true
    text: Previous logon {time} on {date}, Tid({terminalId}) Sys({systemId})
    operands: [date, time, terminalId, systemId]
    explanation: >-
      The logon succeeded, and any broadcast message follows. Unless the user came in through a model user,
      the values tell when, at which terminal and on which system this user id last logged on.
  - id: ULG0006
    issued: true
    text: This user id is in use at another terminal
    explanation: >-
      The user id already has a session elsewhere, so the logon was refused. Check the user id, or move that
      session to this terminal.
  - id: ULG0007
    issued: true
    text: You are logged off
    explanation: >-
      The logoff request has been carried out, and the terminal no longer has a user.
  - id: ULG0009
    issued: true
    text: '{text}'
    operands: [text]
    explanation: >-
      The logon was refused for the reason in the text: the operator has entered DISALLOW LOGON, or the site's
      exit ULOGX1 has worded the refusal.
  - id: ULG0010
    text: Natural Security does not accept the new password
    explanation: >-
      Natural Security checks this logon and takes passwords of one to eight characters. The logon was
      refused; choose another password or ask the security administrator.
  - id: ULG0011
    text: Too little buffer storage to log you on
    explanation: >-
      The monitor lacked the storage to handle the logon and refused it. The system programmer should
      enlarge the buffer pool.
  - id: ULG0014
    issued: true
    text: Your password has expired; choose a new one
    explanation: >-
      The password is too old, or was set by an administrator for one use. Type it again, with a new one in
      the field below it.
  - id: ULG0015
    text: 'SAF: the user id table RACTAB would not load'
    explanation: >-
      The table that translates user ids exists, but loading it failed, so the logon was refused. The system
      programmer should catalog RACTAB again or give ULOG a larger region.
  - id: ULG0016
    issued: true
    text: 'SAF: the security system is down'
    explanation: >-
      The LDAP directory could not be reached, did not answer in time, or has a certificate that is not
      trusted, so the logon was refused. The console log has the cause.
  - id: ULG0017
    text: 'SAF: no such user id'
    explanation: >-
      The external security system has no record of this user id, so the logon was refused. Check the
      spelling, or ask the security administrator to define it.
  - id: ULG0018
    issued: true
    text: 'SAF: logon failed with code {returnCode}, reason {reasonCode}'
    operands: [returnCode, reasonCode]
    explanation: >-
      The directory gave an answer that ULOG does not expect, and the logon was refused. The code is the LDAP
      result code; 32 means that a name in the LDAP sysparms does not exist.
  - id: ULG0019
    text: 'SAF: the check could not be carried out'
    explanation: >-
      The security system reported that it did not process the request, so the logon was refused. The
      security administrator can find out why.
  - id: ULG0020
    text: 'SAF: the user is not a member of that group'
    explanation: >-
      The security system does not connect this user id with the group given, so the logon was refused.
      Correct either one, or ask the security administrator.
  - id: ULG0021
    text: 'SAF: a password has at most 8 characters'
    explanation: >-
      The password typed is longer than the external security system takes. Enter one of eight characters or
      fewer.
  - id: ULG0023
    issued: true
    text: The logon has no user id
    explanation: >-
      ULOG reached its checks without a user id and refused the logon. This is an internal error that
      usually points to a flaw in the site's logon exit, so tell the system programmer.
  - id: ULG0024
    issued: true
    text: Type your password
    explanation: >-
      The logon request came without a password, and ULOG is waiting for one.
  - id: ULG0025
    issued: true
    text: The new password was not accepted
    explanation: >-
      A new password must differ from the old one, and the directory may have rules of its own. With applymod
      24, no password can be changed at logon.
  - id: ULG0026
    issued: true
    text: That user id is not known
    explanation: >-
      No user is defined under the id given, so the logon was refused. Check the spelling, or ask the
      security administrator for a user id.
  - id: ULG0027
    issued: true
    text: The password is not correct
    explanation: >-
      Type the password again, or press Clear to leave. Under Natural Security a fault in the user's
      security records gives this message too, and then the console shows a NAT message.
  - id: ULG0028
    issued: true
    text: Type the new password once more
    explanation: >-
      A new password takes effect only after it has been entered twice. ULOG is waiting for the second
      entry.
  - id: ULG0029
    issued: true
    text: The two new passwords differ; try again
    explanation: >-
      The second entry of the new password was not the same as the first. ULOG waits until it is repeated
      correctly.
  - id: ULG0030
    text: '{text}'
    operands: [text]
    explanation: >-
      ULOG could not reach its data on the system dataset and ended the request. The text comes from the
      system data access method; the system programmer can look up the SDA message with that return code.
  - id: ULG0032
    issued: true
    text: 'SAF: this user id is revoked'
    explanation: >-
      The security system has withdrawn this user's right to log on. Check that the id is the right one;
      only the security administrator can restore it.
  - id: ULG0033
    text: 'SAF: the user may no longer use that group'
    explanation: >-
      The security system has withdrawn this user's access to the group given, so the logon was refused.
      Correct the user id or group, or ask the security administrator.
  - id: ULG0034
    issued: true
    text: The account of this user id is locked
    explanation: >-
      No user under a locked account code can log on. Use another user id, or ask the security administrator
      to unlock the account.
  - id: ULG0035
    issued: true
    text: This user id is locked
    explanation: >-
      After too many wrong passwords an id is locked for LOGON-LOCKTIME minutes. An administrator's lock lasts
      until it is lifted, which "complete370 user unlock" does for both.
  - id: ULG0036
    text: Another terminal is logging on with this user id
    explanation: >-
      Two logons with the same user id were under way at once, and this one was ended. Log on again with a
      different id.
  - id: ULG0037
    issued: true
    text: The model for this user id does not exist
    explanation: >-
      The user id is meant to take its settings from a model user that has no definition. The model is named
      in the user's definition or by the exit ULOGX1; for a user who is not defined it is SYSCOM.
  - id: ULG0041
    text: Handing the terminal over to application {application}
    operands: [application]
    explanation: >-
      The logoff asked for the terminal to be passed to another VTAM application. The logoff goes on, and
      the application named takes over.
  - id: ULG0042
    text: The password is longer than eight characters
    explanation: >-
      The security system (SAF) refused the logon because of the password's length. Log on again with at
      most eight characters.
  - id: ULG0043
    issued: true
    text: This terminal is closed to this user
    explanation: >-
      The security system (SAF) does not let the user id work at this terminal, so the logon was refused.
      Check the user id, or ask the security administrator for access.
  - id: ULG0044
    text: This user may not log on at this hour or on this day
    explanation: >-
      The security system (SAF) limits the times at which the user id can be used, and the logon fell
      outside them. The security administrator sets those times.
  - id: ULG0045
    text: This terminal may not be used at this hour or on this day
    explanation: >-
      The security system (SAF) does not let the user id work at this terminal just now, so the logon was
      refused. Ask the security administrator when it is open.
  - id: ULG0046
    issued: true
    text: This application is closed to this user
    explanation: >-
      The security system (SAF) does not let the user id use this monitor, so the logon was refused. Check
      the user id, or ask the security administrator for access.
  - id: ULG0047
    text: The data to pass on lacks its delimiters
    explanation: >-
      A logoff that passes the terminal to another VTAM application could not be parsed, and the user stays
      logged on. Put delimiters around the user data and enter it again.
  - id: ULG0048
    text: Name the application to pass the terminal to
    explanation: >-
      The logoff asks for a transfer to another VTAM application without saying which, and the user stays
      logged on. Enter it again with the application id.
  - id: ULG0049
    text: The terminal is already with that application
    explanation: >-
      The logoff names this monitor itself as the VTAM application to pass to, and was refused. Name a
      different one, or log off without passing.
  - id: ULG0050
    text: The data to pass on is longer than 255 bytes
    explanation: >-
      VTAM carries at most 255 bytes of user data to the next application, so the logoff was refused.
      Shorten the data and enter it again.
  - id: ULG0051
    issued: true
    text: Nothing is running; log on with '*ULOG ON userid'
    explanation: >-
      Applymod 40 turns off the logon screen until a user is named. ULOG then asks for the password, so that no
      password is ever typed where it can be read.
