// A token or an invitation's link, on the one page that shows it.

const secret = document.getElementById("secret");
const button = document.getElementById("copy");

history.replaceState(null, ""); // or a reload would send the form again, and make another
secret.addEventListener("focus", () => secret.select());
button.addEventListener("click", async () => {
  secret.focus();
  try {
    await navigator.clipboard.writeText(secret.value);
    button.textContent = "Copied";
  } catch {
    button.textContent = "Press Ctrl-C"; // browsers offer no clipboard over plain HTTP
  }
});
