package dev.galley.marking.storage;

import dev.galley.marking.engine.AttemptLog;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;

/** Held to the real log by {@link StorageContract}. An instance stands for one process. */
public final class InMemoryAttemptLog implements AttemptLog {

    private final UUID process = UUID.randomUUID();
    private final Map<String, UUID> processByKey;

    public InMemoryAttemptLog() {
        this(new ConcurrentHashMap<>());
    }

    private InMemoryAttemptLog(Map<String, UUID> processByKey) {
        this.processByKey = processByKey;
    }

    @Override
    public boolean claim(String key) {
        return processByKey.computeIfAbsent(key, absent -> process).equals(process);
    }

    @Override
    public void clear(String key) {
        processByKey.remove(key);
    }

    public InMemoryAttemptLog ofAnotherProcess() {
        return new InMemoryAttemptLog(processByKey);
    }

    /** Leaves the records of that many processes that died during the job. */
    public void recordCrashes(String job, int crashes) {
        for (int attempt = 1; attempt <= crashes; attempt++) {
            ofAnotherProcess().claim(job + ".attempt-" + attempt);
        }
    }

    public Set<String> keys() {
        return Set.copyOf(processByKey.keySet());
    }
}
