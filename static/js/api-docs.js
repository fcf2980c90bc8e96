const main = document.getElementById("api");

const dark = matchMedia("(prefers-color-scheme: dark)");
const followScheme = () => document.documentElement.classList.toggle("dark-mode", dark.matches);
dark.addEventListener("change", followScheme);
followScheme();

SwaggerUIBundle({
  domNode: main,
  url: main.dataset.schema,
  deepLinking: true,
  filter: true, // it draws only the routes in view, so the browser's own search misses the rest
  defaultModelsExpandDepth: 0,
  validatorUrl: null, // or it would send this server's address to swagger.io
});
