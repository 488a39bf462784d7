package dev.galley.articles.importexport.http;

import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.articles.article.http.PersonView;
import java.io.IOException;
import java.util.List;
import java.util.UUID;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ArticleCsvTest {

    @ParameterizedTest
    @ValueSource(strings = {"=1+1", "+1", "-1", "@SUM(A1)", "\t=1", "\r=1", "  =1", "\n=1", "＝1"})
    void noCellBeginsAFormula(String content) throws IOException {
        assertThat(rowOf(content).get("content")).startsWith("'").endsWith(content.strip());
    }

    @ParameterizedTest
    @ValueSource(strings = {"Größe, \"quoted\"\r\nand a second line", "a = b; c - d", "# Heading\n- a list"})
    void otherTextComesBackAsItWas(String content) throws IOException {
        assertThat(rowOf(content).get("content")).isEqualTo(content);
    }

    @Test
    void aFormulaAfterASemicolonOrALineBreakIsEscapedToo() throws IOException {
        assertThat(rowOf("x;=1+1\n=2\n- item\n-cmd|x\n+ SUM(1)").get("content"))
                .isEqualTo("x;'=1+1\n'=2\n- item\n'-cmd|x\n'+ SUM(1)");
    }

    @Test
    void contentThatExcelCannotHoldIsCutAndSaysSo() throws IOException {
        CSVRecord row = rowOf("x".repeat(40_000));

        assertThat(row.get("content")).hasSize(32_000);
        assertThat(row.get("contentCut")).isEqualTo("true");
    }

    private static CSVRecord rowOf(String content) throws IOException {
        String csv = ArticleCsv.HEADER
                + ArticleCsv.rows(List.of(new ExportedArticle(
                        UUID.randomUUID(), "T", new PersonView("u", "u@example.org"), content, "draft", null, null)));
        try (CSVParser parser =
                CSVParser.parse(csv, CSVFormat.RFC4180.builder().setHeader().get())) {
            return parser.getRecords().get(0);
        }
    }
}
