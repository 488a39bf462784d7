package dev.galley.articles.importexport.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.galley.articles.article.domain.Title;
import dev.galley.articles.file.domain.FileName;
import java.nio.charset.Charset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MarkdownFileTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ---/author: x/title: "Café: a study"/---/# Heading | Café: a study
            ---/Title: Plain/.../text                          | Plain
            ---/author: x/---//## The *second* level ##        | The second level
            Underlined/==========/text                         | Underlined
            ~~~/# a comment/~~~/# Real                         | Real
            ---/Only a rule above/text                         | notes v1.2
            `#/#hashtag`                                       | notes v1.2
            """)
    void theTitleIsFromFrontMatterThenHeadingThenName(String text, String title) {
        assertThat(read(text.replace('/', '\n').getBytes(UTF_8)).title().value())
                .isEqualTo(title);
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8, false, LF",
        "UTF-8, true, CRLF",
        "UTF-16LE, true, CRLF",
        "UTF-16BE, false, CR",
        "windows-1252, false, CRLF"
    })
    void everyEncodingAndLineEndGivesTheSameArticle(String charset, boolean marked, String lineEnd) {
        String text = (marked ? "\uFEFF" : "")
                + "---\ntitle: Café “figures”\n---\n\nUp 5 €.\n\nDone…\n"
                        .replace("\n", lineEnd.replace("CR", "\r").replace("LF", "\n"));

        assertThat(read(text.getBytes(Charset.forName(charset))))
                .isEqualTo(new MarkdownFile(new Title("Café “figures”"), "Up 5 €.\n\nDone…\n"));
    }

    @Test
    void anEndlessHeadingIsShortenedAndKeptWholeInTheContent() {
        String text = "# " + "*a ".repeat(5_000) + "b* ".repeat(5_000);

        assertThat(read(text.getBytes(UTF_8)))
                .satisfies(file -> assertThat(file.title().value()).hasSize(300))
                .extracting(MarkdownFile::content)
                .isEqualTo(text.strip() + "\n");
    }

    @Test
    void aPdfIsNotTakenForText() {
        assertThatThrownBy(() -> read("%PDF-1.7\n1 0 obj".getBytes(UTF_8)))
                .hasMessageContaining("file is not a text file");
    }

    private static MarkdownFile read(byte[] bytes) {
        return MarkdownFile.read(new FileName("notes v1.2.md"), bytes);
    }
}
