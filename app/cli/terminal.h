#pragma once

#include <string>

#include "core/base/work.h"

namespace tailwise::cli {

/// One line on standard error, clearing the progress bar if there is one.
void printMessage(const std::string& text);
void clearProgress();

/// Work that shows its progress and the time left on standard error.
Work workOnTerminal(size_t threads);

}  // namespace tailwise::cli
