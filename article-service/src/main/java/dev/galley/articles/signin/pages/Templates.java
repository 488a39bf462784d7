package dev.galley.articles.signin.pages;

import dev.galley.articles.signin.domain.LocalPath;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;

@CheckedTemplate(basePath = "signin")
final class Templates {

    private Templates() {}

    static native TemplateInstance signIn(
            boolean passwords, String provider, LocalPath next, String login, String problem);

    static native TemplateInstance forgotten();

    static native TemplateInstance choose(String username, int minLength, String problem);

    static native TemplateInstance linkEnded();

    static native TemplateInstance change(boolean possible, String username, String madeBy, int minLength);
}
