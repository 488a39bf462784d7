package dev.galley.operations.metrics;

import io.smallrye.mutiny.Uni;
import java.util.List;

/** Gauges whose values come from a server. They are read at each scrape, so they cost nothing in between. */
public interface GaugeSource {
    /** The server that is asked. If {@link #read} fails or times out, this dependency is reported as down. */
    String dependency();

    /** Called on an event loop, with a context of its own. */
    Uni<List<GaugeValue>> read();
}
