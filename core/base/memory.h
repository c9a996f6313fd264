#pragma once

#include <cstddef>

namespace tailwise {

/// For a program's `main`: has the allocator reuse freed blocks. Faulting in fresh pages otherwise takes a
/// third of a simulation's time.
void keepFreedMemory();

/// Asks the system to back a range with large pages, where it can.
void preferLargePages(void* start, std::size_t bytes);

/// Reserves room that will all be filled. For hundreds of megabytes, small pages cost more than the filling.
template <class Container>
void reserveLarge(Container& container, std::size_t size) {
  container.reserve(size);
  preferLargePages(container.data(), size * sizeof(typename Container::value_type));
}

}  // namespace tailwise
