package dev.galley.articles.web.pages;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.galley.articles.crypto.domain.Digest;
import io.quarkus.qute.TemplateExtension;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Gives each style sheet and script an address that changes with its content, because browsers keep them for a day. */
@TemplateExtension(namespace = "assets")
final class AssetUrls {

    private static final Map<String, String> URLS = new ConcurrentHashMap<>();

    private AssetUrls() {}

    static String url(String name) {
        return URLS.computeIfAbsent("/assets/" + name, path -> path + "?v=" + hashOf(path));
    }

    private static String hashOf(String path) {
        try (InputStream asset =
                requireNonNull(AssetUrls.class.getResourceAsStream("/META-INF/resources" + path), path)) {
            return Digest.ofFields(List.of(new String(asset.readAllBytes(), UTF_8)))
                    .hex()
                    .substring(0, 10);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
