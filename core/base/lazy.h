#pragma once

#include <mutex>
#include <optional>

namespace tailwise {

/// A value that is made when some thread first needs it.
template <class Value>
class Lazy {
 public:
  template <class Maker>
  const Value& get(const Maker& make) const {
    std::call_once(once_, [&] { value_.emplace(make()); });
    return *value_;
  }

 private:
  mutable std::once_flag once_;
  mutable std::optional<Value> value_;
};

}  // namespace tailwise
