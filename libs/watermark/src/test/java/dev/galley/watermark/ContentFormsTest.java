package dev.galley.watermark;

import static dev.galley.watermark.HandwrittenPdf.onePage;
import static dev.galley.watermark.HandwrittenPdf.stream;
import static dev.galley.watermark.HandwrittenPdf.withTable;
import static dev.galley.watermark.Pdfs.MARK;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A page's long content becomes a form, so that it need not be unpacked. */
class ContentFormsTest {

    private static final String LONG = " ".repeat(1000);
    private static final String FORM = "/GyPage";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1 0 0 -1 0 600 cm",
                "0 0 10 10 re W n",
                "q 0.1 0 0 0.1 0 0 cm q q 0 0 1 1 re W n q",
                "Q Q Q 1 0 0 -1 0 600 cm",
                "0.5 0 0 0.5 0 0 cm 1 0 0 rg Q 0 0 400 600 re f",
                "BT 3 Tr 40 Tz 5 Tc",
                "0 0 400 600 re",
                "/Layer BMC /Inner BMC EMC",
                "-1 0 0 1 0 0 cm q BT [(broken off"
            })
    void whateverStateTheContentLeavesThePageLooksAsIfItHadBeenUnpacked(String content) throws IOException {
        byte[] asForm = Pdfs.marked(withTable(onePage(stream("", LONG + content))), MARK);
        byte[] unpacked = Pdfs.marked(withTable(onePage(stream("", content))), MARK);

        assertThat(text(asForm)).contains(FORM);
        assertThat(text(unpacked)).doesNotContain(FORM);
        RenderedPage.of(asForm).assertLooksLike(RenderedPage.of(unpacked));
    }

    @Test
    void pagesThatShareContentKeepTheirOwnResources() throws IOException {
        List<String> objects = onePage(
                stream("", LONG + "/Fill Do"),
                "<</Type/Page/Parent 2 0 R/MediaBox[0 0 400 600]/Contents 4 0 R/Resources<</XObject<</Fill 7 0 R>>>>>>",
                stream("/Subtype/Form/BBox[0 0 99 99]/Resources<<>>", "1 0 0 rg 0 0 99 99 re f"),
                stream("/Subtype/Form/BBox[0 0 99 99]/Resources<<>>", "0 1 0 rg 0 0 99 99 re f"));
        objects.set(1, "<</Type/Pages/Kids[3 0 R 5 0 R]/Count 2>>");
        objects.set(2, objects.get(4).replace("7 0 R", "6 0 R"));

        byte[] marked = Pdfs.marked(withTable(objects), MARK);

        assertThat(text(marked)).contains(FORM);
        assertThat(RenderedPage.of(marked, 1).colors()).contains(0xff0000).doesNotContain(0x00ff00);
        assertThat(RenderedPage.of(marked, 2).colors()).contains(0x00ff00).doesNotContain(0xff0000);
    }

    @ParameterizedTest
    @CsvSource({
        "0,/StructTreeRoot<<>>",
        "0,/OCProperties<<>>",
        "1,/Resources<<>>",
        "2,/Annots[<</AP<<>>>>]",
        "3,/Matrix[2 0 0 2 0 0]"
    })
    void contentStaysOnThePageWhereAFormWouldDiffer(int object, String entry) throws IOException {
        List<String> objects = onePage(stream("", LONG));
        objects.set(object, "<<" + entry + objects.get(object).substring(2));

        assertThat(text(Pdfs.marked(withTable(objects), MARK))).doesNotContain(FORM);
    }

    @ParameterizedTest
    @CsvSource({
        "/XObject<</A 5 0 R>>,false",
        "/XObject<</A 6 0 R>>,false",
        "/ExtGState<</A<</SMask<</G 5 0 R>>>>>>,false",
        "/Font<</A<</Subtype/Type3>>>>,false",
        "/ColorSpace<</DefaultRGB[/CalRGB<<>>]>>,false",
        "/ColorSpace<</DefaultCMYK/DeviceCMYK>>,false",
        "/XObject<</A 7 0 R>>/Font<</A<</Subtype/Type1>>>>/ColorSpace<</A/DeviceRGB>>,true"
    })
    void contentBecomesAFormOnlyIfNothingReliesOnThePagesResources(String resources, boolean asForm)
            throws IOException {
        List<String> objects = onePage(
                stream("", LONG),
                stream("/Subtype/Form", ""),
                stream("/Subtype/Form/Resources<</XObject<</Inner 5 0 R>>>>", ""),
                stream("/Subtype/Form/Resources<</XObject<</Itself 7 0 R>>>>", ""));
        objects.set(2, objects.get(2).replace("/Contents", "/Resources<<" + resources + ">>/Contents"));

        assertThat(text(Pdfs.marked(withTable(objects), MARK)).contains(FORM)).isEqualTo(asForm);
    }

    @Test
    void pagesAsFormsAddLessThan200BytesEach() throws IOException {
        assertThat(growth(2100) - growth(2000)).isBetween(100, 100 * 200);
    }

    private static int growth(int pages) throws IOException {
        List<String> objects = new ArrayList<>(List.of("<</Type/Catalog/Pages 2 0 R>>", ""));
        StringBuilder kids = new StringBuilder();
        for (int i = 0; i < pages; i++) {
            objects.add(stream("", LONG));
            objects.add("<</Type/Page/Parent 2 0 R/Resources<<>>/Contents " + objects.size() + " 0 R>>");
            kids.append(objects.size()).append(" 0 R ");
        }
        objects.set(1, "<</Type/Pages/Kids[" + kids + "]/Count " + pages + ">>");
        byte[] original = withTable(objects);
        return Pdfs.marked(original, MARK).length - original.length;
    }

    private static String text(byte[] pdf) {
        return new String(pdf, ISO_8859_1);
    }
}
