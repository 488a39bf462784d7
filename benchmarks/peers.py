"""Time pikepdf and PyMuPDF marking PDFs in memory: peers.py RESULTS FILE...

Writes a line for each file that a peer can mark: the peer, the median processor time in milliseconds, and the file.
Both overlay a page that was drawn beforehand, so neither pays for layout or for embedding a font.
"""
import statistics
import sys
import time
from functools import partial
from io import BytesIO
from pathlib import Path
from typing import Callable

import fitz
import pikepdf
from reportlab.pdfbase.pdfmetrics import registerFont
from reportlab.pdfbase.ttfonts import TTFont
from reportlab.pdfgen.canvas import Canvas

LEAST_RUNS = 3
SECONDS_PER_FILE = 0.05


def overlay_page() -> bytes:
    registerFont(TTFont("DejaVu", "DejaVuSans.ttf"))
    canvas = Canvas(BytesIO())
    canvas.translate(300, 420)
    canvas.rotate(55)
    canvas.setFillGray(0.4, alpha=0.35)
    canvas.setFont("DejaVu", 40)
    canvas.drawCentredString(0, 0, "Copy for Ada Example 7F3K")
    return canvas.getpdfdata()


def mark_with_pikepdf(original: bytes, overlay: bytes) -> None:
    """One form and two streams for all pages, which is much faster than add_overlay."""
    with pikepdf.open(BytesIO(overlay)) as stamp, pikepdf.open(BytesIO(original)) as document:
        shared = document.copy_foreign(stamp.pages[0].as_form_xobject())
        save, restore_and_draw = document.make_stream(b"q "), document.make_stream(b" Q /Overlay Do")
        for page in document.pages:
            page.contents_add(save, prepend=True)
            page.contents_add(restore_and_draw)
            page.add_resource(shared, pikepdf.Name("/XObject"), pikepdf.Name("/Overlay"))
        document.save(BytesIO(), compress_streams=False, stream_decode_level=pikepdf.StreamDecodeLevel.none)


def mark_with_pymupdf(original: bytes, overlay: bytes) -> None:
    with fitz.open(stream=overlay, filetype="pdf") as stamp, fitz.open(stream=original, filetype="pdf") as document:
        for page in document.pages():
            page.show_pdf_page(page.rect, stamp)
        document.tobytes()


def median_millis(mark: Callable[[], None]) -> float:
    mark()
    seconds: list[float] = []
    while len(seconds) < LEAST_RUNS or sum(seconds) < SECONDS_PER_FILE:
        start = time.thread_time()
        mark()
        seconds.append(time.thread_time() - start)
    return 1000 * statistics.median(seconds)


def main(results: Path, files: list[Path]) -> None:
    fitz.TOOLS.mupdf_display_errors(False)
    overlay = overlay_page()
    with results.open("w", encoding="utf-8") as lines:
        for file in files:
            for peer, mark in {"pikepdf": mark_with_pikepdf, "PyMuPDF": mark_with_pymupdf}.items():
                try:
                    millis = median_millis(partial(mark, file.read_bytes(), overlay))
                except (pikepdf.PdfError, pikepdf.PasswordError, RuntimeError, ValueError, TypeError):
                    continue
                print(peer, millis, file, sep="\t", file=lines)


if __name__ == "__main__":
    main(Path(sys.argv[1]), [Path(argument) for argument in sys.argv[2:]])
