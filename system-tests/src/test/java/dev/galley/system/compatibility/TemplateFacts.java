package dev.galley.system.compatibility;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Describes the built-in mail templates: the names that an operator's files may have, and the blocks of the layout that
 * they may fill. {@link UpgradeIT} checks the values that templates are given.
 */
final class TemplateFacts {

    private static final Pattern BLOCK = Pattern.compile("\\{#insert (\\w+)");

    private TemplateFacts() {}

    static Facts of(Path folder) throws IOException {
        var facts = new Facts();
        for (String name : namesIn(folder)) {
            facts.addOffered(name, "can be replaced");
            BLOCK.matcher(Files.readString(folder.resolve(name)))
                    .results()
                    .forEach(block -> facts.addOffered(name, "has the block " + block.group(1)));
        }
        return facts;
    }

    static List<String> namesIn(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(file -> file.getFileName().toString()).sorted().toList();
        }
    }
}
