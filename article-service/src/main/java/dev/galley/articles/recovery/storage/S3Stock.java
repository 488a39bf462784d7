package dev.galley.articles.recovery.storage;

import dev.galley.articles.file.domain.Original;
import dev.galley.articles.recovery.application.Stock;
import dev.galley.storage.ObjectStore;
import dev.galley.storage.StoredObject;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.Set;

/** Lists the bucket. */
@Singleton
public class S3Stock implements Stock {
    private final ObjectStore objects;

    public S3Stock(ObjectStore objects) {
        this.objects = objects;
    }

    @Override
    public Uni<Set<String>> keysOf(Original original) {
        return Multi.createFrom()
                .iterable(original.prefixes())
                .onItem()
                .transformToMultiAndConcatenate(objects::list)
                .map(StoredObject::key)
                .collect()
                .asSet();
    }
}
