package dev.galley.articles.api.http;

import com.fasterxml.jackson.annotation.JsonValue;

/** A body that its route reads itself, because it may be one of several formats. */
public final class RawBody implements Body {

    private final byte[] bytes;

    public RawBody(byte[] bytes) {
        this.bytes = bytes;
    }

    @JsonValue
    public byte[] bytes() {
        return bytes;
    }
}
