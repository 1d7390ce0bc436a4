# Builds and tests a checkout. What the launcher runs is copied to $cache, so that a later Maven
# build does not pull it away from under a running program.

readonly MAVEN_VERSION=3.9.9

# Sets $mvn to the installed Maven if it suits Tycho, and else to one that the installed one fetches.
find_maven() {
  mvn=$cache/apache-maven-$MAVEN_VERSION/bin/mvn
  [[ -x $mvn ]] && return
  has mvn || fail "Maven is needed to build (Debian and Ubuntu: maven)."
  # An older Maven cannot read the checkout's .mvn folder, so it runs somewhere else.
  local empty pattern='Apache Maven 3\.9\.(9|[1-9][0-9])'
  empty=$(mktemp -d)
  if [[ $(cd "$empty" && mvn -B --version 2>&1) =~ $pattern ]]; then
    mvn=mvn
  else
    say "Fetching Maven $MAVEN_VERSION."
    mkdir -p "$cache"
    (cd "$empty" && mvn -B -q -Djansi.noreset=true org.apache.maven.plugins:maven-dependency-plugin:3.8.1:unpack \
      "-Dartifact=org.apache.maven:apache-maven:$MAVEN_VERSION:tar.gz:bin" \
      "-DoutputDirectory=$empty" >&2 </dev/null) || fail "Maven $MAVEN_VERSION could not be fetched."
    mv "$empty/apache-maven-$MAVEN_VERSION" "$cache/"
  fi
  rm -rf "$empty"
}

find_build_tools() {
  find_java
  require_java_17
  allow_accents
  find_maven
}

maven() {
  find_build_tools
  (cd "$home" && "$mvn" "$@")
}

# Two builds at once would spoil each other's output.
exclusively() {
  mkdir -p "$cache" 2>/dev/null && [[ -w $cache ]] || fail "Cannot build, as $home is read-only."
  (
    if has flock && ! flock -n 9; then
      say "Waiting for another build."
      flock 9
    fi
    find_build_tools
    # A file that is saved during the build must count as changed.
    touch "$cache/started"
    "$@"
  ) 9>"$cache/lock"
}

# is_current cli|ide: whether that part was built after the last change to its sources.
is_current() {
  local stamp=$cache/$1.built
  local sources=("$home"/{pom.xml,.mvn,releng/gr1.target} "$home"/bundles/gr1.{core,lang,formats,export,service}/{pom.xml,META-INF,src})
  if [[ $1 == cli ]]; then
    sources+=("$home"/bundles/gr1.{cli,lsp}/{pom.xml,src} "$home/releng/gr1.libraries/pom.xml")
  else
    sources+=("$home"/bundles/gr1.ui/{pom.xml,META-INF,src,plugin.xml,icons,css} "$home"/features/*/feature.xml)
    sources+=("$home"/releng/gr1.product/{pom.xml,gr1.product} "$home/examples")
  fi
  [[ -e $stamp && -z $(find "${sources[@]}" -newer "$stamp" -print -quit 2>/dev/null) ]]
}

prepare() { is_current "$1" || exclusively build "$1"; }

build() {
  is_current "$1" && return
  local modules=bundles/gr1.cli log=$cache/build.log
  [[ $1 == ide ]] && modules+=,releng/gr1.product
  say "Building. The first time takes a few minutes; the log is $log."
  if ! (cd "$home" && "$mvn" -B -Dquick -pl "$modules" -am clean package) </dev/null 2>&1 |
    tee "$log" | show_progress >&2; then
    tail -n 40 "$log" >&2
    fail "The build failed. The log is $log."
  fi
  keep cli
  [[ $1 == cli ]] || keep ide
}

show_progress() {
  local line pattern='Building (gr1[a-z.]*) .*(\[[0-9]+/[0-9]+\])'
  while IFS= read -r line; do
    if [[ $line =~ $pattern ]]; then
      echo "  ${BASH_REMATCH[2]} ${BASH_REMATCH[1]}"
    fi
  done
}

# keep cli|ide: takes that part from the build that has just ended.
keep() {
  is_current "$1" && return
  if [[ $1 == cli ]]; then
    cp "$home/bundles/gr1.cli/target/gr1.jar" "$jar.new"
    mv -f "$jar.new" "$jar"
    rm -f "$cache"/classes-*.jsa
  else
    rm -rf "$workbench"
    cp -R "$(host_product)" "$workbench"
  fi
  touch -r "$cache/started" "$cache/$1.built"
}

host_product() {
  local products=$home/releng/gr1.product/target/products/gr1 arch
  arch=$(uname -m)
  [[ $arch == arm64 ]] && arch=aarch64
  if [[ $OSTYPE == darwin* ]]; then
    echo "$products/macosx/cocoa/$arch/Eclipse.app/Contents/Eclipse"
  else
    echo "$products/linux/gtk/$arch"
  fi
}

build_archives() {
  exclusively maven -B -ntp -pl releng/gr1.archives -am clean package "$@" >&2
  ls "$home"/releng/gr1.archives/target/gr1-*
}

run_tests() {
  require_gtk
  has_display || require_xvfb
  require_controller_tools
  require_neovim
  exclusively verify "$@"
}

verify() {
  local command=("$mvn" -B -ntp -T 2 clean verify "$@") status=0
  has_display || command=(xvfb-run -a -s "-screen 0 1400x900x24" "${command[@]}")
  (cd "$home" && "${command[@]}") >&2 9>&- || status=$?
  count_tests
  if ((status != 0)); then
    say "The build failed."
  elif (($# == 0)); then
    keep cli
    keep ide
  fi
  return "$status"
}

# Surefire closes each module with its own count; this is their sum.
count_tests() {
  find "$home" -path '*/target/surefire-reports/TEST-*.xml' -newer "$cache/started" \
    -exec grep -hoE '<(testcase|failure|error|skipped)[ />]' {} + |
    awk '/testcase/ { all++ } /failure|error/ { failed++ } /skipped/ { skipped++ }
      END { if (all) printf "%d passed, %d failed, %d skipped\n", all - failed - skipped, failed, skipped }'
}
