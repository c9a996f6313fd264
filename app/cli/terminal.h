#pragma once

#include <string>

#include "core/base/work.h"

namespace tailwise::cli {

/// One line on standard error, clearing the progress bar if there is one.
void printMessage(const std::string& text);
void clearProgress();

/// Work with a progress bar, if standard error is a terminal.
Work workOnTerminal(size_t threads);

}  // namespace tailwise::cli
