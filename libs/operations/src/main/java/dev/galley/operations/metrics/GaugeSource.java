package dev.galley.operations.metrics;

import io.smallrye.mutiny.Uni;
import java.util.List;

/** Figures that a server has to be asked for. They are taken at each scrape, so they cost nothing in between. */
public interface GaugeSource {
    /** Whom the figures are asked of. A survey that fails or is late reports this dependency as down. */
    String dependency();

    /** Called on an event loop, with a context of its own. */
    Uni<List<GaugeValue>> read();
}
