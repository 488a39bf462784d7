package dev.galley.system.accounts;

import dev.galley.system.harness.Galley;
import dev.galley.system.harness.SystemTest;
import dev.galley.testing.access.AccessCheck;
import dev.galley.testing.access.AccessRule;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Runs the lines of {@code who-may-call.txt} that need more than article-service. Its own tests run the others. */
@SystemTest
class WhoMayCallAcrossServicesIT {

    @TestFactory
    Stream<DynamicTest> everyRouteAdmitsOnlyThoseItIsFor(Galley galley) {
        AccessCheck check = new AccessCheck(galley, state -> new MailedPlaceholderValues(galley, state));
        return DynamicTest.stream(
                AccessRule.all().stream().filter(AccessRule::needsAnotherService),
                AccessRule::toString,
                check::assertHolds);
    }
}
