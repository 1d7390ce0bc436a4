# Starts the command line or the workbench, in a checkout and in an archive alike. The caller sets
# $home, $lib, $jar, $workbench and $cache, and defines "prepare cli|ide".

readonly RESTART_STATUS=23

launch() {
  find_java
  allow_accents
  # BDD tables are read at random, and huge pages spare most misses in translating the addresses.
  local pages=
  if [[ -e /sys/kernel/mm/transparent_hugepage/enabled ]]; then
    pages=-XX:+UseTransparentHugePages
  fi
  read -r -a extra_options <<<"$pages ${GR1_JAVA_OPTS:-}"
  # The command line answers for the help and the misuse of "ide".
  if [[ ${1:-} == ide && $# -le 2 && ${2:-} != -* ]]; then
    run_workbench "${2:-}"
  else
    run_command_line "$@"
  fi
}

run_command_line() {
  prepare cli
  # Standard output is for results, and the JVM's own messages go there by default.
  local options=(-Xmx2g -XX:-UsePerfData -Xlog:disable -XX:+DisplayVMOutputToStderr) classes
  if [[ "${GR1_JAVA_OPTS:-} ${JAVA_TOOL_OPTIONS:-} ${JDK_JAVA_OPTIONS:-}" != *-XX:+Use*GC* ]]; then
    options+=(-XX:+UseSerialGC)
  fi
  classes=$cache/classes-$(ls -lnL "$java" "$jar" | checksum).jsa
  if [[ ! -e $classes ]]; then
    require_java_17
    share_classes "$classes" >/dev/null 2>&1 </dev/null || true
  fi
  if [[ -s $classes ]]; then
    options+=(-Xshare:auto "-XX:SharedArchiveFile=$classes")
  fi
  exec "$java" "${options[@]}" ${extra_options[@]+"${extra_options[@]}"} -jar "$jar" "$@"
}

# Records the classes of a typical run in a class-data archive, which halves the time to start. An
# empty file stands for an archive that this Java cannot make.
share_classes() {
  local archive=$1 draft=$cache/draft-$$
  mkdir -p "$cache" && rm -f "$cache"/classes-*.jsa && : >"$archive" || return
  "$java" -Xmx2g "-XX:DumpLoadedClassList=$draft.list" -jar "$jar" \
    repair --timeout 5 "$home/examples/request-grant.gr1"
  "$java" -Xmx2g -Xshare:dump "-XX:SharedClassListFile=$draft.list" \
    "-XX:SharedArchiveFile=$draft.jsa" -cp "$jar" && mv -f "$draft.jsa" "$archive"
  rm -f "$draft".*
}

# run_workbench FOLDER: with an empty FOLDER, the workbench opens its own copy of the examples.
run_workbench() {
  local folder=$1 status
  [[ -z $folder || -d $folder ]] || fail "There is no folder $folder."
  has_display || fail "There is no display to open the workbench on. The command line needs none:
  $0 repair $(dirname "$0")/examples/request-grant.gr1"
  require_java_17
  require_gtk
  prepare ide

  local workspace=${GR1_WORKSPACE:-${XDG_DATA_HOME:-$HOME/.local/share}/gr1/workspace}
  local options=(-Xmx2g "-Dgr1.open=${folder:+$(CDPATH='' cd "$folder" && pwd)}")
  # GTK, D-Bus and log4j print warnings that mean nothing to the user, so they go to a file.
  local console=$workspace/.metadata/console.log
  { mkdir -p "$workspace/.metadata" && : >>"$console"; } 2>/dev/null ||
    fail "Cannot write to the workspace $workspace. Set GR1_WORKSPACE to another folder."
  say "Opening the workbench. Its workspace is $workspace."
  if [[ $OSTYPE == darwin* ]]; then
    options+=(-XstartOnFirstThread -Dorg.eclipse.swt.internal.carbon.smallFonts)
  fi
  # There is no native launcher, so File > Restart ends the JVM and asks this script for another.
  while true; do
    "$java" "${options[@]}" ${extra_options[@]+"${extra_options[@]}"} \
      -jar "$workbench"/plugins/org.eclipse.equinox.launcher_*.jar \
      -data "$workspace" -pluginCustomization "$lib/workbench.ini" >"$console" 2>&1 &
    trap 'kill $! 2>/dev/null; wait; exit 130' INT TERM HUP
    wait $! && return || status=$?
    if ((status != RESTART_STATUS)); then
      tail -n 20 "$console" >&2
      fail "The workbench ended with status $status. Its logs are .log and console.log in $workspace/.metadata."
    fi
  done
}
