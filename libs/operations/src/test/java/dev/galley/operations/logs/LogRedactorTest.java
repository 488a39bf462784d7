package dev.galley.operations.logs;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LogRedactorTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            HTTP Request to /r/aB3_-x/files/7 failed          | HTTP Request to /r/[hidden]/files/7 failed
            POST /api/v1/unsubscribe/YWJj.ZGVm HTTP/1.1       | POST /api/v1/unsubscribe/[hidden] HTTP/1.1
            {"message":"GET /password/abc%20d","level":"INFO"} | {"message":"GET /password/[hidden]","level":"INFO"}
            "GET /sign-in/oidc/callback?code=4/0Ab&state=x"   | "GET /sign-in/oidc/callback?code=[hidden]&state=[hidden]"
            Setting aside galley.files.v1-3@17: marks/7/2     | Setting aside galley.files.v1-3@17: marks/7/2
            """)
    void whatOpensALinkIsBlankedAndTheRestStays(String entry, String written) {
        assertThat(LogRedactor.redact(entry)).isEqualTo(written);
    }
}
