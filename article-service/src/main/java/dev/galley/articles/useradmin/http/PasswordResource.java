package dev.galley.articles.useradmin.http;

import dev.galley.articles.account.domain.Role;
import dev.galley.articles.account.domain.Username;
import dev.galley.articles.account.http.CurrentCaller;
import dev.galley.articles.account.http.UserView;
import dev.galley.articles.api.http.Body;
import dev.galley.articles.idempotency.http.Idempotent;
import dev.galley.articles.input.domain.Text;
import dev.galley.articles.signin.application.InviteUser;
import dev.galley.articles.signin.application.SetPassword;
import dev.galley.articles.signin.domain.Password;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

@Path("/api/v1")
@Tag(name = "Users")
public class PasswordResource {

    /** For accounts that have no mailbox to invite. */
    public record NewPassword(@Nullable String password) implements Body {

        @Override
        public String toString() {
            return "NewPassword[hidden]";
        }
    }

    private final InviteUser inviteUser;
    private final SetPassword setPassword;
    private final CurrentCaller caller;

    public PasswordResource(InviteUser inviteUser, SetPassword setPassword, CurrentCaller caller) {
        this.inviteUser = inviteUser;
        this.setPassword = setPassword;
        this.caller = caller;
    }

    @POST
    @Path("users/{username}/invitation")
    @Idempotent
    @Operation(summary = "Mail a user a link with which to choose a password")
    public Uni<RestResponse<UserView>> invite(@RestPath String username) {
        return inviteUser
                .inviteAgain(caller.get(), Username.fromPath(username))
                .map(UserView::of)
                .map(RestResponse::ok);
    }

    @PUT
    @Path("users/{username}/password")
    @Operation(summary = "Set a user's password, which ends their sessions")
    public Uni<Void> setPassword(@RestPath String username, NewPassword request) {
        caller.get().require(Role.ADMIN);
        Password password = Password.chosen("password", Text.required("password", request.password()));
        return setPassword.setAsAdmin(caller.get(), Username.fromPath(username), password);
    }
}
