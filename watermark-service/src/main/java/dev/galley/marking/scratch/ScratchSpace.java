package dev.galley.marking.scratch;

import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;

import dev.galley.marking.engine.EngineSettings;
import io.quarkus.runtime.Startup;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jboss.logging.Logger;

/**
 * This process's temporary folder, readable by its user alone. It is locked while the process lives, so the next
 * process to start can tell what a killed one left behind, and remove it.
 */
@Startup
@Singleton
public class ScratchSpace {

    private static final Logger LOG = Logger.getLogger(ScratchSpace.class);
    private static final String PREFIX = "galley-marking-";
    private static final String LOCK = "lock";

    private final TempFolder root;
    private final FileChannel lock;

    public ScratchSpace(EngineSettings settings) throws IOException {
        Path parent = Files.createDirectories(settings.scratch());
        try (DirectoryStream<Path> others = Files.newDirectoryStream(parent, PREFIX + "*")) {
            others.forEach(ScratchSpace::removeIfAbandoned);
        }
        root = new TempFolder(Files.createTempDirectory(parent, PREFIX));
        // Gets its name only once it is locked, or a replica that starts just now could take it for abandoned.
        Path pendingLock = root.file("locking");
        lock = FileChannel.open(pendingLock, CREATE_NEW, WRITE);
        lock.lock();
        Files.move(pendingLock, root.file(LOCK));
    }

    public TempFolder newFolder() throws IOException {
        return new TempFolder(Files.createTempDirectory(Files.createDirectories(root.path()), "job-"));
    }

    @PreDestroy
    void remove() {
        try (lock) {
            root.close();
        } catch (IOException e) {
            LOG.debugf(e, "%s is left for the next start", root.path());
        }
    }

    private static void removeIfAbandoned(Path folder) {
        try (FileChannel otherLock = FileChannel.open(folder.resolve(LOCK), WRITE)) {
            if (otherLock.tryLock() != null) {
                new TempFolder(folder).close();
            }
        } catch (IOException e) {
            LOG.debugf(e, "%s is not this user's to remove", folder);
        }
    }
}
