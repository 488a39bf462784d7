package dev.galley.watermark;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.common.PDMetadata;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReplacedMetadataTest {

    private static final String TITLE = "Prices (Q2) & <wages> in 東京";
    private static final Mark PUBLISHED = Pdfs.MARK.withMetadataReplaced(TITLE);

    @ParameterizedTest
    @CsvSource({"0, false", "128, false", "128, true", "256, true"})
    void onlyTheNewTitleIsLeftHoweverTheFileIsEncrypted(int keyBits, boolean aes, @TempDir Path folder)
            throws IOException {
        byte[] original = Pdfs.build(document -> {
            addPageAndMetadata(document);
            if (keyBits > 0) {
                Pdfs.protect(document, "", keyBits, aes);
            }
        });

        for (byte[] file :
                List.of(Pdfs.marked(original, PUBLISHED), Pdfs.copy(original, PUBLISHED, Pdfs.ADA, folder))) {
            try (PDDocument document = Pdfs.open(file)) {
                assertThat(document.getDocumentInformation().getMetadataKeys()).containsExactly("Title");
                assertThat(document.getDocumentInformation().getTitle()).isEqualTo(TITLE);
                assertThat(new String(
                                document.getDocumentCatalog().getMetadata().toByteArray(), UTF_8))
                        .contains(">Prices (Q2) &amp; &lt;wages&gt; in 東京<")
                        .doesNotContain("Grace");
                assertThat(document.getPage(0).getMetadata()).isNull();
            }
        }
    }

    @Test
    void theOldMetadataIsNowhereInTheFile() throws IOException {
        byte[] original = Pdfs.build(ReplacedMetadataTest::addPageAndMetadata);

        assertThat(new String(Pdfs.marked(original, Pdfs.MARK), ISO_8859_1)).contains("Grace", "Working title");
        assertThat(new String(Pdfs.marked(original, PUBLISHED), ISO_8859_1)).doesNotContain("Grace", "Working title");
    }

    private static void addPageAndMetadata(PDDocument document) throws IOException {
        byte[] xmp = "<dc:creator>Grace Hopper</dc:creator>".getBytes(UTF_8);
        Pdfs.page(document, "").setMetadata(new PDMetadata(document, new ByteArrayInputStream(xmp)));
        document.getDocumentCatalog().setMetadata(new PDMetadata(document, new ByteArrayInputStream(xmp)));
        document.getDocumentInformation().setAuthor("Grace Hopper");
        document.getDocumentInformation().setTitle("Working title");
    }
}
