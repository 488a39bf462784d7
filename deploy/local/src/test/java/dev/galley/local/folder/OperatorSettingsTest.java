package dev.galley.local.folder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.galley.local.LaunchFailure;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OperatorSettingsTest {

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"UTF-8,false", "UTF-8,true", "UTF-16LE,true", "UTF-16BE,true"})
    void theFileMeansTheSameHoweverItWasSaved(Charset charset, boolean byteOrderMark) throws IOException {
        String text = (byteOrderMark ? "\uFEFF" : "") + "galley.mail.from = Rédaction \r\n";
        Path file = Files.writeString(folder.resolve("galley.properties"), text, charset);

        var settings = OperatorSettings.read(file, Map.of());

        assertThat(settings.asProperties().lines()).contains("galley.mail.from=R\\u00E9daction");
        assertThat(settings.has("GALLEY_MAIL_FROM")).isTrue();
    }

    @Test
    void theFileTakesTheNamesOfVariablesTooAndTheEnvironmentWins() throws IOException {
        Path file = Files.writeString(folder.resolve("galley.properties"), """
                GALLEY_REVIEW_APPROVALS=2
                GALLEY_SMTP_HOST=overruled
                GALLEY_JAVA_OPTIONS=-Xmx4g -Xss1m
                galley.mail.watch=desk@example.org
                """);

        var settings = OperatorSettings.read(file, Map.of("GALLEY_SMTP_HOST", "localhost"));

        assertThat(settings.variables())
                .containsEntry("GALLEY_REVIEW_APPROVALS", "2")
                .doesNotContainKeys("GALLEY_SMTP_HOST", "galley.mail.watch");
        assertThat(settings.javaOptions()).containsExactly("-Xmx4g", "-Xss1m");
    }

    @ParameterizedTest
    @ValueSource(strings = {"GALLEY_OIDC_LABEL=\"Staff login\" ", "export GALLEY_OIDC_LABEL='Staff login'"})
    void aVariableMayBeWrittenAsForAShell(String line) throws IOException {
        Path file = Files.writeString(folder.resolve("galley.properties"), line);

        assertThat(OperatorSettings.read(file, Map.of()).variables())
                .isEqualTo(Map.of("GALLEY_OIDC_LABEL", "Staff login"));
    }

    @Test
    void withoutAFileOnlyTheEnvironmentCounts() throws IOException {
        var settings = OperatorSettings.read(folder.resolve("missing"), Map.of("GALLEY_SMTP_HOST", "localhost"));

        assertThat(settings.has("GALLEY_SMTP_HOST")).isTrue();
        assertThat(settings.has("GALLEY_SMTP_PORT")).isFalse();
    }

    @Test
    void aLegacyCodePageIsRefusedWithItsLine() throws IOException {
        Path file = Files.writeString(folder.resolve("galley.properties"), "a=b\nc=é", Charset.forName("windows-1252"));

        assertThatThrownBy(() -> OperatorSettings.read(file, Map.of())).hasMessageContainingAll("Line 2", "UTF-8");
    }

    @Test
    void aMalformedEscapeIsExplained() throws IOException {
        Path file = Files.writeString(folder.resolve("galley.properties"), "fonts=C:\\users");

        assertThatThrownBy(() -> OperatorSettings.read(file, Map.of()))
                .isInstanceOf(LaunchFailure.class)
                .hasMessageContainingAll(file.toString(), "backslash");
    }
}
