#pragma once

#include "Core/Cad/Model.h"

#include <functional>
#include <memory>

namespace surfadapt::cad
{

/// What the optional module that reads CAD files is asked, and answers. No exception passes.
struct ReadingJob
{
  std::string fileName;
  /// The folder that the module and its translator are in.
  std::string moduleFolder;
  /// Called now and then; false stops the reading, which then gives neither a model nor an error.
  std::function<bool()> goesOn;

  std::shared_ptr<const Model> model = nullptr;
  /// It follows the file's name in a sentence.
  std::string error = {};
};

using ModuleEntry = void (*)(ReadingJob&);
constexpr const char* ModuleEntryName = "SurfAdaptReadCadFile";

} // namespace surfadapt::cad
