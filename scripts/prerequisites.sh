# shellcheck shell=sh
# Finds the .NET SDK, and finds or installs FLINT. Sourced by ./steinmetz and ./test; writes only to standard error.

export DOTNET_NOLOGO=1

say() { printf 'steinmetz: %s\n' "$*" >&2; }

fail() {
  say "$@"
  exit 70
}

has() { command -v "$1" >/dev/null 2>&1; }

require_dotnet() {
  has dotnet || fail "the .NET 10 SDK is needed: https://dotnet.microsoft.com/download"
}

# FLINT 3 is libflint.so.18 or later. FLINT 2.9 is complete only with Calcium, which brings Arb.
has_flint() {
  [ -z "${STEINMETZ_FLINT:-}" ] || return 0
  for folder in ${CONDA_PREFIX:+"$CONDA_PREFIX/lib"} ${HOMEBREW_PREFIX:+"$HOMEBREW_PREFIX/lib"} \
    /usr/lib/*-linux-* /usr/lib64 /usr/lib /usr/local/lib /opt/homebrew/lib /home/linuxbrew/.linuxbrew/lib; do
    for library in "$folder"/libcalcium.so.0 "$folder"/libflint.so.1[89] "$folder"/libflint.so.[2-9][0-9] \
      "$folder"/libflint.dylib; do
      [ ! -e "$library" ] || return 0
    done
  done
  PATH=$PATH:/sbin ldconfig -p 2>/dev/null | grep -Eq 'libcalcium\.so\.0|libflint\.so\.(1[89]|[2-9][0-9])'
}

flint_install_command() {
  if has apt-get; then
    # Releases with FLINT 3 have no Calcium package, and name the library's own after its version.
    if grep -Eqs '^(VERSION|UBUNTU)_CODENAME=(bookworm|jammy)' /etc/os-release; then
      echo 'apt-get install -y libcalcium0'
    else
      echo 'apt-get install -y libflint-dev'
    fi
  elif has dnf; then
    echo 'dnf install -y flint'
  elif has zypper; then
    echo 'zypper --non-interactive install flint-devel'
  elif has pacman; then
    echo 'pacman -S --noconfirm --needed flint'
  elif has apk; then
    echo 'apk add flint'
  elif has brew; then
    echo 'brew install flint'
  fi
}

as_installer() {
  if [ "$(id -u)" = 0 ] || [ "$1" = brew ]; then
    DEBIAN_FRONTEND=noninteractive "$@"
  elif [ -t 2 ]; then
    has sudo && sudo "$@"
  else
    has sudo && sudo -n "$@"
  fi </dev/null >&2
}

require_flint() {
  has_flint && return
  install=$(flint_install_command)
  [ -n "$install" ] || fail "FLINT is missing. Install FLINT 3 (https://flintlib.org) and set STEINMETZ_FLINT to the library's path."
  say "FLINT is missing; installing it with: $install"
  # shellcheck disable=SC2086 # The command is split into its words on purpose.
  case $install in
    apt-get*)
      # A new machine has no package lists, and another first run may hold the lock.
      as_installer apt-get update -qq || true
      as_installer $install -qq -o DPkg::Lock::Timeout=300 || true
      ;;
    *) as_installer $install || true ;;
  esac
  has_flint && return
  [ "${install%% *}" = brew ] || install="sudo $install"
  fail "could not install FLINT. Run this, then try again: $install"
}
