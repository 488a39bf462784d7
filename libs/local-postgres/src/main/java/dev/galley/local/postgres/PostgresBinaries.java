package dev.galley.local.postgres;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermissions;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.tukaani.xz.XZInputStream;

/** PostgreSQL's programs, unpacked from the Zonky archive on the class path. */
record PostgresBinaries(Path home) {

    static PostgresBinaries unpackInto(Path home) throws IOException {
        String platform = platform();
        try (InputStream archive = PostgresBinaries.class.getResourceAsStream("/postgres-" + platform + ".txz")) {
            if (archive == null) {
                throw new IOException("This build holds no PostgreSQL for " + platform + ".");
            }
            // Written last, so that an interrupted unpacking is repeated. The archive's size identifies its release.
            Path marker = home.resolve("unpacked");
            String release = platform + " " + archive.available();
            if (!Files.exists(marker) || !Files.readString(marker).equals(release)) {
                unpack(archive, home);
                Files.writeString(marker, release);
            }
        }
        return new PostgresBinaries(home);
    }

    String program(String name) {
        return home.resolve("bin").resolve(name).toString();
    }

    private static void unpack(InputStream archive, Path home) throws IOException {
        try (var tar = new TarArchiveInputStream(new XZInputStream(new BufferedInputStream(archive)))) {
            for (TarArchiveEntry entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
                Path target = home.resolve(entry.getName());
                Files.createDirectories(target.getParent());
                if (entry.isSymbolicLink()) {
                    Files.deleteIfExists(target);
                    Files.createSymbolicLink(target, Path.of(entry.getLinkName()));
                } else if (!entry.isDirectory()) {
                    Files.copy(tar, target, StandardCopyOption.REPLACE_EXISTING);
                    Files.setPosixFilePermissions(target, PosixFilePermissions.fromString("rwxr-xr-x"));
                }
            }
        }
    }

    private static String platform() {
        if (System.getProperty("os.name").startsWith("Mac")) {
            // These are universal binaries, which run on both processors.
            return "darwin-arm_64";
        }
        return System.getProperty("os.arch").equals("aarch64") ? "linux-arm_64" : "linux-x86_64";
    }
}
