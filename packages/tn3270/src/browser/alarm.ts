const PITCH_HZ: number = 880;
const VOLUME: number = 0.04;
const SECONDS: number = 0.09;

let audio: AudioContext | undefined;

export function soundAlarm(): void {
  // Before the user's first key or click, a browser would hold the sound back and play it late.
  if (!navigator.userActivation.hasBeenActive) {
    return;
  }
  audio ??= new AudioContext();
  const tone = new OscillatorNode(audio, { frequency: PITCH_HZ });
  tone.connect(new GainNode(audio, { gain: VOLUME })).connect(audio.destination);
  tone.start();
  tone.stop(audio.currentTime + SECONDS);
}
