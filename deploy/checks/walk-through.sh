#!/usr/bin/env bash
# Sourced after common.sh: runs the README's walk-through against a deployed Galley whose mail goes to Mailpit.
# shellcheck disable=SC2154 # common.sh sets repository and scratch.

need curl apt curl
need jq apt jq

readonly WALK_THROUGH=$scratch/walk-through
readonly PROMISED_OUTPUT='"review".*"reviewed".*"scheduled".*"news@example.org".*"published".*"Prices, second quarter"'

fetch() { curl --silent --show-error --fail --max-time 60 "$@"; }

readme_commands() {
  awk '/^## / { inside = ($0 == "## Walk-through") } /^```/ { code = ($0 == "```sh"); next } inside && code' \
    "$repository/README.md"
}

# copy_mail MAILPIT: puts Mailpit's messages where `galley up` writes mail, and the README looks for it.
copy_mail() {
  local id file
  for id in $(fetch "http://$1/api/v1/messages" | jq -r '.messages[].ID'); do
    file=$WALK_THROUGH/.galley/mail/$id.eml
    [[ -e $file ]] || { fetch "http://$1/api/v1/message/$id/raw" -o "$scratch/mail" && mv "$scratch/mail" "$file"; }
  done
}

# write_walk_through GALLEY CHECKOUT
write_walk_through() {
  echo 'set -e -o pipefail'
  if [[ -n $2 ]]; then readme_commands; else readme_commands | grep -v '^\./galley '; fi | sed "s/127\.0\.0\.1:8080/$1/"
  echo 'declare -p article file writer desk link >variables'
}

# has_ended PID MAILPIT
has_ended() {
  copy_mail "$2"
  ! kill -0 "$1" 2>/dev/null
}

# run_walk_through GALLEY MAILPIT ADMIN_TOKEN [CHECKOUT]
# The first two are HOST:PORT. The checkout's ./galley needs Java; without a checkout, its two commands are left out.
run_walk_through() {
  local checkout=${4:-} output=$scratch/walk-through.log shell
  mkdir -p "$WALK_THROUGH/.galley/mail"
  echo "$3" >"$WALK_THROUGH/.galley/admin-token"
  ln -s "$repository/docs" "$WALK_THROUGH/docs"
  [[ -z $checkout ]] || ln -s "$checkout/galley" "$WALK_THROUGH/galley"
  write_walk_through "$1" "$checkout" >"$WALK_THROUGH/commands"

  (cd "$WALK_THROUGH" && exec bash commands) >"$output" 2>&1 &
  shell=$!
  if ! eventually 300 has_ended "$shell" "$2" || ! wait "$shell"; then
    kill "$shell" 2>/dev/null || true
    cat "$output" >&2
    fail "The README's walk-through failed, or did not end in five minutes"
  fi
  [[ $(<"$output") =~ $PROMISED_OUTPUT ]] || fail "The README's walk-through printed: $(<"$output")"
  passed "The README's walk-through drafts, marks, approves, mails, traces and publishes"
  [[ -n $checkout ]] || step "Left out its two ./galley commands, which need a JDK and Maven"
}

# prints EXPECTED JQ_FILTER CURL_ARGUMENT...
prints() { fetch "${@:3}" | jq -r "$2" | diff <(echo "$1") -; }

# check_walk_through_data GALLEY MAILPIT: shows that all that the walk-through stored is still there.
check_walk_through_data() {
  local api=http://$1/api/v1 article file writer desk link
  # shellcheck source=/dev/null
  source "$WALK_THROUGH/variables"
  local editor=(--header "Authorization: Bearer $desk")
  check "The article is still published" prints 'Prices, second quarter' .title "$api/articles/$article"
  check "Its file can still be downloaded" fetch "$api/files/$file/content" -o "$scratch/published.pdf"
  check "The recipient's link still opens" fetch --location "$link" -o /dev/null
  check "The leaked copy is still traced to its recipient" \
    prints news@example.org '.matches[0].recipient.email' "${editor[@]}" -F "file=@$WALK_THROUGH/leaked.pdf" "$api/traces"
  check "Mailpit still has the recipient's mail" \
    prints true 'any(.messages[].To[]; .Address == "news@example.org")' "http://$2/api/v1/messages"
}

# check_new_file_is_marked GALLEY: has the walk-through's author upload a file to a new draft.
check_new_file_is_marked() {
  local api=http://$1/api/v1 article file writer desk link
  # shellcheck source=/dev/null
  source "$WALK_THROUGH/variables"
  local author=(--header "Authorization: Bearer $writer")
  article=$(fetch "${author[@]}" --json '{"title": "Another", "content": "Text"}' "$api/articles" | jq -r .id)
  file=$(fetch "${author[@]}" -F "file=@$repository/docs/sample.pdf" "$api/articles/$article/files" | jq -r .id)
  check "A new file is marked" eventually 180 fetch "${author[@]}" "$api/files/$file/content" -o /dev/null
}
