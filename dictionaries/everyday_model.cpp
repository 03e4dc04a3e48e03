#include "dictionaries/everyday_model.h"

#include <algorithm>

#include "dictionaries/unicode.h"

namespace hohoemi {
namespace {

std::span<const std::uint64_t> all_hashes(const DictionaryFile& file, std::size_t array) {
  const MappedArray<std::uint64_t> table(file, array);
  return table.slice(0, table.size());
}

}  // namespace

EverydayModel::EverydayModel(const std::filesystem::path& file, std::uint64_t base_identity, std::size_t classes)
    : file_(file, 8),
      words_(file_, 1, 2, classes),
      sources_(file_, 3),
      followers_(file_, 4),
      first_followers_(file_, 5),
      contexts_(all_hashes(file_, 6)),
      unwelcome_(all_hashes(file_, 7)) {
  if (MappedArray<std::uint64_t>(file_, 0)[0] != base_identity || words_.size() == 0) file_.damaged();
}

std::span<const Follower> EverydayModel::followers(ContextKey context) const {
  const auto found = std::lower_bound(contexts_.begin(), contexts_.end(), context);
  if (found == contexts_.end() || *found != context) return {};
  const auto extent = first_followers_.slice(found - contexts_.begin(), 2);
  return followers_.slice(extent[0], extent[1] - extent[0]);
}

bool EverydayModel::is_unwelcome(std::u16string_view text) const {
  return std::binary_search(unwelcome_.begin(), unwelcome_.end(), hash_text(text));
}

}  // namespace hohoemi
