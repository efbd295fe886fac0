group: UTI
title: Utility menu (UUTIL)
messages:
  - id: UTI0001
    text: '{accessError}'
    operands: [accessError]
    explanation: >-
      UUTIL could not access the system data set, and ended the request. The text is that of the system
      data access method, whose return code nnnn is explained under SDAnnnn; tell the system programmer.
  - id: UTI0002
    issued: true
    text: Type the maintenance password, or just press ENTER
    explanation: >-
      A control user called UUTIL without the password. Giving it makes you a super user; going on without
      it leaves you the rights of a control user.
  - id: UTI0003
    issued: true
    text: Wrong maintenance password at TID {tid} from user {userId}
    operands: [tid, userId]
    explanation: >-
      UUTIL ends. The operator should check whether this user is meant to know the password, and if not,
      tell whoever looks after security.
  - id: UTI0004
    text: The UUTIL menu is not defined for language {language}
    operands: [language]
    explanation: >-
      The control records that describe the menu were not found, so UUTIL ends. The system programmer
      should find out why they are missing.
  - id: UTI0005
    issued: true
    text: The menu has no such function
    explanation: >-
      The entry was ignored. Type one of the codes on the screen.
  - id: UTI0006
    text: 'The utility did not load: return code {returnCode}'
    operands: [returnCode]
    explanation: >-
      The program behind the function chosen could not be loaded. The code tells the system programmer
      why.
  - id: UTI0007
    issued: true
    text: The exit UUTEX1 refused this function
    explanation: >-
      The site's security exit for UUTIL does not let you use it. Ask whoever looks after security.
  - id: UTI0008
    text: The exit UUTEX1 could not be loaded
    explanation: >-
      UUTIL failed to load the site's security exit. The system programmer should check that the module is
      available.
  - id: UTI0009
    issued: true
    text: This function needs a higher security level
    explanation: >-
      Your present rights in UUTIL do not reach that far. A control user gains super user rights by giving
      the maintenance password.
