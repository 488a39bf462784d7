package dev.galley.containers;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.testcontainers.containers.wait.strategy.Wait;
import org.testcontainers.utility.MountableFile;

/** Versity's gateway. As with the embedded server, a bucket is a folder and an object a file, which tests look at. */
public final class S3Container {

    static final String IMAGE = "versity/versitygw:v1.10.0";

    private S3Container() {}

    public static void main(String[] args) throws IOException {
        ServerContainer s3 = new ServerContainer(IMAGE, 7070, Wait.forHttp("/health"))
                .withInheritedVariables(
                        "ARTICLE_STORAGE_ACCESS_KEY",
                        "ARTICLE_STORAGE_SECRET_KEY",
                        "WATERMARK_STORAGE_ACCESS_KEY",
                        "WATERMARK_STORAGE_SECRET_KEY")
                .withCreateContainerCmdModifier(create -> create.withEntrypoint("sh"))
                .withCommand("/etc/galley/s3/start")
                .withMount(Path.of(""), "/data");
        for (String file : List.of("start", "article-service.json", "watermark-service.json")) {
            s3.withCopyFileToContainer(
                    MountableFile.forClasspathResource("s3/" + file, 0644), "/etc/galley/s3/" + file);
        }
        s3.startAndForward(Integer.parseInt(args[0]));
        s3.failWhenStopped();
    }
}
