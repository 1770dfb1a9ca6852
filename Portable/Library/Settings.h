#pragma once

#include "Core/Api/PolyMesh.h"

#include <map>
#include <optional>

namespace surfadapt::library
{

/// The options that a caller gave by name. Each Read leaves its target alone if the option was not
/// given, and throws InputError if the value is of another kind.
class Settings
{
public:
  /// At most one of the two is not empty.
  struct Value
  {
    std::vector<double> numbers;
    std::vector<std::string> texts;
  };

  void Set(const std::string& name, Value value) { values[name] = std::move(value); }

  void Read(const char* name, double& target);
  void Read(const char* name, bool& target);
  void Read(const char* name, Id& target);
  void Read(const char* name, std::int64_t& target);
  void Read(const char* name, Vec3& target);
  void Read(const char* name, std::string& target);
  void Read(const char* name, std::vector<double>& target);
  void Read(const char* name, std::vector<std::string>& target);
  void ReadDegrees(const char* name, double& radians);

  /// Returns whether the option was given. `where` may be null if the array has only one place.
  bool ReadArray(const char* name, std::string& target, api::Association* where = nullptr);

  /// `choices` are in the order of the enumeration.
  template <typename Enum>
  void ReadChoice(const char* name, Enum& target, const std::vector<std::string>& choices)
  {
    target = static_cast<Enum>(Choice(name, choices).value_or(static_cast<Id>(target)));
  }

  /// Throws InputError if an option was given that nothing has read.
  void RefuseUnread(const std::string& operation) const;

private:
  /// Null if it was not given.
  const Value* Find(const char* name);
  std::optional<double> Number(const char* name);
  std::optional<std::int64_t> WholeNumber(const char* name, double limit);
  std::optional<Id> Choice(const char* name, const std::vector<std::string>& choices);

  std::map<std::string, Value> values;
  std::vector<std::string> known;
};

/// With commas between them, for a message.
std::string Listed(const std::vector<std::string>& names);

} // namespace surfadapt::library
