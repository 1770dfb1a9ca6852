#include "Core/Api/Options.h"

#include "Core/Base/Errors.h"

namespace surfadapt::api
{

std::vector<Vec3> TranslationsOf(const std::vector<double>& components)
{
  if (components.size() % 3 != 0)
  {
    throw InputError("PeriodicTranslations has ", components.size(),
      " numbers. Give x, y and z for each translation.");
  }
  std::vector<Vec3> translations;
  for (std::size_t i = 0; i < components.size(); i += 3)
  {
    translations.emplace_back(&components[i]);
  }
  return translations;
}

} // namespace surfadapt::api
