package dev.galley.system.compatibility;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * An operator's own templates, which use every name and every value that a release had. notification-service refuses to
 * start with a name or a value that it does not know. A mail's subject is its template's name, and each line of its text
 * is {@code name=value}.
 */
record MailTemplates(List<String> files, List<String> values) {

    private static final Pattern VALUE_TABLE = Pattern.compile("(?m)^\\| value \\|.*\\n((?:\\|.*\\n)+)");
    private static final Pattern CODE = Pattern.compile("`(\\w+)`");

    /** The one value that is a list. Each of its entries has all the other values. */
    private static final String UPDATES = "updates";

    /** Takes the values from the table in the manual's page about mail. */
    static MailTemplates of(Path builtIn, Path manual) throws IOException {
        String table = VALUE_TABLE
                .matcher(Files.readString(manual))
                .results()
                .findFirst()
                .orElseThrow(() -> new IOException(manual + " has no table whose first column is 'value'"))
                .group(1);
        List<String> values = table.lines()
                .flatMap(row -> CODE.matcher(row.split("\\|", -1)[1]).results())
                .map(code -> code.group(1))
                .filter(value -> !value.equals(UPDATES))
                .distinct()
                .sorted()
                .toList();
        return new MailTemplates(TemplateFacts.namesIn(builtIn), values);
    }

    void writeTo(Path folder) throws IOException {
        Files.createDirectories(folder);
        for (String file : files) {
            String template = file.endsWith(".txt")
                    ? file.replace(".txt", "") + "\n\n" + linesOf("")
                    : "{#for update in " + UPDATES + "}" + linesOf("update.") + "{/for}";
            Files.writeString(folder.resolve(file), template);
        }
    }

    private String linesOf(String prefix) {
        return values.stream()
                .map(value -> value + "={" + prefix + value + "}\n")
                .collect(Collectors.joining());
    }
}
