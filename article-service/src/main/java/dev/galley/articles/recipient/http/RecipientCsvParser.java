package dev.galley.articles.recipient.http;

import dev.galley.articles.input.domain.Limit;
import dev.galley.articles.input.domain.Refusal;
import dev.galley.articles.input.domain.TextFileDecoder;
import dev.galley.articles.recipient.domain.Addressee;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/**
 * Reads recipients from a CSV file as spreadsheets and people save one. Rows are numbered as a spreadsheet shows them.
 */
public final class RecipientCsvParser {

    private static final List<Character> DELIMITERS = List.of(',', ';', '\t', '|');
    private static final Pattern DECLARED_DELIMITER =
            Pattern.compile("\\A\"?sep=([,;|\\t])\"?\\n", Pattern.CASE_INSENSITIVE);

    /** The layout is worked out from this many rows with something in them. */
    private static final int SAMPLE = 30;

    record Row(long number, List<String> cells) {

        String cell(int column) {
            return column < cells.size() ? cells.get(column) : "";
        }
    }

    private record Candidate(char delimiter, CsvLayout layout, long addresses) {}

    private RecipientCsvParser() {}

    public static List<Addressee> parse(byte[] bytes, Limit count) {
        String text = TextFileDecoder.decode("The list", bytes);
        Matcher declared = DECLARED_DELIMITER.matcher(text);
        List<Character> candidates =
                declared.lookingAt() ? List.of(declared.group(1).charAt(0)) : DELIMITERS;
        Candidate best = candidates.stream()
                .flatMap(delimiter -> attempt(text, delimiter).stream())
                .max(Comparator.comparing(
                                (Candidate candidate) -> candidate.layout().hasHeader())
                        .thenComparingLong(Candidate::addresses)
                        .thenComparingInt(candidate -> candidate.layout().width()))
                .orElseThrow(() -> new Refusal(
                        Refusal.Kind.INVALID_FIELD,
                        "The list has no column of mail addresses; give it a header with name and email"));
        List<Addressee> addressees = new ArrayList<>();
        eachRow(text, best.delimiter(), row -> {
            best.layout().addresseeIn(row).ifPresent(addressees::add);
            count.check("The list", addressees.size());
            return true;
        });
        if (addressees.isEmpty()) {
            throw new Refusal(Refusal.Kind.INVALID_FIELD, "The list has a header and no recipients");
        }
        return addressees;
    }

    private static Optional<Candidate> attempt(String text, char delimiter) {
        List<Row> sample = new ArrayList<>();
        try {
            eachRow(text, delimiter, row -> sample.add(row) && sample.size() < SAMPLE);
        } catch (Refusal brokenQuotes) {
            // Judged by the rows before it. If this delimiter wins, the full reading reports the row.
        }
        return CsvLayout.of(sample)
                .map(layout -> new Candidate(
                        delimiter,
                        layout,
                        sample.stream().filter(layout::hasAddress).count()));
    }

    /** Visits the rows that are not empty, for as long as the visitor says true. */
    private static void eachRow(String text, char delimiter, Predicate<Row> visitor) {
        CSVFormat format = CSVFormat.RFC4180
                .builder()
                .setDelimiter(delimiter)
                .setIgnoreSurroundingSpaces(true)
                .setTrailingData(true)
                .get();
        long number = 0;
        try (BoundedRowReader reader = new BoundedRowReader(text);
                CSVParser parser = CSVParser.parse(reader, format)) {
            for (CSVRecord record : parser) {
                number = record.getRecordNumber();
                reader.rowEnded();
                Row row = new Row(number, record.stream().map(Addressee::trim).toList());
                if (!row.cells().stream().allMatch(String::isEmpty) && !visitor.test(row)) {
                    return;
                }
            }
        } catch (IOException | UncheckedIOException e) {
            throw CsvLayout.badRow(
                    number + 1,
                    "a quotation mark is opened and never closed, or the row is over " + BoundedRowReader.MAX_ROW_LENGTH
                            + " characters long");
        }
    }
}
