package dev.galley.history;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;

/** A failure means that users' stored and exported histories would stop opening: never edit a literal. */
class ReleasedFormatsTest {

    @Test
    void anExportedHistoryIsIntact() {
        var out = new StringWriter();

        int status = new CommandLine(new VerifyCommand(new PrintWriter(out, true)))
                .execute("src/test/resources/released-history.json");

        assertThat(out.toString()).contains("097e86bbb6d6f97b6fd66d07356b9ad241a4578dd85b9fcb1e8c9878e4d80982");
        assertThat(status).isZero();
    }
}
