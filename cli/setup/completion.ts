import type { Command, Option } from 'commander';

/** Each asks sayso itself, so a script that was saved once fits every later release. With no answer, it offers files. */
export const SCRIPTS = {
  bash: `# In ~/.bashrc: eval "$(sayso completion bash)"
_sayso() {
  local word
  COMPREPLY=()
  while IFS=$'\\t' read -r word _; do
    COMPREPLY+=("$word")
  done < <(sayso __complete -- "\${COMP_WORDS[@]:1:COMP_CWORD}" 2>/dev/null)
}
complete -o default -F _sayso sayso
`,
  zsh: `# In ~/.zshrc, after compinit: eval "$(sayso completion zsh)"
_sayso() {
  local -a found
  found=(\${(f)"$(sayso __complete -- "\${(@)words[2,CURRENT]}" 2>/dev/null)"})
  found=("\${(@)found/$'\\t'/:}")
  if (( $#found )); then _describe sayso found; else _files; fi
}
compdef _sayso sayso
`,
  fish: `# sayso completion fish > ~/.config/fish/completions/sayso.fish
function __sayso_complete
    set -l word (commandline -ct)
    set -l found (sayso __complete -- (commandline -opc)[2..-1] "$word" 2>/dev/null)
    if set -q found[1]
        printf '%s\\n' $found
    else
        __fish_complete_path "$word"
    end
end
complete -c sayso -f -a '(__sayso_complete)'
`,
};

interface Completion {
  word: string;
  description: string;
}

const plain = (words: string[] = []): Completion[] => words.map((word) => ({ word, description: '' }));

const subcommandsOf = (command: Command): Completion[] =>
  command
    .createHelp()
    .visibleCommands(command)
    .map((own) => ({ word: own.name(), description: own.description() }));

const takingValue = (command: Command, word: string): Option | undefined =>
  command.options.find(({ long, short, required }) => required && [long, short].includes(word));

/** What may stand in place of the last of `words`, which are what follows `sayso` up to the cursor. */
export function completionsOf(program: Command, words: string[]): Completion[] {
  // Bash cuts --flag=value into three words.
  const before = words.slice(0, -1).filter((word) => word !== '=');
  const typed = words.at(-1) === '=' ? '' : (words.at(-1) ?? '');
  let command = program;
  let awaited: Option | undefined;
  let operands = 0;
  for (const word of before) {
    const subcommand = operands === 0 && command.commands.find((own) => own.name() === word);
    if (word === '--') return [];
    if (awaited) awaited = undefined;
    else if (word.startsWith('-')) awaited = takingValue(command, word);
    else if (subcommand) command = subcommand;
    else if (word !== 'help') operands++;
  }

  function candidates(): Completion[] {
    if (awaited) return plain(awaited.argChoices);
    const [, flag] = /^(--[\w-]+)=/.exec(typed) ?? [];
    if (flag) return plain(takingValue(command, flag)?.argChoices?.map((choice) => `${flag}=${choice}`));
    if (typed.startsWith('-')) {
      const options = command.createHelp().visibleOptions(command);
      return options.map(({ long, short, description }) => ({ word: long ?? short!, description }));
    }
    return [
      ...(operands === 0 ? subcommandsOf(command) : []),
      ...plain(command.registeredArguments[operands]?.argChoices),
    ];
  }
  return candidates().filter(({ word }) => word.startsWith(typed));
}
