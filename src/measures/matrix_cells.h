// The cells of a dense matrix that are links.
#pragma once

#include <cstddef>

#include "wemnet/support/monitor.h"

namespace wemnet {

struct MatrixCells {
  const double* cells;  // By column.
  std::size_t rows;
  std::size_t columns;
  bool is_folded;  // Whether only the upper triangle counts.
  bool keeps_diagonal;

  // Calls visit(row, column, cell), from 1, for each that is not 0. Returns
  // whether one on the diagonal was left out. O(cells).
  template <typename Visit>
  bool for_each(Monitor& monitor, Visit visit) const {
    bool lost_diagonal = false;
    for (std::size_t column = 0; column < columns; ++column) {
      const std::size_t end = is_folded ? column + 1 : rows;
      for (std::size_t row = 0; row < end; ++row) {
        const double cell = cells[column * rows + row];
        if (row == column && !keeps_diagonal) {
          lost_diagonal = lost_diagonal || cell != 0;
        } else if (cell != 0) {
          visit(static_cast<int>(row + 1), static_cast<int>(column + 1), cell);
        }
      }
      monitor.tick(rows);
    }
    return lost_diagonal;
  }
};

}  // namespace wemnet
