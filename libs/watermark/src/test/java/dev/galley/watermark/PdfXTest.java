package dev.galley.watermark;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.pdfbox.pdmodel.common.PDMetadata;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PdfXTest {

    private static final String NOTE =
            "the claim to be PDF/X was removed, since the marked file does not meet that standard";

    private static final String XMP = """
            <?xpacket begin="" id="W5M0MpCehiHzreSzNTczkc9d"?>
            <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
            <rdf:Description xmlns:id="http://www.npes.org/pdfx/ns/id/" xmlns:dc="http://purl.org/dc/elements/1.1/" %s
            <dc:source>Köln</dc:source></rdf:Description></rdf:RDF><?xpacket end="w"?>""";

    @Test
    void aClaimInTheInfoDictionaryGoesWithANote(@TempDir Path folder) throws IOException {
        byte[] pdf = Pdfs.build(document -> {
            Pdfs.page(document, "");
            document.getDocumentInformation().setTitle("Poster");
            document.getDocumentInformation().setCustomMetadataValue("GTS_PDFXVersion", "PDF/X-1:2001");
            document.getDocumentInformation().setCustomMetadataValue("GTS_PDFXConformance", "PDF/X-1a:2001");
        });
        Copies copies =
                Pdfs.ENGINE.prepare(Files.write(folder.resolve("source"), pdf), Pdfs.MARK, folder.resolve("base"));

        assertThat(new String(Pdfs.marked(pdf, Pdfs.MARK), ISO_8859_1))
                .contains("Poster")
                .doesNotContain("GTS_PDFX");
        assertThat(Pdfs.result(Pdfs.ENGINE, pdf, Pdfs.MARK).notes()).containsExactly(NOTE);
        assertThat(copies.result().notes()).containsExactly(NOTE);
    }

    @ParameterizedTest
    @ValueSource(strings = {"id:GTS_PDFXVersion='PDF/X-4'>", "><id:GTS_PDFXVersion>PDF/X-4</id:GTS_PDFXVersion>"})
    void aClaimInXmpGoesAndTheRestOfItStays(String claim) throws IOException {
        byte[] pdf = withXmp(claim);

        assertThat(new String(Pdfs.marked(pdf, Pdfs.MARK), UTF_8))
                .contains("<?xpacket begin", "Köln", "<?xpacket end")
                .doesNotContain("GTS_PDFX");
        assertThat(Pdfs.result(Pdfs.ENGINE, pdf, Pdfs.MARK).notes()).containsExactly(NOTE);
    }

    @Test
    void whereMetadataIsRemovedNoneOfTheXmpIsLeftInTheFile(@TempDir Path folder) throws IOException {
        byte[] pdf = withXmp("id:GTS_PDFXVersion='PDF/X-4'>");

        assertThat(new String(Pdfs.copy(pdf, Pdfs.MARK, Pdfs.ADA, folder), UTF_8))
                .doesNotContain("Köln", "GTS_PDFX");
        assertThat(new String(Pdfs.marked(pdf, Pdfs.MARK.withMetadataReplaced("Poster")), UTF_8))
                .doesNotContain("Köln", "GTS_PDFX");
    }

    private static byte[] withXmp(String claim) throws IOException {
        return Pdfs.build(document -> {
            Pdfs.page(document, "");
            document.getDocumentCatalog()
                    .setMetadata(new PDMetadata(
                            document,
                            new ByteArrayInputStream(XMP.formatted(claim).getBytes(UTF_8))));
        });
    }
}
