// Shows a refusal beside the form that met it. The page stays as it is, so nothing that was typed is lost.
const problems = {
  show(form, ...words) {
    const note = Object.assign(document.createElement("p"), { className: "note bad problem" });
    note.setAttribute("role", "alert");
    note.append(...words);
    form.append(note);
    note.scrollIntoView({ block: "nearest" });
  },

  clear(form) {
    form.querySelectorAll(".problem").forEach((note) => note.remove());
  },

  // What to say of a request that failed.
  of(request) {
    if (request.status === 401) {
      const link = Object.assign(document.createElement("a"), { href: "/sign-in", target: "_blank" });
      link.append("Sign in on a new tab");
      return ["You were signed out. ", link, ", then try again here."];
    }
    return request.getResponseHeader("Content-Type")?.startsWith("text/plain")
      ? [request.responseText]
      : ["Galley did not answer. Try again in a moment."];
  },
};

document.addEventListener("htmx:beforeRequest", ({ detail }) => {
  const form = detail.elt.closest("form");
  if (form) {
    problems.clear(form);
  }
});

for (const failure of ["htmx:responseError", "htmx:sendError"]) {
  document.addEventListener(failure, ({ detail }) => {
    const form = detail.elt.closest("form");
    if (form) {
      problems.show(form, ...problems.of(detail.xhr));
    }
  });
}

// A second click while a form is on its way would send it twice.
document.addEventListener(
  "submit",
  (event) => {
    if (event.target.classList.contains("htmx-request")) {
      event.preventDefault();
      event.stopPropagation();
    }
  },
  true,
);
