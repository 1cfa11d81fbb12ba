// JSON output. The last field of an object can be streamed, if it is too long to hold in memory.
#pragma once

#include <nlohmann/json.hpp>
#include <string>
#include <string_view>

#include "solver/report/stream.h"

namespace frobenius::report {

using Json = nlohmann::ordered_json;

// Text as it stands between the quotes of a JSON string.
std::string json_escape(std::string_view text);

class JsonWriter {
 public:
  // Starts the object with the fields that are known, and the warnings so far.
  JsonWriter(Stream& out, Json fields);

  // Starts another field. Its value is whatever is written next, and then `closing`.
  void field(std::string_view key, std::string_view opening, std::string_view closing);

  // Starts an element of an array.
  void element();

  void finish();

 private:
  Stream& out_;
  std::string_view closing_;
  bool has_elements_ = false;
};

void write_json(Stream& out, const Json& fields);

}  // namespace frobenius::report
