#pragma once

#include "tests/support/matchers.h"

namespace tailwise::test {

/// A folder that holds a small example study.
class WithExample : public testing::Test, protected Scratch {
 protected:
  WithExample() {
    require("tailwise example --people 600 --variants 400 --out . && mv example.tailwise s.tailwise");
  }

  /// The command must end with this status; returns what it said.
  std::string refusal(const std::string& line, int status = 1) const {
    const Outcome outcome = shell(line);
    EXPECT_EQ(outcome.status, status) << line << '\n' << outcome.err;
    return outcome.err;
  }
};

}  // namespace tailwise::test
