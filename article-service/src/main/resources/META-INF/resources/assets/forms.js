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

  // Keeps a form from being sent.
  stop(event, why) {
    event.preventDefault();
    this.clear(event.target);
    this.show(event.target, why);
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
    // What is no form is polling, and goes on trying.
    if (form || !detail.elt.querySelector(".problem")) {
      problems.show(form ?? detail.elt, ...problems.of(detail.xhr));
    }
  });
}

// Many forms lead to a new page, which must not silently take with it what was typed into another, or an upload.
document.addEventListener("htmx:beforeOnLoad", ({ detail }) => {
  detail.elt.toggleAttribute("data-done", detail.xhr.getResponseHeader("HX-Redirect") !== null);
});

window.addEventListener("beforeunload", (event) => {
  const typed = document.querySelectorAll("form:not(.editor, [data-done]) textarea");
  if ([...typed].some((field) => field.value.trim()) || document.querySelector("[data-upload] progress")) {
    event.preventDefault();
  }
});

document.addEventListener("htmx:confirm", (event) => {
  if (event.target.matches("[data-after-saving]") && document.querySelector("[data-upload] progress")) {
    problems.stop(event, "Wait until the upload has finished.");
  }
});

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
