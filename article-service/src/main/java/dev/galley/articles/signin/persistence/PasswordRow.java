package dev.galley.articles.signin.persistence;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;

@Entity
@Table(name = "passwords")
class PasswordRow {

    @Id
    String owner;

    String hash;
}
