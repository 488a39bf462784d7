package dev.galley.articles.api.domain;

import java.net.URI;

/** Where users reach Galley. Links are built on it and never on a request's Host header. */
public record PublicUrl(URI base) {

    public String of(String path) {
        return base.toString().replaceFirst("/+$", "") + path;
    }
}
