SET statement_timeout = 0;
SET lock_timeout = 0;
SET idle_in_transaction_session_timeout = 0;
SET transaction_timeout = 0;
SET client_encoding = 'UTF8';
SET standard_conforming_strings = on;
SELECT pg_catalog.set_config('search_path', '', false);
SET check_function_bodies = false;
SET xmloption = content;
SET client_min_messages = warning;
SET row_security = off;

CREATE FUNCTION public.index_article() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
begin
    insert into article_words (position, words) values (new.position, words_of(new.title || E'\n' || new.content))
    on conflict (position) do update set words = excluded.words;
    return null;
end $$;

CREATE FUNCTION public.words_of(body text) RETURNS tsvector
    LANGUAGE plpgsql
    SET client_min_messages TO 'warning'
    AS $$
begin
    return to_tsvector('english', body);
exception when program_limit_exceeded then
    return words_of(left(body, length(body) / 2));
end $$;

SET default_tablespace = '';

SET default_table_access_method = heap;

CREATE TABLE public.answers (
    key_hash text NOT NULL,
    request text NOT NULL,
    sealed bytea NOT NULL,
    answered_at timestamp with time zone NOT NULL
);

CREATE TABLE public.article_words (
    "position" bigint NOT NULL,
    words tsvector NOT NULL
);

CREATE TABLE public.articles (
    id uuid NOT NULL,
    "position" bigint NOT NULL,
    status text NOT NULL,
    title text NOT NULL,
    content text NOT NULL,
    enclosures text NOT NULL,
    owner text NOT NULL,
    contributors text[] NOT NULL,
    origin text,
    approvals text NOT NULL,
    publication_date timestamp with time zone,
    held_date timestamp with time zone,
    retraction_reason text,
    retracted_at timestamp with time zone,
    version bigint NOT NULL,
    changed_in bigint NOT NULL,
    updated_at timestamp with time zone NOT NULL,
    CONSTRAINT articles_check CHECK (((origin IS NOT NULL) = (status = 'draft'::text))),
    CONSTRAINT articles_check1 CHECK (((publication_date IS NOT NULL) = (status = ANY (ARRAY['scheduled'::text, 'published'::text, 'retracted'::text])))),
    CONSTRAINT articles_check2 CHECK (((retraction_reason IS NOT NULL) = (status = 'retracted'::text))),
    CONSTRAINT articles_check3 CHECK (((retracted_at IS NOT NULL) = (status = 'retracted'::text))),
    CONSTRAINT articles_check4 CHECK (((approvals <> '[]'::text) OR (status = ANY (ARRAY['draft'::text, 'review'::text]))))
);

ALTER TABLE public.articles ALTER COLUMN "position" ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.articles_position_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.attempts (
    slot integer NOT NULL,
    settled_at timestamp with time zone NOT NULL
);

CREATE TABLE public.comments (
    article_id uuid NOT NULL,
    version bigint NOT NULL,
    author text NOT NULL,
    step text NOT NULL,
    body text NOT NULL,
    written_at timestamp with time zone NOT NULL
);

CREATE TABLE public.copies (
    code text NOT NULL,
    recipient_id uuid NOT NULL,
    file_id uuid NOT NULL,
    edition integer NOT NULL,
    marking text NOT NULL
);

CREATE TABLE public.discards (
    prefix text NOT NULL,
    due_at timestamp with time zone NOT NULL
);

CREATE TABLE public.files (
    id uuid NOT NULL,
    "position" bigint NOT NULL,
    article_id uuid NOT NULL,
    uploader text NOT NULL,
    name text NOT NULL,
    media_type text NOT NULL,
    size bigint NOT NULL,
    sha256 text NOT NULL,
    marked boolean NOT NULL,
    mark_text text,
    mark_position text,
    marks text NOT NULL,
    reported text[] NOT NULL,
    version bigint NOT NULL
);

ALTER TABLE public.files ALTER COLUMN "position" ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.files_position_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.flyway_schema_history (
    installed_rank integer NOT NULL,
    version character varying(50),
    description character varying(200) NOT NULL,
    type character varying(20) NOT NULL,
    script character varying(1000) NOT NULL,
    checksum integer,
    installed_by character varying(100) NOT NULL,
    installed_on timestamp without time zone DEFAULT now() NOT NULL,
    execution_time integer NOT NULL,
    success boolean NOT NULL
);

CREATE TABLE public.history (
    article_id uuid NOT NULL,
    sequence bigint NOT NULL,
    happened_at timestamp with time zone NOT NULL,
    action text NOT NULL,
    actor text,
    digest text NOT NULL,
    details text NOT NULL,
    previous text NOT NULL,
    hash text NOT NULL
);

CREATE TABLE public.identities (
    issuer text NOT NULL,
    subject text NOT NULL,
    owner text NOT NULL,
    asserted_at timestamp with time zone NOT NULL
);

CREATE TABLE public.outbox (
    id uuid NOT NULL,
    "position" bigint NOT NULL,
    lane text NOT NULL,
    topic text NOT NULL,
    type text NOT NULL,
    aggregate_id uuid NOT NULL,
    happened_at timestamp with time zone NOT NULL,
    data text NOT NULL,
    traceparent text
)
WITH (autovacuum_vacuum_scale_factor='0', autovacuum_vacuum_threshold='2000');

ALTER TABLE public.outbox ALTER COLUMN "position" ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.outbox_position_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.password_links (
    id uuid NOT NULL,
    owner text NOT NULL,
    sent_to text NOT NULL,
    expires_at timestamp with time zone NOT NULL
);

CREATE TABLE public.passwords (
    owner text NOT NULL,
    hash text NOT NULL
);

CREATE TABLE public.pickups (
    id uuid NOT NULL,
    recipient_id uuid NOT NULL,
    file_id uuid NOT NULL,
    name text NOT NULL,
    fetched_at timestamp with time zone NOT NULL
);

CREATE TABLE public.recipients (
    id uuid NOT NULL,
    "position" bigint NOT NULL,
    article_id uuid NOT NULL,
    name text NOT NULL,
    email text NOT NULL,
    added_by text NOT NULL,
    added_at timestamp with time zone NOT NULL,
    expires_at timestamp with time zone NOT NULL,
    expiry_chosen boolean NOT NULL,
    standing text NOT NULL,
    edition integer NOT NULL,
    invited boolean NOT NULL,
    version bigint NOT NULL
);

ALTER TABLE public.recipients ALTER COLUMN "position" ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.recipients_position_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.revisions (
    article_id uuid NOT NULL,
    number integer NOT NULL,
    editor text NOT NULL,
    saved_at timestamp with time zone NOT NULL,
    title text NOT NULL,
    content text NOT NULL,
    enclosures text NOT NULL,
    digest text NOT NULL,
    reviewed boolean NOT NULL
);

CREATE TABLE public.sessions (
    hash text NOT NULL,
    owner text NOT NULL,
    started_at timestamp with time zone NOT NULL,
    seen_at timestamp with time zone NOT NULL
);

CREATE TABLE public.tokens (
    id uuid NOT NULL,
    owner text NOT NULL,
    name text NOT NULL,
    hash text NOT NULL,
    created_at timestamp with time zone NOT NULL,
    revoked_at timestamp with time zone
);

CREATE TABLE public.users (
    id uuid NOT NULL,
    "position" bigint NOT NULL,
    username text NOT NULL,
    email text NOT NULL,
    roles text[] NOT NULL,
    open boolean NOT NULL,
    version bigint NOT NULL
);

ALTER TABLE public.users ALTER COLUMN "position" ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.users_position_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.visits (
    article_id uuid NOT NULL,
    day date NOT NULL,
    reader bigint NOT NULL
);

INSERT INTO public.answers VALUES
	('b31ad5be6d5dd2642340dda105ddb8ff21e495e36638fb9a4e8920d4ced80be5', '7b3d97855371b85bf8658c532adb22cd5156a7ec65759379c9efff4ef69e8a24', '\x6cacf20451efa5118bb609adffc69d4ad1801e81e683eb69c6bd7d3f9cf8ccda396a5ff160073b555be633998146ab4e7ecb72aed11b1219eded4ad860f0a7f0116a8e743ed9f4e9f2ee167ccbffcc111cbbf684ccc9444dacc04f5a2e5d5f03ca95338f6ab495c79ee97d08ec7f5cd43f2069dc31af57720bb8bf022e4a700b284ddf87cad3f5c5e9d7dcd4dc5efb9ff746231083702afca491641a369a3e4ae38f7cebc672231573ad647ec50211bb52d0d0b839f46cf5cec2733c0e94bf89d2a19c1ade76d38a92acbb4cf264d23ce26234e38c9fa785269537351a82afadc467c52de2b5a671ef7434fd86ee347df38974d13f834957c07efdf81144063ba3dddbe6b5801c097d465934b1467b6989c68be16c91508bd18e5319351ab81c92d6d42d093955d7c162d219d8276ed23030e095627edd4f90aa7aefcadff86e1b2c9daf5841b512ef40d8af2f0a4271001385c1ac16dcca7883b19edf6024186640f2271811ec1e280c0807a0643a322c70e7c5cbf5dfda93833cc7cca2698d910c6eb4d86a467c7ad88cb11b1179080ae9e251c00e0f3ae6faa22acec3a050338d39125f052c0d2c15aad7ab2a5b4071ef15670b586374a12077c8aeab936f6297c64c997299417e39932bd15c21ccd0f2c0e71dc90514b59625b6204f5c7ba382dfdf2d8833296a8054a2014e95', '2026-12-24 10:38:06.262+00');

