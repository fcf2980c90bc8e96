// The alarm's sound. A browser allows one only after a click, so it starts switched off.

const EVERY_MS = 2000;
const HUSH_MS = 60_000;
const wanted = document.getElementById("sound");
const hush = document.getElementById("hush");
let audio;
let standing = [];
let hushed = { alarms: [], until: 0 };
let soundedAt = 0;

function beep(times) {
  for (let n = 0; n < times; n++) {
    const tone = new OscillatorNode(audio, { frequency: 880, type: "triangle" });
    tone.connect(audio.destination);
    tone.start(audio.currentTime + 0.22 * n);
    tone.stop(audio.currentTime + 0.22 * n + 0.14);
  }
}

// A new alarm sounds even while the earlier ones are hushed.
export function soundFor(alarms) {
  standing = alarms;
  const isHushed = (alarm) => Date.now() < hushed.until && hushed.alarms.includes(alarm);
  const isDue = Boolean(audio) && wanted.checked && !alarms.every(isHushed);
  hush.hidden = !isDue;
  if (isDue && Date.now() - soundedAt > EVERY_MS) {
    soundedAt = Date.now();
    audio.resume();
    beep(3);
  }
}

wanted?.addEventListener("change", () => {
  audio ??= new AudioContext();
  if (wanted.checked) beep(1); // so that the volume can be judged
});
hush?.addEventListener("click", () => {
  hushed = { alarms: standing, until: Date.now() + HUSH_MS };
});
