-- A database and a role for each service. psql runs this once, when PostgreSQL's volume is new.
\getenv articles_password ARTICLES_DATABASE_PASSWORD
\getenv notifications_password NOTIFICATIONS_DATABASE_PASSWORD

create role articles login password :'articles_password';
create database articles owner articles;

create role notifications login password :'notifications_password';
create database notifications owner notifications;

revoke all on database articles, notifications from public;
