package dev.galley.notifications.mail;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Reads the built-in templates, and the operator's files that replace them. */
final class TemplateFiles {

    private static final List<String> NAMES = Stream.concat(
                    Stream.of("layout.html", "footer.txt"),
                    Arrays.stream(MailKind.values())
                            .flatMap(kind -> Stream.of(kind.keyword() + ".txt", kind.keyword() + ".html")))
            .toList();

    private TemplateFiles() {}

    /** The text of each template by its file name. */
    static Map<String, String> read(Optional<Path> overrides) throws IOException {
        Map<String, String> templates = new TreeMap<>();
        for (String name : NAMES) {
            try (InputStream builtIn =
                    Objects.requireNonNull(TemplateFiles.class.getResourceAsStream("/mail/" + name))) {
                templates.put(name, decode(name, builtIn.readAllBytes()));
            }
        }
        if (overrides.isPresent()) {
            for (Path file : filesIn(overrides.get())) {
                String name = file.getFileName().toString();
                if (templates.replace(name, decode(name, Files.readAllBytes(file))) == null) {
                    throw new IOException(name + " is none of the templates, which are " + NAMES);
                }
            }
        }
        return templates;
    }

    /** Skips other files, such as a text editor's backups and the hidden entries of a mounted ConfigMap. */
    private static List<Path> filesIn(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            throw new IOException(folder + " is no folder");
        }
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.filter(file -> file.getFileName().toString().matches("[^.].*\\.(txt|html?)"))
                    .toList();
        }
    }

    private static String decode(String name, byte[] bytes) throws IOException {
        boolean hasUtf16Bom = bytes.length >= 2 && (bytes[0] & 0xFE) == 0xFE && (bytes[1] & 0xFE) == 0xFE;
        try {
            String text = (hasUtf16Bom ? UTF_16 : UTF_8)
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString();
            if (text.indexOf('\0') >= 0) {
                throw new CharacterCodingException();
            }
            return text.replaceFirst("^\uFEFF", "").replaceAll("\r\n?", "\n");
        } catch (CharacterCodingException e) {
            throw new IOException(name + " is in an unknown encoding; save it as UTF-8", e);
        }
    }
}
