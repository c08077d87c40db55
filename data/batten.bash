# shellcheck shell=bash
# Completion for batten: its few options, and else file names.

_batten() {
  local current=${COMP_WORDS[COMP_CWORD]}

  COMPREPLY=()
  if [[ $current == -* ]]; then
    mapfile -t COMPREPLY < <(compgen -W '--help --help-all --help-gapplication --version' -- "$current")
  fi
}

complete -o default -F _batten batten
