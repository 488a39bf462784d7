package dev.galley.watermark;

import static dev.galley.watermark.Pdfs.ENGINE;
import static dev.galley.watermark.Pdfs.MARK;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.galley.watermark.Finding.Kind;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.common.PDMetadata;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.common.filespecification.PDComplexFileSpecification;
import org.apache.pdfbox.pdmodel.common.filespecification.PDEmbeddedFile;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotation;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotationFileAttachment;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotationHighlight;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotationLink;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotationText;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FindingsTest {

    @Test
    void aLinkAndAnEmptyAuthorAreNoFindings() throws IOException {
        assertThat(findingsOf(document -> {
                    Pdfs.page(document, "").setAnnotations(placed(new PDAnnotationLink()));
                    document.getDocumentInformation().setAuthor("");
                }))
                .isEmpty();
    }

    @Test
    void commentsAreCountedAndTheirAuthorsAreNotQuoted() throws IOException {
        PDAnnotationText note = new PDAnnotationText();
        note.setTitlePopup("Grace Hopper");
        note.setContents("Is this figure right?");

        assertThat(findingsOf(
                        document -> Pdfs.page(document, "").setAnnotations(placed(note, new PDAnnotationHighlight()))))
                .containsExactly(
                        new Finding(Kind.COMMENTS, "the PDF holds 2 comments, which every reader can open"),
                        new Finding(Kind.AUTHOR_NAMES, "the PDF's comments name their authors, in every copy"));
    }

    @Test
    void anAttachedFileIsFound() throws IOException {
        assertThat(findingsOf(document -> {
                    PDComplexFileSpecification file = new PDComplexFileSpecification();
                    file.setEmbeddedFile(new PDEmbeddedFile(document, new ByteArrayInputStream(new byte[9])));
                    PDAnnotationFileAttachment attachment = new PDAnnotationFileAttachment();
                    attachment.setFile(file);
                    Pdfs.page(document, "").setAnnotations(placed(attachment));
                }))
                .containsExactly(new Finding(
                        Kind.ATTACHMENTS, "the PDF holds 1 attached file, which every reader can save without a mark"));
    }

    @Test
    void anAuthorInThePropertiesIsFound() throws IOException {
        assertThat(findingsOf(document -> {
                    Pdfs.page(document, "");
                    document.getDocumentInformation().setAuthor("Grace Hopper");
                }))
                .extracting(Finding::kind)
                .containsExactly(Kind.AUTHOR_NAMES);
    }

    @ParameterizedTest
    @CsvSource({"<rdf:li>Grace Hopper</rdf:li>, 1", "<rdf:li></rdf:li>, 0", "<rdf:li/>, 0"})
    void anAuthorInTheXmpIsFoundUnlessEmpty(String item, int findings) throws IOException {
        byte[] xmp = ("<dc:creator>\n <rdf:Seq>\n " + item + "\n </rdf:Seq></dc:creator>").getBytes(UTF_8);

        assertThat(findingsOf(document -> {
                    Pdfs.page(document, "");
                    document.getDocumentCatalog().setMetadata(new PDMetadata(document, new ByteArrayInputStream(xmp)));
                }))
                .hasSize(findings);
    }

    @ParameterizedTest
    @CsvSource({"Grace, 1", "'', 0"})
    void anEncryptedAuthorIsFoundUnlessEmpty(String author, int findings) throws IOException {
        byte[] encrypted = Pdfs.build(document -> {
            Pdfs.page(document, "");
            document.getDocumentInformation().setAuthor(author);
            Pdfs.protect(document, "", 128, true);
        });

        assertThat(Pdfs.result(ENGINE, encrypted, MARK).findings()).hasSize(findings);
    }

    @Test
    void aRemovedSignatureIsAFinding() throws IOException {
        COSDictionary permissions = new COSDictionary();
        permissions.setItem(COSName.DOCMDP, new COSDictionary());

        assertThat(findingsOf(document -> {
                    Pdfs.page(document, "");
                    document.getDocumentCatalog().getCOSObject().setItem(COSName.PERMS, permissions);
                }))
                .extracting(Finding::kind)
                .containsExactly(Kind.SIGNATURE_REMOVED);
    }

    @Test
    void aMarkForetellsThatCopiesWillBeRefused(@TempDir Path folder) throws IOException {
        byte[] form = Pdfs.build(document -> {
            Pdfs.page(document, "");
            document.getDocumentCatalog().getCOSObject().setBoolean("NeedsRendering", true);
        });

        assertThat(Pdfs.result(ENGINE, form, MARK).findings())
                .extracting(Finding::kind)
                .containsExactly(Kind.NO_PERSONAL_COPIES);
        assertThatExceptionOfType(RefusedException.class).isThrownBy(() -> Pdfs.copy(form, MARK, Pdfs.ADA, folder));
    }

    private static List<PDAnnotation> placed(PDAnnotation... annotations) {
        for (PDAnnotation annotation : annotations) {
            annotation.setRectangle(new PDRectangle(20, 20));
        }
        return List.of(annotations);
    }

    private static List<Finding> findingsOf(Pdfs.Edit edit) throws IOException {
        return Pdfs.result(ENGINE, Pdfs.buildCompressed(edit), MARK).findings();
    }
}
