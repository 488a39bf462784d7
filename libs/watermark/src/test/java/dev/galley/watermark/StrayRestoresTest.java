package dev.galley.watermark;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.common.PDStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** In the content here, {@code @} stands for a {@code Q} that has no {@code q}. */
class StrayRestoresTest {

    private static final String IMAGE = "BI /W 4 /H 1 /BPC 8 /CS /G ID  Q Q\nEI ";

    @Test
    void aPageLooksAsItDidAfterARestoreThatRestoresNothing() throws IOException {
        String content = "0.5 0 0 0.5 0 0 cm 1 0 0 rg @ 0 0 400 600 re f";

        RenderedPage.of(Pdfs.marked(Pdfs.withContent(content.replace('@', 'Q')), Pdfs.MARK))
                .assertLooksLike(RenderedPage.of(Pdfs.marked(Pdfs.withContent(content.replace('@', ' ')), Pdfs.MARK)));
    }

    static Stream<String> contents() {
        return Stream.of(
                "@",
                "q Q @ q (Q) Tj Q @/Q gs % Q",
                IMAGE + "@ q Q @ 0 g 0 G @",
                IMAGE + "@",
                " ".repeat(8191) + "@" + " ".repeat(8192) + "@ q Q");
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("contents")
    void onlyTheStrayOnesAreBlanked(String content) throws IOException {
        byte[] pdf = Pdfs.build(document -> {
            PDStream stray = Pdfs.stream(document, content.replace('@', 'Q'));
            Pdfs.page(document, "").setContents(List.of(Pdfs.stream(document, "q Q"), stray));
            Pdfs.page(document, "").setContents(List.of(Pdfs.stream(document, "q q q "), stray));
            Pdfs.protect(document, "", 128, true);
        });

        try (PDDocument marked = Pdfs.open(Pdfs.marked(pdf, Pdfs.MARK))) {
            assertThat(contentOf(marked, 0)).contains("q Q\n" + content.replace('@', ' ') + "\n");
            assertThat(contentOf(marked, 1)).contains("q q q \n" + content.replace('@', 'Q') + "\n");
        }
    }

    private static String contentOf(PDDocument document, int page) throws IOException {
        return new String(document.getPage(page).getContents().readAllBytes(), ISO_8859_1);
    }
}
