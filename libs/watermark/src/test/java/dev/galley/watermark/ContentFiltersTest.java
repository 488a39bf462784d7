package dev.galley.watermark;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.filter.FilterFactory;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.common.PDStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The state that a page leaves is found whatever filters its content has, and wherever a chunk of it ends. */
class ContentFiltersTest {

    private static final Set<String> KEPT_IN_A_FORM = Set.of("", "FlateDecode", "ASCII85Decode FlateDecode");

    static List<String> filters() {
        return List.of(
                "",
                "FlateDecode",
                "ASCII85Decode",
                "ASCII85Decode FlateDecode",
                "LZWDecode",
                "ASCIIHexDecode",
                "RunLengthDecode",
                "FlateDecode FlateDecode");
    }

    /** The content of a file with tags is always unpacked. */
    @ParameterizedTest
    @MethodSource("filters")
    void exactlyTheSavedStatesAreRestored(String filters) throws IOException {
        try (PDDocument marked = Pdfs.open(Pdfs.marked(pdf(content(), filters, true), Pdfs.MARK))) {
            List<String> streams = new ArrayList<>();
            marked.getPage(0)
                    .getContentStreams()
                    .forEachRemaining(one -> streams.add(one.getCOSObject().toTextString()));
            assertThat(streams.get(0)).isEqualTo("q\n");
            assertThat(streams.get(2)).startsWith("\nQ Q Q q ");
        }
    }

    @ParameterizedTest
    @MethodSource("filters")
    void withoutTagsTheContentIsKeptWholeAndLeavesTheMarkAlone(String filters) throws IOException {
        byte[] pdf = pdf(content() + " 0.5 0 0 0.5 0 0 cm", filters, false);
        byte[] marked = Pdfs.marked(pdf, Pdfs.MARK);
        String text = new String(marked, ISO_8859_1);

        assertThat(text.contains("/GyPage")).isEqualTo(KEPT_IN_A_FORM.contains(filters));
        try (PDDocument original = Pdfs.open(pdf);
                InputStream stored = original.getPage(0)
                        .getContentStreams()
                        .next()
                        .getCOSObject()
                        .createRawInputStream()) {
            assertThat(text).contains(new String(stored.readAllBytes(), ISO_8859_1));
        }
        // PDFBox cannot draw content that has the same filter twice.
        if (!filters.equals("FlateDecode FlateDecode")) {
            RenderedPage.of(marked).assertLooksLike(RenderedPage.of(Pdfs.marked(Pdfs.blank(1), Pdfs.MARK)));
        }
    }

    private static String content() {
        Random random = new Random(1);
        StringBuilder content = new StringBuilder();
        for (int i = 0; i < 3000; i++) {
            content.append("q (" + "Q ".repeat(random.nextInt(9)) + "\\\\\\) Q (Q)) Tj \0\0\0\0\0\0\0\0/Q<51>DP Q\n");
        }
        return content + "q q";
    }

    private static byte[] pdf(String content, String filters, boolean tagged) throws IOException {
        return Pdfs.build(document -> {
            COSStream stream = document.getDocument().createCOSStream();
            List<String> names = filters.isEmpty() ? List.of() : List.of(filters.split(" ", -1));
            byte[] data = content.getBytes(ISO_8859_1);
            for (int i = names.size() - 1; i >= 0; i--) {
                ByteArrayOutputStream encoded = new ByteArrayOutputStream();
                FilterFactory.INSTANCE
                        .getFilter(names.get(i))
                        .encode(new ByteArrayInputStream(data), encoded, stream, i);
                data = encoded.toByteArray();
            }
            try (OutputStream out = stream.createRawOutputStream()) {
                out.write(data);
            }
            stream.setItem(COSName.FILTER, COSArray.ofCOSNames(names));
            Pdfs.page(document, "").setContents(new PDStream(stream));
            if (tagged) {
                document.getDocumentCatalog().getCOSObject().setItem(COSName.STRUCT_TREE_ROOT, new COSDictionary());
            }
        });
    }
}
