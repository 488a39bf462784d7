package dev.galley.database;

import java.sql.SQLException;
import java.sql.SQLTransientConnectionException;

/** The state of the database's tables. */
public interface SchemaStatus {
    /** False until they are what this release needs. Work on them must wait, as for a server that is down. */
    boolean isMigrated();

    /** What work that came too early fails with. */
    static SQLException notMigratedYet() {
        return new SQLTransientConnectionException("The database is not migrated yet", "08001");
    }

    /** Fired after the migration and before the service is ready.  */
    record Migrated() {}
}
