// Shows times in the reader's own zone, and tells forms which zone that is.
(() => {
  const parts = { year: "numeric", month: "short", day: "numeric", hour: "2-digit", minute: "2-digit" };
  const plain = new Intl.DateTimeFormat(undefined, parts);
  const withZone = new Intl.DateTimeFormat(undefined, { ...parts, weekday: "short", timeZoneName: "short" });
  const zone = plain.resolvedOptions().timeZone;

  function localise() {
    for (const time of document.querySelectorAll("time[datetime]:not([title])")) {
      time.title = time.textContent;
      time.textContent = ("withZone" in time.dataset ? withZone : plain).format(new Date(time.dateTime));
    }
    document.querySelectorAll("input[name=zone]").forEach((input) => (input.value = zone));
    document.querySelectorAll("[data-zone]").forEach((label) => (label.textContent = zone.replaceAll("_", " ")));
  }

  localise();
  document.addEventListener("htmx:afterSwap", localise);
})();
