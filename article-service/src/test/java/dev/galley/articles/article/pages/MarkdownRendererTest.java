package dev.galley.articles.article.pages;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MarkdownRendererTest {

    @Test
    void markdownBecomesHtmlUnderThePagesOwnHeading() {
        assertThat(MarkdownRenderer.html("# Prices\n\n**Up** ~~down~~ at https://example.org\n\n| a |\n|--:|\n| 1 |"))
                .contains(
                        "<h2>Prices</h2>",
                        "<strong>Up</strong>",
                        "<del>down</del>",
                        "href=\"https://example.org\"",
                        "<td align=\"right\">1</td>");
    }

    @Test
    void htmlInMarkdownStaysText() {
        assertThat(MarkdownRenderer.html(
                        "<script>alert(1)</script>\n\nA <img src=x onerror=alert(1)>\n\n```\"><b>\ncode\n```"))
                .doesNotContain("<script", "<img", "<b>")
                .contains("&lt;script&gt;alert(1)&lt;/script&gt;", "&lt;img src=x onerror=alert(1)&gt;");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "[x](javascript:alert(1))",
                "[x](JaVaScRiPt:alert(1))",
                "[x](java&#115;cript:alert(1))",
                "[x](<java\tscript:alert(1)>)",
                "[x](data:text/html,hello)",
                "<javascript:alert(1)>",
                "![x](javascript:alert(1))"
            })
    void aLinkLeadsOnlyToTheWebOrToMail(String markdown) {
        assertThat(MarkdownRenderer.html(markdown)).contains("href=\"\"");
    }

    @Test
    void aPictureFromElsewhereIsLinkedAndNotFetched() {
        assertThat(MarkdownRenderer.html("![The *chart*](https://example.org/c.png) ![](https://example.org/d.png)"))
                .doesNotContain("<img")
                .contains(
                        "href=\"https://example.org/c.png\">The <em>chart</em></a>", ">https://example.org/d.png</a>");
    }

    @Test
    void endlessNestingIsStillShown() {
        assertThat(MarkdownRenderer.html("*a **b ".repeat(50_000) + "<middle>" + " b** a*".repeat(50_000)))
                .contains("&lt;middle&gt;");
    }

    @Test
    void tablesWithMillionsOfImpliedCellsAreShownAsTyped() {
        String table = "|a".repeat(300) + "|\n" + "|-".repeat(300) + "|\n" + "|b|\n".repeat(300) + "\n";

        assertThat(MarkdownRenderer.html(table)).startsWith("<table");
        assertThat(MarkdownRenderer.html(table.repeat(500))).startsWith("<p class=\"typed\">|a|a");
    }

    @Test
    void aSmallTextThatWouldGrowWithoutBoundIsShownAsTyped() {
        String markdown = "[a] ".repeat(20_000) + "\n\n[a]: https://example.org/" + "x".repeat(100_000);

        assertThat(MarkdownRenderer.html(markdown))
                .startsWith("<p class=\"typed\">[a] [a]")
                .hasSizeLessThan(2 * markdown.length());
    }
}
