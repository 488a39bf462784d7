package dev.galley.articles.contract;

import dev.galley.articles.fixture.InMemoryAccounts;
import dev.galley.articles.fixture.InMemoryArticles;
import dev.galley.articles.fixture.InMemoryFiles;
import io.smallrye.mutiny.Uni;

class InMemoryRepositoriesTest extends RepositoryContract {

    InMemoryRepositoriesTest() {
        super(new InMemoryAccounts(), new InMemoryArticles(), new InMemoryFiles());
    }

    @Override
    <T> T run(Uni<T> work) {
        return work.await().indefinitely();
    }
}
