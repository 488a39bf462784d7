package dev.galley.operations;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HttpUrlTest {
    @ParameterizedTest
    @CsvSource({
        "https://galley.example.org, true",
        "http://127.0.0.1:9000/under/here/, true",
        "galley.example.org, false",
        "localhost:9000, false",
        "ftp://example.org, false",
        "http:///path, false",
        "https://user:secret@example.org, false",
        "https://example.org/?a=b, false"
    })
    void onlyAnAddressThatTakesAPathIsValid(URI url, boolean valid) {
        assertThat(new HttpUrl.Validator().isValid(url, null)).isEqualTo(valid);
    }
}
