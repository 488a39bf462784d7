package dev.galley.articles.useradmin.http;

import dev.galley.articles.account.application.ManageAccounts;
import dev.galley.articles.account.application.ManageTokens;
import dev.galley.articles.account.domain.Account;
import dev.galley.articles.account.domain.Role;
import dev.galley.articles.account.domain.Username;
import dev.galley.articles.account.http.CurrentCaller;
import dev.galley.articles.account.http.UserView;
import dev.galley.articles.api.http.Created;
import dev.galley.articles.async.application.Unis;
import dev.galley.articles.idempotency.http.Idempotent;
import dev.galley.articles.input.domain.Ids;
import dev.galley.articles.paging.http.Listing;
import dev.galley.articles.paging.http.PagingParameters;
import dev.galley.articles.signin.application.InviteUser;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestResponse;

@Path("/api/v1")
@Tag(name = "Users")
public class UserResource {

    private final ManageAccounts accounts;
    private final ManageTokens tokens;
    private final InviteUser inviteUser;
    private final CurrentCaller caller;

    public UserResource(ManageAccounts accounts, ManageTokens tokens, InviteUser inviteUser, CurrentCaller caller) {
        this.accounts = accounts;
        this.tokens = tokens;
        this.inviteUser = inviteUser;
        this.caller = caller;
    }

    @POST
    @Path("users")
    @Idempotent
    @Operation(summary = "Create a user")
    @APIResponse(responseCode = "201", content = @Content(schema = @Schema(implementation = UserView.class)))
    public Uni<RestResponse<UserView>> create(UserRequests.NewUser request) {
        caller.get().require(Role.ADMIN);
        Account account = request.account();
        return (request.isToBeInvited()
                        ? inviteUser.createAndInvite(caller.get(), account)
                        : accounts.create(caller.get(), account))
                .map(UserView::of)
                .map(user -> Created.withLocation("/api/v1/users/" + user.username(), user));
    }

    @GET
    @Path("users")
    @Operation(summary = "List the users")
    public Uni<Listing<UserView>> list(@BeanParam PagingParameters paging) {
        return accounts.list(caller.get(), paging.request()).map(page -> Listing.of(page.map(UserView::of)));
    }

    @GET
    @Path("me")
    @Operation(summary = "Show the caller's own account")
    public Uni<UserView> me() {
        return Unis.just(UserView.of(caller.get().user()));
    }

    @GET
    @Path("users/{username}")
    @Operation(summary = "Show a user")
    public Uni<UserView> get(@RestPath String username) {
        return accounts.get(caller.get(), Username.fromPath(username)).map(UserView::of);
    }

    @PATCH
    @Path("users/{username}")
    @Operation(summary = "Change a user's address or roles")
    public Uni<UserView> change(@RestPath String username, UserRequests.UserChange request) {
        return accounts.change(caller.get(), Username.fromPath(username), request.newEmail(), request.newRoles())
                .map(UserView::of);
    }

    @POST
    @Path("users/{username}/tokens")
    @Idempotent
    @Operation(summary = "Issue a token, which is shown this once")
    @APIResponse(responseCode = "201", content = @Content(schema = @Schema(implementation = TokenView.class)))
    public Uni<RestResponse<TokenView>> issueToken(
            @RestPath String username, @RequestBody(required = false) UserRequests.NewToken request) {
        return tokens.issue(caller.get(), Username.fromPath(username), request.label())
                .map(TokenView::issued)
                .map(Created::withoutLocation);
    }

    @GET
    @Path("users/{username}/tokens")
    @Operation(summary = "List a user's tokens")
    public Uni<Listing<TokenView>> listTokens(@RestPath String username) {
        return tokens.list(caller.get(), Username.fromPath(username))
                .map(all -> Listing.unpaged(all.stream().map(TokenView::of).toList()));
    }

    @DELETE
    @Path("users/{username}/tokens/{tokenId}")
    @Operation(summary = "Revoke a token")
    public Uni<Void> revokeToken(@RestPath String username, @RestPath String tokenId) {
        return tokens.revoke(caller.get(), Username.fromPath(username), Ids.parse("token", tokenId));
    }
}
