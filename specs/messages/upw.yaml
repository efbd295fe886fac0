group: UPW
title: Password change (UUTIL PW)
messages:
  - id: UPW0001
    issued: true
    text: Type your present password
    explanation: >-
      A password can be changed only by someone who knows it, so UUTIL PW asks for it first.
  - id: UPW0002
    issued: true
    text: Type the new password
    explanation: >-
      The field for the new password was left empty. The utility asks for it again.
  - id: UPW0003
    issued: true
    text: Type the new password a second time
    explanation: >-
      It has to be entered twice, so that a typing slip cannot become your password.
  - id: UPW0004
    issued: true
    text: The two new passwords differ; type it again
    explanation: >-
      The second entry did not match the first, and the password has not been changed yet.
  - id: UPW0005
    issued: true
    text: That user ID is not defined
    explanation: >-
      The password change names an unknown user, and was refused. Ask the security administrator.
  - id: UPW0006
    issued: true
    text: The present password is incorrect
    explanation: >-
      The change cannot go ahead without it. Type it again, or press CLEAR to leave.
  - id: UPW0007
    text: The new password has too many characters
    explanation: >-
      It exceeds the greatest length allowed, so the change was refused. Choose a shorter one.
  - id: UPW0008
    issued: true
    text: Your password has been changed
    explanation: >-
      The new password is stored, and you return to COM-PASS.
  - id: UPW0009
    text: The external security system reported an error
    explanation: >-
      Checking the request with the security system failed, and UUTIL PW abends. Tell the system
      programmer.
  - id: UPW0010
    text: Your password is no longer valid; choose a new one
    explanation: >-
      SAF reports that the password of this user ID has expired. UUTIL PW goes no further until you supply
      another.
  - id: UPW0011
    text: '{text}'
    operands: [text]
    explanation: >-
      Carries a text that is supplied while the password is being changed, and has no wording of its own.
