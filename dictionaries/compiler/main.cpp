#include <exception>
#include <iostream>

#include "dictionaries/compiler/compile.h"

int main(int argc, char** argv) {
  try {
    const std::string step = argc > 2 ? argv[1] : "";
    const std::vector<std::filesystem::path> sources(argv + std::min(argc, 3), argv + argc);
    if (step == "debian" && sources.size() == 4) {
      std::filesystem::create_directories(argv[2]);
      hohoemi::compile_lexicon(argv[2], sources[0]);
      hohoemi::compile_japanese_trigram(argv[2], sources[1]);
      hohoemi::compile_english_trigram(argv[2], sources[2], sources[3]);
    } else if (step == "lists") {
      hohoemi::compile_lists(argv[2], sources);
    } else {
      std::cerr << "Usage: compile_dictionaries debian FOLDER MOZC_SERVER KKC_FOLDER SPHINX_MODEL WORD_LIST\n"
                   "       compile_dictionaries lists FOLDER LIST...\n";
      return 2;
    }
    return 0;
  } catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 1;
  }
}
