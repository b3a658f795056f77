# Read by ./contdvrp in a checkout: builds $jar and $archive when the sources have changed.
# It uses that script's $root, $java and fail.

# Folders count too, so that a deleted source is noticed.
is_built() {
  [ -f "$jar" ] && [ -f "$out/built" ] &&
    [ -z "$(find "$root/pom.xml" "$root/src/main" -newer "$out/built")" ]
}

# One copy builds while the others wait. A lock whose owner has died is taken over.
lock() {
  until (set -C && echo $$ >"$out/lock") 2>/dev/null; do
    owner=$(cat "$out/lock" 2>/dev/null) || owner=
    sleep 1
    if ! is_running "$owner" && [ "$owner" = "$(cat "$out/lock" 2>/dev/null)" ]; then
      rm -f "$out/lock"
      echo >"$out/probe" || fail "cannot write to $out. Is the disk full?"
    fi
  done
  trap 'rm -f "$out/lock"' EXIT
  trap 'exit 130' INT
  trap 'exit 143' HUP TERM
}

is_running() {
  [ -n "$1" ] && { kill -0 "$1" 2>/dev/null || [ -d "/proc/$1" ]; }
}

build() {
  command -v mvn >/dev/null ||
    fail "Maven is needed to build the program. Install version 3.8 or newer, with mvn on the PATH."
  echo "contdvrp: building, which happens once after the sources change..."
  rm -rf "$out/built" "$out/classes" "$out/maven-status" "$archive"
  touch "$out/started"
  (cd "$root" && mvn -B -q -Dlauncher resources:resources compiler:compile jar:jar \
    dependency:copy-dependencies@copy-libraries) ||
    fail "the build failed; see above. It needs a full JDK and, the first time, the network."
  # A rename leaves copies that are running with the jar that they opened.
  mv -f "$out/next.jar" "$jar"
  archive_classes
  mv -f "$out/started" "$out/built"
}

# Saves the classes that a short run loads, which makes later starts quicker. Optional.
archive_classes() {
  if "$java" "@$root/config/jvm.options" -XX:+UseParallelGC \
    -XX:ArchiveClassesAtExit="$archive.next" -jar "$jar" \
    solve "$root/instances-small/gen-6-1.vrp" --profile p1 --time-limit 0.5 --json >/dev/null 2>&1; then
    mv -f "$archive.next" "$archive" 2>/dev/null || true
  fi
}

out=$root/target/launcher
jar=$out/contdvrp.jar
archive=$out/classes.jsa

if ! is_built; then
  { mkdir -p "$out" 2>/dev/null && [ -w "$out" ]; } ||
    fail "cannot build in $out. Run it once as a user who may write there."
  (
    lock
    is_built || build
  ) </dev/null >&2
fi
