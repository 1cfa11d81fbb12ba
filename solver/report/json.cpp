#include "solver/report/json.h"

#include <utility>

namespace frobenius::report {

std::string json_escape(std::string_view text) {
  const std::string quoted = Json(text).dump(-1, ' ', false, Json::error_handler_t::replace);
  return quoted.substr(1, quoted.size() - 2);
}

JsonWriter::JsonWriter(Stream& out, Json fields) : out_(out) {
  fields["warnings"] = out.warnings();
  const std::string text = fields.dump(-1, ' ', false, Json::error_handler_t::replace);
  out_ << std::string_view(text).substr(0, text.size() - 1);
}

void JsonWriter::field(std::string_view key, std::string_view opening, std::string_view closing) {
  out_ << std::exchange(closing_, closing) << ",\"" << key << "\":" << opening;
  has_elements_ = false;
}

void JsonWriter::element() {
  if (std::exchange(has_elements_, true)) out_ << ",";
}

void JsonWriter::finish() { out_ << closing_ << "}\n"; }

void write_json(Stream& out, const Json& fields) { JsonWriter(out, fields).finish(); }

}  // namespace frobenius::report
