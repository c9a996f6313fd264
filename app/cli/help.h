#pragma once

#include "app/cli/command.h"

namespace tailwise::cli {

/// A flag as the help, the man page and the shell's completion know it.
struct Option {
  std::string flag;
  /// Such as "FILE" or "a|b"; empty for a switch.
  std::string type;
  std::string help;
  /// Empty for a command's own.
  std::string group;
  /// Whether `--help` explains it, and not just `--help-all`.
  bool isCommon = true;
  Strings choices;
};

/// In the order of the help: the command's own, and then by group.
std::vector<Option> optionsOf(const Command& command);

std::string helpOf(const Command& command, bool showsAll);
struct CommandGroup {
  std::string title;
  std::vector<Command> commands;
};
std::string overviewOf(const std::vector<CommandGroup>& groups);

inline constexpr std::array kShells{"bash", "zsh", "fish"};
/// A script that has one of `kShells` complete the commands, flags and choices.
std::string completionFor(const std::string& shell, const std::vector<CommandGroup>& groups);

}  // namespace tailwise::cli
