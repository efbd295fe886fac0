group: ZSS
title: Security system
messages:
  - id: ZSS0001
    issued: true
    text: Com-plete Security is now in force
    explanation: >-
      The security system has been switched on, and checks access from here on.
  - id: ZSS0002
    text: Com-plete Security could not be started
    explanation: >-
      Its initialization failed. The ZSS messages that come with this one give the reason.
  - id: ZSS0003
    text: Starting without Com-plete Security
    explanation: >-
      The sysparms do not ask for it, so it stays inactive. Set SECSYS accordingly if it should be active
      from startup.
  - id: ZSS0004
    text: The security tables are being loaded already
    explanation: >-
      A second request to load them was ignored. Let the first finish before making another.
  - id: ZSS0005
    text: 'Security tables not loaded: their database is down'
    explanation: >-
      Check the database ID and file number in the sysparms. If they are right, start the database and
      load the tables again.
  - id: ZSS0006
    text: 'Security tables not loaded: Adabas response {responseCode}'
    operands: [responseCode]
    explanation: >-
      Reading the security file failed with this response code. Repair the database if it is at fault;
      otherwise check that the sysparms name the right database and file.
  - id: ZSS0007
    text: The security tables do not fit in storage
    explanation: >-
      The load is abandoned, and any valid tables loaded earlier stay in use. When sizing storage, allow
      for two copies, since a reload holds both for the changeover.
  - id: ZSS0008
    text: The security backup file is unusable
    explanation: >-
      The tables are read from the database instead, and then saved in the backup file for later starts.
      This is normal the first time that a backup file is used.
  - id: ZSS0009
    issued: true
    text: Security is set to COMSEC={comsec}, SECSYS={securitySystem}
    operands: [comsec, securitySystem]
    explanation: >-
      COMSEC=YES means that the built-in rules are in force. SECSYS names the external system, LDAP, or is NO.
  - id: ZSS0010
    issued: true
    text: COMSEC has no such operand
    explanation: >-
      The operator command was ignored. Its operands are LOAD, UNLOAD, ACT, DEACT, ENABLE, DISABLE, RESET, LOG
      and NOLOG. DBID and FNR have no meaning here, as the rules are kept in the system data.
  - id: ZSS0011
    issued: true
    text: The COMSEC command has a bad value
    explanation: >-
      The command itself is known, but its parameter is not acceptable, so it was ignored. Check its
      syntax.
  - id: ZSS0012
    text: The security DBID was {oldDatabaseId} and is now {newDatabaseId}
    operands: [oldDatabaseId, newDatabaseId]
    explanation: >-
      An operator command changed the database in which the security file is sought. Later loads of the
      tables read the new one.
  - id: ZSS0013
    text: The security FNR was {oldFileNumber} and is now {newFileNumber}
    operands: [oldFileNumber, newFileNumber]
    explanation: >-
      An operator command changed the number of the security file. Later loads of the tables read the new
      one.
  - id: ZSS0014
    text: COMSEC LOAD needs both a DBID and an FNR
    explanation: >-
      Nothing was loaded, as the place of the security file is unknown. Set the sysparms COMSECDB and
      COMSECFN, or enter COMSEC DBID and COMSEC FNR, and load again.
  - id: ZSS0015
    text: The security system has not been loaded
    explanation: >-
      Another message always comes with this one, and gives the reason.
  - id: ZSS0016
    issued: true
    text: The security tables have been loaded
    explanation: >-
      The security data is now in storage, and all further checks use these tables.
  - id: ZSS0017
    issued: true
    text: The security tables have been released
    explanation: >-
      COMSEC UNLOAD has taken effect. The security system makes no more access checks.
  - id: ZSS0018
    issued: true
    text: The security system is off
    explanation: >-
      Com-plete Security is inactive at present. COMSEC ACT switches it on.
  - id: ZSS0019
    issued: true
    text: The security system has been switched on
    explanation: >-
      Confirms the COMSEC ACT operator command.
  - id: ZSS0020
    issued: true
    text: The security system is on already
    explanation: >-
      The request to activate it was ignored, as there is nothing to change.
  - id: ZSS0021
    issued: true
    text: The security system has been switched off
    explanation: >-
      Confirms the COMSEC DEACT operator command.
  - id: ZSS0022
    issued: true
    text: User {userId} may now access everything
    operands: [userId]
    explanation: >-
      COMSEC ENABLE was accepted, and the user is allowed every object from now on.
  - id: ZSS0023
    issued: true
    text: User {userId} is subject to normal checks again
    operands: [userId]
    explanation: >-
      COMSEC RESET was accepted, and the usual access rules apply to this user from now on.
  - id: ZSS0024
    issued: true
    text: User {userId} may now access nothing
    operands: [userId]
    explanation: >-
      COMSEC DISABLE was accepted, and the user is refused every object from now on.
  - id: ZSS0025
    issued: true
    text: The security system does not know user {userId}
    operands: [userId]
    explanation: >-
      The request to change the status of this user was ignored. Check the spelling of the ID.
  - id: ZSS0026
    text: The security system met an internal error
    explanation: >-
      It detected a fault in its own logic. Report this to support, with what was happening at the time.
  - id: ZSS0027
    issued: true
    text: Security violations are now logged
    explanation: >-
      From here on, each violation is written to the operator console.
  - id: ZSS0028
    issued: true
    text: Security violations are not logged
    explanation: >-
      The security system writes no record of violations while this setting lasts.
  - id: ZSS0030
    text: Repeated wrong security password at TID {tid} from user {userId}
    operands: [tid, userId]
    explanation: >-
      Three tries in a row to enter the security maintenance program, usually named COMSEC, failed. The
      program was ended.
  - id: ZSS0031
    issued: true
    text: User {userId} at TID {tid} was refused {access} access to {resource}
    operands: [userId, tid, access, resource]
    explanation: >-
      Records a security violation. The kind of access, such as READ or WRITE, was not granted for the
      object named.
  - id: ZSS0099
    text: The Natural routine LGNSPL gave return code {returnCode}
    operands: [returnCode]
    explanation: >-
      This interface to Natural Security answered unexpectedly, so the logon was refused. Report the code
      and the circumstances to support.
