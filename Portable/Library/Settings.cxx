#include "Settings.h"

#include "Core/Base/Errors.h"

namespace surfadapt::library
{
namespace
{

/// So that "Hermite Diffuse" and "hermite_diffuse" are the same.
std::string LettersOf(const std::string& text)
{
  std::string letters;
  for (const char letter : text)
  {
    if (letter != ' ' && letter != '-' && letter != '_')
    {
      letters += std::tolower(letter, std::locale::classic());
    }
  }
  return letters;
}

void Expect(bool isRight, const char* name, const std::string& kind)
{
  if (!isRight)
  {
    throw InputError("", name, " does not take that value. Set it to ", kind, ".");
  }
}

} // namespace

std::string Listed(const std::vector<std::string>& names)
{
  std::string text;
  for (const std::string& name : names)
  {
    text += (text.empty() ? "" : ", ") + name;
  }
  return text;
}

const Settings::Value* Settings::Find(const char* name)
{
  known.emplace_back(name);
  const auto found = values.find(name);
  return found == values.end() ? nullptr : &found->second;
}

std::optional<double> Settings::Number(const char* name)
{
  const Value* value = Find(name);
  if (value == nullptr)
  {
    return std::nullopt;
  }
  Expect(value->numbers.size() == 1, name, "one number");
  return value->numbers[0];
}

std::optional<std::int64_t> Settings::WholeNumber(const char* name, double limit)
{
  const std::optional<double> number = Number(name);
  if (!number)
  {
    return std::nullopt;
  }
  Expect(*number == std::floor(*number), name, "a whole number");
  // What is beyond the type is as much too large, or too small, as its limit is.
  return static_cast<std::int64_t>(std::clamp(*number, -limit, limit));
}

std::optional<Id> Settings::Choice(const char* name, const std::vector<std::string>& choices)
{
  const Value* value = Find(name);
  if (value == nullptr)
  {
    return std::nullopt;
  }
  Id choice = 0;
  while (choice < Count(choices) && value->numbers != std::vector<double>{ 1.0 * choice } &&
    !(value->texts.size() == 1 && LettersOf(value->texts[0]) == LettersOf(choices[choice])))
  {
    ++choice;
  }
  Expect(choice < Count(choices), name, "one of " + Listed(choices));
  return choice;
}

void Settings::Read(const char* name, double& target)
{
  target = Number(name).value_or(target);
}

void Settings::Read(const char* name, bool& target)
{
  if (const Value* value = Find(name))
  {
    Expect(value->numbers.size() == 1 && !std::isnan(value->numbers[0]), name, "0 or 1");
    target = value->numbers[0] != 0;
  }
}

void Settings::Read(const char* name, Id& target)
{
  target = static_cast<Id>(WholeNumber(name, std::numeric_limits<Id>::max()).value_or(target));
}

void Settings::Read(const char* name, std::int64_t& target)
{
  target = WholeNumber(name, 1e18).value_or(target);
}

void Settings::Read(const char* name, Vec3& target)
{
  if (const Value* value = Find(name))
  {
    Expect(value->numbers.size() == 3, name, "three numbers");
    target = Vec3(value->numbers.data());
  }
}

void Settings::Read(const char* name, std::string& target)
{
  if (const Value* value = Find(name))
  {
    Expect(value->numbers.empty() && value->texts.size() <= 1, name, "one name");
    target = value->texts.empty() ? "" : value->texts[0];
  }
}

void Settings::Read(const char* name, std::vector<double>& target)
{
  if (const Value* value = Find(name))
  {
    Expect(value->texts.empty(), name, "numbers");
    target = value->numbers;
  }
}

void Settings::Read(const char* name, std::vector<std::string>& target)
{
  if (const Value* value = Find(name))
  {
    Expect(value->numbers.empty(), name, "names");
    target = value->texts;
  }
}

void Settings::ReadDegrees(const char* name, double& radians)
{
  if (const std::optional<double> degrees = Number(name))
  {
    radians = Radians(*degrees);
  }
}

bool Settings::ReadArray(const char* name, std::string& target, api::Association* where)
{
  const Value* value = Find(name);
  if (value == nullptr)
  {
    return false;
  }
  const std::vector<std::string>& texts = value->texts;
  const std::string place = texts.size() == 2 ? LettersOf(texts[0]) : "points";
  Expect(value->numbers.empty() && texts.size() <= 2 && (place == "points" || place == "cells"),
    name, "the name of one of the mesh's arrays, which POINTS or CELLS may precede");
  target = texts.empty() ? "" : texts.back();
  if (where != nullptr)
  {
    *where = place == "cells" ? api::Association::Cells : api::Association::Points;
  }
  return true;
}

void Settings::RefuseUnread(const std::string& operation) const
{
  for (const auto& [name, value] : values)
  {
    if (std::count(known.begin(), known.end(), name) == 0)
    {
      throw InputError(
        "", operation, " has no option \"", name, "\". Use one of ", Listed(known), ".");
    }
  }
}

} // namespace surfadapt::library
