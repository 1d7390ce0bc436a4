# What the launcher needs of the machine: Java, a locale, a display and system packages.

say() { printf 'gr1: %s\n' "$*" >&2; }

fail() {
  say "error: $*"
  exit 2
}

has() { command -v "$1" >/dev/null; }

checksum() { cksum | cut -d' ' -f1; }

# Sets $java.
find_java() {
  if [[ -n ${JAVA_HOME:-} ]]; then
    java=$JAVA_HOME/bin/java
    [[ -x $java ]] || fail "JAVA_HOME is $JAVA_HOME, which has no bin/java."
  else
    java=$(command -v java) || fail "Java 17 or later is needed (Debian and Ubuntu: default-jdk)."
  fi
}

# This starts a JVM, so the command line does it only once for each Java.
require_java_17() {
  local banner pattern='version "([0-9]+)'
  banner=$("$java" -version 2>&1) || fail "$java does not start: $banner"
  if [[ $banner =~ $pattern ]] && ((BASH_REMATCH[1] < 17)); then
    fail "Java 17 or later is needed, and $java is older. Set JAVA_HOME."
  fi
}

# In an ASCII locale Java cannot open a path with an accent.
allow_accents() {
  if [[ $OSTYPE == linux* && $(locale charmap 2>/dev/null) == ANSI_X3.4-1968 ]]; then
    export LC_ALL=C.UTF-8
  fi
}

has_display() { [[ $OSTYPE == darwin* || -n ${DISPLAY:-} || -n ${WAYLAND_DISPLAY:-} ]]; }

has_gtk() {
  local libraries
  # Without a list of the libraries there is no telling, and SWT has the last word.
  libraries=$(PATH=$PATH:/sbin:/usr/sbin ldconfig -p 2>/dev/null) || return 0
  [[ $libraries == *libgtk-3.so.0* ]]
}

require_gtk() {
  if [[ $OSTYPE == linux* ]] && ! has_gtk; then
    install_packages "GTK 3" libgtk-3-0 fonts-dejavu-core adwaita-icon-theme
  fi
}

require_xvfb() {
  if ! has xvfb-run || ! has Xvfb || ! has xauth; then
    install_packages "Xvfb" xvfb xauth
  fi
}

# The tests compile, run and model-check the exported controllers.
require_controller_tools() {
  local packages=()
  has cc || packages+=(gcc libc6-dev)
  has python3 || packages+=(python3)
  has iverilog || packages+=(iverilog)
  has berkeley-abc || packages+=(berkeley-abc)
  if ((${#packages[@]} > 0)); then
    install_packages "A tool that tests controllers" "${packages[@]}"
  fi
}

# The language server is tested with a real client.
require_neovim() {
  has nvim || install_packages "Neovim" neovim
}

# install_packages WHAT PACKAGE...: installs them where that takes no password, or else names them.
install_packages() {
  local what=$1 apt=(env DEBIAN_FRONTEND=noninteractive apt-get -qq)
  shift
  local advice="$what is missing. On Debian and Ubuntu: sudo apt-get install $*"
  has apt-get || fail "$advice"
  if [[ $(id -u) != 0 ]]; then
    sudo -n true 2>/dev/null || fail "$advice"
    apt=(sudo -n "${apt[@]}")
  fi
  say "Installing $what: $*"
  "${apt[@]}" update >&2 </dev/null || say "The package lists could not be updated."
  "${apt[@]}" install -y --no-install-recommends "$@" >&2 </dev/null || fail "$advice"
}
