#pragma once

#include <gmock/gmock.h>

#include "tests/support/scratch.h"

namespace tailwise::test {

/// Text that holds each of these parts.
template <class... Parts>
testing::Matcher<std::string> Mentions(const Parts&... parts) {
  return testing::AllOfArray(std::vector<testing::Matcher<std::string>>{testing::HasSubstr(parts)...});
}

inline testing::Matcher<double> Near(double expected, double relative) {
  return testing::NanSensitiveDoubleNear(expected,
                                         relative * (expected != expected ? 1 : std::abs(expected)));
}

}  // namespace tailwise::test
