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
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class MailRendererTest {

    private static final Map<String, String> VALUES =
            TemplateValues.NAMES.stream().collect(toMap(name -> name, name -> "<x-" + name + " \"{a}\">"));

    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource(
            mode = EnumSource.Mode.EXCLUDE,
            names = {"INVITED", "PASSWORD_RESET", "TOKEN_ISSUED", "PASSWORD_SET", "ADDRESS_CHANGED"})
    void everyMailAboutAnArticleNamesTheTitleAndKeepsValuesAsText(MailKind kind) {
        RenderedMail mail = renderer().render(kind.keyword(), VALUES);

        assertThat(mail.subject()).endsWith(": <x-title \"{a}\">");
        assertThat(mail.text()).contains("<x-title \"{a}\">");
        assertThat(mail.html()).contains("&lt;x-title &quot;{a}&quot;&gt;").doesNotContain("<x-");
    }

    @ParameterizedTest
    @CsvSource({
        "scheduled, Embargo moved, has moved",
        "published, Embargo lifted, has lifted",
        "draft, Withdrawn, has withdrawn"
    })
    void theMailToWhoeverSetAnEmbargoSaysWhatBecameOfIt(String status, String subject, String words) {
        Map<String, String> values = new HashMap<>(VALUES);
        values.put("status", status);

        RenderedMail mail = renderer().render("embargo-changed", values);

        assertThat(mail.subject()).startsWith(subject + ": ");
        assertThat(List.of(mail.text(), mail.html()))
                .allSatisfy(body -> assertThat(body).contains(words, "x-embargo", "x-actor"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void anOperatorsTemplateSavedOnWindowsReplacesTheBuiltInOne(String encoding) throws IOException {
        Files.writeString(
                folder.resolve("published.txt"), "\uFEFFVeröffentlicht\r\n\r\nGrüße\r\n", Charset.forName(encoding));

        RenderedMail mail = renderer().render("published", VALUES);

        assertThat(mail.subject()).isEqualTo("Veröffentlicht");
        assertThat(mail.text()).isEqualTo("Grüße\n");
        assertThat(mail.html()).contains("is public");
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

        assertThatThrownBy(this::renderer).hasMessageContainingAll("galley.mail.templates", file, cause);
    }

    @Test
    void aMissingFolderStopsTheStart() {
        folder = folder.resolve("absent");

        assertThatThrownBy(this::renderer).hasMessageContaining("absent is no folder");
    }

    private MailRenderer renderer() {
        return new MailRenderer(Samples.settings(
                MailSettings.class,
                Map.of("galley.mail.from", "galley@example.org", "galley.mail.templates", folder.toString())));
    }
}
