package dev.galley.articles.recipient.pages;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.galley.articles.input.domain.Limit;
import dev.galley.articles.recipient.domain.Addressee;
import dev.galley.articles.recipient.http.RecipientCsvParser;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Recipients as they are pasted: rows from a spreadsheet, one to a line, or the one line of a mail's To field. */
final class PastedRecipientsParser {

    private static final Pattern AFTER_AN_ADDRESS = Pattern.compile("(@[^\\s,;<>@]++>?)\\h*+[,;]\\h*+");

    private PastedRecipientsParser() {}

    static List<Addressee> parse(String pasted, Limit count) {
        String text = pasted.strip();
        if (text.contains("\n") || text.indexOf('@') == text.lastIndexOf('@')) {
            return RecipientCsvParser.parse(text.getBytes(UTF_8), count);
        }
        List<String> entries =
                AFTER_AN_ADDRESS.matcher(text).replaceAll("$1\n").lines().toList();
        count.check("The list", entries.size());
        return IntStream.range(0, entries.size())
                .mapToObj(index -> Addressee.parse("Recipient " + (index + 1) + ": ", "", entries.get(index)))
                .toList();
    }
}
