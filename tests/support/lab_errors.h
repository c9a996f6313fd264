#pragma once

#include <cstdint>
#include <string>

namespace tailwise::test {

/// Writes cohort.csv (y and sex) and g.bed for 300 unrelated people, with these errors: P11 is a second
/// sample of P10, P20 lacks 15% of its calls, P30 is mixed with another person, and P40 has the wrong sex
/// recorded. Variant v0 fails in half of the people with a high trait.
void writeLabErrors(const std::string& folder, std::uint64_t seed = 1);

}  // namespace tailwise::test
