#pragma once

#include <cstdio>
#include <string>

/// All that standard C++ and Qt cannot do, and so all that a port to another system must write anew. The two
/// functions of memory.h belong here too. A failure leaves its cause in errno.
namespace tailwise::platform {

bool isStandardErrorATerminal();
/// Has a limit on file size fail the write, as a full disk does, and not end the program.
void failWritesPastTheSizeLimit();

/// A descriptor that child processes do not inherit; negative on failure.
int openForReading(const std::string& path);

/// Opens a file that is to take the place of `target`, with its permissions. Where the system allows, the
/// file has no name, and so vanishes with the process; otherwise it is `name`, and `isNamed` is set. Null on
/// failure, and if the target is a folder or may not be written.
std::FILE* openReplacement(const std::string& target, const std::string& name, bool& isNamed);
bool flushToDisk(std::FILE* stream);
/// For a replacement that has none.
bool giveName(std::FILE* stream, const std::string& name);

}  // namespace tailwise::platform
