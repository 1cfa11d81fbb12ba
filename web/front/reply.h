// The messages that the solver sends to the page. web/src/messages.ts has their types.
#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "solver/report/json.h"
#include "solver/report/rows.h"

namespace frobenius::web {

using report::Json;

// A file that the user may save.
struct Download {
  std::string label;
  std::string name;
  std::string text;
};

// It is sent whole, once it is certain. So a stop cannot leave a part of an answer on the page.
struct Result {
  report::Rows read = {};  // What the question was taken to be.
  report::Rows answer = {};
  std::vector<std::string> factors = {};
  report::Rows checks = {};
  std::optional<report::Row> conclusion = std::nullopt;
  std::vector<Download> downloads = {};
};

class Reply {
 public:
  // `post` takes each message as JSON text.
  explicit Reply(std::function<void(const std::string&)> post) : post_(std::move(post)) {}

  void send(const char* type, Json fields) const;
  void say(const char* type, const std::string& text) const { send(type, {{"text", text}}); }
  void send(const Result& result) const;
  void send(const Download& download) const;

  // Each warning is sent once, and is kept for the JSON.
  void warn(const std::string& message);
  [[nodiscard]] const std::vector<std::string>& warnings() const { return warnings_; }

  // What `write` writes.
  [[nodiscard]] std::string written(const std::function<void(report::Stream&)>& write) const;

 private:
  std::function<void(const std::string&)> post_;
  std::vector<std::string> warnings_;
};

}  // namespace frobenius::web
