package dev.galley.system.benchmarks;

import static dev.galley.system.benchmarks.Stopwatch.report;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.system.harness.Galley;
import dev.galley.testing.api.Client;
import java.net.http.HttpClient;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Lists, searches and exports 10,000 and then 1,000,000 articles, with every service held to a heap of 256 MB. */
class ArchiveBenchmark {

    /** Twenty authors and three states in turn, and 40 words of content; every 5,000th has the word "axolotl". */
    private static final String FILL = """
            insert into articles (id, status, title, content, enclosures, owner, contributors, origin, approvals, publication_date, version, changed_in, updated_at)
            select gen_random_uuid(), (array['draft', 'review', 'published'])[n % 3 + 1], 'Release ' || n % 997,
                   repeat('Prices rose in region r' || n % 5003 || ' during the period under review. ', 4) || case when n % 5000 = 7 then 'axolotl' else '' end,
                   '[]', 'author' || n % 20, array['author' || n % 20], case when n % 3 = 0 then 'written' end,
                   case when n % 3 = 2 then '[{"reviewer": "admin", "digest": "0", "time": "2030-01-01T00:00:00Z"}]' else '[]' end,
                   case when n % 3 = 2 then now() end, 1, 1, now()
            from generate_series(?, ?) as n
            """;

    @Test
    void archive(@TempDir Path folder) throws Exception {
        try (Galley galley = Galley.start(folder.resolve("data"), Map.of("GALLEY_JAVA_OPTIONS", "-Xmx256m"));
                Connection database = DriverManager.getConnection(
                        "jdbc:postgresql://" + galley.endpoint("postgres") + "/articles",
                        "articles",
                        galley.read("secrets/articles-database-password"))) {
            Client admin = galley.admin();
            IntStream.range(0, 20)
                    .forEach(number -> admin.post(
                                    "/users",
                                    Map.of(
                                            "username",
                                            "author" + number,
                                            "email",
                                            number + "@example.org",
                                            "roles",
                                            List.of("author"),
                                            "invite",
                                            false))
                            .expect(201));
            fill(database, 1, 10_000);
            IntStream.range(0, 3_000).forEach(warming -> admin.get("/articles?limit=50&status=review"));
            measure(admin, database, 10_000);
            fill(database, 10_001, 1_000_000);
            measure(admin, database, 1_000_000);

            long start = System.nanoTime();
            try (Stream<String> lines = HttpClient.newHttpClient()
                    .send(admin.request("/articles/export?format=ndjson").build(), BodyHandlers.ofLines())
                    .body()) {
                assertThat(lines.count()).isEqualTo(1_000_000);
            }
            report("1000000 articles: a full export", (System.nanoTime() - start) / 1e9, "s");
        }
    }

    private static void fill(Connection database, int from, int to) throws SQLException {
        try (PreparedStatement insert = database.prepareStatement(FILL);
                Statement upkeep = database.createStatement()) {
            insert.setInt(1, from);
            insert.setInt(2, to);
            insert.execute();
            upkeep.execute("vacuum analyze articles, article_words");
        }
    }

    private static void measure(Client admin, Connection database, int size) throws SQLException {
        for (Map.Entry<String, String> filter : List.of(
                Map.entry("status=published", "status = 'published'"),
                Map.entry("author=author7", "owner = 'author7'"))) {
            String first = "/articles?limit=50&" + filter.getKey();
            String last = first + "&cursor=" + cursorOfLastPage(database, filter.getValue());
            assertThat(admin.get(last).expect(200).text("/next")).isEqualTo("null");
            report(
                    size + " articles: first page of " + filter.getKey(),
                    Stopwatch.medianMillis(
                            () -> assertThat(admin.get(first).items()).hasSize(50)),
                    "ms");
            report(
                    size + " articles: last page of " + filter.getKey(),
                    Stopwatch.medianMillis(
                            () -> assertThat(admin.get(last).items()).hasSize(50)),
                    "ms");
        }
        report(
                size + " articles: search for a rare word",
                Stopwatch.medianMillis(() -> assertThat(
                                admin.get("/articles?limit=50&q=axolotl").items())
                        .isNotEmpty()),
                "ms");
        report(
                size + " articles: search for a word in all of them, once",
                1_000
                        * Stopwatch.seconds(
                                () -> admin.get("/articles?limit=50&q=prices").expect(200)),
                "ms");
    }

    /** Made as the service makes it, which saves walking through 6,000 pages. */
    private static String cursorOfLastPage(Connection database, String condition) throws SQLException {
        try (Statement query = database.createStatement();
                ResultSet row = query.executeQuery(
                        "select position from articles where " + condition + " order by position offset 50 limit 1")) {
            row.next();
            return Base64.getUrlEncoder().withoutPadding().encodeToString(("after:" + row.getLong(1)).getBytes(UTF_8));
        }
    }
}
