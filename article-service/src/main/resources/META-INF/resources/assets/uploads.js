// Sends the files that are dropped on a form[data-upload], or chosen in it, one by one and with a progress bar each.
// The attribute names the element that an answer replaces. Beside it may stand data-largest, a size in bytes;
// data-with, other forms' fields to send along; and data-confirm, a question to ask first.
(() => {
  // The options hold for the files of this drop alone, however long those wait for their turn.
  function takeOptions(form) {
    const body = new FormData(form);
    if (form.dataset.with) {
      document.querySelectorAll(form.dataset.with).forEach((field) => body.set(field.name, field.value));
    }
    form.reset();
    return body;
  }

  function send(form, body, bar) {
    return new Promise((resolve) => {
      const request = new XMLHttpRequest();
      request.upload.onprogress = ({ loaded, total }) => (bar.value = loaded / total);
      request.onloadend = () => resolve(request);
      request.open("POST", form.action);
      request.setRequestHeader("HX-Request", "true");
      request.send(body);
    });
  }

  function progressOf(file) {
    const label = Object.assign(document.createElement("label"), { className: "small" });
    label.append(file.name, Object.assign(document.createElement("progress"), { value: 0 }));
    return label;
  }

  function fits(form, file) {
    const tooLarge = file.size > Number(form.dataset.largest);
    if (tooLarge) {
      problems.show(form, `${file.name} is larger than the limit of ${Math.floor(form.dataset.largest / 2 ** 20)} MB.`);
    }
    return !tooLarge;
  }

  async function upload(form, chosen) {
    problems.clear(form);
    const files = chosen.filter((file) => fits(form, file));
    if (files.length === 0 || (form.dataset.confirm && !confirm(form.dataset.confirm))) {
      return;
    }
    const body = takeOptions(form);
    const labels = files.map(progressOf);
    form.append(...labels);
    for (const [index, file] of files.entries()) {
      body.set("file", file);
      const answer = await send(form, body, labels[index].lastChild);
      labels[index].remove();
      if (answer.status === 200) {
        htmx.swap(form.dataset.upload, answer.responseText, { swapStyle: "outerHTML", settleDelay: 0 });
      } else if (answer.getResponseHeader("HX-Redirect")) {
        location.href = answer.getResponseHeader("HX-Redirect");
      } else {
        problems.show(form, `${file.name}: `, ...problems.of(answer));
      }
    }
  }

  for (const form of document.querySelectorAll("form[data-upload]")) {
    const input = form.querySelector("input[type=file]");
    const zone = input.closest(".drop");
    input.addEventListener("change", () => {
      upload(form, [...input.files]);
      input.value = "";
    });
    zone.addEventListener("dragleave", () => zone.classList.remove("over"));
    zone.addEventListener("dragover", () => zone.classList.add("over"));
    zone.addEventListener("drop", (event) => {
      zone.classList.remove("over");
      upload(form, [...event.dataTransfer.files].slice(0, input.multiple ? undefined : 1));
    });
  }

  // A file that misses its target would otherwise replace the page, with whatever was typed on it.
  for (const type of ["dragover", "drop"]) {
    document.addEventListener(type, (event) => event.dataTransfer.types.includes("Files") && event.preventDefault());
  }
})();
