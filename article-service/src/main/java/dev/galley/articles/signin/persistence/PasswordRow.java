package dev.galley.articles.signin.persistence;

import dev.galley.articles.account.domain.Makers;
import dev.galley.articles.account.persistence.UsernamesColumn;
import dev.galley.articles.signin.domain.PasswordHash;
import dev.galley.articles.signin.domain.StoredPassword;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;

@Entity
@Table(name = "passwords")
class PasswordRow {

    @Id
    String owner;

    String hash;
    String[] madeBy;

    StoredPassword password() {
        return new StoredPassword(new PasswordHash(hash), new Makers(UsernamesColumn.read(madeBy)));
    }
}
