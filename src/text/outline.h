// Where the elements and attributes lie in XML that libxml2 has parsed and
// written out again. xml2 would make an R object for each, at 20 times the
// cost.
#pragma once

#include <string_view>
#include <vector>

#include "wemnet/support/monitor.h"

namespace wemnet {

// An element has the fields: its name without a prefix, all between its tags,
// and then the name and value of each attribute. Offsets count from 0, and
// fields and elements from 1.
struct Outline {
  std::vector<int> start;  // By field.
  std::vector<int> size;
  std::vector<int> first_field;  // By element, in the order of the text.
  std::vector<int> parent;       // 0 for the root.
  std::vector<int> last_descendant;
};

// Safe on any text, but right only without CDATA and a document type.
Outline outline_xml(std::string_view text, Monitor& monitor);

}  // namespace wemnet
