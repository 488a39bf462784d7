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
	('bb2e38c29fba3226f4971d24a6aeba78b93afeb40ae518d07d9931b944a536e7', '7b3d97855371b85bf8658c532adb22cd5156a7ec65759379c9efff4ef69e8a24', '\x831c91aefd3317ba621893069d3c22de5cf1fc61b15d75ce3e58f5143667ffdd13437e8818ec547d919c65f172f926e40ea3a92a51c8cb40c0139a8c6a80e5026bb7df7252957817be3b2e7505a67087fb008c3bba6d1b0d528b7da329e3426448167c19513efec221c7386aa66faba42c310c5a2f4d2881bae07577459f87888508ff421d1f16a6574bd8a32870110e00ff6b8dba520e4cd735081c6aef8acf755e19d41381fe6e0052702fce4a4051a407244df8d60aaf9cb36a6dbc4a0ac20586bdc2b57729047177118203e60c4ed226d5580e25fdb3af7a14655e67f5f7bac1a2f419862f918b22462cf326328147ed646a8146ee5d82fe876219dd2402ebd2d2398efb3f08a951aa4a825185cec96c1d964c6f19a2cd048a9dc69fb1927c4825b41291e41a9037b7d4704705b45ec6713e2b5a9fc5662fb610c666593e580e27c939ad1346a63250a65a3f5439c6080472eb68255a1f8fa54d742435b0ee31b0a0748f4dd1060e389032153574014bf0db8822d0751488b322f37a8f03e76fc9b2e105f8e058d9646c076f36ff82cfc8b7785e4755901bcf36ce20c25cddc9a7b32a1c41edf569eb987a2d501436243c73eedbdb928c01a62c40def499d45270127910602ad975c6f0bc5e91766d92a8c9f928df3133db93cec663751731e05b3d48bb616e8260ef230cfb20', '2026-12-24 10:14:02.778+00');

