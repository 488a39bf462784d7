"""Write the benchmark's PDFs into a folder, unless they are there already: documents.py FOLDER"""
import io
import sys
from pathlib import Path
from typing import Callable

import numpy
from PIL import Image
from reportlab.lib.pagesizes import A4
from reportlab.lib.utils import ImageReader
from reportlab.pdfgen.canvas import Canvas

Page = Callable[[Canvas, numpy.random.Generator], None]


def text_page(canvas: Canvas, random: numpy.random.Generator) -> None:
    """55 lines of 13 made-up words, each line a text object of its own."""
    for baseline in range(800, 30, -14):
        words = ("".join(random.choice(list("etaoinshrdlucmf"), size)) for size in random.integers(2, 10, 13))
        canvas.drawString(50, baseline, " ".join(words))


def scanned_page(canvas: Canvas, random: numpy.random.Generator) -> None:
    """Paper-coloured noise, which makes a JPEG of about half a megabyte."""
    scan = io.BytesIO()
    Image.fromarray(random.integers(150, 255, (1200, 850), numpy.uint8)).save(scan, "JPEG", quality=80)
    canvas.drawImage(ImageReader(io.BytesIO(scan.getvalue())), 0, 0, *A4)


DOCUMENTS: dict[str, tuple[Page, int]] = {
    "text-1": (text_page, 1),
    "text-30": (text_page, 30),
    "text-500": (text_page, 500),
    "text-5000": (text_page, 5000),
    "scan-40": (scanned_page, 40),
}


def main(folder: Path) -> None:
    folder.mkdir(parents=True, exist_ok=True)
    for name, (draw, pages) in DOCUMENTS.items():
        target = folder / f"{name}.pdf"
        if target.exists():
            continue
        canvas, random = Canvas(str(target)), numpy.random.default_rng(7)
        for _ in range(pages):
            draw(canvas, random)
            canvas.showPage()
        canvas.save()


if __name__ == "__main__":
    main(Path(sys.argv[1]))
