package dev.galley.articles.useradmin.pages;

import dev.galley.articles.account.application.ManageAccounts;
import dev.galley.articles.account.domain.Account;
import dev.galley.articles.account.domain.Role;
import dev.galley.articles.account.domain.Username;
import dev.galley.articles.account.http.CurrentCaller;
import dev.galley.articles.account.http.UserView;
import dev.galley.articles.handover.application.HandOver;
import dev.galley.articles.input.domain.EmailAddress;
import dev.galley.articles.input.domain.Keywords;
import dev.galley.articles.input.domain.Refusal;
import dev.galley.articles.paging.http.PagingParameters;
import dev.galley.articles.paging.pages.NextPageLink;
import dev.galley.articles.signin.application.InviteUser;
import dev.galley.articles.signin.domain.PasswordPolicy;
import dev.galley.articles.web.pages.DisplayFormats;
import dev.galley.articles.web.pages.Form;
import dev.galley.articles.web.pages.PageResponses;
import dev.galley.articles.web.pages.WebPage;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

@WebPage
@Path(UserPages.PATH)
public class UserPages {

    static final String PATH = "/settings/users";

    @CheckedTemplate(basePath = "useradmin")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance users(List<UserView> users, @Nullable String more, boolean passwords);

        static native TemplateInstance user(UserView user, boolean passwords);
    }

    private final ManageAccounts accounts;
    private final InviteUser inviteUser;
    private final HandOver handOver;
    private final PasswordPolicy passwords;
    private final PageResponses pages;
    private final CurrentCaller current;

    public UserPages(
            ManageAccounts accounts,
            InviteUser inviteUser,
            HandOver handOver,
            PasswordPolicy passwords,
            PageResponses pages,
            CurrentCaller current) {
        this.accounts = accounts;
        this.inviteUser = inviteUser;
        this.handOver = handOver;
        this.passwords = passwords;
        this.pages = pages;
        this.current = current;
    }

    @GET
    public Uni<Response> list(@BeanParam PagingParameters paging, @Context HttpServerRequest request) {
        return accounts.list(current.get(), paging.request())
                .map(page -> pages.render(
                        request,
                        Templates.users(
                                page.map(UserView::of).items(), NextPageLink.of(request, page), passwords.enabled())));
    }

    @POST
    public Uni<Response> add(Form form, @Context HttpServerRequest request) {
        current.get().require(Role.ADMIN);
        return inviteUser
                .createAndInvite(
                        current.get(),
                        Account.create(
                                Username.parse("username", form.text("username").strip()),
                                emailIn(form),
                                rolesIn(form)))
                .map(account -> PageResponses.redirect(
                        request, pathOf(account), passwords.enabled() ? invited(account) : "The user is added."));
    }

    @GET
    @Path("{username}")
    public Uni<Response> show(@RestPath String username, @Context HttpServerRequest request) {
        current.get().require(Role.ADMIN);
        return accounts.get(current.get(), Username.fromPath(username))
                .map(account -> pages.render(request, Templates.user(UserView.of(account), passwords.enabled())));
    }

    @POST
    @Path("{username}")
    public Uni<Response> change(@RestPath String username, Form form, @Context HttpServerRequest request) {
        current.get().require(Role.ADMIN);
        return accounts.change(
                        current.get(),
                        Username.fromPath(username),
                        Optional.of(emailIn(form)),
                        Optional.of(rolesIn(form)))
                .map(account -> PageResponses.redirect(request, pathOf(account), "The account is saved."));
    }

    @POST
    @Path("{username}/invitation")
    public Uni<Response> inviteAgain(@RestPath String username, @Context HttpServerRequest request) {
        return inviteUser
                .inviteAgain(current.get(), Username.fromPath(username))
                .map(account -> PageResponses.redirect(request, pathOf(account), invited(account)));
    }

    @POST
    @Path("{username}/hand-over")
    public Uni<Response> handOver(@RestPath String username, Form form, @Context HttpServerRequest request) {
        current.get().require(Role.ADMIN);
        return handOver.handOver(
                        current.get(),
                        Username.fromPath(username),
                        Username.parse("the successor", form.text("to").strip()))
                .onFailure(failure -> Refusal.is(failure, Refusal.Kind.INVALID_FIELD))
                .transform(wrong -> Refusal.invalid("the successor", "must be another user whose account is open"))
                .map(outcome -> PageResponses.redirect(
                        request,
                        pathOf(outcome.closed()),
                        "The account is closed. " + DisplayFormats.withNoun(outcome.articles(), "article") + " went to "
                                + outcome.successor().username().value() + "."));
    }

    private static EmailAddress emailIn(Form form) {
        return EmailAddress.parse("email", form.text("email"));
    }

    private static Set<Role> rolesIn(Form form) {
        return form.all("roles").stream()
                .map(role -> Keywords.parse(Role.class, "roles", role))
                .collect(Collectors.toSet());
    }

    private static String invited(Account account) {
        return "An invitation is on its way to " + account.email().value() + ".";
    }

    private static String pathOf(Account account) {
        return PATH + "/" + account.username().value();
    }
}
