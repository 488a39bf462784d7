package dev.galley.local.services;

import dev.galley.local.folder.DataFolder;
import dev.galley.local.folder.Endpoints;
import dev.galley.local.supervision.JavaCommand;
import java.util.List;

/** How the services are run: from their jars, or from their sources. */
public interface ServiceMode {

    /**
     * The service must get the data folder as its working directory, where it finds the operator's settings.
     *
     * @param javaOptions the operator's, which must come after the mode's own so that they win
     */
    JavaCommand command(Service service, List<String> javaOptions, DataFolder folder, Endpoints endpoints);

    /** Called once for each service, before its first start. */
    default void beforeStart(Service service, DataFolder folder, Endpoints endpoints) {}
}
