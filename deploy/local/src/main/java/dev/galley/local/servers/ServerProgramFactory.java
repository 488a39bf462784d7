package dev.galley.local.servers;

import static dev.galley.local.supervision.JavaCommand.EXIT_ON_OUT_OF_MEMORY;

import dev.galley.local.folder.DataFolder;
import dev.galley.local.folder.Endpoints;
import dev.galley.local.supervision.JavaCommand;
import dev.galley.local.supervision.JavaProgram;
import dev.galley.local.supervision.Program;
import dev.galley.local.supervision.ReadinessProbes;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Makes the programs of servers that are written in Java. */
public record ServerProgramFactory(DataFolder folder, Endpoints endpoints) {

    /** Runs a main class from the launcher's class path in the folder {@code data}, with its port as the argument. */
    public Program create(String name, Path data, List<String> options, Class<?> main, Map<String, String> settings) {
        int port = endpoints.port(name);
        String classPath =
                Path.of(System.getProperty("java.class.path")).toAbsolutePath().toString();
        List<String> arguments = new ArrayList<>(options);
        arguments.addAll(List.of(EXIT_ON_OUT_OF_MEMORY, "-cp", classPath, main.getName(), String.valueOf(port)));
        return new JavaProgram(
                name, folder, JavaCommand.java(arguments, data), settings, ReadinessProbes.listensOn(port));
    }
}
