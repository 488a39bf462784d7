"""Drives Chromium's PDF viewer through the DevTools protocol, on a pipe."""
import base64
import json
import os
import select
import signal
import subprocess
import time
from pathlib import Path

from PIL import Image

WINDOW = 700
DRAG_LENGTH = 60
TIMEOUT_SECONDS = 120

# The viewer is a built-in extension in a frame of its own. Chromium has no public interface to its selection.
VIEWER = "document.querySelector('#viewer')"
PLUGIN = VIEWER + ".pluginController_"


class PdfViewer:
    def __init__(self, scratch: Path):
        self.selections = 0
        self._last_id = 0
        self._unread = b""
        self._seen_frames: set[str] = set()
        # Chromium reads the protocol from descriptor 3 and writes it to 4. Its sandbox does not start as root.
        self._browser = subprocess.Popen(
            ["sh", "-c", 'exec chromium "$@" 3<&0 4>&1 </dev/null >/dev/null 2>&1', "sh", "--headless",
             "--remote-debugging-pipe", f"--user-data-dir={scratch / 'profile'}", "--disable-gpu", "--no-startup-window",
             "--disable-features=WebUIOmniboxPopup,WebUIOmniboxAimPopup",
             "--disable-background-networking", "--disable-component-update", "--no-proxy-server",
             "--host-resolver-rules=MAP * ~NOTFOUND", *["--no-sandbox"] * (os.geteuid() == 0)],
            stdin=subprocess.PIPE, stdout=subprocess.PIPE, bufsize=0, start_new_session=True)

    def __enter__(self) -> "PdfViewer":
        tab = self._call(None, "Target.createTarget", url="about:blank", newWindow=True, width=WINDOW, height=WINDOW)
        self._tab = self._attach(tab["targetId"])
        return self

    def __exit__(self, *_) -> None:
        os.killpg(self._browser.pid, signal.SIGKILL)
        self._browser.wait()

    def open(self, pdf: Path) -> bool:
        """Returns whether the viewer could load the file."""
        # The query makes each visit a new load.
        self._call(self._tab, "Page.navigate", url=f"{pdf.resolve().as_uri()}?{self._last_id}#toolbar=0&view=Fit")
        frame = self._wait_for("the viewer", self._new_frame)
        self._seen_frames.add(frame)
        self._frame = self._attach(frame)
        state = f"['success', 'failed'].find(state => state === {VIEWER}?.loadState_)"
        return self._wait_for(pdf.name, lambda: self._evaluate(state)) == "success"

    def thumbnail(self) -> Image.Image:
        width, height, pixels = self._evaluate(f"""{PLUGIN}.requestThumbnail(0).then(({{width, height, imageData}}) =>
            [width, height, btoa(Array.from(new Uint8Array(imageData), byte => String.fromCharCode(byte)).join(''))])""")
        return Image.frombytes("RGBA", (width, height), base64.b64decode(pixels))

    def drag(self, x_share: float, y_share: float) -> str:
        """The text that a drag to the right selects."""
        x, y = self._evaluate(f"[{x_share} * innerWidth, {y_share} * innerHeight]")
        # The button is released off the page, where it cannot follow a link.
        self._mouse(("mousePressed", x, y), ("mouseMoved", x + DRAG_LENGTH, y), ("mouseReleased", 1, 1))
        selected = self._selected_text()
        self.selections += bool(selected)
        return selected

    def all_text(self) -> str:
        """Call it before a drag, which may leave the focus in a form field."""
        self._evaluate(f"{PLUGIN}.selectAll()")
        text = self._selected_text()
        self._mouse(("mousePressed", 1, 1), ("mouseReleased", 1, 1))
        return text

    def _mouse(self, *events: tuple[str, float, float]) -> None:
        for kind, x, y in events:
            self._call(self._tab, "Input.dispatchMouseEvent", type=kind, x=x, y=y, button="left", buttons=1, clickCount=1)

    def _selected_text(self) -> str:
        return self._evaluate(f"{PLUGIN}.getSelectedText()")["selectedText"]

    def _new_frame(self) -> str | None:
        targets = self._call(None, "Target.getTargets")["targetInfos"]
        frames = {one["targetId"] for one in targets
                  if one["type"] in ("iframe", "webview") and one["url"].startswith("chrome-extension://")}
        return next(iter(frames - self._seen_frames), None)

    @staticmethod
    def _wait_for(what: str, condition):
        deadline = time.monotonic() + TIMEOUT_SECONDS
        while not (value := condition()):
            if time.monotonic() > deadline:
                raise TimeoutError(f"Chromium did not load {what}")
            time.sleep(0.05)
        return value

    def _attach(self, target: str) -> str:
        return self._call(None, "Target.attachToTarget", targetId=target, flatten=True)["sessionId"]

    def _evaluate(self, script: str):
        answer = self._call(self._frame, "Runtime.evaluate", expression=script, awaitPromise=True, returnByValue=True)
        if "exceptionDetails" in answer:
            raise RuntimeError(answer["result"].get("description"))
        return answer["result"].get("value")

    def _call(self, session: str | None, method: str, **parameters) -> dict:
        self._last_id += 1
        request = {"id": self._last_id, "method": method, "params": parameters} | ({"sessionId": session} if session else {})
        self._browser.stdin.write(json.dumps(request).encode() + b"\0")
        while (message := self._read()).get("id") != self._last_id:
            pass
        if "error" in message:
            raise RuntimeError(f"{method}: {message['error']}")
        return message["result"]

    def _read(self) -> dict:
        while b"\0" not in self._unread:
            if not select.select([self._browser.stdout], [], [], TIMEOUT_SECONDS)[0]:
                raise TimeoutError("Chromium does not answer")
            more = self._browser.stdout.read(1 << 16)
            if not more:
                raise RuntimeError("Chromium is not installed, or has ended")
            self._unread += more
        message, _, self._unread = self._unread.partition(b"\0")
        return json.loads(message)
