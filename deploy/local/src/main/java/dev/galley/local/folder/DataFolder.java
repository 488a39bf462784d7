package dev.galley.local.folder;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.SYNC;
import static java.nio.file.StandardOpenOption.WRITE;

import dev.galley.local.LaunchFailure;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Comparator;
import java.util.Set;
import java.util.stream.Stream;

/** Everything one Galley keeps. One launcher at a time uses it, under a lock that ends with the launcher's process. */
public final class DataFolder {

    private static final String SETTINGS = "galley.properties";
    private static final Set<PosixFilePermission> OWNER_ONLY = PosixFilePermissions.fromString("rwx------");

    private final Path root;
    private final FileChannel lock;

    private DataFolder(Path root, FileChannel lock) {
        this.root = root;
        this.lock = lock;
    }

    public static DataFolder lock(Path path) throws IOException {
        try {
            Path root = (Files.isDirectory(path) ? path : Files.createDirectories(path)).toRealPath();
            // A folder that holds other things, such as a home directory, keeps its mode.
            if (isNew(root)) {
                Files.setPosixFilePermissions(root, OWNER_ONLY);
            }
            FileChannel lock = FileChannel.open(root.resolve("lock"), CREATE, WRITE);
            if (lock.tryLock() == null) {
                lock.close();
                throw new LaunchFailure("The data folder " + root
                        + " is in use by another Galley. Stop that one, or choose another folder with --data.");
            }
            return new DataFolder(root, lock);
        } catch (FileAlreadyExistsException e) {
            throw new LaunchFailure(e.getFile() + " is not a folder. Choose another with --data.", e);
        } catch (AccessDeniedException e) {
            throw new LaunchFailure("You may not write to " + path + ". Choose another folder with --data.", e);
        }
    }

    public void unlock() throws IOException {
        lock.close();
    }

    public Path root() {
        return root;
    }

    public Path adminToken() {
        return root.resolve("admin-token");
    }

    public Path settings() {
        return root.resolve(SETTINGS);
    }

    public Path log(String program) {
        return subfolder("logs").resolve(program + ".log");
    }

    public Path pids() {
        return subfolder("pids");
    }

    public Path pidFile(String program) {
        return pids().resolve(program + ".pid");
    }

    public Path mail() {
        return subfolder("mail");
    }

    /** Made when first asked for, and closed to other users. */
    public Path subfolder(String name) {
        try {
            return Files.createDirectories(root.resolve(name), PosixFilePermissions.asFileAttribute(OWNER_ONLY));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The folder for a program's temporary files, which may be embargoed and so stay out of /tmp. */
    public Path scratch(String program) {
        return subfolder("scratch/" + program);
    }

    /** Empties that folder, and returns it. */
    public Path clearScratch(String program) throws IOException {
        try (Stream<Path> tree = Files.walk(scratch(program))) {
            for (Path path : tree.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(path);
            }
        }
        return scratch(program);
    }

    /** Replaces a file in one step, with mode 0600, so that neither a reader nor a crash can find it half written. */
    public static void writeAtomically(Path file, String text) {
        try {
            Path temporary = Files.createTempFile(file.getParent(), ".", ".tmp");
            Files.writeString(temporary, text, WRITE, SYNC);
            Files.move(temporary, file, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static boolean isNew(Path root) throws IOException {
        try (Stream<Path> entries = Files.list(root)) {
            return entries.allMatch(entry -> entry.endsWith(SETTINGS));
        }
    }
}
