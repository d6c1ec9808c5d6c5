# shellcheck shell=sh
# Fills artifacts/flint with the libraries that the packages bundle, and their licences. Sourced after prerequisites.sh, with $root set.
#
# FLINT comes from Debian 13, because Debian 12's links NTL, the C++ library and gf2x, which is under the GPL. GMP and MPFR
# come from Debian 12, because Debian 13's GMP needs glibc 2.38. Together they need glibc 2.34.

bundle=${root:?}/artifacts/flint

# The address of this machine's own Debian source, if it has one.
debian_source() {
  # shellcheck disable=SC2016 # apt-get expands the fields.
  has apt-get && apt-get indextargets --no-release-info --format '$(REPO_URI) $(RELEASE)' |
    awk '$2 == "bookworm" || $2 == "trixie" { if ($1 ~ /\/debian\/?$|^mirror/) { print $1; exit } }'
}

can_bundle() {
  [ "$(uname -sm)" = 'Linux x86_64' ] && [ -f /usr/share/keyrings/debian-archive-keyring.gpg ] && [ -n "$(debian_source)" ]
}

# The system's package lists and packages stay as they are, and no rights are needed. apt checks Debian's signatures.
download_packages() (
  cd "$1" || exit
  mkdir -p lists/partial cache/archives/partial parts
  for release in bookworm trixie; do
    echo "deb [arch=amd64 signed-by=/usr/share/keyrings/debian-archive-keyring.gpg] $(debian_source) $release main"
  done >sources.list
  set -- -qq -o Dir::Etc::SourceList="$PWD/sources.list" -o Dir::Etc::SourceParts="$PWD/parts" -o Dir::State::Lists="$PWD/lists" \
    -o Dir::Cache="$PWD/cache" -o Acquire::Languages=none -o Acquire::Retries=3 -o APT::Sandbox::User="$(id -un)"
  apt-get "$@" update
  apt-get "$@" download libflint19/trixie libgmp10/bookworm libmpfr6/bookworm
)

require_bundle() {
  [ -z "$(find "$bundle/licences/sources.txt" -newer "$root/scripts/flint.sh" 2>/dev/null)" ] || return 0
  can_bundle || fail "bundling FLINT needs Debian 12 or 13 on x86-64"
  say "downloading FLINT, GMP and MPFR from Debian"
  draft=$bundle.draft
  rm -rf "$bundle" "$draft"
  mkdir -p "$draft/apt" "$draft/lib" "$draft/licences"
  download_packages "$draft/apt" >&2
  echo "The libraries are unchanged from these Debian packages. On Debian, with deb-src lines for bookworm and trixie,
the command beside each fetches its complete source. Debian keeps superseded versions in its snapshot archive.
" >"$draft/licences/sources.txt"
  for package in "$draft"/apt/*.deb; do
    name=$(dpkg-deb -f "$package" Package)
    dpkg-deb -x "$package" "$draft/apt/root"
    cp "$draft/apt/root/usr/share/doc/$name/copyright" "$draft/licences/$name-copyright.txt"
    # shellcheck disable=SC2016 # dpkg-deb expands the fields.
    dpkg-deb -W --showformat '${Package} ${Version}: apt-get source ${source:Package}=${source:Version}\n' "$package" >>"$draft/licences/sources.txt"
  done
  for library in libflint.so.19 libgmp.so.10 libmpfr.so.6; do
    cp -L "$draft/apt/root/usr/lib/x86_64-linux-gnu/$library" "$draft/lib"
  done
  for licence in LGPL-3 GPL-3; do
    cp "/usr/share/common-licenses/$licence" "$draft/licences/$licence.txt"
  done
  rm -rf "$draft/apt"
  mv "$draft" "$bundle"
}
