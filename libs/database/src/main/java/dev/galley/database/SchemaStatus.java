package dev.galley.database;

import java.sql.SQLException;
import java.sql.SQLTransientConnectionException;

/** Whether the database has been migrated. */
public interface SchemaStatus {
    /** False until the tables are what this release needs. Until then, the database counts as down. */
    boolean isMigrated();

    /** The failure for work that comes before the migration. Its SQL state marks it as an outage, to be waited out. */
    static SQLException notMigratedYet() {
        return new SQLTransientConnectionException("The database is not migrated yet", "08001");
    }

    /** Fired after the migration and before the service is ready.  */
    record Migrated() {}
}
