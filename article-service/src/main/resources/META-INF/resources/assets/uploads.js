// Sends the files that are dropped on a form[data-upload], or chosen in it, one by one and with a progress bar each.
// The attribute names the element that an answer replaces.
(() => {
  function send(form, file, bar) {
    const body = new FormData(form);
    body.set("file", file);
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

  async function upload(form, files) {
    problems.clear(form);
    const labels = files.map(progressOf);
    form.append(...labels);
    for (const [index, file] of files.entries()) {
      const answer = await send(form, file, labels[index].lastChild);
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
