#include "web/front/reply.h"

#include <algorithm>
#include <array>

namespace frobenius::web {
namespace {

Json row_json(const report::Row& row) {
  constexpr std::array kTones = {"plain", "good", "doubtful", "bad"};
  return {{"label", row.label},
          {"text", row.text},
          {"tone", kTones.at(static_cast<std::size_t>(row.tone))}};
}

Json rows_json(const report::Rows& rows) {
  Json list = Json::array();
  for (const report::Row& row : rows) list.push_back(row_json(row));
  return list;
}

}  // namespace

void Reply::send(const char* type, Json fields) const {
  fields["type"] = type;
  post_(fields.dump(-1, ' ', /*ensure_ascii=*/false, Json::error_handler_t::replace));
}

void Reply::send(const Result& result) const {
  send("result", {{"read", rows_json(result.read)},
                  {"answer", rows_json(result.answer)},
                  {"factors", result.factors},
                  {"checks", rows_json(result.checks)},
                  {"conclusion", result.conclusion ? row_json(*result.conclusion) : Json()}});
  for (const Download& download : result.downloads) send(download);
}

void Reply::send(const Download& download) const {
  send("download", {{"label", download.label}, {"name", download.name}, {"text", download.text}});
}

void Reply::warn(const std::string& message) {
  if (std::ranges::count(warnings_, message) > 0) return;
  warnings_.push_back(message);
  say("warning", message);
}

std::string Reply::written(const std::function<void(report::Stream&)>& write) const {
  std::string text;
  report::Stream out([&](std::string_view piece) { text += piece; }, warnings_);
  write(out);
  out.flush();
  return text;
}

}  // namespace frobenius::web
