# shellcheck shell=sh
# Starts Java for ./wayout and for the download's bin/wayout, which set these and then call launch.
: "${java:?the Java to run}" "${jar:?wayout.jar}" "${launcher:?the folder of this file}"
archive=

# In the C locale, or one that is not installed, Java cannot open a file whose name is not ASCII.
case $(locale charmap 2>/dev/null) in '' | ANSI_X3.4-1968 | US-ASCII) export LC_ALL=C.UTF-8 ;; esac

# Java starts faster from an archive of its classes. An archive fits one Java, and one jar at one
# path with one time, so it is made where wayout runs and is named after all of those.
fingerprint() {
  set -- "$(command -v "$java")" "$jar" "$launcher/jvm.options"
  set -- "$({ stat -L -c '%n %s %Y' "$@" || stat -L -f '%N %z %m' "$@"; } 2>/dev/null | cksum)"
  echo "${1%% *}"
}

# Makes the archive $2 in the folder $1, in place of older ones. The caller's list_classes FILE says
# what goes in. Several runs may do this at once, since the archive appears by one rename. Where
# Java cannot make it, an empty file stands in, so that the next run does not try again.
make_archive() (
  mkdir -p "$1" && [ -w "$1" ] && scratch=$(mktemp -d /tmp/wayout.XXXXXX) || exit
  draft=$1/$2.${scratch##*.}
  trap 'rm -rf "$scratch" "$draft"' EXIT
  trap 'exit 1' HUP INT TERM
  [ ! -t 3 ] || echo "Preparing wayout to start quickly. This is done once." >&3
  find "$1" ! -type d ! -name "$2.*" -exec rm -f {} +

  # Java 17 leaves out the classes of a jar whose real path has a space or a letter beyond ASCII.
  # Such a jar is named by a link, which leads to a copy while the archive is made.
  named=$jar
  if printf %s "$jar" | LC_ALL=C grep -q '[^A-Za-z0-9/._-]'; then
    cp -p "$jar" "$scratch/wayout.jar" && ln -s "$scratch/wayout.jar" "$draft.jar" && named=$draft.jar
  fi
  list_classes "$scratch/classes.list" &&
    "$java" "@$launcher/jvm.options" -Xshare:dump -XX:SharedClassListFile="$scratch/classes.list" \
      -XX:SharedArchiveFile="$draft" -cp "$named" || { rm -f "$draft" && : >"$draft"; } || exit
  [ "$named" = "$jar" ] || ln -sf "$jar" "$named"
  mv -f "$draft" "$1/$2.jsa"
)

# Sets archive to the one in any of the given folders, or else makes it in the first that allows it.
find_archive() {
  key=$(fingerprint)
  for folder; do
    archive=$folder/$key.jsa
    [ ! -r "$archive" ] || return 0
  done
  for folder; do
    archive=$folder/$key.jsa
    ! make_archive "$folder" "$key" 3>&2 >/dev/null 2>&1 </dev/null || return 0
  done
}

launch() {
  set -f
  # With -jar, Java would index the whole jar before any other work could start.
  # shellcheck disable=SC2086 # WAYOUT_OPTS may hold several options.
  set -- ${WAYOUT_OPTS:-} -cp "$jar" org.wayout.cli.Main "$@"
  # On two cores, a second compiler only takes time from the work. Java needs it for the upper tiers.
  case ${WAYOUT_OPTS:-} in
    *Tiered*) ;;
    *) case $(nproc 2>/dev/null) in 1 | 2) set -- -XX:CICompilerCount=1 "$@" ;; esac ;;
  esac
  [ ! -s "$archive" ] || set -- -XX:SharedArchiveFile="$archive" "$@"
  exec "$java" "@$launcher/jvm.options" "$@"
}
