// Holds the manual and the examples to the program and to the source tree.
#include <re2/re2.h>

#include <algorithm>

#include "tests/harness/shell.h"

namespace frobenius::test {
namespace {

class Transcripts : public Shell, public ::testing::WithParamInterface<const char*> {};

bool needs_what_is_left_out(const std::string& command) {
  return (is_left_out("foma") && RE2::PartialMatch(command, R"(\bfoma\b)")) ||
         (is_left_out("libfst-tools") && command.starts_with("fst")) ||
         (is_left_out("python3") && command.starts_with("python3"));
}

// In a block marked "console", a line that starts with "$ " is a command, and the lines up to the
// next are what it prints. A line "..." stands for any lines.
TEST_P(Transcripts, ShowWhatTheProgramPrints) {
  EXPECT_EQ(output("ln -s $SOURCE/examples .; ln -s $BUILD/frobenius run"), "");
  std::vector<Strings> steps;  // A command, and a pattern for its output.
  bool inside = false;
  for (const std::string& line : split(read_file(source_path(GetParam())), '\n')) {
    if (line.starts_with("```")) {
      inside = line == "```console";
    } else if (inside && line.starts_with("$ ")) {
      steps.push_back({line.substr(2), ""});
    } else if (inside) {
      steps.back()[1] += line == "..." ? "(?:.*\n)+" : RE2::QuoteMeta(line) + "\n";
    }
  }
  EXPECT_THAT(steps, Not(IsEmpty()));
  for (const Strings& step : steps) {
    if (needs_what_is_left_out(step[0])) continue;
    const std::string printed = run("exec 2>&1; " + step[0]).out;
    EXPECT_TRUE(RE2::FullMatch(printed, step[1])) << "$ " << step[0] << '\n' << printed;
  }
}

INSTANTIATE_TEST_SUITE_P(Manual, Transcripts,
                         ::testing::Values("README.md", "docs/tutorial.md", "docs/commands.md",
                                           "docs/formats.md"));

// What the first group of the pattern captures, at each of its matches in the text.
Strings captures(const std::string& text, const RE2& pattern) {
  Strings found;
  re2::StringPiece rest(text);
  for (std::string group; RE2::FindAndConsume(&rest, pattern, &group);) found.push_back(group);
  return found;
}

class Pages : public Shell {
 protected:
  // The greatest bound that a pair of the lengths attains, by the command 'bound'.
  [[nodiscard]] int best_pair(const Strings& lengths, const std::string& options) const {
    int best = -1;
    for (std::size_t i = 0; i < lengths.size(); ++i) {
      for (std::size_t j = i + 1; j < lengths.size(); ++j) {
        const Json bound = json("bound -m " + lengths[i] + " -n " + lengths[j] + " " + options);
        if (bound["attainable"] == false) continue;
        best = std::max(best, std::stoi(bound["g"].get<std::string>()));
      }
    }
    return best;
  }

  [[nodiscard]] Strings pages() const {
    return captures(output("ls $SOURCE/README.md $SOURCE/docs/*.md"), "(.+)");
  }
};

TEST_F(Pages, TheRecordsAreComparedWithTheBestBoundForTwoLengths) {
  int rows = 0;
  for (const std::string& line : split(read_file(source_path("docs/search.md")), '\n')) {
    if (!RE2::PartialMatch(line, R"(^\| \d)")) continue;
    if (line.find("--max-words") != std::string::npos) continue;  // An extremal set has more words.
    ++rows;
    const Strings cells = split(line, '|');
    std::string lengths;
    std::string alphabet;
    ASSERT_TRUE(
        RE2::PartialMatch(cells[1], R"(([\d,]+)(?: with `(-a \d+))?)", &lengths, &alphabet));
    EXPECT_EQ(std::stoi(cells[3]), best_pair(split(lengths, ','), alphabet)) << line;
  }
  EXPECT_GE(rows, 12);
}

// A page may name a file or a folder by the end of its path, as `three.cpp` or `lattice/`.
TEST_F(Pages, EverySourcePathThatTheyNameExists) {
  const std::string tree = output(
      "cd $SOURCE; find . -path ./build -prune -o -path ./.git -prune -o -name node_modules -prune "
      "-o -print");
  const RE2 source(R"(`(\.?\w[\w.-]*(?:/[\w.-]+)+/?|\w+/|\w+\.(?:cpp|h|py))[` ])");
  int paths = 0;
  for (const std::string& page : pages()) {
    for (std::string path : captures(read_file(page), source)) {
      if (RE2::PartialMatch(path, "^(build|include|share)/")) continue;  // Built or installed.
      if (path.ends_with('/')) path.pop_back();
      ++paths;
      EXPECT_NE(tree.find("/" + path + "\n"), std::string::npos) << page << " names " << path;
    }
  }
  EXPECT_GT(paths, 50);
}

TEST_F(Pages, EveryLinkLeadsToAFile) {
  const RE2 link(R"(\]\(([\w./-]+)[#)])");
  for (const std::string& page : pages()) {
    for (const std::string& target : captures(read_file(page), link)) {
      EXPECT_TRUE(std::filesystem::exists(std::filesystem::path(page).parent_path() / target))
          << page << " links to " << target;
    }
  }
}

using Examples = Shell;

TEST_F(Examples, SetFilesHaveTheAnswersThatTheirCommentsState) {
  int sets = 0;
  for (const auto& entry : std::filesystem::directory_iterator(source_path("examples"))) {
    if (entry.path().extension() != ".txt" || entry.path().filename() == "CMakeLists.txt") continue;
    ++sets;
    const Json answer = json("verify '" + entry.path().string() + "'");
    const std::string claim = answer["cofinite"] == true ? "longest omitted length is " +
                                                               answer["longest_length"].dump() + "."
                                                         : "not co-finite";
    EXPECT_THAT(read_file(entry.path()), HasSubstr(claim));
  }
  EXPECT_GT(sets, 0);
}

TEST_F(Examples, ProgramsRun) {
  EXPECT_EQ(output("longest_word $SOURCE/examples/six-words.txt"),
            "2 omitted, longest length 3\n010\n");
  EXPECT_THAT(output("attain_bound"), HasSubstr("3 7: 101\n"));
}

}  // namespace
}  // namespace frobenius::test
