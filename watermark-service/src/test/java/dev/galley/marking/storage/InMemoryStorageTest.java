package dev.galley.marking.storage;

import dev.galley.marking.engine.AttemptLog;

class InMemoryStorageTest extends StorageContract {

    private final InMemoryBucket bucket = new InMemoryBucket();
    private final InMemoryAttemptLog attempts = new InMemoryAttemptLog();

    @Override
    Bucket bucket() {
        return bucket;
    }

    @Override
    AttemptLog newAttemptLog() {
        return attempts.ofAnotherProcess();
    }
}
