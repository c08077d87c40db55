# shellcheck shell=bash
# What the scripts share: finding packages, and configuring a build folder.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
# shellcheck disable=SC2034 # for the scripts that source this
build=${BATTEN_BUILD_DIR:-$root/_build}

# The system's Python has the system's modules; one that comes first on the PATH may not.
python=/usr/bin/python3
[ -x "$python" ] || python=python3

is_debian_12() {
  grep -qsx 'ID=debian' /etc/os-release && grep -qsx 'VERSION_ID="12"' /etc/os-release
}

# is_present PACKAGE PROBE
is_present() {
  if is_debian_12; then
    [ "$(dpkg-query --show --showformat='${db:Status-Status}' "$1")" = installed ]
    return
  fi
  case $2 in
    command:*) command -v "${2#*:}" ;;
    module:*) pkg-config --exists "${2#*:}" ;;
    python:*) "$python" -c "import ${2#*:}" ;;
  esac
}

# packages_for TASK... prints a package and its probe on each line.
packages_for() {
  local task package probe
  while read -r task package probe; do
    if [ -n "$task" ] && [[ " $* " == *" $task "* ]]; then
      echo "$package $probe"
    fi
  done <"$root/build-aux/packages.txt"
}

install_packages() {
  local apt=(env DEBIAN_FRONTEND=noninteractive apt-get --yes --quiet -o DPkg::Lock::Timeout=300)

  if [ "$(id -u)" != 0 ]; then
    command -v sudo >/dev/null || return
    # Without a terminal, nobody could type a password.
    if [ -t 0 ]; then apt=(sudo "${apt[@]}"); else apt=(sudo --non-interactive "${apt[@]}"); fi
  fi
  echo "Installing $*" >&2
  # One unreachable source fails the update, though the others may have all that is needed.
  "${apt[@]}" update </dev/null >&2 || true
  "${apt[@]}" install --no-install-recommends "$@" </dev/null >&2
}

# require TASK... installs what those tasks lack, or names it and exits.
require() {
  local package probe missing=()

  while read -r package probe; do
    is_present "$package" "$probe" >/dev/null 2>&1 || missing+=("$package")
  done < <(packages_for "$@")
  [ ${#missing[@]} != 0 ] || return 0

  if ! is_debian_12; then
    echo "Please install your system's counterparts of these Debian packages: ${missing[*]}" >&2
    exit 1
  elif ! install_packages "${missing[@]}"; then
    echo "Please run as root: apt-get install --no-install-recommends ${missing[*]}" >&2
    exit 1
  fi
}

# configure FOLDER [MESON-OPTION...] leaves a folder that exists with the options that it has.
configure() {
  local folder=$1 log
  shift
  [ ! -f "$folder/build.ninja" ] || return 0
  log=$(meson setup "$folder" "$root" "$@" 2>&1) || {
    echo "$log" >&2
    return 1
  }
}
