#include "app/cli/figures.h"
#include "app/cli/help.h"

namespace tailwise::cli {
namespace {

std::string plotNames() { return join({kPlotNames.begin(), kPlotNames.end()}, " "); }

std::string forBash(const std::vector<Command>& commands) {
  Strings names;
  std::string flags;
  std::string values = "      plot:plot) offers='" + plotNames() + "' ;;\n";
  for (const Command& command : commands) {
    names.push_back(command.name);
    Strings own{"--help", "--help-all"};
    for (const Option& option : optionsOf(command)) {
      own.push_back("--" + option.flag);
      if (!option.choices.empty())
        values += "      " + command.name + ":--" + option.flag + ") offers='" + join(option.choices, " ") +
                  "' ;;\n";
    }
    flags += "      " + command.name + ") offers='" + join(own, " ") + "' ;;\n";
  }
  return R"(_tailwise() {
  local word=${COMP_WORDS[COMP_CWORD]} offers=
  if ((COMP_CWORD == 1)); then
    offers=')" +
         join(names, " ") + R"('
  elif [[ $word == -* ]]; then
    case ${COMP_WORDS[1]} in
)" + flags +
         R"(    esac
  else
    case ${COMP_WORDS[1]}:${COMP_WORDS[COMP_CWORD - 1]} in
)" + values +
         R"(    esac
  fi
  COMPREPLY=($(compgen -W "$offers" -- "$word"))
}
complete -o default -F _tailwise tailwise
)";
}

std::string forFish(const std::vector<Command>& commands) {
  const auto inQuotes = [](const std::string& text) {
    std::string quoted = "'";
    for (const char letter : text)
      quoted += (letter == '\'' || letter == '\\' ? "\\" : "") + std::string(1, letter);
    return quoted + '\'';
  };
  std::string script =
      "complete -c tailwise -n '__fish_seen_subcommand_from plot' -a " + inQuotes(plotNames()) + '\n';
  for (const Command& command : commands) {
    script += join({"complete -c tailwise -n __fish_use_subcommand -f -a", command.name, "-d",
                    inQuotes(command.summary)},
                   " ") +
              '\n';
    for (const Option& option : optionsOf(command)) {
      Strings words{"complete -c tailwise -n",
                    inQuotes("__fish_seen_subcommand_from " + command.name),
                    "-l",
                    option.flag,
                    "-d",
                    inQuotes(option.help.substr(0, option.help.find(". ")))};
      if (!option.type.empty())
        words.emplace_back(option.type == "FILE" || option.type == "PATH" ? "-r" : "-x");
      if (!option.choices.empty()) words.insert(words.end(), {"-a", inQuotes(join(option.choices, " "))});
      script += join(words, " ") + '\n';
    }
  }
  return script;
}

}  // namespace

std::string completionFor(const std::string& shell, const std::vector<CommandGroup>& groups) {
  std::vector<Command> commands;
  for (const CommandGroup& group : groups)
    commands.insert(commands.end(), group.commands.begin(), group.commands.end());
  const size_t index = findChoice(shell, {kShells.begin(), kShells.end()}, {"completion", say("The shell")});
  if (index == 2) return forFish(commands);
  return (index == 1 ? "autoload -U +X compinit bashcompinit && compinit && bashcompinit\n" : "") +
         forBash(commands);
}

}  // namespace tailwise::cli
