package dev.galley.articles.signin.argon2;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.galley.articles.signin.domain.Password;
import dev.galley.articles.signin.domain.PasswordHash;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.Base64;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bouncycastle.crypto.generators.Argon2BytesGenerator;
import org.bouncycastle.crypto.params.Argon2Parameters;

/** An Argon2id hash (RFC 9106) with the cost it was made at, which is stored in the PHC string format. */
record Argon2Hash(int kibibytes, int passes, int lanes, String salt, String tag) {

    private static final Pattern PHC =
            Pattern.compile("\\$argon2id\\$v=19\\$m=(\\d+),t=(\\d+),p=(\\d+)\\$([^$]+)\\$([^$]+)");
    private static final Base64.Encoder BASE64 = Base64.getEncoder().withoutPadding();
    private static final SecureRandom RANDOM = new SecureRandom();
    private static final int SALT_BYTES = 16;
    private static final int TAG_BYTES = 32;

    /** A fresh salt at the cost that OWASP's password storage sheet asks for. No password matches it yet. */
    static Argon2Hash withNewSalt() {
        byte[] salt = new byte[SALT_BYTES];
        RANDOM.nextBytes(salt);
        return new Argon2Hash(19 * 1024, 2, 1, BASE64.encodeToString(salt), "");
    }

    static Argon2Hash read(PasswordHash stored) {
        Matcher phc = PHC.matcher(stored.encoded());
        if (!phc.matches()) {
            throw new IllegalStateException("A stored password is no Argon2id hash");
        }
        return new Argon2Hash(
                Integer.parseInt(phc.group(1)),
                Integer.parseInt(phc.group(2)),
                Integer.parseInt(phc.group(3)),
                phc.group(4),
                phc.group(5));
    }

    /** The password's hash with this salt and cost. */
    PasswordHash of(Password password) {
        return new PasswordHash(
                "$argon2id$v=19$m=" + kibibytes + ",t=" + passes + ",p=" + lanes + "$" + salt + "$" + tagOf(password));
    }

    boolean matches(Password password) {
        return MessageDigest.isEqual(tagOf(password).getBytes(UTF_8), tag.getBytes(UTF_8));
    }

    private String tagOf(Password password) {
        Argon2BytesGenerator generator = new Argon2BytesGenerator();
        generator.init(new Argon2Parameters.Builder(Argon2Parameters.ARGON2_id)
                .withVersion(Argon2Parameters.ARGON2_VERSION_13)
                .withMemoryAsKB(kibibytes)
                .withIterations(passes)
                .withParallelism(lanes)
                .withSalt(Base64.getDecoder().decode(salt))
                .build());
        byte[] result = new byte[TAG_BYTES];
        generator.generateBytes(password.text().getBytes(UTF_8), result);
        return BASE64.encodeToString(result);
    }
}
