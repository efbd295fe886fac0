# The letters of the mapping system. A later code overrides what an earlier one has set.
descriptors:
  - { code: D, summary: Normal brightness, sets: { display: normal, highlight: none } }
  - { code: H, summary: Bright, sets: { display: bright, highlight: none } }
  - { code: N, summary: Hidden, sets: { display: hidden, highlight: none } }
  - { code: L, summary: Can be picked with a light pen, sets: { display: detectable, highlight: none } }
  - { code: B, summary: Blinking, sets: { display: normal, highlight: blink } }
  - { code: V, summary: Reverse video, sets: { display: normal, highlight: reverse } }
  - { code: X, summary: Underlined, sets: { display: normal, highlight: underscore } }
  - { code: P, summary: Protected, sets: { access: protected } }
  - { code: S, summary: 'Protected, and the cursor skips it; the default for a constant', sets: { access: skip } }
  - { code: U, summary: Takes input; the default for a variable field, sets: { access: input } }
  - { code: T, summary: The same as U, sets: { access: input } }
  - { code: O, summary: Input is optional, sets: { required: false } }
  - { code: R, summary: Input is required, sets: { required: true } }
  - { code: K, summary: Is read only when the user has typed in it, sets: { modified: false } }
  - { code: M, summary: Is read whether or not the user has typed in it, sets: { modified: true } }
  - { code: Y, summary: A skip attribute closes it, sets: { open: false } }
  - { code: Z, summary: Nothing is written after its last position, sets: { open: true } }

terminalControls:
  - { code: A, summary: Sound the alarm, sets: { alarm: true } }
  - { code: Q, summary: Stay quiet (default), sets: { alarm: false } }
  - { code: B, summary: Erase the screen when the constants are written (default), sets: { erase: true } }
  - { code: W, summary: Never erase the screen, sets: { erase: false } }
  - { code: C, summary: Always write the constants, sets: { constants: always } }
  - { code: D, summary: Never write the constants, sets: { constants: never } }
  - { code: F, summary: Write the constants when the map is not on the screen (default), sets: { constants: whenNew } }
  - { code: E, summary: Erase the input fields that are not written (default), sets: { eraseInput: true } }
  - { code: N, summary: Keep the input fields that are not written, sets: { eraseInput: false } }
  - { code: K, summary: Reset the modified data tags (default), sets: { resetModified: true } }
  - { code: M, summary: Keep the modified data tags, sets: { resetModified: false } }
  - { code: R, summary: Unlock the keyboard (default), sets: { restoreKeyboard: true } }
  - { code: L, summary: Leave the keyboard locked until the program waits, sets: { restoreKeyboard: false } }
  - { code: P, summary: Start the printer, sets: { startPrinter: true } }
  - { code: S, summary: Do not start the printer (default), sets: { startPrinter: false } }

# The manuals do not give the colour codes; these are this project's own.
colors:
  - { code: BL, summary: Blue, sets: { color: blue } }
  - { code: RE, summary: Red, sets: { color: red } }
  - { code: PI, summary: Pink, sets: { color: pink } }
  - { code: GR, summary: Green, sets: { color: green } }
  - { code: TU, summary: Turquoise, sets: { color: turquoise } }
  - { code: YE, summary: Yellow, sets: { color: yellow } }
  - { code: NE, summary: Neutral (white), sets: { color: white } }
