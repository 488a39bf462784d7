package dev.galley.local.servers;

import dev.galley.local.folder.DataFolder;
import dev.galley.local.postgres.LocalDatabase;
import dev.galley.local.postgres.LocalPostgres;
import dev.galley.local.process.Signal;
import dev.galley.local.supervision.Program;
import java.util.List;

/** One PostgreSQL server with a database and a role for each service. */
record PostgresServer(DataFolder folder, int port, List<LocalDatabase> databases) implements Program {

    @Override
    public String name() {
        return "postgres";
    }

    @Override
    public Process start() {
        LocalPostgres postgres = LocalPostgres.start(folder.subfolder(name()), port, folder.log(name()));
        databases.forEach(database -> postgres.createDatabase(database.name(), database.password()));
        return postgres.process();
    }

    /** {@link #start} has already waited for that. */
    @Override
    public boolean isReady() {
        return true;
    }

    @Override
    public Signal stopSignal() {
        return LocalPostgres.FAST_SHUTDOWN;
    }
}
