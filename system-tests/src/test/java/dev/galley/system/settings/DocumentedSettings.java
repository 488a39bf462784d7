package dev.galley.system.settings;

import dev.galley.testing.Checkout;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The tables of docs/configuration. A page is about the service that it is named after; in shared.md, each section's
 * heading says. A default is {@code required}, one or more literals in code font, or words for one that is optional.
 */
public final class DocumentedSettings {
    private static final Pattern CODE = Pattern.compile("`([^`]+)`");
    private static final String STATE = "<STATE>";

    private DocumentedSettings() {}

    public static List<Setting> of(String service) throws IOException {
        List<Setting> settings = new ArrayList<>();
        try (Stream<Path> pages = Files.list(Checkout.ROOT.resolve("docs/configuration"))) {
            for (Path page : pages.toList()) {
                for (String section : Files.readString(page).split("(?m)^## ", -1)) {
                    String heading = section.lines().findFirst().orElse("");
                    if (page.endsWith("shared.md")
                            ? heading.startsWith("All") || heading.contains(service)
                            : page.endsWith(service + ".md")) {
                        settings.addAll(settingsIn(section));
                    }
                }
            }
        }
        return settings;
    }

    private static List<Setting> settingsIn(String section) {
        List<List<String>> rows = section.lines()
                .filter(line -> line.startsWith("| `") && !line.startsWith("| `STATE`"))
                .map(line -> List.of(line.substring(1).split("\\|")))
                .toList();
        List<List<String>> states =
                rows.stream().filter(row -> !row.get(0).contains("_")).toList();
        List<Setting> settings = new ArrayList<>();
        for (List<String> row :
                rows.stream().filter(row -> !states.contains(row)).toList()) {
            List<String> variables = literals(row.get(0));
            for (int i = 0; i < variables.size(); i++) {
                String variable = variables.get(i);
                if (!variable.contains(STATE)) {
                    settings.add(new Setting(variable, defaultValue(row.get(1), i)));
                    continue;
                }
                for (List<String> state : states) {
                    String cell = row.get(1).strip().equals("see above")
                            ? state.get(variable.endsWith("_TEXT") ? 1 : 2)
                            : row.get(1);
                    settings.add(new Setting(
                            variable.replace(STATE, literals(state.get(0)).get(0)), defaultValue(cell, i)));
                }
            }
        }
        return settings;
    }

    private static String defaultValue(String cell, int index) {
        List<String> literals = literals(cell);
        if (!cell.strip().startsWith("`")) {
            return cell.strip().equals("required") ? Setting.REQUIRED : Setting.OPTIONAL;
        }
        return literals.get(Math.min(index, literals.size() - 1));
    }

    private static List<String> literals(String cell) {
        return CODE.matcher(cell).results().map(literal -> literal.group(1)).toList();
    }
}
