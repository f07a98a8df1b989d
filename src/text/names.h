// Quick answers about the names of vertices, in ASCII.
#pragma once

#include <string_view>
#include <vector>

namespace wemnet {

// Whether the names need no cleaning and cannot be taken for each other: they
// are printable ASCII without outer spaces or the + of a number like 1e+05, and
// differ in their letters and digits, whatever the case. It may rarely say no
// to such names, but never yes to others.
bool are_plain_names(const std::vector<std::string_view>& names);

// Whether "total", "sum" or "all" is in the name, in any case.
bool may_name_totals(std::string_view name);

}  // namespace wemnet
