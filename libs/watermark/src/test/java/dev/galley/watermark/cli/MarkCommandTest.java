package dev.galley.watermark.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.watermark.Watermarker;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MarkCommandTest {

    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    @TempDir
    Path folder;

    private int run(Object... arguments) {
        return MarkCommand.run(
                new PrintWriter(out, true),
                new PrintWriter(err, true),
                Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new));
    }

    private Path pdf(String name) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(file.getParent());
        try (PDDocument document = new PDDocument()) {
            document.addPage(new PDPage());
            document.save(file.toFile());
        }
        return file;
    }

    @Test
    void aWebpGetsTheExtensionOfItsNewFormatAndReplacesNoOtherOutput() throws IOException {
        Path marked = folder.resolve("marked");
        for (String name : List.of("a.webp", "b.webp")) {
            try (InputStream webp = Watermarker.class.getResourceAsStream("/images/lossy.webp")) {
                Files.copy(webp, folder.resolve(name));
            }
        }

        int status = run(
                "--text", "Draft", "--out", marked, folder.resolve("a.webp"), folder.resolve("b.webp"), pdf("b.jpg"));

        assertThat(status).isZero();
        assertThat(marked.toFile().list()).containsExactlyInAnyOrder("a.jpg", "b.webp.jpg", "b.jpg");
    }

    @Test
    void filesKeepTheirNamesAndTheirTypeIsDetectedFromTheirContent() throws IOException {
        Path marked = folder.resolve("new/marked");

        int status = run(
                "--text",
                "{title}: {status}",
                "--value",
                "status=draft",
                "--position",
                "top",
                "--out",
                marked,
                pdf("annual report.png"));

        assertThat(status).isZero();
        try (PDDocument document =
                Loader.loadPDF(marked.resolve("annual report.png").toFile())) {
            assertThat(new PDFTextStripper().getText(document)).contains("annual report: draft");
        }
    }

    @Test
    void aRefusedFileGetsALineAndTheOthersGoThrough() throws IOException {
        Path notes = Files.writeString(folder.resolve("notes.pdf"), "Just words");
        Path cut = Files.writeString(folder.resolve("cut.pdf"), "%PDF-1.4\n1 0 obj");
        Path marked = folder.resolve("marked");

        int status = run(
                "--text", "X", "--out", marked, notes, cut, folder.resolve("absent"), pdf("a/x.pdf"), pdf("b/x.pdf"));

        assertThat(status).isOne();
        assertThat(err.toString())
                .contains("notes.pdf: unsupported type: text", "cut short", "no such file", "same name");
        assertThat(out.toString()).contains("Marked 1 of 5 files");
        assertThat(marked.toFile().list()).containsExactly("x.pdf");
    }

    @Test
    void anInputIsNeverWrittenOver() throws IOException {
        Path input = pdf("x.pdf");
        byte[] before = Files.readAllBytes(input);

        assertThat(run("--text", "X", "--out", folder, pdf("other/x.pdf"), input))
                .isOne();
        assertThat(err.toString()).contains("would replace an input");
        assertThat(input).hasBinaryContent(before);
    }

    @ParameterizedTest
    @CsvSource({"--position,middle,top-left", "--pages,0,selects no pages", "--opacity,2,opacity", "--size,big,big"})
    void aBadOptionIsNamedBeforeAnythingIsWritten(String option, String value, String words) throws IOException {
        assertThat(run("--text", "X", option, value, "--out", folder.resolve("marked"), pdf("x.pdf")))
                .isEqualTo(2);
        assertThat(err.toString()).contains(words).hasLineCount(1);
        assertThat(folder.resolve("marked")).doesNotExist();
    }

    @Test
    void helpListsTheOptions() {
        assertThat(run("--help")).isZero();
        assertThat(out.toString()).contains("--text", "--position", "--out");
    }
}