INSERT INTO public.article_words VALUES
	(1, '''2'':8 ''draft'':2 ''price'':1,3 ''rose'':6 ''zürich'':5'),
	(2, '''2'':8 ''price'':1,3 ''review'':2 ''rose'':6 ''zürich'':5'),
	(3, '''2'':8 ''price'':1,3 ''review'':2 ''rose'':6 ''zürich'':5'),
	(4, '''2'':8 ''price'':1,3 ''rose'':6 ''schedul'':2 ''zürich'':5'),
	(5, '''2'':8 ''price'':1,3 ''publish'':2 ''rose'':6 ''zürich'':5'),
	(6, '''2'':8 ''price'':1,3 ''retract'':2 ''rose'':6 ''zürich'':5'),
	(7, '''back'':3 ''content'':4 ''send'':2'),
	(8, '''content'':3 ''schedul'':2'),
	(9, '''content'':3 ''retract'':2'),
	(10, '''content'':3 ''publish'':2'),
	(11, '''content'':3 ''unpublish'':2'),
	(12, '''content'':3 ''send'':2'),
	(13, '''approv'':2 ''content'':3'),
	(14, '''content'':3 ''submit'':2'),
	(15, '''comment'':2 ''content'':4'),
	(16, '''content'':3 ''copi'':2'),
	(17, '''made'':1'),
	(18, '''complet'':2 ''content'':6 ''mark'':1 ''topic'':5'),
	(19, '''content'':6 ''mark'':1 ''request'':2 ''topic'':5'),
	(20, '''broken'':3 ''content'':5 ''file'':4'),
	(21, '''content'':6 ''mark'':1 ''outbox'':5 ''request'':2');

INSERT INTO public.articles OVERRIDING SYSTEM VALUE VALUES
	('f2121dc1-2d05-40a8-be0f-7c4870943b18', 5, 'published', 'Prices, published', 'Prices in Zürich rose by **2 %**.', '[{"fileId":"a49e9723-47eb-4a9d-be24-af596bae1bed","name":"tables.pdf","sha256":"ed62d7b936efb87ea7ec458d0f76bb60e6cd7d65cae86803ee3b931ec86b9ab9","marking":"on"}]', 'author-7d0ad3fd', '{author-7d0ad3fd}', NULL, '[{"reviewer":"reviewer-3f8c7389","digest":"5070b803524b1c34a056f4c7d321adc7fb218d8650be7ee25831d6b73337be18","time":"2026-12-24T10:38:00.309Z"}]', '2026-12-24 10:38:00.42+00', NULL, NULL, NULL, 7, 6, '2026-12-24 10:38:00.429+00'),
	('7e01802c-e448-48fa-bc13-a0600cd632d8', 1, 'draft', 'Prices, draft', 'Prices in Zürich rose by **2 %**.', '[{"fileId":"295a435f-8d34-482f-83d5-4d95367fefa0","name":"tables.pdf","sha256":"e1b2f28b3fca0d0451ccc8dad796f6f74b95dc799d1f1f8d8ebe4b7679404986","marking":"on"}]', 'author-7d0ad3fd', '{author-7d0ad3fd}', 'written', '[]', NULL, NULL, NULL, NULL, 3, 3, '2026-12-24 10:37:57.536+00'),
	('a998ac8e-52bc-4d06-8f5c-0a3e471720a0', 2, 'review', 'Prices, review', 'Prices in Zürich rose by **2 %**.', '[{"fileId":"dafc8d7b-dc00-42e1-b034-8cd497af2617","name":"tables.pdf","sha256":"60f821ca78cb091631f7ee57c56f218221806372410fad1c76ac35821f92f946","marking":"on"}]', 'author-7d0ad3fd', '{author-7d0ad3fd}', NULL, '[]', NULL, NULL, NULL, NULL, 4, 4, '2026-12-24 10:37:57.99+00'),
	('f3a8df0e-ce5e-4937-963c-8bf89b7b7bd1', 3, 'reviewed', 'Prices, reviewed', 'Prices in Zürich rose by **2 %**.', '[{"fileId":"294718e5-59e9-4207-88d4-7d52a4ff1cf8","name":"tables.pdf","sha256":"63da8d89b37646c48577adadeed5183b2aa5f624ccca1bc0487fc0cf7b5873ad","marking":"on"}]', 'author-7d0ad3fd', '{author-7d0ad3fd}', NULL, '[{"reviewer":"reviewer-3f8c7389","digest":"e214bc405399e68a72614531f648d6d01ce24e9e9c0b91f3a5ce95526c6ef6b3","time":"2026-12-24T10:37:58.942Z"}]', NULL, NULL, NULL, NULL, 5, 5, '2026-12-24 10:37:58.96+00'),
	('5f29bf1f-31f3-423a-9dfd-d9df54c98300', 4, 'scheduled', 'Prices, scheduled', 'Prices in Zürich rose by **2 %**.', '[{"fileId":"baafd95b-a13e-449b-b14f-b6add22fae30","name":"tables.pdf","sha256":"17a9db7e9b1e2277f4e27038b34bbdf375773ddcadc17cbf05a0c03039a1e71b","marking":"on"}]', 'author-7d0ad3fd', '{author-7d0ad3fd}', NULL, '[{"reviewer":"reviewer-3f8c7389","digest":"f3f2c5a9be29abd2d843510f7daa2fa8a6f22a6e53670af89ad604d8a0a5a4fe","time":"2026-12-24T10:37:59.557Z"}]', '2199-03-01 09:00:00+00', NULL, NULL, NULL, 6, 6, '2026-12-24 10:37:59.69+00'),
	('459087d3-3527-48f9-ba76-7384022a89e7', 6, 'retracted', 'Prices, retracted', 'Prices in Zürich rose by **2 %**.', '[{"fileId":"4d027d4e-8415-46be-896b-e41e047d8e4c","name":"tables.pdf","sha256":"98d3d382e1012050f1930c4709d29c99ac60241a8414e75a3aa76147a8480ff5","marking":"on"}]', 'author-7d0ad3fd', '{author-7d0ad3fd}', NULL, '[{"reviewer":"reviewer-3f8c7389","digest":"d5876823f6e602242bf260090fee90fd42e1d226006d9589dd817dba3763631d","time":"2026-12-24T10:38:00.926Z"}]', '2026-12-24 10:38:01.043+00', NULL, 'The figures were wrong', '2026-12-24 10:38:01.117+00', 7, 7, '2026-12-24 10:38:01.131+00'),
	('01ec52c6-dff5-4403-bfa6-38c162ed89e0', 12, 'reviewed', 'To send', 'Content', '[]', 'author-7d0ad3fd', '{author-7d0ad3fd}', NULL, '[{"reviewer":"reviewer-3f8c7389","digest":"fadb580ecdd8514844a2f3226c276116799290b9ab45a50da547e8bb1a928bae","time":"2026-12-24T10:38:05.300Z"}]', NULL, NULL, NULL, NULL, 3, 3, '2026-12-24 10:38:05.3+00'),
	('9c8644e6-eb49-41e1-9708-662b24bd68ed', 17, 'draft', 'Made once', '', '[]', 'author-7d0ad3fd', '{author-7d0ad3fd}', 'written', '[]', NULL, NULL, NULL, NULL, 1, 1, '2026-12-24 10:38:06.228+00'),
	('8edb2a4f-5fab-4af0-a913-981e05900453', 14, 'review', 'To submit', 'Content', '[]', 'author-7d0ad3fd', '{author-7d0ad3fd}', NULL, '[]', NULL, NULL, NULL, NULL, 2, 2, '2026-12-24 10:38:09.097+00'),
	('e97d5bec-6256-4df0-8923-e8ac498076c5', 16, 'reviewed', 'To copy', 'Content', '[{"fileId":"52f29f0a-6d74-4d5a-b24b-953a102546ac","name":"tables.pdf","sha256":"62a9067553b61265614ba04f4b83d3e156c6e12d75765586c3ae27ae2e3fc1be","marking":"on"}]', 'author-7d0ad3fd', '{author-7d0ad3fd}', NULL, '[{"reviewer":"reviewer-3f8c7389","digest":"b1d663be5ac5fa0f3e6121f63ff5dbce750e5a8edea6e210b1e7ee0136b8bf28","time":"2026-12-24T10:38:05.703Z"}]', NULL, NULL, NULL, NULL, 4, 4, '2026-12-24 10:38:05.703+00'),
	('31f37d28-1367-49de-a545-2976f6b9a694', 18, 'draft', 'Mark completed in a topic', 'Content', '[{"fileId":"6271a5f1-4c6d-444d-aa24-e4c64bb489d5","name":"tables.pdf","sha256":"854e55e22f1e7cb958d8bc3d02ba71bfe661a0c9eb76905201b61a6a74a1691d","marking":"on"}]', 'author-7d0ad3fd', '{author-7d0ad3fd}', 'written', '[]', NULL, NULL, NULL, NULL, 2, 2, '2026-12-24 10:38:11.234+00'),
	('0350a291-29f2-41ad-8b14-dfd5fda29673', 13, 'reviewed', 'To approve', 'Content', '[]', 'author-7d0ad3fd', '{author-7d0ad3fd}', NULL, '[{"reviewer":"reviewer-3f8c7389","digest":"a9e02a64d2b7347f74d417d9748f5a67d8a0d1d5e970c5c35b828feea7b484a9","time":"2026-12-24T10:38:13.865Z"}]', NULL, NULL, NULL, NULL, 3, 3, '2026-12-24 10:38:13.865+00'),
	('d7de0211-b21b-4e28-a744-e5d0d828bc87', 7, 'draft', 'To send back', 'Content', '[]', 'author-7d0ad3fd', '{author-7d0ad3fd}', 'sent-back', '[]', NULL, NULL, NULL, NULL, 3, 3, '2026-12-24 10:38:13.893+00'),
	('c0d8865d-d225-4a9e-8d58-3236d7a614d0', 9, 'retracted', 'To retract', 'Content', '[]', 'author-7d0ad3fd', '{author-7d0ad3fd}', NULL, '[{"reviewer":"reviewer-3f8c7389","digest":"ddc6124419af0b4fa8347ebf22fd6e11997d27912fce146671d5d6ca32ab589f","time":"2026-12-24T10:38:04.719Z"}]', '2026-12-24 10:38:04.799+00', NULL, 'A word with retract', '2026-12-24 10:38:13.914+00', 5, 5, '2026-12-24 10:38:13.914+00'),
	('01c91a92-0c57-4a52-b3e5-66ac8c09f67c', 19, 'draft', 'Mark requested in a topic', 'Content', '[{"fileId":"7f7ceb92-ee69-4487-a443-cf93cdf11768","name":"tables.pdf","sha256":"42ab60ab00d2fd8df7a2671d9e1a85803cd8a82acc36ae8844844512e5a2923c","marking":"on"}]', 'author-7d0ad3fd', '{author-7d0ad3fd}', 'written', '[]', NULL, NULL, NULL, NULL, 2, 2, '2026-12-24 10:38:14.022+00'),
	('43c949d2-1088-485c-8cfc-6ac29ba3935b', 20, 'draft', 'With a broken file', 'Content', '[{"fileId":"4a339e07-da32-449d-b28a-8a36cd5a6ceb","name":"tables.pdf","sha256":"3874d5710c5318ea24d033e99d17dfec21dccc44d14e14732913e9f2e2315a49","marking":"on"}]', 'author-7d0ad3fd', '{author-7d0ad3fd}', 'written', '[]', NULL, NULL, NULL, NULL, 2, 2, '2026-12-24 10:38:14.115+00'),
	('c1965597-b2bc-4e4e-818d-1a65ef3ea062', 10, 'published', 'To publish', 'Content', '[]', 'author-7d0ad3fd', '{author-7d0ad3fd}', NULL, '[{"reviewer":"reviewer-3f8c7389","digest":"e2215d73ef9ca1c88c25f762910a8936766fc31d8c6ec90e627ac6b6812f264e","time":"2026-12-24T10:38:04.943Z"}]', '2026-12-24 10:38:16.171+00', NULL, NULL, NULL, 4, 4, '2026-12-24 10:38:16.171+00'),
	('801d4f1f-bf11-451e-a7cd-81d639cae5fa', 11, 'draft', 'To unpublish', 'Content', '[]', 'author-7d0ad3fd', '{author-7d0ad3fd}', 'unpublished', '[]', NULL, NULL, NULL, NULL, 5, 5, '2026-12-24 10:38:16.184+00'),
	('8fc5e31d-642e-4257-9091-13de7b195f4a', 8, 'scheduled', 'To schedule', 'Content', '[]', 'author-7d0ad3fd', '{author-7d0ad3fd}', NULL, '[{"reviewer":"reviewer-3f8c7389","digest":"3153e22bb7bda8a0d806c9e59649d288ec4f11e29d1fe41b4400e7d468f09c6d","time":"2026-12-24T10:38:04.550Z"}]', '2199-03-01 09:00:00+00', NULL, NULL, NULL, 4, 4, '2026-12-24 10:38:16.203+00'),
	('963e32d4-401d-42a6-8c29-e8f0819692bc', 15, 'draft', 'To comment on', 'Content', '[]', 'author-7d0ad3fd', '{author-7d0ad3fd}', 'written', '[]', NULL, NULL, NULL, NULL, 2, 1, '2026-12-24 10:38:05.491+00'),
	('7942e95f-b335-4ef8-b0cc-c9ab74efa45a', 21, 'draft', 'Mark requested in the outbox', 'Content', '[{"fileId":"615f5e62-5dca-4992-9c79-471001e79b9d","name":"tables.pdf","sha256":"b8bf88815b578b33c4ee1c5abfc03103bd2881d6e48728c6e34d7a0c4c9f03d3","marking":"on"}]', 'author-7d0ad3fd', '{author-7d0ad3fd}', 'written', '[]', NULL, NULL, NULL, NULL, 2, 2, '2026-12-24 10:38:16.265+00');

INSERT INTO public.attempts VALUES
	(3194121, '2060-04-16 02:38:14.154+00');

INSERT INTO public.comments VALUES
	('459087d3-3527-48f9-ba76-7384022a89e7', 7, 'editor-03ac85d7', 'retracted', 'The figures were wrong', '2026-12-24 10:38:01.131+00'),
	('f2121dc1-2d05-40a8-be0f-7c4870943b18', 7, 'reviewer-3f8c7389', 'commented', 'Reads well', '2026-12-24 10:38:01.248+00'),
	('8edb2a4f-5fab-4af0-a913-981e05900453', 2, 'author-7d0ad3fd', 'submitted', 'A word with submit', '2026-12-24 10:38:09.097+00'),
	('0350a291-29f2-41ad-8b14-dfd5fda29673', 3, 'reviewer-3f8c7389', 'approved', 'A word with approve', '2026-12-24 10:38:13.865+00'),
	('d7de0211-b21b-4e28-a744-e5d0d828bc87', 3, 'reviewer-3f8c7389', 'changes-requested', 'A word with request-changes', '2026-12-24 10:38:13.893+00'),
	('c0d8865d-d225-4a9e-8d58-3236d7a614d0', 5, 'editor-03ac85d7', 'retracted', 'A word with retract', '2026-12-24 10:38:13.914+00'),
	('c1965597-b2bc-4e4e-818d-1a65ef3ea062', 4, 'editor-03ac85d7', 'published', 'A word with publish', '2026-12-24 10:38:16.171+00'),
	('801d4f1f-bf11-451e-a7cd-81d639cae5fa', 5, 'editor-03ac85d7', 'unpublished', 'A word with unpublish', '2026-12-24 10:38:16.184+00'),
	('963e32d4-401d-42a6-8c29-e8f0819692bc', 2, 'editor-03ac85d7', 'commented', 'One more thing', '2026-12-24 10:38:16.223+00');

INSERT INTO public.copies VALUES
	('79PTW9ZSCY', '8ebeea06-ab3c-4a44-b716-dd787678b1be', 'baafd95b-a13e-449b-b14f-b6add22fae30', 1, '{"status":"ready","mediaType":"application/pdf","parts":[{"key":"copies/baafd95b-a13e-449b-b14f-b6add22fae30/34e3c3695f6a729467408ba57e8eb89b-23aff7594edd2977f9ff63300791e55e/base","size":9952},{"key":"copies/baafd95b-a13e-449b-b14f-b6add22fae30/34e3c3695f6a729467408ba57e8eb89b-23aff7594edd2977f9ff63300791e55e/8ebeea06-ab3c-4a44-b716-dd787678b1be-1","size":11842}],"notes":[]}'),
	('9VDT9YTY9Z', '8cce39e4-5131-43a7-aeeb-a17e03bcf923', 'baafd95b-a13e-449b-b14f-b6add22fae30', 1, '{"status":"ready","mediaType":"application/pdf","parts":[{"key":"copies/baafd95b-a13e-449b-b14f-b6add22fae30/34e3c3695f6a729467408ba57e8eb89b-23aff7594edd2977f9ff63300791e55e/base","size":9952},{"key":"copies/baafd95b-a13e-449b-b14f-b6add22fae30/34e3c3695f6a729467408ba57e8eb89b-23aff7594edd2977f9ff63300791e55e/8cce39e4-5131-43a7-aeeb-a17e03bcf923-1","size":11277}],"notes":[]}'),
	('KG5KK045JX', '9091f381-e887-433a-80fb-10e4c2b04f65', '52f29f0a-6d74-4d5a-b24b-953a102546ac', 1, '{"status":"pending"}');

INSERT INTO public.discards VALUES
	('marks/dafc8d7b-dc00-42e1-b034-8cd497af2617/2-48b675f8a66e7b2412f4460cb543fc66', '2026-12-24 10:53:01.254+00'),
	('marks/294718e5-59e9-4207-88d4-7d52a4ff1cf8/2-9cc9abf48972e7bd8dfdeb3c1c9e2a7d', '2026-12-24 10:53:01.562+00'),
	('marks/294718e5-59e9-4207-88d4-7d52a4ff1cf8/3-f0a7b5e3e3762131f4ceb33107338162', '2026-12-24 10:53:01.71+00'),
	('marks/baafd95b-a13e-449b-b14f-b6add22fae30/2-937157cd10e539352b078bdb79fb83b0', '2026-12-24 10:53:02.337+00'),
	('marks/baafd95b-a13e-449b-b14f-b6add22fae30/3-bcbe73abbcc8dc415496e6b247b6bf6c', '2026-12-24 10:53:02.358+00'),
	('marks/baafd95b-a13e-449b-b14f-b6add22fae30/4-e0536a399f3cb04cbd571f56d95dc2e2', '2026-12-24 10:53:02.532+00'),
	('marks/a49e9723-47eb-4a9d-be24-af596bae1bed/2-e76c12278cb72be038cb7597e87c2622', '2026-12-24 10:53:03.11+00'),
	('marks/a49e9723-47eb-4a9d-be24-af596bae1bed/3-73a3d01cd3a41132f7291e625683bd2f', '2026-12-24 10:53:03.35+00'),
	('marks/a49e9723-47eb-4a9d-be24-af596bae1bed/4-4bd6e22ccff56be42ab770b8e76c3902', '2026-12-24 10:53:03.481+00'),
	('marks/4d027d4e-8415-46be-896b-e41e047d8e4c/2-c6c91705894e88d529d2f751e5483f38', '2026-12-24 10:53:03.873+00'),
	('marks/4d027d4e-8415-46be-896b-e41e047d8e4c/3-cff082dc04178cfefd6aa3c234639d8a', '2026-12-24 10:53:04.042+00'),
	('marks/4d027d4e-8415-46be-896b-e41e047d8e4c/4-d65f45acd5a56e0c5fad5cd7b4be4f4c', '2026-12-24 10:53:04.264+00'),
	('marks/4d027d4e-8415-46be-896b-e41e047d8e4c/5-d3bdc2fb0ea6ccb60939a4a3297e3152', '2026-12-24 10:53:04.459+00'),
	('marks/52f29f0a-6d74-4d5a-b24b-953a102546ac/2-0663e1f32e4f3df75941b64081015504', '2026-12-24 10:53:06.037+00'),
	('marks/52f29f0a-6d74-4d5a-b24b-953a102546ac/3-da76068561380892822ed5edbec25d8c', '2026-12-24 10:53:06.062+00');

INSERT INTO public.files OVERRIDING SYSTEM VALUE VALUES
	('dafc8d7b-dc00-42e1-b034-8cd497af2617', 2, 'a998ac8e-52bc-4d06-8f5c-0a3e471720a0', 'author-7d0ad3fd', 'tables.pdf', 'application/octet-stream', 826, '60f821ca78cb091631f7ee57c56f218221806372410fad1c76ac35821f92f946', true, NULL, NULL, '[{"status":"review","title":"Prices, review","request":3,"marking":{"status":"ready","mediaType":"application/pdf","parts":[{"key":"marks/dafc8d7b-dc00-42e1-b034-8cd497af2617/3-e9c0a9fd96c118314fe12878aa4596c7","size":3738}],"notes":[]}}]', '{}', 3),
	('294718e5-59e9-4207-88d4-7d52a4ff1cf8', 3, 'f3a8df0e-ce5e-4937-963c-8bf89b7b7bd1', 'author-7d0ad3fd', 'tables.pdf', 'application/octet-stream', 826, '63da8d89b37646c48577adadeed5183b2aa5f624ccca1bc0487fc0cf7b5873ad', true, NULL, NULL, '[{"status":"reviewed","title":"Prices, reviewed","request":4,"marking":{"status":"ready","mediaType":"application/pdf","parts":[{"key":"marks/294718e5-59e9-4207-88d4-7d52a4ff1cf8/4-c34710635f091f6072390d891d738504","size":3953}],"notes":[]}}]', '{}', 4),
	('baafd95b-a13e-449b-b14f-b6add22fae30', 4, '5f29bf1f-31f3-423a-9dfd-d9df54c98300', 'author-7d0ad3fd', 'tables.pdf', 'application/octet-stream', 826, '17a9db7e9b1e2277f4e27038b34bbdf375773ddcadc17cbf05a0c03039a1e71b', true, NULL, NULL, '[{"status":"scheduled","title":"Prices, scheduled","publicationDate":"2199-03-01T09:00:00Z","request":5,"marking":{"status":"ready","mediaType":"application/pdf","parts":[{"key":"marks/baafd95b-a13e-449b-b14f-b6add22fae30/5-34e3c3695f6a729467408ba57e8eb89b","size":9897}],"notes":[]}},{"status":"published","title":"Prices, scheduled","publicationDate":"2199-03-01T09:00:00Z","request":6,"marking":{"status":"ready","mediaType":"application/pdf","parts":[{"key":"marks/baafd95b-a13e-449b-b14f-b6add22fae30/6-b7367a89ace3c5f5df4e5e110072756e","size":7663}],"notes":[]}}]', '{}', 8),
	('a49e9723-47eb-4a9d-be24-af596bae1bed', 5, 'f2121dc1-2d05-40a8-be0f-7c4870943b18', 'author-7d0ad3fd', 'tables.pdf', 'application/octet-stream', 826, 'ed62d7b936efb87ea7ec458d0f76bb60e6cd7d65cae86803ee3b931ec86b9ab9', true, NULL, NULL, '[{"status":"published","title":"Prices, published","publicationDate":"2026-12-24T10:38:00.420Z","request":5,"marking":{"status":"ready","mediaType":"application/pdf","parts":[{"key":"marks/a49e9723-47eb-4a9d-be24-af596bae1bed/5-ec772d0d53a3a3d764ddf6060d2cfc29","size":7444}],"notes":[]}}]', '{}', 5),
	('6271a5f1-4c6d-444d-aa24-e4c64bb489d5', 8, '31f37d28-1367-49de-a545-2976f6b9a694', 'author-7d0ad3fd', 'tables.pdf', 'application/octet-stream', 826, '854e55e22f1e7cb958d8bc3d02ba71bfe661a0c9eb76905201b61a6a74a1691d', true, NULL, NULL, '[{"status":"draft","title":"Mark completed in a topic","request":2,"marking":{"status":"pending"}}]', '{}', 2),
	('4d027d4e-8415-46be-896b-e41e047d8e4c', 6, '459087d3-3527-48f9-ba76-7384022a89e7', 'author-7d0ad3fd', 'tables.pdf', 'application/octet-stream', 826, '98d3d382e1012050f1930c4709d29c99ac60241a8414e75a3aa76147a8480ff5', true, NULL, NULL, '[{"status":"retracted","title":"Prices, retracted","publicationDate":"2026-12-24T10:38:01.043Z","request":6,"marking":{"status":"ready","mediaType":"application/pdf","parts":[{"key":"marks/4d027d4e-8415-46be-896b-e41e047d8e4c/6-9346d7e3a35f68bec696277305b080f7","size":3558}],"notes":[]}}]', '{}', 6),
	('52f29f0a-6d74-4d5a-b24b-953a102546ac', 7, 'e97d5bec-6256-4df0-8923-e8ac498076c5', 'author-7d0ad3fd', 'tables.pdf', 'application/octet-stream', 826, '62a9067553b61265614ba04f4b83d3e156c6e12d75765586c3ae27ae2e3fc1be', true, NULL, NULL, '[{"status":"reviewed","title":"To copy","request":4,"marking":{"status":"ready","mediaType":"application/pdf","parts":[{"key":"marks/52f29f0a-6d74-4d5a-b24b-953a102546ac/4-d8b266ebfbebcdac134c9679d5e3902a","size":3953}],"notes":[]}}]', '{}', 5),
	('7f7ceb92-ee69-4487-a443-cf93cdf11768', 9, '01c91a92-0c57-4a52-b3e5-66ac8c09f67c', 'author-7d0ad3fd', 'tables.pdf', 'application/octet-stream', 826, '42ab60ab00d2fd8df7a2671d9e1a85803cd8a82acc36ae8844844512e5a2923c', true, NULL, NULL, '[{"status":"draft","title":"Mark requested in a topic","request":2,"marking":{"status":"pending"}}]', '{}', 2),
	('295a435f-8d34-482f-83d5-4d95367fefa0', 1, '7e01802c-e448-48fa-bc13-a0600cd632d8', 'author-7d0ad3fd', 'tables.pdf', 'application/octet-stream', 826, 'e1b2f28b3fca0d0451ccc8dad796f6f74b95dc799d1f1f8d8ebe4b7679404986', true, NULL, NULL, '[{"status":"draft","title":"Prices, draft","request":2,"marking":{"status":"ready","mediaType":"application/pdf","parts":[{"key":"marks/295a435f-8d34-482f-83d5-4d95367fefa0/2-1b6f47c359886e5d57afaf395af2fc41","size":3145}],"notes":[]}}]', '{}', 2),
	('4a339e07-da32-449d-b28a-8a36cd5a6ceb', 10, '43c949d2-1088-485c-8cfc-6ac29ba3935b', 'author-7d0ad3fd', 'tables.pdf', 'application/octet-stream', 20, '3874d5710c5318ea24d033e99d17dfec21dccc44d14e14732913e9f2e2315a49', true, NULL, NULL, '[{"status":"draft","title":"With a broken file","request":2,"marking":{"status":"pending"}}]', '{}', 2),
	('615f5e62-5dca-4992-9c79-471001e79b9d', 11, '7942e95f-b335-4ef8-b0cc-c9ab74efa45a', 'author-7d0ad3fd', 'tables.pdf', 'application/octet-stream', 826, 'b8bf88815b578b33c4ee1c5abfc03103bd2881d6e48728c6e34d7a0c4c9f03d3', true, NULL, NULL, '[{"status":"draft","title":"Mark requested in the outbox","request":2,"marking":{"status":"pending"}}]', '{}', 2);

INSERT INTO public.flyway_schema_history VALUES
	(1, '1', 'articles', 'SQL', 'db/migration/V1__articles.sql', -1987611230, 'articles', '2026-12-24 10:37:52.265497', 71, true);

INSERT INTO public.history VALUES
	('7e01802c-e448-48fa-bc13-a0600cd632d8', 1, '2026-12-24 10:37:56.37+00', 'drafted', 'author-7d0ad3fd', 'fdff97555ca815eff96f5f241194fa398cd850bf51e9abee146a953566753be6', '{"status":"draft"}', '0000000000000000000000000000000000000000000000000000000000000000', 'b39aad06733c33d67e6d2261eeae3d3c675e628f059fb881c05e5bfac40e68cd'),
	('7e01802c-e448-48fa-bc13-a0600cd632d8', 2, '2026-12-24 10:37:56.527+00', 'edited', 'author-7d0ad3fd', 'e9c3a89db5a67ac83e5f5cbe5730c3dc50195da8226e6452b3647dc0593727c9', '{"status":"draft"}', 'b39aad06733c33d67e6d2261eeae3d3c675e628f059fb881c05e5bfac40e68cd', '4f94a94324b316b70246dfd689cdef18d010263482125e34167987a56b4b1714'),
	('7e01802c-e448-48fa-bc13-a0600cd632d8', 3, '2026-12-24 10:37:57.536+00', 'edited', 'author-7d0ad3fd', '602b7297f4ca86758ad048d89770decb124d44132956b325ae2be3058a74dc32', '{"status":"draft"}', '4f94a94324b316b70246dfd689cdef18d010263482125e34167987a56b4b1714', 'b94aa48de3c1bdf823a805902f83b8c2e9b86db2b5160a85fca1abf65262cac9'),
	('a998ac8e-52bc-4d06-8f5c-0a3e471720a0', 1, '2026-12-24 10:37:57.66+00', 'drafted', 'author-7d0ad3fd', '286af016d99ecf13f3a3c737768e261e62ba6a342eeafb1af1156601b06f0460', '{"status":"draft"}', '0000000000000000000000000000000000000000000000000000000000000000', '039022b5f0cb9a1df6a81eaeedd82e284bf6c50faaed4c515dabbc1d07be8a1e'),
	('a998ac8e-52bc-4d06-8f5c-0a3e471720a0', 2, '2026-12-24 10:37:57.755+00', 'edited', 'author-7d0ad3fd', '591515f3aab0ef8481278f22ab3f688a7c802a5a0ce9fe295f810bbf66868a9c', '{"status":"draft"}', '039022b5f0cb9a1df6a81eaeedd82e284bf6c50faaed4c515dabbc1d07be8a1e', '3ebd7cd87f7bfb77c65458d5c380e0cfaf3d80ff4d76777a68eafedf2ecc7d1b'),
	('a998ac8e-52bc-4d06-8f5c-0a3e471720a0', 3, '2026-12-24 10:37:57.889+00', 'edited', 'author-7d0ad3fd', 'eb995f769c8a641aa6bff02263283819b3e1d0e6bc3a745b9b459214c5b33a2c', '{"status":"draft"}', '3ebd7cd87f7bfb77c65458d5c380e0cfaf3d80ff4d76777a68eafedf2ecc7d1b', '0a4003af170a607749a126757bd7d6f280633d9625647078e6511806a0cd61b7'),
	('a998ac8e-52bc-4d06-8f5c-0a3e471720a0', 4, '2026-12-24 10:37:57.99+00', 'submitted', 'author-7d0ad3fd', 'eb995f769c8a641aa6bff02263283819b3e1d0e6bc3a745b9b459214c5b33a2c', '{"status":"review"}', '0a4003af170a607749a126757bd7d6f280633d9625647078e6511806a0cd61b7', '93cdde22ca2d9f1855995e41c5eec6cb454aaad252006323ce996fb9de57c8bb'),
	('f3a8df0e-ce5e-4937-963c-8bf89b7b7bd1', 1, '2026-12-24 10:37:58.351+00', 'drafted', 'author-7d0ad3fd', '1172e9f57affbef7aa581a75100b270c1fb3a5f41463be29b2511259a103771e', '{"status":"draft"}', '0000000000000000000000000000000000000000000000000000000000000000', '26755281ff27ecc35426de3783651476bf5fb27f9a513077c4a0bc0c2c8e7500'),
	('f3a8df0e-ce5e-4937-963c-8bf89b7b7bd1', 2, '2026-12-24 10:37:58.439+00', 'edited', 'author-7d0ad3fd', 'd05eabaeca0df7841e4cd5988ab325570ecf03f09e0ae57ef60e70a6f5cdb636', '{"status":"draft"}', '26755281ff27ecc35426de3783651476bf5fb27f9a513077c4a0bc0c2c8e7500', '7a7fc050e255bcc9384710687caed3612eb7ee23dda1590ca33764842f91d654'),
	('f3a8df0e-ce5e-4937-963c-8bf89b7b7bd1', 3, '2026-12-24 10:37:58.667+00', 'edited', 'author-7d0ad3fd', 'e214bc405399e68a72614531f648d6d01ce24e9e9c0b91f3a5ce95526c6ef6b3', '{"status":"draft"}', '7a7fc050e255bcc9384710687caed3612eb7ee23dda1590ca33764842f91d654', 'e457af37c0df49d214a06a8d2eaa14a3a0d1c53dc2934fb353785bbe3827cb70'),
	('f3a8df0e-ce5e-4937-963c-8bf89b7b7bd1', 4, '2026-12-24 10:37:58.749+00', 'submitted', 'author-7d0ad3fd', 'e214bc405399e68a72614531f648d6d01ce24e9e9c0b91f3a5ce95526c6ef6b3', '{"status":"review"}', 'e457af37c0df49d214a06a8d2eaa14a3a0d1c53dc2934fb353785bbe3827cb70', 'a5da2ac453b65102e46eab75702db0d6be53dc9e14c3d6fb825d531e30625722'),
	('f3a8df0e-ce5e-4937-963c-8bf89b7b7bd1', 5, '2026-12-24 10:37:58.96+00', 'approved', 'reviewer-3f8c7389', 'e214bc405399e68a72614531f648d6d01ce24e9e9c0b91f3a5ce95526c6ef6b3', '{"status":"reviewed"}', 'a5da2ac453b65102e46eab75702db0d6be53dc9e14c3d6fb825d531e30625722', '5e13f0ba5e0ecf6a67ef229323768432217e236428c56f973983059e50d27de9'),
	('5f29bf1f-31f3-423a-9dfd-d9df54c98300', 1, '2026-12-24 10:37:59.095+00', 'drafted', 'author-7d0ad3fd', 'fefc8dcfe3a12a168e51c268175174b9fcf4607f881b788e39f1ca4c87d0c644', '{"status":"draft"}', '0000000000000000000000000000000000000000000000000000000000000000', 'f429e3a346e0d399766879c5bee23903a9b964446882624741b94764d9114d73'),
	('5f29bf1f-31f3-423a-9dfd-d9df54c98300', 2, '2026-12-24 10:37:59.194+00', 'edited', 'author-7d0ad3fd', '80fa216ecec3ceeb51f09251aea7ec258c76fa42097d11e6455a8b1048ae4cee', '{"status":"draft"}', 'f429e3a346e0d399766879c5bee23903a9b964446882624741b94764d9114d73', 'becf607caa81238bc041699ed6bc0f9d135a63544cf40f0caa473a637f7aacf6'),
	('5f29bf1f-31f3-423a-9dfd-d9df54c98300', 3, '2026-12-24 10:37:59.365+00', 'edited', 'author-7d0ad3fd', 'f3f2c5a9be29abd2d843510f7daa2fa8a6f22a6e53670af89ad604d8a0a5a4fe', '{"status":"draft"}', 'becf607caa81238bc041699ed6bc0f9d135a63544cf40f0caa473a637f7aacf6', 'efdddcce664e17630bee92624416a9b63608357f9055800da7b2357e5dde75ec'),
	('5f29bf1f-31f3-423a-9dfd-d9df54c98300', 4, '2026-12-24 10:37:59.453+00', 'submitted', 'author-7d0ad3fd', 'f3f2c5a9be29abd2d843510f7daa2fa8a6f22a6e53670af89ad604d8a0a5a4fe', '{"status":"review"}', 'efdddcce664e17630bee92624416a9b63608357f9055800da7b2357e5dde75ec', '0e2e771dfdbc12bd280f28ecda0c9c045d59d97a0c256f9426a341259ad9720b'),
	('5f29bf1f-31f3-423a-9dfd-d9df54c98300', 5, '2026-12-24 10:37:59.557+00', 'approved', 'reviewer-3f8c7389', 'f3f2c5a9be29abd2d843510f7daa2fa8a6f22a6e53670af89ad604d8a0a5a4fe', '{"status":"reviewed"}', '0e2e771dfdbc12bd280f28ecda0c9c045d59d97a0c256f9426a341259ad9720b', '7087d547d07323927c088e85192cfa107b4d266693485222f2cac0b3036e37ae'),
	('5f29bf1f-31f3-423a-9dfd-d9df54c98300', 6, '2026-12-24 10:37:59.69+00', 'scheduled', 'editor-03ac85d7', 'f3f2c5a9be29abd2d843510f7daa2fa8a6f22a6e53670af89ad604d8a0a5a4fe', '{"publicationDate":"2199-03-01T09:00:00Z","status":"scheduled"}', '7087d547d07323927c088e85192cfa107b4d266693485222f2cac0b3036e37ae', 'ebd73eed40a5d5d8511ed9a7a5c9a5a66c6384d4918fe060001374338c08eb61'),
	('f2121dc1-2d05-40a8-be0f-7c4870943b18', 1, '2026-12-24 10:37:59.841+00', 'drafted', 'author-7d0ad3fd', 'd27a608739010f9708b0d760a82f9d3c3d64091f47e4eeed928a1f34f3bd5547', '{"status":"draft"}', '0000000000000000000000000000000000000000000000000000000000000000', '6740b65b2c0adbe230f2872f419eaf80026801fb891141b15626be78d6e1d725'),
	('f2121dc1-2d05-40a8-be0f-7c4870943b18', 2, '2026-12-24 10:37:59.964+00', 'edited', 'author-7d0ad3fd', '34fd7bfb20c7c4a9ed499ac0f133b5e01720aa28f4014b0a2f4202339a52c4f5', '{"status":"draft"}', '6740b65b2c0adbe230f2872f419eaf80026801fb891141b15626be78d6e1d725', '3026980bdf7a4eaa797bc03918a3b540fa25c5e334d35cd129d1b33df200366a'),
	('f2121dc1-2d05-40a8-be0f-7c4870943b18', 3, '2026-12-24 10:38:00.135+00', 'edited', 'author-7d0ad3fd', '5070b803524b1c34a056f4c7d321adc7fb218d8650be7ee25831d6b73337be18', '{"status":"draft"}', '3026980bdf7a4eaa797bc03918a3b540fa25c5e334d35cd129d1b33df200366a', '37d2abe85e2c2ffa64fccccabd46cb7e81fc7006b01f10f25583a3b3816fc463'),
	('f2121dc1-2d05-40a8-be0f-7c4870943b18', 4, '2026-12-24 10:38:00.221+00', 'submitted', 'author-7d0ad3fd', '5070b803524b1c34a056f4c7d321adc7fb218d8650be7ee25831d6b73337be18', '{"status":"review"}', '37d2abe85e2c2ffa64fccccabd46cb7e81fc7006b01f10f25583a3b3816fc463', '822b9cfbd567d674af7b241659d92f9f268da3f3d3cedf9b8d04801a635a7d21'),
	('f2121dc1-2d05-40a8-be0f-7c4870943b18', 5, '2026-12-24 10:38:00.309+00', 'approved', 'reviewer-3f8c7389', '5070b803524b1c34a056f4c7d321adc7fb218d8650be7ee25831d6b73337be18', '{"status":"reviewed"}', '822b9cfbd567d674af7b241659d92f9f268da3f3d3cedf9b8d04801a635a7d21', '6f8c057828d20baa5ba43f8fc6c37ecd83104a6a34da2101580959a545149837'),
	('f2121dc1-2d05-40a8-be0f-7c4870943b18', 6, '2026-12-24 10:38:00.429+00', 'published', 'editor-03ac85d7', '5070b803524b1c34a056f4c7d321adc7fb218d8650be7ee25831d6b73337be18', '{"publicationDate":"2026-12-24T10:38:00.420Z","status":"published"}', '6f8c057828d20baa5ba43f8fc6c37ecd83104a6a34da2101580959a545149837', '7cc31398b9b0c6cd2602b45059e082c1a21a3b062fcf8c33e384295d3c7d679b'),
	('459087d3-3527-48f9-ba76-7384022a89e7', 1, '2026-12-24 10:38:00.528+00', 'drafted', 'author-7d0ad3fd', 'b48613a9eb796255a10390441d0164c8162f7845dde6e23dca21e77aaa15c829', '{"status":"draft"}', '0000000000000000000000000000000000000000000000000000000000000000', '2f49ef8e1fcd938640cd74a49893c23fe0a6529e5d3ee2c9c5a2dd27bffeb329'),
	('459087d3-3527-48f9-ba76-7384022a89e7', 2, '2026-12-24 10:38:00.625+00', 'edited', 'author-7d0ad3fd', '0f07a0af335647bd303c27268b77484a76fdb6c8fa3991c077ed110f5a324ffb', '{"status":"draft"}', '2f49ef8e1fcd938640cd74a49893c23fe0a6529e5d3ee2c9c5a2dd27bffeb329', '469e4c86cf6fd1dc92150708de6994e940ec29f0a5fd5044a564b56dde3f2815'),
	('459087d3-3527-48f9-ba76-7384022a89e7', 3, '2026-12-24 10:38:00.685+00', 'edited', 'author-7d0ad3fd', 'd5876823f6e602242bf260090fee90fd42e1d226006d9589dd817dba3763631d', '{"status":"draft"}', '469e4c86cf6fd1dc92150708de6994e940ec29f0a5fd5044a564b56dde3f2815', 'e396027124f39d79ef713289b44a64a5116ecf9db10b14b1f2914e526fd60488'),
	('459087d3-3527-48f9-ba76-7384022a89e7', 4, '2026-12-24 10:38:00.724+00', 'submitted', 'author-7d0ad3fd', 'd5876823f6e602242bf260090fee90fd42e1d226006d9589dd817dba3763631d', '{"status":"review"}', 'e396027124f39d79ef713289b44a64a5116ecf9db10b14b1f2914e526fd60488', '92970005eb713fd7b201b1030c2151a6ddde6315ad3966635722ad73436055e7'),
	('459087d3-3527-48f9-ba76-7384022a89e7', 6, '2026-12-24 10:38:01.043+00', 'published', 'editor-03ac85d7', 'd5876823f6e602242bf260090fee90fd42e1d226006d9589dd817dba3763631d', '{"publicationDate":"2026-12-24T10:38:01.043Z","status":"published"}', '194fc3905368d20fe1eea95564064b1bda8adfb721de366ac1521e03b8ace8b7', '9d84623b5a0314e774cdb63e18060c6928a34a55d246c981bda675b1cf0b81b3'),
	('459087d3-3527-48f9-ba76-7384022a89e7', 7, '2026-12-24 10:38:01.131+00', 'retracted', 'editor-03ac85d7', 'd5876823f6e602242bf260090fee90fd42e1d226006d9589dd817dba3763631d', '{"comment":"The figures were wrong","publicationDate":"2026-12-24T10:38:01.043Z","status":"retracted"}', '9d84623b5a0314e774cdb63e18060c6928a34a55d246c981bda675b1cf0b81b3', '59fedcf71cf80b11d7437ff438020bba2498054c9069a3460fc6ca4f9912ece7'),
	('d7de0211-b21b-4e28-a744-e5d0d828bc87', 1, '2026-12-24 10:38:04.179+00', 'drafted', 'author-7d0ad3fd', '84b167357ade3cedab35ed79bd35ad439372af4a69160c0aeec29a8dc6f88b5c', '{"status":"draft"}', '0000000000000000000000000000000000000000000000000000000000000000', '215053a24db47b2d11a34b3339343a051f0aeb39839f4fb3d1ac5e7933e18983'),
	('8fc5e31d-642e-4257-9091-13de7b195f4a', 2, '2026-12-24 10:38:04.5+00', 'submitted', 'author-7d0ad3fd', '3153e22bb7bda8a0d806c9e59649d288ec4f11e29d1fe41b4400e7d468f09c6d', '{"status":"review"}', '15c94a363564f53e857ac37ebfea8bb6d5ab47b7afe628ab069aed7b1f28f731', '2965d0268da8be9c34f98a2c1d1d1869947c45bb8b512575485a8ee1507e9a53'),
	('8fc5e31d-642e-4257-9091-13de7b195f4a', 3, '2026-12-24 10:38:04.55+00', 'approved', 'reviewer-3f8c7389', '3153e22bb7bda8a0d806c9e59649d288ec4f11e29d1fe41b4400e7d468f09c6d', '{"status":"reviewed"}', '2965d0268da8be9c34f98a2c1d1d1869947c45bb8b512575485a8ee1507e9a53', 'd11da09f54bf187a01b73f3adbd72a3498b4ab063d01adbc46853d3ef89dabed'),
	('c0d8865d-d225-4a9e-8d58-3236d7a614d0', 4, '2026-12-24 10:38:04.799+00', 'published', 'editor-03ac85d7', 'ddc6124419af0b4fa8347ebf22fd6e11997d27912fce146671d5d6ca32ab589f', '{"publicationDate":"2026-12-24T10:38:04.799Z","status":"published"}', 'cea0f65c4da3a4e3e0d774b6bbeaaac1731cbd4fbfb755b97249d1bfd05cfc2c', 'be9476f42c0ec566052b6a8c5115a892bb56b72d9fd3e099e622d4611fcb2791'),
	('c1965597-b2bc-4e4e-818d-1a65ef3ea062', 1, '2026-12-24 10:38:04.864+00', 'drafted', 'author-7d0ad3fd', 'e2215d73ef9ca1c88c25f762910a8936766fc31d8c6ec90e627ac6b6812f264e', '{"status":"draft"}', '0000000000000000000000000000000000000000000000000000000000000000', 'c88eb683327b41855c6ce48d3fe173626aa70e7f469b1efe0b163710daee3434'),
	('e97d5bec-6256-4df0-8923-e8ac498076c5', 2, '2026-12-24 10:38:05.628+00', 'edited', 'author-7d0ad3fd', 'b1d663be5ac5fa0f3e6121f63ff5dbce750e5a8edea6e210b1e7ee0136b8bf28', '{"status":"draft"}', '520816e85ca10c6b88568e2a96750d5f618858abc07800a362e2be6e8c457058', '0e201942591ba2d889fbccd8de7d2c18bee6e56f936d25c01a777a91625090df'),
	('e97d5bec-6256-4df0-8923-e8ac498076c5', 3, '2026-12-24 10:38:05.656+00', 'submitted', 'author-7d0ad3fd', 'b1d663be5ac5fa0f3e6121f63ff5dbce750e5a8edea6e210b1e7ee0136b8bf28', '{"status":"review"}', '0e201942591ba2d889fbccd8de7d2c18bee6e56f936d25c01a777a91625090df', '7270888a345070fddefb9e1410a1f122a89f6844c7d704081f6b59f479a09f98'),
	('e97d5bec-6256-4df0-8923-e8ac498076c5', 4, '2026-12-24 10:38:05.703+00', 'approved', 'reviewer-3f8c7389', 'b1d663be5ac5fa0f3e6121f63ff5dbce750e5a8edea6e210b1e7ee0136b8bf28', '{"status":"reviewed"}', '7270888a345070fddefb9e1410a1f122a89f6844c7d704081f6b59f479a09f98', 'c71bdd1659af3f8a25c569c5a4625a0e64aadfee9de8ac57ac90a421853e8e0b'),
	('8fc5e31d-642e-4257-9091-13de7b195f4a', 4, '2026-12-24 10:38:06.045+00', 'recipients-added', 'editor-03ac85d7', '3153e22bb7bda8a0d806c9e59649d288ec4f11e29d1fe41b4400e7d468f09c6d', '{"count":"1"}', 'd11da09f54bf187a01b73f3adbd72a3498b4ab063d01adbc46853d3ef89dabed', 'ca342fff1634e3bc894fa68508f83a8c2c97f8a798b5a42c0f8d24dba973788d'),
	('9c8644e6-eb49-41e1-9708-662b24bd68ed', 1, '2026-12-24 10:38:06.228+00', 'drafted', 'author-7d0ad3fd', '2858a204ee106d0f8dbe504180b12fc62a60fceb5e4951d9806c38cf17524949', '{"status":"draft"}', '0000000000000000000000000000000000000000000000000000000000000000', '83df568346f0823051a21628cbd933984b2957c9db2ab9a53a51f6dc7897f13c'),
	('5f29bf1f-31f3-423a-9dfd-d9df54c98300', 7, '2026-12-24 10:38:06.383+00', 'recipients-added', 'editor-03ac85d7', 'f3f2c5a9be29abd2d843510f7daa2fa8a6f22a6e53670af89ad604d8a0a5a4fe', '{"count":"1"}', 'ebd73eed40a5d5d8511ed9a7a5c9a5a66c6384d4918fe060001374338c08eb61', 'c06f76c944248f235d37b43755bc771d665fe92972058a61e96663b6fd623e6f'),
	('5f29bf1f-31f3-423a-9dfd-d9df54c98300', 9, '2026-12-24 10:38:07.033+00', 'recipient-revoked', 'editor-03ac85d7', 'f3f2c5a9be29abd2d843510f7daa2fa8a6f22a6e53670af89ad604d8a0a5a4fe', '{"recipientId":"8cce39e4-5131-43a7-aeeb-a17e03bcf923"}', '75416d6f7cb0f987952d9d7eb0476220b5f211f047d068ce1d9b4c8f7b817145', 'aaf42a5c09c2dc9e44a1f4d43d353625d745495f625c69eaad100fc01df4fe12'),
	('5f29bf1f-31f3-423a-9dfd-d9df54c98300', 10, '2026-12-24 10:38:07.09+00', 'downloaded', NULL, 'f3f2c5a9be29abd2d843510f7daa2fa8a6f22a6e53670af89ad604d8a0a5a4fe', '{"copy":"recipient","file":"tables.pdf","fileId":"baafd95b-a13e-449b-b14f-b6add22fae30","recipientId":"8ebeea06-ab3c-4a44-b716-dd787678b1be"}', 'aaf42a5c09c2dc9e44a1f4d43d353625d745495f625c69eaad100fc01df4fe12', '69bc1754164ec16f0bf58cea484fb81fc1be8860760f304db47b202729e6f2bc'),
	('8edb2a4f-5fab-4af0-a913-981e05900453', 2, '2026-12-24 10:38:09.097+00', 'submitted', 'author-7d0ad3fd', 'e30280539217ef10429be83c32410fb488c8b89be04f06a3c51dd763df4f4f47', '{"comment":"A word with submit","status":"review"}', '7962352b201f4cf6e2347a71cd4696666fd4c58cd5d569af690528e388d5fba0', 'dd59cf13b3205455d9b874ad09980ca3370e891980b2ed13594f494720f71b88'),
	('31f37d28-1367-49de-a545-2976f6b9a694', 1, '2026-12-24 10:38:11.188+00', 'drafted', 'author-7d0ad3fd', '9323cd88eb8fd50937bc82ba145a6dc08eed29832b79f0c336175e484207757a', '{"status":"draft"}', '0000000000000000000000000000000000000000000000000000000000000000', '81ed7851123f95f2dd1ca5dad9c1abab7c29cae7e908fd7dfb86560ffda398fa'),
	('31f37d28-1367-49de-a545-2976f6b9a694', 2, '2026-12-24 10:38:11.234+00', 'edited', 'author-7d0ad3fd', 'b29c43099f01633d2985b644078c260d5e9bf4046baa3a9377e22ed5df80474c', '{"status":"draft"}', '81ed7851123f95f2dd1ca5dad9c1abab7c29cae7e908fd7dfb86560ffda398fa', '68f0a33c7161350474cece35eef1fb9f8ef2a9ed9b3a8df601a4e3203b8d8a27'),
	('459087d3-3527-48f9-ba76-7384022a89e7', 5, '2026-12-24 10:38:00.926+00', 'approved', 'reviewer-3f8c7389', 'd5876823f6e602242bf260090fee90fd42e1d226006d9589dd817dba3763631d', '{"status":"reviewed"}', '92970005eb713fd7b201b1030c2151a6ddde6315ad3966635722ad73436055e7', '194fc3905368d20fe1eea95564064b1bda8adfb721de366ac1521e03b8ace8b7'),
	('01c91a92-0c57-4a52-b3e5-66ac8c09f67c', 1, '2026-12-24 10:38:13.985+00', 'drafted', 'author-7d0ad3fd', 'da5fa8d4eb1d4abca8f17736c491610231bbf356db5012e218849cb70d19854d', '{"status":"draft"}', '0000000000000000000000000000000000000000000000000000000000000000', '762edeb1c5807d95c812e4b9a2fe347219073f5b25b152b2d6dc781c37b59776'),
	('f2121dc1-2d05-40a8-be0f-7c4870943b18', 7, '2026-12-24 10:38:01.248+00', 'commented', 'reviewer-3f8c7389', '5070b803524b1c34a056f4c7d321adc7fb218d8650be7ee25831d6b73337be18', '{"comment":"Reads well","publicationDate":"2026-12-24T10:38:00.420Z","status":"published"}', '7cc31398b9b0c6cd2602b45059e082c1a21a3b062fcf8c33e384295d3c7d679b', '74120f583a50617cf75013da5e2268ecda9ccb8dc2c5bd1d3e075223202e609a'),
	('d7de0211-b21b-4e28-a744-e5d0d828bc87', 2, '2026-12-24 10:38:04.236+00', 'submitted', 'author-7d0ad3fd', '84b167357ade3cedab35ed79bd35ad439372af4a69160c0aeec29a8dc6f88b5c', '{"status":"review"}', '215053a24db47b2d11a34b3339343a051f0aeb39839f4fb3d1ac5e7933e18983', '9aa8ec0243bfac8406cd4f401bc1e409827c3cce03251feaa115c0ba99dabf54'),
	('8fc5e31d-642e-4257-9091-13de7b195f4a', 1, '2026-12-24 10:38:04.462+00', 'drafted', 'author-7d0ad3fd', '3153e22bb7bda8a0d806c9e59649d288ec4f11e29d1fe41b4400e7d468f09c6d', '{"status":"draft"}', '0000000000000000000000000000000000000000000000000000000000000000', '15c94a363564f53e857ac37ebfea8bb6d5ab47b7afe628ab069aed7b1f28f731'),
	('c0d8865d-d225-4a9e-8d58-3236d7a614d0', 1, '2026-12-24 10:38:04.611+00', 'drafted', 'author-7d0ad3fd', 'ddc6124419af0b4fa8347ebf22fd6e11997d27912fce146671d5d6ca32ab589f', '{"status":"draft"}', '0000000000000000000000000000000000000000000000000000000000000000', '73c475a119bc03e3c37e90f3a72b1fff362c9884b2faee59f705abed500b6b9f'),
	('c0d8865d-d225-4a9e-8d58-3236d7a614d0', 2, '2026-12-24 10:38:04.662+00', 'submitted', 'author-7d0ad3fd', 'ddc6124419af0b4fa8347ebf22fd6e11997d27912fce146671d5d6ca32ab589f', '{"status":"review"}', '73c475a119bc03e3c37e90f3a72b1fff362c9884b2faee59f705abed500b6b9f', 'dbfc182960c916f6e5010041b426b0f5ae958e4240e540af8dee715692138bd6'),
	('c0d8865d-d225-4a9e-8d58-3236d7a614d0', 3, '2026-12-24 10:38:04.719+00', 'approved', 'reviewer-3f8c7389', 'ddc6124419af0b4fa8347ebf22fd6e11997d27912fce146671d5d6ca32ab589f', '{"status":"reviewed"}', 'dbfc182960c916f6e5010041b426b0f5ae958e4240e540af8dee715692138bd6', 'cea0f65c4da3a4e3e0d774b6bbeaaac1731cbd4fbfb755b97249d1bfd05cfc2c'),
	('c1965597-b2bc-4e4e-818d-1a65ef3ea062', 2, '2026-12-24 10:38:04.912+00', 'submitted', 'author-7d0ad3fd', 'e2215d73ef9ca1c88c25f762910a8936766fc31d8c6ec90e627ac6b6812f264e', '{"status":"review"}', 'c88eb683327b41855c6ce48d3fe173626aa70e7f469b1efe0b163710daee3434', 'd33f70164019dbecd1f8bd724b0b8688c44d6e1d9844fbea1887b63628477f51'),
	('c1965597-b2bc-4e4e-818d-1a65ef3ea062', 3, '2026-12-24 10:38:04.943+00', 'approved', 'reviewer-3f8c7389', 'e2215d73ef9ca1c88c25f762910a8936766fc31d8c6ec90e627ac6b6812f264e', '{"status":"reviewed"}', 'd33f70164019dbecd1f8bd724b0b8688c44d6e1d9844fbea1887b63628477f51', '465177016be7409b159b7312f2cac49cbdfbad25869b4ff4ee66d6074a43a24d'),
	('801d4f1f-bf11-451e-a7cd-81d639cae5fa', 1, '2026-12-24 10:38:04.986+00', 'drafted', 'author-7d0ad3fd', '396ee38a186c2144bb4ac7a72d5ca38fd64c7e54c2de678b0d207ef391189209', '{"status":"draft"}', '0000000000000000000000000000000000000000000000000000000000000000', 'dc68a8f063d8048a6cc598f637572daa702c9dc6b8afb31e607a2c7870213ea7'),
	('801d4f1f-bf11-451e-a7cd-81d639cae5fa', 2, '2026-12-24 10:38:05.034+00', 'submitted', 'author-7d0ad3fd', '396ee38a186c2144bb4ac7a72d5ca38fd64c7e54c2de678b0d207ef391189209', '{"status":"review"}', 'dc68a8f063d8048a6cc598f637572daa702c9dc6b8afb31e607a2c7870213ea7', '7a6815eee4c60498864a5ced7a669eaeb8887b3d88a4e74aa4d42a907d334c90'),
	('801d4f1f-bf11-451e-a7cd-81d639cae5fa', 3, '2026-12-24 10:38:05.069+00', 'approved', 'reviewer-3f8c7389', '396ee38a186c2144bb4ac7a72d5ca38fd64c7e54c2de678b0d207ef391189209', '{"status":"reviewed"}', '7a6815eee4c60498864a5ced7a669eaeb8887b3d88a4e74aa4d42a907d334c90', '3b1444ec5e1693ff32ae6949f24930404d1e4075a942015a4149f5595c9e8bc0'),
	('801d4f1f-bf11-451e-a7cd-81d639cae5fa', 4, '2026-12-24 10:38:05.129+00', 'published', 'editor-03ac85d7', '396ee38a186c2144bb4ac7a72d5ca38fd64c7e54c2de678b0d207ef391189209', '{"publicationDate":"2026-12-24T10:38:05.129Z","status":"published"}', '3b1444ec5e1693ff32ae6949f24930404d1e4075a942015a4149f5595c9e8bc0', '8bde2d429fc47cf81a11ef03620cb0bff285a8abc3098def973cf48548c48a8d'),
	('01ec52c6-dff5-4403-bfa6-38c162ed89e0', 1, '2026-12-24 10:38:05.161+00', 'drafted', 'author-7d0ad3fd', 'fadb580ecdd8514844a2f3226c276116799290b9ab45a50da547e8bb1a928bae', '{"status":"draft"}', '0000000000000000000000000000000000000000000000000000000000000000', '73c84bdd4b106ae9e86704da629d9c54054cda1286608c279fdcc7dd37f7f272'),
	('01ec52c6-dff5-4403-bfa6-38c162ed89e0', 2, '2026-12-24 10:38:05.219+00', 'submitted', 'author-7d0ad3fd', 'fadb580ecdd8514844a2f3226c276116799290b9ab45a50da547e8bb1a928bae', '{"status":"review"}', '73c84bdd4b106ae9e86704da629d9c54054cda1286608c279fdcc7dd37f7f272', '3ba8757d576d87dd1fd27f4bac8955c3a92ef58a746203137fc5c64021693126'),
	('01ec52c6-dff5-4403-bfa6-38c162ed89e0', 3, '2026-12-24 10:38:05.3+00', 'approved', 'reviewer-3f8c7389', 'fadb580ecdd8514844a2f3226c276116799290b9ab45a50da547e8bb1a928bae', '{"status":"reviewed"}', '3ba8757d576d87dd1fd27f4bac8955c3a92ef58a746203137fc5c64021693126', '68998cb66099d2226c07e8769c353caac96f99d0a91c1f449acfe6378dda2a35'),
	('0350a291-29f2-41ad-8b14-dfd5fda29673', 1, '2026-12-24 10:38:05.354+00', 'drafted', 'author-7d0ad3fd', 'a9e02a64d2b7347f74d417d9748f5a67d8a0d1d5e970c5c35b828feea7b484a9', '{"status":"draft"}', '0000000000000000000000000000000000000000000000000000000000000000', 'a4a8c0262086517a88f2e785616bdd13757efe216c312b9a5c9387d1b4c88590'),
	('0350a291-29f2-41ad-8b14-dfd5fda29673', 2, '2026-12-24 10:38:05.389+00', 'submitted', 'author-7d0ad3fd', 'a9e02a64d2b7347f74d417d9748f5a67d8a0d1d5e970c5c35b828feea7b484a9', '{"status":"review"}', 'a4a8c0262086517a88f2e785616bdd13757efe216c312b9a5c9387d1b4c88590', 'cc4c531d15d3ff8cf8204a77bed08d92dcfcda9453aa58782036b52a1f31cf7a'),
	('8edb2a4f-5fab-4af0-a913-981e05900453', 1, '2026-12-24 10:38:05.437+00', 'drafted', 'author-7d0ad3fd', 'e30280539217ef10429be83c32410fb488c8b89be04f06a3c51dd763df4f4f47', '{"status":"draft"}', '0000000000000000000000000000000000000000000000000000000000000000', '7962352b201f4cf6e2347a71cd4696666fd4c58cd5d569af690528e388d5fba0'),
	('963e32d4-401d-42a6-8c29-e8f0819692bc', 1, '2026-12-24 10:38:05.491+00', 'drafted', 'author-7d0ad3fd', 'fe832f62a9b372b29df3f67bf4d07acdccf0bf0dfb44b49fa1a61b69d17b1841', '{"status":"draft"}', '0000000000000000000000000000000000000000000000000000000000000000', '7ffa33470b17993b1107c3397312eba07943f9d01e317de9aa8a7a2c3cd4ff6e'),
	('e97d5bec-6256-4df0-8923-e8ac498076c5', 1, '2026-12-24 10:38:05.558+00', 'drafted', 'author-7d0ad3fd', '18b3e8d3529839fae5f25d283da75181be1e06387871b2e1b3aa99ad4b91990d', '{"status":"draft"}', '0000000000000000000000000000000000000000000000000000000000000000', '520816e85ca10c6b88568e2a96750d5f618858abc07800a362e2be6e8c457058'),
	('c0d8865d-d225-4a9e-8d58-3236d7a614d0', 5, '2026-12-24 10:38:06.181+00', 'recipients-added', 'editor-03ac85d7', 'ddc6124419af0b4fa8347ebf22fd6e11997d27912fce146671d5d6ca32ab589f', '{"count":"1"}', 'be9476f42c0ec566052b6a8c5115a892bb56b72d9fd3e099e622d4611fcb2791', '8b240d9a5db808d53de2e53a33985812b62828014291387cb3b04e86d50d69cb'),
	('5f29bf1f-31f3-423a-9dfd-d9df54c98300', 8, '2026-12-24 10:38:06.449+00', 'recipients-added', 'editor-03ac85d7', 'f3f2c5a9be29abd2d843510f7daa2fa8a6f22a6e53670af89ad604d8a0a5a4fe', '{"count":"1"}', 'c06f76c944248f235d37b43755bc771d665fe92972058a61e96663b6fd623e6f', '75416d6f7cb0f987952d9d7eb0476220b5f211f047d068ce1d9b4c8f7b817145'),
	('01ec52c6-dff5-4403-bfa6-38c162ed89e0', 4, '2026-12-24 10:38:09.131+00', 'recipients-added', 'editor-03ac85d7', 'fadb580ecdd8514844a2f3226c276116799290b9ab45a50da547e8bb1a928bae', '{"count":"1"}', '68998cb66099d2226c07e8769c353caac96f99d0a91c1f449acfe6378dda2a35', '667a1eace72422f302ffc773791c9f5f27a59fb9152c3424177a522ba88f75f4'),
	('0350a291-29f2-41ad-8b14-dfd5fda29673', 3, '2026-12-24 10:38:13.865+00', 'approved', 'reviewer-3f8c7389', 'a9e02a64d2b7347f74d417d9748f5a67d8a0d1d5e970c5c35b828feea7b484a9', '{"comment":"A word with approve","status":"reviewed"}', 'cc4c531d15d3ff8cf8204a77bed08d92dcfcda9453aa58782036b52a1f31cf7a', 'd260c934d676ab82dc80bb55163cd9b964f0c8dc9e91165d1828a51ed931952e'),
	('d7de0211-b21b-4e28-a744-e5d0d828bc87', 3, '2026-12-24 10:38:13.893+00', 'changes-requested', 'reviewer-3f8c7389', '84b167357ade3cedab35ed79bd35ad439372af4a69160c0aeec29a8dc6f88b5c', '{"comment":"A word with request-changes","status":"draft"}', '9aa8ec0243bfac8406cd4f401bc1e409827c3cce03251feaa115c0ba99dabf54', '717be141e9e83530b2073411d712d0e3cca9ce583dd006d648a0ed339c65b9b7'),
	('c0d8865d-d225-4a9e-8d58-3236d7a614d0', 6, '2026-12-24 10:38:13.914+00', 'retracted', 'editor-03ac85d7', 'ddc6124419af0b4fa8347ebf22fd6e11997d27912fce146671d5d6ca32ab589f', '{"comment":"A word with retract","publicationDate":"2026-12-24T10:38:04.799Z","status":"retracted"}', '8b240d9a5db808d53de2e53a33985812b62828014291387cb3b04e86d50d69cb', 'b9ec35cae71672bd36221d02687c438a303fe5127a6b1e7349e171d50280260e'),
	('e97d5bec-6256-4df0-8923-e8ac498076c5', 5, '2026-12-24 10:38:13.964+00', 'recipients-added', 'editor-03ac85d7', 'b1d663be5ac5fa0f3e6121f63ff5dbce750e5a8edea6e210b1e7ee0136b8bf28', '{"count":"1"}', 'c71bdd1659af3f8a25c569c5a4625a0e64aadfee9de8ac57ac90a421853e8e0b', '4c600d1f025c5f21b14f6248d5f76a9d582e455f805c8de29f7a6f244d4da231'),
	('01c91a92-0c57-4a52-b3e5-66ac8c09f67c', 2, '2026-12-24 10:38:14.022+00', 'edited', 'author-7d0ad3fd', 'e27b42bddd71550c3fc112db583f177aebc141de6b4e438f9f5e3c5e7c515003', '{"status":"draft"}', '762edeb1c5807d95c812e4b9a2fe347219073f5b25b152b2d6dc781c37b59776', '7d44a1e5f8d405faa8faca30afb24ded0647ba343c718ba6bed42b35fc68444f'),
	('43c949d2-1088-485c-8cfc-6ac29ba3935b', 1, '2026-12-24 10:38:14.056+00', 'drafted', 'author-7d0ad3fd', '87049589423f05535581ac890b4ad62125714b1df979c266dccb247dc4632fca', '{"status":"draft"}', '0000000000000000000000000000000000000000000000000000000000000000', '1c3eba742129e54c73f0f7f13e0df34d4031e21c63d18f57f166a50da81450cc'),
	('43c949d2-1088-485c-8cfc-6ac29ba3935b', 2, '2026-12-24 10:38:14.115+00', 'edited', 'author-7d0ad3fd', '21b67dd5fc394280aadfe9076f957baaf31e58b1853b0614808d368b79048b73', '{"status":"draft"}', '1c3eba742129e54c73f0f7f13e0df34d4031e21c63d18f57f166a50da81450cc', 'faa04da5f0530e0fe4130237cf1d5a598a55627d24931e2a257708679acfc2fa'),
	('c1965597-b2bc-4e4e-818d-1a65ef3ea062', 4, '2026-12-24 10:38:16.171+00', 'published', 'editor-03ac85d7', 'e2215d73ef9ca1c88c25f762910a8936766fc31d8c6ec90e627ac6b6812f264e', '{"comment":"A word with publish","publicationDate":"2026-12-24T10:38:16.171Z","status":"published"}', '465177016be7409b159b7312f2cac49cbdfbad25869b4ff4ee66d6074a43a24d', '68d63a8397c73d59f78957c719257e0938ca263ff30229d55f90af72e600e8b4'),
	('801d4f1f-bf11-451e-a7cd-81d639cae5fa', 5, '2026-12-24 10:38:16.184+00', 'unpublished', 'editor-03ac85d7', '396ee38a186c2144bb4ac7a72d5ca38fd64c7e54c2de678b0d207ef391189209', '{"comment":"A word with unpublish","status":"draft"}', '8bde2d429fc47cf81a11ef03620cb0bff285a8abc3098def973cf48548c48a8d', '524e34c565a78bf614d08eb0e4aedb8a903bbc1fc810ecf6d9f3b1a99148edb3'),
	('8fc5e31d-642e-4257-9091-13de7b195f4a', 5, '2026-12-24 10:38:16.203+00', 'scheduled', 'editor-03ac85d7', '3153e22bb7bda8a0d806c9e59649d288ec4f11e29d1fe41b4400e7d468f09c6d', '{"publicationDate":"2199-03-01T09:00:00Z","status":"scheduled"}', 'ca342fff1634e3bc894fa68508f83a8c2c97f8a798b5a42c0f8d24dba973788d', '277a284054563d60ab91c6a0d265bdf7015d7b16d9cd2c6b3c2ee3b61523efd4'),
	('963e32d4-401d-42a6-8c29-e8f0819692bc', 2, '2026-12-24 10:38:16.223+00', 'commented', 'editor-03ac85d7', 'fe832f62a9b372b29df3f67bf4d07acdccf0bf0dfb44b49fa1a61b69d17b1841', '{"comment":"One more thing","status":"draft"}', '7ffa33470b17993b1107c3397312eba07943f9d01e317de9aa8a7a2c3cd4ff6e', '152dde14410d5d93574c307e004f06a6b5e18a29156a1862be0d22c8eee2a85b'),
	('7942e95f-b335-4ef8-b0cc-c9ab74efa45a', 1, '2026-12-24 10:38:16.239+00', 'drafted', 'author-7d0ad3fd', 'e9b8150e5b45a099997b6e59e04bf20626eeb4bec939264156087435a508e5d5', '{"status":"draft"}', '0000000000000000000000000000000000000000000000000000000000000000', 'cf7687eb54213eff7b960e21a300fcf9b21bc666dcca31f91aa268f07adc98f2'),
	('7942e95f-b335-4ef8-b0cc-c9ab74efa45a', 2, '2026-12-24 10:38:16.265+00', 'edited', 'author-7d0ad3fd', '7fb16cde9b5f312c1dac386b25c03efb28938d2407284b96b1d1977ac9533cb7', '{"status":"draft"}', 'cf7687eb54213eff7b960e21a300fcf9b21bc666dcca31f91aa268f07adc98f2', '66a58009dcd8494a9e7ffb9fe7046bf8bc255f7506d7386f765d1589b9e83950');

INSERT INTO public.outbox OVERRIDING SYSTEM VALUE VALUES
	('e4ab133d-a531-4087-ad4f-3a1493a94936', 132, 'prompt', 'galley.articles.v1', 'dev.galley.article.published', 'c1965597-b2bc-4e4e-818d-1a65ef3ea062', '2026-12-24 10:38:16.171+00', '{"id":"c1965597-b2bc-4e4e-818d-1a65ef3ea062","version":4,"status":"published","title":"To publish","author":{"username":"author-7d0ad3fd","email":"author-7d0ad3fd@example.org"},"actor":{"username":"editor-03ac85d7","email":"editor-03ac85d7@example.org"},"digest":"e2215d73ef9ca1c88c25f762910a8936766fc31d8c6ec90e627ac6b6812f264e","publicationDate":"2026-12-24T10:38:16.171Z","comment":"A word with publish","historyHead":"68d63a8397c73d59f78957c719257e0938ca263ff30229d55f90af72e600e8b4"}', NULL),
	('0aa6bbe2-24d9-466e-8078-e11c871c4fc4', 133, 'prompt', 'galley.articles.v1', 'dev.galley.article.unpublished', '801d4f1f-bf11-451e-a7cd-81d639cae5fa', '2026-12-24 10:38:16.184+00', '{"id":"801d4f1f-bf11-451e-a7cd-81d639cae5fa","version":5,"status":"draft","title":"To unpublish","author":{"username":"author-7d0ad3fd","email":"author-7d0ad3fd@example.org"},"actor":{"username":"editor-03ac85d7","email":"editor-03ac85d7@example.org"},"digest":"396ee38a186c2144bb4ac7a72d5ca38fd64c7e54c2de678b0d207ef391189209","comment":"A word with unpublish","historyHead":"524e34c565a78bf614d08eb0e4aedb8a903bbc1fc810ecf6d9f3b1a99148edb3"}', NULL),
	('085cc27d-e523-41d6-bf94-93f81ee8fb53', 134, 'prompt', 'galley.articles.v1', 'dev.galley.article.scheduled', '8fc5e31d-642e-4257-9091-13de7b195f4a', '2026-12-24 10:38:16.203+00', '{"id":"8fc5e31d-642e-4257-9091-13de7b195f4a","version":4,"status":"scheduled","title":"To schedule","author":{"username":"author-7d0ad3fd","email":"author-7d0ad3fd@example.org"},"actor":{"username":"editor-03ac85d7","email":"editor-03ac85d7@example.org"},"digest":"3153e22bb7bda8a0d806c9e59649d288ec4f11e29d1fe41b4400e7d468f09c6d","publicationDate":"2199-03-01T09:00:00Z","historyHead":"277a284054563d60ab91c6a0d265bdf7015d7b16d9cd2c6b3c2ee3b61523efd4"}', NULL),
	('424fdebd-0687-4dac-96e8-5ec2ce54fba8', 135, 'bulk', 'galley.recipients.v1', 'dev.galley.recipient.ready', 'cb24d7a9-2a4d-41c9-96ed-3624f886c844', '2026-12-24 10:38:16.212+00', '{"id":"cb24d7a9-2a4d-41c9-96ed-3624f886c844","version":3,"articleId":"8fc5e31d-642e-4257-9091-13de7b195f4a","title":"To schedule","name":"Renewed","email":"renewed@example.org","edition":2,"expiresAt":"2199-12-01T00:00:00Z","embargo":"2199-03-01T09:00:00Z","renewed":true}', NULL),
	('10be5a23-1f12-463b-b87c-4aa3f52b5462', 136, 'prompt', 'galley.articles.v1', 'dev.galley.article.commented', '963e32d4-401d-42a6-8c29-e8f0819692bc', '2026-12-24 10:38:16.223+00', '{"id":"963e32d4-401d-42a6-8c29-e8f0819692bc","version":2,"status":"draft","title":"To comment on","author":{"username":"author-7d0ad3fd","email":"author-7d0ad3fd@example.org"},"actor":{"username":"editor-03ac85d7","email":"editor-03ac85d7@example.org"},"digest":"fe832f62a9b372b29df3f67bf4d07acdccf0bf0dfb44b49fa1a61b69d17b1841","comment":"One more thing","participants":[{"username":"author-7d0ad3fd","email":"author-7d0ad3fd@example.org"},{"username":"editor-03ac85d7","email":"editor-03ac85d7@example.org"}],"historyHead":"152dde14410d5d93574c307e004f06a6b5e18a29156a1862be0d22c8eee2a85b"}', NULL),
	('24cea854-faa2-492e-8df2-4212773fd860', 137, 'prompt', 'galley.articles.v1', 'dev.galley.article.drafted', '7942e95f-b335-4ef8-b0cc-c9ab74efa45a', '2026-12-24 10:38:16.239+00', '{"id":"7942e95f-b335-4ef8-b0cc-c9ab74efa45a","version":1,"status":"draft","title":"Mark requested in the outbox","author":{"username":"author-7d0ad3fd","email":"author-7d0ad3fd@example.org"},"actor":{"username":"author-7d0ad3fd","email":"author-7d0ad3fd@example.org"},"digest":"e9b8150e5b45a099997b6e59e04bf20626eeb4bec939264156087435a508e5d5","historyHead":"cf7687eb54213eff7b960e21a300fcf9b21bc666dcca31f91aa268f07adc98f2"}', NULL),
	('e7db3300-5ec8-43d5-8cfb-518f4e87db89', 138, 'prompt', 'galley.files.v1', 'dev.galley.file.uploaded', '615f5e62-5dca-4992-9c79-471001e79b9d', '2026-12-24 10:38:16.264+00', '{"id":"615f5e62-5dca-4992-9c79-471001e79b9d","version":1,"articleId":"7942e95f-b335-4ef8-b0cc-c9ab74efa45a","name":"tables.pdf","size":826,"sha256":"b8bf88815b578b33c4ee1c5abfc03103bd2881d6e48728c6e34d7a0c4c9f03d3","actor":{"username":"author-7d0ad3fd","email":"author-7d0ad3fd@example.org"}}', NULL),
	('bd0895f1-9618-4c70-84bf-6716e0bd5f91', 139, 'prompt', 'galley.articles.v1', 'dev.galley.article.edited', '7942e95f-b335-4ef8-b0cc-c9ab74efa45a', '2026-12-24 10:38:16.265+00', '{"id":"7942e95f-b335-4ef8-b0cc-c9ab74efa45a","version":2,"status":"draft","title":"Mark requested in the outbox","author":{"username":"author-7d0ad3fd","email":"author-7d0ad3fd@example.org"},"actor":{"username":"author-7d0ad3fd","email":"author-7d0ad3fd@example.org"},"digest":"7fb16cde9b5f312c1dac386b25c03efb28938d2407284b96b1d1977ac9533cb7","historyHead":"66a58009dcd8494a9e7ffb9fe7046bf8bc255f7506d7386f765d1589b9e83950"}', NULL),
	('cfa0c04d-2e2a-40ef-a8ba-273c60b19862', 140, 'prompt', 'galley.files.v1', 'dev.galley.file.mark-requested', '615f5e62-5dca-4992-9c79-471001e79b9d', '2026-12-24 10:38:16.265+00', '{"id":"615f5e62-5dca-4992-9c79-471001e79b9d","version":2,"articleId":"7942e95f-b335-4ef8-b0cc-c9ab74efa45a","original":{"key":"originals/615f5e62-5dca-4992-9c79-471001e79b9d","size":826},"mark":{"status":"draft","title":"Mark requested in the outbox","author":"author-7d0ad3fd","date":"2026-12-24T10:38:16.265Z"}}', NULL);

INSERT INTO public.password_links VALUES
	('a1af1771-7286-4c1a-bacc-be373b22fde2', 'new-colleague', 'new-colleague@example.org', '2126-11-30 10:38:06.944+00'),
	('ff550852-1d83-4b9a-acf4-3532d816a7b5', 'late-colleague', 'late-colleague@example.org', '2126-11-30 10:38:09.15+00'),
	('af6376d0-032c-47a3-acec-99dd8e471d79', 'author-7d0ad3fd', 'author-7d0ad3fd@example.org', '2126-11-30 10:38:14.157+00');

INSERT INTO public.passwords VALUES
	('admin', '$argon2id$v=19$m=19456,t=2,p=1$HFceAhoJt4gjUPpNZCEfpw$VqAd5vctFZ14yFFiI7RKQlRivIzQzPYgwFSNObTYAuI'),
	('editor-03ac85d7', '$argon2id$v=19$m=19456,t=2,p=1$l0juceSLmBwRoUo+l2vc+Q$EpLB2J+tRap6mYi/bYI+bupspav65JYHIyPO+o9St10');

INSERT INTO public.pickups VALUES
	('29f1e506-8684-4d74-9d37-b7c4ea629cbe', '8ebeea06-ab3c-4a44-b716-dd787678b1be', 'baafd95b-a13e-449b-b14f-b6add22fae30', 'tables.pdf', '2026-12-24 10:38:07.087+00');

INSERT INTO public.recipients OVERRIDING SYSTEM VALUE VALUES
	('8ebeea06-ab3c-4a44-b716-dd787678b1be', 3, '5f29bf1f-31f3-423a-9dfd-d9df54c98300', 'Ada Example', 'ada@example.org', 'editor-03ac85d7', '2026-12-24 10:38:06.344+00', '2199-12-01 00:00:00+00', true, 'ready', 1, true, 2),
	('8cce39e4-5131-43a7-aeeb-a17e03bcf923', 4, '5f29bf1f-31f3-423a-9dfd-d9df54c98300', 'Revoked', 'revoked@example.org', 'editor-03ac85d7', '2026-12-24 10:38:06.408+00', '2199-12-01 00:00:00+00', true, 'revoked', 1, true, 3),
	('f608d3dd-a68c-4324-9664-53ec41eb454a', 5, '01ec52c6-dff5-4403-bfa6-38c162ed89e0', 'Waiting', 'waiting@example.org', 'editor-03ac85d7', '2026-12-24 10:38:09.122+00', '2199-12-01 00:00:00+00', true, 'ready', 1, true, 2),
	('4a2549f2-4ad9-4472-9f3a-e5aac8792e68', 2, 'c0d8865d-d225-4a9e-8d58-3236d7a614d0', 'Retracted', 'retracted@example.org', 'editor-03ac85d7', '2026-12-24 10:38:06.119+00', '2199-12-01 00:00:00+00', true, 'ended', 1, true, 3),
	('9091f381-e887-433a-80fb-10e4c2b04f65', 6, 'e97d5bec-6256-4df0-8923-e8ac498076c5', 'Unread', 'unread@example.org', 'editor-03ac85d7', '2026-12-24 10:38:13.948+00', '2199-12-01 00:00:00+00', true, 'pending', 1, false, 1),
	('cb24d7a9-2a4d-41c9-96ed-3624f886c844', 1, '8fc5e31d-642e-4257-9091-13de7b195f4a', 'Renewed', 'renewed@example.org', 'editor-03ac85d7', '2026-12-24 10:38:05.929+00', '2199-12-01 00:00:00+00', true, 'ready', 2, true, 3);

INSERT INTO public.revisions VALUES
	('7e01802c-e448-48fa-bc13-a0600cd632d8', 1, 'author-7d0ad3fd', '2026-12-24 10:37:56.37+00', 'Prices, draft', 'Prices rose.', '[]', 'fdff97555ca815eff96f5f241194fa398cd850bf51e9abee146a953566753be6', false),
	('7e01802c-e448-48fa-bc13-a0600cd632d8', 2, 'author-7d0ad3fd', '2026-12-24 10:37:56.527+00', 'Prices, draft', 'Prices in Zürich rose by **2 %**.', '[]', 'e9c3a89db5a67ac83e5f5cbe5730c3dc50195da8226e6452b3647dc0593727c9', false),
	('7e01802c-e448-48fa-bc13-a0600cd632d8', 3, 'author-7d0ad3fd', '2026-12-24 10:37:57.536+00', 'Prices, draft', 'Prices in Zürich rose by **2 %**.', '[{"fileId":"295a435f-8d34-482f-83d5-4d95367fefa0","name":"tables.pdf","sha256":"e1b2f28b3fca0d0451ccc8dad796f6f74b95dc799d1f1f8d8ebe4b7679404986","marking":"on"}]', '602b7297f4ca86758ad048d89770decb124d44132956b325ae2be3058a74dc32', false),
	('a998ac8e-52bc-4d06-8f5c-0a3e471720a0', 1, 'author-7d0ad3fd', '2026-12-24 10:37:57.66+00', 'Prices, review', 'Prices rose.', '[]', '286af016d99ecf13f3a3c737768e261e62ba6a342eeafb1af1156601b06f0460', false),
	('a998ac8e-52bc-4d06-8f5c-0a3e471720a0', 2, 'author-7d0ad3fd', '2026-12-24 10:37:57.755+00', 'Prices, review', 'Prices in Zürich rose by **2 %**.', '[]', '591515f3aab0ef8481278f22ab3f688a7c802a5a0ce9fe295f810bbf66868a9c', false),
	('a998ac8e-52bc-4d06-8f5c-0a3e471720a0', 3, 'author-7d0ad3fd', '2026-12-24 10:37:57.889+00', 'Prices, review', 'Prices in Zürich rose by **2 %**.', '[{"fileId":"dafc8d7b-dc00-42e1-b034-8cd497af2617","name":"tables.pdf","sha256":"60f821ca78cb091631f7ee57c56f218221806372410fad1c76ac35821f92f946","marking":"on"}]', 'eb995f769c8a641aa6bff02263283819b3e1d0e6bc3a745b9b459214c5b33a2c', false),
	('f3a8df0e-ce5e-4937-963c-8bf89b7b7bd1', 1, 'author-7d0ad3fd', '2026-12-24 10:37:58.351+00', 'Prices, reviewed', 'Prices rose.', '[]', '1172e9f57affbef7aa581a75100b270c1fb3a5f41463be29b2511259a103771e', false),
	('f3a8df0e-ce5e-4937-963c-8bf89b7b7bd1', 2, 'author-7d0ad3fd', '2026-12-24 10:37:58.439+00', 'Prices, reviewed', 'Prices in Zürich rose by **2 %**.', '[]', 'd05eabaeca0df7841e4cd5988ab325570ecf03f09e0ae57ef60e70a6f5cdb636', false),
	('f3a8df0e-ce5e-4937-963c-8bf89b7b7bd1', 3, 'author-7d0ad3fd', '2026-12-24 10:37:58.667+00', 'Prices, reviewed', 'Prices in Zürich rose by **2 %**.', '[{"fileId":"294718e5-59e9-4207-88d4-7d52a4ff1cf8","name":"tables.pdf","sha256":"63da8d89b37646c48577adadeed5183b2aa5f624ccca1bc0487fc0cf7b5873ad","marking":"on"}]', 'e214bc405399e68a72614531f648d6d01ce24e9e9c0b91f3a5ce95526c6ef6b3', true),
	('5f29bf1f-31f3-423a-9dfd-d9df54c98300', 1, 'author-7d0ad3fd', '2026-12-24 10:37:59.095+00', 'Prices, scheduled', 'Prices rose.', '[]', 'fefc8dcfe3a12a168e51c268175174b9fcf4607f881b788e39f1ca4c87d0c644', false),
	('5f29bf1f-31f3-423a-9dfd-d9df54c98300', 2, 'author-7d0ad3fd', '2026-12-24 10:37:59.194+00', 'Prices, scheduled', 'Prices in Zürich rose by **2 %**.', '[]', '80fa216ecec3ceeb51f09251aea7ec258c76fa42097d11e6455a8b1048ae4cee', false),
	('5f29bf1f-31f3-423a-9dfd-d9df54c98300', 3, 'author-7d0ad3fd', '2026-12-24 10:37:59.365+00', 'Prices, scheduled', 'Prices in Zürich rose by **2 %**.', '[{"fileId":"baafd95b-a13e-449b-b14f-b6add22fae30","name":"tables.pdf","sha256":"17a9db7e9b1e2277f4e27038b34bbdf375773ddcadc17cbf05a0c03039a1e71b","marking":"on"}]', 'f3f2c5a9be29abd2d843510f7daa2fa8a6f22a6e53670af89ad604d8a0a5a4fe', true),
	('f2121dc1-2d05-40a8-be0f-7c4870943b18', 1, 'author-7d0ad3fd', '2026-12-24 10:37:59.841+00', 'Prices, published', 'Prices rose.', '[]', 'd27a608739010f9708b0d760a82f9d3c3d64091f47e4eeed928a1f34f3bd5547', false),
	('f2121dc1-2d05-40a8-be0f-7c4870943b18', 2, 'author-7d0ad3fd', '2026-12-24 10:37:59.964+00', 'Prices, published', 'Prices in Zürich rose by **2 %**.', '[]', '34fd7bfb20c7c4a9ed499ac0f133b5e01720aa28f4014b0a2f4202339a52c4f5', false),
	('f2121dc1-2d05-40a8-be0f-7c4870943b18', 3, 'author-7d0ad3fd', '2026-12-24 10:38:00.135+00', 'Prices, published', 'Prices in Zürich rose by **2 %**.', '[{"fileId":"a49e9723-47eb-4a9d-be24-af596bae1bed","name":"tables.pdf","sha256":"ed62d7b936efb87ea7ec458d0f76bb60e6cd7d65cae86803ee3b931ec86b9ab9","marking":"on"}]', '5070b803524b1c34a056f4c7d321adc7fb218d8650be7ee25831d6b73337be18', true),
	('459087d3-3527-48f9-ba76-7384022a89e7', 1, 'author-7d0ad3fd', '2026-12-24 10:38:00.528+00', 'Prices, retracted', 'Prices rose.', '[]', 'b48613a9eb796255a10390441d0164c8162f7845dde6e23dca21e77aaa15c829', false),
	('459087d3-3527-48f9-ba76-7384022a89e7', 2, 'author-7d0ad3fd', '2026-12-24 10:38:00.625+00', 'Prices, retracted', 'Prices in Zürich rose by **2 %**.', '[]', '0f07a0af335647bd303c27268b77484a76fdb6c8fa3991c077ed110f5a324ffb', false),
	('459087d3-3527-48f9-ba76-7384022a89e7', 3, 'author-7d0ad3fd', '2026-12-24 10:38:00.685+00', 'Prices, retracted', 'Prices in Zürich rose by **2 %**.', '[{"fileId":"4d027d4e-8415-46be-896b-e41e047d8e4c","name":"tables.pdf","sha256":"98d3d382e1012050f1930c4709d29c99ac60241a8414e75a3aa76147a8480ff5","marking":"on"}]', 'd5876823f6e602242bf260090fee90fd42e1d226006d9589dd817dba3763631d', true),
	('8fc5e31d-642e-4257-9091-13de7b195f4a', 1, 'author-7d0ad3fd', '2026-12-24 10:38:04.462+00', 'To schedule', 'Content', '[]', '3153e22bb7bda8a0d806c9e59649d288ec4f11e29d1fe41b4400e7d468f09c6d', true),
	('c0d8865d-d225-4a9e-8d58-3236d7a614d0', 1, 'author-7d0ad3fd', '2026-12-24 10:38:04.611+00', 'To retract', 'Content', '[]', 'ddc6124419af0b4fa8347ebf22fd6e11997d27912fce146671d5d6ca32ab589f', true),
	('c1965597-b2bc-4e4e-818d-1a65ef3ea062', 1, 'author-7d0ad3fd', '2026-12-24 10:38:04.864+00', 'To publish', 'Content', '[]', 'e2215d73ef9ca1c88c25f762910a8936766fc31d8c6ec90e627ac6b6812f264e', true),
	('801d4f1f-bf11-451e-a7cd-81d639cae5fa', 1, 'author-7d0ad3fd', '2026-12-24 10:38:04.986+00', 'To unpublish', 'Content', '[]', '396ee38a186c2144bb4ac7a72d5ca38fd64c7e54c2de678b0d207ef391189209', true),
	('01ec52c6-dff5-4403-bfa6-38c162ed89e0', 1, 'author-7d0ad3fd', '2026-12-24 10:38:05.161+00', 'To send', 'Content', '[]', 'fadb580ecdd8514844a2f3226c276116799290b9ab45a50da547e8bb1a928bae', true),
	('8edb2a4f-5fab-4af0-a913-981e05900453', 1, 'author-7d0ad3fd', '2026-12-24 10:38:05.437+00', 'To submit', 'Content', '[]', 'e30280539217ef10429be83c32410fb488c8b89be04f06a3c51dd763df4f4f47', false),
	('963e32d4-401d-42a6-8c29-e8f0819692bc', 1, 'author-7d0ad3fd', '2026-12-24 10:38:05.491+00', 'To comment on', 'Content', '[]', 'fe832f62a9b372b29df3f67bf4d07acdccf0bf0dfb44b49fa1a61b69d17b1841', false),
	('e97d5bec-6256-4df0-8923-e8ac498076c5', 1, 'author-7d0ad3fd', '2026-12-24 10:38:05.558+00', 'To copy', 'Content', '[]', '18b3e8d3529839fae5f25d283da75181be1e06387871b2e1b3aa99ad4b91990d', false),
	('e97d5bec-6256-4df0-8923-e8ac498076c5', 2, 'author-7d0ad3fd', '2026-12-24 10:38:05.628+00', 'To copy', 'Content', '[{"fileId":"52f29f0a-6d74-4d5a-b24b-953a102546ac","name":"tables.pdf","sha256":"62a9067553b61265614ba04f4b83d3e156c6e12d75765586c3ae27ae2e3fc1be","marking":"on"}]', 'b1d663be5ac5fa0f3e6121f63ff5dbce750e5a8edea6e210b1e7ee0136b8bf28', true),
	('9c8644e6-eb49-41e1-9708-662b24bd68ed', 1, 'author-7d0ad3fd', '2026-12-24 10:38:06.228+00', 'Made once', '', '[]', '2858a204ee106d0f8dbe504180b12fc62a60fceb5e4951d9806c38cf17524949', false),
	('31f37d28-1367-49de-a545-2976f6b9a694', 1, 'author-7d0ad3fd', '2026-12-24 10:38:11.188+00', 'Mark completed in a topic', 'Content', '[]', '9323cd88eb8fd50937bc82ba145a6dc08eed29832b79f0c336175e484207757a', false),
	('31f37d28-1367-49de-a545-2976f6b9a694', 2, 'author-7d0ad3fd', '2026-12-24 10:38:11.234+00', 'Mark completed in a topic', 'Content', '[{"fileId":"6271a5f1-4c6d-444d-aa24-e4c64bb489d5","name":"tables.pdf","sha256":"854e55e22f1e7cb958d8bc3d02ba71bfe661a0c9eb76905201b61a6a74a1691d","marking":"on"}]', 'b29c43099f01633d2985b644078c260d5e9bf4046baa3a9377e22ed5df80474c', false),
	('0350a291-29f2-41ad-8b14-dfd5fda29673', 1, 'author-7d0ad3fd', '2026-12-24 10:38:05.354+00', 'To approve', 'Content', '[]', 'a9e02a64d2b7347f74d417d9748f5a67d8a0d1d5e970c5c35b828feea7b484a9', true),
	('d7de0211-b21b-4e28-a744-e5d0d828bc87', 1, 'author-7d0ad3fd', '2026-12-24 10:38:04.179+00', 'To send back', 'Content', '[]', '84b167357ade3cedab35ed79bd35ad439372af4a69160c0aeec29a8dc6f88b5c', true),
	('01c91a92-0c57-4a52-b3e5-66ac8c09f67c', 1, 'author-7d0ad3fd', '2026-12-24 10:38:13.985+00', 'Mark requested in a topic', 'Content', '[]', 'da5fa8d4eb1d4abca8f17736c491610231bbf356db5012e218849cb70d19854d', false),
	('01c91a92-0c57-4a52-b3e5-66ac8c09f67c', 2, 'author-7d0ad3fd', '2026-12-24 10:38:14.022+00', 'Mark requested in a topic', 'Content', '[{"fileId":"7f7ceb92-ee69-4487-a443-cf93cdf11768","name":"tables.pdf","sha256":"42ab60ab00d2fd8df7a2671d9e1a85803cd8a82acc36ae8844844512e5a2923c","marking":"on"}]', 'e27b42bddd71550c3fc112db583f177aebc141de6b4e438f9f5e3c5e7c515003', false),
	('43c949d2-1088-485c-8cfc-6ac29ba3935b', 1, 'author-7d0ad3fd', '2026-12-24 10:38:14.056+00', 'With a broken file', 'Content', '[]', '87049589423f05535581ac890b4ad62125714b1df979c266dccb247dc4632fca', false),
	('43c949d2-1088-485c-8cfc-6ac29ba3935b', 2, 'author-7d0ad3fd', '2026-12-24 10:38:14.115+00', 'With a broken file', 'Content', '[{"fileId":"4a339e07-da32-449d-b28a-8a36cd5a6ceb","name":"tables.pdf","sha256":"3874d5710c5318ea24d033e99d17dfec21dccc44d14e14732913e9f2e2315a49","marking":"on"}]', '21b67dd5fc394280aadfe9076f957baaf31e58b1853b0614808d368b79048b73', false),
	('7942e95f-b335-4ef8-b0cc-c9ab74efa45a', 1, 'author-7d0ad3fd', '2026-12-24 10:38:16.239+00', 'Mark requested in the outbox', 'Content', '[]', 'e9b8150e5b45a099997b6e59e04bf20626eeb4bec939264156087435a508e5d5', false),
	('7942e95f-b335-4ef8-b0cc-c9ab74efa45a', 2, 'author-7d0ad3fd', '2026-12-24 10:38:16.265+00', 'Mark requested in the outbox', 'Content', '[{"fileId":"615f5e62-5dca-4992-9c79-471001e79b9d","name":"tables.pdf","sha256":"b8bf88815b578b33c4ee1c5abfc03103bd2881d6e48728c6e34d7a0c4c9f03d3","marking":"on"}]', '7fb16cde9b5f312c1dac386b25c03efb28938d2407284b96b1d1977ac9533cb7', false);

INSERT INTO public.tokens VALUES
	('1eb8db6d-930f-4130-9a83-bfe96c7459ce', 'admin', 'galley.admin.token', '2899e2c864ade3b42b6d574af5e030b449c4658ce597670140a5a09634d42fd0', '2026-12-24 10:37:52.534+00', NULL),
	('12b252d1-0e99-48bf-b903-1368cd9f2c13', 'author-7d0ad3fd', 'token', 'bcb018cb782cea4352424969041e49fc97b62f393cfa47d6ef74a9516089bbd7', '2026-12-24 10:37:56.172+00', NULL),
	('7325a258-d734-49c7-beb3-97327055a628', 'reviewer-3f8c7389', 'token', '660f205c0889fc0e947bc7bbfc95989013c6c25d4ea069c82abefe7123953f13', '2026-12-24 10:37:56.258+00', NULL),
	('1c6db617-7b1a-43b5-a1cb-21cea13e3538', 'editor-03ac85d7', 'token', 'a7de5caf73313c0a9206a81c737ed6933ec902fee628c84ede53f38c368460de', '2026-12-24 10:37:56.33+00', NULL),
	('2e76a333-dc2b-46b3-afe7-e7a7be7805f4', 'author-7d0ad3fd', 'revoked', '66f354756442808ad5edbfc15c31fbaa35006ba3a2e9707ae2f608a955986d8c', '2026-12-24 10:38:06.297+00', '2026-12-24 10:38:06.332+00');

INSERT INTO public.users OVERRIDING SYSTEM VALUE VALUES
	('7704dbb0-bc64-4fb2-97f0-a4f5782bf1d6', 1, 'admin', 'admin@example.org', '{admin}', true, 1),
	('fff5c1b2-e7fe-490f-8d94-8709a0ca3840', 3, 'reviewer-3f8c7389', 'reviewer-3f8c7389@example.org', '{reviewer}', true, 1),
	('862bf1d1-4f75-4c6f-8458-d9a1b27f5a2b', 4, 'editor-03ac85d7', 'editor-03ac85d7@example.org', '{editor}', true, 1),
	('b013a38c-ba4a-47c2-aa78-06d5fcf6ac33', 5, 'new-colleague', 'new-colleague@example.org', '{author}', true, 2),
	('a6d3778e-f239-43a6-99a9-01c5a6efb67b', 6, 'late-colleague', 'late-colleague@example.org', '{author}', true, 2),
	('59ef2856-c804-4bf4-b170-ed24c91b72be', 2, 'author-7d0ad3fd', 'author-7d0ad3fd@example.org', '{author}', true, 2);

INSERT INTO public.visits VALUES
	('f2121dc1-2d05-40a8-be0f-7c4870943b18', '2026-12-24', -7934227288071105285);

SELECT pg_catalog.setval('public.articles_position_seq', 21, true);

SELECT pg_catalog.setval('public.files_position_seq', 11, true);

SELECT pg_catalog.setval('public.outbox_position_seq', 140, true);

SELECT pg_catalog.setval('public.recipients_position_seq', 6, true);

SELECT pg_catalog.setval('public.users_position_seq', 6, true);

ALTER TABLE ONLY public.answers
    ADD CONSTRAINT answers_pkey PRIMARY KEY (key_hash);

ALTER TABLE ONLY public.article_words
    ADD CONSTRAINT article_words_pkey PRIMARY KEY ("position");

ALTER TABLE ONLY public.articles
    ADD CONSTRAINT articles_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.articles
    ADD CONSTRAINT articles_position_key UNIQUE ("position");

ALTER TABLE ONLY public.attempts
    ADD CONSTRAINT attempts_pkey PRIMARY KEY (slot);

ALTER TABLE ONLY public.comments
    ADD CONSTRAINT comments_pkey PRIMARY KEY (article_id, version);

ALTER TABLE ONLY public.copies
    ADD CONSTRAINT copies_pkey PRIMARY KEY (code);

ALTER TABLE ONLY public.copies
    ADD CONSTRAINT copies_recipient_id_file_id_key UNIQUE (recipient_id, file_id);

ALTER TABLE ONLY public.discards
    ADD CONSTRAINT discards_pkey PRIMARY KEY (prefix);

ALTER TABLE ONLY public.files
    ADD CONSTRAINT files_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.flyway_schema_history
    ADD CONSTRAINT flyway_schema_history_pk PRIMARY KEY (installed_rank);

ALTER TABLE ONLY public.history
    ADD CONSTRAINT history_pkey PRIMARY KEY (article_id, sequence);

ALTER TABLE ONLY public.identities
    ADD CONSTRAINT identities_owner_key UNIQUE (owner);

ALTER TABLE ONLY public.identities
    ADD CONSTRAINT identities_pkey PRIMARY KEY (issuer, subject);

ALTER TABLE ONLY public.outbox
    ADD CONSTRAINT outbox_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.password_links
    ADD CONSTRAINT password_links_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.passwords
    ADD CONSTRAINT passwords_pkey PRIMARY KEY (owner);

ALTER TABLE ONLY public.pickups
    ADD CONSTRAINT pickups_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.recipients
    ADD CONSTRAINT recipients_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.revisions
    ADD CONSTRAINT revisions_pkey PRIMARY KEY (article_id, number);

ALTER TABLE ONLY public.sessions
    ADD CONSTRAINT sessions_pkey PRIMARY KEY (hash);

ALTER TABLE ONLY public.tokens
    ADD CONSTRAINT tokens_hash_key UNIQUE (hash);

ALTER TABLE ONLY public.tokens
    ADD CONSTRAINT tokens_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.users
    ADD CONSTRAINT users_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.users
    ADD CONSTRAINT users_position_key UNIQUE ("position");

ALTER TABLE ONLY public.users
    ADD CONSTRAINT users_username_key UNIQUE (username);

ALTER TABLE ONLY public.visits
    ADD CONSTRAINT visits_pkey PRIMARY KEY (article_id, day, reader);

CREATE INDEX answers_by_time ON public.answers USING btree (answered_at);

CREATE INDEX article_words_search ON public.article_words USING gin (words);

CREATE INDEX articles_by_date ON public.articles USING btree (status, publication_date) WHERE (publication_date IS NOT NULL);

CREATE INDEX articles_by_owner ON public.articles USING btree (owner, "position");

CREATE INDEX articles_by_status ON public.articles USING btree (status, "position");

CREATE INDEX discards_by_time ON public.discards USING btree (due_at);

CREATE INDEX files_by_article ON public.files USING btree (article_id, "position");

CREATE INDEX flyway_schema_history_s_idx ON public.flyway_schema_history USING btree (success);

CREATE INDEX outbox_by_lane ON public.outbox USING btree (lane, "position");

CREATE INDEX password_links_owner ON public.password_links USING btree (owner);

CREATE INDEX pickups_by_recipient ON public.pickups USING btree (recipient_id, fetched_at);

CREATE UNIQUE INDEX recipients_by_address ON public.recipients USING btree (article_id, lower(email)) WHERE (standing <> 'ended'::text);

CREATE INDEX recipients_by_article ON public.recipients USING btree (article_id, "position");

CREATE INDEX sessions_owner ON public.sessions USING btree (owner);

CREATE INDEX tokens_owner ON public.tokens USING btree (owner);

CREATE UNIQUE INDEX users_email ON public.users USING btree (lower(email)) WHERE open;

CREATE UNIQUE INDEX users_username ON public.users USING btree (lower(username));

CREATE TRIGGER index_article AFTER INSERT OR UPDATE OF title, content ON public.articles FOR EACH ROW EXECUTE FUNCTION public.index_article();

ALTER TABLE ONLY public.article_words
    ADD CONSTRAINT article_words_position_fkey FOREIGN KEY ("position") REFERENCES public.articles("position") ON DELETE CASCADE;

ALTER TABLE ONLY public.articles
    ADD CONSTRAINT articles_owner_fkey FOREIGN KEY (owner) REFERENCES public.users(username);

ALTER TABLE ONLY public.comments
    ADD CONSTRAINT comments_article_id_fkey FOREIGN KEY (article_id) REFERENCES public.articles(id) ON DELETE CASCADE;

ALTER TABLE ONLY public.copies
    ADD CONSTRAINT copies_recipient_id_fkey FOREIGN KEY (recipient_id) REFERENCES public.recipients(id);

ALTER TABLE ONLY public.files
    ADD CONSTRAINT files_article_id_fkey FOREIGN KEY (article_id) REFERENCES public.articles(id);

ALTER TABLE ONLY public.files
    ADD CONSTRAINT files_uploader_fkey FOREIGN KEY (uploader) REFERENCES public.users(username);

ALTER TABLE ONLY public.identities
    ADD CONSTRAINT identities_owner_fkey FOREIGN KEY (owner) REFERENCES public.users(username);

ALTER TABLE ONLY public.password_links
    ADD CONSTRAINT password_links_owner_fkey FOREIGN KEY (owner) REFERENCES public.users(username);

ALTER TABLE ONLY public.passwords
    ADD CONSTRAINT passwords_owner_fkey FOREIGN KEY (owner) REFERENCES public.users(username);

ALTER TABLE ONLY public.pickups
    ADD CONSTRAINT pickups_recipient_id_fkey FOREIGN KEY (recipient_id) REFERENCES public.recipients(id);

ALTER TABLE ONLY public.revisions
    ADD CONSTRAINT revisions_article_id_fkey FOREIGN KEY (article_id) REFERENCES public.articles(id) ON DELETE CASCADE;

ALTER TABLE ONLY public.sessions
    ADD CONSTRAINT sessions_owner_fkey FOREIGN KEY (owner) REFERENCES public.users(username);

ALTER TABLE ONLY public.tokens
    ADD CONSTRAINT tokens_owner_fkey FOREIGN KEY (owner) REFERENCES public.users(username);

ALTER TABLE ONLY public.visits
    ADD CONSTRAINT visits_article_id_fkey FOREIGN KEY (article_id) REFERENCES public.articles(id) ON DELETE CASCADE;

