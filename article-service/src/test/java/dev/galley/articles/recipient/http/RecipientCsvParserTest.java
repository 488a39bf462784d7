package dev.galley.articles.recipient.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.galley.articles.input.domain.Limit;
import dev.galley.articles.input.domain.Refusal;
import java.nio.charset.Charset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RecipientCsvParserTest {

    private static final Limit LIMIT = new Limit("recipients-per-request", 3, "recipients");
    private static final String[] EXPECTED = {"Zoë Müller <zoe@example.org>", "Example, Ada <ada@example.org>"};

    @ParameterizedTest
    @ValueSource(
            strings = {
                "name,email\nZoë Müller,zoe@example.org\n\"Example, Ada\",ada@example.org",
                "E-Mail;NAME\r\nzoe@example.org;Zoë Müller\r\nada@example.org;Example, Ada\r\n",
                "Desk\tFull name\tEmail address\rx\tZoë Müller\tzoe@example.org\ry\tExample, Ada\tada@example.org\r",
                "Press list, by desk@example.org;;\n;;\n;Name;Email\n\n; Zoë Müller ;zoe@example.org\u00a0\n;;\n;Example, Ada;mailto:ada@example.org\n;;\n",
                "Email\nName,Email\nZoë Müller,zoe@example.org\n\"Example, Ada\",ada@example.org",
                "sep=;\nname;email\nZoë Müller;zoe@example.org\nExample, Ada;ada@example.org",
                "email\nZoë Müller <zoe@example.org>\n\"\"\"Example, Ada\"\" <ada@example.org>\"",
                "Zoë Müller <zoe@example.org>\n\"Example, Ada\" <ada@example.org>",
                "Zoë Müller;zoe@example.org\nExample, Ada;ada@example.org",
                "Wer;Wohin\nZoë Müller;zoe@example.org\nExample, Ada;ada@example.org",
                "Last name;First name;Address;Email\nMüller;Zoë;Main St;zoe@example.org\nAda;Example,;;ada@example.org",
                "name,email,added by\nZoë Müller,zoe@example.org,desk@example.org\n\"Example, Ada\",ada@example.org,desk@example.org"
            })
    void everyLayoutGivesTheSamePeople(String csv) {
        assertThat(read(csv.getBytes(UTF_8))).containsExactly(EXPECTED);
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8, true",
        "UTF-16LE, true",
        "UTF-16BE, true",
        "UTF-16LE, false",
        "UTF-16BE, false",
        "windows-1252, false"
    })
    void everyEncodingGivesTheSamePeople(String charset, boolean marked) {
        String csv = (marked ? "\uFEFF" : "")
                + "name\temail\r\nZoë Müller\tzoe@example.org\r\nExample, Ada\tada@example.org\r\n";

        assertThat(read(csv.getBytes(Charset.forName(charset)))).containsExactly(EXPECTED);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            name,email/A,a@example.org//B,b(at)example.org      | Row 4: email must be a mail address
            name,email/A,nothing/B,b@example.org                | Row 2: email must be a mail address
            name,email/A,a@example.org/B,                       | Row 3: email must not be blank
            name,email/Example, Ada,ada@example.org             | Row 2: it has an address outside the email column
            name,email/A,a@example.org/"B,b@example.org/C,c@x.y | Row 3: a quotation mark
            A,a@@example.org/B,b@example.org                    | Row 1: email must be a mail address
            Ann,ann(at)example.org/B,b@example.org              | Row 1: email must be a mail address
            Ann,/B,b@example.org                                | Row 1: email must not be blank
            sep="/name,phone                                    | no column of mail addresses
            a@example.org,b@example.org                         | Row 1: it has an address outside the email column
            name,phone/A,123                                    | no column of mail addresses
            name,email                                          | no recipients
            a@x.y/b@x.y/c@x.y/d@x.y                             | limit of 3 recipients
            """)
    void aBadRowRefusesTheListAndIsNamed(String csv, String cause) {
        assertThatThrownBy(() -> read(csv.replace('/', '\n').getBytes(UTF_8)))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining(cause);
    }

    @Test
    void aRowWithoutEndIsRefusedBeforeItFillsTheHeap() {
        assertThatThrownBy(() -> read(("email\n" + "a,".repeat(8_000_000)).getBytes(UTF_8)))
                .hasMessageContainingAll("Row 2", "characters long");
    }

    @Test
    void utf8WithAStrayByteIsRefusedAndNotTakenForWindows1252() {
        byte[] csv = "name,email\nZoë Müller,zoe@example.org\nAda?,ada@example.org".getBytes(UTF_8);
        csv[csv.length - 17] = (byte) 0xe9;

        assertThatThrownBy(() -> read(csv)).hasMessageContaining("stray byte in line 3");
    }

    @Test
    void aWorkbookIsRefusedAsNoText() {
        assertThatThrownBy(() -> read(new byte[] {'P', 'K', 3, 4, 20, 0, 6, 0, 8, 0, 0, 0, 33, 0}))
                .hasMessageContaining("is not a text file");
    }

    private static List<String> read(byte[] csv) {
        return RecipientCsvParser.parse(csv, LIMIT).stream()
                .map(addressee -> addressee.name() + " <" + addressee.email().value() + ">")
                .toList();
    }
}
