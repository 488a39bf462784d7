package dev.galley.marking.workshop;

import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;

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
 * The process's room on disk, readable by its user alone. It is locked while the process lives, so the next one to
 * start can tell what a killed one left behind, and remove it.
 */
@Startup
@Singleton
public class Scratch {

    private static final Logger LOG = Logger.getLogger(Scratch.class);
    private static final String PREFIX = "galley-marking-";
    private static final String LOCK = "lock";

    private final Folder own;
    private final FileChannel lock;

    Scratch(EngineSettings settings) throws IOException {
        Path parent = Files.createDirectories(settings.scratch());
        try (DirectoryStream<Path> others = Files.newDirectoryStream(parent, PREFIX + "*")) {
            others.forEach(Scratch::removeIfAbandoned);
        }
        own = new Folder(Files.createTempDirectory(parent, PREFIX));
        // Gets its name only once it is locked, or a replica that starts just now could take it for abandoned.
        Path unnamed = own.file("locking");
        lock = FileChannel.open(unnamed, CREATE_NEW, WRITE);
        lock.lock();
        Files.move(unnamed, own.file(LOCK));
    }

    public Folder newFolder() throws IOException {
        return new Folder(Files.createTempDirectory(Files.createDirectories(own.path()), "job-"));
    }

    @PreDestroy
    void remove() {
        try (lock) {
            own.close();
        } catch (IOException e) {
            LOG.debugf(e, "%s is left for the next start", own.path());
        }
    }

    private static void removeIfAbandoned(Path folder) {
        try (FileChannel theirs = FileChannel.open(folder.resolve(LOCK), WRITE)) {
            if (theirs.tryLock() != null) {
                new Folder(folder).close();
            }
        } catch (IOException e) {
            LOG.debugf(e, "%s is not this user's to remove", folder);
        }
    }
}
