package dev.galley.watermark;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.filter.FilterFactory;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.common.PDStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The state that a page leaves is found whatever filters its content has, and wherever a chunk of it ends. */
class ContentFiltersTest {

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "FlateDecode",
                "ASCII85Decode",
                "ASCII85Decode FlateDecode",
                "LZWDecode",
                "ASCIIHexDecode",
                "RunLengthDecode",
                "FlateDecode FlateDecode"
            })
    void exactlyTheSavedStatesAreRestored(String filters) throws IOException {
        Random random = new Random(1);
        StringBuilder content = new StringBuilder();
        for (int i = 0; i < 3000; i++) {
            content.append("q (" + "Q ".repeat(random.nextInt(9)) + "\\\\\\) Q (Q)) Tj \0\0\0\0\0\0\0\0/Q<51>DP Q\n");
        }
        byte[] pdf = Pdfs.build(document -> {
            COSStream stream = document.getDocument().createCOSStream();
            List<String> names = filters.isEmpty() ? List.of() : List.of(filters.split(" ", -1));
            byte[] data = (content + "q q").getBytes(ISO_8859_1);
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
            // The content of a file with tags is always unpacked.
            document.getDocumentCatalog().getCOSObject().setItem(COSName.STRUCT_TREE_ROOT, new COSDictionary());
        });

        try (PDDocument marked = Pdfs.open(Pdfs.marked(pdf, Pdfs.MARK))) {
            List<String> streams = new ArrayList<>();
            marked.getPage(0)
                    .getContentStreams()
                    .forEachRemaining(one -> streams.add(one.getCOSObject().toTextString()));
            assertThat(streams.get(0)).isEqualTo("q\n");
            assertThat(streams.get(2)).startsWith("\nQ Q Q q ");
        }
    }
}
