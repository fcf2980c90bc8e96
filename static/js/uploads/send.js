// One upload's request. Each file comes with the name that it is to leave under.

const SIGNED_OUT = "You are signed out. Sign in from another tab, then try again.";

/** Resolves to the server's receipt, or rejects with what to tell the person. */
export function send(fields, files, onProgress) {
  const body = new FormData();
  for (const [name, values] of Object.entries(fields)) {
    for (const value of [values].flat()) body.append(name, value);
  }
  // Signing in again from another tab changes the token.
  body.set("csrfmiddlewaretoken", document.cookie.match(/\bcsrftoken=(\w+)/)?.[1]);
  for (const [file, name] of files) body.append("file", file, name);
  return new Promise((resolve, reject) => {
    const request = new XMLHttpRequest(); // fetch does not report an upload's progress
    request.open("POST", location.pathname);
    request.setRequestHeader("Accept", "application/json");
    request.responseType = "json";
    request.upload.onprogress = ({ loaded }) => onProgress(loaded);
    request.onerror = () => reject(new Error("The upload was cut off. Check the connection."));
    request.onload = () =>
      request.response?.location
        ? resolve(request.response)
        : reject(new Error(explain(request), { cause: request.response?.errors }));
    request.send(body);
  });
}

function explain({ response, status }) {
  if (response?.errors) return Object.values(response.errors).flat().join(" ");
  if (response?.error) return response.error.message;
  if (status === 200 || status === 403) return SIGNED_OUT;
  return `The server did not take the upload (status ${status}). Nothing was saved.`;
}
