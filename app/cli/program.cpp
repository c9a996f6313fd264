// The only file that knows the argument parser.
#include <CLI/CLI.hpp>

#include <csignal>
#include <map>

#include "app/cli/command.h"
#include "app/cli/terminal.h"
#include "core/study/study_file.h"

namespace tailwise::cli {
namespace {

constexpr int kBadInput = 1;
constexpr int kBadUsage = 2;

std::string typeOf(const Field& field) {
  switch (field.kind) {
    case Field::Kind::Number:
      return "NUMBER";
    case Field::Kind::Numbers:
      return "NUMBER,...";
    case Field::Kind::Choice:
      return join(field.choices, "|");
    case Field::Kind::Choices:
      return join(field.choices, "|") + ",...";
    case Field::Kind::Column:
      return "COLUMN";
    case Field::Kind::Columns:
      return "COLUMN,...";
    default:
      return field.isFile() ? "FILE" : "TEXT";
  }
}

/// A command's options. They are collected as text, because --study must be loaded before any is applied.
class Subcommand {
 public:
  Subcommand(CLI::App& program, Command command)
      : command_(std::move(command)), parser_(program.add_subcommand(command_.name, command_.summary)) {
    parser_->footer(say("Example:") + "\n  tailwise " + command_.name + ' ' + command_.example);
    parser_->preparse_callback([this](size_t /*arguments*/) { declareOptions(); });
  }

  bool wasChosen() const { return parser_->parsed(); }

  void run() {
    std::vector<std::pair<std::string, std::string>> values;
    for (const auto& [flag, option] : options_) {
      if (option->count() == 0) continue;
      const Strings& words = option->results();
      values.emplace_back(
          flag, kinds_[flag] == Field::Kind::Flag
                    ? words.back()
                    : join(kinds_[flag] == Field::Kind::Files ? splitFileLists(words) : words, "\n"));
    }
    invocation_.positionals = splitFileLists(invocation_.positionals);
    invocation_.work = workOnTerminal(threads_);
    applyFlags(command_, invocation_, values);
    command_.run(invocation_);
    if (!invocation_.saveStudyFile.empty()) saveStudy(invocation_.study, invocation_.saveStudyFile);
    clearProgress();
  }

 private:
  void declareOptions() {
    if (!command_.positionals.empty())
      parser_->add_option(command_.positionals, invocation_.positionals)->required();
    parser_
        ->add_option("--out", invocation_.out,
                     say("Where to write; - is standard output. A table may end in .csv, .xlsx or .gz."))
        ->type_name("PATH")
        ->required(!command_.editsStudy);
    if (command_.usesStudy) {
      parser_
          ->add_option("--study", invocation_.studyFile,
                       say("A saved study, in place of the cohort and design options."))
          ->type_name("FILE")
          ->required(command_.editsStudy);
      parser_
          ->add_option("--save-study", invocation_.saveStudyFile,
                       say("Saves the study, with its list of selected people."))
          ->type_name("FILE")
          ->required(command_.editsStudy);
    }
    for (const Field& field : command_.fields(invocation_)) {
      const std::string flag = "--" + field.name.flag;
      std::string help = field.name.help;
      if (!field.get().empty()) help += " [" + field.get() + ']';
      CLI::Option* option = field.kind == Field::Kind::Flag
                                ? parser_->add_flag(flag)->description(help)
                                : parser_->add_option(flag)->description(help)->type_name(typeOf(field));
      if (field.isRepeated()) option->take_all()->allow_extra_args(command_.positionals.empty());
      options_[field.name.flag] = option;
      kinds_[field.name.flag] = field.kind;
    }
    parser_->add_option("--threads", threads_, say("Default: all cores. It never changes a result."))
        ->check(CLI::Range(1, 1024).description(""))
        ->type_name("NUMBER");
    if (!options_.contains("seed"))
      parser_->add_option("--seed")
          ->description(say("Accepted by every command; this one draws nothing."))
          ->type_name("NUMBER");
  }

  Command command_;
  CLI::App* parser_;
  Invocation invocation_;
  std::map<std::string, CLI::Option*> options_;
  std::map<std::string, Field::Kind> kinds_;
  size_t threads_ = 0;
};

int runChosen(Subcommand& command) {
  try {
    command.run();
    return 0;
  } catch (const UsageError& error) {
    printMessage(say("Error: %1", error.what()));
    return kBadUsage;
  } catch (const std::bad_alloc&) {
    printMessage(
        say("Error: %1", say("There is not enough memory. Use a smaller input, or a larger computer.")));
  } catch (const std::exception& error) {
    printMessage(say("Error: %1", error.what()));
  }
  return kBadInput;
}

}  // namespace

int runProgram(int argc, char** argv) {
#ifdef SIGXFSZ
  std::signal(SIGXFSZ,
              SIG_IGN);  // A limit on file size then fails the write, and is reported like a full disk.
#endif
  CLI::App program(say("Tailwise chooses whom to genotype from a large cohort, shows what power that buys, "
                       "and analyses the genotypes."),
                   "tailwise");
  program.set_version_flag("--version", "tailwise " TAILWISE_VERSION);
  program.require_subcommand(1);
  program.footer(say("\"tailwise COMMAND --help\" shows a command's options and an example."));
  program.get_formatter()->column_width(32);
  std::vector<std::unique_ptr<Subcommand>> commands;
  for (const std::vector<Command>& group :
       {selectionCommands(), powerCommands(), analysisCommands(), paperCommands(), resultCommands()}) {
    for (const Command& command : group) commands.push_back(std::make_unique<Subcommand>(program, command));
  }
  try {
    program.parse(argc, argv);
  } catch (const CLI::ParseError& error) {
    if (argc == 1) printMessage(program.help());
    return program.exit(error) == 0 ? 0 : kBadUsage;
  }
  for (const std::unique_ptr<Subcommand>& command : commands) {
    if (command->wasChosen()) return runChosen(*command);
  }
  return kBadUsage;
}

}  // namespace tailwise::cli
