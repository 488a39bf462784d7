package dev.galley.articles.upload.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.articles.input.domain.Limit;
import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Set;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MultipartSplitterTest {

    private final ByteArrayOutputStream file = new ByteArrayOutputStream();

    @Provide
    Arbitrary<String> nearBoundaries() {
        return Arbitraries.of("\r", "\n", "\r\n", "-", "\r\n--", "\r\n--edg", "edge!", "ü")
                .list()
                .ofMinSize(1)
                .ofMaxSize(20)
                .map(pieces -> String.join("", pieces))
                .filter(text -> !text.contains("\r\n--edge"));
    }

    @Property(seed = "1")
    void theFileComesThroughWholeWhereverTheNetworkCutsIt(
            @ForAll("nearBoundaries") String content, @ForAll @IntRange(min = 1, max = 40) int pieceSize) {
        Upload upload = parse("filename=\"a.pdf\"", content, pieceSize);

        assertThat(file.toString(UTF_8)).isEqualTo(content);
        assertThat(upload.fields()).isEqualTo(Map.of("position", "tōp"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            filename=plain.pdf                                    | plain.pdf
            filename="a; name=b, 100%.pdf"                        | a; name=b, 100%.pdf
            filename="a \\"b\\" %22c%22.pdf"                      | a "b" "c".pdf
            filename="_.pdf"; filename*=UTF-8''%E5%A0%B1+1.pdf    | 報+1.pdf
            """)
    void aFileNameIsReadAsEachKindOfClientWritesIt(String parameters, String name) {
        assertThat(parse(parameters, "x", 7).filename()).isEqualTo(name);
    }

    private Upload parse(String parameters, String content, int pieceSize) {
        file.reset();
        byte[] body = ("--edge\r\nContent-Disposition: form-data; name=\"file\"; " + parameters + "\r\n\r\n" + content
                        + "\r\n--edge\r\ncontent-disposition: form-data; name=position\r\n\r\ntōp\r\n--edge--\r\n")
                .getBytes(UTF_8);
        MultipartSplitter splitter = new MultipartSplitter(
                "multipart/form-data; boundary=\"edge\"",
                new Limit("file-size", 1_000, "bytes"),
                Set.of("position"),
                file::writeBytes);
        for (int from = 0; from < body.length; from += pieceSize) {
            splitter.accept(Arrays.copyOfRange(body, from, Math.min(body.length, from + pieceSize)));
        }
        return splitter.finish(Path.of("unused"));
    }
}
