package dev.galley.local.postgres;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.stream.Stream;

/**
 * The user that PostgreSQL runs as. It refuses to run as root, so root needs a command prefix that changes the user.
 */
record OsUser(int uid, List<String> commandPrefix) {

    private static final int NOBODY = 65534;

    private static final List<OsUser> SUBSTITUTES_FOR_ROOT = List.of(
            // Keeps root's right to enter any folder, because the data is often in root's home folder.
            new OsUser(
                    NOBODY,
                    List.of(
                            "setpriv",
                            "--reuid=" + NOBODY,
                            "--regid=" + NOBODY,
                            "--clear-groups",
                            "--securebits=+no_setuid_fixup",
                            "--inh-caps=+dac_override",
                            "--ambient-caps=+dac_override")),
            new OsUser(0, List.of("unshare", "--user")));

    static OsUser ableToRun(PostgresBinaries binaries) throws IOException {
        int uid = currentUid();
        if (uid != 0) {
            return new OsUser(uid, List.of());
        }
        return SUBSTITUTES_FOR_ROOT.stream()
                .filter(user -> user.canRun(binaries))
                .findFirst()
                .orElseThrow(() -> new IOException("PostgreSQL does not run as root, and neither setpriv nor unshare"
                        + " works on this host. Run as an ordinary user."));
    }

    List<String> command(String... arguments) {
        return Stream.concat(commandPrefix.stream(), Stream.of(arguments)).toList();
    }

    /** PostgreSQL insists on a private folder of its own, which one restored from a backup may no longer be. */
    void takeOwnership(Path folder) throws IOException {
        Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwx------"));
        if (Files.getAttribute(folder, "unix:uid").equals(uid)) {
            return;
        }
        try (Stream<Path> tree = Files.walk(folder)) {
            for (Path path : tree.toList()) {
                Files.setAttribute(path, "unix:uid", uid, LinkOption.NOFOLLOW_LINKS);
            }
        }
    }

    /** The JDK's own UnixSystem answers 0 for a user who is not in /etc/passwd, as is common in containers. */
    private static int currentUid() throws IOException {
        try (var output = new ProcessBuilder("id", "-u").start().inputReader()) {
            return Integer.parseInt(output.readLine());
        }
    }

    private boolean canRun(PostgresBinaries binaries) {
        try {
            var probe = new ProcessBuilder(command(binaries.program("postgres"), "--version"))
                    .redirectOutput(Redirect.DISCARD)
                    .redirectError(Redirect.DISCARD);
            return probe.start().onExit().join().exitValue() == 0;
        } catch (IOException notInstalled) {
            return false;
        }
    }
}
