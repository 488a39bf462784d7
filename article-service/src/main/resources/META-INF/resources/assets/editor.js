// The draft's editor: its preview, Ctrl-S, and the guards against leaving or submitting what is not saved.
(() => {
  const form = document.querySelector("form.editor");
  const typed = () => JSON.stringify([form.elements.title.value, form.elements.content.value]);
  // After an edit conflict without scripts, the page itself arrives with text that is not saved.
  let saved = form.elements.overwrite ? null : typed();
  let sent;

  function showState() {
    form.querySelector("#unsaved").hidden = typed() === saved;
    form.querySelector(".saved")?.toggleAttribute("hidden", typed() !== saved);
  }

  form.addEventListener("input", showState);
  form.addEventListener("htmx:beforeRequest", (event) => event.detail.elt === form && (sent = typed()));
  form.addEventListener("htmx:afterSettle", showState);

  form.addEventListener("htmx:beforeOnLoad", ({ detail }) => {
    if (detail.elt === form && detail.xhr.status < 300) {
      saved = sent;
    }
  });

  // An edit conflict comes as a fragment with status 409, which htmx would otherwise drop.
  form.addEventListener("htmx:beforeSwap", ({ detail }) => {
    if (detail.xhr.status === 409 && detail.xhr.getResponseHeader("Content-Type").startsWith("text/html")) {
      Object.assign(detail, { shouldSwap: true, isError: false, swapOverride: "innerHTML show:top" });
    }
  });

  const views = form.querySelectorAll(".switch button");
  for (const chosen of views) {
    chosen.addEventListener("click", () => {
      for (const view of views) {
        view.setAttribute("aria-pressed", view === chosen);
        document.getElementById(view.getAttribute("aria-controls")).hidden = view !== chosen;
      }
    });
  }

  document.addEventListener("keydown", (event) => {
    if ((event.ctrlKey || event.metaKey) && event.key === "s") {
      event.preventDefault();
      form.requestSubmit();
    }
  });

  document.addEventListener("htmx:confirm", (event) => {
    if (event.target.matches("[data-after-saving]") && typed() !== saved) {
      problems.stop(event, "Save the draft first: your latest changes are not in it yet.");
    }
  });

  window.addEventListener("beforeunload", (event) => {
    if (typed() !== saved) {
      event.preventDefault();
    }
  });
})();
