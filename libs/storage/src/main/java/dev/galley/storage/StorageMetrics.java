package dev.galley.storage;

import dev.galley.operations.metrics.GaugeSource;
import dev.galley.operations.metrics.GaugeValue;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;

/** Reports whether the bucket exists and accepts this service's credentials, as {@code galley_dependency_up}. */
@Singleton
class StorageMetrics implements GaugeSource {
    private final ObjectStore store;

    StorageMetrics(ObjectStore store) {
        this.store = store;
    }

    @Override
    public String dependency() {
        return "s3";
    }

    /** A listing, since the answer to a HEAD does not tell a missing bucket from a missing key. */
    @Override
    public Uni<List<GaugeValue>> read() {
        return store.list("nothing/").toUni().replaceWith(List.of());
    }
}
