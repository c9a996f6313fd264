# Completion for tailwise. It asks the program, so it knows every command, flag and choice.
_tailwise() {
  local word=${COMP_WORDS[COMP_CWORD]} previous=${COMP_WORDS[COMP_CWORD - 1]} offers
  if ((COMP_CWORD == 1)); then
    offers=$("$1" --help | sed -n 's/^  \([a-z][a-z-]*\) .*/\1/p')
  elif [[ $word == -* ]]; then
    offers=$("$1" "${COMP_WORDS[1]}" --help 2> /dev/null | grep -o '^  --[a-z0-9-]*')
  elif [[ $previous == plot ]]; then
    offers="manhattan qq rotated-qq region forest"
  elif [[ $previous =~ ^--[a-z0-9-]+$ ]]; then
    offers=$("$1" "${COMP_WORDS[1]}" --help 2> /dev/null | sed -n "s/^  $previous \([^ ]*|[^ ]*\).*/\1/p" | tr '|' ' ')
  fi
  mapfile -t COMPREPLY < <(compgen -W "$offers" -- "$word")
}
complete -o default -F _tailwise tailwise
