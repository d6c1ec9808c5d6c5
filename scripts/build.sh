# shellcheck shell=sh
# Keeps the build that ./steinmetz runs up to date. Sourced after prerequisites.sh, with $root set.
#
# Each build goes to a new folder, and the file "current" names the last good one, so a program that is
# running never has its files rewritten. That file carries the time at which its build began.

if [ -n "${STEINMETZ_QUICK_BUILD:-}" ]; then
  builds=${root:?}/artifacts/launcher/quick
else
  builds=${root:?}/artifacts/launcher/precompiled
fi

# Folders are compared too: deleting or renaming a source file changes only its folder's time.
# A newer page counts only for the command that sets $embedded to it.
is_built() {
  [ -f "$builds/current" ] &&
    [ -z "$(find "$root/src" "$root/packaging" "$root"/Directory.*.props "$root/global.json" "$root/scripts/build.sh" ${embedded:+"$embedded"} \
      -newer "$builds/current" -print)" ]
}

# Runs dotnet away from the caller's input, output and lock, which the compiler server would otherwise hold open.
run_dotnet() {
  verb=$1
  shift
  (cd "$root" && dotnet "$verb" src/Steinmetz.Cli --artifacts-path "$builds/work" -nodeReuse:false -v q \
    -p:RunAnalyzers=false -p:TreatWarningsAsErrors=false -p:UseAppHost=false \
    -p:DisableTransitiveFrameworkReferenceDownloads=true "$@") </dev/null >"$builds/log" 2>&1 9>&-
}

# Precompiling (ReadyToRun) shortens start-up, but its compiler is a package that not every feed or platform has.
publish() {
  if [ -z "${STEINMETZ_QUICK_BUILD:-}" ] && run_dotnet restore --use-current-runtime -p:PublishReadyToRun=true; then
    run_dotnet publish -o "$1" --no-restore --use-current-runtime --no-self-contained -p:PublishReadyToRun=true
  else
    run_dotnet publish -o "$1"
  fi
}

build_while_locked() {
  is_built && return
  say "building; this happens only when the sources have changed"
  previous=$(cat "$builds/current" 2>/dev/null || true)
  output=$(mktemp -d "$builds/app.XXXXXX")
  chmod 755 "$output"
  echo "${output##*/}" >"$builds/next"
  if ! publish "$output"; then
    cat "$builds/log" >&2
    rm -rf "$output"
    fail "the build failed"
  fi
  mv "$builds/next" "$builds/current"
  for folder in "$builds"/app.*; do
    [ "$folder" = "$output" ] || [ "$folder" = "$builds/$previous" ] || rm -rf "$folder"
  done
}

# Both kinds of lock belong to the open file, so they end with the process however it dies. macOS has no flock.
lock() {
  if has flock; then
    flock 9
  else
    perl -e 'open(my $lock, ">&=", 9) or die; flock($lock, 2) or die'
  fi
}

build() {
  mkdir -p "$builds" || fail "cannot write to $builds"
  (lock && build_while_locked) 9>"$builds/lock"
}
