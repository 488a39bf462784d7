package dev.galley.watermark;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.color.ColorSpace;
import java.awt.color.ICC_Profile;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.List;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDDocumentCatalog;
import org.apache.pdfbox.pdmodel.common.PDMetadata;
import org.apache.pdfbox.pdmodel.documentinterchange.logicalstructure.PDMarkInfo;
import org.apache.pdfbox.pdmodel.documentinterchange.logicalstructure.PDStructureTreeRoot;
import org.apache.pdfbox.pdmodel.graphics.color.PDOutputIntent;
import org.apache.pdfbox.pdmodel.interactive.viewerpreferences.PDViewerPreferences;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.verapdf.gf.foundry.VeraGreenfieldFoundryProvider;
import org.verapdf.pdfa.Foundries;
import org.verapdf.pdfa.PDFAParser;
import org.verapdf.pdfa.PDFAValidator;
import org.verapdf.pdfa.flavours.PDFAFlavour;
import org.verapdf.pdfa.results.TestAssertion;

/** Has veraPDF validate the output. It takes seconds to load its rules, so this is not among the unit tests. */
class StandardsIT {

    private static final String XMP = """
            <?xpacket begin="" id="W5M0MpCehiHzreSzNTczkc9d"?>
            <x:xmpmeta xmlns:x="adobe:ns:meta/"><rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
            <rdf:Description rdf:about="" xmlns:pdfaid="http://www.aiim.org/pdfa/ns/id/"
              xmlns:pdfuaid="http://www.aiim.org/pdfua/ns/id/" xmlns:dc="http://purl.org/dc/elements/1.1/">%s
            <dc:title><rdf:Alt><rdf:li xml:lang="x-default">Q&amp;A</rdf:li></rdf:Alt></dc:title>
            <dc:creator><rdf:Seq><rdf:li>The Author</rdf:li></rdf:Seq></dc:creator>
            </rdf:Description></rdf:RDF></x:xmpmeta>
            <?xpacket end="w"?>""";

    private static final String UA = "<pdfuaid:part>1</pdfuaid:part>";

    @TempDir
    Path folder;

    @BeforeAll
    static void loadValidator() {
        VeraGreenfieldFoundryProvider.initialise();
    }

    @ParameterizedTest
    @CsvSource({"1a,RGB", "1b,none", "1b,CMYK", "2a,RGB", "2b,CMYK", "2u,none", "3b,RGB", "ua1,none"})
    void aValidFileStaysValidWhenMarkedAndAsACopy(String flavour, String outputIntent) throws Exception {
        byte[] original = pdfClaiming(flavour.equals("ua1") ? UA : pdfAClaim(flavour), outputIntent);
        Mark mark = Mark.text("Draft {page} محمد 王 \uE000").withImage(Images.redLogo());
        byte[] copy = Pdfs.copy(original, mark, Pdfs.ADA, folder);

        assertThat(violations(original, flavour)).isEmpty();
        assertThat(violations(Pdfs.marked(original, mark), flavour)).isEmpty();
        assertThat(violations(copy, flavour)).isEmpty();
        assertThat(violations(Pdfs.marked(original, mark.withMetadataReplaced("Prices & 東京")), flavour))
                .isEmpty();
        assertThat(new String(copy, ISO_8859_1)).doesNotContain("The Author");
        assertThat(RenderedPage.of(Pdfs.marked(original, Pdfs.MARK))
                        .difference(RenderedPage.of(original))
                        .size())
                .isGreaterThan(500);
    }

    @Test
    void aCopyOfAFileThatClaimsBothStandardsMeetsBoth() throws Exception {
        byte[] copy = Pdfs.copy(pdfClaiming(pdfAClaim("2a") + UA, "RGB"), Pdfs.MARK, Pdfs.ADA, folder);

        assertThat(violations(copy, "2a")).isEmpty();
        assertThat(violations(copy, "ua1")).isEmpty();
    }

    private static String pdfAClaim(String flavour) {
        return "<pdfaid:part>%c</pdfaid:part><pdfaid:conformance>%C</pdfaid:conformance>"
                .formatted(flavour.charAt(0), flavour.charAt(1));
    }

    private static byte[] pdfClaiming(String identification, String outputIntent) throws IOException {
        return Pdfs.build(document -> {
            Pdfs.page(document, "q Q");
            PDDocumentCatalog catalog = document.getDocumentCatalog();
            catalog.setMetadata(new PDMetadata(
                    document,
                    new ByteArrayInputStream(XMP.formatted(identification).getBytes(UTF_8))));
            catalog.setLanguage("en");
            catalog.setStructureTreeRoot(new PDStructureTreeRoot());
            catalog.setMarkInfo(new PDMarkInfo());
            catalog.getMarkInfo().setMarked(true);
            catalog.setViewerPreferences(new PDViewerPreferences(new COSDictionary()));
            catalog.getViewerPreferences().setDisplayDocTitle(true);
            if (!outputIntent.equals("none")) {
                byte[] profile = outputIntent.equals("CMYK")
                        ? printerProfile()
                        : ICC_Profile.getInstance(ColorSpace.CS_sRGB).getData();
                catalog.addOutputIntent(new PDOutputIntent(document, new ByteArrayInputStream(profile)));
            }
        });
    }

    /** PDFBox's own CMYK profile, with the device class that an output intent must have. */
    private static byte[] printerProfile() throws IOException {
        try (InputStream file =
                PDDocument.class.getResourceAsStream("/org/apache/pdfbox/resources/icc/CGATS001Compat-v2-micro.icc")) {
            return ByteBuffer.wrap(file.readAllBytes())
                    .put(ICC_Profile.icHdrDeviceClass, "prtr".getBytes(ISO_8859_1))
                    .array();
        }
    }

    private static List<String> violations(byte[] pdf, String flavourId) throws Exception {
        PDFAFlavour flavour = PDFAFlavour.byFlavourId(flavourId);
        try (PDFAParser parser = Foundries.defaultInstance().createParser(new ByteArrayInputStream(pdf), flavour);
                PDFAValidator validator = Foundries.defaultInstance().createValidator(flavour, false)) {
            return validator.validate(parser).getTestAssertions().stream()
                    .filter(assertion -> assertion.getStatus() == TestAssertion.Status.FAILED)
                    .map(TestAssertion::getMessage)
                    .toList();
        }
    }
}
