# shellcheck shell=sh
# Keeps artifacts/page, which the program embeds, up to date. Sourced after prerequisites.sh and build.sh, with $root set.

page=${root:?}/artifacts/page

# The stamp carries the time at which the last good build began.
page_is_built() {
  [ -f "$page.stamp" ] && [ -f "$page/index.html" ] &&
    [ -z "$(find "$root/web" "$root/examples" -name node_modules -prune -o -newer "$page.stamp" -print)" ]
}

run_npm() {
  (cd "$root/web" && npm "$@") </dev/null >"$page.log" 2>&1 9>&- && return
  cat "$page.log" >&2
  fail "'npm $1' failed in $root/web"
}

has_node() {
  has npm && node -e 'const [a, b] = process.versions.node.split(".").map(Number); process.exit(+!(a > 22 || (a == 22 && b >= 12) || (a == 20 && b >= 19)))'
}

require_node() {
  has_node || fail "building the page needs npm and Node.js 22.12 or later, or 20.19: https://nodejs.org/en/download"
}

# A copy of the lock file records which versions are installed.
require_packages() {
  require_node
  cmp -s "$root/web/package-lock.json" "$root/web/node_modules/.installed" && return
  say "installing the page's packages with npm"
  run_npm ci --include=dev --ignore-scripts --no-audit --no-fund
  cp "$root/web/package-lock.json" "$root/web/node_modules/.installed"
}

build_page_while_locked() {
  page_is_built && return
  require_packages
  say "building the page; this happens only when its sources have changed"
  : >"$page.next"
  run_npm run build
  mv "$page.next" "$page.stamp"
}

require_page() {
  page_is_built && return
  mkdir -p "$root/artifacts" || fail "cannot write to $root/artifacts"
  (lock && build_page_while_locked) 9>"$page.lock"
}
