package dev.galley.articles.file.domain;

import dev.galley.articles.crypto.domain.Digest;
import java.util.List;
import java.util.UUID;

/** What was uploaded. It is stored once and never changed. */
public record Original(UUID fileId, FileName name, String mediaType, long size, Digest sha256) {

    public static String marksFolder(UUID fileId) {
        return "marks/" + fileId + "/";
    }

    public static String copiesFolder(UUID fileId) {
        return "copies/" + fileId + "/";
    }

    public String key() {
        return "originals/" + fileId;
    }

    public StoredBytes bytes() {
        return new StoredBytes(mediaType, List.of(new StoredBytes.Part(key(), size)));
    }

    /** The prefixes of every object that is made from this file, or is this file. */
    public List<String> prefixes() {
        return List.of(key(), marksFolder(fileId), copiesFolder(fileId));
    }
}
