package dev.galley.watermark;

import static dev.galley.watermark.Pdfs.MARK;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.interactive.digitalsignature.PDSignature;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PreservationTest {

    private static final String FEATURES = """
            %PDF-1.7
            1 0 obj <</Type/Catalog/Pages 2 0 R/Outlines 5 0 R/AcroForm<</Fields[8 0 R]>>/Lang(en)
              /PageLabels<</Nums[0<</S/r/P(A \\(1\\)\\r)>>]>>/OCProperties<</OCGs[9 0 R]/D<</OFF[9 0 R]>>>>
              /Names<</EmbeddedFiles<</Names[(data.csv)<</Type/Filespec/F(data.csv)/EF<</F 10 0 R>>>>]>>>>
              /MarkInfo<</Marked true>>/StructTreeRoot 11 0 R/Odd#20Name<00ff28>/Dangling 14 0 R>> endobj
            2 0 obj <</Type/Pages/Kids[3 0 R]/Count 1>> endobj
            3 0 obj <</Type/Page/Parent 2 0 R/MediaBox[0 0 400.125 600]/Contents 4 0 R/Annots[7 0 R 8 0 R]>> endobj
            4 0 obj <</Length 21>> stream
            /P<</MCID 0>>BDC EMC
            endstream endobj
            5 0 obj <</First 6 0 R/Last 6 0 R/Count 1>> endobj
            6 0 obj <</Title(Chapter)/Parent 5 0 R/Dest[3 0 R/XYZ null 1.5 0]>> endobj
            7 0 obj <</Subtype/Link/Rect[0 0 9 9]/A<</S/URI/URI(https://example.org/)>>>> endobj
            8 0 obj <</Subtype/Widget/FT/Tx/T(name)/V(Ada)/Rect[9 9 99 19]/P 3 0 R>> endobj
            9 0 obj <</Type/OCG/Name(Layer)>> endobj
            10 0 obj <</Type/EmbeddedFile/Length 3>> stream
            a,b
            endstream endobj
            11 0 obj <</Type/StructTreeRoot/K<</S/P/P 11 0 R/Pg 3 0 R/K 0>>>> endobj
            12 0 obj <</Author(Ada)>> endobj
            trailer <</Root 1 0 R/Info 12 0 R>>
            %%EOF
            """;

    @Test
    void linksOutlineFieldsAttachmentsLabelsLayersTagsAndMetadataStayAsTheyWere() throws IOException {
        byte[] original = FEATURES.getBytes(ISO_8859_1);
        try (PDDocument before = Loader.loadPDF(original);
                PDDocument after = Pdfs.open(Pdfs.marked(original, MARK))) {
            assertThat(describe(after)).isEqualTo(describe(before)).contains("a,b", "Chapter", "Layer", "example.org");
            assertThat(new String(after.getPage(0).getContents().readAllBytes(), ISO_8859_1))
                    .contains("/P<</MCID 0>>BDC EMC", "/Artifact<</Type/Pagination/Subtype/Watermark>>BDC");
        }
    }

    @ParameterizedTest
    @CsvSource({"40,false,false", "128,false,true", "128,true,false", "128,true,true", "256,true,true"})
    void aFileWithOnlyAnOwnerPasswordStaysEncryptedWithTheSamePermissions(
            int keyBits, boolean aes, boolean compressed, @TempDir Path folder) throws IOException {
        Pdfs.Edit edit = document -> {
            Pdfs.pageWithText(document, "Secret");
            Pdfs.page(document, "q q 0.1 0 0 0.1 0 0 cm q");
            document.getDocumentCatalog().setLanguage("en-GB");
            Pdfs.protect(document, "", keyBits, aes);
        };
        byte[] original = compressed ? Pdfs.buildCompressed(edit) : Pdfs.build(edit);
        Mark top = MARK.withPosition(Position.TOP);

        for (byte[] marked : List.of(Pdfs.marked(original, top), Pdfs.copy(original, top, Pdfs.ADA, folder))) {
            try (PDDocument before = Pdfs.open(original);
                    PDDocument after = Pdfs.open(marked)) {
                assertThat(after.getEncryption().getPermissions())
                        .isEqualTo(before.getEncryption().getPermissions());
                assertThat(after.getDocumentCatalog().getLanguage()).isEqualTo("en-GB");
            }
            assertThat(Pdfs.texts(marked).get(0)).contains("Secret", Pdfs.TEXT);
            assertThat(RenderedPage.of(marked, 2)
                            .boundsOfDifference(RenderedPage.of(original, 2))
                            .getMinY())
                    .isLessThan(40);
        }
    }

    @Test
    void aStaleReferenceDoesNotDisplaceTheObjectThatTookOverItsNumber() throws IOException {
        String reused = FEATURES.replace("/Dangling 14 0 R", "/Old 13 0 R/New 13 1 R")
                .replace("trailer", "13 0 obj (old) endobj\n13 1 obj (new) endobj\ntrailer");

        try (PDDocument marked = Pdfs.open(Pdfs.marked(reused.getBytes(ISO_8859_1), MARK))) {
            assertThat(marked.getDocumentCatalog().getCOSObject().getString("New"))
                    .isEqualTo("new");
        }
    }

    @Test
    void aSignatureIsRemovedItsAppearanceKeptAndTheResultSaysSo() throws IOException {
        byte[] marked = Pdfs.marked(signed(), MARK);

        assertThat(Pdfs.result(Pdfs.ENGINE, signed(), MARK).notes())
                .singleElement()
                .asString()
                .contains("signature");
        assertThat(new String(marked, ISO_8859_1)).doesNotContain("ByteRange", "DocMDP");
        assertThat(RenderedPage.of(marked).colors()).contains(0x00ff00);
    }

    @Test
    void aSettingRefusesSignedFilesAndOnlyThose() throws IOException {
        Watermarker strict = new Watermarker(Settings.DEFAULTS.withSignatures(SignaturePolicy.REFUSE));

        Pdfs.assertRefused(strict, signed(), MARK, RefusedException.Kind.SIGNED, "signed");
        assertThat(Pdfs.result(strict, FEATURES.getBytes(ISO_8859_1), MARK).notes())
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aFileGrowsByLessThan40KilobytesAnd200BytesAPageOr250WithItsNumber(boolean compressed) throws IOException {
        int pages = 2000;
        for (boolean eachItsOwnSize : List.of(false, true)) {
            Pdfs.Edit edit = document -> {
                for (int i = 0; i < pages; i++) {
                    Pdfs.page(document, "").setMediaBox(new PDRectangle(400 + (eachItsOwnSize ? i / 7f : 0), 600));
                }
            };
            byte[] original = compressed ? Pdfs.buildCompressed(edit) : Pdfs.build(edit);
            Mark mark = eachItsOwnSize ? MARK : Mark.text("Copy for Ada Example, page {page} of {pages}");

            assertThat(Pdfs.marked(original, mark).length - original.length)
                    .isLessThan(40_000 + (eachItsOwnSize ? 200 : 250) * pages);
        }
    }

    private static byte[] signed() throws IOException {
        return Pdfs.build(document -> {
            PDSignature signature = new PDSignature();
            signature.getCOSObject().setItem(COSName.BYTERANGE, COSArray.ofCOSIntegers(List.of(0, 1, 2, 3)));
            signature.getCOSObject().removeItem(COSName.TYPE);
            COSStream appearance =
                    Pdfs.stream(document, "0 1 0 rg 0 0 50 20 re f").getCOSObject();
            appearance.setItem(COSName.BBOX, new PDRectangle(50, 20));
            COSDictionary field = with(COSName.AP, with(COSName.N, appearance));
            field.setItem(COSName.SUBTYPE, COSName.WIDGET);
            field.setItem(COSName.FT, COSName.SIG);
            field.setItem(COSName.RECT, new PDRectangle(300, 20, 50, 20));
            field.setItem(COSName.V, signature);
            Pdfs.page(document, "").getCOSObject().setItem(COSName.ANNOTS, new COSArray(List.of(field)));
            COSDictionary catalog = document.getDocumentCatalog().getCOSObject();
            catalog.setItem(COSName.PERMS, with(COSName.DOCMDP, signature.getCOSObject()));
        });
    }

    private static COSDictionary with(COSName key, COSBase value) {
        COSDictionary dictionary = new COSDictionary();
        dictionary.setItem(key, value);
        return dictionary;
    }

    /** Everything in the document but the two page entries that marking adds to. */
    private static String describe(PDDocument document) throws IOException {
        Set<COSBase> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        return describe(document.getDocumentCatalog().getCOSObject(), seen)
                + describe(document.getDocumentInformation().getCOSObject(), seen);
    }

    private static String describe(COSBase value, Set<COSBase> seen) throws IOException {
        StringBuilder text = new StringBuilder();
        if (value instanceof COSArray array) {
            for (int i = 0; i < array.size(); i++) {
                text.append(describe(array.getObject(i), seen)).append(',');
            }
        } else if (!(value instanceof COSDictionary dictionary)) {
            text.append(value);
        } else if (seen.add(dictionary)) {
            for (COSName key : new TreeSet<>(dictionary.keySet())) {
                COSBase entry = dictionary.getDictionaryObject(key);
                if (entry != null && !key.equals(COSName.CONTENTS) && !key.equals(COSName.RESOURCES)) {
                    text.append(key.getName())
                            .append('=')
                            .append(describe(entry, seen))
                            .append('\n');
                }
            }
            text.append(dictionary instanceof COSStream stream ? stream.toTextString() : "");
        }
        return "<" + text + ">";
    }
}
