package dev.galley.history;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine;

class VerifyCommandTest {

    private static final UUID ARTICLE = UUID.fromString("00000000-0000-4000-8000-000000000001");
    private static final ObjectMapper JSON = new ObjectMapper();

    @TempDir
    Path folder;

    private final StringWriter printed = new StringWriter();
    private final List<Entry> chain = chainOf("drafted", "submitted", "approved", "published");
    private final ObjectNode export = exportOf(chain);
    private final ArrayNode items = export.withArray("items");

    @Test
    void theHashIsTheDocumentedOneOfLengthPrefixedFields() {
        Entry entry =
                new Entry(1, Instant.ofEpochMilli(1000), "drafted", "zoë", "d", Map.of("b", "2", "a", "1"), "p", "");

        // printf '36:00000000-0000-4000-8000-0000000000011:14:10007:drafted4:zoë1:d1:p1:a1:11:b1:2' | sha256sum
        assertThat(entry.sealedFor(ARTICLE).hash())
                .isEqualTo("ef1a358d3ecec0a2bc52afbae59a93c2ef7d3aafdcf3269bf6bde7663b3a2237");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE"})
    void anUntouchedHistoryIsIntactHoweverItWasSaved(String charset) throws IOException {
        assertThat(verify(export.toPrettyString().replace("\n", "\r\n").getBytes(charset)))
                .isZero();
        assertThat(printed.toString())
                .contains("intact: 4 entries", chain.get(3).hash());
    }

    @ParameterizedTest
    @ValueSource(strings = {"sequence", "time", "action", "actor", "digest", "details", "previous", "hash"})
    void anyAlteredFieldNamesItsEntry(String field) throws IOException {
        ((ObjectNode) items.get(2)).put(field, "something else");

        assertFault("Entry 3 was altered");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "action":"approved"          | "action":"approved","approvedBy":"ceo"   | Entry 3 was altered: no hash covers what its field "approvedBy"
            "action":"approved"          | "action":"approved","note":null          | Entry 3 was altered
            "sequence":3                 | "sequence":3.9                           | Entry 3 was altered
            "sequence":3                 | "sequence":18446744073709551619          | Entry 3 was altered
            "1970-01-01T00:00:03Z"       | "1970-01-01T05:00:03+05:00"              | Entry 3 was altered
            "actor":null                 | "actor":{"username":"ceo"}               | Entry 5 was altered
            "actor":null                 | "actor":""                               | Entry 5 was altered
            "details":{}                 | "details":["approved by the ceo"]        | Entry 5 was altered
            "empty":""                   | "empty":{"approvedBy":"ceo"}             | Entry 6 was altered
            "Why?"                       | "Why\\ud800"                             | Entry 6 was altered
            "length":6                   | "length":6,"verifiedBy":"auditor"        | The file was altered
            "length":6                   | "length":18446744073709551622            | The file was altered
            "00000000-0000-4000-8000-0   | "0-0-4000-8000-0                         | The file was altered
            """)
    void whatNoHashCoversIsRefused(String original, String forged, String fault) throws IOException {
        append(null, Map.of());
        append("writer", Map.of("empty", "", "comment", "Why?"));
        String text = exportOf(chain).toString();
        assertThat(verify(text.getBytes(UTF_8))).isZero();

        assertThat(verify(text.replace(original, forged).getBytes(UTF_8))).isEqualTo(1);
        assertThat(printed.toString()).contains(fault);
    }

    @ParameterizedTest
    @ValueSource(strings = {"length", "actor", "comment"})
    void aFieldThatIsGivenTwiceIsRefusedAtAnyDepth(String field) throws IOException {
        String name = "\"" + field + "\":";

        assertThat(verify(export.toString()
                        .replace(name, name + "\"first\"," + name)
                        .getBytes(UTF_8)))
                .isEqualTo(2);
        assertThat(printed.toString()).contains("Duplicate field '" + field + "'");
    }

    @Test
    void aListThatFitsOnOnePageIsIntactAndOneWithoutEntriesIsNot() throws IOException {
        assertThat(verify(export.putNull("next").toString().getBytes(UTF_8))).isZero();

        export.put("length", 0).put("head", Entry.START).putArray("items");

        assertThat(verify(export.toString().getBytes(UTF_8))).isEqualTo(1);
    }

    @Test
    void anAlteredEntryWithAFittingHashIsStillNamed() throws IOException {
        items.set(
                2,
                exportOf(chainOf("drafted", "submitted", "withdrawn"))
                        .get("items")
                        .get(2));

        assertFault("Entry 3 was altered or replaced");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 4})
    void aMissingEntryIsNamedAlsoAtEitherEnd(int sequence) throws IOException {
        items.remove(sequence - 1);

        assertFault("Entry " + sequence + " is missing");
    }

    @Test
    void swappedEntriesAreNamedAsReordered() throws IOException {
        items.insert(1, items.remove(2));

        assertFault("Entry 2 was reordered");
    }

    @Test
    void aHistoryDoesNotPassForAnotherArticles() throws IOException {
        export.put("articleId", UUID.randomUUID().toString());

        assertFault("Entry 1 was altered");
    }

    @Test
    void aHistoryRewrittenWholeFailsAgainstTheHeadInAnEvent() throws IOException {
        byte[] forged = exportOf(chainOf("drafted", "published")).toString().getBytes(UTF_8);

        assertThat(verify(forged, "--head", chain.get(2).hash())).isEqualTo(1);
        assertThat(verify(
                        export.toString().getBytes(UTF_8),
                        "--head",
                        chain.get(2).hash()))
                .isZero();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "''|not an exported history",
                "[1]|not an exported history",
                "{\"items\"|not JSON",
                "{\"items\":[],\"length\":9,\"head\":\"h\",\"next\":\"c\"}|one page"
            })
    void aFileThatIsNoWholeHistoryIsExplained(String text, String cause) throws IOException {
        assertThat(verify(text.getBytes(UTF_8))).isEqualTo(2);
        assertThat(printed.toString()).contains(cause);
    }

    private void append(String actor, Map<String, String> details) {
        String previous = chain.get(chain.size() - 1).hash();
        chain.add(new Entry(
                        chain.size() + 1L,
                        Instant.ofEpochSecond(60),
                        "commented",
                        actor,
                        "digest",
                        details,
                        previous,
                        "")
                .sealedFor(ARTICLE));
    }

    private void assertFault(String fault) throws IOException {
        assertThat(verify(export.toString().getBytes(UTF_8))).isEqualTo(1);
        assertThat(printed.toString()).startsWith(fault);
    }

    private int verify(byte[] content, String... options) throws IOException {
        Path file = Files.write(folder.resolve("history.json"), content);
        return new CommandLine(new VerifyCommand(new PrintWriter(printed)))
                .execute(Stream.concat(Stream.of(options), Stream.of(file.toString()))
                        .toArray(String[]::new));
    }

    private static List<Entry> chainOf(String... actions) {
        List<Entry> entries = new ArrayList<>();
        String previous = Entry.START;
        for (String action : actions) {
            entries.add(new Entry(
                            entries.size() + 1L,
                            Instant.ofEpochSecond(entries.size() + 1L),
                            action,
                            "writer",
                            "digest",
                            Map.of("comment", "Größe"),
                            previous,
                            "")
                    .sealedFor(ARTICLE));
            previous = entries.get(entries.size() - 1).hash();
        }
        return entries;
    }

    private static ObjectNode exportOf(List<Entry> entries) {
        ObjectNode export = JSON.createObjectNode()
                .put("articleId", ARTICLE.toString())
                .put("length", entries.size())
                .put("head", entries.get(entries.size() - 1).hash());
        for (Entry entry : entries) {
            export.withArray("items")
                    .addObject()
                    .put("sequence", entry.sequence())
                    .put("time", entry.time().toString())
                    .put("action", entry.action())
                    .put("actor", entry.actor())
                    .put("digest", entry.digest())
                    .put("previous", entry.previous())
                    .put("hash", entry.hash())
                    .set("details", JSON.valueToTree(entry.details()));
        }
        return export;
    }
}
