// What was said of one status must not be sent to the coach with another, unless it is typed again.

document.addEventListener("change", ({ target }) => {
  if (!target.matches(".status-form [name=status]")) return;
  const { for_coach: line, minutes_cap: cap, review_on: review } = target.form.elements;
  for (const field of [line, cap, review]) {
    if (target.defaultChecked) field.value ||= field.defaultValue;
    else if (field.value === field.defaultValue) field.value = "";
  }
  if (target.value !== "modified") cap.value = "";
});
