package dev.galley.system.compatibility;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Describes the commands of the {@code galley} script by their {@code --help}. */
final class CommandFacts {

    private static final Pattern OPTION = Pattern.compile("(?m)^(?: {2}(-\\w), | {6})(--[\\w-]+)(=?)");
    private static final Pattern EXIT_STATUS = Pattern.compile("(?m)^ {2}(\\d+) ");
    private static final Pattern OPTIONAL_PART = Pattern.compile("\\[[^]]*]");
    private static final Pattern FLAG = Pattern.compile("--[\\w-]+");

    private CommandFacts() {}

    static Facts ofScript() {
        var facts = new Facts();
        for (String command : List.of("up", "mark", "verify")) {
            describe(facts, "galley " + command, GalleyScript.run(command, "--help"));
        }
        return facts;
    }

    static void describe(Facts facts, String command, String help) {
        OPTION.matcher(help).results().forEach(option -> {
            facts.addOffered(
                    command, "takes " + option.group(2) + (option.group(3).isEmpty() ? "" : " with a value"));
            if (option.group(1) != null) {
                facts.addOffered(command, "takes " + option.group(1));
            }
        });
        EXIT_STATUS
                .matcher(help)
                .results()
                .forEach(status -> facts.addOffered(command, "exits with " + status.group(1)));
        String usage = help.substring(help.indexOf("Usage:")).split("\n(?! )", 2)[0];
        FLAG.matcher(OPTIONAL_PART.matcher(usage).replaceAll(""))
                .results()
                .map(MatchResult::group)
                .forEach(flag -> facts.require(command, flag));
    }
}
