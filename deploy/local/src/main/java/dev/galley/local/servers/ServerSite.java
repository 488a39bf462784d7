package dev.galley.local.servers;

import static dev.galley.local.supervision.JavaProgram.END_WHEN_FULL;

import dev.galley.local.folder.DataFolder;
import dev.galley.local.folder.Endpoints;
import dev.galley.local.supervision.JavaProgram;
import dev.galley.local.supervision.Probes;
import dev.galley.local.supervision.Program;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Where servers keep their data and listen. */
public record ServerSite(DataFolder folder, Endpoints endpoints) {

    /** A main class of the launcher's own, which keeps its data in its working directory and is given its port. */
    public Program program(String name, Path data, List<String> options, Class<?> main, Map<String, String> settings) {
        int port = endpoints.port(name);
        String classPath =
                Path.of(System.getProperty("java.class.path")).toAbsolutePath().toString();
        List<String> arguments = new ArrayList<>(options);
        arguments.addAll(List.of(END_WHEN_FULL, "-cp", classPath, main.getName(), String.valueOf(port)));
        return new JavaProgram(name, folder, data, arguments, settings, Probes.listensOn(port));
    }
}
