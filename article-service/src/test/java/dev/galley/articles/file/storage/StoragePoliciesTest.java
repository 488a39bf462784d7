package dev.galley.articles.file.storage;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.galley.articles.crypto.domain.Digest;
import dev.galley.articles.file.domain.FileName;
import dev.galley.articles.file.domain.Original;
import dev.galley.testing.Checkout;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;

/** The policies in deploy/servers/s3 name the prefixes that a file's objects have, and no others. */
class StoragePoliciesTest {

    private static final String BUCKET = "arn:aws:s3:::galley";

    private final UUID id = UUID.randomUUID();
    private final Original file = new Original(id, new FileName("tables.pdf"), "application/pdf", 1, new Digest("00"));
    private final List<String> all = resources(file.prefixes());
    private final List<String> originals = resources(List.of(file.key()));
    private final List<String> marked = resources(List.of(Original.marksFolder(id), Original.copiesFolder(id)));

    @Test
    void articleServiceReadsAndDeletesEverythingButWritesOnlyOriginals() throws IOException {
        assertThat(rightsOf("article-service")).containsExactlyInAnyOrderElementsOf(rights(all, originals, all));
    }

    @Test
    void watermarkServiceReadsEverythingButChangesOnlyWhatItMakes() throws IOException {
        assertThat(rightsOf("watermark-service")).containsExactlyInAnyOrderElementsOf(rights(all, marked, marked));
    }

    private static List<String> resources(List<String> keys) {
        return keys.stream()
                .map(key -> BUCKET + "/" + key.substring(0, key.indexOf('/')) + "/*")
                .toList();
    }

    private static List<String> rights(List<String> get, List<String> put, List<String> delete) {
        List<String> rights = new ArrayList<>(List.of("Allow s3:ListBucket " + BUCKET));
        get.forEach(resource -> rights.add("Allow s3:GetObject " + resource));
        put.forEach(resource -> rights.add("Allow s3:PutObject " + resource));
        delete.forEach(resource -> rights.add("Allow s3:DeleteObject " + resource));
        return rights;
    }

    private static List<String> rightsOf(String service) throws IOException {
        JsonNode policy = new ObjectMapper()
                .readTree(Checkout.ROOT
                        .resolve("deploy/servers/s3/" + service + ".json")
                        .toFile());
        List<String> rights = new ArrayList<>();
        for (JsonNode statement : policy.required("Statement")) {
            for (JsonNode action : statement.required("Action")) {
                for (JsonNode resource : statement.required("Resource")) {
                    rights.add(String.join(
                            " ", statement.required("Effect").asText(), action.asText(), resource.asText()));
                }
            }
        }
        return rights;
    }
}
