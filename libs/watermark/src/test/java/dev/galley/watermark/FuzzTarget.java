package dev.galley.watermark;

import static dev.galley.watermark.HandwrittenPdf.onePage;
import static dev.galley.watermark.HandwrittenPdf.stream;
import static dev.galley.watermark.HandwrittenPdf.withObjectStream;
import static dev.galley.watermark.HandwrittenPdf.withTable;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * A way into each of the engine's parsers. Jazzer runs these through {@link Fuzzer}, and every build runs them on seeded
 * mutations. An input must end in a result or a refusal, and a marked file or a personal copy must be one that can be
 * marked again.
 */
enum FuzzTarget {
    /** The input is a whole file. */
    CROSS_REFERENCES {
        @Override
        boolean run(byte[] input, Path folder) throws IOException {
            return isMarked(input);
        }

        @Override
        List<byte[]> seeds(Path folder) throws IOException {
            List<String> objects = onePage(stream("", "0 0 9 9 re f"), "[(a) 6 0 R]", "7");
            byte[] table = withTable(objects);
            return List.of(
                    table,
                    withObjectStream(objects),
                    Pdfs.edited(table, pdf -> pdf.replaceFirst("(?s)xref.*trailer", "trailer")),
                    Pdfs.edited(table, FuzzTarget::withSecondRevision),
                    Pdfs.buildCompressed(document -> Pdfs.page(document, "q")),
                    Pdfs.build(document -> {
                        Pdfs.page(document, "q");
                        Pdfs.protect(document, "", 128, true);
                    }));
        }
    },

    /** The input is one object of a sound file, as an annotation and, in an object stream, as a page. */
    OBJECTS {
        @Override
        boolean run(byte[] input, Path folder) throws IOException {
            String object = new String(input, ISO_8859_1);
            List<String> objects = onePage(stream("", "q"), object, "12", stream(APPEARANCE, "1 g 0 0 9 9 re f"));
            objects.set(
                    2,
                    objects.get(2).replace("/Contents", "/Resources<</XObject<</A 7 0 R>>>>/Annots[5 0 R]/Contents"));
            boolean alone = isMarked(withTable(objects)) && isCopied(withTable(objects), folder);
            objects.set(2, object);
            return isMarked(withObjectStream(objects)) || alone;
        }

        @Override
        List<byte[]> seeds(Path folder) {
            return bytes(
                    "<</Type/Page/MediaBox[0 -.5 +400. 600]/Rotate 90/UserUnit 2/Contents[4 0 R]/Annots[<</P 3 0 R>>]>>",
                    "<</Type/Pages/Kids[5 0 R]/Resources<</XObject<</A 4 0 R>>>>/CropBox[1 2 3 4]/Thumb 4 0 R>>",
                    "<</Subtype/Widget/Parent<</FT/Tx>>/F 4/Rect[0 0 400 600]/MK<</BG[1 0 0]>>/AP<</N 7 0 R>>>>",
                    "<</Subtype/Stamp/Rect[9 9 300 500]/CA 1/AS/On/AP<</N<</On 7 0 R/Off 4 0 R>>>>>>",
                    "<</Type/Template/Parent 2 0 R/Resources<</XObject<</A 7 0 R>>>>/Annots[<</Parent 5 0 R>>]>>",
                    "[true false null 1e3 (a(b)\\)\\051\\\r\n) <0aF> /A#20b % remark\n 6 0 R <</V<</ByteRange[0 1]>>>>]",
                    "<</Length 6 0 R/Filter[/ASCIIHexDecode]>>stream\r\n712051207120\nendstream");
        }
    },

    /**
     * The first byte of the input chooses filters, and the rest is content as it is stored: a page's one long stream,
     * which may become a form, and then both of its two streams and the appearance of an annotation.
     */
    CONTENT {
        private static final List<String> FILTERS = List.of(
                "",
                "/Filter/FlateDecode",
                "/Filter/ASCII85Decode",
                "/Filter[/ASCII85Decode/FlateDecode]",
                "/Filter/FlateDecode/DecodeParms<</Predictor 12/Columns 4>>",
                "/Filter/LZWDecode",
                "/Filter[/AHx/RL]");

        @Override
        boolean run(byte[] input, Path folder) throws IOException {
            if (input.length == 0) {
                return false;
            }
            String filters = FILTERS.get(Math.floorMod(input[0], FILTERS.size()));
            String content = new String(input, 1, input.length - 1, ISO_8859_1);
            boolean asForm = isMarked(withLongContent(filters, content));
            List<String> objects = onePage(stream(filters, content), stream(APPEARANCE + filters, content));
            objects.set(
                    2, objects.get(2).replace("4 0 R", "[4 0 R 4 0 R]/Annots[<</Rect[0 0 400 600]/AP<</N 5 0 R>>>>]"));
            return (isMarked(withTable(objects)) && isCopied(withTable(objects), folder)) || asForm;
        }

        @Override
        List<byte[]> seeds(Path folder) {
            return bytes(
                    "\0q BT [(a\\)(b)) 1 <51>] TJ ET Q Q /P<</MCID 0>>BDC 0 0 m % Q\n",
                    "\0q BI /W 4 /H 1 /BPC 8 /CS /G ID \1Q Q\nEI Q Q 0 0 9 9 re f*",
                    "\0 2 0 0 2 1 1 cm 0 0 9 9 re W f 1 1 m 2 3 4 5 6 7 c S BT /F 9 Tf 9 TL 1 2 Td (a) ' ET /X Do",
                    "\1x\1\1\5\0\u00fa\u00ffq Q Q",
                    "\2E<(%Mz+A?~>",
                    "\4x\1\1\5\0\u00fa\u00ff\2q Q ",
                    "\5\u0080\u000b`P\"\f\f\u0085\1",
                    "\6 02712051 FE51 80>");
        }
    },

