#!/usr/bin/env bash
# Starts PostgreSQL as the official image does. Of that image's variables, it knows PGDATA and POSTGRES_PASSWORD.
set -euo pipefail

[[ $1 == postgres ]] || exec "$@"

# initdb refuses a user whom /etc/passwd does not list.
initdb_as_any_user() {
  local accounts
  accounts=$(mktemp -d)
  echo "postgres:x:$(id -u):$(id -g)::$PGDATA:/bin/false" >"$accounts/passwd"
  echo "postgres:x:$(id -g):" >"$accounts/group"
  LD_PRELOAD=libnss_wrapper.so NSS_WRAPPER_PASSWD=$accounts/passwd NSS_WRAPPER_GROUP=$accounts/group initdb "$@"
}

set_up() {
  local script
  : "${POSTGRES_PASSWORD:?must be set for a new database}"
  initdb_as_any_user --username=postgres --pwfile=<(echo "$POSTGRES_PASSWORD")
  echo "host all all all scram-sha-256" >>"$PGDATA/pg_hba.conf"
  printf '%s\n' "listen_addresses = '*'" "unix_socket_directories = '/var/run/postgresql'" >>"$PGDATA/postgresql.conf"
  pg_ctl --wait --options="-c listen_addresses=''" start
  shopt -s nullglob
  for script in /docker-entrypoint-initdb.d/*.sql; do
    psql --username=postgres --no-psqlrc --set=ON_ERROR_STOP=1 --file="$script"
  done
  pg_ctl --wait --mode=fast stop
}

mkdir -p "$PGDATA"
chmod 00700 "$PGDATA"
if ((EUID == 0)); then
  chown -R postgres "$PGDATA" /var/run/postgresql
  exec setpriv --reuid postgres --regid postgres --init-groups "$0" "$@"
fi
[[ -s $PGDATA/PG_VERSION ]] || set_up
exec "$@"
