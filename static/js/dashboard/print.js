// The Print button of the meeting sheet and the athlete's handout.

document.getElementById("print").addEventListener("click", () => print());
