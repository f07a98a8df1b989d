#pragma once

#include "glue/glue.h"

#include "records/records.h"

namespace wemnet::glue {

// A view of the list that R's new_timed_records() makes.
inline Records records_of(const Rcpp::List& timed, Monitor& monitor) {
  const Rcpp::List events = timed["events"];
  return {links_of(events), VECTOR(view_of(events["weights"])),
          Rf_asReal(timed["tolerance"]), monitor};
}

}  // namespace wemnet::glue