INSERT INTO public.article_words VALUES
	(1, '''2'':8 ''draft'':2 ''price'':1,3 ''rose'':6 ''zürich'':5'),
	(2, '''2'':8 ''price'':1,3 ''review'':2 ''rose'':6 ''zürich'':5'),
	(3, '''2'':8 ''price'':1,3 ''review'':2 ''rose'':6 ''zürich'':5'),
	(4, '''2'':8 ''price'':1,3 ''rose'':6 ''schedul'':2 ''zürich'':5'),
	(5, '''2'':8 ''price'':1,3 ''publish'':2 ''rose'':6 ''zürich'':5'),
	(6, '''2'':8 ''price'':1,3 ''retract'':2 ''rose'':6 ''zürich'':5'),
	(7, '''comment'':2 ''content'':4'),
	(8, '''content'':3 ''submit'':2'),
	(9, '''approv'':2 ''content'':3'),
	(10, '''content'':3 ''send'':2'),
	(11, '''content'':3 ''unpublish'':2'),
	(12, '''content'':3 ''publish'':2'),
	(13, '''content'':3 ''retract'':2'),
	(14, '''content'':3 ''schedul'':2'),
	(15, '''back'':3 ''content'':4 ''send'':2'),
	(16, '''content'':3 ''copi'':2'),
	(17, '''made'':1'),
	(18, '''complet'':2 ''content'':6 ''mark'':1 ''topic'':5'),
	(19, '''content'':6 ''mark'':1 ''request'':2 ''topic'':5'),
	(20, '''broken'':3 ''content'':5 ''file'':4'),
	(21, '''content'':6 ''mark'':1 ''outbox'':5 ''request'':2');

INSERT INTO public.articles OVERRIDING SYSTEM VALUE VALUES
	('c5e3f1f1-f180-4059-b134-121eaf3d8eb2', 5, 'published', 'Prices, published', 'Prices in Zürich rose by **2 %**.', '[{"fileId":"e74ec018-aee5-483c-85f8-d6bc9df39f6d","name":"tables.pdf","sha256":"ed276ed29645e9a0332e57f2068013abea52d340e7bc8e8511122360e27048e9","marking":"on"}]', 'author-0ddc0b57', '{author-0ddc0b57}', NULL, '[{"reviewer":"reviewer-6064e07e","digest":"ec06bdf7eec94944dd5b03301b822a5cf60badf5cf6d745082bec092b822bd27","time":"2026-12-24T10:13:59.009Z"}]', '2026-12-24 10:13:59.07+00', NULL, NULL, NULL, 7, 6, '2026-12-24 10:13:59.071+00'),
	('350b1b57-a2ef-48bf-90fd-0b3dd5fbb6c5', 1, 'draft', 'Prices, draft', 'Prices in Zürich rose by **2 %**.', '[{"fileId":"9fd73b49-e95c-44dd-b763-ffecbb93d08f","name":"tables.pdf","sha256":"6851ee9908ce5bc0a452f51bd029672505a99d4fd53e11492f4bc68383b05e37","marking":"on"}]', 'author-0ddc0b57', '{author-0ddc0b57}', 'written', '[]', NULL, NULL, NULL, NULL, 3, 3, '2026-12-24 10:13:57.146+00'),
	('37a168e3-c19f-4dfa-8bd9-6a1963770267', 2, 'review', 'Prices, review', 'Prices in Zürich rose by **2 %**.', '[{"fileId":"00b672c7-df4d-43d0-9874-89ba79ec6075","name":"tables.pdf","sha256":"a1c1466206c0f44b9ec51332a5fdba31bc58fa11bcfa2acc8d54219c328ce433","marking":"on"}]', 'author-0ddc0b57', '{author-0ddc0b57}', NULL, '[]', NULL, NULL, NULL, NULL, 4, 4, '2026-12-24 10:13:57.399+00'),
	('141a7a45-581e-473e-9471-58560da6d0e7', 3, 'reviewed', 'Prices, reviewed', 'Prices in Zürich rose by **2 %**.', '[{"fileId":"63c83bc8-37e3-4776-8582-d194daa09cb6","name":"tables.pdf","sha256":"f0c93a06aefaa81f1f0b5d997d45707bc05027e34676666253c28fad9ffff8c4","marking":"on"}]', 'author-0ddc0b57', '{author-0ddc0b57}', NULL, '[{"reviewer":"reviewer-6064e07e","digest":"f51690b64fcacdeeeb2b455c478210d570b4d60a8b4722b16c76bcd2c1896e3a","time":"2026-12-24T10:13:58.002Z"}]', NULL, NULL, NULL, NULL, 5, 5, '2026-12-24 10:13:58.005+00'),
	('18acdad3-e73e-4ef1-9ef0-4cd36bf488cd', 10, 'reviewed', 'To send', 'Content', '[]', 'author-0ddc0b57', '{author-0ddc0b57}', NULL, '[{"reviewer":"reviewer-6064e07e","digest":"fadb580ecdd8514844a2f3226c276116799290b9ab45a50da547e8bb1a928bae","time":"2026-12-24T10:14:01.784Z"}]', NULL, NULL, NULL, NULL, 3, 3, '2026-12-24 10:14:01.784+00'),
	('2011ea6a-6ffe-41c5-8784-eef988740301', 4, 'scheduled', 'Prices, scheduled', 'Prices in Zürich rose by **2 %**.', '[{"fileId":"0daf0e6c-be80-4d04-bab7-08ce65ba9431","name":"tables.pdf","sha256":"c74e1ce76251129ac803d5d160a45387caec96c3631719d76568a5eff4e8a198","marking":"on"}]', 'author-0ddc0b57', '{author-0ddc0b57}', NULL, '[{"reviewer":"reviewer-6064e07e","digest":"644411c8de73c009d25fcd1783c64a5979bbb0e722a88279b6df9ebf05b08f85","time":"2026-12-24T10:13:58.493Z"}]', '2199-03-01 09:00:00+00', NULL, NULL, NULL, 6, 6, '2026-12-24 10:13:58.611+00'),
	('88c2bd14-724f-45c0-a647-dc1019a1840f', 6, 'retracted', 'Prices, retracted', 'Prices in Zürich rose by **2 %**.', '[{"fileId":"46120f33-1be9-4aff-ac4d-4fac79f0b275","name":"tables.pdf","sha256":"01679871855e9a744a49d3dae2a9bc8e284e631c18d35a91956990edd9fb38ca","marking":"on"}]', 'author-0ddc0b57', '{author-0ddc0b57}', NULL, '[{"reviewer":"reviewer-6064e07e","digest":"b068643aa219f03e7c132b2ef07cb5d45b4f5dce7fcd76a12f952d80151dc4a8","time":"2026-12-24T10:13:59.500Z"}]', '2026-12-24 10:13:59.63+00', NULL, 'The figures were wrong', '2026-12-24 10:13:59.681+00', 7, 7, '2026-12-24 10:13:59.692+00'),
	('37225c57-7048-42a9-9f4e-a7c19134c338', 16, 'reviewed', 'To copy', 'Content', '[{"fileId":"f148a39c-203c-499d-bc39-a19f205b6ea6","name":"tables.pdf","sha256":"05236a3753bb784696b1304007683ea3a633faf904dea243fd99601b62bf9eed","marking":"on"}]', 'author-0ddc0b57', '{author-0ddc0b57}', NULL, '[{"reviewer":"reviewer-6064e07e","digest":"03ac99640eaa27417ec0a7cc924f8d886ef3a79b460fd8c71439a4a13fea3bb7","time":"2026-12-24T10:14:02.426Z"}]', NULL, NULL, NULL, NULL, 4, 4, '2026-12-24 10:14:02.426+00'),
	('49b7528f-745d-4487-8274-71af81b64b2e', 17, 'draft', 'Made once', '', '[]', 'author-0ddc0b57', '{author-0ddc0b57}', 'written', '[]', NULL, NULL, NULL, NULL, 1, 1, '2026-12-24 10:14:02.75+00'),
	('c96c9627-920c-48c1-b427-5184e9bf9911', 8, 'review', 'To submit', 'Content', '[]', 'author-0ddc0b57', '{author-0ddc0b57}', NULL, '[]', NULL, NULL, NULL, NULL, 2, 2, '2026-12-24 10:14:05.149+00'),
	('eacfaf43-826a-4314-afc9-c46434112f7d', 18, 'draft', 'Mark completed in a topic', 'Content', '[{"fileId":"ee1f6df9-5ef9-4b13-80ac-800c856bc0ee","name":"tables.pdf","sha256":"f9737e1d1ee5fe076b818494d8a66285adc90177ddeb83ef866a2693496f6815","marking":"on"}]', 'author-0ddc0b57', '{author-0ddc0b57}', 'written', '[]', NULL, NULL, NULL, NULL, 2, 2, '2026-12-24 10:14:07.394+00'),
	('46f7c4df-b144-4479-b50c-0de8b60c4d03', 9, 'reviewed', 'To approve', 'Content', '[]', 'author-0ddc0b57', '{author-0ddc0b57}', NULL, '[{"reviewer":"reviewer-6064e07e","digest":"a9e02a64d2b7347f74d417d9748f5a67d8a0d1d5e970c5c35b828feea7b484a9","time":"2026-12-24T10:14:09.512Z"}]', NULL, NULL, NULL, NULL, 3, 3, '2026-12-24 10:14:09.512+00'),
	('e6e1a51c-3714-44d9-b4c9-45670831a2bb', 15, 'draft', 'To send back', 'Content', '[]', 'author-0ddc0b57', '{author-0ddc0b57}', 'sent-back', '[]', NULL, NULL, NULL, NULL, 3, 3, '2026-12-24 10:14:09.53+00'),
	('aa58c2d0-4be4-4f9f-9b6a-fe12ebf974fb', 13, 'retracted', 'To retract', 'Content', '[]', 'author-0ddc0b57', '{author-0ddc0b57}', NULL, '[{"reviewer":"reviewer-6064e07e","digest":"ddc6124419af0b4fa8347ebf22fd6e11997d27912fce146671d5d6ca32ab589f","time":"2026-12-24T10:14:02.069Z"}]', '2026-12-24 10:14:02.097+00', NULL, 'A word with retract', '2026-12-24 10:14:09.545+00', 5, 5, '2026-12-24 10:14:09.545+00'),
	('fe67ef04-54b0-4844-9d5d-3f678c041ff5', 19, 'draft', 'Mark requested in a topic', 'Content', '[{"fileId":"9797907d-2cca-48b2-ad60-f5e68700cb42","name":"tables.pdf","sha256":"7cbc4eb66baaa34517ffbc6a48aa4e7f1ae6daacfdbe25c2ba817aef61ffbc50","marking":"on"}]', 'author-0ddc0b57', '{author-0ddc0b57}', 'written', '[]', NULL, NULL, NULL, NULL, 2, 2, '2026-12-24 10:14:09.631+00'),
	('a4cf5f72-43c7-4d9a-8410-7ee56c6bfb65', 20, 'draft', 'With a broken file', 'Content', '[{"fileId":"8329f9e6-e400-45a3-88c8-e6356be27bd4","name":"tables.pdf","sha256":"3874d5710c5318ea24d033e99d17dfec21dccc44d14e14732913e9f2e2315a49","marking":"on"}]', 'author-0ddc0b57', '{author-0ddc0b57}', 'written', '[]', NULL, NULL, NULL, NULL, 2, 2, '2026-12-24 10:14:09.679+00'),
	('88d32cc0-b2a1-4005-86e3-03b5a8c97cce', 12, 'published', 'To publish', 'Content', '[]', 'author-0ddc0b57', '{author-0ddc0b57}', NULL, '[{"reviewer":"reviewer-6064e07e","digest":"e2215d73ef9ca1c88c25f762910a8936766fc31d8c6ec90e627ac6b6812f264e","time":"2026-12-24T10:14:01.987Z"}]', '2026-12-24 10:14:11.644+00', NULL, NULL, NULL, 4, 4, '2026-12-24 10:14:11.644+00'),
	('b0edcd43-85b4-4d29-8b8a-11fd7d7ab6fb', 11, 'draft', 'To unpublish', 'Content', '[]', 'author-0ddc0b57', '{author-0ddc0b57}', 'unpublished', '[]', NULL, NULL, NULL, NULL, 5, 5, '2026-12-24 10:14:11.659+00'),
	('f5d12586-6fb8-4629-9b66-d123f6c35660', 14, 'scheduled', 'To schedule', 'Content', '[]', 'author-0ddc0b57', '{author-0ddc0b57}', NULL, '[{"reviewer":"reviewer-6064e07e","digest":"3153e22bb7bda8a0d806c9e59649d288ec4f11e29d1fe41b4400e7d468f09c6d","time":"2026-12-24T10:14:02.205Z"}]', '2199-03-01 09:00:00+00', NULL, NULL, NULL, 4, 4, '2026-12-24 10:14:11.673+00'),
	('86b22f8f-1dfd-483c-a28d-29c1db392dba', 7, 'draft', 'To comment on', 'Content', '[]', 'author-0ddc0b57', '{author-0ddc0b57}', 'written', '[]', NULL, NULL, NULL, NULL, 2, 1, '2026-12-24 10:14:01.633+00'),
	('1b846ab0-39ac-46a6-8db5-29f6a2ffba3d', 21, 'draft', 'Mark requested in the outbox', 'Content', '[{"fileId":"dd250348-da1e-42b2-ae0f-df9dbd251b4d","name":"tables.pdf","sha256":"3dfe0faab5b664effdf9330808fa62b90a87119daa69abcb2d9e7a821ba50ece","marking":"on"}]', 'author-0ddc0b57', '{author-0ddc0b57}', 'written', '[]', NULL, NULL, NULL, NULL, 2, 2, '2026-12-24 10:14:11.744+00');

INSERT INTO public.attempts VALUES
	(3165855, '2060-04-16 02:14:09.72+00');

INSERT INTO public.comments VALUES
	('88c2bd14-724f-45c0-a647-dc1019a1840f', 7, 'editor-d5b6f885', 'retracted', 'The figures were wrong', '2026-12-24 10:13:59.692+00'),
	('c5e3f1f1-f180-4059-b134-121eaf3d8eb2', 7, 'reviewer-6064e07e', 'commented', 'Reads well', '2026-12-24 10:13:59.78+00'),
	('c96c9627-920c-48c1-b427-5184e9bf9911', 2, 'author-0ddc0b57', 'submitted', 'A word with submit', '2026-12-24 10:14:05.149+00'),
	('46f7c4df-b144-4479-b50c-0de8b60c4d03', 3, 'reviewer-6064e07e', 'approved', 'A word with approve', '2026-12-24 10:14:09.512+00'),
	('e6e1a51c-3714-44d9-b4c9-45670831a2bb', 3, 'reviewer-6064e07e', 'changes-requested', 'A word with request-changes', '2026-12-24 10:14:09.53+00'),
	('aa58c2d0-4be4-4f9f-9b6a-fe12ebf974fb', 5, 'editor-d5b6f885', 'retracted', 'A word with retract', '2026-12-24 10:14:09.545+00'),
	('88d32cc0-b2a1-4005-86e3-03b5a8c97cce', 4, 'editor-d5b6f885', 'published', 'A word with publish', '2026-12-24 10:14:11.644+00'),
	('b0edcd43-85b4-4d29-8b8a-11fd7d7ab6fb', 5, 'editor-d5b6f885', 'unpublished', 'A word with unpublish', '2026-12-24 10:14:11.659+00'),
	('86b22f8f-1dfd-483c-a28d-29c1db392dba', 2, 'editor-d5b6f885', 'commented', 'One more thing', '2026-12-24 10:14:11.701+00');

INSERT INTO public.copies VALUES
	('6Q8QS8QV8H', 'ec3d0b49-707c-47da-b336-7b58b7b47c8f', '0daf0e6c-be80-4d04-bab7-08ce65ba9431', 1, '{"status":"ready","mediaType":"application/pdf","parts":[{"key":"copies/0daf0e6c-be80-4d04-bab7-08ce65ba9431/b4f90b5a1250eb5fd38fbf9c31e6baa5-23aff7594edd2977f9ff63300791e55e/base","size":9952},{"key":"copies/0daf0e6c-be80-4d04-bab7-08ce65ba9431/b4f90b5a1250eb5fd38fbf9c31e6baa5-23aff7594edd2977f9ff63300791e55e/ec3d0b49-707c-47da-b336-7b58b7b47c8f-1","size":11973}],"notes":[]}'),
	('AGX9M0X8RM', 'a5f3c7c4-f07b-4dd7-9a3a-31d17ebb4d2e', '0daf0e6c-be80-4d04-bab7-08ce65ba9431', 1, '{"status":"ready","mediaType":"application/pdf","parts":[{"key":"copies/0daf0e6c-be80-4d04-bab7-08ce65ba9431/b4f90b5a1250eb5fd38fbf9c31e6baa5-23aff7594edd2977f9ff63300791e55e/base","size":9952},{"key":"copies/0daf0e6c-be80-4d04-bab7-08ce65ba9431/b4f90b5a1250eb5fd38fbf9c31e6baa5-23aff7594edd2977f9ff63300791e55e/a5f3c7c4-f07b-4dd7-9a3a-31d17ebb4d2e-1","size":12569}],"notes":[]}'),
	('7ZXTX2T5W0', '9c93406e-f705-4467-a442-c3844ba0d779', 'f148a39c-203c-499d-bc39-a19f205b6ea6', 1, '{"status":"pending"}');

INSERT INTO public.discards VALUES
	('marks/00b672c7-df4d-43d0-9874-89ba79ec6075/2-32f997365f71b0bb6d969a3153332990', '2026-12-24 10:28:59.637+00'),
	('marks/63c83bc8-37e3-4776-8582-d194daa09cb6/2-41223e4f42194f600d86dcfb58276bcd', '2026-12-24 10:29:00.029+00'),
	('marks/63c83bc8-37e3-4776-8582-d194daa09cb6/3-a164a10135e11debef9028ecf4efb40d', '2026-12-24 10:29:00.05+00'),
	('marks/0daf0e6c-be80-4d04-bab7-08ce65ba9431/2-a33746a9f4e511e7025b094b68ca5837', '2026-12-24 10:29:00.479+00'),
	('marks/0daf0e6c-be80-4d04-bab7-08ce65ba9431/3-8f52098f3b58a63a10d487e9e53956e2', '2026-12-24 10:29:00.49+00'),
	('marks/0daf0e6c-be80-4d04-bab7-08ce65ba9431/4-b69e2ffda637d00b2cb8ab5a45d222c4', '2026-12-24 10:29:00.508+00'),
	('marks/e74ec018-aee5-483c-85f8-d6bc9df39f6d/2-ae8ff0464f0fbbe2c67857f4bc6eb6c8', '2026-12-24 10:29:00.741+00'),
	('marks/e74ec018-aee5-483c-85f8-d6bc9df39f6d/3-2cfe60afa0b1f20d02860119a52539c5', '2026-12-24 10:29:00.835+00'),
	('marks/e74ec018-aee5-483c-85f8-d6bc9df39f6d/4-b619e83ffec332c21d0fbdf3ab0d2652', '2026-12-24 10:29:00.936+00'),
	('marks/46120f33-1be9-4aff-ac4d-4fac79f0b275/2-1e8741691189c6174ee5fab6dda48168', '2026-12-24 10:29:01.121+00'),
	('marks/46120f33-1be9-4aff-ac4d-4fac79f0b275/3-cf1196e14721234dc5c9155cae8676d9', '2026-12-24 10:29:01.205+00'),
	('marks/46120f33-1be9-4aff-ac4d-4fac79f0b275/4-2d465df621c772f847ed35b82df52e6a', '2026-12-24 10:29:01.304+00'),
	('marks/46120f33-1be9-4aff-ac4d-4fac79f0b275/5-92b316f14ad3c8a2d5bfc02ae9ace0d9', '2026-12-24 10:29:01.401+00'),
	('marks/f148a39c-203c-499d-bc39-a19f205b6ea6/2-dd5de25f151e9c0fa4dfee3d52aff215', '2026-12-24 10:29:02.681+00'),
	('marks/f148a39c-203c-499d-bc39-a19f205b6ea6/3-3ed5792811a355f08af7851ff4dd3d25', '2026-12-24 10:29:02.737+00');

INSERT INTO public.files OVERRIDING SYSTEM VALUE VALUES
	('00b672c7-df4d-43d0-9874-89ba79ec6075', 2, '37a168e3-c19f-4dfa-8bd9-6a1963770267', 'author-0ddc0b57', 'tables.pdf', 'application/octet-stream', 826, 'a1c1466206c0f44b9ec51332a5fdba31bc58fa11bcfa2acc8d54219c328ce433', true, NULL, NULL, '[{"status":"review","title":"Prices, review","request":3,"marking":{"status":"ready","mediaType":"application/pdf","parts":[{"key":"marks/00b672c7-df4d-43d0-9874-89ba79ec6075/3-ef3edbcce97c767280a67e6ebfd5135a","size":3740}],"notes":[]}}]', '{}', 3),
	('63c83bc8-37e3-4776-8582-d194daa09cb6', 3, '141a7a45-581e-473e-9471-58560da6d0e7', 'author-0ddc0b57', 'tables.pdf', 'application/octet-stream', 826, 'f0c93a06aefaa81f1f0b5d997d45707bc05027e34676666253c28fad9ffff8c4', true, NULL, NULL, '[{"status":"reviewed","title":"Prices, reviewed","request":4,"marking":{"status":"ready","mediaType":"application/pdf","parts":[{"key":"marks/63c83bc8-37e3-4776-8582-d194daa09cb6/4-b8e7f475ca6868cc2bdd3fd2ed7d01eb","size":3953}],"notes":[]}}]', '{}', 4),
	('0daf0e6c-be80-4d04-bab7-08ce65ba9431', 4, '2011ea6a-6ffe-41c5-8784-eef988740301', 'author-0ddc0b57', 'tables.pdf', 'application/octet-stream', 826, 'c74e1ce76251129ac803d5d160a45387caec96c3631719d76568a5eff4e8a198', true, NULL, NULL, '[{"status":"scheduled","title":"Prices, scheduled","publicationDate":"2199-03-01T09:00:00Z","request":5,"marking":{"status":"ready","mediaType":"application/pdf","parts":[{"key":"marks/0daf0e6c-be80-4d04-bab7-08ce65ba9431/5-b4f90b5a1250eb5fd38fbf9c31e6baa5","size":9897}],"notes":[]}},{"status":"published","title":"Prices, scheduled","publicationDate":"2199-03-01T09:00:00Z","request":6,"marking":{"status":"ready","mediaType":"application/pdf","parts":[{"key":"marks/0daf0e6c-be80-4d04-bab7-08ce65ba9431/6-b7386f703135bd823c26ac7902b31c69","size":7663}],"notes":[]}}]', '{}', 8),
	('e74ec018-aee5-483c-85f8-d6bc9df39f6d', 5, 'c5e3f1f1-f180-4059-b134-121eaf3d8eb2', 'author-0ddc0b57', 'tables.pdf', 'application/octet-stream', 826, 'ed276ed29645e9a0332e57f2068013abea52d340e7bc8e8511122360e27048e9', true, NULL, NULL, '[{"status":"published","title":"Prices, published","publicationDate":"2026-12-24T10:13:59.070Z","request":5,"marking":{"status":"ready","mediaType":"application/pdf","parts":[{"key":"marks/e74ec018-aee5-483c-85f8-d6bc9df39f6d/5-0d8fb320ab4d7be885bfe1dc9165b9ae","size":7444}],"notes":[]}}]', '{}', 5),
	('ee1f6df9-5ef9-4b13-80ac-800c856bc0ee', 8, 'eacfaf43-826a-4314-afc9-c46434112f7d', 'author-0ddc0b57', 'tables.pdf', 'application/octet-stream', 826, 'f9737e1d1ee5fe076b818494d8a66285adc90177ddeb83ef866a2693496f6815', true, NULL, NULL, '[{"status":"draft","title":"Mark completed in a topic","request":2,"marking":{"status":"pending"}}]', '{}', 2),
	('46120f33-1be9-4aff-ac4d-4fac79f0b275', 6, '88c2bd14-724f-45c0-a647-dc1019a1840f', 'author-0ddc0b57', 'tables.pdf', 'application/octet-stream', 826, '01679871855e9a744a49d3dae2a9bc8e284e631c18d35a91956990edd9fb38ca', true, NULL, NULL, '[{"status":"retracted","title":"Prices, retracted","publicationDate":"2026-12-24T10:13:59.630Z","request":6,"marking":{"status":"ready","mediaType":"application/pdf","parts":[{"key":"marks/46120f33-1be9-4aff-ac4d-4fac79f0b275/6-0fefb01b094364d336813918e3698719","size":3558}],"notes":[]}}]', '{}', 6),
	('f148a39c-203c-499d-bc39-a19f205b6ea6', 7, '37225c57-7048-42a9-9f4e-a7c19134c338', 'author-0ddc0b57', 'tables.pdf', 'application/octet-stream', 826, '05236a3753bb784696b1304007683ea3a633faf904dea243fd99601b62bf9eed', true, NULL, NULL, '[{"status":"reviewed","title":"To copy","request":4,"marking":{"status":"ready","mediaType":"application/pdf","parts":[{"key":"marks/f148a39c-203c-499d-bc39-a19f205b6ea6/4-70e7a729097d13959a68ae6e29fe478c","size":3953}],"notes":[]}}]', '{}', 5),
	('9fd73b49-e95c-44dd-b763-ffecbb93d08f', 1, '350b1b57-a2ef-48bf-90fd-0b3dd5fbb6c5', 'author-0ddc0b57', 'tables.pdf', 'application/octet-stream', 826, '6851ee9908ce5bc0a452f51bd029672505a99d4fd53e11492f4bc68383b05e37', true, NULL, NULL, '[{"status":"draft","title":"Prices, draft","request":2,"marking":{"status":"ready","mediaType":"application/pdf","parts":[{"key":"marks/9fd73b49-e95c-44dd-b763-ffecbb93d08f/2-36fde34fddd930a899afa8f52f1ca69b","size":3147}],"notes":[]}}]', '{}', 2),
	('9797907d-2cca-48b2-ad60-f5e68700cb42', 9, 'fe67ef04-54b0-4844-9d5d-3f678c041ff5', 'author-0ddc0b57', 'tables.pdf', 'application/octet-stream', 826, '7cbc4eb66baaa34517ffbc6a48aa4e7f1ae6daacfdbe25c2ba817aef61ffbc50', true, NULL, NULL, '[{"status":"draft","title":"Mark requested in a topic","request":2,"marking":{"status":"pending"}}]', '{}', 2),
	('8329f9e6-e400-45a3-88c8-e6356be27bd4', 10, 'a4cf5f72-43c7-4d9a-8410-7ee56c6bfb65', 'author-0ddc0b57', 'tables.pdf', 'application/octet-stream', 20, '3874d5710c5318ea24d033e99d17dfec21dccc44d14e14732913e9f2e2315a49', true, NULL, NULL, '[{"status":"draft","title":"With a broken file","request":2,"marking":{"status":"pending"}}]', '{}', 2),
	('dd250348-da1e-42b2-ae0f-df9dbd251b4d', 11, '1b846ab0-39ac-46a6-8db5-29f6a2ffba3d', 'author-0ddc0b57', 'tables.pdf', 'application/octet-stream', 826, '3dfe0faab5b664effdf9330808fa62b90a87119daa69abcb2d9e7a821ba50ece', true, NULL, NULL, '[{"status":"draft","title":"Mark requested in the outbox","request":2,"marking":{"status":"pending"}}]', '{}', 2);

INSERT INTO public.flyway_schema_history VALUES
	(1, '1', 'articles', 'SQL', 'db/migration/V1__articles.sql', -1987611230, 'articles', '2026-12-24 10:13:53.195868', 53, true);

INSERT INTO public.history VALUES
	('350b1b57-a2ef-48bf-90fd-0b3dd5fbb6c5', 1, '2026-12-24 10:13:55.959+00', 'drafted', 'author-0ddc0b57', 'fdff97555ca815eff96f5f241194fa398cd850bf51e9abee146a953566753be6', '{"status":"draft"}', '0000000000000000000000000000000000000000000000000000000000000000', '527b9c0838fa06ffdc5a03334e551919fe156c545a35c03e070261aa282d66de'),
	('350b1b57-a2ef-48bf-90fd-0b3dd5fbb6c5', 2, '2026-12-24 10:13:56.095+00', 'edited', 'author-0ddc0b57', 'e9c3a89db5a67ac83e5f5cbe5730c3dc50195da8226e6452b3647dc0593727c9', '{"status":"draft"}', '527b9c0838fa06ffdc5a03334e551919fe156c545a35c03e070261aa282d66de', '73697aa82df78937696f8fb9a2b128ee45c216a4a9740a366beaa983ad9324d1'),
	('350b1b57-a2ef-48bf-90fd-0b3dd5fbb6c5', 3, '2026-12-24 10:13:57.146+00', 'edited', 'author-0ddc0b57', '0bd744cbe36524c0c47eee3c7c4096d70659b503c1f81e350d33efd7f11c2d89', '{"status":"draft"}', '73697aa82df78937696f8fb9a2b128ee45c216a4a9740a366beaa983ad9324d1', '0323b498045ddbdc46ca136e9b8d8263f0e4f0b3ebfbb044c453f52f4102c6a1'),
	('37a168e3-c19f-4dfa-8bd9-6a1963770267', 1, '2026-12-24 10:13:57.23+00', 'drafted', 'author-0ddc0b57', '286af016d99ecf13f3a3c737768e261e62ba6a342eeafb1af1156601b06f0460', '{"status":"draft"}', '0000000000000000000000000000000000000000000000000000000000000000', 'fd96f446d5c0ca941cdb1d971956719c156123f4d20d8b50159cacb4f073f40c'),
	('37a168e3-c19f-4dfa-8bd9-6a1963770267', 2, '2026-12-24 10:13:57.286+00', 'edited', 'author-0ddc0b57', '591515f3aab0ef8481278f22ab3f688a7c802a5a0ce9fe295f810bbf66868a9c', '{"status":"draft"}', 'fd96f446d5c0ca941cdb1d971956719c156123f4d20d8b50159cacb4f073f40c', '50ebb562f46763d353c251fd97c6f921e8c00dc021907366e3076493100ce110'),
	('37a168e3-c19f-4dfa-8bd9-6a1963770267', 3, '2026-12-24 10:13:57.357+00', 'edited', 'author-0ddc0b57', '415dca0fd832d7361574c921f0fbf768438f3b3e7e25d654d6de7874e70e99d5', '{"status":"draft"}', '50ebb562f46763d353c251fd97c6f921e8c00dc021907366e3076493100ce110', '54cc0746cdb449cb6c69253a794d348666018956286488f16b20486e728be048'),
	('37a168e3-c19f-4dfa-8bd9-6a1963770267', 4, '2026-12-24 10:13:57.399+00', 'submitted', 'author-0ddc0b57', '415dca0fd832d7361574c921f0fbf768438f3b3e7e25d654d6de7874e70e99d5', '{"status":"review"}', '54cc0746cdb449cb6c69253a794d348666018956286488f16b20486e728be048', '0d78dfcdc4e0a4f759959be530f903e312915d18de7c29eb534f7a871078c513'),
	('141a7a45-581e-473e-9471-58560da6d0e7', 1, '2026-12-24 10:13:57.631+00', 'drafted', 'author-0ddc0b57', '1172e9f57affbef7aa581a75100b270c1fb3a5f41463be29b2511259a103771e', '{"status":"draft"}', '0000000000000000000000000000000000000000000000000000000000000000', '019077c5e6f809f800ae6f417e5c397a1bfeb9b6175bc92b071d5f44b009c9d8'),
	('141a7a45-581e-473e-9471-58560da6d0e7', 2, '2026-12-24 10:13:57.701+00', 'edited', 'author-0ddc0b57', 'd05eabaeca0df7841e4cd5988ab325570ecf03f09e0ae57ef60e70a6f5cdb636', '{"status":"draft"}', '019077c5e6f809f800ae6f417e5c397a1bfeb9b6175bc92b071d5f44b009c9d8', 'eb6952cc56f1ad703cd5c29b43fa900990b7ec01bff8c4d3541ad6ee6e1a19dc'),
	('141a7a45-581e-473e-9471-58560da6d0e7', 3, '2026-12-24 10:13:57.844+00', 'edited', 'author-0ddc0b57', 'f51690b64fcacdeeeb2b455c478210d570b4d60a8b4722b16c76bcd2c1896e3a', '{"status":"draft"}', 'eb6952cc56f1ad703cd5c29b43fa900990b7ec01bff8c4d3541ad6ee6e1a19dc', 'aa474b0bb2b69bed3fea12b25c39af6a699546fbb89d44d29d421ebb29697448'),
	('141a7a45-581e-473e-9471-58560da6d0e7', 4, '2026-12-24 10:13:57.918+00', 'submitted', 'author-0ddc0b57', 'f51690b64fcacdeeeb2b455c478210d570b4d60a8b4722b16c76bcd2c1896e3a', '{"status":"review"}', 'aa474b0bb2b69bed3fea12b25c39af6a699546fbb89d44d29d421ebb29697448', 'c6800151a95f1c452ddf92657b96276bef4715fd8d3c69b0d9b07335ea130d00'),
	('141a7a45-581e-473e-9471-58560da6d0e7', 5, '2026-12-24 10:13:58.005+00', 'approved', 'reviewer-6064e07e', 'f51690b64fcacdeeeb2b455c478210d570b4d60a8b4722b16c76bcd2c1896e3a', '{"status":"reviewed"}', 'c6800151a95f1c452ddf92657b96276bef4715fd8d3c69b0d9b07335ea130d00', '71cba068ec210263c4c23021c34b0ec940dfc07a52fcf5b0df49059de5e71186'),
	('2011ea6a-6ffe-41c5-8784-eef988740301', 1, '2026-12-24 10:13:58.129+00', 'drafted', 'author-0ddc0b57', 'fefc8dcfe3a12a168e51c268175174b9fcf4607f881b788e39f1ca4c87d0c644', '{"status":"draft"}', '0000000000000000000000000000000000000000000000000000000000000000', '1ad0738be651214c1639cc46518f70698b3ac11ec016902fccc99e338e8371c6'),
	('2011ea6a-6ffe-41c5-8784-eef988740301', 2, '2026-12-24 10:13:58.218+00', 'edited', 'author-0ddc0b57', '80fa216ecec3ceeb51f09251aea7ec258c76fa42097d11e6455a8b1048ae4cee', '{"status":"draft"}', '1ad0738be651214c1639cc46518f70698b3ac11ec016902fccc99e338e8371c6', '612c588b4424ba88a019f84b03b349ed593e99d537d5006e5dd9597f7cb56bf4'),
	('2011ea6a-6ffe-41c5-8784-eef988740301', 3, '2026-12-24 10:13:58.33+00', 'edited', 'author-0ddc0b57', '644411c8de73c009d25fcd1783c64a5979bbb0e722a88279b6df9ebf05b08f85', '{"status":"draft"}', '612c588b4424ba88a019f84b03b349ed593e99d537d5006e5dd9597f7cb56bf4', 'cd5c5bff008d510419c2511600ec869bb8c055b30c56c8f8e62786829829e443'),
	('2011ea6a-6ffe-41c5-8784-eef988740301', 4, '2026-12-24 10:13:58.414+00', 'submitted', 'author-0ddc0b57', '644411c8de73c009d25fcd1783c64a5979bbb0e722a88279b6df9ebf05b08f85', '{"status":"review"}', 'cd5c5bff008d510419c2511600ec869bb8c055b30c56c8f8e62786829829e443', '70c40bd84e312b0be630edc3a6cb076f01b594875482e58c05c593bcbd896ebf'),
	('2011ea6a-6ffe-41c5-8784-eef988740301', 5, '2026-12-24 10:13:58.493+00', 'approved', 'reviewer-6064e07e', '644411c8de73c009d25fcd1783c64a5979bbb0e722a88279b6df9ebf05b08f85', '{"status":"reviewed"}', '70c40bd84e312b0be630edc3a6cb076f01b594875482e58c05c593bcbd896ebf', '56c775553b307a25ba2d73e31ba8100e9bce5e46d8a25b1494096e37004d7b7f'),
	('2011ea6a-6ffe-41c5-8784-eef988740301', 6, '2026-12-24 10:13:58.611+00', 'scheduled', 'editor-d5b6f885', '644411c8de73c009d25fcd1783c64a5979bbb0e722a88279b6df9ebf05b08f85', '{"publicationDate":"2199-03-01T09:00:00Z","status":"scheduled"}', '56c775553b307a25ba2d73e31ba8100e9bce5e46d8a25b1494096e37004d7b7f', 'ad05e9af8c125eb058cc0eb9641d5dab0550a87a0929e395af0618660261954d'),
	('c5e3f1f1-f180-4059-b134-121eaf3d8eb2', 1, '2026-12-24 10:13:58.723+00', 'drafted', 'author-0ddc0b57', 'd27a608739010f9708b0d760a82f9d3c3d64091f47e4eeed928a1f34f3bd5547', '{"status":"draft"}', '0000000000000000000000000000000000000000000000000000000000000000', '3c18dbeb015cfaae871494b07155c6f51046eb4a745c985b9f63fe6bf52a5008'),
	('c5e3f1f1-f180-4059-b134-121eaf3d8eb2', 2, '2026-12-24 10:13:58.78+00', 'edited', 'author-0ddc0b57', '34fd7bfb20c7c4a9ed499ac0f133b5e01720aa28f4014b0a2f4202339a52c4f5', '{"status":"draft"}', '3c18dbeb015cfaae871494b07155c6f51046eb4a745c985b9f63fe6bf52a5008', '4b13ff558cc3b52305404b69858ff99da05abd10e08bd1dc6b43d2d4f4cb80d7'),
	('c5e3f1f1-f180-4059-b134-121eaf3d8eb2', 3, '2026-12-24 10:13:58.901+00', 'edited', 'author-0ddc0b57', 'ec06bdf7eec94944dd5b03301b822a5cf60badf5cf6d745082bec092b822bd27', '{"status":"draft"}', '4b13ff558cc3b52305404b69858ff99da05abd10e08bd1dc6b43d2d4f4cb80d7', '95e68f59e6ef512db368f60a8b1713ffef460ce4f7232908a257c1da534bcd2b'),
	('c5e3f1f1-f180-4059-b134-121eaf3d8eb2', 4, '2026-12-24 10:13:58.961+00', 'submitted', 'author-0ddc0b57', 'ec06bdf7eec94944dd5b03301b822a5cf60badf5cf6d745082bec092b822bd27', '{"status":"review"}', '95e68f59e6ef512db368f60a8b1713ffef460ce4f7232908a257c1da534bcd2b', '54b80e6b7a7a8c0d56a00496425f26ca0fa51649d7fcb025da46babcf11d9b7d'),
	('c5e3f1f1-f180-4059-b134-121eaf3d8eb2', 5, '2026-12-24 10:13:59.009+00', 'approved', 'reviewer-6064e07e', 'ec06bdf7eec94944dd5b03301b822a5cf60badf5cf6d745082bec092b822bd27', '{"status":"reviewed"}', '54b80e6b7a7a8c0d56a00496425f26ca0fa51649d7fcb025da46babcf11d9b7d', '38b0ed7eda32ee78d885d084b58470264287ca8c8bcd48626e4b7085a03e6efa'),
	('c5e3f1f1-f180-4059-b134-121eaf3d8eb2', 6, '2026-12-24 10:13:59.071+00', 'published', 'editor-d5b6f885', 'ec06bdf7eec94944dd5b03301b822a5cf60badf5cf6d745082bec092b822bd27', '{"publicationDate":"2026-12-24T10:13:59.070Z","status":"published"}', '38b0ed7eda32ee78d885d084b58470264287ca8c8bcd48626e4b7085a03e6efa', '60e73676a9495ef3f0e5438e6d95ff45b33912f9eb5bc16eb2d925d40cc6a0ca'),
	('88c2bd14-724f-45c0-a647-dc1019a1840f', 1, '2026-12-24 10:13:59.16+00', 'drafted', 'author-0ddc0b57', 'b48613a9eb796255a10390441d0164c8162f7845dde6e23dca21e77aaa15c829', '{"status":"draft"}', '0000000000000000000000000000000000000000000000000000000000000000', '264025d7171bb32d4ec3c72c87510a0af2efec5d058879582e6359912c361b14'),
	('88c2bd14-724f-45c0-a647-dc1019a1840f', 2, '2026-12-24 10:13:59.22+00', 'edited', 'author-0ddc0b57', '0f07a0af335647bd303c27268b77484a76fdb6c8fa3991c077ed110f5a324ffb', '{"status":"draft"}', '264025d7171bb32d4ec3c72c87510a0af2efec5d058879582e6359912c361b14', '23e93d847c197bacad05155fbc38f3f5e2ddec9db40d02bd87fd6063fadeef9d'),
	('88c2bd14-724f-45c0-a647-dc1019a1840f', 3, '2026-12-24 10:13:59.364+00', 'edited', 'author-0ddc0b57', 'b068643aa219f03e7c132b2ef07cb5d45b4f5dce7fcd76a12f952d80151dc4a8', '{"status":"draft"}', '23e93d847c197bacad05155fbc38f3f5e2ddec9db40d02bd87fd6063fadeef9d', '73147de4b1aad17f539b029ea4a1aa58ea3c7392b5a566fdf04d813ec85cd3ab'),
	('88c2bd14-724f-45c0-a647-dc1019a1840f', 4, '2026-12-24 10:13:59.449+00', 'submitted', 'author-0ddc0b57', 'b068643aa219f03e7c132b2ef07cb5d45b4f5dce7fcd76a12f952d80151dc4a8', '{"status":"review"}', '73147de4b1aad17f539b029ea4a1aa58ea3c7392b5a566fdf04d813ec85cd3ab', '00876e19f6547b47a89485788c481fc0a7bd8754991c6da7daf5121e5175bff3'),
	('88c2bd14-724f-45c0-a647-dc1019a1840f', 5, '2026-12-24 10:13:59.5+00', 'approved', 'reviewer-6064e07e', 'b068643aa219f03e7c132b2ef07cb5d45b4f5dce7fcd76a12f952d80151dc4a8', '{"status":"reviewed"}', '00876e19f6547b47a89485788c481fc0a7bd8754991c6da7daf5121e5175bff3', '3a512965fb958d8d0350a068102f894176c5e85aeb51248ab69dc1dd667b0d07'),
	('88c2bd14-724f-45c0-a647-dc1019a1840f', 7, '2026-12-24 10:13:59.692+00', 'retracted', 'editor-d5b6f885', 'b068643aa219f03e7c132b2ef07cb5d45b4f5dce7fcd76a12f952d80151dc4a8', '{"comment":"The figures were wrong","publicationDate":"2026-12-24T10:13:59.630Z","status":"retracted"}', 'd6ffcdb0e2441a376755d671614384c9c8d8bfec83bd9809b9db0b692d212ccd', '9d3517b73afcbda89b32d4fa8bdf685335977b3de47693ef33b52280f5551992'),
	('c5e3f1f1-f180-4059-b134-121eaf3d8eb2', 7, '2026-12-24 10:13:59.78+00', 'commented', 'reviewer-6064e07e', 'ec06bdf7eec94944dd5b03301b822a5cf60badf5cf6d745082bec092b822bd27', '{"comment":"Reads well","publicationDate":"2026-12-24T10:13:59.070Z","status":"published"}', '60e73676a9495ef3f0e5438e6d95ff45b33912f9eb5bc16eb2d925d40cc6a0ca', '6168f98fcf19c2a9013e6677f23d14d68f7b7b6e44f025cbdd6d89c395e4eeac'),
	('86b22f8f-1dfd-483c-a28d-29c1db392dba', 1, '2026-12-24 10:14:01.633+00', 'drafted', 'author-0ddc0b57', 'fe832f62a9b372b29df3f67bf4d07acdccf0bf0dfb44b49fa1a61b69d17b1841', '{"status":"draft"}', '0000000000000000000000000000000000000000000000000000000000000000', '79d2565a729f1e609efb4bafea40701c8769dd61999fe7a29097e0bfa8a6df78'),
	('b0edcd43-85b4-4d29-8b8a-11fd7d7ab6fb', 1, '2026-12-24 10:14:01.812+00', 'drafted', 'author-0ddc0b57', '396ee38a186c2144bb4ac7a72d5ca38fd64c7e54c2de678b0d207ef391189209', '{"status":"draft"}', '0000000000000000000000000000000000000000000000000000000000000000', '3aaad3c0f36f01a0ffc9e9dc65a23ff5709d2962aa60259688136453302f8251'),
	('b0edcd43-85b4-4d29-8b8a-11fd7d7ab6fb', 4, '2026-12-24 10:14:01.911+00', 'published', 'editor-d5b6f885', '396ee38a186c2144bb4ac7a72d5ca38fd64c7e54c2de678b0d207ef391189209', '{"publicationDate":"2026-12-24T10:14:01.911Z","status":"published"}', '94b5d04d5c2925846764df601a7d36ee77307b765c6c3d8258c1fe5e78f6682b', 'fb05dd2a289cecfb65d8474f4810ae7e5e7e5e60c05245f7a4866ee428b23437'),
	('88d32cc0-b2a1-4005-86e3-03b5a8c97cce', 1, '2026-12-24 10:14:01.938+00', 'drafted', 'author-0ddc0b57', 'e2215d73ef9ca1c88c25f762910a8936766fc31d8c6ec90e627ac6b6812f264e', '{"status":"draft"}', '0000000000000000000000000000000000000000000000000000000000000000', 'ec6d02300c361ab0d50c6dc6e0a54ba48a4d6db0dfe6bb2fe544051d5158d66b'),
	('aa58c2d0-4be4-4f9f-9b6a-fe12ebf974fb', 1, '2026-12-24 10:14:02.019+00', 'drafted', 'author-0ddc0b57', 'ddc6124419af0b4fa8347ebf22fd6e11997d27912fce146671d5d6ca32ab589f', '{"status":"draft"}', '0000000000000000000000000000000000000000000000000000000000000000', '9f2ecce1dd32bd630c247ebdebacd670f91fb71082744f7619c772247e6b903b'),
	('aa58c2d0-4be4-4f9f-9b6a-fe12ebf974fb', 4, '2026-12-24 10:14:02.097+00', 'published', 'editor-d5b6f885', 'ddc6124419af0b4fa8347ebf22fd6e11997d27912fce146671d5d6ca32ab589f', '{"publicationDate":"2026-12-24T10:14:02.097Z","status":"published"}', '04a421c95f0c2723e18696413b3c9b04f0f0ed98a6e19d4c53d349317d25f14f', 'add3281c1bd6f076bb32dfe31c722cecdac3c747d514744b7f362d19a80fb800'),
	('f5d12586-6fb8-4629-9b66-d123f6c35660', 1, '2026-12-24 10:14:02.147+00', 'drafted', 'author-0ddc0b57', '3153e22bb7bda8a0d806c9e59649d288ec4f11e29d1fe41b4400e7d468f09c6d', '{"status":"draft"}', '0000000000000000000000000000000000000000000000000000000000000000', '17ec9e294405c8725e9def4ea951fdb87017f868da50770ad74a3d09ccd231af'),
	('37225c57-7048-42a9-9f4e-a7c19134c338', 2, '2026-12-24 10:14:02.371+00', 'edited', 'author-0ddc0b57', '03ac99640eaa27417ec0a7cc924f8d886ef3a79b460fd8c71439a4a13fea3bb7', '{"status":"draft"}', '126e03c4d00da563dbb78ad0d4022769b19ff3dbfc56122c650eb793b3c74adf', '82ec338b68ba1341d3e5f858c8741235978443bcee33d3e04e4b98c45f199c98'),
	('37225c57-7048-42a9-9f4e-a7c19134c338', 3, '2026-12-24 10:14:02.392+00', 'submitted', 'author-0ddc0b57', '03ac99640eaa27417ec0a7cc924f8d886ef3a79b460fd8c71439a4a13fea3bb7', '{"status":"review"}', '82ec338b68ba1341d3e5f858c8741235978443bcee33d3e04e4b98c45f199c98', '242dcc73886837314a248ef4cd2427c90b8e68c7e9a523a0835f817ee4febf7a'),
	('37225c57-7048-42a9-9f4e-a7c19134c338', 4, '2026-12-24 10:14:02.426+00', 'approved', 'reviewer-6064e07e', '03ac99640eaa27417ec0a7cc924f8d886ef3a79b460fd8c71439a4a13fea3bb7', '{"status":"reviewed"}', '242dcc73886837314a248ef4cd2427c90b8e68c7e9a523a0835f817ee4febf7a', '7b5bf3ddcbdc57a1e2f559d4607dfcad695a2f20938b446ed1ae412107b1fc6c'),
	('f5d12586-6fb8-4629-9b66-d123f6c35660', 4, '2026-12-24 10:14:02.571+00', 'recipients-added', 'editor-d5b6f885', '3153e22bb7bda8a0d806c9e59649d288ec4f11e29d1fe41b4400e7d468f09c6d', '{"count":"1"}', '752e80e7c8b3e116ee9aa5162e3ab771f3bf6884fd2fef23df30a57f50a8dbb5', 'b6245f732fb5bb690192ea854e1d85ec854f26c2629b026e6e6236c4df6c4207'),
	('2011ea6a-6ffe-41c5-8784-eef988740301', 7, '2026-12-24 10:14:02.842+00', 'recipients-added', 'editor-d5b6f885', '644411c8de73c009d25fcd1783c64a5979bbb0e722a88279b6df9ebf05b08f85', '{"count":"1"}', 'ad05e9af8c125eb058cc0eb9641d5dab0550a87a0929e395af0618660261954d', '6f4858c46cd1780767ef80dc9427b9bd7130d514f3807cfca2000c4fa3380cde'),
	('eacfaf43-826a-4314-afc9-c46434112f7d', 1, '2026-12-24 10:14:07.359+00', 'drafted', 'author-0ddc0b57', '9323cd88eb8fd50937bc82ba145a6dc08eed29832b79f0c336175e484207757a', '{"status":"draft"}', '0000000000000000000000000000000000000000000000000000000000000000', '09e32e4fe889536503056a5eafff0fe09299e41a74c2681a34dc2502326bfcf1'),
	('eacfaf43-826a-4314-afc9-c46434112f7d', 2, '2026-12-24 10:14:07.394+00', 'edited', 'author-0ddc0b57', 'beb49a8eebe4dc80b940544bbba99237eb77e2d8329c43ee26f461675d768ad0', '{"status":"draft"}', '09e32e4fe889536503056a5eafff0fe09299e41a74c2681a34dc2502326bfcf1', 'eb216a018457076019378aadb6f61d232c6993e2cdec1c846fb4da58cfb5bac2'),
	('88c2bd14-724f-45c0-a647-dc1019a1840f', 6, '2026-12-24 10:13:59.63+00', 'published', 'editor-d5b6f885', 'b068643aa219f03e7c132b2ef07cb5d45b4f5dce7fcd76a12f952d80151dc4a8', '{"publicationDate":"2026-12-24T10:13:59.630Z","status":"published"}', '3a512965fb958d8d0350a068102f894176c5e85aeb51248ab69dc1dd667b0d07', 'd6ffcdb0e2441a376755d671614384c9c8d8bfec83bd9809b9db0b692d212ccd'),
	('c96c9627-920c-48c1-b427-5184e9bf9911', 1, '2026-12-24 10:14:01.659+00', 'drafted', 'author-0ddc0b57', 'e30280539217ef10429be83c32410fb488c8b89be04f06a3c51dd763df4f4f47', '{"status":"draft"}', '0000000000000000000000000000000000000000000000000000000000000000', '78f076040bc9e901b8f955f408900e7ebf0a7edb87a4fd6d1bdcdd3e9ca83d12'),
	('46f7c4df-b144-4479-b50c-0de8b60c4d03', 1, '2026-12-24 10:14:01.691+00', 'drafted', 'author-0ddc0b57', 'a9e02a64d2b7347f74d417d9748f5a67d8a0d1d5e970c5c35b828feea7b484a9', '{"status":"draft"}', '0000000000000000000000000000000000000000000000000000000000000000', '9fecb11d307ae79413068a160d3d2e39345f7e0cc0b5f4e3dc99210bfcd65b0b'),
	('46f7c4df-b144-4479-b50c-0de8b60c4d03', 2, '2026-12-24 10:14:01.717+00', 'submitted', 'author-0ddc0b57', 'a9e02a64d2b7347f74d417d9748f5a67d8a0d1d5e970c5c35b828feea7b484a9', '{"status":"review"}', '9fecb11d307ae79413068a160d3d2e39345f7e0cc0b5f4e3dc99210bfcd65b0b', '92e65dee8dddad05630049ff638e1bfacc8ed7a2a58bb22121e0cdc657658077'),
	('18acdad3-e73e-4ef1-9ef0-4cd36bf488cd', 1, '2026-12-24 10:14:01.734+00', 'drafted', 'author-0ddc0b57', 'fadb580ecdd8514844a2f3226c276116799290b9ab45a50da547e8bb1a928bae', '{"status":"draft"}', '0000000000000000000000000000000000000000000000000000000000000000', '621a639a1af09be6100069c193ba3c9d9607984b368464c17148edc99dd5a254'),
	('18acdad3-e73e-4ef1-9ef0-4cd36bf488cd', 2, '2026-12-24 10:14:01.763+00', 'submitted', 'author-0ddc0b57', 'fadb580ecdd8514844a2f3226c276116799290b9ab45a50da547e8bb1a928bae', '{"status":"review"}', '621a639a1af09be6100069c193ba3c9d9607984b368464c17148edc99dd5a254', '76070a71d0d174c225f44a1cd6650934ee4f646effd336607eb3533b6e4d27e0'),
	('18acdad3-e73e-4ef1-9ef0-4cd36bf488cd', 3, '2026-12-24 10:14:01.784+00', 'approved', 'reviewer-6064e07e', 'fadb580ecdd8514844a2f3226c276116799290b9ab45a50da547e8bb1a928bae', '{"status":"reviewed"}', '76070a71d0d174c225f44a1cd6650934ee4f646effd336607eb3533b6e4d27e0', 'bbdd98ba63d2cf0d662b6dadcff1576227160fb6a6d9d55d077729e70255a851'),
	('b0edcd43-85b4-4d29-8b8a-11fd7d7ab6fb', 2, '2026-12-24 10:14:01.838+00', 'submitted', 'author-0ddc0b57', '396ee38a186c2144bb4ac7a72d5ca38fd64c7e54c2de678b0d207ef391189209', '{"status":"review"}', '3aaad3c0f36f01a0ffc9e9dc65a23ff5709d2962aa60259688136453302f8251', '60a98bb4e4fe805c73d4e145a45a93d7e95a2b4839da03aafc94fa2a66ade420'),
	('b0edcd43-85b4-4d29-8b8a-11fd7d7ab6fb', 3, '2026-12-24 10:14:01.872+00', 'approved', 'reviewer-6064e07e', '396ee38a186c2144bb4ac7a72d5ca38fd64c7e54c2de678b0d207ef391189209', '{"status":"reviewed"}', '60a98bb4e4fe805c73d4e145a45a93d7e95a2b4839da03aafc94fa2a66ade420', '94b5d04d5c2925846764df601a7d36ee77307b765c6c3d8258c1fe5e78f6682b'),
	('88d32cc0-b2a1-4005-86e3-03b5a8c97cce', 2, '2026-12-24 10:14:01.97+00', 'submitted', 'author-0ddc0b57', 'e2215d73ef9ca1c88c25f762910a8936766fc31d8c6ec90e627ac6b6812f264e', '{"status":"review"}', 'ec6d02300c361ab0d50c6dc6e0a54ba48a4d6db0dfe6bb2fe544051d5158d66b', 'fd6d06acc6df13e9f8a0a17b8b36d74fede3fa065c4dc7ce690a8799480deb03'),
	('88d32cc0-b2a1-4005-86e3-03b5a8c97cce', 3, '2026-12-24 10:14:01.987+00', 'approved', 'reviewer-6064e07e', 'e2215d73ef9ca1c88c25f762910a8936766fc31d8c6ec90e627ac6b6812f264e', '{"status":"reviewed"}', 'fd6d06acc6df13e9f8a0a17b8b36d74fede3fa065c4dc7ce690a8799480deb03', '04ea964cc1ea853095f9a321c6ba086abc837b1c9c2b5b7983e885c72c78307e'),
	('aa58c2d0-4be4-4f9f-9b6a-fe12ebf974fb', 2, '2026-12-24 10:14:02.043+00', 'submitted', 'author-0ddc0b57', 'ddc6124419af0b4fa8347ebf22fd6e11997d27912fce146671d5d6ca32ab589f', '{"status":"review"}', '9f2ecce1dd32bd630c247ebdebacd670f91fb71082744f7619c772247e6b903b', '73deacff04842fb68a3b64b06e7fa337955338e7934d905262ca4d849cf4768e'),
	('aa58c2d0-4be4-4f9f-9b6a-fe12ebf974fb', 3, '2026-12-24 10:14:02.069+00', 'approved', 'reviewer-6064e07e', 'ddc6124419af0b4fa8347ebf22fd6e11997d27912fce146671d5d6ca32ab589f', '{"status":"reviewed"}', '73deacff04842fb68a3b64b06e7fa337955338e7934d905262ca4d849cf4768e', '04a421c95f0c2723e18696413b3c9b04f0f0ed98a6e19d4c53d349317d25f14f'),
	('f5d12586-6fb8-4629-9b66-d123f6c35660', 2, '2026-12-24 10:14:02.179+00', 'submitted', 'author-0ddc0b57', '3153e22bb7bda8a0d806c9e59649d288ec4f11e29d1fe41b4400e7d468f09c6d', '{"status":"review"}', '17ec9e294405c8725e9def4ea951fdb87017f868da50770ad74a3d09ccd231af', 'f947d6426eeb00364857b64de676c5ebd45dfbf78135d82716e6e104bf40cb2e'),
	('f5d12586-6fb8-4629-9b66-d123f6c35660', 3, '2026-12-24 10:14:02.205+00', 'approved', 'reviewer-6064e07e', '3153e22bb7bda8a0d806c9e59649d288ec4f11e29d1fe41b4400e7d468f09c6d', '{"status":"reviewed"}', 'f947d6426eeb00364857b64de676c5ebd45dfbf78135d82716e6e104bf40cb2e', '752e80e7c8b3e116ee9aa5162e3ab771f3bf6884fd2fef23df30a57f50a8dbb5'),
	('e6e1a51c-3714-44d9-b4c9-45670831a2bb', 1, '2026-12-24 10:14:02.233+00', 'drafted', 'author-0ddc0b57', '84b167357ade3cedab35ed79bd35ad439372af4a69160c0aeec29a8dc6f88b5c', '{"status":"draft"}', '0000000000000000000000000000000000000000000000000000000000000000', '2d6e75c96fec29aa8e22b163c0522210e65bee62be693d4f31475ad6c3cdb89d'),
	('e6e1a51c-3714-44d9-b4c9-45670831a2bb', 2, '2026-12-24 10:14:02.271+00', 'submitted', 'author-0ddc0b57', '84b167357ade3cedab35ed79bd35ad439372af4a69160c0aeec29a8dc6f88b5c', '{"status":"review"}', '2d6e75c96fec29aa8e22b163c0522210e65bee62be693d4f31475ad6c3cdb89d', '75a84bfb234f2772114ebc64bc805a43901827a33f1ae0528df1fb74f9431d27'),
	('37225c57-7048-42a9-9f4e-a7c19134c338', 1, '2026-12-24 10:14:02.314+00', 'drafted', 'author-0ddc0b57', '18b3e8d3529839fae5f25d283da75181be1e06387871b2e1b3aa99ad4b91990d', '{"status":"draft"}', '0000000000000000000000000000000000000000000000000000000000000000', '126e03c4d00da563dbb78ad0d4022769b19ff3dbfc56122c650eb793b3c74adf'),
	('aa58c2d0-4be4-4f9f-9b6a-fe12ebf974fb', 5, '2026-12-24 10:14:02.662+00', 'recipients-added', 'editor-d5b6f885', 'ddc6124419af0b4fa8347ebf22fd6e11997d27912fce146671d5d6ca32ab589f', '{"count":"1"}', 'add3281c1bd6f076bb32dfe31c722cecdac3c747d514744b7f362d19a80fb800', 'beb8ebbde92454c2ffff6b6d925eb838ce99b908fceccb7346f05e5303783401'),
	('49b7528f-745d-4487-8274-71af81b64b2e', 1, '2026-12-24 10:14:02.75+00', 'drafted', 'author-0ddc0b57', '2858a204ee106d0f8dbe504180b12fc62a60fceb5e4951d9806c38cf17524949', '{"status":"draft"}', '0000000000000000000000000000000000000000000000000000000000000000', '4b04af9f49a12ed5085495b54ca711b18dc6e4bde63ef318c3cd644526ed6b95'),
	('2011ea6a-6ffe-41c5-8784-eef988740301', 9, '2026-12-24 10:14:03.309+00', 'recipient-revoked', 'editor-d5b6f885', '644411c8de73c009d25fcd1783c64a5979bbb0e722a88279b6df9ebf05b08f85', '{"recipientId":"a5f3c7c4-f07b-4dd7-9a3a-31d17ebb4d2e"}', '6d1ff63091f39bd2a58f1a91dd1539a0bc3d3a0a0734b353222ff357513e0bef', 'd6ac7188fddef8fa3d92e5477dae0ed39b31881aa501151dea9eb7214a41f896'),
	('2011ea6a-6ffe-41c5-8784-eef988740301', 10, '2026-12-24 10:14:03.339+00', 'downloaded', NULL, '644411c8de73c009d25fcd1783c64a5979bbb0e722a88279b6df9ebf05b08f85', '{"copy":"recipient","file":"tables.pdf","fileId":"0daf0e6c-be80-4d04-bab7-08ce65ba9431","recipientId":"ec3d0b49-707c-47da-b336-7b58b7b47c8f"}', 'd6ac7188fddef8fa3d92e5477dae0ed39b31881aa501151dea9eb7214a41f896', '09d04422efe5af6259758cf6b556b4223458864d41b536425a3795dd9c06418f'),
	('c96c9627-920c-48c1-b427-5184e9bf9911', 2, '2026-12-24 10:14:05.149+00', 'submitted', 'author-0ddc0b57', 'e30280539217ef10429be83c32410fb488c8b89be04f06a3c51dd763df4f4f47', '{"comment":"A word with submit","status":"review"}', '78f076040bc9e901b8f955f408900e7ebf0a7edb87a4fd6d1bdcdd3e9ca83d12', 'bfd001fdc852d2113603d6e5a63e16c7aed1074988304823ad8b91f72ac06aea'),
	('18acdad3-e73e-4ef1-9ef0-4cd36bf488cd', 4, '2026-12-24 10:14:05.178+00', 'recipients-added', 'editor-d5b6f885', 'fadb580ecdd8514844a2f3226c276116799290b9ab45a50da547e8bb1a928bae', '{"count":"1"}', 'bbdd98ba63d2cf0d662b6dadcff1576227160fb6a6d9d55d077729e70255a851', 'd58b2d0f2411e68173bef806ba5f3b7d594f5e89af81f46da7947090defbca18'),
	('46f7c4df-b144-4479-b50c-0de8b60c4d03', 3, '2026-12-24 10:14:09.512+00', 'approved', 'reviewer-6064e07e', 'a9e02a64d2b7347f74d417d9748f5a67d8a0d1d5e970c5c35b828feea7b484a9', '{"comment":"A word with approve","status":"reviewed"}', '92e65dee8dddad05630049ff638e1bfacc8ed7a2a58bb22121e0cdc657658077', '7df60553ff8dd17edbd303851f5fc1be6853724b06d63013cedba60bfcc1ab15'),
	('2011ea6a-6ffe-41c5-8784-eef988740301', 8, '2026-12-24 10:14:02.877+00', 'recipients-added', 'editor-d5b6f885', '644411c8de73c009d25fcd1783c64a5979bbb0e722a88279b6df9ebf05b08f85', '{"count":"1"}', '6f4858c46cd1780767ef80dc9427b9bd7130d514f3807cfca2000c4fa3380cde', '6d1ff63091f39bd2a58f1a91dd1539a0bc3d3a0a0734b353222ff357513e0bef'),
	('e6e1a51c-3714-44d9-b4c9-45670831a2bb', 3, '2026-12-24 10:14:09.53+00', 'changes-requested', 'reviewer-6064e07e', '84b167357ade3cedab35ed79bd35ad439372af4a69160c0aeec29a8dc6f88b5c', '{"comment":"A word with request-changes","status":"draft"}', '75a84bfb234f2772114ebc64bc805a43901827a33f1ae0528df1fb74f9431d27', 'cfc26039a64f1eee60e211a06af1685457352c14cff33adf835567858d973305'),
	('aa58c2d0-4be4-4f9f-9b6a-fe12ebf974fb', 6, '2026-12-24 10:14:09.545+00', 'retracted', 'editor-d5b6f885', 'ddc6124419af0b4fa8347ebf22fd6e11997d27912fce146671d5d6ca32ab589f', '{"comment":"A word with retract","publicationDate":"2026-12-24T10:14:02.097Z","status":"retracted"}', 'beb8ebbde92454c2ffff6b6d925eb838ce99b908fceccb7346f05e5303783401', 'db1e8b56649b451a8546c94fff8bdd589666c50153dfd550f581347b57a90751'),
	('37225c57-7048-42a9-9f4e-a7c19134c338', 5, '2026-12-24 10:14:09.581+00', 'recipients-added', 'editor-d5b6f885', '03ac99640eaa27417ec0a7cc924f8d886ef3a79b460fd8c71439a4a13fea3bb7', '{"count":"1"}', '7b5bf3ddcbdc57a1e2f559d4607dfcad695a2f20938b446ed1ae412107b1fc6c', 'a7d1d1e0f7d64a401a4075b28c2461dc33b62a413c0c836686c08c5d14fb529e'),
	('fe67ef04-54b0-4844-9d5d-3f678c041ff5', 1, '2026-12-24 10:14:09.592+00', 'drafted', 'author-0ddc0b57', 'da5fa8d4eb1d4abca8f17736c491610231bbf356db5012e218849cb70d19854d', '{"status":"draft"}', '0000000000000000000000000000000000000000000000000000000000000000', 'dbcc00fda3e22b602cf2f1e018ccea93e3103bd7086126b1c567cf9320c0859d'),
	('fe67ef04-54b0-4844-9d5d-3f678c041ff5', 2, '2026-12-24 10:14:09.631+00', 'edited', 'author-0ddc0b57', '1ee3180807239c8f6aef0b84e27fdf4e1703189e9b59868fd750218d457eb38c', '{"status":"draft"}', 'dbcc00fda3e22b602cf2f1e018ccea93e3103bd7086126b1c567cf9320c0859d', '4851ef650bd5ec05475c2e95fef17d9134a9bed324120a104f6266c2ef6a71a6'),
	('a4cf5f72-43c7-4d9a-8410-7ee56c6bfb65', 1, '2026-12-24 10:14:09.651+00', 'drafted', 'author-0ddc0b57', '87049589423f05535581ac890b4ad62125714b1df979c266dccb247dc4632fca', '{"status":"draft"}', '0000000000000000000000000000000000000000000000000000000000000000', 'e5d94060da6d77389f57206f56c95c7573b80e5416456dc64ea7075e5bc2a834'),
	('a4cf5f72-43c7-4d9a-8410-7ee56c6bfb65', 2, '2026-12-24 10:14:09.679+00', 'edited', 'author-0ddc0b57', '21b67dd5fc394280aadfe9076f957baaf31e58b1853b0614808d368b79048b73', '{"status":"draft"}', 'e5d94060da6d77389f57206f56c95c7573b80e5416456dc64ea7075e5bc2a834', '578769b9afc1b62fff905a34bdf607e16b79daa5856f35a42afd74aa868d6046'),
	('88d32cc0-b2a1-4005-86e3-03b5a8c97cce', 4, '2026-12-24 10:14:11.644+00', 'published', 'editor-d5b6f885', 'e2215d73ef9ca1c88c25f762910a8936766fc31d8c6ec90e627ac6b6812f264e', '{"comment":"A word with publish","publicationDate":"2026-12-24T10:14:11.644Z","status":"published"}', '04ea964cc1ea853095f9a321c6ba086abc837b1c9c2b5b7983e885c72c78307e', 'ddc8034814335a30193961f4a76b44acbdd53f53526c2438f0f65f6227df2355'),
	('b0edcd43-85b4-4d29-8b8a-11fd7d7ab6fb', 5, '2026-12-24 10:14:11.659+00', 'unpublished', 'editor-d5b6f885', '396ee38a186c2144bb4ac7a72d5ca38fd64c7e54c2de678b0d207ef391189209', '{"comment":"A word with unpublish","status":"draft"}', 'fb05dd2a289cecfb65d8474f4810ae7e5e7e5e60c05245f7a4866ee428b23437', '1772e3b864b2af087e50df9fe0f9892e6b7248c90c188e093ade1a82f727c3ca'),
	('f5d12586-6fb8-4629-9b66-d123f6c35660', 5, '2026-12-24 10:14:11.673+00', 'scheduled', 'editor-d5b6f885', '3153e22bb7bda8a0d806c9e59649d288ec4f11e29d1fe41b4400e7d468f09c6d', '{"publicationDate":"2199-03-01T09:00:00Z","status":"scheduled"}', 'b6245f732fb5bb690192ea854e1d85ec854f26c2629b026e6e6236c4df6c4207', '5db6573fc1330e5154153cc19e0b837e4731f0a7ade5f335c36aaa6bb0c92a58'),
	('86b22f8f-1dfd-483c-a28d-29c1db392dba', 2, '2026-12-24 10:14:11.701+00', 'commented', 'editor-d5b6f885', 'fe832f62a9b372b29df3f67bf4d07acdccf0bf0dfb44b49fa1a61b69d17b1841', '{"comment":"One more thing","status":"draft"}', '79d2565a729f1e609efb4bafea40701c8769dd61999fe7a29097e0bfa8a6df78', '313d19e4a5f3b28c6928846349c9e9b620178c6d4745018f7dcc2d1d3af3267f'),
	('1b846ab0-39ac-46a6-8db5-29f6a2ffba3d', 1, '2026-12-24 10:14:11.716+00', 'drafted', 'author-0ddc0b57', 'e9b8150e5b45a099997b6e59e04bf20626eeb4bec939264156087435a508e5d5', '{"status":"draft"}', '0000000000000000000000000000000000000000000000000000000000000000', '67eb26f16904d16403e6e3d4442909bff81752eb2d60d216d6b95a7bf4a925e9'),
	('1b846ab0-39ac-46a6-8db5-29f6a2ffba3d', 2, '2026-12-24 10:14:11.744+00', 'edited', 'author-0ddc0b57', '592cdf6390e93faf7dddea7ca939c72a72200c6e0aa7cf2212cb8269c1fab2db', '{"status":"draft"}', '67eb26f16904d16403e6e3d4442909bff81752eb2d60d216d6b95a7bf4a925e9', '93add6d24db6ea6ab4f42590329f07b7afb5ee76ceb8e8e0128982063fe74f7b');

INSERT INTO public.outbox OVERRIDING SYSTEM VALUE VALUES
	('52830801-8c63-4aa4-bdc7-f8e55cb2a6b6', 132, 'prompt', 'galley.articles.v1', 'dev.galley.article.published', '88d32cc0-b2a1-4005-86e3-03b5a8c97cce', '2026-12-24 10:14:11.644+00', '{"id":"88d32cc0-b2a1-4005-86e3-03b5a8c97cce","version":4,"status":"published","title":"To publish","author":{"username":"author-0ddc0b57","email":"author-0ddc0b57@example.org"},"actor":{"username":"editor-d5b6f885","email":"editor-d5b6f885@example.org"},"digest":"e2215d73ef9ca1c88c25f762910a8936766fc31d8c6ec90e627ac6b6812f264e","publicationDate":"2026-12-24T10:14:11.644Z","comment":"A word with publish","historyHead":"ddc8034814335a30193961f4a76b44acbdd53f53526c2438f0f65f6227df2355"}', NULL),
	('6a9d1048-b4e9-430a-a7c0-79c73405854d', 133, 'prompt', 'galley.articles.v1', 'dev.galley.article.unpublished', 'b0edcd43-85b4-4d29-8b8a-11fd7d7ab6fb', '2026-12-24 10:14:11.659+00', '{"id":"b0edcd43-85b4-4d29-8b8a-11fd7d7ab6fb","version":5,"status":"draft","title":"To unpublish","author":{"username":"author-0ddc0b57","email":"author-0ddc0b57@example.org"},"actor":{"username":"editor-d5b6f885","email":"editor-d5b6f885@example.org"},"digest":"396ee38a186c2144bb4ac7a72d5ca38fd64c7e54c2de678b0d207ef391189209","comment":"A word with unpublish","historyHead":"1772e3b864b2af087e50df9fe0f9892e6b7248c90c188e093ade1a82f727c3ca"}', NULL),
	('c92f952d-5127-4866-8a3b-c5c8316287af', 134, 'prompt', 'galley.articles.v1', 'dev.galley.article.scheduled', 'f5d12586-6fb8-4629-9b66-d123f6c35660', '2026-12-24 10:14:11.673+00', '{"id":"f5d12586-6fb8-4629-9b66-d123f6c35660","version":4,"status":"scheduled","title":"To schedule","author":{"username":"author-0ddc0b57","email":"author-0ddc0b57@example.org"},"actor":{"username":"editor-d5b6f885","email":"editor-d5b6f885@example.org"},"digest":"3153e22bb7bda8a0d806c9e59649d288ec4f11e29d1fe41b4400e7d468f09c6d","publicationDate":"2199-03-01T09:00:00Z","historyHead":"5db6573fc1330e5154153cc19e0b837e4731f0a7ade5f335c36aaa6bb0c92a58"}', NULL),
	('4fa2c6c1-01a2-4325-a24f-075e784d0517', 135, 'bulk', 'galley.recipients.v1', 'dev.galley.recipient.ready', 'b03ecc5d-37dc-4039-aa1c-11908afc3169', '2026-12-24 10:14:11.681+00', '{"id":"b03ecc5d-37dc-4039-aa1c-11908afc3169","version":3,"articleId":"f5d12586-6fb8-4629-9b66-d123f6c35660","title":"To schedule","name":"Renewed","email":"renewed@example.org","edition":2,"expiresAt":"2199-12-01T00:00:00Z","embargo":"2199-03-01T09:00:00Z","renewed":true}', NULL),
	('8223615e-fb60-499c-9f57-4674cfe40d52', 136, 'prompt', 'galley.articles.v1', 'dev.galley.article.commented', '86b22f8f-1dfd-483c-a28d-29c1db392dba', '2026-12-24 10:14:11.701+00', '{"id":"86b22f8f-1dfd-483c-a28d-29c1db392dba","version":2,"status":"draft","title":"To comment on","author":{"username":"author-0ddc0b57","email":"author-0ddc0b57@example.org"},"actor":{"username":"editor-d5b6f885","email":"editor-d5b6f885@example.org"},"digest":"fe832f62a9b372b29df3f67bf4d07acdccf0bf0dfb44b49fa1a61b69d17b1841","comment":"One more thing","participants":[{"username":"author-0ddc0b57","email":"author-0ddc0b57@example.org"},{"username":"editor-d5b6f885","email":"editor-d5b6f885@example.org"}],"historyHead":"313d19e4a5f3b28c6928846349c9e9b620178c6d4745018f7dcc2d1d3af3267f"}', NULL),
	('b6ab18d5-631d-456d-a87e-498e0e8dbbe6', 137, 'prompt', 'galley.articles.v1', 'dev.galley.article.drafted', '1b846ab0-39ac-46a6-8db5-29f6a2ffba3d', '2026-12-24 10:14:11.716+00', '{"id":"1b846ab0-39ac-46a6-8db5-29f6a2ffba3d","version":1,"status":"draft","title":"Mark requested in the outbox","author":{"username":"author-0ddc0b57","email":"author-0ddc0b57@example.org"},"actor":{"username":"author-0ddc0b57","email":"author-0ddc0b57@example.org"},"digest":"e9b8150e5b45a099997b6e59e04bf20626eeb4bec939264156087435a508e5d5","historyHead":"67eb26f16904d16403e6e3d4442909bff81752eb2d60d216d6b95a7bf4a925e9"}', NULL),
	('991b0def-b579-46f3-8b9f-c9e29609434c', 138, 'prompt', 'galley.files.v1', 'dev.galley.file.uploaded', 'dd250348-da1e-42b2-ae0f-df9dbd251b4d', '2026-12-24 10:14:11.743+00', '{"id":"dd250348-da1e-42b2-ae0f-df9dbd251b4d","version":1,"articleId":"1b846ab0-39ac-46a6-8db5-29f6a2ffba3d","name":"tables.pdf","size":826,"sha256":"3dfe0faab5b664effdf9330808fa62b90a87119daa69abcb2d9e7a821ba50ece","actor":{"username":"author-0ddc0b57","email":"author-0ddc0b57@example.org"}}', NULL),
	('debca9c2-324f-43ad-b864-c971039cdaa1', 139, 'prompt', 'galley.articles.v1', 'dev.galley.article.edited', '1b846ab0-39ac-46a6-8db5-29f6a2ffba3d', '2026-12-24 10:14:11.744+00', '{"id":"1b846ab0-39ac-46a6-8db5-29f6a2ffba3d","version":2,"status":"draft","title":"Mark requested in the outbox","author":{"username":"author-0ddc0b57","email":"author-0ddc0b57@example.org"},"actor":{"username":"author-0ddc0b57","email":"author-0ddc0b57@example.org"},"digest":"592cdf6390e93faf7dddea7ca939c72a72200c6e0aa7cf2212cb8269c1fab2db","historyHead":"93add6d24db6ea6ab4f42590329f07b7afb5ee76ceb8e8e0128982063fe74f7b"}', NULL),
	('2f5b00a2-dee6-425b-8de5-1b6d3b93e63c', 140, 'prompt', 'galley.files.v1', 'dev.galley.file.mark-requested', 'dd250348-da1e-42b2-ae0f-df9dbd251b4d', '2026-12-24 10:14:11.744+00', '{"id":"dd250348-da1e-42b2-ae0f-df9dbd251b4d","version":2,"articleId":"1b846ab0-39ac-46a6-8db5-29f6a2ffba3d","original":{"key":"originals/dd250348-da1e-42b2-ae0f-df9dbd251b4d","size":826},"mark":{"status":"draft","title":"Mark requested in the outbox","author":"author-0ddc0b57","date":"2026-12-24T10:14:11.744Z"}}', NULL);

INSERT INTO public.password_links VALUES
	('f309e269-36d7-40bd-b006-9360d25a806e', 'new-colleague', 'new-colleague@example.org', '2126-11-30 10:14:03.227+00'),
	('8a08e4f7-6341-481b-9a1e-c08dfdee2ce2', 'late-colleague', 'late-colleague@example.org', '2126-11-30 10:14:05.197+00'),
	('e23d5b1c-1377-44da-b1e0-136f7085ef2d', 'author-0ddc0b57', 'author-0ddc0b57@example.org', '2126-11-30 10:14:09.726+00');

INSERT INTO public.passwords VALUES
	('admin', '$argon2id$v=19$m=19456,t=2,p=1$6qWn+Qgdw40cGc873RhVHg$3PCtLyekCDrqoYfqq0rEyLug4FypYUmi9N14fSMi4a8'),
	('editor-d5b6f885', '$argon2id$v=19$m=19456,t=2,p=1$lyc+rbKqsxl22jyXK7SEUw$Xp3Yfj1IAyJ/KXDb/VSygBqdbiawefE0I0Yc0OAWPww');

INSERT INTO public.pickups VALUES
	('bc12b5c0-239b-414a-bd73-fa4506b7cef5', 'ec3d0b49-707c-47da-b336-7b58b7b47c8f', '0daf0e6c-be80-4d04-bab7-08ce65ba9431', 'tables.pdf', '2026-12-24 10:14:03.337+00');

INSERT INTO public.recipients OVERRIDING SYSTEM VALUE VALUES
	('ec3d0b49-707c-47da-b336-7b58b7b47c8f', 3, '2011ea6a-6ffe-41c5-8784-eef988740301', 'Ada Example', 'ada@example.org', 'editor-d5b6f885', '2026-12-24 10:14:02.825+00', '2199-12-01 00:00:00+00', true, 'ready', 1, true, 2),
	('a5f3c7c4-f07b-4dd7-9a3a-31d17ebb4d2e', 4, '2011ea6a-6ffe-41c5-8784-eef988740301', 'Revoked', 'revoked@example.org', 'editor-d5b6f885', '2026-12-24 10:14:02.861+00', '2199-12-01 00:00:00+00', true, 'revoked', 1, true, 3),
	('5502f9d8-716c-4bc3-8ea7-a7f15b9ab903', 5, '18acdad3-e73e-4ef1-9ef0-4cd36bf488cd', 'Waiting', 'waiting@example.org', 'editor-d5b6f885', '2026-12-24 10:14:05.166+00', '2199-12-01 00:00:00+00', true, 'ready', 1, true, 2),
	('27d23a88-66b1-4a36-ba7c-251294c8fdf9', 2, 'aa58c2d0-4be4-4f9f-9b6a-fe12ebf974fb', 'Retracted', 'retracted@example.org', 'editor-d5b6f885', '2026-12-24 10:14:02.603+00', '2199-12-01 00:00:00+00', true, 'ended', 1, true, 3),
	('9c93406e-f705-4467-a442-c3844ba0d779', 6, '37225c57-7048-42a9-9f4e-a7c19134c338', 'Unread', 'unread@example.org', 'editor-d5b6f885', '2026-12-24 10:14:09.57+00', '2199-12-01 00:00:00+00', true, 'pending', 1, false, 1),
	('b03ecc5d-37dc-4039-aa1c-11908afc3169', 1, 'f5d12586-6fb8-4629-9b66-d123f6c35660', 'Renewed', 'renewed@example.org', 'editor-d5b6f885', '2026-12-24 10:14:02.523+00', '2199-12-01 00:00:00+00', true, 'ready', 2, true, 3);

INSERT INTO public.revisions VALUES
	('350b1b57-a2ef-48bf-90fd-0b3dd5fbb6c5', 1, 'author-0ddc0b57', '2026-12-24 10:13:55.959+00', 'Prices, draft', 'Prices rose.', '[]', 'fdff97555ca815eff96f5f241194fa398cd850bf51e9abee146a953566753be6', false),
	('350b1b57-a2ef-48bf-90fd-0b3dd5fbb6c5', 2, 'author-0ddc0b57', '2026-12-24 10:13:56.095+00', 'Prices, draft', 'Prices in Zürich rose by **2 %**.', '[]', 'e9c3a89db5a67ac83e5f5cbe5730c3dc50195da8226e6452b3647dc0593727c9', false),
	('350b1b57-a2ef-48bf-90fd-0b3dd5fbb6c5', 3, 'author-0ddc0b57', '2026-12-24 10:13:57.146+00', 'Prices, draft', 'Prices in Zürich rose by **2 %**.', '[{"fileId":"9fd73b49-e95c-44dd-b763-ffecbb93d08f","name":"tables.pdf","sha256":"6851ee9908ce5bc0a452f51bd029672505a99d4fd53e11492f4bc68383b05e37","marking":"on"}]', '0bd744cbe36524c0c47eee3c7c4096d70659b503c1f81e350d33efd7f11c2d89', false),
	('37a168e3-c19f-4dfa-8bd9-6a1963770267', 1, 'author-0ddc0b57', '2026-12-24 10:13:57.23+00', 'Prices, review', 'Prices rose.', '[]', '286af016d99ecf13f3a3c737768e261e62ba6a342eeafb1af1156601b06f0460', false),
	('37a168e3-c19f-4dfa-8bd9-6a1963770267', 2, 'author-0ddc0b57', '2026-12-24 10:13:57.286+00', 'Prices, review', 'Prices in Zürich rose by **2 %**.', '[]', '591515f3aab0ef8481278f22ab3f688a7c802a5a0ce9fe295f810bbf66868a9c', false),
	('37a168e3-c19f-4dfa-8bd9-6a1963770267', 3, 'author-0ddc0b57', '2026-12-24 10:13:57.357+00', 'Prices, review', 'Prices in Zürich rose by **2 %**.', '[{"fileId":"00b672c7-df4d-43d0-9874-89ba79ec6075","name":"tables.pdf","sha256":"a1c1466206c0f44b9ec51332a5fdba31bc58fa11bcfa2acc8d54219c328ce433","marking":"on"}]', '415dca0fd832d7361574c921f0fbf768438f3b3e7e25d654d6de7874e70e99d5', false),
	('141a7a45-581e-473e-9471-58560da6d0e7', 1, 'author-0ddc0b57', '2026-12-24 10:13:57.631+00', 'Prices, reviewed', 'Prices rose.', '[]', '1172e9f57affbef7aa581a75100b270c1fb3a5f41463be29b2511259a103771e', false),
	('141a7a45-581e-473e-9471-58560da6d0e7', 2, 'author-0ddc0b57', '2026-12-24 10:13:57.701+00', 'Prices, reviewed', 'Prices in Zürich rose by **2 %**.', '[]', 'd05eabaeca0df7841e4cd5988ab325570ecf03f09e0ae57ef60e70a6f5cdb636', false),
	('141a7a45-581e-473e-9471-58560da6d0e7', 3, 'author-0ddc0b57', '2026-12-24 10:13:57.844+00', 'Prices, reviewed', 'Prices in Zürich rose by **2 %**.', '[{"fileId":"63c83bc8-37e3-4776-8582-d194daa09cb6","name":"tables.pdf","sha256":"f0c93a06aefaa81f1f0b5d997d45707bc05027e34676666253c28fad9ffff8c4","marking":"on"}]', 'f51690b64fcacdeeeb2b455c478210d570b4d60a8b4722b16c76bcd2c1896e3a', true),
	('2011ea6a-6ffe-41c5-8784-eef988740301', 1, 'author-0ddc0b57', '2026-12-24 10:13:58.129+00', 'Prices, scheduled', 'Prices rose.', '[]', 'fefc8dcfe3a12a168e51c268175174b9fcf4607f881b788e39f1ca4c87d0c644', false),
	('2011ea6a-6ffe-41c5-8784-eef988740301', 2, 'author-0ddc0b57', '2026-12-24 10:13:58.218+00', 'Prices, scheduled', 'Prices in Zürich rose by **2 %**.', '[]', '80fa216ecec3ceeb51f09251aea7ec258c76fa42097d11e6455a8b1048ae4cee', false),
	('2011ea6a-6ffe-41c5-8784-eef988740301', 3, 'author-0ddc0b57', '2026-12-24 10:13:58.33+00', 'Prices, scheduled', 'Prices in Zürich rose by **2 %**.', '[{"fileId":"0daf0e6c-be80-4d04-bab7-08ce65ba9431","name":"tables.pdf","sha256":"c74e1ce76251129ac803d5d160a45387caec96c3631719d76568a5eff4e8a198","marking":"on"}]', '644411c8de73c009d25fcd1783c64a5979bbb0e722a88279b6df9ebf05b08f85', true),
	('c5e3f1f1-f180-4059-b134-121eaf3d8eb2', 1, 'author-0ddc0b57', '2026-12-24 10:13:58.723+00', 'Prices, published', 'Prices rose.', '[]', 'd27a608739010f9708b0d760a82f9d3c3d64091f47e4eeed928a1f34f3bd5547', false),
	('c5e3f1f1-f180-4059-b134-121eaf3d8eb2', 2, 'author-0ddc0b57', '2026-12-24 10:13:58.78+00', 'Prices, published', 'Prices in Zürich rose by **2 %**.', '[]', '34fd7bfb20c7c4a9ed499ac0f133b5e01720aa28f4014b0a2f4202339a52c4f5', false),
	('c5e3f1f1-f180-4059-b134-121eaf3d8eb2', 3, 'author-0ddc0b57', '2026-12-24 10:13:58.901+00', 'Prices, published', 'Prices in Zürich rose by **2 %**.', '[{"fileId":"e74ec018-aee5-483c-85f8-d6bc9df39f6d","name":"tables.pdf","sha256":"ed276ed29645e9a0332e57f2068013abea52d340e7bc8e8511122360e27048e9","marking":"on"}]', 'ec06bdf7eec94944dd5b03301b822a5cf60badf5cf6d745082bec092b822bd27', true),
	('88c2bd14-724f-45c0-a647-dc1019a1840f', 1, 'author-0ddc0b57', '2026-12-24 10:13:59.16+00', 'Prices, retracted', 'Prices rose.', '[]', 'b48613a9eb796255a10390441d0164c8162f7845dde6e23dca21e77aaa15c829', false),
	('88c2bd14-724f-45c0-a647-dc1019a1840f', 2, 'author-0ddc0b57', '2026-12-24 10:13:59.22+00', 'Prices, retracted', 'Prices in Zürich rose by **2 %**.', '[]', '0f07a0af335647bd303c27268b77484a76fdb6c8fa3991c077ed110f5a324ffb', false),
	('88c2bd14-724f-45c0-a647-dc1019a1840f', 3, 'author-0ddc0b57', '2026-12-24 10:13:59.364+00', 'Prices, retracted', 'Prices in Zürich rose by **2 %**.', '[{"fileId":"46120f33-1be9-4aff-ac4d-4fac79f0b275","name":"tables.pdf","sha256":"01679871855e9a744a49d3dae2a9bc8e284e631c18d35a91956990edd9fb38ca","marking":"on"}]', 'b068643aa219f03e7c132b2ef07cb5d45b4f5dce7fcd76a12f952d80151dc4a8', true),
	('86b22f8f-1dfd-483c-a28d-29c1db392dba', 1, 'author-0ddc0b57', '2026-12-24 10:14:01.633+00', 'To comment on', 'Content', '[]', 'fe832f62a9b372b29df3f67bf4d07acdccf0bf0dfb44b49fa1a61b69d17b1841', false),
	('c96c9627-920c-48c1-b427-5184e9bf9911', 1, 'author-0ddc0b57', '2026-12-24 10:14:01.659+00', 'To submit', 'Content', '[]', 'e30280539217ef10429be83c32410fb488c8b89be04f06a3c51dd763df4f4f47', false),
	('18acdad3-e73e-4ef1-9ef0-4cd36bf488cd', 1, 'author-0ddc0b57', '2026-12-24 10:14:01.734+00', 'To send', 'Content', '[]', 'fadb580ecdd8514844a2f3226c276116799290b9ab45a50da547e8bb1a928bae', true),
	('b0edcd43-85b4-4d29-8b8a-11fd7d7ab6fb', 1, 'author-0ddc0b57', '2026-12-24 10:14:01.812+00', 'To unpublish', 'Content', '[]', '396ee38a186c2144bb4ac7a72d5ca38fd64c7e54c2de678b0d207ef391189209', true),
	('88d32cc0-b2a1-4005-86e3-03b5a8c97cce', 1, 'author-0ddc0b57', '2026-12-24 10:14:01.938+00', 'To publish', 'Content', '[]', 'e2215d73ef9ca1c88c25f762910a8936766fc31d8c6ec90e627ac6b6812f264e', true),
	('aa58c2d0-4be4-4f9f-9b6a-fe12ebf974fb', 1, 'author-0ddc0b57', '2026-12-24 10:14:02.019+00', 'To retract', 'Content', '[]', 'ddc6124419af0b4fa8347ebf22fd6e11997d27912fce146671d5d6ca32ab589f', true),
	('f5d12586-6fb8-4629-9b66-d123f6c35660', 1, 'author-0ddc0b57', '2026-12-24 10:14:02.147+00', 'To schedule', 'Content', '[]', '3153e22bb7bda8a0d806c9e59649d288ec4f11e29d1fe41b4400e7d468f09c6d', true),
	('37225c57-7048-42a9-9f4e-a7c19134c338', 1, 'author-0ddc0b57', '2026-12-24 10:14:02.314+00', 'To copy', 'Content', '[]', '18b3e8d3529839fae5f25d283da75181be1e06387871b2e1b3aa99ad4b91990d', false),
	('37225c57-7048-42a9-9f4e-a7c19134c338', 2, 'author-0ddc0b57', '2026-12-24 10:14:02.371+00', 'To copy', 'Content', '[{"fileId":"f148a39c-203c-499d-bc39-a19f205b6ea6","name":"tables.pdf","sha256":"05236a3753bb784696b1304007683ea3a633faf904dea243fd99601b62bf9eed","marking":"on"}]', '03ac99640eaa27417ec0a7cc924f8d886ef3a79b460fd8c71439a4a13fea3bb7', true),
	('49b7528f-745d-4487-8274-71af81b64b2e', 1, 'author-0ddc0b57', '2026-12-24 10:14:02.75+00', 'Made once', '', '[]', '2858a204ee106d0f8dbe504180b12fc62a60fceb5e4951d9806c38cf17524949', false),
	('eacfaf43-826a-4314-afc9-c46434112f7d', 1, 'author-0ddc0b57', '2026-12-24 10:14:07.359+00', 'Mark completed in a topic', 'Content', '[]', '9323cd88eb8fd50937bc82ba145a6dc08eed29832b79f0c336175e484207757a', false),
	('eacfaf43-826a-4314-afc9-c46434112f7d', 2, 'author-0ddc0b57', '2026-12-24 10:14:07.394+00', 'Mark completed in a topic', 'Content', '[{"fileId":"ee1f6df9-5ef9-4b13-80ac-800c856bc0ee","name":"tables.pdf","sha256":"f9737e1d1ee5fe076b818494d8a66285adc90177ddeb83ef866a2693496f6815","marking":"on"}]', 'beb49a8eebe4dc80b940544bbba99237eb77e2d8329c43ee26f461675d768ad0', false),
	('46f7c4df-b144-4479-b50c-0de8b60c4d03', 1, 'author-0ddc0b57', '2026-12-24 10:14:01.691+00', 'To approve', 'Content', '[]', 'a9e02a64d2b7347f74d417d9748f5a67d8a0d1d5e970c5c35b828feea7b484a9', true),
	('e6e1a51c-3714-44d9-b4c9-45670831a2bb', 1, 'author-0ddc0b57', '2026-12-24 10:14:02.233+00', 'To send back', 'Content', '[]', '84b167357ade3cedab35ed79bd35ad439372af4a69160c0aeec29a8dc6f88b5c', true),
	('fe67ef04-54b0-4844-9d5d-3f678c041ff5', 1, 'author-0ddc0b57', '2026-12-24 10:14:09.592+00', 'Mark requested in a topic', 'Content', '[]', 'da5fa8d4eb1d4abca8f17736c491610231bbf356db5012e218849cb70d19854d', false),
	('fe67ef04-54b0-4844-9d5d-3f678c041ff5', 2, 'author-0ddc0b57', '2026-12-24 10:14:09.631+00', 'Mark requested in a topic', 'Content', '[{"fileId":"9797907d-2cca-48b2-ad60-f5e68700cb42","name":"tables.pdf","sha256":"7cbc4eb66baaa34517ffbc6a48aa4e7f1ae6daacfdbe25c2ba817aef61ffbc50","marking":"on"}]', '1ee3180807239c8f6aef0b84e27fdf4e1703189e9b59868fd750218d457eb38c', false),
	('a4cf5f72-43c7-4d9a-8410-7ee56c6bfb65', 1, 'author-0ddc0b57', '2026-12-24 10:14:09.651+00', 'With a broken file', 'Content', '[]', '87049589423f05535581ac890b4ad62125714b1df979c266dccb247dc4632fca', false),
	('a4cf5f72-43c7-4d9a-8410-7ee56c6bfb65', 2, 'author-0ddc0b57', '2026-12-24 10:14:09.679+00', 'With a broken file', 'Content', '[{"fileId":"8329f9e6-e400-45a3-88c8-e6356be27bd4","name":"tables.pdf","sha256":"3874d5710c5318ea24d033e99d17dfec21dccc44d14e14732913e9f2e2315a49","marking":"on"}]', '21b67dd5fc394280aadfe9076f957baaf31e58b1853b0614808d368b79048b73', false),
	('1b846ab0-39ac-46a6-8db5-29f6a2ffba3d', 1, 'author-0ddc0b57', '2026-12-24 10:14:11.716+00', 'Mark requested in the outbox', 'Content', '[]', 'e9b8150e5b45a099997b6e59e04bf20626eeb4bec939264156087435a508e5d5', false),
	('1b846ab0-39ac-46a6-8db5-29f6a2ffba3d', 2, 'author-0ddc0b57', '2026-12-24 10:14:11.744+00', 'Mark requested in the outbox', 'Content', '[{"fileId":"dd250348-da1e-42b2-ae0f-df9dbd251b4d","name":"tables.pdf","sha256":"3dfe0faab5b664effdf9330808fa62b90a87119daa69abcb2d9e7a821ba50ece","marking":"on"}]', '592cdf6390e93faf7dddea7ca939c72a72200c6e0aa7cf2212cb8269c1fab2db', false);

INSERT INTO public.tokens VALUES
	('790a9e8a-5c90-4d4d-8f6b-8c74236da181', 'admin', 'galley.admin.token', '2899e2c864ade3b42b6d574af5e030b449c4658ce597670140a5a09634d42fd0', '2026-12-24 10:13:53.351+00', NULL),
	('76f29cd3-acd0-44c6-aed3-95b50d8390e4', 'author-0ddc0b57', 'token', '480dc2733c44ef14694dec44ade8d19f453e8c45765cf200fbf36aaa7a0ad937', '2026-12-24 10:13:55.823+00', NULL),
	('648ea8af-ffbc-47a6-9042-ccd79f99626c', 'reviewer-6064e07e', 'token', '2e7e5a5de79c53381c22f8a9a49e3d6e7c7521642cdf2c492f66218eb0f01325', '2026-12-24 10:13:55.867+00', NULL),
	('f48f8bf0-d3fe-4751-9098-dd32cff18339', 'editor-d5b6f885', 'token', 'd2666fa724e7b69ecefb66d7502dcbf2b701d1fa8e3b8527f099fb4ec7fd3437', '2026-12-24 10:13:55.923+00', NULL),
	('99d5fc31-94b8-4aab-b77d-344509c4f470', 'author-0ddc0b57', 'revoked', '5666c28af5b57c931616b4d25dfba46203e273f6cebf34266b1652e6d3e80919', '2026-12-24 10:14:02.797+00', '2026-12-24 10:14:02.815+00');

INSERT INTO public.users OVERRIDING SYSTEM VALUE VALUES
	('047320d6-ea3d-49bd-a378-934ad995abce', 1, 'admin', 'admin@example.org', '{admin}', true, 1),
	('df5279b0-ffed-4020-8890-8a27715d90c9', 3, 'reviewer-6064e07e', 'reviewer-6064e07e@example.org', '{reviewer}', true, 1),
	('7b1d4107-bd36-4ade-bf5a-5b0c9a60c4f9', 4, 'editor-d5b6f885', 'editor-d5b6f885@example.org', '{editor}', true, 1),
	('354d890f-56f2-4bb7-97d8-a0b4ab2c11ef', 5, 'new-colleague', 'new-colleague@example.org', '{author}', true, 2),
	('9765d737-2447-480e-91ed-544d63145fe8', 6, 'late-colleague', 'late-colleague@example.org', '{author}', true, 2),
	('db002cd4-847f-4f6b-828e-06324133160d', 2, 'author-0ddc0b57', 'author-0ddc0b57@example.org', '{author}', true, 2);

INSERT INTO public.visits VALUES
	('c5e3f1f1-f180-4059-b134-121eaf3d8eb2', '2026-12-24', -4646747680651905348);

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

