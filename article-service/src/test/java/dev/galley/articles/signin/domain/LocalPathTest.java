package dev.galley.articles.signin.domain;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LocalPathTest {

    @ParameterizedTest
    @ValueSource(
            strings = {"/", "/articles/3f2b", "/?q=caf%C3%A9+cr%C3%A8me&status=review", "/?from=https://example.org"})
    void aPathOnThisSiteIsKept(String path) {
        assertThat(LocalPath.orHome(path).value()).isEqualTo(path);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "articles",
                "https://example.org",
                "//example.org",
                "/\\example.org",
                "/\t/example.org",
                " /",
                "/a\r\nSet-Cookie: a=b",
                "/100%",
                "javascript:alert(1)"
            })
    void anythingElseLeadsHome(String text) {
        assertThat(LocalPath.orHome(text)).isEqualTo(LocalPath.HOME);
    }
}
