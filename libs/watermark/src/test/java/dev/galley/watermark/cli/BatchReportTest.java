package dev.galley.watermark.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class BatchReportTest {

    private static String progressOf(int files, boolean terminal) {
        StringWriter err = new StringWriter();
        BatchReport report = new BatchReport(new PrintWriter(new StringWriter()), new PrintWriter(err, true), terminal);
        report.begin(files);
        for (int i = 0; i < files; i++) {
            report.marked(Path.of("file.pdf"), List.of());
        }
        report.end(Path.of("out"));
        return err.toString();
    }

    @Test
    void onATerminalOneLineCountsTheFilesAndIsErasedAtTheEnd() {
        assertThat(progressOf(2, true).split("\r\u001b\\[K", -1))
                .containsExactly("", "Marking: 1/2", "Marking: 2/2", "");
    }

    @Test
    void aLogGetsAPlainLineForEveryTwentyFiveFiles() {
        assertThat(progressOf(60, false).lines()).containsExactly("Marking: 25/60", "Marking: 50/60");
    }
}
