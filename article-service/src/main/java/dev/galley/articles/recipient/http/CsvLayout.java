package dev.galley.articles.recipient.http;

import dev.galley.articles.input.domain.Refusal;
import dev.galley.articles.recipient.domain.Addressee;
import dev.galley.articles.recipient.http.RecipientCsvParser.Row;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Where a sheet keeps names and addresses.
 *
 * @param firstRow the number of the first row that may hold a recipient; titles and the header come before it
 * @param names the columns that together make a name
 */
record CsvLayout(boolean hasHeader, long firstRow, int width, int email, List<Integer> names) {

    private static final Pattern EMAIL = Pattern.compile(
            "(primary|work|contact|recipient)?e?mail(add?ress?e?|1value)?|courriel|correo(electronico)?|adresse(e?mail)");
    private static final Pattern ANY_ADDRESS = Pattern.compile("add?ress?e?|recipients?|to");
    private static final Pattern NAME =
            Pattern.compile("(full|display|contact|recipient)?name|recipient|nom|nombre|naam");
    private static final Pattern FIRST_NAME = Pattern.compile("(first|given|fore)name|first|vorname|prenom");
    private static final Pattern LAST_NAME = Pattern.compile("(last|family|sur|nach)name|last");
    private static final Pattern PLAIN_WORDS = Pattern.compile("[\\p{L}\\p{M}\\p{N} -]++");

    /** By the header if one stands before the first address; otherwise by where the addresses are. */
    static Optional<CsvLayout> of(List<Row> sample) {
        List<Row> beforeData = sample.stream()
                .takeWhile(row -> row.cells().stream().noneMatch(CsvLayout::isAddress))
                .toList();
        Optional<CsvLayout> byHeader =
                beforeData.stream().flatMap(row -> fromHeader(row).stream()).reduce((title, header) -> header);
        return byHeader.or(() -> sample.stream()
                .skip(beforeData.size())
                .findFirst()
                .map(firstGood -> fromData(sample.get(0), firstGood)));
    }

    private static Optional<CsvLayout> fromHeader(Row row) {
        List<String> words = row.cells().stream()
                .map(cell -> Normalizer.normalize(cell, Normalizer.Form.NFD)
                        .toLowerCase(Locale.ROOT)
                        .replaceAll("[^a-z0-9]", ""))
                .toList();
        return column(words, EMAIL)
                .or(() -> column(words, ANY_ADDRESS))
                .map(email -> new CsvLayout(
                        true,
                        row.number() + 1,
                        words.size(),
                        email,
                        nameColumns(words).filter(name -> !name.equals(email)).toList()));
    }

    /** Beside a first name and no last name, "Name" or "Nom" is the surname. */
    private static Stream<Integer> nameColumns(List<String> words) {
        Optional<Integer> whole = column(words, NAME);
        Optional<Integer> first = column(words, FIRST_NAME);
        Optional<Integer> last = column(words, LAST_NAME);
        return whole.isPresent() && last.isPresent()
                ? whole.stream()
                : Stream.of(first, last, whole).flatMap(Optional::stream);
    }

    /**
     * Without a known header, a name is taken only from a sheet of two columns, where it cannot be mistaken. The top
     * row is passed over as a title or a foreign header only if it holds nothing like an address.
     */
    private static CsvLayout fromData(Row top, Row firstGood) {
        List<String> cells = firstGood.cells();
        int email = IntStream.range(0, cells.size())
                .filter(column -> isAddress(cells.get(column)))
                .findFirst()
                .orElseThrow();
        List<Integer> others = IntStream.range(0, cells.size())
                .filter(column -> column != email && !cells.get(column).isEmpty())
                .boxed()
                .toList();
        boolean isCaption = PLAIN_WORDS
                .matcher(top.cell(top.cells().size() == 1 ? 0 : email))
                .matches();
        return new CsvLayout(
                false,
                top.number() + (isCaption ? 1 : 0),
                cells.size(),
                email,
                others.size() == 1 ? others : List.of());
    }

    private static Optional<Integer> column(List<String> words, Pattern meaning) {
        return IntStream.range(0, words.size())
                .filter(column -> meaning.matcher(words.get(column)).matches())
                .boxed()
                .findFirst();
    }

    private static boolean isAddress(String cell) {
        try {
            return cell.contains("@") && !Addressee.parse("", "", cell).name().isEmpty();
        } catch (Refusal notAnAddress) {
            return false;
        }
    }

    boolean hasAddress(Row row) {
        return isAddress(row.cell(email));
    }

    Optional<Addressee> addresseeIn(Row row) {
        if (row.number() < firstRow) {
            return Optional.empty();
        }
        if (IntStream.range(hasHeader ? width : 0, row.cells().size())
                .anyMatch(column -> column != email && isAddress(row.cell(column)))) {
            throw badRow(
                    row.number(),
                    "it has an address outside the email column; put one recipient on each row, and quotes around a name with a comma");
        }
        try {
            return Optional.of(Addressee.parse(
                    "", names.stream().map(row::cell).collect(Collectors.joining(" ")), row.cell(email)));
        } catch (Refusal refusal) {
            throw badRow(row.number(), refusal.detail());
        }
    }

    static Refusal badRow(long number, String cause) {
        return new Refusal(
                Refusal.Kind.INVALID_FIELD,
                "Row " + number + ": " + cause + ". Nobody was added",
                Map.of("row", number));
    }
}
