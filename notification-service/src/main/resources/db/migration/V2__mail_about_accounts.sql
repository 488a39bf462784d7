-- An invitation or a password reset is about no article.
ALTER TABLE deliveries ALTER COLUMN article_id DROP NOT NULL;