    /** The input is a found file. */
    LEAK_LOOKUP {
        @Override
        boolean run(byte[] input, Path folder) throws IOException {
            try {
                return !ENGINE.trace(Files.write(folder.resolve("found"), input))
                        .isEmpty();
            } catch (RefusedException refusal) {
                return checked(refusal);
            }
        }

        @Override
        List<byte[]> seeds(Path folder) throws IOException {
            List<String> printed = onePage(
                    stream("", "BT /F 9 Tf (Trace 7F3KQ-M92XD) Tj ET /X Do"),
                    stream("/Subtype/Form/BBox[0 0 9 9]", "0 0 m 1 2 l 3.5 -4 l h f"));
            String resources = "/Resources<</Font<</F<</Subtype/Type1/BaseFont/Helvetica>>>>/XObject<</X 5 0 R>>>>";
            printed.set(2, printed.get(2).replace("/Contents", resources + "/Contents"));
            return List.of(
                    withTable(printed),
                    withObjectStream(printed),
                    Pdfs.copy(Pdfs.blank(1), MARK, RECIPIENT, folder),
                    copyOfImage("jpeg", folder),
                    copyOfImage("png", folder),
                    copyOfImage("gif", folder),
                    copyOfImage("tiff", folder));
        }

        private byte[] copyOfImage(String format, Path folder) throws IOException {
            BufferedImage image = Images.filled(160, 160, BufferedImage.TYPE_BYTE_GRAY, Color.GRAY);
            return Pdfs.copy(Images.encoded(image, format), MARK, RECIPIENT, folder);
        }
    };

    private static final Mark MARK = Mark.text("I");
    private static final Recipient RECIPIENT = new Recipient("A", "a@a.aa", Pdfs.ADA.code());
    private static final String APPEARANCE = "/Subtype/Form/BBox[0 0 9 9]";
    private static final Watermarker ENGINE = new Watermarker(
            Settings.DEFAULTS.withLimits(new Limits(4 << 20, 200, 1 << 20, 500, 8 << 20, Duration.ofSeconds(10))));

    /** Returns whether the input was marked or traced, and throws if the engine is at fault. */
    abstract boolean run(byte[] input, Path folder) throws IOException;

    abstract List<byte[]> seeds(Path folder) throws IOException;

    static byte[] withLongContent(String filters, String content) {
        return withTable(onePage(stream(filters, content + " ".repeat(400))));
    }

    private static boolean isMarked(byte[] file) throws IOException {
        ByteArrayOutputStream marked = new ByteArrayOutputStream();
        int pages;
        try {
            pages = ENGINE.mark(file, MARK, marked).pages();
        } catch (RefusedException refusal) {
            return checked(refusal);
        }
        checkReadable(marked.toByteArray(), pages);
        return true;
    }

    private static boolean isCopied(byte[] file, Path folder) throws IOException {
        Path base = folder.resolve("base");
        Copies copies;
        try {
            copies = ENGINE.prepare(Files.write(folder.resolve("source"), file), MARK, base);
        } catch (RefusedException refusal) {
            return checked(refusal);
        }
        ByteArrayOutputStream copy = new ByteArrayOutputStream();
        Files.copy(base, copy);
        copies.write(RECIPIENT, copy);
        checkReadable(copy.toByteArray(), copies.result().pages());
        return true;
    }

    private static void checkReadable(byte[] written, int pages) throws IOException {
        try {
            int again =
                    ENGINE.mark(written, MARK, OutputStream.nullOutputStream()).pages();
            if (again != pages) {
                throw new AssertionError("marked " + pages + " pages, but wrote " + again);
            }
        } catch (RefusedException refusal) {
            if (refusal.kind() != RefusedException.Kind.PAST_LIMIT) {
                throw new AssertionError("wrote a file that cannot be read", refusal);
            }
        }
    }

    /** The engine turns whatever is thrown into a refusal, which would hide a full heap or a slip in its own code. */
    private static boolean checked(RefusedException refusal) {
        Throwable cause = refusal.getCause();
        if (cause instanceof OutOfMemoryError || (cause instanceof RuntimeException && isFromTheEngine(cause))) {
            throw new AssertionError("refused only by accident", cause);
        }
        return false;
    }

    private static boolean isFromTheEngine(Throwable thrown) {
        return Arrays.stream(thrown.getStackTrace())
                .map(StackTraceElement::getClassName)
                .dropWhile(name -> name.startsWith("java.") || name.startsWith("jdk."))
                .limit(1)
                .anyMatch(name -> name.startsWith("dev.galley."));
    }

    private static String withSecondRevision(String pdf) {
        String object = "6 1 obj 8 endobj\n";
        return pdf + object + "xref\n5 2\n0000000000 00001 f \n%010d 00001 n \n".formatted(pdf.length())
                + "trailer<</Size 7/Root 1 0 R/Prev " + pdf.indexOf("xref") + ">>\nstartxref\n"
                + (pdf.length() + object.length()) + "\n%%EOF\n";
    }

    private static List<byte[]> bytes(String... texts) {
        return Stream.of(texts).map(text -> text.getBytes(ISO_8859_1)).toList();
    }
}
