package dev.galley.containers;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.testcontainers.containers.BindMode;
import org.testcontainers.containers.wait.strategy.Wait;

/** Versity's gateway. As with the embedded server, a bucket is a folder and an object a file, which tests look at. */
public final class S3Container {

    static final String IMAGE = "versity/versitygw:v1.10.0";

    private S3Container() {}

    public static void main(String[] args) throws IOException {
        Files.createDirectories(Path.of(System.getenv("BUCKET")));
        ServerContainer s3 = new ServerContainer(IMAGE, 7070, Wait.forHttp("/health"))
                .withInheritedVariables("ROOT_ACCESS_KEY", "ROOT_SECRET_KEY")
                .withCommand("--port", ":7070", "--health", "/health", "--quiet", "posix", "/data")
                .withFileSystemBind(Path.of("").toAbsolutePath().toString(), "/data", BindMode.READ_WRITE);
        s3.startAndForward(Integer.parseInt(args[0]));
        s3.failWhenStopped();
    }
}
