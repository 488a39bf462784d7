package dev.galley.notifications.mail;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.galley.notifications.Samples;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class TemplatesTest {

    private static final Map<String, String> FACTS =
            Facts.NAMES.stream().collect(toMap(name -> name, name -> "<x-" + name + " \"{a}\">"));

    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource(
            mode = EnumSource.Mode.EXCLUDE,
            names = {"INVITED", "PASSWORD_RESET"})
    void everyMailAboutAnArticleNamesTheTitleAndKeepsValuesAsText(Notice notice) {
        Letter letter = templates().write(notice.kind(), FACTS);

        assertThat(letter.subject()).endsWith(": <x-title \"{a}\">");
        assertThat(letter.text()).contains("<x-title \"{a}\">");
        assertThat(letter.html()).contains("&lt;x-title &quot;{a}&quot;&gt;").doesNotContain("<x-");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void anOperatorsTemplateSavedOnWindowsReplacesTheBuiltInOne(String encoding) throws IOException {
        Files.writeString(
                folder.resolve("published.txt"), "\uFEFFVeröffentlicht\r\n\r\nGrüße\r\n", Charset.forName(encoding));

        Letter letter = templates().write("published", FACTS);

        assertThat(letter.subject()).isEqualTo("Veröffentlicht");
        assertThat(letter.text()).isEqualTo("Grüße\n");
        assertThat(letter.html()).contains("is public");
    }

    @ParameterizedTest
    @CsvSource({
        "published.txt, '{titel}', titel",
        "published.html, '{#if comment}{#else}{titel}{/if}', titel",
        "layout.html, '{#if title}', unterminated",
        "published.txt, Only a subject, needs the subject on its first line",
        "publish.txt, text, none of the templates",
        "published.txt, Grüße, save it as UTF-8"
    })
    void aFaultyTemplateStopsTheStartAndIsNamed(String file, String text, String cause) throws IOException {
        Files.writeString(folder.resolve(file), text, ISO_8859_1);

        assertThatThrownBy(this::templates).hasMessageContainingAll("galley.mail.templates", file, cause);
    }

    @Test
    void aMissingFolderStopsTheStart() {
        folder = folder.resolve("absent");

        assertThatThrownBy(this::templates).hasMessageContaining("absent is no folder");
    }

    private Templates templates() {
        return new Templates(Samples.settings(
                MailSettings.class,
                Map.of("galley.mail.from", "galley@example.org", "galley.mail.templates", folder.toString())));
    }
}
