# shellcheck shell=bash
# Completion for batten-cli. All words come from its own --help, so none can be out of date.

# _batten_cli_terms HEADING PROGRAM [COMMAND] prints the first word of each row under a heading.
_batten_cli_terms() {
  LC_ALL=C "${@:2}" --help 2>/dev/null | sed -n "/^$1/,/^\$/s/^  \([a-z][^ ]*\).*/\1/p"
}

# _batten_cli_flags PROGRAM COMMAND prints each flag, followed by its value if it takes one.
_batten_cli_flags() {
  LC_ALL=C "$@" --help 2>/dev/null | sed -n \
    -e 's/^  \(-[a-z]\), \(--[^ ]*\) \([^ ]*\).*/\1 \3\n\2 \3/p' \
    -e 's/^  \(--[^ ]*\) \{0,1\}\([^ ]*\).*/\1 \2/p'
}

# _batten_cli_job WORD... prints the job that a command line is about.
_batten_cli_job() {
  local word job=offset
  for word in "$@"; do
    case $word in
      offset | arcs | quads | circle) job=$word && break ;;
      --radius) job=circle ;;
    esac
  done
  echo "$job"
}

_batten_cli() {
  local program=${COMP_WORDS[0]} command=${COMP_WORDS[1]} current=${COMP_WORDS[COMP_CWORD]}
  local previous=${COMP_WORDS[COMP_CWORD - 1]} flags value words

  # Bash makes three words of --flag=value.
  if [ "$current" = = ]; then
    current=
  elif [ "$previous" = = ]; then
    previous=${COMP_WORDS[COMP_CWORD - 2]}
  fi

  if [ "$COMP_CWORD" = 1 ]; then
    words="$(_batten_cli_terms Commands "$program") --help --version"
  elif [ "$COMP_CWORD" = 2 ] && [ "$command" = compare ] && [[ $current != -* ]]; then
    words="offset arcs quads circle"
  else
    flags=$(_batten_cli_flags "$program" "$command")
    value=$(while read -r flag value; do [ "$flag" != "$previous" ] || echo "$value"; done <<<"$flags")
    case $value in
      METHOD*) words=$(_batten_cli_terms Methods "$program" "$(_batten_cli_job "${COMP_WORDS[@]}")") ;;
      *'|'*) words=${value//|/ } ;;
      *) [ -n "$value" ] || [[ $current != -* ]] || words="$(cut -d' ' -f1 <<<"$flags") --help" ;;
    esac
  fi
  mapfile -t COMPREPLY < <(compgen -W "${words:-}" -- "$current")
}

# Where there is no word to offer, file names are.
complete -o default -F _batten_cli batten-cli
