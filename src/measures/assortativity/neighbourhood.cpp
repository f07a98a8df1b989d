#include "measures/assortativity/neighbourhood.h"

#include <cstdint>

#include "wemnet/support/buffer.h"

namespace wemnet {

void Neighbourhood::move_to(std::size_t vertex, const LinksAt& links_at,
                            Monitor& monitor) {
  std::uint8_t* const is_in = is_in_.data();
  for (const std::uint32_t earlier : vertices) {
    is_in[earlier] = 0;
  }
  vertices.clear();
  links.clear();
  for (const auto& link : links_at.all(vertex)) {
    const std::uint32_t other = link.from == vertex ? link.to : link.from;
    if (other != vertex && is_in[other] == 0) {
      is_in[other] = 1;
      vertices.push_back(other);
      prefetch(links_at.held(other).first);
    }
  }
  for (const std::uint32_t neighbour : vertices) {
    for (const auto& link : links_at.held(neighbour)) {
      if ((is_in[link.from] & is_in[link.to]) != 0) {
        links.push_back(link);
      }
    }
    monitor.tick(1 + links_at.held(neighbour).size);
  }
}

}  // namespace wemnet
