package dev.galley.articles.recipient.http;

import dev.galley.articles.common.domain.Refusal;
import dev.galley.articles.recipient.domain.Addressee;
import dev.galley.articles.recipient.http.RecipientSheet.Row;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Where a sheet keeps names and addresses.
 *
 * @param firstRow the number of the first row that may hold a recipient; titles and the header come before it
 * @param names the columns that together make a name
 */
record SheetLayout(boolean hasHeader, long firstRow, int width, int email, List<Integer> names) {

    private static final Pattern EMAIL = Pattern.compile(
            "(primary|work|contact|recipient)?e?mail(add?ress?e?|1value)?|courriel|correo(electronico)?|adresse(e?mail)");
    private static final Pattern ANY_ADDRESS = Pattern.compile("add?ress?e?|recipients?|to");
    private static final Pattern NAME =
            Pattern.compile("(full|display|contact|recipient)?name|recipient|nom|nombre|naam");
    private static final Pattern FIRST_NAME = Pattern.compile("(first|given|fore)name|first|vorname|prenom");
    private static final Pattern LAST_NAME = Pattern.compile("(last|family|sur|nach)name|last");

    /** By the header if one stands before the first address; otherwise by where the addresses are. */
    static Optional<SheetLayout> of(List<Row> sample) {
        List<Row> beforeData = sample.stream().takeWhile(SheetLayout::isNote).toList();
        Optional<SheetLayout> byHeader =
                beforeData.stream().flatMap(row -> fromHeader(row).stream()).reduce((title, header) -> header);
        return byHeader.or(
                () -> sample.stream().skip(beforeData.size()).findFirst().map(row -> fromData(row, beforeData)));
    }

    private static Optional<SheetLayout> fromHeader(Row row) {
        List<String> words = row.cells().stream()
                .map(cell -> Normalizer.normalize(cell, Normalizer.Form.NFD)
                        .toLowerCase(Locale.ROOT)
                        .replaceAll("[^a-z0-9]", ""))
                .toList();
        int email = column(words, EMAIL, -1) >= 0 ? column(words, EMAIL, -1) : column(words, ANY_ADDRESS, -1);
        int first = column(words, FIRST_NAME, email);
        int last = column(words, LAST_NAME, email);
        int whole = column(words, NAME, email);
        // Beside a first name and no last name, "Name" or "Nom" is the surname.
        List<Integer> names =
                whole >= 0 && (first < 0 || last >= 0) ? List.of(whole) : List.of(first, Math.max(last, whole));
        return email < 0
                ? Optional.empty()
                : Optional.of(new SheetLayout(true, row.number() + 1, words.size(), email, names));
    }

    /** Without a known header, a name is taken only from a sheet of two columns, where it cannot be mistaken. */
    private static SheetLayout fromData(Row first, List<Row> before) {
        int email = addressColumn(first);
        List<Integer> filled = IntStream.range(0, first.cells().size())
                .filter(column -> column != email && !first.cell(column).isEmpty())
                .boxed()
                .toList();
        // The first row can be a title, or a header in another language. Others before the data are bad rows.
        long firstRow = before.stream()
                .filter(row -> row.number() != before.get(0).number()
                        || row.cell(email).contains("@"))
                .findFirst()
                .orElse(first)
                .number();
        return new SheetLayout(false, firstRow, first.cells().size(), email, filled.size() == 1 ? filled : List.of());
    }

    private static int column(List<String> words, Pattern meaning, int except) {
        return IntStream.range(0, words.size())
                .filter(column ->
                        column != except && meaning.matcher(words.get(column)).matches())
                .findFirst()
                .orElse(-1);
    }

    private static int addressColumn(Row row) {
        return IntStream.range(0, row.cells().size())
                .filter(column -> isAddress(row.cell(column)))
                .findFirst()
                .orElse(-1);
    }

    /** A title such as "Exported by desk@example.org" has an address in it and is still no recipient. */
    private static boolean isNote(Row row) {
        return row.cells().stream().noneMatch(SheetLayout::isAddress);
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
